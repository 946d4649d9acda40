import type { Run } from '../pandoc/runs.js';
import type { Place } from '../problem.js';

/** The place of a stretch of a run. `key` is a citation key that the stretch stands for. */
export type Locate = (run: Run, start: number, end: number, key?: string) => Place;

/** For a document without lines: the paragraph's number stands for the line. */
export function paragraphLocator(file: string): Locate {
  return ({ paragraph, inNote }, start) =>
    paragraph > 0 ? { file, line: paragraph, column: inNote ? undefined : start + 1 } : { file };
}
