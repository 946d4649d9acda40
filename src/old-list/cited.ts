import type { Citation } from '../citations/find/citation.js';
import { groupBy, unique } from '../collections.js';
import type { Run } from '../pandoc/runs.js';
import { fold, foldWords } from '../record/fold.js';
import { surname } from '../record/person.js';
import { creators, leadName, yearLabel, type Work } from '../record/work.js';

// Which entries the text cites, though no library holds them.

/** The text's citations as the library resolved them, and the way to resolve them against other records. */
export interface CitingText {
  citations: readonly Citation[];
  runs: readonly Run[];
  findAmong: (works: readonly Work[], runs: readonly Run[]) => Citation[];
}

const NEAR_YEARS = 1;
/** In characters, beyond the name itself. */
const NAMES = 40;

export const isUnresolved = ({ works }: Citation): boolean => works.length === 0;
const isInexact = ({ remarks }: Citation): boolean => remarks.some(({ code }) => code === 'author-mismatch');
const placeOf = ({ layout, start, letter = '', key = '' }: Citation): string =>
  `${layout?.year.start ?? start} ${letter} ${key}`;

/** Whether a citation names an entry in so many words, for an entry that was misread or a citation by key. */
export function mentions({ key, author, year }: Citation, text: string, work?: Work): boolean {
  if (key)
    return (
      !!work &&
      leadName(work) !== '' &&
      [leadName(work), yearLabel(work)].every((part) => fold(key).includes(part))
    );
  const hasYear = text.includes(year) || !/\d{4}/.test(text);
  return (
    hasYear &&
    fold(author) !== '' &&
    ` ${foldWords(text.slice(0, author.length + NAMES))} `.includes(` ${foldWords(author)} `)
  );
}

/** Reads again the runs that could cite some works, with those beside the records that the library found there. */
function citationsAmong(
  works: readonly Work[],
  { citations, runs, findAmong }: CitingText,
): { first?: Citation; again: Citation }[] {
  const byRun = groupBy(citations, ({ run }) => run);
  const signs = works.map((work) => [
    yearLabel(work),
    surname(creators(work)[0] ?? {})
      .split(' ')
      .at(-1)
      ?.toLowerCase() ?? '',
  ]);
  const searched = runs.filter((run) => {
    const text = run.text.toLowerCase();
    return (
      !!byRun.get(run)?.some(isUnresolved) || signs.some((own) => own.every((sign) => text.includes(sign)))
    );
  });
  if (works.length === 0 || searched.length === 0) return [];
  const found = unique(searched.flatMap((run) => byRun.get(run) ?? []).flatMap((citation) => citation.works));
  return findAmong([...found, ...works], searched).map((again) => ({
    again,
    first: byRun.get(again.run)?.find((one) => placeOf(one) === placeOf(again)),
  }));
}

/** The works that the text cites or narrowly misses, and the citations that fit one of them as well as a record. */
export function citedAmong(
  works: readonly Work[],
  text: CitingText,
): { cited: Set<Work>; rivals: Map<Citation, Work[]> } {
  const typed = new Set(works);
  const cited = new Set<Work>();
  const rivals = new Map<Citation, Work[]>();
  for (const { first, again } of citationsAmong(works, text)) {
    const isNear = (work: Work): boolean =>
      !(Math.abs(Number(yearLabel(work)) - Number(again.year)) > NEAR_YEARS);
    const isSettled = !!first && !isUnresolved(first);
    const meant = (isUnresolved(again) && !isSettled ? again.suggestions.filter(isNear) : again.works).filter(
      (work) => typed.has(work),
    );
    for (const work of meant) cited.add(work);
    if (meant.length > 0 && isSettled && first.form === 'prose' && !isInexact(first))
      rivals.set(first, meant);
  }
  return { cited, rivals };
}
