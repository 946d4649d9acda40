import { groupBy } from '../collections.js';
import type { Comments } from '../manuscript/edits.js';
import { textOf, type Block } from '../pandoc/ast.js';
import { collectRuns, type Run } from '../pandoc/runs.js';
import { printable, type Problem } from '../problem.js';
import type { Analysis } from './analysis.js';
import type { Finding } from './findings.js';

/** Finds the paragraph of a problem that has no words of its own: by its number, else the entry that it quotes, else the list's heading. */
function paragraphFinder({ manuscript, section }: Analysis): (problem: Problem) => Run | undefined {
  const runs = collectRuns(manuscript.ast, new Set());
  const numbered = groupBy(runs, ({ paragraph }) => paragraph);
  const runOf = (block?: Block): Run | undefined =>
    runs.find(({ inlines }) => inlines === (block?.t === 'Header' ? block.c[2] : block?.c));
  const above = section.siblings.slice(0, section.needsHeading ? 0 : section.at);
  const heading = runOf(above.findLast(({ t }) => t === 'Header' || t === 'Para'));
  return ({ file, line, message }) => {
    if (file !== manuscript.file) return undefined;
    if (line) return numbered.get(line)?.[0];
    const quoted = section.old.find((block) => message.includes(`: ${textOf(block).trim()}`));
    return runOf(quoted) ?? heading ?? numbered.get(1)?.[0];
  };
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
