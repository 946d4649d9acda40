import { parseCitedAs } from '../record/cited-as.js';
import { unique } from '../collections.js';
import { makeDate, parseDate, parseMonth, parseSeason } from '../record/date.js';
import {
  DATE_FIELDS,
  NAME_FIELDS,
  TEXT_FIELDS,
  type DateField,
  type Field,
  type NameField,
  type TextField,
} from '../record/fields.js';
import { doiInUrl, findDoi, findIssns, isDoiUrl } from '../record/identifiers.js';
import { normalisePages } from '../record/pages.js';
import { parseNames } from '../record/parse-names.js';
import { surnameCore, type Person } from '../record/person.js';
import { plain } from '../record/rich-text.js';
import type { Work } from '../record/work.js';
import { cleanText, collapseSpace, safeCharacters } from './clean-text.js';
import { fieldsInNote } from './note-fields.js';
import { PLAIN_LEADS } from './plain-names.js';

/** How a format writes its values. */
export interface Dialect {
  /** Marked text, with its white space as written. */
  text: (raw: string) => string;
  /** An address or identifier, in which nothing is markup. */
  verbatim: (raw: string) => string;
  names(raw: string): Person[];
  keywords(values: readonly string[]): string[];
  /** Whether a title's final stop is the vendor's, not the author's. */
  addsFinalStop: boolean;
  /** See `plain-names.ts`. */
  plainLeads: readonly RegExp[];
  /** Whether a value only says that there is none. */
  isMissing: (raw: string) => boolean;
}

/** R writes "NA" for what it lacks, also in a range of pages or a list of names. */
export const isNotAvailable = (raw: string): boolean =>
  raw.length < 20 && /^(?:NA(?:[-–,; ]+NA)*|<NA>|"NA")$/.test(raw);

const vendorNames = (raw: string, oneToALine: boolean): Person[] =>
  parseNames(collapseSpace(plain(cleanText(raw.replace(/\n(?=\S)/g, oneToALine ? '; ' : ' ')))), oneToALine);

export const VENDOR_DIALECT: Dialect = {
  plainLeads: PLAIN_LEADS.vendor,
  text: cleanText,
  verbatim: (raw) => safeCharacters(raw).replaceAll('&amp;', '&').trim(),
  names: (raw) => vendorNames(raw, true),
  keywords: (values) => values.flatMap((value) => cleanText(value).split(/[;\n]/)),
  addsFinalStop: true,
  isMissing: isNotAvailable,
};

/** For formats that hold a whole list in one value. */
export const CELL_DIALECT: Dialect = {
  ...VENDOR_DIALECT,
  names: (raw) => vendorNames(raw, false),
  keywords: (values) => values.flatMap((value) => cleanText(value).split(/[;|]/.test(value) ? /[;|]/ : ',')),
};

/** Sets a part of `work` from a tag's values, and says whether they are used up. */
type Converter = (values: readonly string[], work: Work, dialect: Dialect) => boolean;

const MAX_ISSUE_LENGTH = 40;
const PLACEHOLDER = /^(?:n\/a|nan|null|NA|-+)$/;

/** Words one space apart, with nothing in them that any format reads as markup. */
const PLAIN_TEXT = /^(?! )(?:[A-Za-z\d,:()?/]|([ .'-])(?!\1))+(?<! )$/;

function firstText(values: readonly string[], dialect: Dialect): string {
  const raw = values[0] ?? '';
  const text = PLAIN_TEXT.test(raw) ? raw : collapseSpace(dialect.text(raw));
  return PLACEHOLDER.test(text) || !plain(text) ? '' : text;
}

function setter(
  field: TextField,
  read: (values: readonly string[], dialect: Dialect) => string | undefined,
): Converter {
  return (values, work, dialect) => {
    const value = read(values, dialect);
    if (!value) return false;
    work[field] ??= value;
    return work[field] === value;
  };
}

const text = (field: TextField, tidy = (value: string): string => value): Converter => {
  const set = setter(field, (values, dialect) => tidy(firstText(values, dialect)));
  return (values, work, dialect) =>
    set(values, work, dialect) && values.every((value) => value === values[0]);
};

/** An address or a key with nothing in it to unescape or to tidy. */
const PLAIN_VERBATIM = /^[\w.:/?=%#+-]+$/;
const asVerbatim = (raw: string, dialect: Dialect): string =>
  PLAIN_VERBATIM.test(raw) ? raw : dialect.verbatim(raw);

const identifier = (field: TextField, find: (value: string) => string | undefined): Converter =>
  setter(field, (values, dialect) => {
    for (const value of values) {
      const found = find(asVerbatim(value, dialect));
      if (found) return found;
    }
    return undefined;
  });

const annotation = (field: TextField): Converter =>
  setter(field, (values, dialect) => values.map((value) => dialect.text(value).trim()).join('\n\n'));

const names =
  (field: NameField): Converter =>
  (values, work, dialect) => {
    if (work[field]) return false;
    const people = values.flatMap((value) => (PLACEHOLDER.test(value) ? [] : dialect.names(value)));
    if (people.length > 0) work[field] = people;
    return people.length > 0;
  };

/** Group authors that a vendor lists under a tag of their own, after the people. */
const moreAuthors: Converter = (values, work, dialect) => {
  const known = new Set(work.author?.map(surnameCore));
  const more = values.flatMap((value) => dialect.names(value)).filter((one) => !known.has(surnameCore(one)));
  if (more.length > 0) work.author = [...(work.author ?? []), ...more];
  return more.length > 0;
};

const date =
  (field: DateField): Converter =>
  (values, work, dialect) => {
    if (!work[field] && /^[12]\d{3}$/.test(values[0] ?? ''))
      return !!(work[field] = { year: Number(values[0]) });
    // ISO 8601 has two signs for "about", of which TeX would read this one as a space.
    const written = plain(firstText([values[0]?.replace(/(?<=\d)~(?=\/|$)/g, '%') ?? ''], dialect));
    const parsed = parseDate(written);
    const known = work[field];
    if (!parsed) return false;
    if (known && known.year !== parsed.year) return false;
    if (!known || (!known.month && (parsed.month ?? parsed.season))) work[field] = parsed;
    const letter = field === 'issued' ? /^\d{4}([a-z])$/.exec(written)?.[1] : undefined;
    if (letter) work['year-suffix'] ??= letter;
    return true;
  };

const issued = date('issued');

/** A year field may hold a reprint's two years, "1785/1998" or "[1785] 1998". */
const year: Converter = (values, work, dialect) => {
  const both = /^[[(]?(\d{4})(?:\/|[\])] ?)(\d{4})$/.exec(values[0] ?? '');
  if (!both || work.issued) return issued(values, work, dialect);
  work['original-date'] = { year: Number(both[1]) };
  work.issued = { year: Number(both[2]) };
  return true;
};

/** "Apr", "4" or "Apr 25", for a year that another field gave. */
const month: Converter = (values, work, dialect) => {
  const written = firstText(values, dialect);
  const number = parseMonth(written);
  const season = parseSeason(written);
  if (work.issued?.year === undefined) return false;
  if (!number) return !!season && !work.issued.month && (work.issued.season ??= season) === season;
  const day = /[a-z]/i.test(written) ? /(?<!\d)\d{1,2}(?!\d)/.exec(written)?.[0] : undefined;
  if (!work.issued.month && !work.issued.endYear)
    work.issued = makeDate(work.issued.year, number, Number(day));
  return true;
};

const day: Converter = ([written], work) => {
  const { year: own, month: number, day: known, endYear } = work.issued ?? {};
  if (own && number && !known && !endYear)
    work.issued = { ...work.issued, ...makeDate(own, number, Number(written)) };
  return work.issued?.day === Number(written);
};

const withoutFinalStop = (title: string): string =>
  /(?:\.\.|\b[A-Z]|\b(?:etc|al|Inc|Jr|spp?|nov|vs|ed))\.$/.test(title) ? title : title.replace(/\.$/, '');

const title: Converter = (values, work, dialect) =>
  text('title', dialect.addsFinalStop ? withoutFinalStop : undefined)(values, work, dialect);

const subtitleOf =
  (field: TextField): Converter =>
  (values, work, dialect) => {
    const main = work[field];
    const subtitle = firstText(values, dialect);
    if (main && subtitle) work[field] = `${main}${/[?!:]$/.test(plain(main)) ? '' : ':'} ${subtitle}`;
    return !!main;
  };

// A spreadsheet turns 15 into "15.0".
const wholeNumber = (value: string): string => value.replace(/^(\d+)\.0+$/, '$1');

const lastPage: Converter = (values, work, dialect) => {
  const last = wholeNumber(firstText(values, dialect));
  if (work.page && !work.page.includes('-')) work.page = normalisePages(`${work.page}-${last}`);
  return !!work.page;
};

/** A line's last word, unless it is a remark or another identifier. */
const REST_OF_DOI = String.raw`(?!10\.\d{4}|https?:|doi|PM|\[|\([A-Za-z])(?=\S+(?: \[doi\])?[ \t]*(?:\n|$))`;
/** A line break in a DOI, or the space that one has become after a stop, a slash or a hyphen. */
const BREAK_IN_DOI = new RegExp(
  String.raw`(?<![;,\s])[ \t]*\n\s*${REST_OF_DOI}|(?<=[./_-]) +(?=\S*\d)${REST_OF_DOI}`,
  'g',
);

const unwrapped = (doi: string): string => (/\s/.test(doi) ? doi.replace(BREAK_IN_DOI, '') : doi);

const url: Converter = (values, work, dialect) => {
  const [only = ''] = values;
  if (values.length === 1 && PLAIN_VERBATIM.test(only) && /^https?:\/\/(?!.*doi\.org)/i.test(only))
    return (work.URL ??= only) === only;
  const found = values.flatMap((value) => dialect.verbatim(value).split(/[;,]?\s+(?=https?:)|;(?=https?:)/));
  const addresses = found.filter((address) => /^(?:https?:\/\/|ftp:\/\/|www\.)/i.test(address));
  const doi = addresses.filter(isDoiUrl).map(unwrapped).map(doiInUrl).find(Boolean);
  if (doi) work.DOI ??= doi;
  if (addresses[0]) work.URL ??= addresses[0].replace(/\s*\n\s*/g, '').replace(/\s/g, '%20');
  return addresses.length > 0 && found.every((address) => address === work.URL);
};

/** Vendors keep ISSNs and ISBNs in one field. */
const standardNumber: Converter = (values, work, dialect) => {
  for (const value of values.map((raw) => collapseSpace(dialect.verbatim(raw)))) {
    const issns = findIssns(value);
    const field = issns.length > 0 ? 'ISSN' : 'ISBN';
    const known = work[field]?.split(', ') ?? [];
    work[field] = unique([...known, ...(issns.length > 0 ? issns : [value])]).join(', ');
  }
  return true;
};

const keyword: Converter = (values, work, dialect) => {
  const keywords = dialect.keywords(values).map((value) => collapseSpace(plain(value)));
  const all = unique([...(work.keyword ?? []), ...keywords.filter(Boolean)]);
  if (all.length > 0) work.keyword = all;
  return true;
};

/** Fills the fields that a record lacks from the lines of a note. */
const noteFields: Converter = (values, work, dialect) => {
  const plainDialect = { ...VENDOR_DIALECT, addsFinalStop: false };
  for (const [field, own] of fieldsInNote(values.map((value) => dialect.text(value)).join('\n')))
    if (!work[field]) convert(field, own, work, plainDialect);
  return false;
};

const SPECIAL = {
  id: (values, work, dialect) => (work.id ||= collapseSpace(asVerbatim(values[0] ?? '', dialect))) !== '',
  ids: (values, work) => !!(work.ids = values.flatMap((value) => value.trim().split(/\s*,\s*/))),
  'cited-as': (values, work, dialect) =>
    !!(work.citedAs = parseCitedAs(collapseSpace(dialect.verbatim(values.join(' | '))))),
  title,
  subtitle: subtitleOf('title'),
  'container-subtitle': subtitleOf('container-title'),
  'main-subtitle': subtitleOf('main-title'),
  'volume-subtitle': subtitleOf('volume-title'),
  'more-authors': moreAuthors,
  year,
  month,
  day,
  volume: text('volume', wholeNumber),
  // Some exports put an affiliation where the issue belongs.
  issue: text('issue', (value) => (value.length > MAX_ISSUE_LENGTH ? '' : wholeNumber(value))),
  page: text('page', (value) => normalisePages(wholeNumber(plain(value)))),
  'last-page': lastPage,
  DOI: identifier('DOI', (value) => findDoi(unwrapped(value))),
  PMID: identifier('PMID', (value) => /^\d+$/.exec(wholeNumber(value))?.[0]),
  PMCID: identifier('PMCID', (value) => /PMC\d+/i.exec(value)?.[0]),
  eprint: identifier('eprint', (value) => value),
  URL: url,
  'standard-number': standardNumber,
  abstract: annotation('abstract'),
  note: annotation('note'),
  annote: annotation('annote'),
  'note-fields': noteFields,
  keyword,
} satisfies Record<string, Converter>;

export type Target = Field | keyof typeof SPECIAL;
export const SPECIAL_TARGETS = Object.keys(SPECIAL) as Target[];

const converters = new Map<string, Converter>([
  ...NAME_FIELDS.map((field) => [field, names(field)] as const),
  ...DATE_FIELDS.map((field) => [field, date(field)] as const),
  ...TEXT_FIELDS.map((field) => [field, text(field)] as const),
  ...Object.entries(SPECIAL),
]);

export function convert(target: Target, values: readonly string[], work: Work, dialect: Dialect): boolean {
  return converters.get(target)?.(values, work, dialect) ?? false;
}
