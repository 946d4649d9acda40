import { clueTable, weigh } from '../../../evidence/clue.js';
import { best } from '../../../collections.js';
import { fullDate } from '../dates.js';
import { DASH, rule, words } from '../patterns.js';
import { STATUS } from '../signs.js';
import { plainWordCount } from '../wording.js';
import type { Remainder } from './remainder.js';

/** A year in the text after the title, which may as well be a page, a volume or part of a name. */
interface Year {
  before: string;
  written: string;
  after: string;
  start: number;
  /** The bracket that is open before it, up to the year. */
  aside: string;
  isCited: (year: string) => boolean;
}

const LETTER = '[a-z](?![a-z])';
/** Two years with a dash are pages, unless they fill a bracket, or end the entry and follow no volume. */
const SPAN_IN_BRACKETS = `${DASH}\\d{2,4}(?=\\))(?<=\\(.{7,9})`;
const SPAN_AT_END = `${DASH}\\d{4}(?=\\.?$)(?<!\\d[,:.)] ?.{9})`;
const WITH_SLASH = '/\\d{2,4}';
const FIRST_YEAR = ' ?\\[\\d{4}\\]';
const SECOND_YEAR = [WITH_SLASH, SPAN_IN_BRACKETS, SPAN_AT_END, FIRST_YEAR].join('|');
/** The "c" is that of a copyright. */
const DATE = rule(() => `[([]?c?${fullDate()}(?:${LETTER})?(?:${SECOND_YEAR})?[)\\]]?`, 'gi');
const AFTER_LABEL = rule(() => `(?:${words('volume', 'issue', 'pages')}|[\\d)]:) ?$`);
const RANGE_BEFORE = new RegExp(`\\d ?${DASH} ?$`);
const RANGE_AFTER = new RegExp(`^ ?${DASH} ?\\d`);

export const YEAR_CLUES = clueTable<Year>({
  'in brackets': [2, ({ written }) => /^[([].*[)\]]$/.test(written),
    'Coast 4 (1931) 9. Reprinted, 1981. => 1931'],
  'with a month': [2, ({ written }) => /[a-z]{3}/i.test(written),
    'In Coast, 2005. Ghent, September 2006, pp. 14–17. => 2006'],
  'after a mark': [1, ({ before }) => /(?:^|[.,;:\u0001]) ?$/.test(before),
    'In Coast 2005. Ghent, 2006. => 2006'],
  'before a mark': [1, ({ after }) => /^ ?(?:[.,;:)\u0001]|$)/.test(after),
    'In Tides. 2005 Coast Conference, pages 3-9, 2006. => 2006'],
  'before a volume': [2, ({ after }) => /^(?:; ?|, )\d/.test(after),
    'Coast 2004, 12, 1503. => 2004'],
  'the text cites it': [2.5, ({ written, isCited }) => isCited(written),
    '(Varga 1999) || Ghent: Quay, 1931. Reprint, Leeds: Kerb, 1999. => 1999'],
  'in a remark in brackets': [-2, ({ aside }) => plainWordCount(aside) > 0,
    'Ghent: Quay (revised from the edition of 1931), Leeds 1999 => 1999'],
  'part of a range': [-4, ({ before, after }) => RANGE_BEFORE.test(before) || RANGE_AFTER.test(after),
    'Coast, 9(2):1611–1630, 2005. => 2005'],
  'labelled as a number': [-6, ({ before }) => AFTER_LABEL().test(before),
    'Coast, 4(2):1610, 1972. => 1972'],
  'part of a code': [-6, ({ before, after }) => /[A-Za-z/-]$/.test(before) || /^(?:\.\d{4}|[A-Za-z])/.test(after),
    'Report CW-1931, Ghent 1999. => 1999'],
}); // prettier-ignore
const HOPELESS = -3;

/** Takes the date out of the text after the title, and gives it as written. */
export function takeLateDate(rest: Remainder, isCited: Year['isCited']): string | undefined {
  const { text } = rest;
  const years = [...text.matchAll(DATE())].map(({ 0: written, index: start }) => ({
    before: text.slice(Math.max(0, start - 12), start),
    written,
    after: text.slice(start + written.length, start + written.length + 12),
    start,
    isCited,
    aside: /\([^()]*$/.exec(text.slice(0, start))?.[0] ?? '',
  }));
  const [year] = best(years, (one) => weigh(YEAR_CLUES, one).sum);
  if (!year || weigh(YEAR_CLUES, year).sum <= HOPELESS) return rest.take(STATUS())?.[0];
  return rest.cut(year.start, year.start + year.written.length);
}
