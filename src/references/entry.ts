import { inlinesOf, type Block, type Inline } from '../pandoc/ast.js';
import type { Problem } from '../problem.js';
import type { Work } from '../record/work.js';

/** An entry of the old list that stays as its author typed it. */
export interface TypedCopy {
  /** Its paragraphs. One that held nothing else is the document's own block, so a writer can know it and leave it be. */
  blocks: Block[];
  /** Its first line in the source, and that of what follows it in the old list. */
  line?: number;
  nextLine?: number;
  /** Set where the dash that it starts with must give way to the names that it stood for. `blocks` has them. */
  dash?: { written: string; names: string };
}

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
  /** Set if no library has it, and `work` is only what its text seems to say. */
  typed?: TypedCopy;
}

/** The entries under one heading, formatted and in order. */
export interface ListPart {
  id: string;
  heading?: string;
  entries: { entry: Entry; inlines: Inline[] }[];
}

export function inlinesOfCopy({ blocks }: TypedCopy): Inline[] {
  return blocks.flatMap((block, at) => [
    ...inlinesOf(at > 0 ? ' ' : ''),
    ...(block.t === 'Para' ? block.c : []),
  ]);
}

/** The start of an entry, in text or in markdown, with names for its dash. */
export function spellOutDash(text: string, { written, names }: NonNullable<TypedCopy['dash']>): string {
  const rest =
    text.startsWith(written) && /^[A-Za-z]/.test(written)
      ? text.slice(written.length)
      : text.replace(/^[\\_‐-―−⸺⸻-]+/, '');
  return /^[.,]/.test(rest)
    ? names.replace(rest.startsWith('.') ? /\.$/ : /,$/, '') + rest
    : `${names} ${rest.trimStart()}`;
}

export const anchorOf = ({ key }: Pick<Entry, 'key'>): string => `ref-${key}`;

/** The works to list, one entry each. */
export interface Selection {
  entries: Entry[];
  /** The entry for any record of a listed work. */
  entryOf: Map<Work, Entry>;
  problems: Problem[];
}
