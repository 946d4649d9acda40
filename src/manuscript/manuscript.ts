import { textOf, type Block, type Inline, type PandocDocument } from '../pandoc/ast.js';
import { collectRuns, type Run } from '../pandoc/runs.js';
import type { Place, Problem } from '../problem.js';
import type { Edit } from './edits.js';

/** The place of a stretch of a run. `key` is a citation key that the stretch stands for. */
export type Locate = (run: Run, start: number, end: number, key?: string) => Place;

/** For a document without lines: the paragraph's number stands for the line. */
export function paragraphLocator(file: string): Locate {
  return ({ paragraph, inNote }, start) =>
    paragraph > 0 ? { file, line: paragraph, column: inNote ? undefined : start + 1 } : { file };
}

/** What a word processor's file shows, and an AST cannot. */
export interface Layout {
  /** Whether a paragraph looks like a heading that was made without a style. */
  isBoldLine(block: Block): boolean;
  isNumbered(block: Block): boolean;
  /** How far in a paragraph starts, in twentieths of a point, and how many levels down a list it is. */
  depthOf(block: Block): { indent: number; level: number };
  /** Whether a page break or a section break stands between two paragraphs. */
  startsPage(before: Block | undefined, block: Block): boolean;
  /** The offset of the first page break within the text of a paragraph. */
  pageBreakIn(inlines: Inline[]): number | undefined;
  /** The names of a paragraph's bookmarks. */
  anchorsOf(inlines: Inline[]): string[];
  /** The reference manager's list that a paragraph is in. It may be told to hold works that nothing cites. */
  liveListOf(block: Block): { holdsUncited: boolean } | undefined;
  /** The text of each live citation, and the manager that made it. */
  liveCitations: { text: string; manager: string }[];
}

/** A manuscript after some edits. */
export interface Edited {
  /** Its file, if it has a `format`. */
  bytes?: Uint8Array;
  /** The text before and after, for a person to compare: the source, or else a line for each paragraph. */
  texts(): [before: string, after: string];
  /** What that file reads as. */
  read(): PandocDocument;
  problems: Problem[];
}

/** A user's text, whatever holds it: its AST, the way back to its places, and edits that leave the rest alone. */
export interface Manuscript {
  ast: PandocDocument;
  file?: string;
  /** Pandoc's name for the format that it can be written back in. Without one, it can only be exported. */
  format?: 'markdown' | 'docx';
  locate: Locate;
  layout?: Layout;
  /** Call it once. The AST stays as it is. */
  apply(edits: readonly Edit[], how?: { track?: boolean }): Promise<Edited>;
}

/** Comments that bound a list in markdown, where its heading alone would not. */
export const LIST_MARKERS = { start: '<!-- references -->', end: '<!-- end of references -->' };

export function markerKind(text: string): 'start' | 'end' | undefined {
  return text.trim() === LIST_MARKERS.start ? 'start' : text.trim() === LIST_MARKERS.end ? 'end' : undefined;
}

/** The class of a Div around a paragraph that its source knows to be no entry, such as a caption. */
export const FIXTURE_CLASS = 'gen-bib-fixture';

export const paragraphLines = (ast: PandocDocument): string =>
  collectRuns(ast)
    .map(({ inlines }) => `${textOf(inlines)}\n`)
    .join('');
