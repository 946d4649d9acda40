import type { Inline } from '../pandoc/ast.js';
import type { Problem } from '../problem.js';
import type { Work } from '../record/work.js';

/** A work in the list. */
export interface Entry {
  work: Work;
  /** The record's key, made safe and unique for anchors and for citeproc. */
  key: string;
  /** Listed through `nocite` alone. */
  silent: boolean;
  /** Its year letter: at first the one that the text uses, and at last the one that the list has. */
  letter: string;
  /** The label of a link that cites it. Works that share one need letters, whoever their co-authors are. */
  linkLabel?: string;
  /** Its text, if it stays as its author typed it. Then `work` is only what it is sorted by. */
  typed?: Inline[];
}

/** The entries under one heading, formatted and in order. */
export interface ListPart {
  id: string;
  heading?: string;
  entries: { entry: Entry; inlines: Inline[] }[];
}

export const anchorOf = ({ key }: Pick<Entry, 'key'>): string => `ref-${key}`;

/** The works to list, one entry each. */
export interface Selection {
  entries: Entry[];
  /** The entry for any record of a listed work. */
  entryOf: Map<Work, Entry>;
  problems: Problem[];
}
