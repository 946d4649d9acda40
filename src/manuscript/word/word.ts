import { collectRuns, type Run } from '../../pandoc/runs.js';
import { paragraphLocator, type Locate, type Manuscript } from '../manuscript.js';
import { addComments } from './comments/comments.js';
import type { WordDocument } from './document.js';

/** Numbers the paragraphs with those of the list, which the search for citations leaves out. */
function locatorOf(runs: readonly Run[], file: string): Locate {
  const numbers = new Map(runs.map(({ inlines, paragraph }) => [inlines, paragraph]));
  const locate = paragraphLocator(file);
  return (run, start, end) =>
    locate({ ...run, paragraph: numbers.get(run.inlines) ?? run.paragraph }, start, end);
}

export function wordManuscript(document: WordDocument): Manuscript {
  const { ast, docx } = document;
  return {
    ast,
    file: docx.file,
    format: 'docx',
    locate: locatorOf(collectRuns(ast, new Set()), docx.file),
    async apply(edits) {
      for (const { comments } of edits) addComments(document, comments);
      return { bytes: await docx.save(), read: () => ast, problems: [] };
    },
  };
}
