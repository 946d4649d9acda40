import { best } from '../collections.js';
import { textOf, type Block, type Inline } from '../pandoc/ast.js';
import { fold } from '../record/fold.js';
import { broaderType } from '../record/work-type.js';
import type { Entry, ListPart } from '../references/entry.js';
import { headsPart, type OldEntry, type OldList, type OldPart } from './list.js';
import { firstLeafOf, isBoldLine, isRefsDiv, type OldPassage } from './passages.js';
import { isGeneratedId } from './transcript.js';

// The order of the new list: which part each entry is in, and what stands around the parts.

/** An entry of the new list, with the old one that it is or renews. */
export interface ListRow {
  entry: Entry;
  inlines: Inline[];
  old?: OldEntry;
}

export interface ArrangedPart {
  /** The author's subheading and what follows it, or else the group that gives one. */
  opening: OldPassage[];
  group?: ListPart;
  rows: ListRow[];
}

export interface Arrangement {
  leading: OldPassage[];
  parts: ArrangedPart[];
  closing: OldPassage[];
  /** Placeholders, and subheadings that groups take the place of. */
  dropped: OldPassage[];
  /** The new entries whose part is a guess, with its subheading. */
  guessed: [ListRow, OldPassage][];
}

export const rowsIn = ({ parts }: Pick<Arrangement, 'parts'>): ListRow[] => parts.flatMap(({ rows }) => rows);

/** So many entries are not in one alphabet by chance. */
const ONE_ALPHABET = 6;

const isPlaceholder = ({ kind }: OldPassage): boolean => kind === 'placeholder';
const subheadingOf = ({ opening }: Pick<OldPart, 'opening'>): OldPassage | undefined =>
  opening.findLast((one) => headsPart(one, one === opening.at(-1)));

/** An opening as what stands before its subheadings, and those with what follows them. */
function splitOpening(opening: readonly OldPassage[], heading?: Block): [OldPassage[], OldPassage[]] {
  const heads = (one?: OldPassage): boolean =>
    !!one && firstLeafOf(one).block !== heading && headsPart(one, isBoldLine(one));
  let at = opening.findLastIndex(heads);
  while (heads(opening[at - 1])) at--;
  return at < 0 ? [[...opening], []] : [opening.slice(0, at), opening.slice(at)];
}

/** The part for a new entry: its place in an alphabet that runs through all, or else the one with most works of its type. */
function partFor(
  row: ListRow,
  parts: readonly ArrangedPart[],
  rankOf: (row: ListRow) => number,
): { part?: ArrangedPart; isGuess: boolean } {
  const ranks = parts.flatMap(({ rows }) => (rows.length > 0 ? [rows.map(rankOf)] : []));
  const isOneAlphabet = ranks.every((own, at) => Math.max(-1, ...(ranks[at - 1] ?? [])) < Math.min(...own));
  const isWordless = parts.every((part) => (subheadingOf(part)?.plain.length ?? 0) <= 3);
  const initial = fold(textOf(row.inlines)).charAt(0);
  const lettered = parts.find((part) => fold(subheadingOf(part)?.plain ?? '') === initial);
  const inAlphabet =
    lettered ?? parts.findLast(({ rows }) => rows.some((other) => rankOf(other) < rankOf(row))) ?? parts[0];
  if (parts.length === 1 || (isOneAlphabet && (isWordless || ranks.flat().length >= ONE_ALPHABET)))
    return { part: inAlphabet, isGuess: false };
  const type = ({ entry }: ListRow): string => broaderType(entry.work.type);
  const share = ({ rows }: ArrangedPart): number =>
    rows.filter((other) => type(other) === type(row)).length / (rows.length + 1);
  return { part: best(best(parts, share), ({ rows }) => rows.length)[0], isGuess: true };
}

/** The author's parts keep their entries. */
function inOwnParts(
  old: readonly OldPart[],
  rows: readonly ListRow[],
): Pick<Arrangement, 'parts' | 'guessed'> {
  const ranks = new Map(rows.map((row, at) => [row, at]));
  const rankOf = (row: ListRow): number => ranks.get(row) ?? 0;
  const rowOf = new Map(rows.map((row) => [row.old, row]));
  const parts = old.map(({ opening, entries }) => ({
    opening,
    rows: entries.flatMap((entry) => rowOf.get(entry) ?? []),
  }));
  const placed = new Set(rowsIn({ parts }));
  const homes = rows
    .filter((row) => !placed.has(row))
    .map((row) => ({
      row,
      ...(parts.length > 1 ? partFor(row, parts, rankOf) : { part: parts[0], isGuess: false }),
    }));
  for (const { row, part } of homes) part?.rows.push(row);
  for (const part of parts) part.rows.sort((a, b) => rankOf(a) - rankOf(b));
  const guessed = homes.flatMap(({ row, part, isGuess }): Arrangement['guessed'] => {
    const subheading = isGuess && part && subheadingOf(part);
    return subheading ? [[row, subheading]] : [];
  });
  return { parts, guessed };
}

/** The groups give the parts. A subheading that a group has too stays, and any other goes, unless it heads text of the author's. */
function inGroups(
  old: readonly OldPart[],
  groups: readonly ListPart[],
  rowsOf: (group: ListPart) => ListRow[],
): Omit<Arrangement, 'leading' | 'guessed'> {
  const openings = new Set(old.map(({ opening }) => opening).filter(({ length }) => length > 0));
  const parts = groups.map((group, at) => {
    const isOwn = ([first]: OldPassage[]): boolean =>
      first?.kind === 'heading' &&
      first.plain === (group.heading ?? '') &&
      (at > 0 || !!group.heading) &&
      !isGeneratedHeading(first);
    const opening = [...openings].find(isOwn) ?? [];
    openings.delete(opening);
    return { opening, group, rows: rowsOf(group) };
  });
  const isBare = (opening: OldPassage[]): boolean => opening.every((one) => headsPart(one));
  return {
    parts,
    dropped: [...openings].filter(isBare).flat(),
    closing: [...openings].filter((one) => !isBare(one)).flat(),
  };
}

export function isGeneratedHeading(passage: OldPassage): boolean {
  const { block } = firstLeafOf(passage);
  return block.t === 'Header' && isGeneratedId(block.c[1][0]);
}

/** A list without entries is put in the place of its placeholder, or else after the text under its heading. */
function aroundEmpty(passages: readonly OldPassage[]): [OldPassage[], OldPassage[]] {
  const precedes = (one: OldPassage): boolean =>
    !!one.lines[0]?.span || one.kind === 'start' || firstLeafOf(one).path.some(isRefsDiv);
  const at = passages.some(isPlaceholder)
    ? passages.findIndex(isPlaceholder)
    : passages.findLastIndex(precedes) + 1;
  return [passages.slice(0, at), passages.slice(at)];
}

/** Lays the new list over the old one. With `groups`, its parts are the sections; else the author's are. */
export function arrange(
  list: OldList,
  heading: Block | undefined,
  newParts: readonly ListPart[],
  oldOf: (entry: Entry) => OldEntry[],
  usesGroups: boolean,
): Arrangement {
  const rowsOf = ({ entries }: ListPart): ListRow[] =>
    entries.flatMap((listed) =>
      oldOf(listed.entry).length > 0 ? oldOf(listed.entry).map((old) => ({ ...listed, old })) : [listed],
    );
  const [first, ...others] = list.parts;
  const [leading, rest] = first ? splitOpening(first.opening, heading) : aroundEmpty(list.closing);
  const old = [{ opening: first ? rest : [], entries: first?.entries ?? [] }, ...others];
  const {
    closing = [],
    dropped = [],
    guessed = [],
    parts,
  }: Partial<Arrangement> & Pick<Arrangement, 'parts'> = usesGroups
    ? inGroups(old, newParts, rowsOf)
    : inOwnParts(old, newParts.flatMap(rowsOf));
  const placeholders = (first ? leading : rest).filter(isPlaceholder);
  const emptyDivs = [...list.closing, ...parts.flatMap(({ opening }) => opening)].filter(
    (one) => first && isRefsDiv(firstLeafOf(one).block),
  );
  const gone = new Set([...placeholders, ...emptyDivs]);
  const staying = (passages: readonly OldPassage[]): OldPassage[] => passages.filter((one) => !gone.has(one));
  return {
    leading: staying(leading),
    parts: parts.map((part) => ({ ...part, opening: staying(part.opening) })),
    closing: staying([...closing, ...(first ? list.closing : rest)]),
    dropped: [...gone, ...dropped],
    guessed,
  };
}
