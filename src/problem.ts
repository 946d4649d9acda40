/** Stable names for what can go wrong. `docs/problems.md` explains each. */
export type ProblemCode =
  | 'ambiguous-citation'
  | 'author-mismatch'
  | 'doubled-list'
  | 'duplicate-entry'
  | 'duplicate-key'
  | 'fetch-failed'
  | 'guessed-encoding'
  | 'incomplete-record'
  | 'inferred-letter'
  | 'invalid-dataset'
  | 'invalid-groups'
  | 'invalid-record'
  | 'kept-entry'
  | 'link-mismatch'
  | 'loose-citation'
  | 'lossy-export'
  | 'merge-conflict'
  | 'merged-records'
  | 'misplaced-entry'
  | 'missing-entry'
  | 'no-citations'
  | 'numbered-citations'
  | 'outdated-output'
  | 'outdated-references'
  | 'pandoc'
  | 'placed-entry'
  | 'possible-citation'
  | 'related-records'
  | 'removed-entry'
  | 'removed-text'
  | 'repaired-record'
  | 'replaced-live-list'
  | 'shared-doi'
  | 'uncited-entry'
  | 'uncited-record'
  | 'unknown-sort-key'
  | 'unknown-tex'
  | 'unread-text'
  | 'unreadable-entry'
  | 'unreadable-input'
  | 'unresolved-citation'
  | 'unwritable-output'
  | 'usage'
  | 'year-mismatch';

export interface Place {
  file?: string;
  line?: number;
  column?: number;
}

/** Something the user should know. Stages return problems; only the edges print them. */
export interface Problem extends Place {
  severity: 'error' | 'warning';
  code: ProblemCode;
  message: string;
}

export function warning(code: ProblemCode, message: string, place: Place = {}): Problem {
  return { severity: 'warning', code, message, ...place };
}

export function asError(problem: Problem): Problem {
  return { ...problem, severity: 'error' };
}

/** Thrown when a run cannot go on: wrong usage, or input that cannot be read. */
export class GenBibError extends Error {
  readonly problem: Problem;

  constructor(code: ProblemCode, message: string, place: Place = {}) {
    super(message);
    this.name = 'GenBibError';
    this.problem = { severity: 'error', code, message, ...place };
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** "1 work", "2 works". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A file's name without its folder, for what is shown to others. */
export const fileName = (path: string): string => path.replace(/^.*[/\\]/, '');

export function usageError(message: string): GenBibError {
  return new GenBibError('usage', `${message}${message.endsWith('?') ? ' See' : '; see'} gen-bib --help`);
}

/** A document's text must not be able to steer the terminal. */
export const printable = (text: string): string =>
  text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f\uFDD0-\uFDEF]/g, '');
