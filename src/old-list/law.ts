import type { Manuscript } from '../manuscript/manuscript.js';
import type { PandocDocument } from '../pandoc/ast.js';
import { GenBibError, type Problem } from '../problem.js';
import { transcriptOf } from './transcript.js';

// The law: each word, link and mark of the old file is in the new file, or is part of an entry that a record prints
// anew, or is named in a message. It is checked on what was written, so that it holds whatever the rules above it miss.

/** A word or a number, or any sign that is no punctuation. */
const TOKEN = /[\w\u00c0-\u1fff\u3040-\ufeff]+|[^\s.,;:?!()[\]{}<>"'‘’“”‐-―…/-]/g;
const SHOWN = 12;

const wordsAndSignsIn = (text: string): string[] => text.match(TOKEN) ?? [];

/** Throws unless all that `before` says is in `after`, in the parts that were `printed` anew, or in `problems`. */
export function enforceLaw(
  before: Manuscript,
  after: PandocDocument,
  printed: readonly unknown[],
  problems: readonly Problem[],
): void {
  const [old, now] = [new Set(before.ast.blocks), new Set(after.blocks)];
  const counts = new Map<string, number>();
  const count = (part: unknown, step: number): void => {
    for (const token of wordsAndSignsIn(transcriptOf(part)))
      counts.set(token, (counts.get(token) ?? 0) + step);
  };
  for (const block of old) if (!now.has(block)) count(block, 1);
  for (const block of now) if (!old.has(block)) count(block, -1);
  for (const part of printed) count(part, -1);
  const named = new Set(problems.flatMap(({ message }) => wordsAndSignsIn(message)));
  const lost = [...counts].flatMap(([token, missing]) => (missing > 0 && !named.has(token) ? token : []));
  if (lost.length === 0) return;
  const message = `renewing the list would lose "${lost.slice(0, SHOWN).join(' ')}", so nothing is written; this is a fault in gen-bib, so please report it, and meanwhile move those words out of the list`;
  throw new GenBibError('unwritable-output', message, { file: before.file });
}
