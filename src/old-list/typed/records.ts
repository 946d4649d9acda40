import type { ReadResult } from '../../library/mapping.js';
import { asRecords } from '../../library/typed/list.js';
import type { Manuscript } from '../../manuscript/manuscript.js';
import { metaText } from '../../pandoc/metadata.js';
import { findList } from '../find.js';
import { wholeList } from '../place.js';
import { DEFAULT_TITLE } from '../section.js';
import { meantAsEntries, readOwnEntries } from './entries.js';
import { useStoredRecords } from './stored-records.js';

/** A document as a library: the records that its live citations have `stored`, and those of its other entries. */
export function ownRecords(
  { ast: document, locate }: Manuscript,
  stored: ReadResult = { works: [], problems: [] },
): ReadResult {
  const section = findList(
    document.blocks,
    metaText(document.meta['reference-section-title']) || DEFAULT_TITLE,
  );
  const entries = meantAsEntries(readOwnEntries(document, wholeList(section), locate));
  useStoredRecords(entries, stored.works);
  const held = new Set(stored.works);
  const typed = asRecords(
    entries.filter(({ work }) => !work || !held.has(work)),
    ({ place }) => place,
  );
  return { works: [...stored.works, ...typed.works], problems: [...stored.problems, ...typed.problems] };
}
