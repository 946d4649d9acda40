import { unique } from '../collections.js';
import { isPreprint, isPreprintDoi } from './identifiers.js';
import { addsSubtitle, titleProfile, untagged } from './likeness/titles.js';
import { isAbbreviation } from './likeness/venues.js';
import { givenWords, isOthers, surnameCore, type Person } from './person.js';
import {
  DATE_FIELDS,
  leadName,
  NAME_FIELDS,
  TEXT_FIELDS,
  type NameField,
  type TextField,
  type Work,
  yearLabel,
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
  'event-title',
  'event-place',
]);

/** Fields that hold only together with their record's year, as "in press" does. */
const DATED_FIELDS: ReadonlySet<TextField> = new Set<TextField>(['year-suffix', 'status']);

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
      if (DATED_FIELDS.has(field) && filled.issued && yearLabel(other) !== yearLabel(filled)) continue;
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

/** `merged`, with a venue's full name in place of its abbreviation. */
export function withFullNames(merged: Work, others: readonly Work[]): Work {
  const named = { ...merged };
  for (const field of ['container-title', 'publisher'] as const) {
    for (const { [field]: value } of others) {
      if (value && named[field] && isAbbreviation(named[field], value)) named[field] = value;
    }
  }
  return named;
}

/** Whether `other` is the same title with a subtitle besides, or without a database's tags. */
function isBetterTitle(other = '', title = ''): boolean {
  if (other === title || untagged(other) !== other) return false;
  const [own, others] = [titleProfile(title), titleProfile(other)];
  if (!own || !others) return false;
  if (own.key !== others.key) return addsSubtitle(own, others);
  return own.isNotice === others.isNotice ? untagged(title) !== title : others.isNotice;
}

/** Whether `other` starts with the same people, and goes on or spells out given names. */
function namesMore(people: readonly Person[], other: readonly Person[]): boolean {
  const spelt = (list: readonly Person[]): number =>
    list.flatMap(givenWords).filter((word) => word.length > 2).length;
  const isSame = (person: Person, at: number): boolean =>
    isOthers(person) || surnameCore(person) === surnameCore(other[at] ?? {});
  if (other.length < people.length || !people.every(isSame)) return false;
  return other.length > people.length || (spelt(people) === 0 && spelt(other) > 0);
}

/** `kept` with its gaps filled, and with the fullest title, authors and venue that a record of its version has. */
export function combine(kept: Work, others: readonly Work[]): Work {
  let work = withFullNames(fillGaps(kept, others), others);
  for (const other of others.filter((one) => isPreprint(one) === isPreprint(kept))) {
    if (isBetterTitle(other.title, work.title)) work = { ...work, title: other.title };
    if (work.author && other.author && namesMore(work.author, other.author))
      work = { ...work, author: other.author };
  }
  return work;
}
