import type { Clue } from '../../../../evidence/clue.js';
import { others } from '../authors.js';
import { name } from '../names.js';
import { either, maybe, seq } from '../pattern.js';
import {
  capitalised,
  close,
  dash,
  isInCapitals,
  joiner,
  mark,
  number,
  open,
  plays,
  role,
  word,
} from '../rules.js';
import { afterYear, all, any, beforeNames, not, type Pairing } from './cases.js';
import {
  endsItem,
  fillsRun,
  inText,
  isItem,
  isKnownPerson,
  isList,
  isOneWord,
  isPossessive,
  isSignalled,
  isTeam,
  reports,
  startsItem,
} from './names-position.js';
import { isNoun } from './nouns.js';
import { isAuthority } from './taxonomy.js';
import { NEVER } from './verdict.js';
import { hasComma, hasLetter, opensBracket } from './year-position.js';
import { namesEvent, speaksOfWork } from './year.js';

// What speaks against a citation, where names stand with a year.

const FIRST_PRINTED_YEAR = 1450;

const isInWords = ({ year }: Pairing): boolean => !/^\d/.test(year.date.year);
const isFunctionWord = ({ authors: { surname } }: Pairing): boolean =>
  plays(surname, 'functionWord', 'signal', 'attribution', 'secondHand', 'editor', 'idem') &&
  !isInCapitals(surname);
const isLabel = ({ authors: { surname } }: Pairing): boolean => plays(surname, 'label', 'locator');
const endsInInitial = ({ authors }: Pairing): boolean => authors.surname.kind === 'initial';
/** "Page (2003) argues" */
const speaksAlone = all<Pairing>(isOneWord, opensBracket, afterYear(seq(close, role('reportingVerb'))));
const isMonth = ({ authors: { surname } }: Pairing): boolean => plays(surname, 'month', 'season');
const followsDateWord = beforeNames(either(role('timeWord', 'in', 'of', 'from', 'until', 'article'), number));

/** Whether the words around show a citation, so that even "He" or "March" is its author. */
const isIntroduced = any<Pairing>(
  isList,
  opensBracket,
  startsItem,
  isSignalled,
  fillsRun,
  isAuthority,
  all(reports, not(followsDateWord)),
);

/** In "Smith's *Reading Lee* (1971)", the name before the year is a word of the title. */
function isEndOfTitle({ authors, year, candidates }: Pairing): boolean {
  const title = authors.phrase.slice(authors.phrase.findLastIndex(({ titled }) => !titled) + 1);
  const start = title.find(({ kind }) => kind !== 'mark')?.start ?? 0;
  const coversTitle = candidates.some(({ first }) => first.start <= start);
  return title.length > 1 && !year.titled && !authors.more && !coversTitle;
}

/** Italics that end before the year hold a title, unless they hold just a surname of the library. */
const isTitle = all<Pairing>(
  ({ authors, year }) => authors.surname.titled && !year.titled && !authors.isList,
  not(all(isKnownPerson, isOneWord)),
);

const pagesOfIt = seq(mark(',:'), maybe(role('locator')), number, maybe(dash, number));

/** ", p. 3, as cited in Lee" */
const throughAnother = seq(
  maybe(pagesOfIt),
  maybe(either(close, mark(',;'))),
  maybe(open),
  maybe(role('functionWord')),
  role('secondHand'),
  name,
);

/** As an item of a bracket, "He" is a surname. */
const isPronounAsName = all(isItem, ({ authors }) => plays(authors.surname, 'personalPronoun'));
const isBeforePrinting = ({ year }: Pairing): boolean => Number(year.date.year) < FIRST_PRINTED_YEAR;
/** What shows that a year after a comma goes with the names, though words follow it. */
const staysWithNames = any<Pairing>(isList, isSignalled, isAuthority, reports, afterYear(joiner));

export const BESIDE_OBJECTIONS: readonly Clue<Pairing>[] = [
  {
    name: 'a word that is seldom a name',
    example: 'The survey ended in March 2020. =>',
    weight: { known: NEVER },
    holds: all(any(isFunctionWord, isLabel, isMonth), not(isIntroduced)),
  },
  {
    name: 'a label or an initial',
    example: 'The ferries ran until the Revolution (1917). =>',
    weight: { unknown: -40 },
    holds: all(any(isLabel, endsInInitial), not(any(isList, isKnownPerson, speaksAlone))),
  },
  {
    name: 'a month',
    example: 'The survey was repeated once (October 2016). =>',
    weight: { unknown: -40 },
    holds: all(isMonth, not(isList), any(not(opensBracket), followsDateWord)),
  },
  {
    name: 'a small word',
    example: 'Each chart has two panels, Before (2016) and After (2022). =>',
    weight: { unknown: -40 },
    holds: all(isFunctionWord, not(isList), not(isPronounAsName)),
  },
  {
    // Styles list only the source that was read.
    name: 'a stranger who is quoted at second hand',
    example: 'Tolls fell (Quill 1931, as cited in Moss 2018). => moss18',
    weight: { unknown: NEVER },
    holds: all<Pairing>(afterYear(throughAnother), not(isKnownPerson)),
  },
  {
    name: 'the end of a title',
    example: "Moss's *Reading Lee* (2019) is a study of style. => moss19",
    weight: { known: NEVER },
    holds: isEndOfTitle,
  },
  {
    name: 'a noun',
    example: 'de: Nach der Sturmflut (1962) wurde der Deich erhöht. =>',
    weight: { unknown: -40 },
    holds: isNoun,
  },
  {
    name: 'a title',
    example: 'Few people now read *Driftwood* (1931). =>',
    weight: { unknown: -40 },
    holds: isTitle,
  },
  {
    name: 'where a team works',
    example: 'Quill et al. at the Kerb Forum (2021) counted the ferries. => ?Quill 2021',
    weight: { known: NEVER },
    holds: all<Pairing>(
      beforeNames(seq(others, role('affiliation'), maybe(role('article')))),
      not(isList),
      not(isKnownPerson),
    ),
  },
  {
    name: 'a name that goes on after the year',
    example: 'The data were shared by a consortium (TIDE 2019 Collaborators). =>',
    weight: { unknown: -40 },
    holds: all<Pairing>(afterYear(capitalised), not(isTeam)),
  },
  {
    name: 'brackets that go on after the year',
    example: 'Costs are given in Euros (2020 values). =>',
    weight: { unknown: -10 },
    holds: all<Pairing>(opensBracket, not(endsItem)),
  },
  {
    name: 'a number too low for a year of printing',
    example: 'Aristotle (1094b) calls politics the master art. =>',
    weight: { unknown: NEVER },
    holds: all<Pairing>(isBeforePrinting, any(not(opensBracket), hasLetter)),
  },
  {
    name: 'words for a year, in running text',
    example: 'The editors found Moss forthcoming about his sources. =>',
    weight: NEVER,
    holds: all(inText, isInWords, not(all<Pairing>(isPossessive, speaksOfWork))),
  },
  {
    name: 'a year that starts a clause',
    example: 'For Moss, 2018 prices are the better baseline. =>',
    weight: { known: NEVER },
    holds: all<Pairing>(inText, hasComma, afterYear(word), not(staysWithNames)),
  },
  {
    name: 'a possessive before an event',
    example: "Moss's 2018 election surprised the town. =>",
    weight: { known: NEVER },
    holds: all<Pairing>(isPossessive, inText, namesEvent),
  },
  // "Smith's 2020 book" is a work, but "Smith's 2020 tour" need not be.
  {
    name: 'a possessive before a thing that may be no work',
    example: "Moss's 2018 map shows three ferries. => moss18, ~",
    casts: 'doubt',
    holds: all<Pairing>(isPossessive, inText, afterYear(word), not(speaksOfWork)),
  },
  {
    name: 'a possessive, and a year without brackets of its own',
    example: "Sales fell after Moss's 2016 tour. =>",
    weight: { unknown: -20 },
    holds: all<Pairing>(isPossessive, not(opensBracket), not(isTeam)),
  },
];
