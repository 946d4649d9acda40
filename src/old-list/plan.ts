import { groupBy, lazy } from '../collections.js';
import { misfitsOf } from '../library/typed/fields/misfits.js';
import type { Replace, TextSpan } from '../manuscript/edits.js';
import type { Layout } from '../manuscript/manuscript.js';
import { attr, inlinesOf, Span, type Block, type Inline } from '../pandoc/ast.js';
import { flatten } from '../pandoc/runs.js';
import { fold } from '../record/fold.js';
import { surname } from '../record/person.js';
import { creators } from '../record/work.js';
import type { Entry, ListPart } from '../references/entry.js';
import { arrange, rowsIn, type Arrangement, type ListRow } from './arrange.js';
import { AS_TYPED, renew, type Renewal } from './renewal.js';
import type { Fate, Fates, Sources } from './fates.js';
import { entriesIn, headsPart, listOf, type OldEntry, type OldList } from './list.js';
import { firstLeafOf, isRefsDiv, type OldPassage } from './passages.js';
import { isListedByManager, KEPT_ANCHOR, linkTargetsIn } from './pointers.js';
import type { Section } from './section.js';
import type { Holdings } from './works.js';

/** All that is decided about a document's list. `edits.ts` only carries it out. */
export interface ListPlan {
  section: Section;
  layout?: Layout;
  /** The old entries, in their order. */
  entries: OldEntry[];
  fates: ReadonlyMap<OldEntry, Fate>;
  renewals: ReadonlyMap<OldEntry, Renewal>;
  arrangement: Arrangement;
  usesGroups: boolean;
  replacements: Replace[];
  /** Of a second list: its heading, if that goes, and the passages that stay where they are. */
  secondHeading?: Block;
  leftBehind: ReadonlySet<OldPassage>;
  isLinked: (id: string) => boolean;
  /** Whether the replacements leave nothing of a stretch. */
  isEmptied: (span: TextSpan) => boolean;
  /** Whether the old list differs from the new one. */
  differs: boolean;
}

/** A document's list, with the entries of a second one that are to join it. */
export interface JoinedList {
  section: Section;
  list: OldList;
  joining: OldEntry[];
  entries: OldEntry[];
}

/** A second list brings its parts along if the first has no entries. */
export function joinedList(section: Section, isRecord: (text: string) => boolean): JoinedList {
  const [own, second] = [listOf(section.passages, isRecord), listOf(section.elsewhere.passages, isRecord)];
  const [first, ...others] = second.parts;
  const entries = [...entriesIn(own), ...entriesIn(second)];
  if (own.parts.length > 0 || !first) return { section, list: own, joining: entriesIn(second), entries };
  const subheadings = first.opening.slice(first.opening.findLastIndex((one) => !headsPart(one, false)) + 1);
  const isPlaceholder = ({ kind }: OldPassage): boolean => kind === 'placeholder';
  const at = own.closing.some(isPlaceholder)
    ? own.closing.findLastIndex(isPlaceholder) + 1
    : own.closing.length;
  const parts = [
    { opening: [...own.closing.slice(0, at), ...subheadings], entries: first.entries },
    ...others,
  ];
  return { section, list: { parts, closing: own.closing.slice(at) }, joining: [], entries };
}

/** A dash stands for the authors before it. Where those are now others, it gives way to the names that it stood for. */
function dashEdits({ parts }: Arrangement, renewals: ListPlan['renewals']): Replace[] {
  const authors = (row?: ListRow): string => (row ? fold(creators(row.entry.work).map(surname).join()) : '');
  return parts.flatMap(({ rows }) =>
    rows.flatMap((row, at): Replace[] => {
      const isAsTyped = row.old && (row.entry.typed ?? renewals.get(row.old)?.isPartlyRead);
      const [dash, span] = [isAsTyped && row.old?.typed().dash, row.old?.passage.lines[0]?.span];
      if (!dash || !span || authors(rows[at - 1]) === authors(row)) return [];
      const text = flatten(span.inlines).text.slice(span.start);
      const length =
        /^[A-Za-z]/.test(dash.written) && text.startsWith(dash.written)
          ? dash.written.length
          : text.search(/[^_‐-―−⸺⸻-]/);
      const next = text.charAt(length);
      const names = /[.,]/.test(next)
        ? dash.names.replace(next === '.' ? /\.$/ : /,$/, '')
        : dash.names + (next === ' ' ? '' : ' ');
      return [{ kind: 'replace', span: { ...span, end: span.start + length }, inlines: inlinesOf(names) }];
    }),
  );
}

/** A manager's word that an entry is to be listed goes with its field, so a bookmark takes it over. */
function keptAnchors(fates: ListPlan['fates'], layout?: Layout): Replace[] {
  return [...fates].flatMap(([entry, { is }]): Replace[] => {
    const span = entry.passage.lines.at(-1)?.span;
    if (is !== 'kept' || !span || !isListedByManager(entry, layout)) return [];
    return [{ kind: 'replace', span: { ...span, start: span.end }, inlines: [Span(attr(KEPT_ANCHOR), [])] }];
  });
}

function renewalOf(old: OldEntry, { work }: Entry, print: Inline[], holdings: Holdings): Renewal {
  const renewal = renew(old, work, print);
  // A note in BibTeX is costly to decode, so it is looked at only where the record lacks something.
  const lacksSome = renewal.leftovers.length > 0 || renewal.carries || misfitsOf(work).length > 0;
  return !renewal.isCurrent && (lacksSome || work.note) && holdings.holdsInPart(old) ? AS_TYPED : renewal;
}

interface ListLooks {
  usesGroups: boolean;
  /** Whether citeproc is to print the library's entries, so that only those stay on which something hangs. */
  isLeftToCiteproc: boolean;
}

/** Lays a new list, which has the kept entries in it, over the old one. */
export function planList(
  { section, list, entries }: JoinedList,
  decided: Fates['of'],
  parts: readonly ListPart[],
  { layout, runs, holdings }: Sources,
  looks: ListLooks,
): ListPlan {
  const prints = new Map(parts.flatMap((part) => part.entries.map(({ entry, inlines }) => [entry, inlines])));
  const fates = new Map(decided);
  const renewals = new Map<OldEntry, Renewal>();
  for (const [old, fate] of decided) {
    if (fate.is === 'kept' || fate.is === 'removed') continue;
    const renewal = renewalOf(old, fate.listed, prints.get(fate.listed) ?? [], holdings);
    const hangs = renewal.carries || old.attached.length > 0;
    renewals.set(old, renewal);
    fates.set(old, { ...fate, is: hangs ? 'renewed' : looks.isLeftToCiteproc ? 'repeated' : fate.is });
  }
  const staying = entries.flatMap((old) => {
    const fate = fates.get(old);
    return fate?.is === 'renewed' || fate?.is === 'kept' ? [{ old, listed: fate.listed }] : [];
  });
  const byListed = groupBy(staying, ({ listed }) => listed);
  const usesGroups = looks.usesGroups || looks.isLeftToCiteproc;
  const arrangement = arrange(
    list,
    section.heading,
    parts,
    (listed) => byListed.get(listed)?.map(({ old }) => old) ?? [],
    usesGroups,
  );

  const rows = rowsIn(arrangement);
  const isCurrent = (old: OldEntry, at: number): boolean =>
    rows[at]?.old === old && renewals.get(old)?.isCurrent !== false;
  const differs =
    (entries.length > 0 || arrangement.dropped.some(({ plain: text }) => text)) &&
    (rows.length !== entries.length || !entries.every(isCurrent));
  const replacements = [
    ...staying.flatMap(({ old }) => renewals.get(old)?.edits ?? []),
    ...dashEdits(arrangement, renewals),
    ...(differs ? keptAnchors(fates, layout) : []),
  ];
  const emptied = groupBy(
    replacements.filter(({ inlines }) => inlines.length === 0),
    ({ span }) => span.inlines,
  );

  const moved = new Set([
    ...entries.flatMap(({ passage, attached }) => [passage, ...attached]),
    ...list.parts.flatMap(({ opening }) => opening),
  ]);
  const leftBehind = new Set(
    section.elsewhere.passages.filter((one) => !moved.has(one) && !isRefsDiv(firstLeafOf(one).block)),
  );
  const targets = lazy(() => linkTargetsIn(runs));
  return {
    section,
    layout,
    entries,
    fates,
    renewals,
    arrangement,
    usesGroups,
    replacements,
    secondHeading: leftBehind.size === 0 ? section.elsewhere.heading : undefined,
    leftBehind,
    isLinked: (id) => targets().has(`#${id}`),
    isEmptied: ({ inlines, start, end }) =>
      !!emptied.get(inlines)?.some(({ span }) => span.start === start && span.end === end),
    differs,
  };
}
