import { MAX_DEPTH, nestedTooDeep } from '../../../pandoc/nesting.js';
import { GenBibError } from '../../../problem.js';

// A few kilobytes of zip can hold millions of paragraphs, so it is what they unpack to that is limited.

/** A thesis of 1,000 pages has about a quarter of each, or less. */
export const LIMITS = {
  'bytes of XML': 150_000_000,
  'XML elements': 2_500_000,
  paragraphs: 200_000,
  'characters of text': 12_000_000,
  'characters of field codes': 60_000_000,
};

type Measure = keyof typeof LIMITS;

/** How much of a DOCX has been read. It throws as soon as that is too much. */
export class Size {
  private readonly left = { ...LIMITS };

  constructor(private readonly file: string) {}

  add(measure: Measure, amount = 1): void {
    if ((this.left[measure] -= amount) >= 0) return;
    const limit = String(LIMITS[measure]).replace(/\B(?=(?:\d{3})+$)/g, ',');
    const message = `it holds more than the limit of ${limit} ${measure}; split it into several files`;
    throw new GenBibError('unreadable-input', message, { file: this.file });
  }

  /** Takes note of so many elements, or fields, within one another. */
  nest(depth: number): void {
    if (depth > MAX_DEPTH) throw nestedTooDeep({ file: this.file });
  }
}
