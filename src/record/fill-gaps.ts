import { unique } from './collections.js';
import { isPreprint, isPreprintDoi } from './identifiers.js';
import { isOthers, surnameCore, type Person } from './person.js';
import {
  DATE_FIELDS,
  leadName,
  NAME_FIELDS,
  TEXT_FIELDS,
  type NameField,
  type TextField,
  type Work,
} from './work.js';
import { isPartOfBook } from './work-type.js';

/** Fields that say where one version of a work appeared, and are false of any other version. */
const VENUE_FIELDS: ReadonlySet<TextField> = new Set<TextField>([
  'container-title',
  'container-title-short',
  'volume',
  'issue',
  'page',
  'number',
  'genre',
  'publisher',
  'publisher-place',
  'howpublished',
]);

function sameVenue(a: Work, b: Work): boolean {
  if (a.type === 'document' || b.type === 'document') {
    return isPreprint(a) === isPreprint(b) || (!a['container-title'] && !isPreprint(a));
  }
  return a.type === b.type && isPreprint(a) === isPreprint(b);
}

/** One record's editors may be another's authors. Only a chapter's author can also be its book's editor. */
function wouldCreditTwice(work: Work, field: NameField, people: readonly Person[]): boolean {
  const credited = leadName(work) === surnameCore(people[0] ?? {});
  return credited && (field === 'author' || !isPartOfBook(work.type));
}

/** `kept`, with what it lacks taken from other records of the same work. */
export function fillGaps(kept: Work, others: readonly Work[]): Work {
  if (others.length === 0) return kept;
  const filled: Work = { ...kept };
  for (const other of others) {
    const venue = sameVenue(filled, other);
    if (venue && filled.type === 'document') filled.type = other.type;
    for (const field of TEXT_FIELDS) {
      const value = other[field];
      if (value === undefined || (VENUE_FIELDS.has(field) && !venue)) continue;
      if (field === 'DOI' && isPreprintDoi(value) && !isPreprint(filled)) continue;
      filled[field] ??= value;
    }
    for (const field of DATE_FIELDS) if (other[field]) filled[field] ??= other[field];
    for (const field of NAME_FIELDS) {
      const own = filled[field];
      const people = other[field];
      if (
        people &&
        (own ? own.some(isOthers) && people.length >= own.length : !wouldCreditTwice(filled, field, people))
      ) {
        filled[field] = people;
      }
    }
  }
  const aliases = unique([kept, ...others].flatMap((work) => [work.id, ...(work.ids ?? [])]));
  const ids = aliases.filter((id) => id !== kept.id).sort();
  return ids.length > 0 ? { ...filled, ids } : filled;
}
