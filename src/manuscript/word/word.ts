import { lazy } from '../../collections.js';
import { warning, type Problem } from '../../problem.js';
import { Changes } from '../changes.js';
import { paragraphLines, paragraphLocator, type Manuscript } from '../manuscript.js';
import { changesNothing } from '../stretch.js';
import { addComments } from './comments/comments.js';
import type { WordDocument } from './document.js';
import { layoutOf } from './read/layout.js';
import type { Manager } from './read/managers.js';
import { readWord } from './read/read.js';
import { WordEditor } from './write/edit.js';

function replacedLiveList({ name, listCommand }: Manager, file: string): Problem {
  const remedy = listCommand ? `choose "${listCommand}" in ${name}` : 'have the manager insert it again';
  const message = `${name}'s live list is replaced by plain text, and its citations stay live; to get the list back, delete the new one and ${remedy}`;
  return warning('replaced-live-list', message, { file });
}

export function wordManuscript(document: WordDocument): Manuscript {
  const { ast, docx } = document;
  const { file } = docx;
  const apply: Manuscript['apply'] = async (edits, { track = false } = {}) => {
    for (const edit of edits) if (edit.kind === 'comments') addComments(document, edit.comments);
    const changes = new Changes(edits, changesNothing);
    const manager = changes.areNone ? undefined : new WordEditor(document, changes, track).edit();
    const bytes = await docx.save();
    const read = lazy(() => (changes.areNone ? ast : readWord(bytes, file, docx.compression).ast));
    return {
      bytes,
      read,
      texts: () => [paragraphLines(ast), paragraphLines(read())],
      problems: manager ? [replacedLiveList(manager, file)] : [],
    };
  };
  return { ast, file, format: 'docx', locate: paragraphLocator(file), layout: layoutOf(document), apply };
}
