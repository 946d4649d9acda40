import { groupBy } from '../collections.js';
import { textOf } from '../pandoc/ast.js';
import { fold, wordsOf } from '../record/fold.js';
import { surname } from '../record/person.js';
import { mainTitle } from '../record/title.js';
import { creators, type Work } from '../record/work.js';
import type { ListPart } from '../references/entry.js';

type Listed = ListPart['entries'][number];

const MOST_OF_TITLE = 0.8;
/** In characters. */
const OPENING = 50;
const titleOf = (work: Work): string => mainTitle(work.title ?? work.DOI ?? work.id);

/** Whether the text of an entry has a work's title, but for a slip. */
export function describesWork(text: string, work: Work): boolean {
  const [title, words] = [wordsOf(titleOf(work)), new Set(wordsOf(text))];
  return (
    fold(text).includes(title.join('')) ||
    title.filter((word) => words.has(word)).length >= title.length * MOST_OF_TITLE
  );
}

/** A new list, to look up what becomes of the entries of the old one. */
export class Successors {
  readonly texts: string[];
  private readonly unchanged: Map<string, Listed>;
  private readonly byYear: Map<string, Listed[]>;

  constructor(parts: readonly ListPart[]) {
    const listed = parts.flatMap((part) => part.entries);
    this.texts = listed.map(({ inlines }) => fold(textOf(inlines)));
    this.unchanged = new Map(listed.map((one, at) => [this.texts[at] ?? '', one]));
    this.byYear = groupBy(listed, ({ entry }) => String(entry.work.issued?.year ?? ''));
  }

  /** The new entry for the same work: one that says the same, or whose title, year and first author the old one has. */
  of(text: string): Listed | undefined {
    const folded = fold(text);
    // A review or a caption names a work too, but does not open with its author. A body may be named late.
    const opening = fold(text.slice(0, OPENING).replace(/\d.*/s, ''));
    const isNamed = (work: Work): boolean => {
      const [first = {}] = creators(work);
      const searched = first.given ? opening : folded;
      return !/^[A-Za-zÀ-ž]/.test(text) || wordsOf(surname(first)).some((word) => searched.includes(word));
    };
    const years = [...new Set(text.match(/\d{4}|\d{3}\b/g)), ''];
    return (
      this.unchanged.get(folded) ??
      years
        .flatMap((year) => this.byYear.get(year) ?? [])
        .find(({ entry: { work } }) => folded.includes(fold(titleOf(work))) && isNamed(work))
    );
  }
}
