import type { PandocDocument } from '../pandoc/ast.js';
import type { Run } from '../pandoc/runs.js';
import type { Place, Problem } from '../problem.js';
import type { Edit } from './edits.js';

/** The place of a stretch of a run. `key` is a citation key that the stretch stands for. */
export type Locate = (run: Run, start: number, end: number, key?: string) => Place;

/** For a document without lines: the paragraph's number stands for the line. */
export function paragraphLocator(file: string): Locate {
  return ({ paragraph, inNote }, start) =>
    paragraph > 0 ? { file, line: paragraph, column: inNote ? undefined : start + 1 } : { file };
}

/** A manuscript after some edits. */
export interface Edited {
  /** Its file, if it has a `format`. */
  bytes?: Uint8Array;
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
  /** Call it once. The AST stays as it is. */
  apply(edits: readonly Edit[], how?: { track?: boolean }): Promise<Edited>;
}
