import type { TextSpan } from '../../edits.js';
import type { Paragraph } from '../document.js';
import { ancestorsOf, named, type XmlElement } from '../package/xml.js';
import type { Shown } from '../read/inlines.js';
import { managerOfCitation } from '../read/managers.js';

/** A place in the XML: before or after an element, or within the text of a `w:t`. */
export interface Point {
  element: XmlElement;
  at: 'before' | 'after' | number;
}

/** The first of a paragraph's parts that passes a test which all later ones pass too. */
function firstIndex(shown: readonly Shown[], test: (one: Shown) => boolean): number {
  let [low, high] = [0, shown.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(shown[middle] as Shown)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The point at an offset of the run, or outside the live citation that holds it, since that is never touched. */
function pointAt({ piece, from, start, end, text }: Shown, side: 'before' | 'after', offset: number): Point {
  const { element, fields } = piece;
  const marks = fields.find(managerOfCitation)?.marks;
  const outer = side === 'before' ? marks?.[0] : marks?.at(-1);
  if (outer) return { element: outer, at: side };
  const at = from + offset - start;
  const isInside = element.name === 'w:t' && end - start === text.length && at > 0 && at < piece.text.length;
  return { element, at: isInside ? at : side };
}

/** The points around a stretch of a paragraph. */
export function pointsAround(
  { shown, anchor }: Paragraph,
  { start, end }: TextSpan,
): [Point, Point] | undefined {
  // Word allows no comment in a text box, and LibreOffice cannot open a file that has one in a note.
  const run = anchor && ancestorsOf(anchor).findLast(named('w:r'));
  if (run)
    return [
      { element: run, at: 'before' },
      { element: run, at: 'after' },
    ];
  const first = shown[firstIndex(shown, (one) => one.end > start)];
  const last = shown[firstIndex(shown, (one) => one.start >= end) - 1];
  return first && last && [pointAt(first, 'before', start), pointAt(last, 'after', end)];
}
