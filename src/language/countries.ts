import { memoised } from '../collections.js';
import { fold, wordSet } from '../record/fold.js';
import type { Language } from './language.js';

/**
 * Each language's names of countries and territories, folded, from Unicode's CLDR 48.0. `Intl.DisplayNames` has
 * them too, but takes a tenth of a short run to load, and differs between releases of Node.
 */
const COUNTRY_NAMES: Record<string, string> = {
  de: `
    afghanistan agypten alandinseln albanien algerien amerikanischejungferninseln amerikanischeuberseeinseln
    amerikanischsamoa andorra angola anguilla antarktis antiguaundbarbuda aquatorialguinea argentinien
    armenien aruba ascension aserbaidschan athiopien ausseresozeanien australien bahamas bahrain bangladesch
    barbados belarus belgien belize benin bermuda bhutan bolivien bosnienundherzegowina botsuana bouvetinsel
    brasilien britischejungferninseln britischesterritoriumimindischenozean bruneidarussalam bulgarien
    burkinafaso burundi caboverde ceutaundmelilla chile china clippertoninsel cookinseln costarica
    cotedivoire curacao danemark deutschland diegogarcia dominica dominikanischerepublik dschibuti ecuador
    elsalvador eritrea estland eswatini europaischeunion eurozone falklandinseln faroer fidschi finnland
    frankreich franzosischesudundantarktisgebiete franzosischguayana franzosischpolynesien gabun gambia
    georgien ghana gibraltar grenada griechenland gronland guadeloupe guam guatemala guernsey guinea
    guineabissau guyana haiti heardundmcdonaldinseln honduras indien indonesien irak iran irland island
    isleofman israel italien jamaika japan jemen jersey jordanien kaimaninseln kambodscha kamerun kanada
    kanarischeinseln karibischeniederlande kasachstan katar kenia kirgisistan kiribati kokosinseln kolumbien
    komoren kongobrazzaville kongokinshasa kosovo kroatien kuba kuwait laos lesotho lettland libanon liberia
    libyen liechtenstein litauen luxemburg madagaskar malawi malaysia malediven mali malta marokko
    marshallinseln martinique mauretanien mauritius mayotte mexiko mikronesien monaco mongolei montenegro
    montserrat mosambik myanmar namibia nauru nepal neukaledonien neuseeland nicaragua niederlande niger
    nigeria niue nordkorea nordlichemarianen nordmazedonien norfolkinsel norwegen oman osterreich pakistan
    palastinensischeautonomiegebiete palau panama papuaneuguinea paraguay peru philippinen pitcairninseln
    polen portugal puertorico republikmoldau reunion ruanda rumanien russland salomonen sambia samoa
    sanmarino saotomeundprincipe sark saudiarabien schweden schweiz senegal serbien seychellen sierraleone
    simbabwe singapur sintmaarten slowakei slowenien somalia sonderverwaltungsregionhongkong
    sonderverwaltungsregionmacau spanien spitzbergenundjanmayen srilanka stbarthelemy sthelena
    stkittsundnevis stlucia stmartin stpierreundmiquelon stvincentunddiegrenadinen sudafrika sudan
    sudgeorgienunddiesudlichensandwichinseln sudkorea sudsudan suriname syrien tadschikistan taiwan tansania
    thailand timorleste togo tokelau tonga trinidadundtobago tristandacunha tschad tschechien tunesien turkei
    turkmenistan turksundcaicosinseln tuvalu uganda ukraine ungarn uruguay usbekistan vanuatu vatikanstadt
    venezuela vereinigtearabischeemirate vereinigteskonigreich vereinigtestaaten vereintenationen vietnam
    wallisundfutuna weihnachtsinsel westsahara zentralafrikanischerepublik zypern`,
  en: `
    afghanistan alandislands albania algeria americansamoa andorra angola anguilla antarctica antiguabarbuda
    argentina armenia aruba ascensionisland australia austria azerbaijan bahamas bahrain bangladesh barbados
    belarus belgium belize benin bermuda bhutan bolivia bosniaherzegovina botswana bouvetisland brazil
    britishindianoceanterritory britishvirginislands brunei bulgaria burkinafaso burundi cambodia cameroon
    canada canaryislands capeverde caribbeannetherlands caymanislands centralafricanrepublic ceutamelilla
    chad chile china christmasisland clippertonisland cocoskeelingislands colombia comoros congobrazzaville
    congokinshasa cookislands costarica cotedivoire croatia cuba curacao cyprus czechia denmark diegogarcia
    djibouti dominica dominicanrepublic ecuador egypt elsalvador equatorialguinea eritrea estonia eswatini
    ethiopia europeanunion eurozone falklandislands faroeislands fiji finland france frenchguiana
    frenchpolynesia frenchsouthernterritories gabon gambia georgia germany ghana gibraltar greece greenland
    grenada guadeloupe guam guatemala guernsey guinea guineabissau guyana haiti heardmcdonaldislands honduras
    hongkongsarchina hungary iceland india indonesia iran iraq ireland isleofman israel italy jamaica japan
    jersey jordan kazakhstan kenya kiribati kosovo kuwait kyrgyzstan laos latvia lebanon lesotho liberia
    libya liechtenstein lithuania luxembourg macaosarchina madagascar malawi malaysia maldives mali malta
    marshallislands martinique mauritania mauritius mayotte mexico micronesia moldova monaco mongolia
    montenegro montserrat morocco mozambique myanmarburma namibia nauru nepal netherlands newcaledonia
    newzealand nicaragua niger nigeria niue norfolkisland northernmarianaislands northkorea northmacedonia
    norway oman outlyingoceania pakistan palau palestinianterritories panama papuanewguinea paraguay peru
    philippines pitcairnislands poland portugal puertorico qatar reunion romania russia rwanda samoa
    sanmarino saotomeprincipe sark saudiarabia senegal serbia seychelles sierraleone singapore sintmaarten
    slovakia slovenia solomonislands somalia southafrica southgeorgiasouthsandwichislands southkorea
    southsudan spain srilanka stbarthelemy sthelena stkittsnevis stlucia stmartin stpierremiquelon
    stvincentgrenadines sudan suriname svalbardjanmayen sweden switzerland syria taiwan tajikistan tanzania
    thailand timorleste togo tokelau tonga trinidadtobago tristandacunha tunisia turkiye turkmenistan
    turkscaicosislands tuvalu uganda ukraine unitedarabemirates unitedkingdom unitednations unitedstates
    uruguay usoutlyingislands usvirginislands uzbekistan vanuatu vaticancity venezuela vietnam wallisfutuna
    westernsahara yemen zambia zimbabwe`,
  es: `
    afganistan albania alemania andorra angola anguila antartida antiguaybarbuda arabiasaudi argelia
    argentina armenia aruba australia austria azerbaiyan bahamas banglades barbados barein belgica belice
    benin bermudas bielorrusia bolivia bosniayherzegovina botsuana brasil brunei bulgaria burkinafaso burundi
    butan caboverde camboya camerun canada canarias caribeneerlandes catar ceutaymelilla chad chequia chile
    china chipre ciudaddelvaticano colombia comoras congo coreadelnorte coreadelsur costarica cotedivoire
    croacia cuba curazao diegogarcia dinamarca dominica ecuador egipto elsalvador emiratosarabesunidos
    eritrea eslovaquia eslovenia espana estadosunidos estonia esuatini etiopia filipinas finlandia fiyi
    francia gabon gambia georgia ghana gibraltar granada grecia groenlandia guadalupe guam guatemala
    guayanafrancesa guernesey guinea guineabisau guineaecuatorial guyana haiti honduras hungria india
    indonesia irak iran irlanda islabouvet islaclipperton isladelaascension islademan isladenavidad islandia
    islanorfolk islasaland islascaiman islascocos islascook islasferoe islasgeorgiadelsurysandwichdelsur
    islasheardymcdonald islasmalvinas islasmarianasdelnorte islasmarshall islasmenoresalejadasdeeeuu
    islaspitcairn islassalomon islasturcasycaicos islasvirgenesbritanicas islasvirgenesdeeeuu israel italia
    jamaica japon jersey jordania kazajistan kenia kirguistan kiribati kosovo kuwait laos lesoto letonia
    libano liberia libia liechtenstein lituania luxemburgo macedoniadelnorte madagascar malasia malaui
    maldivas mali malta marruecos martinica mauricio mauritania mayotte mexico micronesia moldavia monaco
    mongolia montenegro montserrat mozambique myanmarbirmania nacionesunidas namibia nauru nepal nicaragua
    niger nigeria niue noruega nuevacaledonia nuevazelanda oman paisesbajos pakistan palaos panama
    papuanuevaguinea paraguay peru polinesiafrancesa polonia portugal puertorico raedehongkongchina
    raedemacaochina reinounido republicacentroafricana republicademocraticadelcongo republicadominicana
    reunion ruanda rumania rusia saharaoccidental samoa samoaamericana sanbartolome sancristobalynieves
    sanmarino sanmartin sanpedroymiquelon santaelena santalucia santotomeyprincipe sanvicenteylasgranadinas
    sark senegal serbia seychelles sierraleona singapur sintmaarten siria somalia srilanka sudafrica sudan
    sudandelsur suecia suiza surinam svalbardyjanmayen tailandia taiwan tanzania tayikistan
    territoriobritanicodeloceanoindico territoriosalejadosdeoceania territoriosaustralesfranceses
    territoriospalestinos timorleste togo tokelau tonga trinidadytobago tristandeacuna tunez turkmenistan
    turquia tuvalu ucrania uganda unioneuropea uruguay uzbekistan vanuatu venezuela vietnam wallisyfutuna
    yemen yibuti zambia zimbabue zonadeleuro`,
  fr: `
    afghanistan afriquedusud albanie algerie allemagne andorre angola anguilla antarctique antiguaetbarbuda
    arabiesaoudite argentine armenie aruba australie autriche azerbaidjan bahamas bahrein bangladesh barbade
    belgique belize benin bermudes bhoutan bielorussie bolivie bosnieherzegovine botswana bresil brunei
    bulgarie burkinafaso burundi cambodge cameroun canada capvert ceutaetmelilla chili chine chypre colombie
    comores congobrazzaville congokinshasa coreedunord coreedusud costarica cotedivoire croatie cuba curacao
    danemark diegogarcia djibouti dominique egypte emiratsarabesunis equateur erythree espagne estonie
    eswatini etatdelaciteduvatican etatsunis ethiopie fidji finlande france gabon gambie georgie
    georgiedusudetlesilessandwichdusud ghana gibraltar grece grenade groenland guadeloupe guam guatemala
    guernesey guinee guineebissau guineeequatoriale guyana guyanefrancaise haiti honduras hongrie ilebouvet
    ilechristmas ileclipperton iledelascension iledeman ilenorfolk ilesaland ilescaimans ilescanaries
    ilescocos ilescook ilesferoe ilesheardetmacdonald ilesmalouines ilesmariannesdunord ilesmarshall
    ilesmineureseloigneesdesetatsunis ilespitcairn ilessalomon ilesturquesetcaiques ilesviergesbritanniques
    ilesviergesdesetatsunis inde indonesie irak iran irlande islande israel italie jamaique japon jersey
    jordanie kazakhstan kenya kirghizstan kiribati kosovo koweit laos lareunion lesotho lettonie liban
    liberia libye liechtenstein lituanie luxembourg macedoinedunord madagascar malaisie malawi maldives mali
    malte maroc martinique maurice mauritanie mayotte mexique micronesie moldavie monaco mongolie montenegro
    montserrat mozambique myanmarbirmanie namibie nationsunies nauru nepal nicaragua niger nigeria niue
    norvege nouvellecaledonie nouvellezelande oman ouganda ouzbekistan pakistan palaos panama
    papouasienouvelleguinee paraguay paysbas paysbascaribeens perou philippines pologne polynesiefrancaise
    portorico portugal qatar raschinoisedehongkong raschinoisedemacao regionseloigneesdeloceanie
    republiquecentrafricaine republiquedominicaine roumanie royaumeuni russie rwanda saharaoccidental
    saintbarthelemy saintchristopheetnieves saintehelene saintelucie saintmarin saintmartin
    saintmartinpartieneerlandaise saintpierreetmiquelon saintvincentetlesgrenadines salvador samoa
    samoaamericaines saotomeetprincipe senegal serbie sercq seychelles sierraleone singapour slovaquie
    slovenie somalie soudan soudandusud srilanka suede suisse suriname svalbardetjanmayen syrie tadjikistan
    taiwan tanzanie tchad tchequie terresaustralesfrancaises territoirebritanniquedeloceanindien
    territoirespalestiniens thailande timororiental togo tokelau tonga triniteettobago tristandacunha tunisie
    turkmenistan turquie tuvalu ukraine unioneuropeenne uruguay vanuatu venezuela vietnam wallisetfutuna
    yemen zambie zimbabwe zoneeuro`,
  it: `
    afghanistan albania algeria andorra angola anguilla antartide antiguaebarbuda arabiasaudita argentina
    armenia aruba australia austria azerbaigian bahamas bahrein bangladesh barbados belgio belize benin
    bermuda bhutan bielorussia bolivia bosniaederzegovina botswana brasile brunei bulgaria burkinafaso
    burundi cambogia camerun canada capoverde caraibiolandesi cechia ceutaemelilla ciad cile cina cipro
    cittadelvaticano colombia comore congobrazzaville congokinshasa coreadelnord coreadelsud costadavorio
    costarica croazia cuba curacao danimarca diegogarcia dominica ecuador egitto elsalvador emiratiarabiuniti
    eritrea estonia eswatini etiopia eurozona figi filippine finlandia francia gabon gambia georgia
    georgiadelsudesandwichaustrali germania ghana giamaica giappone gibilterra gibuti giordania grecia
    grenada groenlandia guadalupa guam guatemala guernsey guinea guineabissau guineaequatoriale guyana
    guyanafrancese haiti honduras india indonesia iran iraq irlanda islanda isolaascensione isolabouvet
    isolachristmas isoladiclipperton isoladiman isolanorfolk isolealand isolecanarie isolecayman
    isolecocoskeeling isolecook isolefaeroer isolefalkland isoleheardemcdonald isolemariannesettentrionali
    isolemarshall isoleminoriesternedeglistatiuniti isolepitcairn isolesalomone isoleturksecaicos
    isoleverginiamericane isoleverginibritanniche israele italia jersey kazakistan kenya kirghizistan
    kiribati kosovo kuwait laos lesotho lettonia libano liberia libia liechtenstein lituania lussemburgo
    macedoniadelnord madagascar malawi malaysia maldive mali malta marocco martinica mauritania mauritius
    mayotte messico micronesia moldavia monaco mongolia montenegro montserrat mozambico myanmarbirmania
    namibia nauru nazioniunite nepal nicaragua niger nigeria niue norvegia nuovacaledonia nuovazelanda
    oceanialontana oman paesibassi pakistan palau panama papuanuovaguinea paraguay peru polinesiafrancese
    polonia portogallo portorico qatar rasdihongkong rasdimacao regnounito repubblicacentrafricana
    repubblicadominicana riunione romania ruanda russia saharaoccidentale saintbarthelemy saintkittsenevis
    saintlucia saintmartin saintpierreemiquelon saintvincentegrenadine samoa samoaamericane sanmarino
    santelena saotomeeprincipe sark senegal serbia seychelles sierraleone singapore sintmaarten siria
    slovacchia slovenia somalia spagna srilanka statiuniti sudafrica sudan sudsudan suriname
    svalbardejanmayen svezia svizzera tagikistan taiwan tanzania terreaustralifrancesi
    territoriobritannicodelloceanoindiano territoripalestinesi thailandia timorest togo tokelau tonga
    trinidadetobago tristandacunha tunisia turchia turkmenistan tuvalu ucraina uganda ungheria unioneeuropea
    uruguay uzbekistan vanuatu venezuela vietnam wallisefutuna yemen zambia zimbabwe`,
  nl: `
    afghanistan aland albanie algerije amerikaansemaagdeneilanden amerikaanssamoa andorra angola anguilla
    antarctica antiguaenbarbuda argentinie armenie aruba ascension australie azerbeidzjan bahamas bahrein
    bangladesh barbados belarus belgie belize benin bermuda bhutan bolivia bosnieenherzegovina botswana
    bouveteiland brazilie britsemaagdeneilanden britsindischeoceaanterritorium brunei bulgarije burkinafaso
    burundi cambodja canada canarischeeilanden caribischnederland centraalafrikaanserepubliek ceutaenmelilla
    chili china christmaseiland clipperton cocoseilanden colombia comoren congobrazzaville congokinshasa
    cookeilanden costarica cuba curacao cyprus denemarken diegogarcia djibouti dominica dominicaanserepubliek
    duitsland ecuador egypte elsalvador equatoriaalguinea eritrea estland eswatini ethiopie europeseunie
    eurozone faeroer falklandeilanden fiji filipijnen finland frankrijk
    fransegebiedenindezuidelijkeindischeoceaan fransguyana franspolynesie gabon gambia georgie ghana
    gibraltar grenada griekenland groenland guadeloupe guam guatemala guernsey guinee guineebissau guyana
    haiti heardenmcdonaldeilanden honduras hongarije hongkongsarvanchina ierland ijsland india indonesie irak
    iran isleofman israel italie ivoorkust jamaica japan jemen jersey jordanie kaaimaneilanden kaapverdie
    kameroen kazachstan kenia kirgizie kiribati kleineafgelegeneilandenvandeverenigdestaten koeweit kosovo
    kroatie laos lesotho letland libanon liberia libie liechtenstein litouwen luxemburg macausarvanchina
    madagaskar malawi maldiven maleisie mali malta marokko marshalleilanden martinique mauritanie mauritius
    mayotte mexico micronesia moldavie monaco mongolie montenegro montserrat mozambique myanmarbirma namibie
    nauru nederland nepal nicaragua nieuwcaledonie nieuwzeeland niger nigeria niue noordelijkemarianen
    noordkorea noordmacedonie noorwegen norfolk oeganda oekraine oezbekistan oman oostenrijk oosttimor
    overigoceanie pakistan palau palestijnsegebieden panama papoeanieuwguinea paraguay peru pitcairneilanden
    polen portugal puertorico qatar reunion roemenie rusland rwanda saintbarthelemy saintkittsennevis
    saintlucia saintmartin saintpierreenmiquelon saintvincentendegrenadines salomonseilanden samoa sanmarino
    saoediarabie saotomeenprincipe sark senegal servie seychellen sierraleone singapore sinthelena
    sintmaarten slovenie slowakije soedan somalie spanje spitsbergenenjanmayen srilanka suriname syrie
    tadzjikistan taiwan tanzania thailand togo tokelau tonga trinidadentobago tristandacunha tsjaad tsjechie
    tunesie turkije turkmenistan turksencaicoseilanden tuvalu uruguay vanuatu vaticaanstad venezuela
    verenigdearabischeemiraten verenigdenaties verenigdestaten verenigdkoninkrijk vietnam wallisenfutuna
    westelijkesahara zambia zimbabwe zuidafrika zuidgeorgiaenzuidelijkesandwicheilanden zuidkorea zuidsoedan
    zweden zwitserland`,
  pt: `
    afeganistao africadosul albania alemanha andorra angola anguila antartida antiguaebarbuda arabiasaudita
    argelia argentina armenia aruba australia austria azerbaijao bahamas bangladesh barbados barein belgica
    belize benin bermudas bielorrussia bolivia bosniaeherzegovina botsuana brasil brunei bulgaria
    burquinafaso burundi butao caboverde camaroes camboja canada catar cazaquistao ceutaemelilla chade chile
    china chipre cidadedovaticano colombia comores congokinshasa coreiadonorte coreiadosul costadomarfim
    costarica croacia cuba curacao diegogarcia dinamarca djibuti dominica egito elsalvador
    emiradosarabesunidos equador eritreia eslovaquia eslovenia espanha essuatini estadosunidos estonia
    etiopia fiji filipinas finlandia franca gabao gambia gana georgia gibraltar granada grecia groenlandia
    guadalupe guam guatemala guernsey guiana guianafrancesa guine guinebissau guineequatorial haiti honduras
    hongkongraedachina hungria iemen ilhabouvet ilhachristmas ilhadeascensao ilhadeclipperton ilhademan
    ilhanorfolk ilhasaland ilhascanarias ilhascayman ilhascocoskeeling ilhascook ilhasfaroe
    ilhasgeorgiadosulesandwichdosul ilhasheardemcdonald ilhasmalvinas ilhasmarianasdonorte ilhasmarshall
    ilhasmenoresdistantesdoseua ilhaspitcairn ilhassalomao ilhasturcasecaicos ilhasvirgensamericanas
    ilhasvirgensbritanicas india indonesia ira iraque irlanda islandia israel italia jamaica japao jersey
    jordania kosovo kuwait laos lesoto letonia libano liberia libia liechtenstein lituania luxemburgo
    macauraedachina macedoniadonorte madagascar malasia malaui maldivas mali malta marrocos martinica
    mauricio mauritania mayotte mexico mianmarbirmania micronesia mocambique moldavia monaco mongolia
    montenegro montserrat nacoesunidas namibia nauru nepal nicaragua niger nigeria niue noruega novacaledonia
    novazelandia oceaniaremota oma paisesbaixos paisesbaixoscaribenhos palau panama papuanovaguine paquistao
    paraguai peru polinesiafrancesa polonia portorico portugal quenia quirguistao quiribati reinounido
    republicacentroafricana republicadocongo republicadominicana reuniao romenia ruanda russia saaraocidental
    samoa samoaamericana sanmarino santahelena santalucia saobartolomeu saocristovaoenevis saomartinho
    saopedroemiquelao saotomeeprincipe saovicenteegranadinas sark seicheles senegal serraleoa servia
    singapura sintmaarten siria somalia srilanka sudao sudaodosul suecia suica suriname svalbardejanmayen
    tadjiquistao tailandia taiwan tanzania tchequia territoriobritanicodooceanoindico
    territoriosfrancesesdosul territoriospalestinos timorleste togo tokelau tonga trinidadetobago
    tristaodacunha tunisia turcomenistao turquia tuvalu ucrania uganda uniaoeuropeia uruguai uzbequistao
    vanuatu venezuela vietna wallisefutuna zambia zimbabue zonadoeuro`,
};

const countriesIn = memoised(({ code }: Language) => wordSet(COUNTRY_NAMES[code] ?? ''));

export function isCountry(name: string, language: Language): boolean {
  return name !== '' && countriesIn(language).has(fold(name));
}
