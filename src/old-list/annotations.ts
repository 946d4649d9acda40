import {
  candidateOf,
  isInverted,
  isNamed,
  isQuoted,
  setsDateOff,
} from '../library/typed/passages/candidate.js';
import { isSignature } from '../library/typed/passages/own-text.js';
import { restartsAlphabet } from './bounds.js';
import { firstLeafOf, idOf, isListOfYears, type OldLine, type OldPassage } from './passages.js';

// Which paragraphs hang on the entry above them, where they could as well be entries, or the text after the list.

/** "Compare Adler (2001).", "(see Adler, 2001)." */
const ENDS_IN_CITATION = /(?: [A-Z][a-z]+ \(|\((?:[a-z.]+ )+[A-Z][a-z]+,? )\d{4}[a-z]?\)\.?$/;
/** Half a centimetre. */
const LEAST_INDENT = 280;
/** The share of its entries that have paragraphs under them, in a list whose last entry is expected to have some. */
const ANNOTATED = 1 / 3;

const nestingOf = (passage: OldPassage): number =>
  firstLeafOf(passage).path.filter((unit) => Array.isArray(unit) || unit.t !== 'Div').length;

/** Whether a passage is set within an entry: indented, under its bullet, in its Div, on its next line, or as a quotation. */
export function liesUnder(passage: OldPassage, entry: OldPassage): boolean {
  const [own, above] = [firstLeafOf(passage), (entry.lines.at(-1) as OldLine).leaf];
  const item = above.path.findLast((unit) => Array.isArray(unit) || idOf(unit).startsWith('ref-'));
  const isSetOff = own.path.some(
    (unit) => !Array.isArray(unit) && /^(?:BlockQuote|DefinitionList)$/.test(unit.t),
  );
  const { indent = 0, level = 0 } = firstLeafOf(entry);
  const isIndented = (own.indent ?? 0) - indent >= LEAST_INDENT || (own.level ?? 0) > level;
  return (
    own === above ||
    isIndented ||
    isListOfYears(own.block) ||
    (!!item && own.path.includes(item)) ||
    (isSetOff && nestingOf(passage) > nestingOf(entry))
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
export function isNoteOn(above: OldPassage, passage: OldPassage): boolean {
  const opensWithTitle = isQuoted(passage.plain) || passage.lines[0]?.inlines[0]?.t === 'Emph';
  if (isSureEntry(passage) || opensWithTitle || !isSureEntry(above)) return false;
  const isOutOfPlace = liesUnder(passage, above) || restartsAlphabet(above, passage);
  return (
    !isInverted(candidateOf(passage.plain).head) && (isOutOfPlace || ENDS_IN_CITATION.test(passage.plain))
  );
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
