import type { Analysis } from '../pipeline/analyse.js';
import { isUnsettled } from './report.js';
import { asError, warning, type Problem } from '../problem.js';
import type { Review } from '../host/review.js';

/** A problem as `check` grades it, with the words that it is about, if the text has them. */
export interface Finding {
  problem: Problem;
  subject: ReturnType<Analysis['subjects']['get']>;
}

/** Makes a copy of the review that shows the findings where they stand. */
export type MarkCopy = (review: Review, findings: readonly Finding[]) => string | Promise<Uint8Array>;

/** What only `check` reports. */
function furtherProblems({ analysis, inputs, file }: Review, withUncited: boolean): Problem[] {
  const uncited = withUncited
    ? inputs.library.works.filter((work) => !analysis.selection.entryOf.has(work))
    : [];
  const message = `the ${analysis.title} section is out of date; run gen-bib on the review to renew it`;
  return [
    ...(analysis.outdated ? [warning('outdated-references', message, { file })] : []),
    ...uncited.map(({ id, source }) =>
      warning('uncited-record', `"${id}" is not cited; cite it, or leave it be`, source),
    ),
  ];
}

/** All that `check` has to say of a review. */
export function findingsOf(review: Review, withUncited: boolean): Finding[] {
  const { report, subjects } = review.analysis;
  return [...report.problems, ...furtherProblems(review, withUncited)].map((problem) => ({
    problem: isUnsettled(problem) ? asError(problem) : problem,
    subject: subjects.get(problem),
  }));
}
