import { creators } from '../../../record/work.js';
import { Agreement, findCandidates, type Candidate } from '../../resolve/match-authors.js';
import type { Authors } from './authors.js';
import type { Pairing, YearCase } from './evidence/cases.js';
import { verdictOn, type Evidence, type Verdict } from './evidence/verdict.js';
import { matchFrom, maybe, repeat, seq } from './pattern.js';
import { open, role, word, workNoun } from './rules.js';

/** A longer span, as in "Smith (1972–1990)", is a life or a term unless the record has it too. */
const YEARS_IN_PRESS = 3;

/** Whose a year is taken to be, and how surely. */
export interface Attribution extends Pairing {
  evidence: Evidence;
  /** Where the authors stand: with the year, with an earlier year of its list, or farther off. */
  authorsAre: 'beside' | 'earlier' | 'apart';
  /** The name of the form that it was read as. */
  form?: string;
}

export const verdictOf = ({ evidence }: Attribution): Verdict => verdictOn(evidence);
export const holds = (attribution: Attribution): boolean => verdictOf(attribution) !== 'left alone';

/** The records that fit these authors and this year. `mayBeIssue` allows a short span for a year: "1739–40". */
export function candidatesFor(
  { passage, year }: YearCase,
  authors: Authors,
  mayBeIssue = false,
): Candidate[] {
  const { catalogue } = passage.lexicon;
  const { endYear } = year.date;
  const found = findCandidates(authors, year.date, catalogue);
  if (!endYear) return found;
  const length = endYear - Number(year.date.year);
  const isIssue =
    mayBeIssue && length > 0 && length <= YEARS_IN_PRESS && (!!year.bracket || !year.date.needsRecord);
  const either =
    found.length > 0 || !isIssue ? found : findCandidates(authors, { year: String(endYear) }, catalogue);
  return either.filter(
    ({ work }) => work.issued?.endYear === endYear || (isIssue && !!creators(work)[0]?.given),
  );
}

export const agreementOf = ({ candidates }: Pairing): number => candidates[0]?.agreement ?? 0;
export const isExact = ({ agreement }: Candidate): boolean => agreement === Agreement.exact;

const NAMES_WORK = seq(maybe(word), workNoun, maybe(role('about'), repeat(word, 1, 2)), open);

/** In "a 2016 paper (Smith 2016a)", a year with no name of its own is that of the citation after it. */
const foretells = ({ year, authorsAre, candidates }: Attribution, next: Attribution): boolean =>
  authorsAre === 'apart' &&
  year.sentence === next.year.sentence &&
  year.date.year === next.year.date.year &&
  candidates.some(({ work }) => next.candidates.some((other) => other.work === work));

/** In "the Lab's 2016 study (Smith et al. 2016)", the first year only tells of the work that the second cites. */
export function onlyAnnounces(first: Attribution, next: Attribution | undefined): boolean {
  const cited = next?.candidates[0]?.work;
  const { passage, year } = first;
  if (!cited || year.bracket) return false;
  if (foretells(first, next)) return true;
  if (matchFrom(NAMES_WORK, passage, year.at + 1)?.to !== (next.year.bracket?.open ?? -1) + 1) return false;
  const isSameYear = next.year.date.year === year.date.year;
  const own = first.candidates[0]?.work;
  if (own) return isSameYear && own !== cited && !creators(own)[0]?.given;
  return isSameYear || first.authors.names[0]?.surname.text === next.authors.names[0]?.surname.text;
}
