import { monthNumber } from '../../language/list-words.js';
import { makeDate, parseDate, type WorkDate } from '../../record/date.js';
import { DASH, rule, words } from './patterns.js';

/** The date of an entry, as its text gives it. */
export interface TypedDate {
  /** Absent for "n.d.". */
  issued?: WorkDate;
  letter?: string;
  /** The first year of a reprint. */
  original?: number;
}

export const YEAR = '(?<!\\d)(?:1[4-9]|20)\\d\\d(?!\\d)';
const DAY = '(?<!\\d)[0-3]?\\d(?!\\d)(?:st|nd|rd|th|er|º|\\.)?';
const DAYS = `${DAY}(?: ?${DASH} ?${DAY})?`;
/** "5 de maio de 2020" */
const OF = '(?: de)?';
const month = (): string => words('month');
const period = (): string => `(?:${month()}|${words('season')})(?: ?(?:${DASH}|/) ?${month()})?`;

/** "May", "5 May", "May 5", "Jan./Feb.", "Spring" */
export const partOfYear = (): string => `(?:${DAYS}${OF}[ -])?${period()}(?: ${DAYS}(?![:(]))?`;
/** "2012-03-21", "21.3.2012", and Word's "03 21, 2012" */
export const IN_DIGITS = `${YEAR}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]${YEAR}|(?<=\\D |^)[01]\\d [0-3]\\d, ${YEAR}`;
/** Any date with a year. */
export const fullDate = (): string =>
  `(?:${IN_DIGITS}|(?:${partOfYear()},?${OF}[ -]?)?${YEAR}(?: ${partOfYear()})?)`;

const REPRINTED = `(?:[[(]${YEAR}[\\])] ?)?`;
const YEARS = `${REPRINTED}${YEAR}[a-z]?(?![a-z])(?: ?\\[${YEAR}\\]| ?(?:${DASH}|/) ?\\d{2,4}[a-z]?)?`;
/** The letter of "(n.d. a)", "n.d.-a" or "in press a", but not the first word of "n.d. A history". */
const STATUS_LETTER = '-? ?[a-z](?=[)\\]])|(?:- ?|(?<!\\.) )?[a-z](?![a-z])';
const status = (): string => `${words('undated', 'forthcoming', 'draft')}(?:${STATUS_LETTER})?`;

const MARKS = '[ .,:]{0,4}';
/** "(2011)", "[1904] (2011)" */
const YEARS_IN_BRACKET = `(?:\\[${YEAR}\\] )?[([] ?${YEARS} ?[)\\]](?! ?\\d{4})`;
const NO_DAY_FOLLOWS = '(?!, (?:\\d|[a-zé]+\\.? \\d)| [a-z]{3} \\d)';
/** A month, "ca.", a raised edition or "Hrsg.,". */
const beforeYear = (): string => `${partOfYear()},?${OF} |ca?\\. ?|[⁰¹²³⁴-⁹]{1,2}|${words('editorMark')},? `;
const ENDS_STATUS = '(?=[.,:]|(?<=\\.)|(?<=\\. [a-z ]+) )';

// The forms that have no month are tried first, since they are most, and much sooner compiled.
const AFTER_NAMES = [
  rule(() => `${MARKS}(?:${YEARS_IN_BRACKET}|${YEARS}${NO_DAY_FOLLOWS})`, 'iy'),
  rule(() => `${MARKS}[([](?:${beforeYear()})?(?:${YEARS}|${status()})[^()]{0,30}?[)\\]]`, 'iy'),
  rule(() => `${MARKS}(?:${YEARS}(?:,? ${partOfYear()})?|${status()}${ENDS_STATUS})`, 'iy'),
];
const MAY_BE_DATE = /[ .,:]{0,4}(?:[([\d]|[A-Za-z][./] ?[A-Za-z]\b|[A-Za-zÀà]{1,11}[. ])/y;
const IS_FORTHCOMING = rule(() => words('forthcoming', 'draft'));
/** "1973–85", "1784/85" */
const SHORT_SPAN = new RegExp(`${YEAR} ?(?:${DASH}|/) ?(\\d\\d)(?![\\d/-])`);
const MONTH = rule(month, 'gi');

/** The date that stands at an offset, as it would after the names, with the marks before it. */
export function dateAt(text: string, offset: number): string | undefined {
  MAY_BE_DATE.lastIndex = offset;
  if (!MAY_BE_DATE.test(text)) return undefined;
  for (const form of AFTER_NAMES) {
    const pattern = form();
    pattern.lastIndex = offset;
    const found = pattern.exec(text);
    if (found) return found[0];
  }
  return undefined;
}

function withMonth(year: number, written: string): WorkDate {
  const digits = new RegExp(IN_DIGITS).exec(written)?.[0];
  // Stops part a day from its month in that order, wherever they are used.
  const [, day, month] = /^(\d\d?)\.(\d\d?)\./.exec(digits ?? '') ?? [];
  if (month) return makeDate(year, Number(month), Number(day));
  if (digits) return parseDate(digits.replace(/,? /g, '/')) ?? { year };
  const months = /[a-z]{3}/i.test(written) ? (written.match(MONTH()) ?? []) : [];
  const days = written.match(/(?<!\d)\d\d?(?!\d)/g) ?? [];
  // A span of months or days is no one date.
  if (months.length !== 1 || !months[0]) return { year };
  return makeDate(year, monthNumber(months[0]), days.length === 1 ? Number(days[0]) : undefined);
}

/** Reads what `dateAt` or `fullDate` found. */
export function readDate(written: string): TypedDate {
  const years = (written.match(new RegExp(YEAR, 'g')) ?? []).map(Number);
  const letter = /(?:\d{4}|[.\s]-|[a-z]{2}[- ]|\. )([a-z])(?![a-zà-ÿ.]\.|[a-zà-ÿ])/.exec(written)?.[1];
  const [first, second] = years;
  if (first === undefined) {
    const literal = IS_FORTHCOMING().exec(written)?.[0];
    const isLettered = /(?:-|[a-z]{2} )[a-z]\W*$/.test(written);
    return { issued: literal ? { literal } : undefined, letter: isLettered ? letter : undefined };
  }
  const shortEnd = SHORT_SPAN.exec(written)?.[1];
  if (shortEnd && second === undefined && Number(shortEnd) > first % 100)
    return { issued: { year: first, endYear: first - (first % 100) + Number(shortEnd) }, letter };
  if (second === undefined) return { issued: withMonth(first, written), letter };
  const [earlier, later] = [Math.min(first, second), Math.max(first, second)];
  const isSpan =
    new RegExp(`\\d ?${DASH} ?\\d`).test(written) || (written.includes('/') && second === first + 1);
  return isSpan
    ? { issued: { year: earlier, endYear: later }, letter }
    : { issued: { year: later }, original: earlier, letter };
}
