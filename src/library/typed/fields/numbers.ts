import { normalisePages } from '../../../record/pages.js';
import type { Work } from '../../../record/work.js';
import { DASH, rule, words } from '../patterns.js';
import { GAP, type Remainder } from './remainder.js';

export type Numbers = Pick<Work, 'volume' | 'issue' | 'page'>;
type Extent = Pick<Work, 'number-of-pages' | 'number-of-volumes'>;

/** "12", "S12", "e0123", "eabq1234", "1203a" */
const PAGE = '(?:[A-Za-z]{0,3}|[a-z]{4,5}(?=\\d\\d))\\d{1,8}(?:[A-Za-z]{1,2}\\d{0,8})?';
const TO = ` ?${DASH}{1,2} ?`;
const RANGE = `(?:${PAGE}${TO}${PAGE}|[ivxl]{1,6}${TO}[ivxl]{1,6})`;
const PAGES = `(?:${RANGE}|${PAGE})(?![\\w])`;
const ROMAN = "[IVXLC]{1,7}(?![\\w’'])";
const NUMBER = `\\d{1,5}[A-Za-z]?(?:(?:${DASH}|/)\\d{1,4})?(?!\\w)`;
const OUTSIDE_CODE = '(?<![\\w.–/-])';
const VOLUME = `${OUTSIDE_CODE}[A-D]?(?<volume>\\d{1,4}[A-Z]?)(?!\\w)`;
/** What may part two numbers, where the date that stood between them is gone. */
const BETWEEN = `[ ,:;.${GAP}]{1,6}`;
const ISSUE = `[ ,${GAP}]{0,3}\\((?![^()]*(?:\\d{3}${DASH}|: ))(?<issue>[^()${GAP}]{1,25})\\)`;

const labelledVolume = (): string => `${words('volume')} ?(?<volume>${NUMBER}|${ROMAN})`;
const labelledIssue = (): string => `${words('issue')}[ .°:]{0,2}(?<issue>${NUMBER})`;
const labelledPages = (): string => `(?<!\\d)(?!S\\d)${words('pages')}[ .:]{0,2}(?<page>${PAGES})`;

const LABELLED_VOLUME = rule(() => `${labelledVolume()}(?:${ISSUE})?`);
/** "12. Jg." */
const ORDINAL_VOLUME = rule(() => `\\b(?<volume>\\d{1,3})\\. ?${words('volume')}(?= ?[,(/${GAP}])`);
/** "Pages 45-67 in" */
const LEADING_PAGES = rule(() => `^${labelledPages()}[.,]? (?=${words('within')}:? )`);
/** "no. 3", or "(whole no. 253)" with its brackets. */
const LABELLED_ISSUE = rule(
  () => `(?:\\([a-z]+ (?=[^()]{1,12}\\)))?${labelledIssue()}(?:(?<=\\([^()]{1,24})\\))?`,
);
/** "Technical Report TR-" before the digits of its number. */
const IN_REPORT_NUMBER = rule(() => `${words('report')} [A-Z/-]{0,12} ?$`);
const LABELLED_PAGES = rule(labelledPages);
const NO_PAGE_FOLLOWS = '(?!\\.? ?\\w{0,2}\\d)';
/** "1990s" */
const NO_DECADE = '(?<!\\ds)';
/** "312 p.", which is a book's length and no place in it. */
const EXTENT = rule(() => {
  const unit = `(?:${words('pages')}|f|(${words('volumes')}))`;
  return `(?<![\\w-])(\\d{1,4}) ?${unit}${NO_PAGE_FOLLOWS}${NO_DECADE}(?![\\w-])`;
});
const ARTICLE_NUMBER = rule(() => `${words('articleNumber')} (?<page>${PAGE})`);

const A_MARK = `[,.:;(${GAP}] ?|^ ?`;
const A_WORD_BEFORE_NO_YEAR = '[a-z] (?!\\d{4})';
/** Numbers without labels, from the surest form to the least. */
const BARE_FORMS = {
  '12(3), 45-67': rule(() => `${VOLUME}${ISSUE}(?:[ ,:;.${GAP}]{0,6}(?<page>${PAGES}))?`, ''),
  '12, 3, 45-67': rule(
    () =>
      `${VOLUME}(?:[,.:] ?|[ /-]| (?=Suppl))(?<issue>(?:Suppl\\.? ?)?\\d{1,3}(?:/\\d\\d?)?)(?:[ ,:${GAP}]{1,6}(?=${RANGE})|: ?)(?<page>${PAGES})`,
    '',
  ),
  '12: 45-67': rule(() => `(?:${VOLUME}|(?<=[ ,] )(?<roman>${ROMAN}))${BETWEEN}(?<page>${RANGE})`, ''),
  '12: 45': rule(() => `${VOLUME}[ ${GAP}]{0,3}[,:] ?(?<page>${PAGES})(?! [a-z])`, ''),
  '45-67': rule(() => `(?<=${A_MARK}|${A_WORD_BEFORE_NO_YEAR})(?<page>${RANGE})(?= ?(?:[.,;)${GAP}]|$))`, ''),
  '12: 3, once its labelled pages are gone': rule(
    () => `${VOLUME}[,.:/-] ?(?<issue>\\d{1,2})(?=[ ,.]{0,3}${GAP})`,
    '',
  ),
};
/** "e02086", once the labelled volume before it is gone. */
const LONE_ARTICLE_NUMBER = new RegExp(
  `(?<=${GAP}[,.:] )(?<page>[a-z]{1,5}\\d{2,8}|\\d{5,8})(?=\\.? ?(?:${GAP}|$))`,
);
/** The "B1" after a newspaper's day. */
const NO_SECTION_PAGE = `(?<!${GAP}, (?=[A-D]))`;
const AFTER_NAME = `(?<=[^\\d] |[;,${GAP}])`;
/** "Coast 12", where nothing else follows. */
const LONE_VOLUME = rule(() => `${NO_SECTION_PAGE}${AFTER_NAME}${VOLUME}(?= ?[.,:;]? ?(?:${GAP}|$))`, '');

/** "Coast, XIV", once the date or the pages after it are gone. */
const ROMAN_VOLUME = rule(() => `(?<=[a-z.], )(?<volume>(?=[IVXL])${ROMAN})(?=[, ]{0,2}${GAP})`, '');

/** Where a work lies in a periodical or a book, in any of the forms that say so beyond doubt. */
export const LOCATOR = rule(
  () =>
    `(?:${words('volume', 'issue', 'pages')} ?\\d|\\d ?\\(\\d[^()]{0,12}\\)|\\d[,:.]? ?${PAGE}${TO}\\d|\\d ?: ?e?\\d|[,:] ${RANGE}[.,]|\\d, \\d+\\.?$)`,
);

/** Takes the pages that some styles put before the book that they are in. */
export function takeLeadingPages(text: Remainder): string | undefined {
  const page = text.take(LEADING_PAGES())?.groups?.page;
  text.drop(0);
  return page && normalisePages(page);
}

/** Takes the length of a book. */
export function takeExtent(text: Remainder): Extent {
  const [, count, volumes] = text.take(EXTENT()) ?? [];
  return count ? { [volumes ? 'number-of-volumes' : 'number-of-pages']: count } : {};
}

/**
 * Takes the volume, the issue and the pages out of a text whose date is already gone. A number by itself is a
 * volume only if the text `mayBePeriodical`.
 */
export function takeNumbers(text: Remainder, mayBePeriodical: boolean): Numbers {
  const found: Partial<Record<string, string>> = {};
  const take = (pattern: RegExp): void => {
    const { groups = {}, index = 0 } = pattern.exec(text.text) ?? {};
    if (IN_REPORT_NUMBER().test(text.text.slice(0, index)) && !groups.issue) return;
    const parts = Object.entries<string | undefined>(groups).filter(([, value]) => value !== undefined);
    if (parts.length === 0 || parts.some(([name]) => name !== 'issue' && found[name])) return;
    text.take(pattern);
    for (const [name, value] of parts) found[name === 'roman' ? 'volume' : name] ??= value;
  };
  take(LABELLED_PAGES());
  take(ARTICLE_NUMBER());
  take(LABELLED_VOLUME());
  take(LABELLED_ISSUE());
  take(ORDINAL_VOLUME());
  for (const form of Object.values(BARE_FORMS)) take(form());
  if (found.volume) take(LONE_ARTICLE_NUMBER);
  if (mayBePeriodical) for (const form of [LONE_VOLUME, ROMAN_VOLUME]) take(form());
  return { volume: found.volume, issue: found.issue?.trim(), page: found.page && normalisePages(found.page) };
}
