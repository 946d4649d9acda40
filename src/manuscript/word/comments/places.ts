import { lazy } from '../../../collections.js';
import { wholeOf, type TextSpan } from '../../edits.js';
import { narrowControlAround } from '../controls.js';
import type { Paragraph, WordDocument } from '../document.js';
import { ancestorsOf, named, type XmlElement } from '../package/xml.js';
import type { Shown } from '../read/inlines.js';
import { managerOfCitation } from '../read/managers.js';
import { paragraphAround } from '../write/long-fields.js';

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
  // A citation may lie around its paragraph, where no run can stand.
  if (outer && paragraphAround(outer)) return { element: outer, at: side };
  const at = from + offset - start;
  const isInside = element.name === 'w:t' && end - start === text.length && at > 0 && at < piece.text.length;
  return { element, at: isInside ? at : side };
}

type Range = [Point, Point];

function pointsAround({ shown, anchor }: Paragraph, { start, end }: TextSpan): Range | undefined {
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

/** The same range, but around any control that it starts or ends in. Nothing, if that holds all of a paragraph. */
function outsideControls([from, to]: Range): Range | undefined {
  const [first, last] = [narrowControlAround(from.element), narrowControlAround(to.element)];
  if ([first, last].some((control) => control && !paragraphAround(control))) return undefined;
  return [first ? { element: first, at: 'before' } : from, last ? { element: last, at: 'after' } : to];
}

/** Gives where a comment on a stretch can stand: on its words, else on the nearest paragraph that can take one. */
export function rangeFinder({ paragraphs }: WordDocument): (span: TextSpan) => Range | undefined {
  const rangeOf = (span: TextSpan): Range | undefined => {
    const paragraph = paragraphs.get(span.inlines);
    const points = paragraph && pointsAround(paragraph, span);
    return points && outsideControls(points);
  };
  const free = lazy(() =>
    [...paragraphs.values()].flatMap(({ anchor, inlines }) => {
      const range = anchor ? undefined : rangeOf(wholeOf(inlines));
      return range ? [range] : [];
    }),
  );
  return (span) => {
    const paragraph = paragraphs.get(span.inlines);
    const place = (paragraph?.anchor ?? paragraph?.elements[0])?.start;
    if (place === undefined) return undefined;
    return rangeOf(span) ?? free().findLast(([from]) => from.element.start < place) ?? free()[0];
  };
}
