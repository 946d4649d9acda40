import type { Problem } from '../../problem.js';
import { findDoi, parseUrl } from '../../record/identifiers.js';
import { isObject, scalarText, type Item, type JsonObject } from '../structured.js';
import { VENUE_FIELDS } from './read.js';

const KINDS = ['seminal', 'survey', 'textbook'];

const textOf = (value: unknown): string => scalarText(value).trim();

function* listFaults(
  name: string,
  list: unknown,
  isValid: (item: string) => boolean,
  rule: string,
): Generator<string> {
  if (!Array.isArray(list) || list.length === 0) {
    yield `${name} must be a list of at least one`;
    return;
  }
  for (const item of list)
    if (!isValid(textOf(item))) yield `${JSON.stringify(item)} in ${name} must be ${rule}`;
}

function* faultsOf(record: JsonObject): Generator<string> {
  const id = textOf(record.id);
  const type = textOf(record.type);
  const year = textOf(record.year);
  const venueField = VENUE_FIELDS.get(type);
  const tags = isObject(record.tags) ? record.tags : {};
  if (!/^[a-z0-9_./-]+$/.test(id)) yield id ? 'id may hold only a-z, 0-9 and _ . / -' : 'id is missing';
  if (!venueField) yield `type is "${type}", and must be one of ${[...VENUE_FIELDS.keys()].join(', ')}`;
  if (!textOf(record.title)) yield 'title is missing';
  if (!/^\d{4}$/.test(year)) yield year ? `year is "${year}", and must have four digits` : 'year is missing';
  yield* listFaults(
    'authors',
    record.authors,
    (name) => /^[^,]+,/.test(name),
    'written "Family, Given", with a comma',
  );
  if (!textOf(record.venue) && !textOf(record[venueField ?? 'venue'])) {
    yield `venue ${venueField ? `(or ${venueField}) ` : ''}is missing`;
  }
  if (!KINDS.includes(textOf(tags.kind))) yield `tags.kind must be one of ${KINDS.join(', ')}`;
  yield* listFaults(
    'tags.topics',
    tags.topics,
    (topic) => /^[a-z0-9_]+$/.test(topic),
    'a slug of a-z, 0-9 and _',
  );
  if (Array.isArray(tags.topics) && new Set(tags.topics.map(textOf)).size < tags.topics.length) {
    yield 'tags.topics has a duplicate';
  }
  const doi = textOf(record.doi);
  const url = textOf(record.url);
  if (!doi && !url) yield 'doi or url is missing; give at least one';
  if (doi && !findDoi(doi)) yield `doi "${doi}" must look like 10.1234/abc`;
  if (url && !parseUrl(url)) yield `url "${url}" must start with http:// or https://`;
}

/** Every fault of every record, each with the record's id. */
export function validateDataset(items: readonly Item[], file: string): Problem[] {
  const seen = new Set<string>();
  return items.flatMap(({ value, line }, at) => {
    const id = isObject(value) ? textOf(value.id) : '';
    const faults = isObject(value) ? [...faultsOf(value)] : ['must be a record of fields'];
    if (id && seen.has(id)) faults.push('id is a duplicate; each must be unique');
    seen.add(id);
    const name = id || `record ${at + 1}`;
    return faults.map((fault): Problem => ({
      severity: 'error',
      code: 'invalid-dataset',
      message: `${name}: ${fault}`,
      file,
      line,
    }));
  });
}
