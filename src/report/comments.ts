import { groupBy } from '../collections.js';
import type { Review } from '../host/review.js';
import { addComments, type Comment } from '../manuscript/word/comments/comments.js';
import { paragraphOf, type WordDocument } from '../manuscript/word/document.js';
import { textOf, type Inline } from '../pandoc/ast.js';
import { collectRuns } from '../pandoc/runs.js';
import { printable, usageError } from '../problem.js';
import type { Finding, MarkCopy } from './findings.js';

/** Finds the paragraph of a problem that has no words of its own: by its number, else the entry that it quotes, else the list's heading. */
function paragraphFinder(
  { file, analysis: { section } }: Review,
  word: WordDocument,
): (finding: Finding) => Inline[] | undefined {
  const numbered = groupBy(collectRuns(word.ast, new Set()), ({ paragraph }) => paragraph);
  const above = section.siblings.slice(0, section.needsHeading ? 0 : section.at);
  const heading = above.map((block) => paragraphOf(word, block)).findLast(Boolean);
  return ({ problem }) => {
    if (problem.file !== file) return undefined;
    if (problem.line) return numbered.get(problem.line)?.[0]?.inlines;
    const quoted = section.old.find((block) => problem.message.includes(`: ${textOf(block).trim()}`));
    return (paragraphOf(word, quoted) ?? heading ?? numbered.get(1)?.[0])?.inlines;
  };
}

/** The review with a Word comment on each problem that lies in it. */
export const markCopy: MarkCopy = (review, findings) => {
  const word = review.word?.document;
  if (word?.ast !== review.document)
    throw usageError(
      "only a DOCX can be marked with comments, and without pandoc's arguments; name an .html file",
    );
  const paragraphOfProblem = paragraphFinder(review, word);
  const comments = findings.flatMap((finding): Comment[] => {
    const { problem, subject } = finding;
    const inlines = subject?.run.inlines ?? paragraphOfProblem(finding);
    const text = printable(`${problem.severity}: ${problem.message} [${problem.code}]`);
    return inlines ? [{ text, inlines, start: subject?.start, end: subject?.end }] : [];
  });
  addComments(word, comments);
  return word.docx.save();
};
