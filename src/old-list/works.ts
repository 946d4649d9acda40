import type { Catalogue } from '../citations/resolve/catalogue.js';
import { groupBy, memoised, unique } from '../collections.js';
import type { Library } from '../library/library.js';
import { withoutLabel } from '../library/typed/head/label.js';
import { fold } from '../record/fold.js';
import {
  recordOfEntry,
  saysOnly,
  shareOfTitle,
  unreadEntry,
  type EntryMatch,
  type EntryText,
} from '../record/likeness/entry.js';
import { leadName, yearLabel, type Work } from '../record/work.js';

// Finds the few records that an entry may be of. `record/likeness` says whether it is.

/** No entry that does not look like one is longer. */
const LONGEST_ODD_ENTRY = 400;

const yearsIn = (text: string): string[] => text.match(/(?<!\d)\d{4}(?!\d)/g) ?? ['n.d.'];
const firstWordsOf = (text: string): string[] =>
  withoutLabel(text)
    .split(/[\s,.;:*()[\]]+/, 4)
    .filter(({ length }) => length > 1);

/** Looks an entry up among some records, by its years and its first words. */
export function finderAmong(works: readonly Work[]): (entry: EntryText) => EntryMatch | undefined {
  const [byYear, byName] = [groupBy(works, yearLabel), groupBy(works, leadName)];
  return (entry) => {
    const named = firstWordsOf(entry.text).flatMap((word) => byName.get(fold(word)) ?? []);
    const found = recordOfEntry(entry, unique(named));
    if (found && found.fit !== 'redated') return found;
    return recordOfEntry(
      entry,
      unique([...named, ...[...yearsIn(entry.text), 'n.d.'].flatMap((year) => byYear.get(year) ?? [])]),
    );
  };
}

/** What a library holds of a document's entries. */
export class Holdings {
  readonly whole: (work: Work) => Work;

  constructor(
    private readonly catalogue: Catalogue,
    library: Library,
  ) {
    this.whole = memoised((work: Work) => library.asWritten([work])[0] ?? work);
  }

  /** The catalogue's record of an entry's work. */
  recordOf(entry: EntryText): EntryMatch | undefined {
    const near = this.near(entry);
    const found = recordOfEntry(entry, near.map(this.whole));
    return found && { ...found, work: near.find((work) => this.whole(work) === found.work) ?? found.work };
  }

  /** Whether a text is an entry, though it does not look like one, since it is all of a record and no more. */
  readonly isRecord = (text: string): boolean => {
    const entry = unreadEntry(text);
    return (
      text.length <= LONGEST_ODD_ENTRY && this.near(entry).some((work) => saysOnly(entry, this.whole(work)))
    );
  };

  /** Whether the library's record was made from this very entry, and could hold only a part. Its note then has all. */
  holdsInPart(entry: EntryText): boolean {
    return this.near(entry).some((work) => fold(this.whole(work).note ?? '').includes(fold(entry.text)));
  }

  private near(entry: EntryText): Work[] {
    const { catalogue } = this;
    const dated = (year: string): Work[] => [
      ...firstWordsOf(entry.text).flatMap((word) => catalogue.named(word, year)),
      ...(year === 'n.d.' ? [] : catalogue.unusuallyNamed(year)),
    ];
    return unique([...yearsIn(entry.text).flatMap(dated), ...catalogue.legalWorks]).filter(
      (work) => shareOfTitle(entry, work) >= 0.5,
    );
  }
}
