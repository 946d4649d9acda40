import type { Citation } from '../../citations/find/citation.js';
import { groupBy } from '../../collections.js';
import { leadName, yearLabel, type Work } from '../../record/work.js';
import { describesWork } from '../old-and-new.js';
import type { OwnEntry } from './entries.js';

const label = (work: Work, letter = ''): string => `${leadName(work)} ${yearLabel(work)}${letter}`;

/**
 * A letter that no record has is a guess, and a wrong one where the library lacks one of the lettered works. The old
 * list knows better: it says which title each letter stands for.
 */
export function settleLettersByList(citations: readonly Citation[], entries: readonly OwnEntry[]): void {
  const lettered = entries.flatMap(({ work, text }) => (work?.['year-suffix'] ? [{ work, text }] : []));
  const byLabel = groupBy(lettered, ({ work }) => label(work, work['year-suffix']));
  const guessed = citations.flatMap((citation) => {
    const [first] = citation.pool ?? [];
    const [entry, twin] = (first && byLabel.get(label(first, citation.letter))) ?? [];
    if (!first || !entry || twin) return [];
    const works = citation.pool?.filter((work) => describesWork(entry.text, work)) ?? [];
    return [{ citation, works, group: label(first) }];
  });
  for (const group of groupBy(guessed, ({ group: name }) => name).values()) {
    if (group.every(({ works }) => works.length > 0)) continue;
    for (const { citation, works } of group.filter((one) => one.works.length < 2))
      Object.assign(citation, { works, suggestions: works.length > 0 ? [] : citation.pool, remarks: [] });
  }
}
