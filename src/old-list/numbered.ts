import { isNumbered } from '../library/typed/head/label.js';
import type { Layout } from '../manuscript/manuscript.js';
import type { Run } from '../pandoc/runs.js';
import { warning, type Place, type Problem } from '../problem.js';
import type { Fates } from './fates.js';
import type { OldEntry } from './list.js';
import { firstLeafOf } from './passages.js';
import type { JoinedList } from './plan.js';

// A numbered list is left as it is, since any change would leave the text's numbers pointing at other works.

const NUMBERS = /^\d{1,3}(?:\s?[-–,;]\s?\d{1,3})*$/;
const BRACKETED = /(?<=[[(])[\d\s,;–-]{1,60}(?=[\])])/g;

/** What stands in brackets or is raised, where it is only numbers: "[3]", "(1, 4–6)". */
function numberGroupsIn({ text, extents }: Run): string[] {
  const raised = extents
    .filter(({ node }) => node.t === 'Superscript')
    .map(({ start, end }) => text.slice(start, end));
  return [...(text.match(BRACKETED) ?? []), ...raised].filter((group) => NUMBERS.test(group));
}

function numbersIn(group: string): number[] {
  return group.split(/[,;]/).flatMap((range) => {
    const [first = 0, last = first] = range.split(/[-–]/).map(Number);
    return Array.from({ length: Math.max(0, last - first + 1) }, (_, offset) => first + offset);
  });
}

function hasNumber({ passage, text }: OldEntry, layout?: Layout): boolean {
  const { path, block } = firstLeafOf(passage);
  const isInOrderedList = path.some((unit) => !Array.isArray(unit) && unit.t === 'OrderedList');
  return isInOrderedList || (isNumbered(text) && /^\W*\d/.test(text)) || !!layout?.isNumbered(block);
}

/** A live citation such as "[3]", "(1, 4–6)" or a raised "2", if most are so. */
export function numericCitation(layout?: Layout): Layout['liveCitations'][number] | undefined {
  const all = layout?.liveCitations ?? [];
  const numeric = all.filter(({ text }) =>
    /^[^A-Za-z\d]*(?:\d{1,3}(?!\d)[^A-Za-z\d]*)+$/.test(text.slice(0, 100)),
  );
  return numeric.length * 2 > all.length ? numeric[0] : undefined;
}

/** Whether a list's order is its meaning: most of its entries have numbers, or live citations are numbers. */
export function isNumberedList({ section, entries }: JoinedList, layout?: Layout): boolean {
  const hasList =
    entries.length > 0 ||
    [...section.passages, ...section.beyond].some((one) => firstLeafOf(one).block.t === 'Table');
  return (
    entries.filter((entry) => hasNumber(entry, layout)).length * 2 > entries.length ||
    (hasList && !!numericCitation(layout))
  );
}

/** Whether most entries of a list without numbers would go, though the text has most of the numbers that they would have. */
export function isCitedByNumber(runs: readonly Run[], fates: Fates['of']): boolean {
  const uncited = [...fates.values()].filter(
    (fate) => fate.is === 'removed' || (fate.is === 'kept' && fate.reason),
  );
  if (uncited.length < 2 || uncited.length * 2 <= fates.size) return false;
  const cited = new Set(runs.flatMap(numberGroupsIn).flatMap(numbersIn));
  return [...cited].filter((number) => number >= 1 && number <= fates.size).length * 2 > fates.size;
}

export function numberedList(title: string, place: Place): Problem {
  const message = `the ${title} section is numbered, or cited by number, so it is left as it is; cite by author and year and take its numbers away, or remove the section`;
  return warning('numbered-citations', message, place);
}

export function numberedCitations({ text, manager }: Layout['liveCitations'][number], place: Place): Problem {
  const message = `citations such as "${text}" are numbers, which the new list does not have; choose an author-date style in ${manager}`;
  return warning('numbered-citations', message, place);
}
