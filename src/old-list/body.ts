import { lazy } from '../collections.js';
import type { Replace, TextSpan } from '../manuscript/edits.js';
import {
  attr,
  inlinesOf,
  isMarkedByHand,
  Link,
  Span,
  textOf,
  type Inline,
  type Node,
} from '../pandoc/ast.js';
import { cutInlines } from '../pandoc/rewrite.js';
import { flatten, type Extent } from '../pandoc/runs.js';
import { fold, wordsOf } from '../record/fold.js';
import { withoutYearLetters, wordsOfRecord } from '../record/likeness/entry.js';
import { plain } from '../record/rich-text.js';
import type { Work } from '../record/work.js';
import type { OldEntry } from './list.js';
import { opensWithLostStar, spansOf, type OldPassage } from './passages.js';
import { isAddressOf, isRemark, leftoversIn, SIGN, speaks } from './remarks.js';

// An entry's body is what a record prints anew. All else in its paragraph hangs on it, and stays.

interface Range {
  start: number;
  end: number;
}

/** What renewing an entry does. */
export interface Renewal {
  edits: Replace[];
  /** What the old entry says, and neither its record nor the new one. */
  leftovers: string[];
  /** Whether something hangs on it within its paragraph. */
  carries: boolean;
  /** Whether its body is the new entry already, word for word. */
  isCurrent: boolean;
}

/** An asterisk, a typed bullet or a label, and what shows nothing. */
const LEAD =
  /^[\s\u2060\uFFFC]*(?:(?:[*†‡§#+•·▪●◦☐☒✓✔★]+|[-–](?= [A-Z])|\[(?!\d{4}\])[\w+]{1,12}\](?= ))[\s\u2060]*)*/;
const TRAIL = /(?<=\.)[*†‡]+$/;
/** A stop after a whole word, a number or an address, or the edge of a square bracket. */
const SENTENCE_END =
  /(?<=(?:[^\s.]{2}|\uFFFC)[.?!][”"’)]?\u2060*|\uFFFC|\/\S{1,300}|\]) +|(?<![-–—]) +(?=\[|[-–—]{1,2} (?:[a-z]|I ))/g;
const ADDRESS = /:\/\/|www\.|\b10\.\d{4,9}\//;
const RAW_ANCHOR =
  /^<(?:!--|\/?(?:a|mark|u|s|del|ins|font)\b|img\b|w:)|^\\(?:label|index|footnote|hypertarget|phantomsection|todo|marginpar|includegraphics)\b/;
const MOSTLY = 0.6;

/** An entry's paragraphs as one text, in which a formula, a picture or an address is one character. */
class EntryRun {
  readonly text: string;
  readonly extents: Extent[] = [];
  private readonly spans: (TextSpan & { shift: number })[] = [];

  constructor(passage: OldPassage) {
    let text = '';
    for (const span of spansOf(passage.lines)) {
      const run = flatten(span.inlines);
      const shift = (text &&= `${text} `).length - span.start;
      text += run.text.slice(span.start, span.end);
      this.spans.push({ ...span, shift });
      for (const { node, start, end } of run.extents)
        if (start < span.end && end > span.start)
          this.extents.push({ node, start: start + shift, end: end + shift });
    }
    this.text = text;
  }

  spansIn({ start, end }: Range): TextSpan[] {
    return this.spans
      .map((span) => ({
        inlines: span.inlines,
        start: Math.max(span.start, start - span.shift),
        end: Math.min(span.end, end - span.shift),
      }))
      .filter((span) => span.start < span.end);
  }

  /** A stretch with the text of its addresses and formulas. */
  spelt({ start, end }: Range): string {
    const nodeAt = (offset: number): Inline | undefined =>
      this.extents.findLast((extent) => extent.start === offset)?.node;
    return this.text
      .slice(start, end)
      .replace(/[\u2060\uFFFC]/g, (_, at: number) => textOf(nodeAt(start + at)));
  }

  sentencesFrom(from: number): Range[] {
    const links = this.extents.filter(({ node }) => node.t === 'Link');
    const gaps = [...this.text.matchAll(SENTENCE_END)].filter(
      ({ index }) => index >= from && !links.some(({ start, end }) => start < index && index < end),
    );
    const starts = [from, ...gaps.map(({ index, 0: gap }) => index + gap.length)];
    return starts
      .map((start, at) => ({ start, end: gaps[at]?.index ?? this.text.length }))
      .filter(({ start, end }) => start < end);
  }
}

const isWithin = (inner: Range, outer: Range): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;
const withPlainQuotes = (text: string): string => text.replace(/[‘’“”'"]/g, '"').replaceAll('\u00a0', ' ');

/** A note, a picture, an anchor, or a comment. A tag or a command that only formats is none. */
function hangsOnText({ node }: Extent): boolean {
  if (node.t === 'RawInline') return RAW_ANCHOR.test(node.c[1]);
  return node.t === 'Note' || node.t === 'Image' || (node.t === 'Span' && node.c[1].length === 0);
}

/** The author's own links: those that do not just show an address, or lead to the record's. */
function ownLinks({ extents }: EntryRun, work: Work): (Extent & { node: Node<'Link'> })[] {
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

/** The new entry with a link of the old one on the same words, else on its title. */
function relinked(print: Inline[], { node }: { node: Node<'Link'> }, work: Work): Inline[] | undefined {
  const { text, extents } = flatten(print);
  for (const words of [textOf(node).replace(/^\W+|\W+$/g, ''), plain(work.title ?? '')]) {
    const start = words
      ? withPlainQuotes(text).toLowerCase().indexOf(withPlainQuotes(words).toLowerCase())
      : -1;
    const end = start + words.length + text.slice(start + words.length).search(/[\s.,;:?!”’)]|$/);
    if (start < 0 || extents.some((one) => one.node.t === 'Link' && one.start < end && start < one.end))
      continue;
    const [before = [], label = [], after = []] = cutInlines(print, [start, end]);
    return [...before, Link(attr(), label, node.c[2]), ...after];
  }
  return undefined;
}

/** The new entry within what marks all of the old one: a line through it, bold, an underline, a class. */
function markedLike({ extents }: EntryRun, body: readonly Range[], print: Inline[]): Inline[] {
  return extents
    .filter((extent) => body.every((range) => isWithin(range, extent)))
    .reduceRight((inner, { node }): Inline[] => {
      if (/^(?:Strikeout|Strong|Underline)$/.test(node.t)) return [{ t: node.t, c: inner } as Inline];
      return node.t === 'Span' && isMarkedByHand(node)
        ? [Span(['', node.c[0][1], node.c[0][2]], inner)]
        : inner;
    }, print);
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

/** Puts a record's entry in the place of an old entry's body. */
export function renew({ passage }: OldEntry, work: Work, printed: Inline[]): Renewal {
  const run = new EntryRun(passage);
  const print = withPlainQuotes(flatten(printed).text);
  const lead = withPlainQuotes(run.text).startsWith(print) ? 0 : (LEAD.exec(run.text)?.[0].length ?? 0);
  const hasPrint = withPlainQuotes(run.text).startsWith(print, lead);
  const known = lazy(() => new Set([...wordsOfRecord(work), ...wordsOf(textOf(printed))]));
  const from = lead + (hasPrint ? print.length : 0);
  const rest = { start: from + run.text.slice(from).search(/\S|$/), end: run.text.length };
  // A paragraph after a whole entry is an annotation, though it was read as the entry's source.
  const isAnnotation =
    hasPrint &&
    run.spansIn({ start: 0, end: from + 1 }).length < run.spansIn({ start: 0, end: rest.start + 1 }).length;
  const remarks =
    rest.start === rest.end
      ? []
      : isAnnotation
        ? [rest]
        : remarksIn(run, rest.start, hasPrint, known(), work);
  const trail = opensWithLostStar(passage) ? null : TRAIL.exec(run.text);
  if (trail) remarks.push({ start: trail.index, end: run.text.length });
  const carried = [...remarks, ...run.extents.filter(hangsOnText)];
  const body = rangesBetween(run.text, lead, carried);

  const inBody = (extent: Range): boolean =>
    body.some(({ start, end }) => extent.start < end && start < extent.end);
  const text = body.map((range) => run.spelt(range)).join(' ');
  const isCurrent = withPlainQuotes(text) === withPlainQuotes(textOf(printed));
  const leftovers = isCurrent
    ? []
    : leftoversIn(opensWithLostStar(passage) ? text.replace('*', '') : text, known(), work);
  let inlines = printed;
  const targets = new Set(flatten(printed).extents.map(({ node }) => node.t === 'Link' && node.c[2][0]));
  for (const link of ownLinks(run, work).filter(inBody)) {
    const [target] = link.node.c[2];
    const linked = targets.has(target) ? inlines : relinked(inlines, link, work);
    if (!linked) leftovers.push(target);
    inlines = linked ?? inlines;
    targets.add(target);
  }
  inlines = markedLike(run, body, inlines);
  const star = opensWithLostStar(passage) ? inlinesOf('*') : [];
  const anchors = run.extents.flatMap(({ node, ...range }) =>
    node.t === 'Span' && node.c[0][0] && body.some((one) => isWithin(range, one)) ? Span(node.c[0], []) : [],
  );
  const edits = body
    .flatMap((range) => run.spansIn(range))
    .map((span, at): Replace => ({
      kind: 'replace',
      span,
      inlines: at === 0 ? [...anchors, ...star, ...inlines] : [],
    }));
  return {
    edits,
    leftovers,
    isCurrent,
    carries: lead > 0 || carried.length > 0 || anchors.length + star.length > 0 || inlines !== printed,
  };
}
