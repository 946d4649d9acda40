import { ranking } from '../collections.js';
import { compareText } from '../record/fold.js';
import { isPreprint } from '../record/identifiers.js';
import { leadName, yearLabel, type Work } from '../record/work.js';

/**
 * Orders the records of one work, the one to list first: a library's before a live citation's, then one whose
 * author and year the text cites, then the published version, then one with a DOI, then by key.
 */
export function byPreference(
  records: readonly Work[],
  cited: readonly Work[],
  citedKeys: ReadonlySet<string>,
): Work[] {
  if (records.length < 2) return [...records];
  const label = (work: Work): string => `${leadName(work)} ${yearLabel(work)}`;
  const labels = new Set(cited.map(label));
  const merits = (work: Work): number =>
    ranking([!work.inField, labels.has(label(work)), !isPreprint(work), citedKeys.has(work.id), !!work.DOI]);
  return records.toSorted(
    (a, b) =>
      merits(b) - merits(a) || compareText(a.id.toLowerCase(), b.id.toLowerCase()) || compareText(a.id, b.id),
  );
}
