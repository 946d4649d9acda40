import { markerOf } from '../own-marks.js';
import { findAll, named, type XmlElement } from '../package/xml.js';
import { paragraphAround } from './long-fields.js';

const isLoose = (mark: XmlElement): boolean => mark.parent?.name === 'w:p' || !paragraphAround(mark);

/**
 * The starts and ends of bookmarks that lie outside the one paragraph whose text they mark, each with that paragraph.
 * Pandoc writes both beside it, and Word often moves the end into the next.
 */
export function strayMarks(
  body: XmlElement,
  paragraphs: ReadonlySet<XmlElement>,
): Map<XmlElement, XmlElement> {
  const strays = new Map<XmlElement, XmlElement>();
  const starts = new Map<string | undefined, XmlElement>();
  /** The paragraph of the first text after each start. */
  const firstOf = new Map<XmlElement | undefined, XmlElement | undefined>();
  let waiting: XmlElement[] = [];
  let last: XmlElement | undefined;
  for (const element of findAll(body, named('w:t', 'w:bookmarkStart', 'w:bookmarkEnd'))) {
    if (element.name === 'w:t') {
      last = paragraphAround(element);
      for (const start of waiting) firstOf.set(start, last);
      waiting = [];
    } else if (element.name === 'w:bookmarkStart') {
      if (!markerOf(element)) starts.set(element.attributes['w:id'], element);
      waiting.push(element);
    } else {
      const start = starts.get(element.attributes['w:id']);
      if (!start || !last || !paragraphs.has(last) || firstOf.get(start) !== last) continue;
      for (const mark of [start, element])
        if (paragraphAround(mark) !== last && isLoose(mark)) strays.set(mark, last);
    }
  }
  return strays;
}
