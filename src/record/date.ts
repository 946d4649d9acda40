/** A date as precise as its source. `literal` holds one that is no number, such as "forthcoming". */
export interface WorkDate {
  year?: number;
  month?: number;
  day?: number;
  endYear?: number;
  literal?: string;
}

export const MONTHS =
  'January February March April May June July August September October November December'.split(' ');

export function parseMonth(text: string): number | undefined {
  if (/^\d{1,2}$/.test(text)) return Number(text) >= 1 && Number(text) <= 12 ? Number(text) : undefined;
  const name = /\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i.exec(text)?.[0].toLowerCase();
  return name ? MONTHS.findIndex((month) => month.toLowerCase().startsWith(name)) + 1 : undefined;
}

export function makeDate(year: number, month?: number, day?: number): WorkDate {
  if (!month || month < 1 || month > 12) return { year };
  return day && day >= 1 && day <= 31 ? { year, month, day } : { year, month };
}

/** Reads "2023-06-15", "2023/06//", "20230615", "2023 Apr-Jun", "15 June 2023", "1990/1995", "in press". */
export function parseDate(text: string): WorkDate | undefined {
  if (/^\d{4}$/.test(text)) return Number(text) ? { year: Number(text) } : undefined;
  const range = /^(\d{4}) ?(?:\/|-+|–) ?(\d{4})$/.exec(text);
  if (range) return { year: Number(range[1]), endYear: Number(range[2]) };
  const yearFirst = /^(\d{4})[-/.](\d{1,2})(?:[-/.](\d{1,2}))?(?!\d)|^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) {
    const [year = 0, month, day] = yearFirst.slice(1).filter(Boolean).map(Number);
    return makeDate(year, month, day);
  }
  const yearLast = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})\b/.exec(text);
  if (yearLast) {
    const [a = 0, b = 0, year = 0] = yearLast.slice(1).map(Number);
    // 01/02/2024 is January to some and February to others, so only its year is known.
    return a > 12 || a === b ? makeDate(year, b, a) : b > 12 ? makeDate(year, a, b) : { year };
  }
  const year = /(?<!\d)[12]\d{3}(?!\d)/.exec(text.replace(/^([12])[,. ](\d{3})\b/, '$1$2'));
  if (year) {
    const month = /[a-z]{3}/i.test(text) ? parseMonth(text) : undefined;
    return makeDate(Number(year[0]), month, Number(/(?<!\d)\d{1,2}(?!\d)/.exec(text)?.[0]));
  }
  if (/^[1-9]\d{2}$/.test(text)) return { year: Number(text) };
  const isStatus = /^(?:forthcoming|in press|in preparation|to appear|submitted|under review)$/i.test(text);
  return isStatus || /^(?:ca?\. ?)?\d+ ?(?:BCE?|CE|AD)$/.test(text) ? { literal: text } : undefined;
}

/** "2023-06-15", "1990/1995", or the literal. */
export function isoDate({ year, month, day, endYear, literal }: WorkDate): string {
  if (year === undefined) return literal ?? '';
  if (endYear) return `${year}/${endYear}`;
  return [year, month, day].flatMap((part) => (part ? [String(part).padStart(2, '0')] : [])).join('-');
}
