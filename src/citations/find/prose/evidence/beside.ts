import type { Clue } from '../../../../evidence/clue.js';
import { opensSentence } from '../names.js';
import { maybe, seq } from '../pattern.js';
import { comma, lowerCase, mark, number, role, runEnd, word } from '../rules.js';
import { BESIDE_OBJECTIONS } from './beside-objections.js';
import { afterYear, all, any, not, type Pairing } from './cases.js';
import { NO_WORK_CLUES, THING_CLUES } from './lookalikes.js';
import {
  endsItem,
  fillsRun,
  inText,
  isByBody,
  isItem,
  isKnownPerson,
  isList,
  isOneWord,
  isSignalled,
  isTeam,
  reports,
  startsItem,
} from './names-position.js';
import { isOld } from './taxonomy.js';
import { NEVER } from './verdict.js';
import { hasComma, hasLetter, opensBracket } from './year-position.js';

// Whether names that stand with a year cite a work. With a record they do, unless a clue says otherwise.
// Without one, the form's own weight and these clues must make it sure.

const LAST_LIKELY_YEAR = 2039;

/** A word may open an item that goes on, and a body may close one that other words open. */
const makesItem = any(all(startsItem, endsItem), all(startsItem, isOneWord), all(endsItem, isByBody));
const inMidSentence = ({ passage, authors }: Pairing): boolean => !opensSentence(passage, authors.first);

export const YEAR_CLUES: readonly Clue<Pairing>[] = [
  {
    name: 'a year that only a record makes a citation',
    weight: { unknown: NEVER },
    holds: ({ year }) => !!year.date.needsRecord,
  },
  { name: 'two years, as of a season', weight: { unknown: -10 }, holds: ({ year }) => !!year.date.endYear },
  {
    name: 'a year far ahead',
    weight: { unknown: -40 },
    holds: ({ year }) => Number(year.date.year) > LAST_LIKELY_YEAR,
  },
];

export const BESIDE_CLUES: readonly Clue<Pairing>[] = [
  ...NO_WORK_CLUES,
  ...THING_CLUES,
  ...YEAR_CLUES,

  { name: '"et al."', weight: { unknown: 30 }, holds: isTeam },
  { name: 'several names', weight: { unknown: 10 }, holds: ({ authors }) => authors.names.length > 1 },
  { name: 'a surname of the library', weight: { unknown: 10 }, holds: isKnownPerson },
  {
    name: 'an item of a bracket',
    weight: { unknown: 10 },
    holds: all(isItem, makesItem),
  },
  {
    name: 'a word such as "see" before the names',
    weight: { unknown: 20 },
    holds: all<Pairing>(isSignalled, not(opensBracket)),
  },
  { name: 'a reporting verb', weight: { unknown: 20 }, holds: all<Pairing>(inText, reports, not(hasComma)) },
  {
    name: 'a year between commas',
    weight: { unknown: 10 },
    holds: all<Pairing>(inText, hasComma, afterYear(seq(comma, lowerCase))),
  },
  {
    name: 'a reporting verb after the commas',
    weight: { unknown: 10 },
    holds: all<Pairing>(inText, hasComma, afterYear(seq(comma, maybe(word), role('reportingVerb')))),
  },
  {
    name: 'an author in mid-sentence, or with a year letter',
    weight: { unknown: 10 },
    holds: all<Pairing>(inText, isKnownPerson, not(hasComma), any<Pairing>(hasLetter, inMidSentence)),
  },
  {
    name: 'the end of a line',
    weight: { unknown: 10 },
    holds: all<Pairing>(inText, afterYear(runEnd), any(isList, fillsRun)),
  },
  {
    name: 'a page after a colon',
    weight: { unknown: 20 },
    holds: all<Pairing>(inText, afterYear(seq(mark(':'), number)), not(hasComma)),
  },
  {
    name: 'an old year after a comma, as of a taxon',
    weight: { unknown: -20 },
    holds: all<Pairing>(inText, hasComma, isOld),
  },
  {
    name: 'a cell of its own',
    weight: { unknown: 10 },
    holds: all<Pairing>(({ passage }) => !!passage.run.row, fillsRun),
  },
  ...BESIDE_OBJECTIONS,
];
