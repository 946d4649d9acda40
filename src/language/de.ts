import type { Language } from './language.js';

export const GERMAN: Language = {
  code: 'de',
  capitalisesNouns: true,
  endings: {
    genitive: 's',
    description: 'weise lich end ung',
    noun: '{ung,heit,keit,schaft,tion,ität,thek}{,en} ismus nis{,se,ses} raum{,s,es} jahr{,e,es}',
    inflection: 'em en er es e s',
    body: `agentur akademie amt anstalt ausschuss sbank bund gemeinschaft gesellschaft gruppe hochschule institut kammer kommission
      konferenz ministerium organisation {s,bei}rat regierung stiftung verband verein verwaltung zentrale zentrum`,
  },
  words: {
    joiner: 'und u.',
    etAl: 'u.a{,.}',
    colleagues: 'andere kollegen kolleginnen mitarbeiter mitarbeitende koautoren',
    nameSuffix: 'jun. sen.',
    surnameLink: '',
    saint: 'sankt st{,.}',
    honorific: '{dr,prof}{,.} herr frau',
    editor: '{hg,hrsg,hgg}{,.}',
    idem: 'ders. dies. ebd{,.} ebenda',
    anonymous: 'o.v. o.a. ohne_{verfasser,autor}',
    connector: 'am das der des die für im in und von zu zum zur',
    bodyWord: `amt bank bundesamt bundesministerium deutsche{,r,s} gesellschaft institut kommission ministerium rat
      stiftung universität verband verein zentrum`,

    undated: 'o.j{,.} o.d. ohne_{jahr,datum}',
    forthcoming: 'im_{druck,erscheinen} in_druck i._dr. demnächst',
    draft: 'in_vorbereitung in_vorb. eingereicht angenommen akzeptiert in_begutachtung',
    reissue: '{übers,nachdr,orig}{,.} zuerst',
    onward: 'ff{,.}',
    month: `januar jänner februar märz april mai juni juli august september oktober november dezember
      {jan,feb,apr,aug,sept,okt,nov,dez}.`,
    season: 'frühjahr frühling sommer herbst winter',
    both: 'beide alle jeweils',
    respectively: 'bzw. respektive',

    signal: `vgl{,.} vergleiche siehe s. auch z.b. u.a. unter_anderem etwa dazu hierzu insb. insbesondere bes. zum_beispiel
      ähnlich ebenso`,
    attribution: 'laut gemäß nach in_anlehnung_an',
    secondHand: 'zit._{nach,n.} zitiert_nach',
    locator: 's. seite{,n} kap{,.} kapitel abschn. anm. fn. bd. nr. rn. sp. abb. tab.',
    abbreviation: 'aufl. d.h. sog. usw. ggf.',
    affiliation: 'am an',
    with: 'mit',
    together: 'zusammen gemeinsam',
    enumerator: 'wie_etwa',
    between: 'zwischen',

    functionWord: `aber allerdings als also am an anders auch auf aus bei bereits bis da dabei dagegen daher damit dann das
      dass dazu dem den denn dennoch der des die dies diese dieser dieses doch durch ebenso ein eine einem einen einer er
      erst es für gegen hier ihr ihre im in ist jedoch laut mit nach neben nicht noch nur ob obwohl oder quelle schon
      schließlich sein seine seit sich sie siehe sind so sowie sowohl über um und unter vom von vor während weil wenn werden wie
      wir wird zu zudem zum zur zwar`,
    article: 'der die das den dem des',
    determiner: `der die das den dem des am beim im ins vom zum zur {ein,kein,sein,ihr,unser}{,e,em,en,er,es}
      {dies,jed}{e,em,en,er,es}`,
    elision: '',
    possessivePronoun: '{sein,ihr}{,e,em,en,er,es}',
    personalPronoun: 'er',
    in: 'in im im_jahr{,e}',
    of: 'von vom aus aus_dem_jahr{,e}',
    by: 'von durch',
    about: 'über zu zum zur',
    objectMarker: 'über gegen als mit',
    versus: '',

    publication: 'arbeit{,en} artikel aufsatz aufsätze buch bücher essay monogra{f,ph}ie werk{,e}',
    content: `analyse ansatz argument auflage ausgabe beitrag bericht dissertation kapitel konzept kritik modell schrift
      studie{,n} text theorie these untersuchung veröffentlichung`,
    reportingVerb: `{argumentier,behaupt,beleg,beton,erklär,formulier,mein,veröffentlich,zeig}{t,en,te,ten}
      {bericht,beobacht}{et,en,ete,eten} {,be}schreib{t,en} {,be}schrieb{,en} entwickel{t,n,te,ten} fand{,en}`,
    publishingVerb: 'erschien{,en,ene,enen} veröffentlicht{,e,en}',

    label: `abbildung agenda anfang anhang artikel auflage band ende gesetz haushalt jahr{,e,es,en} jahrgang kapitel mitte
      plan revolution richtlinie schuljahr stand tabelle verfassung verordnung version vertrag zensus`,
    wordlikeName: 'braun groß jung klein kurz lang schwarz weiß',
    timeWord: 'ab anfang bis ende mitte nach seit um vor zwischen geb. gest. jahren',
    from: 'von',
    until: 'bis',
    eventVerb: `begann{,en} endete erhielt ernannt geboren gegründet gestorben gewählt gründete heiratete starb
      verabschiedet verließ zog`,
    eventNoun: `geburt kongress krieg krise pandemie preis reform revolution schlacht tod vertrag wahl{,en}`,
    measure: 'daten einwohner euro fälle jahre menschen personen',
    communication:
      'persönliche_{mitteilung,kommunikation} pers._{mitt,komm}. mündliche_mitteilung mündl._mitt.',
    conversation:
      '{,experten,telefon}interview{,s} telefonat{,e} {,telefon,experten}gespräch{,e} e-mail mail auskunft anruf',
    placeNoun: 'dorf gemeinde hauptstadt insel land länder{,n} provinz region stadt städte{,n}',
    artefact: 'album dokumentarfilm film{,e,s} lied produkt software spiel spielfilm',
    rank: '{,unter}familie {,unter}gattung unterart tribus',
  },
  list: {
    heading: `literatur literaturverzeichnis literaturliste literaturangaben quellenverzeichnis bibliographie
      bibliografie referenzen zitierte_literatur literatur-_und_quellenverzeichnis quellen-_und_literaturverzeichnis`,
    headWord: `*literatur *quellen *literaturverzeichnis *quellenverzeichnis *literaturliste *bibliogra{ph,f}ie referenzen
      belege nachweise literatur{hinweise,nachweis,nachweise,angaben} quellen{angaben,nachweis}`,
    picture: 'bild* abbildung* foto* tabelle*',
    afterList: 'anhang* anhänge danksagung* anmerkungen zusatzmaterial* anschrift*',
    furtherReading: 'weiterführende_literatur* weitere_literatur* literaturempfehlung* lesetipp*',
    partLabel: `darstellungen internet monographien quellen primärquellen internetquellen primärliteratur sekundärliteratur bücher aufsätze berichte`,
    placeholder: 'folgt wird_ergänzt noch_zu_ergänzen',
    caption: `abbildung abb. tabelle anmerkung quelle eingereicht siehe zitiervorschlag zitierweise
      korrespondenzadresse`,
    born: 'geboren geb. jahrgang',
    post: 'professor{,in} dozent{,in} lehrstuhl fachbereich fakultät institut universität',
    firstPerson: 'ich wir meine unsere mir',
    sentenceWord: 'ist sind wurde wurden wird werden hat haben dass nicht auch diese dieser aber',
    body: 'bundesanstalt bundesregierung deutsche deutscher deutsches gemeinde landkreis stadt',
    editorMark: 'hrsg. hg. hgg. herausgeber',
    editedBy: 'herausgegeben_von hrsg._von hg._von hrsg._v. hg._v.',
    translatedBy: 'übersetzt_von übers._von übers._v.',
    monthOrder: 'jan feb mär apr mai jun jul aug sep okt nov dez',
    within: 'in',
    volume: 'band bd. jahrgang jg.',
    volumes: 'bde. bände',
    issue: 'heft h. nr.',
    articleNumber: 'artikel',
    pages: 'seiten s.',
    specialIssue: 'sonderheft themenheft',
    edition: 'auflage aufl.',
    degree: '',
    thesis: '{doktor,master,magister,bachelor,diplom}arbeit habilitationsschrift',
    report: 'arbeitspapier forschungsbericht',
    unpublished: 'manuskript unveröffentlicht*',
    meeting: 'tagungsband tagung kongress',
    periodical: 'zeitschrift jahrbuch archiv',
    dated: 'vom',
    counted: 'jahrhundert* jahrtausend* jh. jhs. jg. weltkrieg* klasse lebensjahr* schuljahr*',
    publisher: 'verlag universität',
    city: `berlin münchen frankfurt frankfurt_am_main hamburg köln leipzig stuttgart tübingen göttingen heidelberg
      wiesbaden wien zürich bern basel`,
    law: 'gesetz richtlinie verordnung',
    firstPublished: 'original_erschienen erstausgabe zuerst',
    availableAt: 'online_verfügbar_unter verfügbar_unter abrufbar_unter online_unter abgerufen_von',
    accessed: `zuletzt_geprüft_am zuletzt_abgerufen_am abgerufen_am letzter_zugriff zugriff_am zugriff stand abruf{,_am} eingesehen_am`,
    medium: 'online',
    description: 'broschüre',
    dataset: 'datensatz',
    software: 'computerprogramm',
    version: 'version',
    shortened: 'bzw.',
  },
};
