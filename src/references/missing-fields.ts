import { isPreprint } from '../record/identifiers.js';
import { creators, type Work } from '../record/work.js';
import { isLegal, isPartOfBook, isPeriodical } from '../record/work-type.js';

/** What Chicago needs of a work and its record lacks, by BibTeX's names. */
export function missingFields(work: Work): string[] {
  const { type, publisher, 'container-title': container } = work;
  const online = !!(work.DOI ?? work.URL);
  const inJournal = isPeriodical(type) && type !== 'periodical' && !isPreprint(work);
  const isPlaced = !!(work.issued?.month ?? work.issued?.literal ?? work.status);
  const lacks = {
    author: creators(work).length === 0 && !isLegal(type) && type !== 'webpage' && type !== 'periodical',
    title: !work.title,
    year: !work.issued && !work.accessed,
    journal: inJournal && !container,
    volume: type === 'article-journal' && inJournal && !work.volume && !work.issue && !online && !isPlaced,
    booktitle: isPartOfBook(type) && !container && !work['event-title'],
    publisher: (type === 'book' || type === 'chapter') && !publisher,
    school: type === 'thesis' && !publisher,
    institution: type === 'report' && !publisher && !creators(work)[0]?.literal,
    url: (type === 'webpage' || type === 'dataset') && !online,
  };
  return Object.entries(lacks).flatMap(([field, lacking]) => (lacking ? [field] : []));
}
