import type { Citation } from '../citations/find/citation.js';
import { verdictOf, type Attribution } from '../citations/find/prose/attribution.js';
import { SURE } from '../citations/find/prose/evidence/verdict.js';
import type { YearTrace } from '../citations/find/prose/find.js';
import { quote } from '../citations/find/prose/to-citation.js';
import { recordsConsidered, type Considered } from '../citations/resolve/considered.js';
import { describe } from '../citations/resolve/decide.js';
import { statusOf } from '../citations/resolve/resolution.js';
import { excerpt, type TypedEntry } from '../library/typed/list.js';
import type { Place } from '../problem.js';
import { dateText } from '../record/date.js';
import { DATE_FIELDS, NAME_FIELDS, TEXT_FIELDS } from '../record/fields.js';
import { foldWords } from '../record/fold.js';
import type { Person } from '../record/person.js';
import { plain } from '../record/rich-text.js';
import type { Work } from '../record/work.js';
import type { Analysis } from './analysis.js';

/** Why some words of a manuscript were read as they were. */
export interface Explanation {
  place: Place;
  heading: string;
  /** Each with its own indentation. */
  lines: string[];
}

const MOST_RECORDS = 8;
const MOST_READINGS = 4;
/** In tokens: the words around a year that nothing claimed. */
const [BEFORE_YEAR, AFTER_YEAR] = [6, 2];

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
const signed = (weight: number): string =>
  (weight === 0 ? 'doubt' : `${weight > 0 ? '+' : ''}${weight}`).padStart(5);

function readingLines(reading: Attribution, label: string): string[] {
  const { authors, form = 'names apart from the year', evidence } = reading;
  const reasons = evidence.reasons.filter(({ weight }, at) => weight !== 0 || at > 0 || !reading.form);
  return [
    `${label}: ${form}, with the names "${quote(authors.source, authors.start, authors.end)}"`,
    ...indented([
      ...reasons.map(({ name, weight }) => `${signed(weight)}  ${name}`),
      `${`= ${evidence.sum}`.padStart(5)}  ${verdictOf(reading)} (${SURE} makes a citation)`,
    ]),
  ];
}

function recordLines(considered: readonly Considered[]): string[] {
  const line = ({ work, isChosen, why }: Considered): string =>
    `${isChosen ? 'won ' : 'lost'}  "${work.id}" (${describe(work)}${work['year-suffix'] ?? ''}, ${excerpt(plain(work.title ?? 'untitled'), 40)}): ${why}`;
  const more = considered.length > MOST_RECORDS ? [`and ${considered.length - MOST_RECORDS} more`] : [];
  if (considered.length === 0) return ['records: none has such an author'];
  return ['records:', ...indented([...considered.slice(0, MOST_RECORDS).map(line), ...more])];
}

/** The reading that won, or else the best in any form, with its records, and then the next best. */
function traceLines(
  { readings, chosen, year, passage }: YearTrace,
  won?: Attribution,
  citation?: Citation,
): string[] {
  // Every name of a paragraph is tried on a bare year, and most show nothing either way.
  const others = readings
    .filter((one) => !chosen.includes(one) && one.evidence.reasons.length > 0)
    .sort((a, b) => Number(!a.form) - Number(!b.form) || b.evidence.sum - a.evidence.sum);
  const first = won ?? others.shift();
  if (!first) return [];
  const { authors, candidates } = first;
  return [
    ...readingLines(first, won ? 'form' : 'best reading'),
    ...recordLines(
      recordsConsidered({ authors, candidates, date: year.date, citation }, passage.lexicon.catalogue),
    ),
    ...others.slice(0, MOST_READINGS).flatMap((one) => readingLines(one, 'also tried')),
  ];
}

/** Of the citations that no clues decide: their form, and why their record is the one. */
const UNWEIGHED = {
  key: ['a key', 'it has this key, or this identifier'],
  link: ['a link', "it has the link's target, or else fits its label"],
  field: ['a live citation', 'the field holds it'],
  prose: [
    'a title, or names in the cell or paragraph beside the year',
    'its year and its title or authors fit',
  ],
};

function citationLines(citation: Citation, trace: YearTrace | undefined): string[] {
  const won = trace?.chosen[trace.citations.indexOf(citation)];
  if (trace && won) return traceLines(trace, won, citation);
  const [form = '', why = ''] = UNWEIGHED[citation.form];
  return [
    `form: ${form}`,
    ...recordLines([
      ...citation.works.map((work) => ({ work, isChosen: true, why })),
      ...citation.suggestions.map((work) => ({ work, isChosen: false, why: 'it only comes near' })),
    ]),
  ];
}

function unclaimedLines(trace: YearTrace): string[] {
  const [announcer] = trace.chosen;
  const signs = trace.dateSigns.map((sign) => `a date, or no year of a work: ${sign}`);
  const lines = [
    ...(announcer ? ['it only tells of the work that the next citation cites'] : signs),
    ...traceLines(trace, announcer),
  ];
  return lines.length > 0 ? lines : ['nothing ties it to a name'];
}

const nameOf = ({ family, given, literal }: Person): string =>
  literal ? `{${literal}}` : [family, given].filter(Boolean).join(', ');

function fieldLines(work: Work): string[] {
  const values = [
    ['type', work.type],
    ...NAME_FIELDS.map((field) => [field, work[field]?.map(nameOf).join('; ')]),
    ...DATE_FIELDS.map((field) => [field, work[field] && dateText(work[field])]),
    ...TEXT_FIELDS.map((field) => [field, plain(work[field] ?? '')]),
  ];
  return values.flatMap(([field, value]) => (value ? `${field ?? ''}: ${value}` : []));
}

function entryLines({ work, unplaced }: TypedEntry): string[] {
  if (!work) return ['it cannot be read as an entry'];
  return [...fieldLines(work), ...unplaced().map((rest) => `partly read, with no field for: ${rest}`)];
}

/** Explains each citation, unclaimed year and entry whose words hold a text. The analysis must have its traces. */
export function explanationsOf(analysis: Analysis, text: string): Explanation[] {
  const { manuscript, citations, years, listRuns } = analysis;
  const holdsText = (words: string): boolean => foldWords(words).includes(foldWords(text));
  const traceOf = new Map(years.flatMap((trace) => trace.citations.map((citation) => [citation, trace])));
  const cited = citations.flatMap((citation, at): Explanation[] => {
    if (!holdsText(citation.text)) return [];
    const { line, column } = analysis.report.citations[at] ?? {};
    const lines = citationLines(citation, traceOf.get(citation));
    return [
      {
        place: { file: manuscript.file, line, column },
        heading: `"${citation.text}" is ${statusOf(citation)}`,
        lines,
      },
    ];
  });
  const unclaimed = years.flatMap((trace): Explanation[] => {
    const {
      passage: { run, tokens },
      year,
    } = trace;
    const around = tokens.slice(Math.max(0, year.at - BEFORE_YEAR), year.at + AFTER_YEAR + 1);
    const words = quote(run.text, around[0]?.start ?? 0, around.at(-1)?.end ?? 0);
    if (trace.citations.length > 0 || !holdsText(words)) return [];
    const place = manuscript.locate(run, year.start, year.end);
    return [{ place, heading: `${year.text} in "${words}" is no citation`, lines: unclaimedLines(trace) }];
  });
  const entries = analysis.checked
    ? analysis.checked.filter((entry) => holdsText(entry.text))
    : analysis.old.entries
        .filter((entry) => holdsText(entry.text))
        .map((entry) => ({ ...entry.typed(), passage: entry.passage }));
  return [
    ...[...cited, ...unclaimed].sort(
      (a, b) => (a.place.line ?? 0) - (b.place.line ?? 0) || (a.place.column ?? 0) - (b.place.column ?? 0),
    ),
    ...entries.map((entry) => ({
      place: listRuns.placeOf(entry.passage),
      heading: `the entry "${excerpt(entry.text)}"`,
      lines: entryLines(entry),
    })),
  ];
}
