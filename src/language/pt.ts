import type { Language } from './language.js';

export const PORTUGUESE: Language = {
  code: 'pt',
  capitalisesNouns: false,
  endings: { genitive: '', noun: '', inflection: '', body: '', description: 'mente {a,e,i}ndo' },
  words: {
    joiner: 'e ;',
    etAl: 'e_{col,cols,colab}{,.}',
    colleagues: 'outros outras colaboradores colaboradoras colegas coautores',
    nameSuffix: 'neto netto filho júnior junior sobrinho jr{,.}',
    surnameLink: 'e',
    saint: '',
    honorific: '{dr,dra,prof,profa,sr,sra}{,.} dom',
    editor: '{org,ed,coord}{,s}{,.}',
    idem: '',
    anonymous: '',
    connector: 'a as da das de do dos e em na no o os para',
    bodyWord: `agência associação banco brasileira brasileiro centro comissão confederação conselho departamento educação estado
      federal fundação governo instituto ministério nacional organização saúde secretaria sociedade universidade`,

    undated: 's.d{,.} s/d{,.} sem_data',
    forthcoming: 'no_prelo em_impressão',
    draft: 'em_preparação submetido aceito aceite',
    reissue: '{trad,reimp,orig}{,.}',
    onward: 'em_diante',
    month: `janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro
      {jan,fev,mar,abr,jun,jul,ago,set,out,nov,dez}.`,
    season: 'primavera verão outono inverno',
    both: 'ambos ambas todos',
    respectively: 'respectivamente respetivamente',

    signal: 'ver veja{,-se} vide também por_exemplo p._ex. especialmente',
    attribution: 'segundo conforme de_acordo_com {adaptad,extraíd}{o,a}_de',
    secondHand: 'citad{o,a}_{por,em}',
    locator: 'pág{,s}{,.} página{,s} cap{,.} capítulo seção nota tabela figura nº n°',
    abbreviation: 'art. séc.',
    affiliation: 'na no',
    with: 'com',
    together: 'junto juntamente em_coautoria',
    enumerator: 'tais_como',
    between: 'entre',

    functionWord: `a à ainda além ali ao aos apesar após aqui as às assim até cada com como conforme contudo da das de
      depois desde dessa desse desta deste diante do dos durante e é ela elas ele eles em embora enquanto então entre
      entretanto essa essas esse esses esta estas este estes finalmente foi fonte isso isto já logo mais mas mesmo muito
      na não nas nem nessa nesse nesta neste no nos nota o os ou outra outro outros para pela pelo pois por porém porque
      portanto quando que são se segundo sem seu seus sobre sua suas tal também tanto todavia um uma ver veja`,
    article: 'o a os as',
    determiner: '',
    elision: '',
    possessivePronoun: 'seu sua seus suas',
    personalPronoun: 'ele ela',
    in: 'em no na nos nas',
    of: 'de do da dos das',
    by: 'por pelo pela',
    about: 'sobre',
    objectMarker: 'sobre contra a com',
    versus: '',

    publication: 'artigo{,s} ensaio{,s} livro{,s} monografia obra{,s} trabalho{,s}',
    content: `abordagem análise argumento capítulo conceito crítica dissertação edição estudo{,s} investigação modelo
      pesquisa proposta publicação relatório resenha revisão teoria tese texto`,
    reportingVerb: `{afirm,analis,apont,apresent,argument,constat,declar,demonstr,destac,explic,mostr,observ,public,relat,ressalt,sustent,verific}{a,am,ou,aram,ava,ado,ada}
      {defend,descrev,desenvolv,escrev}{e,em,eu,eram} conclu{i,em,iu,íram} suger{e,em,iu,iram} diz{,em} disse
      prop{õe,õem,ôs,useram,osto,osta} descrit{o,a}`,
    publishingVerb: 'publicad{o,a} lançad{o,a}',

    label: `acesso acordo agenda anexo ano apêndice artigo capítulo censo código constituição convenção decreto edital
      edição emenda figura gráfico lei plano portaria quadro resolução revolução safra seção tabela tratado versão volume`,
    wordlikeName: 'campos costa dias fontes leite luz rio rocha santos terra torres vale',
    timeWord:
      'ano{,s} até após desde durante entre partir_de {antes,depois,década,meados,final,início,ano}_de para',
    from: 'de',
    until: 'a até',
    eventVerb: `{cheg,come,começ,fund,mud,termin,visit,ganh}{ou,aram} {nasc,morr,falec,receb,ocorr,acontec,viv,cresc}{eu,eram}
      {aprovad,coletad,criad,fundad,nomead,realizad,promulgad,assinad}{o,a,os,as} eleit{o,a}`,
    eventNoun: `batalha censo congresso crise eleição eleições golpe guerra lei morte nascimento pandemia prêmio
      reforma revolução safra tratado`,
    measure: 'alunos anos casos dados habitantes pessoas reais',
    communication: 'comunicação_pessoal com._pess{.,oal} informação_{verbal,pessoal} dados_não_publicados',
    conversation: 'entrevista{,s} conversa telefonema e-mail depoimento',
    placeNoun: 'capital cidade{,s} ilha{,s} município{,s} país países província região regiões vila',
    artefact: 'álbum aplicativo canção documentário filme{,s} jogo produto software',
    rank: '{,sub}família {,sub}g{ê,é}nero {,sub}espécie tribo',
  },
  list: {
    heading: `referências referência referências_bibliográficas referência_bibliográfica bibliografia obras_citadas
      literatura_citada bibliografia_citada lista_de_referências`,
    headWord: 'referências bibliografia fontes literatura citad{as,os} webgrafia',
    picture: 'image* figura* ilustraç*',
    afterList: 'apêndice* anexo* agradecimento* notas material_suplementar*',
    furtherReading:
      'leituras_{recomendadas,complementares,adicionais} bibliografia_{recomendada,complementar}',
    partLabel: 'fontes livros artigos relatórios documentos legislação obras sites',
    placeholder: 'a_completar a_inserir a_fazer em_breve',
    caption: `figura tabela quadro nota fonte recebido aceito aprovado ver como_citar{,_este_artigo}
      sobre_{o_autor,a_autora}`,
    born: 'nascid{o,a} nasceu',
    post: 'professor{,a} pesquisador{,a} departamento faculdade instituto universidade',
    firstPerson: 'eu nós meu minha minhas nosso nossa',
    sentenceWord: 'é são foi foram que não também este esta esse essa isso está estão mas se',
    body: 'câmara companhia coordenação empresa prefeitura',
    editorMark: 'org. orgs. coord. coords. organizador organizadores editores',
    editedBy: 'organizado_por editado_por organização_de',
    translatedBy: 'tradução_de traduzido_por tradução trad.',
    monthOrder: 'jan fev mar abr mai jun jul ago set out nov dez',
    within: 'em',
    volume: 'tomo t.',
    volumes: '',
    issue: 'número n. nº n.º n°',
    articleNumber: '',
    pages: 'páginas pág. págs.',
    specialIssue: 'número_especial edição_especial',
    edition: 'edição',
    degree: '',
    thesis: 'tese dissertação monografia trabalho_de_conclusão',
    report: 'relatório_técnico texto_para_discussão',
    unpublished: 'manuscrito não_publicado comunicação_pessoal',
    meeting: 'anais congresso simpósio encontro seminário reunião',
    periodical: 'revista rev. cadernos boletim',
    publisher: 'editora edições universidade faculdade instituto',
    city: `lisboa porto coimbra são_paulo rio_de_janeiro brasília campinas belo_horizonte porto_alegre recife salvador
      curitiba petrópolis londres nova_york`,
    law: 'lei{,_complementar} decreto{,-lei} resolução portaria parecer nota_técnica',
    firstPublished: 'obra_original_publicada_em trabalho_original_publicado_em',
    availableAt: 'disponível_em recuperado_de recuperado_em retirado_de',
    accessed: 'acesso_em acessado_em consultado_em acedido_em',
    medium: 'em_linha',
    description: 'resumo',
    dataset: 'conjunto_de_dados base_de_dados',
    software: 'programa_de_computador',
    version: 'versão',
    shortened: 'sra. prof.',
  },
};
