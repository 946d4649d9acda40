import type { TextSpan } from '../manuscript/edits.js';
import { textOf, type Inline } from '../pandoc/ast.js';
import { flatten, type Extent } from '../pandoc/runs.js';
import { spansOf, type OldPassage } from './passages.js';

export interface Range {
  start: number;
  end: number;
}

const STOP_AFTER_WORD = '(?:[^\\s.]{2}|\\uFFFC)[.?!][”"’)]?\\u2060*';
const NOTE_ADDRESS_OR_BRACKET = '\\uFFFC|/\\S{1,300}|\\]';
const BEFORE_ASIDE = '(?<![-–—]) +(?=\\[|[-–—]{1,2} (?:[a-z]|I ))';
const SENTENCE_END = new RegExp(`(?<=${STOP_AFTER_WORD}|${NOTE_ADDRESS_OR_BRACKET}) +|${BEFORE_ASIDE}`, 'g');

export const isWithin = (inner: Range, outer: Range): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const withPlainQuotes = (text: string): string =>
  text.replace(/[‘’“”'"]/g, '"').replaceAll('\u00a0', ' ');

/** An entry's paragraphs as one text, in which a formula, a picture or an address is one character. */
export class EntryRun {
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
