import { groupBy } from '../collections.js';
import { yearsBeforeOurEra } from '../record/date.js';
import { compareText } from '../record/fold.js';
import { letterAt } from '../record/keys.js';
import { isOthers, personKeys } from '../record/person.js';
import { titleSortKey } from '../record/title.js';
import { creators, yearLabel, type Work } from '../record/work.js';
import { isLegal } from '../record/work-type.js';
import type { Entry } from './entry.js';

type AuthorKeys = ReadonlyMap<Entry, string>;

/** For each entry, a key for all its authors that sorts letter by letter. A work without any has its title. */
export function authorKeys(entries: readonly Entry[]): AuthorKeys {
  const keyOf = personKeys(entries.flatMap(({ work }) => creators(work)));
  return new Map(
    entries.map((entry) => {
      const people = isLegal(entry.work.type) ? [] : creators(entry.work);
      const names = people.map((person) => (isOthers(person) ? '\uffff' : keyOf(person)));
      return [entry, names.join('\x01') || titleSortKey(entry.work)];
    }),
  );
}

/** Chicago puts undated works after dated ones, and forthcoming ones last. */
export function yearRank({ issued }: Work): number {
  return issued ? (issued.year ?? yearsBeforeOurEra(issued)?.years[0] ?? 10_001) : 10_000;
}

const byTitle = (a: Entry, b: Entry): number =>
  compareText(titleSortKey(a.work), titleSortKey(b.work)) || compareText(a.key, b.key);

/** By authors, year, letter and title, the same under any locale. */
export function sortEntries(entries: readonly Entry[], authors: AuthorKeys): Entry[] {
  return entries.toSorted(
    (a, b) =>
      compareText(authors.get(a) ?? '', authors.get(b) ?? '') ||
      yearRank(a.work) - yearRank(b.work) ||
      compareText(a.letter.padStart(3), b.letter.padStart(3)) ||
      byTitle(a, b),
  );
}

function letterGroup(group: readonly Entry[]): void {
  const ordered = group.toSorted(byTitle);
  const taken = new Set<string>();
  const claim = (entry: Entry, letter = ''): void => {
    entry.letter = taken.has(letter) ? '' : letter;
    taken.add(letter);
  };
  for (const entry of ordered) claim(entry, entry.letter);
  for (const entry of ordered) if (!entry.letter) claim(entry, entry.work['year-suffix']);
  // Where the library has "2024" and "2024a", the text cites them so.
  const [plain, ...more] = ordered.filter(({ work, letter }) => work['year-suffix'] !== letter);
  if (plain && more.length === 0 && !plain.work['year-suffix'] && !plain.silent && !plain.linkLabel) return;
  let next = 0;
  for (const entry of ordered) while (!entry.letter) claim(entry, letterAt(next++));
}

/** Gives letters to works with the same authors and year: the text's first, then the records', then by title. */
export function assignLetters(entries: readonly Entry[], authors: AuthorKeys): void {
  const groups = [
    ...groupBy(
      entries.filter(({ linkLabel }) => linkLabel),
      ({ linkLabel }) => linkLabel,
    ).values(),
    ...groupBy(entries, (entry) => `${authors.get(entry) ?? ''} ${yearLabel(entry.work)}`).values(),
  ];
  for (const group of groups) if (group.length > 1) letterGroup(group);
}
