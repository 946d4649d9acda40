import { asError, warning, type Problem } from '../problem.js';
import type { Analysis } from './analysis.js';
import { isUnsettled } from './report.js';

/** A problem as `check` grades it, with the words that it is about, if the text has them. */
export interface Finding {
  problem: Problem;
  subject: ReturnType<Analysis['subjects']['get']>;
}

/** What only `check` reports. */
function furtherProblems(analysis: Analysis, withUncited: boolean): Problem[] {
  const { file } = analysis.manuscript;
  const uncited = withUncited
    ? analysis.library.works.filter((work) => !analysis.selection.entryOf.has(work))
    : [];
  const message = `the ${analysis.old.section.title} section is out of date; run gen-bib on the review to renew it`;
  return [
    ...(analysis.outdated ? [warning('outdated-references', message, { file })] : []),
    ...uncited.map(({ id, source }) =>
      warning('uncited-record', `"${id}" is not cited; cite it, or leave it be`, source),
    ),
  ];
}

/** All that `check` has to say of a review. */
export function findingsOf(analysis: Analysis, withUncited: boolean): Finding[] {
  const { report, subjects } = analysis;
  return [...report.problems, ...furtherProblems(analysis, withUncited)].map((problem) => ({
    problem: isUnsettled(problem) ? asError(problem) : problem,
    subject: subjects.get(problem),
  }));
}
