import { decodeText, encodeText, normaliseLines, sameBytes, type DecodedText } from '../../encoding.js';
import { textOf, type PandocDocument } from '../../pandoc/ast.js';
import { collectRuns } from '../../pandoc/runs.js';
import { GenBibError } from '../../problem.js';
import { Changes } from '../changes.js';
import type { Edit } from '../edits.js';
import type { Edited, Manuscript } from '../manuscript.js';
import { editedTree } from '../tree.js';
import { SourceEditor } from './edit.js';
import { sourceLocator } from './locate.js';

/** Pandoc's reading of a markdown text. */
export type ParseMarkdown = (text: string) => Promise<PandocDocument>;

/** Each paragraph's letters, digits and asterisks: what any dialect reads alike, and what broken markup would change. */
function skeletonsOf(ast: PandocDocument): string[] {
  return collectRuns(ast).map(({ inlines }) => textOf(inlines).replace(/[^\p{L}\p{N}*]/gu, ''));
}

/** A text that pandoc has read, and `ast` is what it made of it. */
export function markdownManuscript(
  ast: PandocDocument,
  { text, encoding }: DecodedText,
  bytes: Uint8Array,
  file: string,
  parse: ParseMarkdown,
): Manuscript {
  const locate = sourceLocator(normaliseLines(text), file);

  /** An edit is right if pandoc reads the new text as the edited AST. */
  const prove = (read: PandocDocument, changes: Changes): void => {
    const wanted = editedTree({ ...ast, meta: read.meta }, changes);
    const [expected, found] = [skeletonsOf(wanted), skeletonsOf(read)];
    const wrong = expected.findIndex((signs, at) => signs !== found[at]);
    if (wrong < 0 && expected.length === found.length) return;
    const run = collectRuns(wanted).at(wrong);
    const message =
      'cannot edit the markdown here without changing how it reads, so nothing is written; give the list plain paragraphs with blank lines between them, and close any open comment or code block before it';
    throw new GenBibError(
      'unreadable-input',
      message,
      run ? locate(run, 0, Math.min(run.text.length, 30)) : { file },
    );
  };

  const apply = async (edits: readonly Edit[]): Promise<Edited> => {
    const changes = new Changes(edits);
    const edited = changes.areNone ? text : new SourceEditor(text, ast.blocks, changes).edited();
    const texts: Edited['texts'] = () => [text, edited];
    if (edited === text) return { bytes, texts, read: () => ast, problems: [] };
    if (encoding === 'mixed' || !sameBytes(encodeText(text, encoding), bytes)) {
      const message = 'it mixes encodings, so it cannot be written back safely; save it as UTF-8';
      throw new GenBibError('unreadable-input', message, { file });
    }
    const written = encodeText(edited, encoding);
    const read = await parse(decodeText(written).text);
    prove(read, changes);
    return { bytes: written, texts, read: () => read, problems: [] };
  };
  return { ast, file, format: 'markdown', locate, apply };
}
