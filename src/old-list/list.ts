import { lazy } from '../collections.js';
import { readList, type TypedEntry } from '../library/typed/list.js';
import { startsLower } from '../record/fold.js';
import type { EntryText } from '../record/likeness/entry.js';
import { isNoteOn, lengthOfLastAnnotation, liesUnder } from './annotations.js';
import { restartsAlphabet } from './bounds.js';
import { isBoldLine, type OldPassage } from './passages.js';

/** An entry of the document's own list, with the paragraphs that hang on it. */
export interface OldEntry extends EntryText {
  passage: OldPassage;
  attached: OldPassage[];
  /** All that the reader of typed entries makes of it. */
  typed(): TypedEntry;
}

/** The entries under one subheading, after that and whatever introduces them. */
export interface OldPart {
  opening: OldPassage[];
  entries: OldEntry[];
}

/** A section's passages: the parts of its list, and what follows the last. Without entries, it has no parts. */
export interface OldList {
  parts: OldPart[];
  closing: OldPassage[];
}

const LONGEST_SUBHEADING = 80;
const OPENS_WITH_SURNAME = /^\W?[^\s\d,._‐-―−-][^\d,.]{0,40}, /;

export const entriesIn = ({ parts }: OldList): OldEntry[] => parts.flatMap(({ entries }) => entries);

/** The passages that are entries. A scrap between two is one if it has a year, or starts with a surname. */
function entryPassages(passages: readonly OldPassage[], isRecord: (text: string) => boolean): OldPassage[] {
  const [first, last] = [
    passages.findIndex(({ kind }) => kind === 'entry'),
    passages.findLastIndex(({ kind }) => kind === 'entry'),
  ];
  let above: OldPassage | undefined;
  return passages.filter((passage, at) => {
    const { kind, plain: text, lines } = passage;
    const isScrap = kind === 'scrap' && first < at && at < last && /\b\d{4}\b|^\S+, [A-Z]/.test(text);
    const isNote = (): boolean => !!above && above === passages[at - 1] && isNoteOn(above, passage);
    const looksLikeOne = kind === 'entry' || (isScrap && !(above && liesUnder(passage, above)));
    const isEntry = (looksLikeOne && !isNote()) || (!!lines[0]?.span && isRecord(text));
    if (isEntry) above = passage;
    return isEntry;
  });
}

const isWordedAsHeading = ({ plain: text, lines }: OldPassage): boolean =>
  !!lines[0]?.span && text.length <= LONGEST_SUBHEADING && !/[.?!\])]$/.test(text) && !startsLower(text);

/** In a list that is in no order, the alphabet starts again at every other entry. */
function isSortedRun(entries: readonly OldEntry[]): boolean {
  const [before, last] = entries.slice(-2);
  return !!last && !restartsAlphabet(before?.passage, last.passage);
}

/** Whether a passage stands over entries. A mere line does if the alphabet starts again, or the list opens with its like. */
export function headsPart(passage: OldPassage, isNewPart = true): boolean {
  return passage.kind === 'heading' || passage.kind === 'label' || (isNewPart && isWordedAsHeading(passage));
}

/** Whether the list goes on with another part at an entry, which has this line just above it. */
function startsPart(line: OldPassage, entry: OldPassage, parts: readonly OldPart[]): boolean {
  const earlier = parts.at(-1)?.entries ?? [];
  const restarts = restartsAlphabet(earlier.at(-1)?.passage, entry);
  if (restarts && isSortedRun(earlier)) return true;
  const opener = parts[0]?.opening.at(-1);
  if (!opener || !headsPart(opener)) return false;
  return opener.kind === 'heading' ? restarts : isBoldLine(opener) === isBoldLine(line);
}

function entriesFrom(passages: readonly OldPassage[]): OldEntry[] {
  const asEntries = passages.map((passage) => ({ ...passage, kind: 'entry' as const }));
  const all = lazy(() => readList(asEntries));
  return passages.map((passage, at) => {
    // An entry that opens with a surname can be read without its neighbours, and most runs read few.
    const typed = lazy(
      () =>
        (OPENS_WITH_SURNAME.test(passage.plain)
          ? readList(asEntries.slice(at, at + 1))[0]
          : all()[at]) as TypedEntry,
    );
    return { passage, text: passage.plain, attached: [], typed, read: () => typed().work };
  });
}

/** Gathers passages into entries and parts. `isRecord` knows an entry that does not look like one. */
export function listOf(passages: readonly OldPassage[], isRecord: (text: string) => boolean): OldList {
  const entries = entriesFrom(entryPassages(passages, isRecord));
  const entryAt = new Map(entries.map((entry) => [entry.passage, entry]));
  const parts: OldPart[] = [];
  let between: OldPassage[] = [];
  let last: OldEntry | undefined;
  for (const passage of passages) {
    const entry = entryAt.get(passage);
    if (!entry) {
      between.push(passage);
      continue;
    }
    const above = last?.passage;
    const isNewPart = (one: OldPassage): boolean => one === between.at(-1) && startsPart(one, passage, parts);
    const heading = above
      ? between.findIndex((one) => !liesUnder(one, above) && headsPart(one, isNewPart(one)))
      : 0;
    if (heading >= 0) parts.push({ opening: between.splice(heading), entries: [] });
    if (last) last.attached = between;
    parts.at(-1)?.entries.push(entry);
    [last, between] = [entry, []];
  }
  if (last)
    last.attached = between.splice(
      0,
      lengthOfLastAnnotation(
        between,
        last.passage,
        entries.slice(0, -1).map(({ attached }) => attached),
      ),
    );
  return { parts, closing: between };
}
