import { neighbours } from '../../../collections.js';
import { attr, inlinesOf, Link, type Inline } from '../../../pandoc/ast.js';
import { FORMATS, type Format } from '../stretch.js';
import { managerOfLink } from './managers.js';
import type { Piece } from './pieces.js';

const areAlike = (a: Piece, b: Piece): boolean =>
  !a.node && !b.node && a.formats === b.formats && a.link === b.link && a.fields === b.fields;

/** Copies of the pieces, with neighbours joined that nothing tells apart. */
function joined(pieces: readonly Piece[]): Piece[] {
  const copies: Piece[] = [];
  for (const piece of pieces) {
    const last = copies.at(-1);
    if (last && areAlike(last, piece)) last.text += piece.text;
    else copies.push({ ...piece });
  }
  return copies;
}

/** The pieces with no space at either end of a line, and never two in a row. */
export function withTidySpaces(pieces: readonly Piece[]): Piece[] {
  const tidy = joined(pieces);
  let afterSpace = true;
  for (const piece of tidy) {
    piece.text = piece.text.replace(/ {2,}/g, ' ').replaceAll('\n ', '\n');
    if (afterSpace) piece.text = piece.text.replace(/^ /, '');
    if (piece.text || piece.node) afterSpace = /[ \n]/.test(piece.text.slice(-1));
  }
  const isShown = ({ text, node }: Piece): boolean => !!node || text.trim() !== '';
  const [first, last] = [tidy.findIndex(isShown), tidy.findLastIndex(isShown)];
  tidy.forEach((piece, at) => {
    if (at <= first) piece.text = piece.text.trimStart();
    if (at >= last) piece.text = piece.text.trimEnd();
  });
  return tidy;
}

function plainInlines(pieces: readonly Piece[]): Inline[] {
  return neighbours(pieces, ({ node }) => node).flatMap(([node, own]) => {
    if (node) return [node];
    const text = own.map((piece) => piece.text).join('');
    const lines = text.split(/ ?\n/).map(inlinesOf);
    return lines.reduce((inlines, line) => inlines.concat({ t: 'LineBreak' } as Inline, line));
  });
}

function formattedInlines(pieces: readonly Piece[], [format, ...inner]: readonly Format[]): Inline[] {
  if (!format) return plainInlines(pieces);
  return neighbours(pieces, ({ formats, node }) => !node && formats.includes(format)).flatMap(([has, own]) =>
    has ? [{ t: format, c: formattedInlines(own, inner) } as Inline] : formattedInlines(own, inner),
  );
}

/** Pieces as nested inlines. A word is whole again, however many runs Word has split it over. */
export function inlinesOfPieces(pieces: readonly Piece[]): Inline[] {
  const shown = pieces.filter(({ text, node }) => text || node);
  return neighbours(shown, ({ link }) => (managerOfLink(link) ? undefined : link)).flatMap(([link, own]) => {
    // The underline of a link is no emphasis.
    const used = FORMATS.filter(
      (format) => !(link && format === 'Underline') && own.some(({ formats }) => formats.includes(format)),
    );
    const inlines = formattedInlines(own, used);
    return link ? [Link(attr(), inlines, [link, ''])] : inlines;
  });
}
