import { warning, type Problem } from '../../problem.js';
import { unique } from '../../collections.js';
import { beforeOurEra, dateText, makeDate, makeRange, parseSeason } from '../../record/date.js';
import { cslName, DATE_FIELDS, FIELDS, NAME_FIELDS } from '../../record/fields.js';
import { makePerson, parseName, parseNames, withoutHomonymNumbers } from '../../record/parse-names.js';
import type { Person } from '../../record/person.js';
import { plain } from '../../record/rich-text.js';
import { WORK_TYPES, typeNamed, type WorkType } from '../../record/work-type.js';
import { cleanText, collapseSpace } from '../clean-text.js';
import { DOI_IN_NOTE, KEEPING } from '../conditions.js';
import { CELL_DIALECT, isNotAvailable, type Dialect } from '../converters.js';
import { addField, row, type Fields, type ReadResult, type SourceRecord } from '../mapping.js';
import { PLAIN_LEADS } from '../plain-names.js';
import { SketchedRecords } from '../sketch.js';
import { asList, isObject, scalarText, type Item, type JsonObject } from '../structured.js';
import { decodeMarkdown, unescapeMarkdown } from './markdown.js';

export const CSL_ROWS = [
  row('id citation-key', 'id'),
  row('ids', 'ids'),
  row('cited-as', 'cited-as'),
  row('ISSN issn', 'standard-number'),
  ...FIELDS.filter((field) => field !== 'ISSN').map((field) =>
    row(unique([cslName(field), cslName(field).toLowerCase()]).join(' '), field),
  ),
  row('subtitle', 'subtitle'),
  row('shortTitle', 'title-short'),
  row('journalAbbreviation', 'container-title-short'),
  row('event', 'event-title'),
  row('article-number', 'page', KEEPING),
  row('note', 'DOI', DOI_IN_NOTE),
  row('note', 'note-fields'),
  row('status', 'issued'),
  row('keyword keywords', 'keyword'),
];

const IS_NAME: ReadonlySet<string> = new Set(NAME_FIELDS);
const IS_DATE: ReadonlySet<string> = new Set(DATE_FIELDS);

function personOf(name: JsonObject, decode: (raw: string) => string): Person[] {
  const part = (key: string): string => {
    const written = scalarText(name[key]);
    return isNotAvailable(written) ? '' : collapseSpace(plain(decode(written)));
  };
  const join = (...parts: string[]): string =>
    parts
      .filter(Boolean)
      .join(' ')
      .replace(/(['’-]) /, '$1');
  const literal = part('literal') || part('name');
  const given = join(part('given'), part('dropping-particle'));
  const family = withoutHomonymNumbers(join(part('non-dropping-particle'), part('family')));
  if (!family) return literal ? [{ literal }] : given ? [parseName(given)] : [];
  return [makePerson(family, given, part('suffix'))];
}

function peopleIn(written: string, decode: (raw: string) => string): Person[] {
  return isNotAvailable(written) ? [] : parseNames(collapseSpace(plain(decode(written))), true);
}

function dialect(text: Dialect['text'], verbatim: Dialect['verbatim']): Dialect {
  // A list of names travels through the table as JSON.
  const names = (raw: string): Person[] =>
    asList(JSON.parse(raw)).flatMap((name) =>
      isObject(name) ? personOf(name, text) : peopleIn(scalarText(name), text),
    );
  return { ...CELL_DIALECT, text, verbatim, names, plainLeads: PLAIN_LEADS.csl, addsFinalStop: false };
}

export const JSON_DIALECT = dialect(cleanText, CELL_DIALECT.verbatim);
const YAML_DIALECT = dialect(
  (raw) => decodeMarkdown(cleanText(raw)),
  (raw) => CELL_DIALECT.verbatim(unescapeMarkdown(raw)),
);

function numbersOf(parts: unknown): number[] {
  return (isObject(parts) ? [parts.year, parts.month, parts.day] : asList(parts)).map(Number);
}

/** A date in CSL's form or in pandoc's, which has `year`, `month` and `day`, as text for the table. */
function textOfDate(written: unknown): string {
  const points = asList(written);
  const [first] = points;
  if (!isObject(first)) return scalarText(first);
  const [[year, month, day] = [], [endYear, endMonth, endDay] = []] = (
    first['date-parts'] ? asList(first['date-parts']) : points
  ).map(numbersOf);
  if (!year) return scalarText(first.raw ?? first.literal);
  const circa = !!first.circa && !/^(?:false|0)$/.test(scalarText(first.circa));
  if (year < 0) return dateText(beforeOurEra(year, endYear, circa));
  const date = makeRange(makeDate(year, month, day), makeDate(endYear ?? 0, endMonth, endDay));
  const named = scalarText(first.season);
  const season = /^[1-4]$/.test(named) ? Number(named) : parseSeason(named);
  return dateText({ ...date, circa, season: (date.month ?? date.endYear) ? undefined : season });
}

/** Release 0.1.0 wrote the names and dates that it had no place for under `custom`, as JSON in a string. */
function unflattened(name: string, value: unknown): unknown {
  if (typeof value !== 'string' || !value.startsWith('{"') || !(IS_NAME.has(name) || IS_DATE.has(name)))
    return value;
  try {
    return JSON.parse(`[${value.replaceAll('}; {"', '},{"')}]`);
  } catch {
    return value;
  }
}

/** Adds an item's variable as the text that the table takes. */
export function addVariable(fields: Fields, name: string, written: unknown): void {
  const value = unflattened(name, written);
  if (IS_DATE.has(name)) addField(fields, name, textOfDate(value));
  else if (!IS_NAME.has(name))
    for (const one of asList(value))
      addField(fields, name, isObject(one) ? JSON.stringify(one) : scalarText(one));
  else if (asList(value).length > 0) addField(fields, name, JSON.stringify(value));
}

const CSL_TYPES = new Map<string, WorkType>(WORK_TYPES.map((type) => [type, type]));

export function typeOfItem(named: string): WorkType | undefined {
  return CSL_TYPES.get(named) ?? typeNamed(named) ?? (named ? 'document' : undefined);
}

export function recordOf(item: JsonObject, line?: number): SourceRecord {
  const fields: Fields = new Map();
  const custom = isObject(item.custom) ? item.custom : undefined;
  const variables = custom ? { ...custom, ...item } : item;
  for (const name of Object.keys(variables))
    if (name !== 'type' && name !== 'custom') addVariable(fields, name, variables[name]);
  const named = scalarText(custom?.type) || scalarText(item.type);
  // CSL's "article" is a preprint, but files often mean a journal's.
  return {
    fields,
    line,
    type: named === 'article' && fields.has('volume') ? 'article-journal' : typeOfItem(named),
  };
}

export function readCsl(items: readonly Item[], file: string, isMarkdown = false): ReadResult {
  const records = new SketchedRecords(CSL_ROWS, file, isMarkdown ? YAML_DIALECT : JSON_DIALECT);
  const problems: Problem[] = [];
  for (const { value, line } of items) {
    if (isObject(value)) records.add(recordOf(value, line));
    else
      problems.push(
        warning('invalid-record', 'skipped an item that is not a record; remove it', { file, line }),
      );
  }
  return records.result(problems);
}
