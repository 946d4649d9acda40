import { entriesOf } from '../../../../language/entries.js';
import { EPITHET_ENDINGS, SPECIMEN_WORDS, TAXON_QUALIFIERS } from '../../../../language/taxonomy.js';
import { isCapitalised } from '../../../resolve/written.js';
import { isHigherTaxon, name } from '../names.js';
import { after, either, maybe, notAfter, repeat, seq, token } from '../pattern.js';
import {
  capitalised,
  close,
  comma,
  initial,
  isInCapitals,
  lowerCase,
  mark,
  open,
  plays,
  role,
  runStart,
  shaped,
  titled,
} from '../rules.js';
import { afterYear, all, any, beforeNames, not, type Pairing, type YearCase } from './cases.js';
import { isTeam } from './names-position.js';
import { hasComma, opensBracket } from './year-position.js';

// Taxonomists write a name and a number for a taxon's authority and for a specimen.

/** From here on, "(Name 1900)" after a species is more often a citation than an authority without its comma. */
const MODERN = 1900;
/** In tokens. */
const LABEL_REACH = 20;

const EPITHET = new RegExp(`^[a-z-]{2,}(?:${entriesOf(EPITHET_ENDINGS).join('|')})$`);
const QUALIFIERS = new Set(entriesOf(TAXON_QUALIFIERS));
const SPECIMEN = new Set(entriesOf(SPECIMEN_WORDS));

const qualifiers = repeat(
  token(({ text }) => QUALIFIERS.has(text)),
  0,
  2,
);
const epithet = token(
  (one) => one.kind === 'word' && one.titled && !isCapitalised(one) && !plays(one, 'functionWord'),
);
const titledWord = token(({ kind, titled }) => kind === 'word' && titled);
const genus = seq(either(capitalised, initial), maybe(open, capitalised, close));
const species = seq(genus, repeat(seq(qualifiers, epithet), 1, 2));
/** At the head of a line, as in a checklist that has lost its italics. */
const plainSpecies = seq(runStart, genus, shaped(EPITHET));
const higherTaxon = either(token(isHigherTaxon), seq(notAfter(titledWord), capitalised, after(titled)));
/** "Lee in Moss, 1850" */
const describer = maybe(name, role('in'));

export const isOld = ({ year }: YearCase): boolean => Number(year.date.year) < MODERN;
const hasRank = any<Pairing>(beforeNames(role('rank')), ({ authors }) => plays(authors.first, 'rank'));

/** "*Genus* Name, 1810" */
const followsTaxon = beforeNames(seq(either(species, higherTaxon), qualifiers, describer));
/** "*Genus species* (Name, 1788)" */
const fillsBracketOfSpecies = all<Pairing>(
  beforeNames(seq(species, qualifiers, open, describer)),
  afterYear(close),
  not(isTeam),
);
/** With an old year, neither the italics nor the brackets need be right. */
const followsOldTaxon = all<Pairing>(
  isOld,
  beforeNames(seq(either(species, plainSpecies, token(isHigherTaxon)), maybe(open), describer)),
);
/** "the genus Genus Name, 1825", where the taxon reads as a given name. */
const followsRankedTaxon = all(hasRank, ({ authors }) => authors.first !== authors.names[0]?.surname);

export const isAuthority = all<Pairing>(
  not(opensBracket),
  any(hasComma, isOld),
  any(followsTaxon, fillsBracketOfSpecies, followsOldTaxon, followsRankedTaxon),
);

/** Whether the words around a year are those of a specimen's label. */
export function isOnLabel({ passage, year }: YearCase): boolean {
  const around = passage.tokens.slice(Math.max(0, year.at - LABEL_REACH), year.at + LABEL_REACH);
  return around.some(({ key }) => SPECIMEN.has(key));
}

const collection = seq(maybe(lowerCase, maybe(mark(':'))), shaped(/^[A-Z]{1,7}\d*$/), mark(',;:!)]'));
const moreNumbers = repeat(seq(comma, shaped(/^\d+$/)), 0, 3);
const isBareNumber = all(not(hasComma), not(opensBracket));

/** "Dornwick 1214 (TLB)", which may also be a citation with a remark. */
export const mayBeSpecimen = all<YearCase>(
  isBareNumber,
  ({ year }) => !year.bracket,
  afterYear(seq(moreNumbers, open, collection)),
);

/** "H.J. Dornwick 1214 (TLB)": a collector, a number and a collection. */
const isCollectorsNumber = all<Pairing>(
  afterYear(seq(moreNumbers, either(open, comma), collection)),
  any<Pairing>(({ authors, year }) => authors.first.kind === 'initial' || year.titled, isOnLabel),
);
/** "Holotype (TLB 1990)": a collection and a number. */
const isCollectionsNumber = all<Pairing>(
  ({ authors, candidates }) => isInCapitals(authors.surname) && !authors.isList && candidates.length === 0,
  isOnLabel,
);

export const isSpecimen = all<Pairing>(isBareNumber, any(isCollectorsNumber, isCollectionsNumber));
