import { compareText, fold, foldWords, spellings } from '../../record/fold.js';
import { surname, surnameCore } from '../../record/person.js';
import { titleWords } from '../../record/title.js';
import { creators, type Work } from '../../record/work.js';
import type { TypedEntry } from './list.js';

/** An entry that is out of order, and the one that it belongs before. Without one, it belongs at the end. */
export interface Misplaced<E> {
  entry: E;
  before?: E;
}

interface Filed<E> {
  entry: E;
  work: Work;
  /** What each custom would file it under, the usual one first. */
  keys: string[];
}

/** A list with more than this share out of order is in some other order, such as that of citation. */
const MOST_MISPLACED = 1 / 3;

/** Letter by letter or word by word, with or without particles and articles, and "ü" as "u" or "ue". */
function filingKeys({ text, dash }: TypedEntry, work: Work): string[] {
  const [first] = creators(work);
  const name = first ? surname(first) : (work.title ?? '');
  const [firstWord = ''] = foldWords(name).split(' ');
  const others = [
    foldWords(name),
    titleWords(name),
    firstWord,
    surnameCore(first ?? {}),
    fold(name).replace(/^mc/, 'mac'),
    // A body may have been taken for a person, and some file those by their given names.
    ...(dash ? [] : [fold(text), titleWords(text)]),
  ];
  return [...spellings(name), ...others].filter(Boolean);
}

/** The longest row of items that are in order, by patience sorting. Of equal rows, that which ends sooner. */
function longestInOrder<T>(items: readonly T[], keyOf: (item: T) => string): Set<T> {
  const tails: T[] = [];
  const before = new Map<T, T | undefined>();
  for (const item of items) {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (keyOf(tails[middle] as T) <= keyOf(item)) low = middle + 1;
      else high = middle;
    }
    before.set(item, tails[low - 1]);
    tails[low] = item;
  }
  const row = new Set<T>();
  for (let item = tails.at(-1); item; item = before.get(item)) row.add(item);
  return row;
}

const mayPrecede = <E>(a?: Filed<E>, b?: Filed<E>): boolean =>
  !a || !b || a.keys.some((one) => b.keys.some((other) => one <= other));
const usualKey = <E>({ keys }: Filed<E>): string => keys[0] ?? '';

function byName<E>(filed: readonly Filed<E>[]): Misplaced<E>[] {
  const inOrder = longestInOrder(filed, usualKey);
  const row = filed.filter((one) => inOrder.has(one));
  let passed = 0;
  const strays = filed.filter((one) => {
    if (inOrder.has(one)) passed++;
    return !inOrder.has(one) && !(mayPrecede(row[passed - 1], one) && mayPrecede(one, row[passed]));
  });
  if (strays.length > Math.max(1, filed.length * MOST_MISPLACED)) return [];
  let next = 0;
  return strays
    .sort((a, b) => compareText(usualKey(a), usualKey(b)))
    .map((stray) => {
      while (next < row.length && usualKey(row[next] as Filed<E>) <= usualKey(stray)) next++;
      return { entry: stray.entry, before: row[next]?.entry };
    });
}

/** Works of the same authors go by year and letter, unless the list has the newest first throughout. */
function byYear<E extends TypedEntry>(filed: readonly Filed<E>[]): Misplaced<E>[] {
  const authors = ({ work }: Filed<E>): string => fold(JSON.stringify(creators(work)));
  const dated = ({ work }: Filed<E>): string => `${work.issued?.year ?? ''}${work['year-suffix'] ?? ''}`;
  const isComparable = (one: Filed<E>): boolean =>
    one.entry.hasEarlyDate &&
    !!one.work.issued?.year &&
    creators(one.work).every(({ literal }) => literal !== 'others');
  const pairs = filed.flatMap((one, at) => {
    const last = filed[at - 1];
    return last && isComparable(last) && isComparable(one) && authors(last) === authors(one)
      ? [[last, one] as const]
      : [];
  });
  const falling = pairs.filter(([last, one]) => dated(one) < dated(last));
  const isNewestFirst = falling.length > 1 && falling.length * 2 > pairs.length;
  return isNewestFirst ? [] : falling.map(([last, one]) => ({ entry: one.entry, before: last.entry }));
}

/** The fewest entries that would have to move for a list to be in order, by any usual custom. */
export function misplacedEntries<E extends TypedEntry>(entries: readonly E[]): Misplaced<E>[] {
  const filed = entries.flatMap((entry) =>
    entry.work && !entry.isNumbered ? [{ entry, work: entry.work, keys: filingKeys(entry, entry.work) }] : [],
  );
  return [...byName(filed), ...byYear(filed)];
}
