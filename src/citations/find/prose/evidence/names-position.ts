import { isBody } from '../authors.js';
import { either, maybe, notAfter, repeat, seq } from '../pattern.js';
import {
  comma,
  itemEnd,
  itemStart,
  mark,
  number,
  possessive,
  role,
  runEnd,
  runStart,
  year as aYear,
} from '../rules.js';
import { afterYear, all, beforeNames, not, type Pairing } from './cases.js';
import { opensBracket } from './year-position.js';

// How names stand with their year, and in their sentence.

export const isList = ({ authors }: Pairing): boolean => authors.isList;
/** "et al.", "and colleagues" */
export const isTeam = ({ authors }: Pairing): boolean => !!authors.more;
export const isByBody = ({ authors }: Pairing): boolean => isBody(authors);
export const isOneWord = ({ authors }: Pairing): boolean => authors.first === authors.surname;
export const isPossessive = ({ authors }: Pairing): boolean => authors.possessive;
const inBrackets = ({ year }: Pairing): boolean => !!year.bracket;
export const isItem = all(inBrackets, not<Pairing>(opensBracket));
export const inText = not(inBrackets);
export const endsItem = afterYear(itemEnd);
/** "2011 and", "p. 33, as well as" */
const afterCitation = seq(
  either(aYear, number, role('locator')),
  maybe(mark(',.')),
  repeat(seq(role('joiner', 'functionWord'), notAfter(role('in', 'timeWord'))), 1, 3),
);
export const startsItem = all(inBrackets, beforeNames(either(itemStart, comma, afterCitation)));
export const isSignalled = beforeNames(seq(role('signal', 'attribution', 'secondHand'), maybe(mark(',:'))));
export const reports = afterYear(either(role('reportingVerb'), possessive));
export const fillsRun = all<Pairing>(beforeNames(runStart), afterYear(runEnd));
export const isKnownPerson = ({ passage, authors: { surname } }: Pairing): boolean =>
  passage.lexicon.catalogue.knowsPerson(surname.text);
