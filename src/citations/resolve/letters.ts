import { groupBy } from '../../collections.js';
import { compareText } from '../../record/fold.js';
import { letterAt } from '../../record/keys.js';
import { plain } from '../../record/rich-text.js';
import { titleSortKey } from '../../record/title.js';
import type { Work } from '../../record/work.js';
import type { ResolvedCitation } from './resolution.js';

/** The letter of each work in a pool: its record's, or the one that a title in the text proves, or the next by title. */
function lettersOf(
  pool: readonly Work[],
  citations: readonly ResolvedCitation[],
): { byLetter: Map<string, Work>; proven: Set<string> } {
  const byLetter = new Map<string, Work>();
  for (const work of pool) if (work['year-suffix']) byLetter.set(work['year-suffix'], work);
  const isFree = (work: Work): boolean => ![...byLetter.values()].includes(work);
  const open = pool.filter(isFree);
  for (const { letter = '', works } of citations) {
    const named = open.length > 1 && works.length === 1 ? works[0] : undefined;
    if (named && isFree(named) && !byLetter.has(letter)) byLetter.set(letter, named);
  }
  const proven = new Set(byLetter.keys());
  const rest = pool
    .filter(isFree)
    .sort((a, b) => compareText(titleSortKey(a), titleSortKey(b)) || compareText(a.id, b.id));
  // A single work left over takes the first letter that is cited and free, whichever that is.
  const [wanted] = citations
    .map(({ letter = '' }) => letter)
    .filter((letter) => !byLetter.has(letter))
    .sort();
  let next = 0;
  for (const work of rest) {
    while (byLetter.has(letterAt(next))) next++;
    byLetter.set(rest.length === 1 && wanted ? wanted : letterAt(next), work);
  }
  return { byLetter, proven };
}

/** Settles the citations whose year letter no record has, with all of the text's letters in view. */
export function settleLetters(citations: readonly ResolvedCitation[]): void {
  const waiting = citations.filter(({ pool }) => pool);
  const poolKey = ({ pool = [] }: ResolvedCitation): string =>
    JSON.stringify(pool.map(({ id, source }) => [id, source]));
  for (const group of groupBy(waiting, poolKey).values()) {
    const pool = group[0]?.pool ?? [];
    const { byLetter, proven } = lettersOf(pool, group);
    for (const citation of group) {
      const { letter = '', year } = citation;
      const work = byLetter.get(letter);
      if (!work) Object.assign(citation, { works: [], suggestions: pool, remarks: [] });
      else citation.works = [work];
      if (!work || proven.has(letter)) continue;
      const how = pool.length > 1 ? 'by the order of the titles' : 'as the only record that fits';
      const message = `took ${year}${letter} for "${work.id}" (${plain(work.title ?? 'untitled')}), ${how}`;
      citation.remarks.push({ code: 'inferred-letter', message });
    }
  }
}
