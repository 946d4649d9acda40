import { unique } from '../../collections.js';
import { creators, type Work } from '../../record/work.js';
import { citedYearOf, type Catalogue } from './catalogue.js';
import { Agreement, compareAuthors, namedBy, shortcoming, type Candidate } from './match-authors.js';
import type { ResolvedCitation } from './resolution.js';
import type { CitedYear, WrittenAuthors } from './written.js';

// Why each record that some names could mean was chosen, or was not.

export interface Considered {
  work: Work;
  isChosen: boolean;
  why: string;
}

/** Names and a year, the records that fit them best, and the citation that they became, if any. */
interface Choice {
  authors: WrittenAuthors;
  date: CitedYear;
  candidates: readonly Candidate[];
  citation?: ResolvedCitation;
}

const FITS = {
  [Agreement.exact]: 'its authors and year fit',
  [Agreement.misspelt]: "its year fits, and its authors do but for a co-author's spelling",
  [Agreement.partial]: 'its year and first author fit, and its co-authors in part',
  [Agreement.firstOnly]: 'its year and first author fit, though its co-authors do not',
};

/** Why a record that fits as well as any is not the one. */
function lostTie(work: Work, { date, citation }: Choice, catalogue: Catalogue): string {
  if (!citation) return 'it fits, but the words are taken for no citation';
  if (citation.works.some((one) => catalogue.recordsOf(one).includes(work)))
    return 'it is the same work as the chosen record';
  const own = work['year-suffix'];
  if (date.letter ?? own)
    return own
      ? `its year letter is "${own}"`
      : `the letter "${date.letter ?? ''}" is not found to be its own`;
  const areOtherTeams = citation.works.every((one) => creators(one).length > creators(work).length);
  return citation.isCutShort && areOtherTeams
    ? "the text names its authors in full elsewhere, or the chosen record's title here"
    : "the sentence names the chosen record's title";
}

function lostBy(work: Work, choice: Choice, catalogue: Catalogue): string {
  const { authors, date, candidates } = choice;
  if (candidates.some((one) => one.work === work)) return lostTie(work, choice, catalogue);
  const own = compareAuthors(authors, work);
  if (!own) return 'its authors do not fit the names';
  if (citedYearOf(work) !== date.year) return 'its year is another';
  return (
    (candidates[0] && shortcoming(own, candidates[0])) ??
    'its given names, its letter or its other year differ'
  );
}

/** The chosen records, and then those that came near, the nearest first. */
export function recordsConsidered(choice: Choice, catalogue: Catalogue): Considered[] {
  const { authors, date, candidates, citation } = choice;
  const { works = [], suggestions = [] } = citation ?? {};
  const near = [
    ...candidates.map(({ work }) => work),
    ...namedBy(authors, catalogue, date.year),
    ...suggestions,
  ];
  return unique([...works, ...near, ...namedBy(authors, catalogue)]).map((work) => {
    const isChosen = works.includes(work);
    const { agreement = Agreement.exact } = candidates.find((one) => one.work === work) ?? {};
    return { work, isChosen, why: isChosen ? FITS[agreement] : lostBy(work, choice, catalogue) };
  });
}
