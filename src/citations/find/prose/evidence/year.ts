import type { Clue } from '../../../../evidence/clue.js';
import { either, maybe, notAfter, repeat, seq, token } from '../pattern.js';
import {
  anyMark,
  capitalised,
  comma,
  dash,
  joiner,
  mark,
  monthAndDay,
  number,
  open,
  plays,
  role,
  runEnd,
  stop,
  titled,
  word,
  workNoun,
  year as aYear,
  yearOpening,
} from '../rules.js';
import { afterYear, all, any, beforeYear, not, type Test, type YearCase } from './cases.js';
import { isOnLabel } from './taxonomy.js';
import { NEVER } from './verdict.js';
import { isBracketed } from './year-position.js';

// What the words around a year say of it, whoever is named near: that it dates a work, or something else.

const modifier = token((one) => one.kind === 'word' && !plays(one, 'functionWord'));
const modifiers = repeat(modifier, 0, 2);

/** "their 1998 paper", "published in May 1998", "Smith's 1998 *Title*", "see his 1998" */
export const speaksOfWork = any<YearCase>(
  afterYear(seq(modifiers, workNoun)),
  beforeYear(
    seq(
      either(workNoun, role('reportingVerb', 'publishingVerb')),
      maybe(word),
      role('in', 'of'),
      maybe(monthAndDay),
    ),
  ),
  all(beforeYear(role('possessivePronoun')), afterYear(either(anyMark, runEnd))),
  all(({ year }) => !year.titled, afterYear(titled)),
);

/** "the 2008 crisis", "1990 words" */
export const namesEvent = all(afterYear(seq(modifiers, role('eventNoun', 'measure'))), not(speaksOfWork));

const verbless = repeat(
  token((one) => !plays(one, 'eventVerb', 'reportingVerb') && !/^[;.]$/.test(one.text)),
  0,
  7,
);
const clauseStart = notAfter(token(({ kind }) => kind !== 'mark'));

/** The nearest verb before "in 1950", or after "In 1950,", tells of a life or of history. */
const tellsOfEvent = any<YearCase>(
  beforeYear(seq(role('eventVerb'), verbless, notAfter(comma), role('in'))),
  all(beforeYear(seq(clauseStart, role('in'))), afterYear(seq(verbless, role('eventVerb')))),
);

const isInRange = any<YearCase>(
  beforeYear(seq(either(aYear, number), either(joiner, role('until')))),
  all(beforeYear(role('from')), afterYear(role('until'))),
);

/** "(Smith 2013, unpublished data)" may be one source or two. */
export const precedesCommunication = afterYear(
  seq(maybe(either(mark(',:'), dash, open)), role('communication')),
);

const nameWord = token(({ kind }) => kind === 'word' || kind === 'initial');
const addressee = maybe(role('objectMarker'), repeat(nameWord, 1, 5));
const leadToYear = seq(
  maybe(either(mark(',:'), open, role('of', 'in'))),
  maybe(either(monthAndDay, role('season'))),
);

/** "pers. comm., May 2013", "pers. comm. to S. Lee, 2013", "2013, pers. comm." */
export const isCommunication = any(
  beforeYear(seq(role('communication'), addressee, leadToYear)),
  precedesCommunication,
);

const never = (name: string, example: string, holds: Test<YearCase>): Clue<YearCase> => ({
  name,
  example,
  weight: NEVER,
  holds,
});
const unlessOfWork = (holds: Test<YearCase>): Test<YearCase> => all(holds, not(speaksOfWork));

/** Each of these makes a year plainly a date or an amount, unless authors stand with it. */
export const DATE_CLUES: readonly Clue<YearCase>[] = [
  never(
    'a span, or a word such as "submitted"',
    'Moss chaired the board for two terms (2018–2024). =>',
    ({ year }) => !!year.date.endYear || !!year.date.needsRecord,
  ),
  never(
    'words for a year, outside brackets',
    'Quill et al. report that no funds were forthcoming. =>',
    all(({ year }) => !/\d/.test(year.text), not(isBracketed)),
  ),
  never(
    'part of a title',
    'Moss reviewed *Tolby in 2018* for the local paper. =>',
    all(({ year }) => year.titled, not(isBracketed)),
  ),
  never(
    'a calendar word',
    'Moss has lived in Tolby since 2018. =>',
    beforeYear(seq(role('timeWord'), maybe(stop))),
  ),
  never('an event', 'Moss moved to Tolby in 2018. =>', any(tellsOfEvent, namesEvent)),
  never(
    'a month or a season',
    'Moss counted the ferries in May 2018. =>',
    unlessOfWork(beforeYear(either(monthAndDay, seq(role('season'), maybe(role('of')))))),
  ),
  never(
    'a label',
    'Moss draws on the census of 2018. =>',
    unlessOfWork(beforeYear(either(role('label'), seq(role('label', 'eventNoun'), role('of'))))),
  ),
  never('a range', 'Moss counted the ferries from 2018 to 2022. =>', unlessOfWork(isInRange)),
  never(
    "a specimen's label",
    'Holotype ♀, Tolby, on kelp, 2018, leg. Moss. =>',
    unlessOfWork(all(isOnLabel, not(isBracketed))),
  ),
  never('a personal communication', 'Moss doubts the figure (pers. comm., 2018). =>', isCommunication),
  // The year of "Doe v. Roe (1973)" is the court's, whoever discusses it.
  never(
    'a lawsuit',
    'Moss discusses *Quill v. Varga* (2018) at length. =>',
    beforeYear(seq(role('versus'), repeat(word, 0, 6), capitalised, maybe(yearOpening))),
  ),
];

/** "in 2010", "of 2024": most likely a point in time, unless the sentence gives it to an author. */
export const followsPreposition = unlessOfWork(beforeYear(role('in', 'of', 'from', 'until', 'about')));
