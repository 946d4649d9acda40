import type { Language } from './language.js';

export const SPANISH: Language = {
  code: 'es',
  capitalisesNouns: false,
  endings: { genitive: '', noun: '', inflection: '', body: '', description: 'mente {a,ie}ndo' },
  words: {
    joiner: 'y e ;',
    etAl: 'y_col{,s}{,.}',
    colleagues: 'otros otras colaboradores colaboradoras colegas coautores',
    nameSuffix: 'hijo',
    surnameLink: 'y i',
    saint: '',
    honorific: '{dr,dra,prof,sr,sra}{,.} don doña',
    editor: '{ed,coord,comp}{,s}{,.}',
    idem: 'ídem ibíd. ibídem',
    anonymous: 'vv.aa. aa.vv.',
    connector: 'a de del e el en la las los para y',
    bodyWord: `agencia asociación banco centro comisión consejo departamento educación estado federal fundación gobierno
      instituto ministerio nacional organización salud secretaría sociedad universidad`,

    undated: 's.f{,.} s/f s.d{,.} sin_fecha',
    forthcoming: 'en_prensa de_próxima_aparición',
    draft: 'en_preparación en_revisión aceptado enviado',
    reissue: '{trad,reimp,orig}{,.}',
    onward: 'en_adelante',
    month: `enero febrero marzo abril mayo junio julio agosto septiembre setiembre octubre noviembre diciembre
      {ene,feb,mar,abr,jun,jul,ago,sep,sept,oct,nov,dic}.`,
    season: 'primavera verano otoño invierno',
    both: 'ambos ambas todos',
    respectively: 'respectivamente',

    signal: 'véase véanse ver vid. cfr{,.} también por_ejemplo p._ej. especialmente',
    attribution: 'según de_acuerdo_{con,a} siguiendo_a {adaptado,adaptada}_de',
    secondHand: 'citad{o,a}_{por,en}',
    locator: 'pág{,s}{,.} página{,s} cap{,.} capítulo sección nota tabla figura núm. nº',
    abbreviation: 'art.',
    affiliation: 'en',
    with: 'con',
    together: 'junto conjuntamente',
    enumerator: 'tales_como',
    between: 'entre',

    functionWord: `a además ahora al algunos ante antes aquí así asimismo aunque cada como con cuando de del desde después
      durante el él ella ellos en entonces entre es esa ese esta estas este esto estos finalmente fue fuente hasta incluso
      la las lo los luego más mientras muy ni no nota o otra otro otros para pero por porque pues que se según si sin sobre
      son su sus tal también tanto tras un una véase ver y ya`,
    article: 'el la los las',
    determiner: '',
    elision: '',
    possessivePronoun: 'su sus',
    personalPronoun: 'él ella',
    in: 'en',
    of: 'de del',
    by: 'por',
    about: 'sobre',
    objectMarker: 'sobre contra a con',
    versus: '',

    publication: 'artículo{,s} ensayo{,s} libro{,s} monografía obra{,s} trabajo{,s}',
    content: `análisis argumento capítulo concepto crítica edición enfoque estudio{,s} informe investigación modelo
      propuesta publicación reseña revisión teoría tesis texto`,
    reportingVerb: `{afirm,analiz,apunt,argument,desarroll,destac,explic,indic,observ,plante,present,public,señal}{a,an,ó,aron,ado,ada}
      {describ,escrib}{e,en,ió,ieron} conclu{ye,yen,yó,yeron} {,de}m{uestra,uestran,ostró,ostraron} dice{,n} dijo
      prop{one,onen,uso,usieron,uesto,uesta} sost{iene,ienen,uvo} sug{iere,ieren,irió} descrit{o,a}`,
    publishingVerb: 'publicad{o,a} apareció',

    label: `acuerdo agenda anexo año apéndice artículo capítulo censo código constitución convenio cuadro decreto edición
      figura gráfico horizonte ley plan reglamento resolución revolución sección tabla tratado versión volumen`,
    wordlikeName: 'blanco calle campos cruz flores fuentes luna mesa paz ríos torres',
    timeWord:
      'año{,s} desde durante entre hacia hasta tras partir_de {antes,después,década,finales,principios}_de para',
    from: 'de',
    until: 'a hasta',
    eventVerb: `{lleg,comenz,fund,mud,termin,visit,gan}{ó,aron} {nac,mur,fallec,recib,ocurr,viv,crec}{ió,ieron}
      {aprobad,celebrad,cread,elegid,fundad,nombrad,firmad}{o,a,os,as}`,
    eventNoun: `batalla censo congreso crisis elección elecciones golpe guerra ley muerte nacimiento pandemia premio
      reforma revolución tratado`,
    measure: 'alumnos años casos datos euros habitantes personas',
    communication: 'comunicación_personal com._pers{.,onal} datos_no_publicados',
    conversation: 'entrevista{,s} conversación llamada correo_electrónico',
    placeNoun: 'capital ciudad{,es} isla{,s} municipio{,s} país países provincia{,s} pueblo región regiones',
    artefact: 'álbum aplicación canción documental filme juego película{,s} producto software',
    rank: '{,sub}familia {,sub}género {,sub}especie tribu',
  },
  list: {
    heading: `referencias referencia referencias_bibliográficas bibliografía obras_citadas literatura_citada
      bibliografía_citada lista_de_referencias`,
    headWord: 'referencias bibliografía fuentes literatura citad{as,os} webgrafía',
    picture: 'imagen* imágenes figura* ilustraci*',
    afterList: 'apéndice* anexo* agradecimiento* notas material_{suplementario,complementario}*',
    furtherReading:
      'lecturas_{recomendadas,complementarias,adicionales} bibliografía_{recomendada,complementaria}',
    partLabel: 'fuentes libros artículos informes documentos legislación obras',
    placeholder: 'por_completar por_añadir pendiente',
    caption: `figura tabla cuadro nota fuente recibido aceptado véase cómo_citar{,_este_artículo}
      sobre_{el_autor,la_autora}`,
    born: 'nacid{o,a} nació',
    post: 'profesor{,a} investigador{,a} departamento facultad instituto universidad',
    firstPerson: 'yo nosotros mis nuestro nuestra',
    sentenceWord: 'es son fue fueron que también este esta estos está están pero se han',
    body: 'ayuntamiento naciones',
    editorMark: 'coord. coords. comp. comps. editores',
    editedBy: 'editado_por edición_de',
    translatedBy: 'traducción_de traducido_por trad.',
    monthOrder: 'ene feb mar abr may jun jul ago se oct nov dic',
    within: 'en',
    volume: 'volumen tomo',
    volumes: 'tomos',
    issue: 'número núm.',
    articleNumber: '',
    pages: 'páginas pág. págs.',
    specialIssue: 'número_especial número_monográfico',
    edition: 'edición',
    degree: '',
    thesis: 'tesis',
    report: 'informe_técnico documento_de_trabajo',
    unpublished: 'inédito comunicación_personal',
    meeting: 'actas congreso simposio jornadas',
    periodical: 'revista cuadernos boletín anales',
    publisher: 'editorial ediciones universidad',
    city: `madrid barcelona valencia sevilla salamanca méxico buenos_aires bogotá lima santiago caracas montevideo`,
    law: 'ley{,_orgánica} {,real_}decreto resolución directiva reglamento orden',
    firstPublished: 'obra_original_publicada_en trabajo_original_publicado_en',
    availableAt: 'disponible_en recuperado_de obtenido_de',
    accessed: 'consultado_el consultado recuperado_el fecha_de_consulta acceso_en acceso',
    medium: 'en_línea',
    description: 'resumen versión_electrónica',
    dataset: 'conjunto_de_datos base_de_datos',
    software: 'programa_informático',
    version: 'versión',
    shortened: 'sra. dra.',
  },
};
