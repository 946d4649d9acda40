import type { Clue } from '../../../../evidence/clue.js';
import { opensSentence } from '../names.js';
import { maybe, seq } from '../pattern.js';
import { comma, lowerCase, mark, number, pages, role, runEnd, word } from '../rules.js';
import { BESIDE_OBJECTIONS } from './beside-objections.js';
import { afterYear, all, any, beforeNames, not, type Pairing } from './cases.js';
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
    example: 'The partnership of Quill and Varga (1902–1914) built six piers. =>',
    weight: { unknown: NEVER },
    holds: ({ year }) => !!year.date.needsRecord,
  },
  {
    name: 'two years, as of a season',
    example: 'The club then spent one season at Tolby (1975/76). =>',
    weight: { unknown: -10 },
    holds: ({ year }) => !!year.date.endYear,
  },
  {
    name: 'a year far ahead',
    example: 'The last milestone is Net Zero (2050). =>',
    weight: { unknown: -40 },
    holds: ({ year }) => Number(year.date.year) > LAST_LIKELY_YEAR,
  },
];

export const BESIDE_CLUES: readonly Clue<Pairing>[] = [
  ...NO_WORK_CLUES,
  ...THING_CLUES,
  ...YEAR_CLUES,

  {
    name: '"et al."',
    example: 'The method comes from Quill et al. 2016 and is now standard. => ?Quill 2016',
    weight: { unknown: 30 },
    holds: isTeam,
  },
  {
    name: 'several names',
    example: 'The method is standard (as in Quill and Varga 2016). => ?Quill 2016',
    weight: { unknown: 10 },
    holds: ({ authors }) => authors.names.length > 1,
  },
  {
    name: 'a surname of the library',
    example: 'The method is standard (as in Moss 2016). => ?Moss 2016',
    weight: { unknown: 10 },
    holds: isKnownPerson,
  },
  {
    name: 'an item of a bracket',
    example: 'Tolls fell sharply (Quill 2016). => ?Quill 2016',
    weight: { unknown: 10 },
    holds: all(isItem, makesItem),
  },
  {
    name: 'a page after the year, in a bracket',
    example: 'Tolls fell sharply (rather differently Quill 2016: 9). => ?Quill 2016',
    weight: { unknown: 10 },
    holds: all<Pairing>(isItem, afterYear(pages)),
  },
  {
    name: 'a word such as "see" before the names',
    example: 'For the tolls, see Quill 2016. => ?Quill 2016',
    weight: { unknown: 20 },
    holds: all<Pairing>(isSignalled, not(opensBracket)),
  },
  {
    name: 'a reporting verb',
    example: 'Quill 2016 argues that tolls fell. => ?Quill 2016',
    weight: { unknown: 20 },
    holds: all<Pairing>(inText, reports, not(hasComma)),
  },
  {
    name: 'a year between commas',
    example: 'Quill and Varga, 2016, counted the ferries. => ?Quill 2016',
    weight: { unknown: 10 },
    holds: all<Pairing>(inText, hasComma, afterYear(seq(comma, lowerCase)), not(beforeNames(role('in')))),
  },
  {
    name: 'a reporting verb after the commas',
    example: 'Quill, 2016, argues that tolls fell. => ?Quill 2016',
    weight: { unknown: 10 },
    holds: all<Pairing>(inText, hasComma, afterYear(seq(comma, maybe(word), role('reportingVerb')))),
  },
  {
    name: 'an author in mid-sentence, or with a year letter',
    example: 'The figures in Moss 2016 are lower. => ?Moss 2016',
    weight: { unknown: 10 },
    holds: all<Pairing>(inText, isKnownPerson, not(hasComma), any<Pairing>(hasLetter, inMidSentence)),
  },
  {
    name: 'the end of a line',
    example: 'Adapted from Quill and Varga 2016 => ?Quill 2016',
    weight: { unknown: 10 },
    holds: all<Pairing>(inText, afterYear(runEnd), any(isList, fillsRun)),
  },
  {
    name: 'a page after a colon',
    example: 'The phrase comes from Quill 2016: 45. => ?Quill 2016',
    weight: { unknown: 20 },
    holds: all<Pairing>(inText, afterYear(seq(mark(':'), number)), not(hasComma)),
  },
  {
    name: 'an old year after a comma, as of a taxon',
    example: 'The grey periwinkle, L. grisea Quill and Varga, 1822, lives on kelp. =>',
    weight: { unknown: -20 },
    holds: all<Pairing>(inText, hasComma, isOld),
  },
  {
    name: 'a cell of its own',
    example: '| Study | Ferries |\n|---|---|\n| Quill 2016 | 12 | => ?Quill 2016',
    weight: { unknown: 10 },
    holds: all<Pairing>(({ passage }) => !!passage.run.row, fillsRun),
  },
  ...BESIDE_OBJECTIONS,
];
