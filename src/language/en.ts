import type { Language } from './language.js';

export const ENGLISH: Language = {
  code: 'en',
  capitalisesNouns: false,
  endings: {
    genitive: '',
    noun: '',
    inflection: '',
    body: '',
    description: 'ist{,s} ing ian{,s} {t,r,d,s,z,n}ed ly {ph,ch}er{,s} {t,s}or{,s} olar{,s} itic{,s} ate{,s}',
  },
  words: {
    joiner: 'and',
    etAl: '',
    colleagues: 'colleagues co{,-}workers collaborators co{,-}authors others associates',
    nameSuffix: '{jr,sr,jnr}{,.}',
    surnameLink: '',
    saint: 'saint st{,.}',
    honorific: '{dr,prof,mr,mrs,ms}{,.} professor sir dame',
    editor: 'ed{,s}{,.} editor{,s}',
    idem: '',
    anonymous: 'anon.',
    connector: 'a an and as at by for from in of on or the to with',
    bodyWord: `academy agency american association bank british bureau center centre commission committee council
      department european federal forum foundation global government group health institute international ministry
      national office organisation organization research royal society state states union united university world`,

    undated: 'n.d{,.} no_date undated',
    forthcoming: 'forthcoming in_press to_appear',
    draft: 'in_prep{,.,aration} submitted under_review in_review accepted',
    reissue: '{trans,repr,orig}{,.} translated reprint{,ed} originally',
    onward: 'onward{,s} ongoing',
    month: `january february march april may june july august september october november december
      {jan,feb,mar,apr,jun,jul,aug,sep,sept,oct,nov,dec}{,.}`,
    season: 'spring summer autumn fall winter',
    both: 'both all',
    respectively: 'respectively resp.',

    signal: 'see also esp{,.} especially but compare for_example for_instance notably similarly later',
    attribution: 'according_to following reviewed_in',
    secondHand: '{cited,quoted}_{in,by}',
    locator: `page{,s} {ch,chap,chaps,sec,sect,no,nos,para}{,.} chapter{,s} section figure table note line{,s}`,
    abbreviation: 'co. eq.',
    affiliation: 'at',
    with: 'with',
    together: 'together jointly along later working writing',
    enumerator: 'such_as',
    between: 'between',

    functionWord: `a about above according accordingly across additionally adapted after against again along already
      also although among an and another any are around as at based because before beginning behind below besides
      between beyond both building but by compare consider considering conversely crucially despite did do does drawing
      during each earlier echoing either elsewhere especially even extending finally first following for from further
      furthermore given he hence her here his how however i if in including indeed inspired instead is it its just
      last later like likewise many meanwhile more moreover most much neither nevertheless next no nonetheless nor not
      notably note now of on once one only or other our over per perhaps quoted rather recall recently relatedly second
      see she similarly since so some source sources still such take that the their then there therefore these they
      third this those though through throughout thus to today together too toward towards under unlike until using
      was we well what when where whereas whether which while who why with within without yet`,
    article: 'the',
    determiner: '',
    elision: '',
    possessivePronoun: 'his her their',
    personalPronoun: 'he she',
    in: 'in',
    of: 'of from',
    by: 'by',
    about: 'on about',
    objectMarker: 'about against from like of on than to unlike with',
    versus: '',

    publication: 'article{,s} book{,s} essay{,s} monograph paper{,s} work{,s}',
    content: `account analysis approach argument case-study chapter classic collection commentary concept contribution
      criticism critique defence defense discussion dissertation distinction edition evaluation experiment findings
      formulation framework guideline{,s} idea interpretation intervention investigation lecture{,s} manifesto
      meta-analysis model notion objection observation overview piece preprint proposal publication reading reply report
      response result{,s} review study survey synthesis text theorem theory thesis treatise treatment trial view volume`,
    reportingVerb: `{argu,conclud,demonstrat,describ,introduc,not,observ,propos}{e,es,ed,ing}
      {claim,contend,coin,defend,develop,explain,maintain,publish,report,show,suggest}{,s,ed,ing}
      shown writ{e,es,ing,ten} wrote found finds put{,s}`,
    publishingVerb: 'published appeared',

    label: `accessed act agenda agreement amendment appendix article bill box census chapter charter class code cohort
      conference constitution convention copyright data decree directive edition eq{,.} equation established exhibit
      experiment fig{,.} figure founded fy games horizon issue item law line model n number olympics page panel part phase
      plan protocol published regulation reprinted resolution retrieved revised revolution room round route rule section
      step study summit survey symposium table treaty updated version vision volume war wave windows workshop year
      adopted emerging enacted expected launched planned proposed released`,
    wordlikeName: `best bird black book brown case child church cook cross day early field fine free good gray green
      hall hand held high hope house just king land large list little long love low mark new page park people power
      price race read rich right rose sharp short small smart still stone strong sweet water way west white will wise
      wood young`,
    timeWord: `after around as_of b{,.} before between born by d{,.} died during early est{,.} late mid pre post since
      through throughout till to until year{,s}`,
    from: 'from',
    until: 'to until through on onward{,s}',
    eventVerb: `appointed arrested arrived attended awarded became began born collected declared died elected emigrated
      enacted ended executed fled founded graduated held hosted imprisoned invaded joined killed left legalised legalized
      lived married met moved opened passed received resigned retired returned sampled shot signed started
      travelled traveled visited won`,
    eventNoun: `act appointment arrest battle bill birth cabinet campaign census cohort congress constitution coup
      crash crisis death defeat earthquake edict election{,s} olympics onward{,s} outbreak pandemic peace prize
      protests recession referendum resignation revolution{,s} riots season treaty uprising victory visit war`,
    measure: `adults cases children data dollars households items levels observations pages participants patients
      people prices respondents samples students subjects times tokens trials words years`,
    communication: `pers{,.,onal}_{comm,com,obs}{,.} personal_{communication,observation,correspondence,interview}{,s}
      private_communication p.c. unpubl{.,ished}_{data,results,observations} unpubl.`,
    conversation:
      'interview{,s} interviewed conversation{,s} {phone,telephone}_call call e{,-}mail{,s} correspondence letter_from',
    placeNoun: `capital{,s} cit{y,ies} countr{y,ies} count{y,ies} district{,s} island{,s} municipalit{y,ies} province{,s}
      region{,s} town{,s} village{,s}`,
    artefact: `album{,s} app{,s} blockbuster camera console documentary film{,s} game{,s} laptop movie{,s} product{,s}
      release sequel sitcom smartphone software song spreadsheet`,
    rank: '{,sub,super}family {,sub}genus {,sub}species {sub,infra}order {,sub}tribe phylum',
  },
  list: {
    heading: `references reference bibliography works_cited work_cited literature_cited references_cited cited_works
      cited_literature cited_references reference_list references_list list_of_references bibliographic_references
      bibliographical_references`,
    headWord:
      'reference{,s} bibliography sources literature cited consulted citations authorities webography',
    picture: 'image* figure* illustration* photo* table*',
    afterList: `appendi* annex* acknowledg* supplement* notes footnotes endnotes online_appendi*
      supporting_information* extended_data*`,
    furtherReading:
      'further_reading* {additional,recommended,suggested,related,background}_reading* see_also',
    partLabel: `internet online web archives manuscripts sources books articles chapters reports websites literature works documents papers theses legislation
      cases statutes datasets other others`,
    placeholder: `to_be_added to_be_generated to_be_completed to_be_inserted to_be_written to_be_filled will_be_added
      will_be_generated to_come to_follow go_here goes_here placeholder todo to_do tbd tba none pending`,
    caption: `figure fig. table note notes source sources copyright received accepted submitted last_updated funding
      see see_also thanks how_to_cite{,_this_article,_this_paper} cite_as {suggested,recommended}_citation
      corresponding_author data_availability about_the_author{,s}`,
    born: 'born',
    post: 'professor lecturer researcher department dept. faculty institute university',
    firstPerson: 'i we my our me',
    sentenceWord: `is are was were be been has have had that this these those which also not it they their there can
      may will would should but however used using here above below only`,
    body: `administration alliance assembly authority board centers coalition collaboration college company consortium
      contributors corporation developers federation fund inc. initiative institut* laboratory library ltd. museum nations network observatory
      panel parliament program programme project service services statistics survey team universit*`,
    editorMark: 'ed. eds. editor editors gen._ed. comp. comps.',
    editedBy: 'edited_by ed._by edited_and_translated_by ed._and_trans.',
    translatedBy: 'translated_by trans._by trans. transl. tr.',
    monthOrder: 'jan feb mar apr may jun jul aug sep oct nov dec',
    within: 'in',
    volume: 'volume vol. v.',
    volumes: 'vol. vols. volumes',
    issue: 'number no. nos. issue iss.',
    articleNumber: '{article,art.}{,_id,_no.}',
    pages: 'pages page pp. p. pg.',
    specialIssue: 'special_issue special_section theme_issue',
    edition: 'edition edn. ed.',
    degree: "ph.d. d.phil. ed.d. m.a. m.s. m.sc. b.a. b.sc. doctoral masters master's master’s honours",
    thesis: 'thesis dissertation diss.',
    report: `technical_report tech._rep. tech._report research_report working_paper discussion_paper white_paper
      report_no. technical_memo* policy_brief issue_brief research_brief occasional_paper technical_note staff_report`,
    unpublished: 'unpublished manuscript mimeo* typescript personal_communication',
    meeting:
      'proceedings proc. conference conf. symposium symp. workshop congress meeting colloquium {paper,poster,talk}_presented',
    periodical: `journal review transactions trans. bulletin news post gazette herald tribune weekly daily annals letters quarterly magazine acta archives
      studies times`,
    publisher: `press publisher* publishing publications books university univ. institute department dept. school_of
      laboratory foundation inc. ltd. co. sons`,
    city: `london new_york oxford cambridge boston chicago princeton berkeley washington philadelphia edinburgh
      toronto sydney melbourne new_haven los_angeles san_francisco dublin delhi new_delhi singapore tokyo geneva rome
      vienna moscow beijing stockholm oslo copenhagen athens brussels munich milan lisbon`,
    law: 'act directive regulation decree ordinance resolution decision law',
    firstPublished: 'original_work_published originally_published first_published',
    availableAt: `retrieved_from retrieved available_online_at available_online available_at available_from
      available_on available online_at url`,
    accessed: 'last_accessed last_access date_accessed accessed retrieved viewed cited last_visited visited',
    medium:
      'online internet web print pubmed crossref google_scholar advance_online_publication epub_ahead_of_print',
    description: `abstract brochure electronic_version motion_picture
      dvd video_file blog_post web_log_post press_release`,
    dataset: 'data_file data_set dataset database microdata',
    software: '{,computer_}software computer_program mobile_app source_code {r,python}_package',
    version: 'version',
    shortened: `vs. st. mt. dr. mr. mrs. ms. jr. sr. inc. co. etc. sp. spp. var. subsp. nov. gen. ca. int. intl. natl.
      ann. rev. comm. univ. dept.`,
  },
};
