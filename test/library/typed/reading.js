import { readEntry } from '../../../src/library/typed/entry.ts';
import { withoutMarkdown } from '../../../src/library/typed/markdown.ts';

/** Reads an entry in markdown. */
export function read(text) {
  const reading = readEntry(withoutMarkdown(text));
  return { ...reading, unplaced: reading.unplaced() };
}

/** "Varga/Ilona; Coast Watch" */
export const spelt = (people = []) =>
  people.map(({ family, given, literal }) => literal ?? [family, given].filter(Boolean).join('/')).join('; ');
