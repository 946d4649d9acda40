import { best, groupBy, unique } from '../../collections.js';
import { fold, wordsOf } from '../../record/fold.js';
import { surname } from '../../record/person.js';
import { mainTitle } from '../../record/title.js';
import { creators, leadName, yearLabel, type Work } from '../../record/work.js';
import { describesWork } from '../old-and-new.js';
import type { OwnEntry } from './entries.js';

/** A title of so many words tells its work, though the name or the year differs. */
const TELLING_TITLE = 5;

function isEntryOf(work: Work, { text, work: typed }: OwnEntry, words: ReadonlySet<string>): boolean {
  if (work.DOI && work.DOI === typed?.DOI) return true;
  const [first] = creators(work);
  const lead = wordsOf(surname(first ?? {}));
  const isNamed = lead.every((word) => words.has(word)) || (!!typed && leadName(typed) === leadName(work));
  const isDated = !work.issued?.year || text.includes(yearLabel(work));
  // Some styles print no title.
  const place = [work.volume, work.page].map((part) => wordsOf(part ?? '')[0]);
  if (isNamed && isDated) return describesWork(text, work) || place.every((part) => part && words.has(part));
  const title = mainTitle(work.title ?? '');
  return (isNamed || isDated) && wordsOf(title).length >= TELLING_TITLE && fold(text).includes(fold(title));
}

/** How many words of a record's title and names an entry has, less those that it lacks. */
function agreement(work: Work, words: ReadonlySet<string>): number {
  const own = wordsOf([work.title, ...creators(work).map(surname)].join(' '));
  return own.reduce((sum, word) => sum + (words.has(word) ? 1 : -1), 0);
}

/** A live citation's record says more than its entry's text, and so takes its place. */
export function useStoredRecords(entries: readonly OwnEntry[], stored: readonly Work[]): void {
  if (stored.length === 0) return;
  const [byYear, byName] = [groupBy(stored, yearLabel), groupBy(stored, leadName)];
  for (const entry of entries.filter(({ kind }) => kind === 'entry' || kind === 'scrap')) {
    const words = new Set(wordsOf(entry.text));
    const years = [...(entry.text.match(/\d{4}/g) ?? []), 'n.d.'].flatMap((year) => byYear.get(year) ?? []);
    const candidates = unique([...years, ...((entry.work && byName.get(leadName(entry.work))) ?? [])]);
    const fitting = candidates.filter((work) => isEntryOf(work, entry, words));
    const [work] = best(fitting, (one) => agreement(one, words));
    // Citations that are typed among the live ones go by the list's letters.
    if (work && entry.work?.['year-suffix']) work['year-suffix'] ??= entry.work['year-suffix'];
    entry.work = work ?? entry.work;
  }
}
