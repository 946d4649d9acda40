import { groupBy } from '../record/collections.js';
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
  const beforeChrist = /(\d+) ?BC/.exec(issued?.literal ?? '')?.[1];
  return issued?.year ?? (beforeChrist ? -Number(beforeChrist) : issued ? 10_001 : 10_000);
}

/** By authors, year, letter and title, the same under any locale. */
export function sortEntries(entries: readonly Entry[], authors: AuthorKeys): Entry[] {
  const keyed = entries.map((entry) => ({
    entry,
    authors: authors.get(entry) ?? '',
  }));
  keyed.sort(
    (a, b) =>
      compareText(a.authors, b.authors) ||
      yearRank(a.entry.work) - yearRank(b.entry.work) ||
      compareText(a.entry.letter.padStart(3), b.entry.letter.padStart(3)) ||
      compareText(titleSortKey(a.entry.work), titleSortKey(b.entry.work)) ||
      compareText(a.entry.key, b.entry.key),
  );
  return keyed.map(({ entry }) => entry);
}

function letterGroup(group: readonly Entry[]): void {
  const byTitle = group.toSorted(
    (a, b) => compareText(titleSortKey(a.work), titleSortKey(b.work)) || compareText(a.key, b.key),
  );
  const taken = new Set<string>();
  const claim = (entry: Entry, letter = ''): void => {
    entry.letter = taken.has(letter) ? '' : letter;
    taken.add(letter);
  };
  for (const entry of byTitle) claim(entry, entry.letter);
  for (const entry of byTitle) if (!entry.letter) claim(entry, entry.work['year-suffix']);
  let next = 0;
  for (const entry of byTitle) while (!entry.letter) claim(entry, letterAt(next++));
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
