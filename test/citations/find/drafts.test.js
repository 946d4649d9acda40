import { bib } from '../../helpers.js';
import { testSentences } from './sentences.js';

// What drafts have, and published papers seldom do.

const LIBRARY = bib(`
  b11 | Brandek, Ilse | 2011 | Salzwege
  mt15 | Morvel, A. and Tessin, B. and Abrul, C. and Quintaz, D. | 2015
  mv15 | Morvel, A. and Vareldo, E. and Abrul, C. and Quintaz, D. | 2015
  t15 | Tessin, B. | 2015
  hoog | Orval-'t-Hoog, T. and Tessin, M. | 2007
  tw1 | {Tidewell} | 2018a | Slow Ferries
  tw2 | {Tidewell} | 2018b | Fleet Facts
  o3 | Oduya, P. and Brandt, K. and Welk, B. | 2013 | Clean Ferries
  o5 | Oduya, P. and Sato, B. and Abara, J. and Moreau, X. and Welk, B. | 2013 | Shared Harbours
  v3 | Varga, I. and Abara, J. and Welk, B. | 2011
  docs | {Docs.tidekit.com} | 2019
  geo | {www.geo-tolbach.de} | 2020
  k73 | Kellorn, Udo | | Möwen | date = {1973/1985}
  k19 | Kellorn, Udo | 2019 | Dünen | origdate = {1904}
  k11 | Kellorn, Udo | 2011 | Dünen und Deiche | origdate = {1904}
  kfc | Kellorn, Udo | angenommen
  kba | {Küstenbundesamt} | 2022
  cle | {Conseil littoral de l’estuaire} | 2014
  amt | {Statistisches Landesamt} | 2021
  inst | {Institut national de l'information rurale} | 2020
  corte | {Corte dei conti regionale, Sezione di controllo} | 2021
  kit | {tidekit developers} | 2023
  deha | {Department for Energy and Housing (DEH)} | 2023a | Fuel
  dehb | {DEH} | 2023b | Homes
  ov | {o. V.} | 2022
  anon | {Anon.} | 1999
  veld | Kroeze, F. and van 't Veld, A. | 2008
  ag | {Arbeitsgemeinschaft Salzwege in Tolbach und Umland} | 2013`);

testSentences(
  {
    'en: names': `
      It is known (Morvel, Tessin, *et al.*, 2015; Morvel, Vareldo, *et al*. 2015). => mt15, mv15
      It is known (Orval-'t-Hoog & Tessin, 2007). => hoog
      It is known (Kroeze & van 't Veld, 2008). => veld`,
    'de: a citation with no record': `
      Das ist bekannt (Brandek 2011, S. 33 und Ostrel 2018). => b11, ?Ostrel 2018
      Das ist bekannt (Brandek 2011: 33f. sowie Ostrel 2018). => b11, ?Ostrel 2018
      Das ist bekannt (Brandek 2011 oder auch Ostrel 2018). => b11, ?Ostrel 2018
      Das ist bekannt (ähnlich Ostrel 2018; vergleiche Quintaz 2017). => ?Ostrel 2018, ?Quintaz 2017
      Das ist bekannt (Brandek 2011 in Tolbach 2018). => b11`,
    'de: a noun': `
      Das Korpus reicht bis zur Gegenwart (2018), bis zum Ende des Erhebungszeitraums (2017). =>
      Es gilt für die letzte Welle (2018) und viele andere (Befragung 2017). =>
      Die Karte ist alt. Siehe Karte (2018). =>
      Seit Brandeks Studie gilt es als Ort der Begegnung zwischen Mensch und Tier (2011: 38). => b11
      Ein Modell, das Ostrel (2018) vorschlug, und eines, in dem Hartung (2017) irrt. => ?Ostrel 2018, ?Hartung 2017
      So sieht es der Wissenschaftsrat (2018) und die OECD (2017). => ?Wissenschaftsrat 2018, ?OECD 2017
      Hier liegt der Unterschied zwischen Brandek (2012) und uns. => ?Brandek 2012`,
    'fr: an elided word in a body': `
      On le sait (Conseil littoral de l’estuaire [CLE], 2014), selon le CLE (2014). => cle, cle`,
    'de: a body': `
      Das ist bekannt (Arbeitsgemeinschaft Salzwege Tolbach-Umland 2013). => ag
      Nach Angaben des Statistischen Landesamtes (2021) ist das so. => amt
      Das ist bekannt (KBA 2022; KAB 2022). => kba, ?KAB 2022
      Das stand in der Zeitung (vgl. o. V. 2022, S. 3). => ov
      Das ist bekannt (Arbeitsgemeinschaft Möwen Tolbach 2013). => ?Arbeitsgemeinschaft Möwen Tolbach 2013`,
    'en: a year before its own citation': `
      After a 2018 paper (Tidewell, 2018a), Tidewell meters its ferries. => tw1
      It was shown at the Coast Days 2015 (Morvel, Tessin, Abrul et al. 2015). => mt15`,
    'en: "et al." beside a team in full': `
      Fuel use varies (Oduya, Brandt and Welk, 2013). A model exists (Oduya et al., 2013). => o3, o5
      It varies (Oduya, Brandt and Welk, 2013; Varga et al., 2011), see Oduya et al. (2013). => o3, v3, o3|o5
      A model exists (Oduya et al., 2013). => o3|o5`,
    'en: a domain': `
      Meshes break (Docs.tidekit.com, 2019), as geo-tolbach.de (2020) shows. => docs, geo
      Meshes break (docs.meshkit.org, 2019). => ?docs.meshkit.org 2019`,
    'de: years': `
      Das ist bekannt (Kellorn 1973–85; Kellorn 1985). => k73, k73
      Das ist bekannt (Kellorn [1904] (2011): 35; Kellorn [1904] 2019). => k11, k19
      Das steht bei Kellorn [1904] (2011) und bei Ostrel [1785] (1998). => k11, ?Ostrel 1998
      Das ist bekannt (vgl. Kellorn angenommen; Kellorn accepted). => kfc, kfc
      Das zeigt Kellorn (Hrsg., 2011; Id. 2019). => k11, k19`,
    'fr: a body that ends in lower case': `
      On le sait (Institut national de l'information rurale, 2020). => inst
      Selon l'Institut national de l'information rurale (2020), c'est le cas. => inst
      On le sait (Corte dei conti regionale, 2021 ; tidekit developers, 2023). => corte, kit
      C'est le cas de la vie rurale (2020). =>`,
    'en: a body under two names': `
      Homes are cold (DEH 2023a, 2023b). => deha, dehb`,
    'en: no author': `
      It was in the papers (Anon. 1999; Anon., 1999). => anon, anon`,
    'de: a conversation': `
      Sie werden selten gekauft (Interview Ostrel 2020; Telefonat mit Ostrel 2021). =>
      Sie werden selten gekauft (Ostrel 2020, persönliches Gespräch). =>
      Sie werden selten gekauft (Interview Brandek 2011). => b11`,
    'en: a conversation': `
      Few are bought (interview with Dr. Ostrel, 2020; e-mail from Ostrel, 2021). =>
      They were asked in an interview (Ostrel 2020). => ?Ostrel 2020`,
    'fr: a citation with no record': `
      Brandek, 2013, en donne les limites. => ?Brandek 2013
      Ostrel, 2013, illustre les limites. => ?Ostrel 2013
      Il a vécu en Brandek, 2013, comme tant d'autres. =>
      Le colloque de Tolbach, 2013, fut le dernier. =>`,
  },
  LIBRARY,
  (name) => name.slice(0, 2),
);
