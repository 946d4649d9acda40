import { parse } from 'csv-parse/sync';
import { GenBibError } from '../../problem.js';
import { best } from '../../collections.js';
import { FIELDS } from '../../record/fields.js';
import { fold } from '../../record/fold.js';
import { typeNamed, type WorkType } from '../../record/work-type.js';
import { SPECIAL_TARGETS } from '../converters.js';
import type { Fields, Row } from '../mapping.js';
import { RIS_ROWS, risType } from '../tagged/ris.js';
import { WEB_OF_SCIENCE_ROWS, webOfScienceType } from '../tagged/web-of-science.js';
import { COLUMN_ROWS, TYPE_COLUMNS } from './columns.js';
import { ICTRP_ROWS } from './ictrp.js';

interface Layout {
  rows: readonly Row[];
  tagOf: (header: string) => string;
  typeOf: (fields: Fields) => WorkType | undefined;
  /** The tags of the format whose records the rows are. */
  tags?: ReadonlySet<string>;
  /** Web of Science quotes nothing, and its titles may start with a quotation mark. */
  quotesNothing?: boolean;
}

export interface Header {
  cells: string[];
  delimiter: string;
  /** How many lines come before the first record. */
  lines: number;
  layout: Layout;
  known: number;
}

const HEADER_SEARCH_LINES = 50;
export const FORGIVING = { relax_column_count: true, relax_quotes: true, record_delimiter: '\n' };

/** The user's own "Heading=field" pairs, as rows that come before ours. */
function userRows(columns: readonly string[]): Row[] {
  return columns.map((pair) => {
    const header = pair.slice(0, pair.lastIndexOf('='));
    const field = fold(pair.slice(pair.lastIndexOf('=') + 1));
    const to =
      [...SPECIAL_TARGETS, ...FIELDS].find((target) => fold(target) === field) ??
      COLUMN_ROWS.find(({ from }) => from.includes(field))?.to;
    if (to && pair.includes('=')) return { from: [tagOrName(header)], to };
    const fields =
      'key, title, author, editor, year, date, journal, volume, issue, pages, publisher, doi, url';
    throw new GenBibError('usage', `columns: "${pair}" is not HEADER=FIELD, with a field such as ${fields}`);
  });
}

/** A tag of two characters, such as "TI" or "A1", keeps its format's spelling. Other headers are folded. */
function tagOrName(header: string): string {
  const name = fold(header);
  return name.length === 2 && name !== 'no' ? name.toUpperCase() : name;
}

function layouts(columns: readonly string[]): Layout[] {
  const named = [...userRows(columns), ...COLUMN_ROWS];
  const typeOf = (fields: Fields): WorkType | undefined =>
    TYPE_COLUMNS.map((column) => typeNamed(fields.get(column)?.[0]?.split(';').at(-1))).find(Boolean);
  // Tags may stand among headers in words.
  const tagged = (rows: readonly Row[], ownType: Layout['typeOf']): Layout => ({
    rows: [...userRows(columns), ...rows, ...COLUMN_ROWS],
    tagOf: tagOrName,
    typeOf: (fields) => ownType(fields) ?? typeOf(fields),
    tags: new Set(['TY', 'PT', ...rows.flatMap(({ from }) => from)]),
  });
  return [
    { rows: named, tagOf: tagOrName, typeOf },
    { rows: ICTRP_ROWS, tagOf: fold, typeOf: () => 'clinical-trial' },
    { ...tagged(WEB_OF_SCIENCE_ROWS, webOfScienceType), quotesNothing: true },
    tagged(RIS_ROWS, risType),
  ];
}

/** How much of a header a layout explains: nothing, unless it names a title or a DOI and one more field. */
function fitOf(layout: Layout, cells: readonly string[]): number {
  const tags = new Set(cells.map(layout.tagOf));
  const targets = new Set(
    layout.rows.filter(({ from }) => from.some((tag) => tags.has(tag))).map(({ to }) => to),
  );
  if (targets.size < 2 || !(targets.has('title') || targets.has('DOI'))) return 0;
  if (layout.rows === ICTRP_ROWS && tags.has('trialid')) return 100;
  if (!layout.tags) return targets.size;
  // An "ID" column beside headers in words makes no table of tags.
  const own = [...tags].filter((tag) => tag !== 'ID' && layout.tags?.has(tag)).length;
  const hasOwnType = tags.has(layout.quotesNothing ? 'PT' : 'TY');
  return own > 1 ? targets.size + own + (hasOwnType ? 10 : 0) : 0;
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return parse(line, { ...FORGIVING, delimiter })[0] ?? [];
  } catch {
    return [];
  }
}

/** The first line that some layout explains, with the delimiter that shows most. */
export function findHeader(text: string, columns: readonly string[]): Header | undefined {
  const known = layouts(columns);
  for (const [at, line] of text.slice(0, 200_000).split('\n', HEADER_SEARCH_LINES).entries()) {
    const readings = [',', ';', '\t', '|'].flatMap((delimiter) => {
      const cells = cellsOf(line.slice(0, 20_000), delimiter);
      return known.flatMap((layout) => {
        const weight = fitOf(layout, cells);
        return weight > 0 ? [{ cells, delimiter, lines: at + 1, layout, known: weight }] : [];
      });
    });
    if (readings.length > 0) return best(readings, (reading) => reading.known)[0];
  }
  return undefined;
}
