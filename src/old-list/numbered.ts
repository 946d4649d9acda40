import type { Run } from '../pandoc/runs.js';
import { warning, type Place, type Problem } from '../problem.js';
import type { Changes } from './list-changes.js';

// A text that cites its list by number would lose those entries to a list of what it cites by name.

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

/** Whether most of an old list's entries would be lost, though the text has most of their numbers. */
export function isCitedByNumber(runs: readonly Run[], { compared, lost }: Changes): boolean {
  if (lost.length < 2 || lost.length * 2 <= compared) return false;
  const cited = new Set(runs.flatMap(numberGroupsIn).flatMap(numbersIn));
  return [...cited].filter((number) => number >= 1 && number <= compared).length * 2 > compared;
}

export function numberedList(title: string, place: Place): Problem {
  const message = `the text seems to cite the ${title} section by number, so the section is left as it is; cite by author and year, or remove the section`;
  return warning('numbered-citations', message, place);
}
