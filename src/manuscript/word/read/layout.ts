import type { Block } from '../../../pandoc/ast.js';
import { paragraphOf, type Paragraph, type WordDocument } from '../document.js';
import { child, switchOf } from '../package/xml.js';
import { isInk } from './inlines.js';

const LONGEST_HEADING = 160;
const LONGEST_BOLD_LINE = 60;

/** Whether a text in a heading's style is one. An entry that is pasted from the web often brings that style along. */
export function readsAsHeading(text: string): boolean {
  const readsAsEntry = /\d{4}/.test(text) && text.split(/[\p{L})]\.(?: |$)/u).length > 2;
  return text.trim() !== '' && text.length <= LONGEST_HEADING && !readsAsEntry;
}

/** Whether a paragraph looks like a heading that was made without a style: short, all bold, and no sentence. */
export function isBoldLine({ pieces }: Paragraph): boolean {
  const shown = pieces.filter(isInk);
  const text = pieces
    .map((piece) => piece.text)
    .join('')
    .trim();
  return (
    /\p{L}{3}/u.test(text) &&
    text.length <= LONGEST_BOLD_LINE &&
    !text.endsWith('.') &&
    shown.every(({ formats }) => formats.includes('Strong'))
  );
}

/** Whether the author has put a page break or a section break between the texts of two paragraphs. */
export function startsPage(document: WordDocument, before: Block | undefined, block: Block): boolean {
  const [earlier, later] = [paragraphOf(document, before), paragraphOf(document, block)];
  if (!earlier || !later) return false;
  if (child(earlier.properties, 'w:sectPr') ?? switchOf(later.properties, 'w:pageBreakBefore')) return true;
  const [last, first] = [earlier.pieces.findLast(isInk), later.pieces.find(isInk)];
  const between = earlier.part.source.slice(last?.element.end, first?.element.start);
  return /w:type="page"|<w:sectPr/.test(between.replace(later.part.xmlOf(later.properties), ''));
}
