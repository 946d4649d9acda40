import type { Citation } from '../citations/find/citation.js';
import { settleLetters } from '../citations/resolve/letters.js';
import { groupBy, unique } from '../collections.js';
import { recordOfEntry } from '../record/likeness/entry.js';
import { leadName, yearLabel, type Work } from '../record/work.js';
import type { OldEntry } from './list.js';
import type { Holdings } from './works.js';

const label = (work: Work, letter = ''): string => `${leadName(work)} ${yearLabel(work)}${letter}`;

const isGuessed = ({ remarks }: Citation): boolean => remarks.some(({ code }) => code === 'inferred-letter');

/** An entry's work with its letter. Its record tells who wrote it sooner than its text does. */
function letteredWork(entry: OldEntry, holdings: Holdings): Work | undefined {
  const held = holdings.recordOf(entry)?.work;
  const letter = held && new RegExp(`\\b${held.issued?.year ?? '-'}([a-z])\\b`).exec(entry.text)?.[1];
  const work = held && letter ? { ...held, 'year-suffix': letter } : entry.read();
  return work?.['year-suffix'] ? work : undefined;
}

/** The letters that the old list lacks are guessed again, among the works that it has left over. */
function guessAmongRest(citations: readonly Citation[], settled: readonly Citation[]): void {
  const taken = new Set(settled.flatMap(({ works }) => works));
  const pool = settled[0]?.pool ?? [];
  const rest = citations.filter((one) => one.pool?.[0] === pool[0] && isGuessed(one));
  for (const citation of rest) {
    const left = pool.filter((work) => !taken.has(work));
    const remarks = citation.remarks.filter(({ code }) => code !== 'inferred-letter');
    Object.assign(citation, { pool: left, works: left, remarks });
  }
  settleLetters(rest);
}

/**
 * A letter that no record has is a guess from the order of the titles. The old list knows better: it says which
 * title each letter stands for.
 */
export function settleLettersByList(
  citations: readonly Citation[],
  entries: readonly OldEntry[],
  holdings: Holdings,
): void {
  const years = unique(citations.flatMap(({ pool, year, letter = '' }) => (pool ? year + letter : [])));
  const lettered = entries.flatMap((own) => {
    const work =
      years.some((year) => own.text.includes(year) || !/^\d/.test(year)) && letteredWork(own, holdings);
    return work ? [{ work, own }] : [];
  });
  const byLabel = groupBy(lettered, ({ work }) => label(work, work['year-suffix']));
  const guessed = citations.flatMap((citation) => {
    const [first] = citation.pool ?? [];
    const [entry, twin] = (first && byLabel.get(label(first, citation.letter))) ?? [];
    if (!first || !entry || twin) return [];
    const works = citation.pool?.filter((work) => recordOfEntry(entry.own, [holdings.whole(work)])) ?? [];
    return [{ citation, works, group: label(first) }];
  });
  for (const group of groupBy(guessed, ({ group: name }) => name).values()) {
    const isWhole = group.every(({ works }) => works.length > 0);
    const differing = group.filter(
      ({ citation, works }) => works.length < 2 && works[0] !== citation.works[0],
    );
    // A letter that a title in the text proves is no guess.
    if (isWhole && (differing.length === 0 || !differing.every(({ citation }) => isGuessed(citation))))
      continue;
    for (const { citation, works } of group.filter((one) => one.works.length < 2))
      Object.assign(citation, { works, suggestions: works.length > 0 ? [] : citation.pool, remarks: [] });
    guessAmongRest(
      citations,
      group.map(({ citation }) => citation),
    );
  }
}
