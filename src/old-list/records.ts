import type { ReadResult } from '../library/mapping.js';
import { asRecords, readList, type TypedEntry } from '../library/typed/list.js';
import type { Kind } from '../library/typed/passages/recognise.js';
import type { Manuscript } from '../manuscript/manuscript.js';
import type { Place } from '../problem.js';
import type { Work } from '../record/work.js';
import { headsPart } from './list.js';
import type { OldLine, OldPassage } from './passages.js';
import { ListRuns } from './places.js';
import { findSection, type Section } from './section.js';
import { finderAmong } from './works.js';

/** A passage of the document's own lists, read and found in its source. */
export interface OwnEntry extends TypedEntry<OldLine> {
  passage: OldPassage;
  place: Place;
  /** The number of the headings and labels above it. A list's order starts again at each. */
  part: number;
  /** Whether it is further reading, which nothing need cite. */
  isAdvice: boolean;
}

/** A live citation's record says more than its entry's text, and so takes its place. */
function useStoredRecords(entries: readonly OwnEntry[], stored: readonly Work[]): void {
  const find = finderAmong(stored);
  for (const entry of entries.filter(({ passage: { kind } }) => kind === 'entry' || kind === 'scrap')) {
    const { text, work: typed } = entry;
    const work = find({ text, read: () => typed })?.work;
    // Citations that are typed among the live ones go by the list's letters.
    if (work && typed?.['year-suffix']) work['year-suffix'] ??= typed['year-suffix'];
    entry.work = work ?? typed;
  }
}

/** Reads all that a document has under the headings of its lists. Every passage of text comes back, entry or not. */
export function readOwnEntries(section: Section, { placeOf }: ListRuns, stored: readonly Work[]): OwnEntry[] {
  const own = [section.passages, section.elsewhere.passages].filter((passages) =>
    passages.some(({ kind }) => kind === 'entry'),
  );
  const lists = [
    ...section.others.filter(({ isEarlier }) => isEarlier),
    ...own.map((entries) => ({ entries, isAdvice: false })),
    { entries: section.beyond.filter(({ kind }) => kind === 'entry'), isAdvice: true },
    ...section.others.filter(({ isEarlier }) => !isEarlier),
  ];
  let part = 0;
  const passages = lists.flatMap(({ entries, isAdvice }) =>
    entries.flatMap((passage, at) => {
      if (at === 0 || headsPart(passage, false)) part++;
      return passage.lines[0]?.span
        ? [{ ...passage, kind: passage.kind as Kind, passage, part, isAdvice }]
        : [];
    }),
  );
  const entries = readList(passages).map((entry, at) => {
    const { passage, part: number, isAdvice } = passages[at] as (typeof passages)[number];
    const place = placeOf(passage);
    if (entry.work) entry.work.source = place;
    return { ...entry, passage, place, part: number, isAdvice };
  });
  if (stored.length > 0) useStoredRecords(entries, stored);
  return entries;
}

/** Without labels and remarks. Text between two entries counts as one, unless such notes are the list's rule. */
export function meantAsEntries(all: readonly OwnEntry[]): OwnEntry[] {
  const inner = all.slice(
    all.findIndex(({ work }) => work) + 1,
    all.findLastIndex(({ work }) => work),
  );
  const texts = inner.filter(
    ({ passage: { kind } }) => kind === 'prose' || kind === 'unknown' || kind === 'placeholder',
  );
  const isAnnotated = texts.length > 1 && texts.length * 2 >= all.filter(({ work }) => work).length;
  const doubtful = new Set(isAnnotated ? [] : texts);
  return all.filter(
    (one) => one.passage.kind === 'entry' || one.passage.kind === 'scrap' || doubtful.has(one),
  );
}

/** A document as a library: the records that its live citations have `stored`, and those of its other entries. */
export function ownRecords(
  manuscript: Manuscript,
  stored: ReadResult = { works: [], problems: [] },
): ReadResult {
  const entries = meantAsEntries(
    readOwnEntries(findSection(manuscript), new ListRuns(manuscript), stored.works),
  );
  const held = new Set(stored.works);
  const typed = asRecords(
    entries.filter(({ work }) => !work || !held.has(work)),
    ({ place }) => place,
  );
  return { works: [...stored.works, ...typed.works], problems: [...stored.problems, ...typed.problems] };
}
