import { groupBy } from '../collections.js';
import type { Comments } from '../manuscript/edits.js';
import { inlinesIn } from '../pandoc/ast.js';
import { collectRuns, type Run } from '../pandoc/runs.js';
import { printable, type Problem } from '../problem.js';
import type { Analysis } from './analysis.js';
import type { Finding } from './findings.js';

/** Finds the paragraph of a problem that has no words of its own: by its number, else the list's heading. */
function paragraphFinder({ manuscript, old }: Analysis): (problem: Problem) => Run | undefined {
  const runs = collectRuns(manuscript.ast);
  const numbered = groupBy(runs, ({ paragraph }) => paragraph);
  const heading = runs.find(({ inlines }) => inlines === inlinesIn(old.section.heading));
  return ({ file, line }) =>
    file !== manuscript.file ? undefined : line ? numbered.get(line)?.[0] : (heading ?? numbered.get(1)?.[0]);
}

/** A comment on each problem that lies in the manuscript. */
export function commentsOn(analysis: Analysis, findings: readonly Finding[]): Comments {
  const paragraphOf = paragraphFinder(analysis);
  const comments = findings.flatMap(({ problem, subject }) => {
    const run = subject?.run ?? paragraphOf(problem);
    if (!run) return [];
    const span = { inlines: run.inlines, start: subject?.start ?? 0, end: subject?.end ?? run.text.length };
    return [{ span, text: printable(`${problem.severity}: ${problem.message} [${problem.code}]`) }];
  });
  return { kind: 'comments', comments };
}
