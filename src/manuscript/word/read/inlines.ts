import { neighbours } from '../../../collections.js';
import { attr, inlinesOf, Link, Span, type Inline } from '../../../pandoc/ast.js';
import { childrenOf, NO_CITATION } from '../../../pandoc/runs.js';
import { FORMATS, type Format, type Stretch } from '../../stretch.js';
import { managerOfLink } from './managers.js';
import type { Piece } from './pieces.js';

/** A part of a piece that shows, with its place in the text of its paragraph's run. */
export interface Shown extends Stretch, Pick<Piece, 'node' | 'fields'> {
  piece: Piece;
  /** Where it starts in the text of its piece. */
  from: number;
  start: number;
  end: number;
}

const SPARE_SPACES = /(?<= ) +/g;

export const isInk = ({ text, node }: Pick<Piece, 'text' | 'node'>): boolean => !!node || text.trim() !== '';

function trimStart(shown: Shown, spare: RegExp): void {
  const text = shown.text.replace(spare, '');
  shown.from += shown.text.length - text.length;
  shown.text = text;
}

/** What shows of some pieces: no space at either end of a line, and never two in a row. */
export function shownOf(pieces: readonly Piece[]): Shown[] {
  const all: Shown[] = [];
  let last: Shown | undefined;
  const add = (piece: Piece, from: number, to?: number): void => {
    const { formats, link, node, fields } = piece;
    const shown = {
      text: piece.text.slice(from, to),
      formats,
      link,
      node,
      fields,
      piece,
      from,
      start: 0,
      end: 0,
    };
    if (last && /[ \n]/.test(last.text.slice(-1))) trimStart(shown, /^ /);
    if (last && shown.text.startsWith('\n')) last.text = last.text.replace(/ $/, '');
    if (shown.text || node) last = shown;
    all.push(shown);
  };
  for (const piece of pieces) {
    let from = 0;
    for (const { index, 0: spaces } of piece.text.includes('  ') ? piece.text.matchAll(SPARE_SPACES) : []) {
      add(piece, from, index);
      from = index + spaces.length;
    }
    add(piece, from);
  }
  const [firstInk, lastInk] = [all.findIndex(isInk), all.findLastIndex(isInk)];
  all.forEach((shown, at) => {
    if (at <= firstInk) trimStart(shown, /^\s+/);
    if (at >= lastInk) shown.text = shown.text.trimEnd();
  });
  return all;
}

function plainInlines(shown: readonly Shown[]): Inline[] {
  return neighbours(shown, ({ node }) => node).flatMap(([node, own]) => {
    if (node) return [node];
    const lines = own
      .map(({ text }) => text)
      .join('')
      .split('\n');
    return lines.flatMap((line, at) =>
      at > 0 ? [{ t: 'LineBreak' } as Inline, ...inlinesOf(line)] : inlinesOf(line),
    );
  });
}

function formattedInlines(shown: readonly Shown[], [format, ...inner]: readonly Format[]): Inline[] {
  if (!format) return plainInlines(shown);
  return neighbours(shown, ({ formats, node }) => !node && formats.includes(format)).flatMap(([has, own]) =>
    has ? [{ t: format, c: formattedInlines(own, inner) } as Inline] : formattedInlines(own, inner),
  );
}

/** Hidden text cites nothing. It stays in the AST, so that no edit loses it unseen. */
function markedInlines(shown: readonly Shown[], formats: readonly Format[]): Inline[] {
  return neighbours(shown, ({ piece }) => piece.isHidden).flatMap(([isHidden, own]) => {
    const inlines = formattedInlines(own, formats);
    return isHidden ? Span(attr('', [NO_CITATION]), inlines) : inlines;
  });
}

/**
 * What shows as nested inlines, in which a word is whole again, however many runs Word has split it over.
 * Each part is told its place, counted from `start`.
 */
export function placedInlines(shown: readonly Shown[], start: number): Inline[] {
  let at = start;
  let leadsTo: string | undefined;
  const targetOf = ({ text, node, link }: Shown): string | undefined =>
    text || node ? (leadsTo = managerOfLink(link) ? undefined : link) : leadsTo;
  return neighbours(shown, targetOf).flatMap(([link, all]) => {
    const own = all.filter(({ text, node }) => text || node);
    // The underline of a link is no emphasis.
    const used = FORMATS.filter(
      (format) => !(link && format === 'Underline') && own.some(({ formats }) => formats.includes(format)),
    );
    const inlines = markedInlines(own, used);
    const linked = link ? Link(attr(), inlines, [link, '']) : undefined;
    // A run has one character for all of an address.
    const address = linked && !childrenOf(linked) ? at++ : undefined;
    for (const one of all) {
      const length = one.node ? 1 : one.text.length;
      one.start = length > 0 ? (address ?? at) : at;
      one.end = address === undefined ? (at += length) : at;
    }
    return linked ?? inlines;
  });
}
