import { addTo, memoised } from '../collections.js';
import { warning, type Place, type Problem } from '../problem.js';
import type { WorkType } from '../record/work-type.js';
import { creatorRole, type Work } from '../record/work.js';
import type { BibtexFile } from './bibtex/entry.js';
import { cleanText } from './clean-text.js';
import { convert, VENDOR_DIALECT, type Dialect, type Target } from './converters.js';

/** A record as its format has it: each tag with its values, in order. */
export type Fields = Map<string, string[]>;

/** Fills `to` from the first tag of `from` that holds a usable value, unless an earlier row has. */
export interface Row {
  from: readonly string[];
  to: Target;
  when?: (work: Work) => boolean;
  /** Takes the wanted part of a value. The tag is then kept among the unknown fields too. */
  pick?: (value: string) => string | undefined;
}

export interface ReadResult {
  works: Work[];
  problems: Problem[];
  /** BibTeX's `@comment` and `@preamble` blocks, as written. */
  comments?: string[];
  bibtex?: BibtexFile;
  /** Where `works` start as sketches (see `sketch.ts`): adds, in place, what matching needs. */
  fillOut?: (work: Work) => void;
  /** Gives the whole record, where `works` hold less. */
  expand?: (work: Work, annotated: boolean) => Work;
}

export type Reader = (text: string, file: string, columns: readonly string[]) => ReadResult;

export function row(from: string, to: Target, options: Pick<Row, 'when' | 'pick'> = {}): Row {
  return { from: from.split(' '), to, when: options.when, pick: options.pick };
}

export function addField(fields: Fields, tag: string, value: string): void {
  const trimmed = value.trim();
  if (trimmed) addTo(fields, tag, trimmed);
}

type Step = Omit<Row, 'from'> & { tag: string };

const stepsOf = memoised((rows: readonly Row[]): Step[] =>
  rows.flatMap(({ from, to, when, pick }) => from.map((tag) => ({ tag, to, when, pick }))),
);

/** Applies a format's table to a record, and notes in `used` the tags that it used up. */
export function applyRows(
  work: Work,
  fields: Fields,
  rows: readonly Row[],
  dialect: Dialect,
  used?: Set<string>,
): void {
  const steps = stepsOf(rows);
  for (let at = 0; at < steps.length; at++) {
    const { tag, to, when, pick } = steps[at] as Step;
    const written = fields.get(tag);
    if (!written || (when && !when(work))) continue;
    const given = written.some(dialect.isMissing)
      ? written.filter((value) => !dialect.isMissing(value))
      : written;
    const values = pick ? given.map(pick).filter((value) => value !== undefined) : given;
    if (given.length === 0 || (values.length > 0 && convert(to, values, work, dialect) && !pick))
      used?.add(tag);
  }
}

export interface SourceRecord {
  fields: Fields;
  type: WorkType | undefined;
  line?: number;
  /** The names of the source's own fields, where `fields` has them folded. */
  names?: ReadonlyMap<string, string>;
}

export function mapRecord(record: SourceRecord, rows: readonly Row[], source: Place, dialect: Dialect): Work {
  const work: Work = { id: '', type: record.type ?? 'document', source };
  const used = new Set<string>();
  applyRows(work, record.fields, rows, dialect, used);
  for (const [tag, values] of record.fields) {
    if (!used.has(tag))
      (work.extra ??= new Map()).set(record.names?.get(tag) ?? tag, cleanText(values.join('; ')));
  }
  // Some managers export what they have not sorted as "Generic".
  const isUntyped = !record.type || (record.type === 'document' && work.volume && work.issue);
  if (isUntyped && work['container-title']) work.type = 'article-journal';
  return work;
}

/** A warning for a record that nothing identifies, which no citation could name. */
export function identityProblem(work: Work): Problem | undefined {
  const { title, DOI, URL, eprint, PMID, PMCID, ISBN, number } = work;
  if (title ?? DOI ?? URL ?? eprint ?? PMID ?? PMCID ?? ISBN ?? number ?? creatorRole(work)) return undefined;
  const name = work.id ? `the record "${work.id}"` : 'a record';
  return warning(
    'invalid-record',
    `skipped ${name}: it has no title, author or identifier; add one`,
    work.source,
  );
}

export function mapRecords(
  records: Iterable<SourceRecord>,
  rows: readonly Row[],
  file: string,
  dialect: Dialect = VENDOR_DIALECT,
): ReadResult {
  const result: ReadResult = { works: [], problems: [] };
  for (const record of records) {
    const work = mapRecord(record, rows, { file, line: record.line }, dialect);
    const problem = identityProblem(work);
    if (problem) result.problems.push(problem);
    else result.works.push(work);
  }
  return result;
}

/** EndNote keeps an edited book's editors in the authors' field; this moves them. Returns the type's name. */
export function editedBook(
  fields: Fields,
  typeName: string | undefined,
  authorTag: string,
  editorTag: string,
): string | undefined {
  const people = fields.get(authorTag);
  if (people && /^(?:edited book|edbook|book, edited)$/i.test(typeName ?? '')) {
    fields.set(editorTag, people).delete(authorTag);
  }
  return typeName;
}
