import type { Status } from '../citations/resolve/resolution.js';
import type { Problem } from '../problem.js';

/** A citation as the text has it, and what became of it. */
export interface ReportedCitation {
  text: string;
  /** The first author, as written. */
  author: string;
  /** With its letter, if the text has one. */
  year: string;
  /** Known to the command, but not to the filter. In a DOCX it is the paragraph's number. */
  line?: number;
  column?: number;
  /** A `field` is a reference manager's live citation in a DOCX. */
  form: 'prose' | 'link' | 'key' | 'field';
  url?: string;
  status: Status;
  /** The keys of the works listed for it. */
  keys: string[];
  /** The keys of records that an unresolved citation may have meant. */
  suggestions: string[];
}

/** An entry of the document's own list. */
export interface ReportedEntry {
  /** The key of its record, or `null` if it cannot be read. */
  key: string | null;
  text: string;
  line?: number;
  cited: boolean;
}

/** What a run found. `gen-bib check --json` prints this. */
export interface Report {
  citations: ReportedCitation[];
  /** The keys in the list, in its order. */
  listed: string[];
  /** The keys of the records of all other works. */
  uncited: string[];
  /** The document's own list, in its order. Only `check` gives it. */
  entries?: ReportedEntry[];
  problems: Problem[];
}

/** Whether a problem is one of those that `check` and strict mode fail on. */
export function isUnsettled({ code }: Problem): boolean {
  return code === 'unresolved-citation' || code === 'ambiguous-citation';
}
