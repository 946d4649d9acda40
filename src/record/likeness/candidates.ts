import { addTo } from '../../collections.js';
import type { Profile } from './comparison.js';

/** How much of a title's start, or of its end, two records by one author must share to be compared. */
const TITLE_LETTERS = 20;
/** How many of the records under one key each is compared with, so that time stays near linear. */
const NEIGHBOURS = 10;

/** Records that have none of these in common, nor an identifier, are not one work. */
export function searchKeys({ lead, year, title, volume, pages }: Profile): string[] {
  if (!title) return [];
  const keys = [
    title.mainKey,
    `${lead}^${title.key.slice(0, TITLE_LETTERS)}`,
    `${lead}$${title.key.slice(-TITLE_LETTERS)}`,
  ];
  if (title.key !== title.mainKey) keys.push(title.key);
  if (volume && pages) keys.push(`${year ?? ''};${volume}:${pages.first}`);
  return keys;
}

/** Each pair of items that is worth comparing, once. The items must be sorted so that like is near like. */
export function* candidatePairs<T>(items: readonly T[], keysOf: (item: T) => string[]): Generator<[T, T]> {
  const earlier = new Map<string, T[]>();
  for (const item of items) {
    const candidates = new Set<T>();
    for (const key of keysOf(item)) {
      for (const other of earlier.get(key)?.slice(-NEIGHBOURS) ?? [])
        if (other !== item) candidates.add(other);
      addTo(earlier, key, item);
    }
    for (const other of candidates) yield [other, item];
  }
}
