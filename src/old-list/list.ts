import { lazy } from '../collections.js';
import { readList, type TypedEntry } from '../library/typed/list.js';
import { candidateOf, isInverted, isNamed, setsDateOff } from '../library/typed/passages/candidate.js';
import { isSignature } from '../library/typed/passages/own-text.js';
import { startsLower } from '../record/fold.js';
import type { EntryText } from '../record/likeness/entry.js';
import { restartsAlphabet } from './bounds.js';
import { firstLeafOf, idOf, isBoldLine, isListOfYears, type OldLine, type OldPassage } from './passages.js';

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
/** "Compare Adler (2001).", "(see Adler, 2001)." */
const ENDS_IN_CITATION = /(?: [A-Z][a-z]+ \(|\((?:[a-z.]+ )+[A-Z][a-z]+,? )\d{4}[a-z]?\)\.?$/;
const OPENS_WITH_SURNAME = /^\W?[^\s\d,._‐-―−-][^\d,.]{0,40}, /;
/** Half a centimetre. */
const LEAST_INDENT = 280;
/** The share of its entries that have paragraphs under them, in a list whose last entry is expected to have some. */
const ANNOTATED = 1 / 3;

export const entriesIn = ({ parts }: OldList): OldEntry[] => parts.flatMap(({ entries }) => entries);

const nestingOf = (passage: OldPassage): number =>
  firstLeafOf(passage).path.filter((unit) => Array.isArray(unit) || unit.t !== 'Div').length;

/** Whether a passage is set within an entry: indented, under its bullet, in its Div, on its next line, or as a quotation. */
function liesUnder(passage: OldPassage, entry: OldPassage): boolean {
  const [own, above] = [firstLeafOf(passage), (entry.lines.at(-1) as OldLine).leaf];
  const item = above.path.findLast((unit) => Array.isArray(unit) || idOf(unit).startsWith('ref-'));
  const isQuoted = own.path.some(
    (unit) => !Array.isArray(unit) && /^(?:BlockQuote|DefinitionList)$/.test(unit.t),
  );
  const { indent = 0, level = 0 } = firstLeafOf(entry);
  const isIndented = (own.indent ?? 0) - indent >= LEAST_INDENT || (own.level ?? 0) > level;
  return (
    own === above ||
    isIndented ||
    isListOfYears(own.block) ||
    (!!item && own.path.includes(item)) ||
    (isQuoted && nestingOf(passage) > nestingOf(entry))
  );
}

/** Whether a passage has names, their date, and then a title. */
function isSureEntry({ plain }: OldPassage): boolean {
  const candidate = candidateOf(plain);
  if (candidate.isPlain) return true;
  const { head } = candidate;
  return isNamed(head) && setsDateOff(head) && /\w/.test(head.rest);
}

/** Whether what has something of an entry is rather a note on the sure one above it, or the rest of that. */
function isNoteOn(above: OldPassage, passage: OldPassage): boolean {
  if (isSureEntry(passage) || !isSureEntry(above)) return false;
  const isOutOfPlace = liesUnder(passage, above) || restartsAlphabet(above, passage);
  return (
    !isInverted(candidateOf(passage.plain).head) && (isOutOfPlace || ENDS_IN_CITATION.test(passage.plain))
  );
}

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

/** How many of the passages after the last entry hang on it, by what the `others` have under them. */
export function lengthOfLastAnnotation(
  rest: readonly OldPassage[],
  passage: OldPassage,
  others: readonly OldPassage[][],
): number {
  const counts = others.map((attached) => attached.filter(({ lines }) => lines[0]?.span).length);
  const usual = counts.filter(Boolean).length >= counts.length * ANNOTATED ? Math.max(0, ...counts) : 0;
  const name = /^\W*([^\s,.]{3,})/.exec(passage.plain)?.[1];
  const isMarkedOff = rest.at(-1)?.kind === 'end';
  const end = rest.findIndex((one, at) => {
    if (one.kind === 'heading' || one.kind === 'end') return true;
    if (isMarkedOff || liesUnder(one, passage)) return false;
    const namesAuthor = at === 0 && !!name && one.plain.replace(/\([^()]*\)/g, '').includes(`${name} `);
    return !one.lines[0]?.span || isSignature(one.plain) || (at >= usual && !namesAuthor);
  });
  return end < 0 ? rest.length : end;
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
    const opener = parts[0]?.opening.at(-1);
    const isNewPart = (one: OldPassage): boolean =>
      one === between.at(-1) &&
      ((restartsAlphabet(above, passage) && isSortedRun(parts.at(-1)?.entries ?? [])) ||
        (!!opener &&
          headsPart(opener) &&
          (opener.kind === 'heading'
            ? restartsAlphabet(above, passage)
            : isBoldLine(opener) === isBoldLine(one))));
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
