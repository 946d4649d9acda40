import type { OutlineItem } from '../pandoc/outline.js';

/** What an author has put into the `#refs` Div, before and after its entries. As with citeproc, it stays. */
export interface OwnContent<T> {
  before: T[];
  after: T[];
}

/** The ids that citeproc and gen-bib give to entries and to the headings of groups. */
const GENERATED_ID = /^refs?-/;

/** The indices of the author's blocks among those of the Div. `isOwnText` tells them from entries and placeholders. */
export function ownContentOf(
  items: readonly OutlineItem[],
  isOwnText: (item: OutlineItem) => boolean,
): OwnContent<number> {
  const isListed = (item?: OutlineItem): boolean => {
    if (!item || GENERATED_ID.test(item.id ?? '')) return !!item;
    return item.kind === 'text' || item.kind === 'fence'
      ? !isOwnText(item)
      : !/heading|fixture/.test(item.kind);
  };
  const listed = items.map(isListed);
  const first = listed.includes(true) ? listed.indexOf(true) : items.length;
  // Among the entries, a heading is that of a group.
  const own = [...items.keys()].filter(
    (at) => !listed[at] && !(at > first && items[at]?.kind === 'heading' && listed[at + 1]),
  );
  return { before: own.filter((at) => at < first), after: own.filter((at) => at > first) };
}

export function pickContent<T>({ before, after }: OwnContent<number>, all: readonly T[]): OwnContent<T> {
  const pick = (indices: number[]): T[] => indices.flatMap((at) => all[at] ?? []);
  return { before: pick(before), after: pick(after) };
}

/** A new list with the author's blocks around its entries, and under its heading if it brings one. */
export function amidContent<T>(
  list: readonly T[],
  hasHeading: boolean,
  { before, after }: OwnContent<T>,
): T[] {
  return [...list.toSpliced(hasHeading ? 1 : 0, 0, ...before), ...after];
}
