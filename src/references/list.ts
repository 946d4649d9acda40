import type { Inline } from '../pandoc/ast.js';
import { EDITIONS, STYLE_NAMES, type StyleName } from './chicago/editions.js';
import { formatEntry } from './chicago/format.js';
import { withHeadlineCapitals } from './chicago/title-case.js';
import { typeset } from './chicago/typography.js';
import type { Entry, ListPart } from './entry.js';
import type { Group } from './groups/definition.js';
import { partition, type MatchPattern } from './groups/select.js';
import { sortGroup } from './groups/sort.js';
import { assignLetters, authorKeys, sortEntries } from './order.js';

export interface ListOptions {
  style: StyleName;
  /** A CSL style's file, which then stands in for `style`. */
  csl?: string;
  titleCase: boolean;
  language?: string;
  groups: readonly Group[];
  matchPattern: MatchPattern;
}

/** Formats entries in a CSL style, and gives them in that style's order. */
export type FormatWithCsl = (entries: readonly Entry[], file: string) => Promise<Map<Entry, Inline[]>>;

/** Groups the entries, gives them their letters, and sorts and formats each group. */
export async function buildList(
  entries: readonly Entry[],
  options: ListOptions,
  formatWithCsl: FormatWithCsl,
): Promise<ListPart[]> {
  const authors = authorKeys(entries);
  const groups = partition(entries, options.groups, options.matchPattern);
  const isLocal = ([group]: [Group, Entry[]]): boolean => group.disambiguate === 'locally';
  const fromLibrary = ([, own]: [Group, Entry[]]): Entry[] => own.filter(({ typed }) => !typed);
  assignLetters(groups.filter((group) => !isLocal(group)).flatMap(fromLibrary), authors);
  for (const group of groups.filter(isLocal)) assignLetters(fromLibrary(group), authors);
  if (options.titleCase)
    for (const entry of entries) entry.work = withHeadlineCapitals(entry.work, options.language);

  const parts: ListPart[] = [];
  for (const [group, own] of groups) {
    const style = group.template ?? options.csl ?? options.style;
    const name = STYLE_NAMES.find((known) => known === style);
    const usual = sortEntries(own, authors);
    const formatted = name
      ? new Map(usual.map((entry) => [entry, typeset(formatEntry(entry.work, entry.letter, EDITIONS[name]))]))
      : await formatWithCsl(usual, style);
    parts.push({
      id: String(group.id),
      heading: group.heading?.toString(),
      entries: sortGroup([...formatted.keys()], group, options.language).map((entry) => ({
        entry,
        inlines: entry.typed ?? formatted.get(entry) ?? [],
      })),
    });
  }
  return parts;
}
