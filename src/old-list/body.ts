import { isAddressOf, SIGN } from '../library/typed/leftovers.js';
import { textOf, type Node } from '../pandoc/ast.js';
import type { Extent } from '../pandoc/runs.js';
import { fold, wordsOf } from '../record/fold.js';
import { withoutYearLetters } from '../record/likeness/entry.js';
import type { Work } from '../record/work.js';
import { isWithin, withPlainQuotes, type EntryRun, type Range } from './entry-run.js';
import { isRemark, speaks } from './remarks.js';

// An entry's body is what a record prints anew. All else in its paragraph hangs on it, and stays.

/** An asterisk, a typed bullet or a label, and what shows nothing. */
const LEAD =
  /^[\s\u2060\uFFFC]*(?:(?:[*†‡§#+•·▪●◦☐☒✓✔★]+|[-–](?= [A-Z])|\[(?!\d{4}\])[\w+]{1,12}\](?= ))[\s\u2060]*)*/;
const TRAIL = /(?<=\.)[*†‡]+$/;
const ADDRESS = /:\/\/|www\.|\b10\.\d{4,9}\//;
const RAW_ANCHOR =
  /^<(?:!--|\/?(?:a|mark|u|s|del|ins|font)\b|img\b|w:)|^\\(?:label|index|footnote|hypertarget|phantomsection|todo|marginpar|includegraphics)\b/;
const MOSTLY = 0.6;

/** A note, a picture, an anchor, or a comment. A tag or a command that only formats is none. */
function hangsOnText({ node }: Extent): boolean {
  if (node.t === 'RawInline') return RAW_ANCHOR.test(node.c[1]);
  return node.t === 'Note' || node.t === 'Image' || (node.t === 'Span' && node.c[1].length === 0);
}

/** The author's own links: those that do not just show an address, or lead to the record's. */
export function ownLinks({ extents }: EntryRun, work: Work): (Extent & { node: Node<'Link'> })[] {
  return extents.flatMap((extent) => {
    const { node } = extent;
    const isOwn = node.t === 'Link' && !ADDRESS.test(textOf(node)) && !isAddressOf(work, node.c[2][0]);
    return isOwn ? [{ ...extent, node }] : [];
  });
}

/** The sentences after the last that the record accounts for, which are the author's remarks. */
function remarksIn(
  run: EntryRun,
  from: number,
  isAfterPrint: boolean,
  known: ReadonlySet<string>,
  work: Work,
): Range[] {
  const sentences = run.sentencesFrom(from).map((range) => ({ ...range, text: run.spelt(range) }));
  const isKnown = ({ text }: { text: string }): boolean => {
    const all = wordsOf(
      withoutYearLetters(text.replace(/\S+/g, (chunk) => (ADDRESS.test(chunk) ? '' : chunk))),
    );
    const share = all.filter((word) => known.has(word)).length / all.length;
    return share === 1 || (share >= MOSTLY && !speaks(text));
  };
  const last = isAfterPrint ? -1 : sentences.findLastIndex(isKnown);
  if (last < 0 && !isAfterPrint) return [];
  const links = ownLinks(run, work);
  // What comes straight after the title is its source, however it is worded.
  const followsTitle =
    !isAfterPrint &&
    wordsOf(sentences[last]?.text ?? '').some((word) => wordsOf(work.title ?? '').includes(word));
  const source = fold(work['container-title'] ?? work.publisher ?? '');
  const followsSource =
    isAfterPrint || (!!source && fold(run.text.slice(0, sentences[last]?.end)).includes(source));
  let goesOn = false;
  return sentences.slice(last + 1).filter((sentence, at) => {
    const holdsOwn =
      links.some((link) => isWithin(link, sentence)) ||
      (SIGN.test(sentence.text) && wordsOf(sentence.text).length === 0);
    // Within a remark, only an address is the entry's again.
    return (goesOn =
      holdsOwn ||
      isRemark({ text: sentence.text, known, followsTitle: at === 0 && followsTitle, followsSource }) ||
      (goesOn && !ADDRESS.test(sentence.text)));
  });
}

/** The ranges between those that stay. The space before a remark stays with it. */
function rangesBetween(text: string, from: number, carried: readonly Range[]): Range[] {
  const ranges: Range[] = [];
  let start = from;
  for (const next of [
    ...carried.toSorted((a, b) => a.start - b.start),
    { start: text.length, end: text.length },
  ]) {
    const end = start + text.slice(start, next.start).trimEnd().length;
    if (start < end) ranges.push({ start, end });
    start = Math.max(start, next.end);
  }
  return ranges;
}

/** What an entry is held against: a record, the text of its new entry, and the words of both. */
export interface Print {
  work: Work;
  text: string;
  known: () => ReadonlySet<string>;
}

/** The author's remarks in an entry whose own words start at `lead`. */
function remarksFrom(run: EntryRun, lead: number, { work, text, known }: Print): Range[] {
  const hasPrint = withPlainQuotes(run.text).startsWith(text, lead);
  const from = lead + (hasPrint ? text.length : 0);
  const start = from + run.text.slice(from).search(/\S|$/);
  if (start === run.text.length) return [];
  const paragraphsUpTo = (end: number): number => run.spansIn({ start: 0, end: end + 1 }).length;
  // A paragraph after a whole entry is an annotation, though it was read as the entry's source.
  if (hasPrint && paragraphsUpTo(from) < paragraphsUpTo(start)) return [{ start, end: run.text.length }];
  return remarksIn(run, start, hasPrint, known(), work);
}

/** The ranges of an entry's body, and whether anything stands before, among or after them. */
export function bodyOf(
  run: EntryRun,
  print: Print,
  hasLostStar: boolean,
): { body: Range[]; carries: boolean } {
  const lead = withPlainQuotes(run.text).startsWith(print.text) ? 0 : (LEAD.exec(run.text)?.[0].length ?? 0);
  const trail = hasLostStar ? null : TRAIL.exec(run.text);
  const carried = [
    ...remarksFrom(run, lead, print),
    ...(trail ? [{ start: trail.index, end: run.text.length }] : []),
    ...run.extents.filter(hangsOnText),
  ];
  return { body: rangesBetween(run.text, lead, carried), carries: lead > 0 || carried.length > 0 };
}
