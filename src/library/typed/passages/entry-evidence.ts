import { clueTable, weigh } from '../../../evidence/clue.js';
import { YEAR } from '../dates.js';
import { LOCATOR } from '../fields/numbers.js';
import type { Head } from '../head/head.js';
import { rule, words } from '../patterns.js';
import { holdsHost, PUBLISHER, REPORT, THESIS } from '../signs.js';
import { plainWordCount } from '../wording.js';
import {
  goesOnInLowerCase,
  isCited,
  isNamed,
  isQuoted,
  nameEvidence,
  OPENING,
  setsDateOff,
  type Candidate,
} from './candidate.js';

const LONGEST_TITLE = 400;

const year = (): string => `(?:${YEAR}[a-z]?|${words('undated', 'forthcoming', 'draft')})`;
const AFTER_MARK_OR_MONTH = '(?:[.,;:(?”"] ?|[a-zà-ÿ]{3}[.,]? (?:\\d\\d?, |de )?)';
const SET_OFF_YEAR = rule(() => `${AFTER_MARK_OR_MONTH}${year()}(?: ?[.,;:)]|$|(?<=\\.))`);
/** "Title. 2020.", "Title. (1920) 2020." or "Title. (2020, May 3)." */
const YEAR_AS_SENTENCE = rule(() => {
  const bare = `(?<!, )(?:\\(\\d{4}\\) )?${year()}(?:-[a-z])?(?:[.–]|$|(?<=\\.) )`;
  return `[.?!,][”"’]? (?:${bare}|\\(${year()}[^()]{0,20}\\)\\.)`;
});
const ADDRESS = /https?:\/\/|www\.|\b10\.\d{4,9}\/|\bISBN\b/;
const PLACE_AND_YEAR = new RegExp(
  `, [A-ZÀ-Þ][^\\s\\d,]+(?: [^\\s\\d,]{1,4}){0,2} ${YEAR}[a-z]?(?:[./]| [([]|$)`,
);
const IMPRINT = /(?:^|[.,(] ?)[A-Z][^\s:]*(?: [^\s:]+){0,3} ?: [A-Z]/;
/** ", 410 U.S. 113" or ", Pub. L. No. 12-3", and then at most "(1973)." */
const LEGAL_SOURCE =
  /, (?:\d+ [A-Z][^,()]{1,30}\d|No\. |Pub\. )[^()]{0,60}(?:\([^()]*\d{4}[a-z]?\))?\.(?: http\S+)?$/;

const hasTitle = (head: Head): boolean =>
  isNamed(head) && /^[.,:]? \D/.test(head.rest) && !goesOnInLowerCase(head.rest);
const isDatedTitle = ({ head, text }: Candidate): boolean =>
  (!isNamed(head) || (head.by === 'body' && !head.date)) &&
  YEAR_AS_SENTENCE().test(text.slice(0, LONGEST_TITLE));

function isLaw({ text, head }: Candidate): boolean {
  if (head.law) return true;
  return (
    text.length < LONGEST_TITLE && LEGAL_SOURCE.test(text) && plainWordCount(text.split(',', 1).join('')) < 3
  );
}

export const SOURCE_CLUES = clueTable<string>({
  'a volume or pages': [2, (text) => LOCATOR().test(text),
    'Coast Watch. Salt roads, 4(2), 1-9. => entry'],
  'an address': [1.5, (text) => ADDRESS.test(text),
    'Welk, Bea. Salt roads. www.example.org => entry'],
  'a place and a year': [1.5, (text) => PLACE_AND_YEAR.test(text),
    'Welk: Salzwege, Tolbach 2011. => entry'],
  'a place and a publisher': [1.5, (text) => IMPRINT.test(text),
    'Welk, Bea. Salt roads. Ghent: Quay. => entry'],
  'a publisher or a genre': [1, (text) => [PUBLISHER, THESIS, REPORT].some((sign) => sign().test(text)),
    'Welk, Bea. Salt roads. Quay Press. => entry'],
  '"In" after a stop': [1, holdsHost,
    'Welk, Bea. Salt roads. In Tides. => entry'],
}); // prettier-ignore

/** How much a text looks like the part of an entry that says where the work came out. */
export const sourceEvidence = (text: string): number => weigh(SOURCE_CLUES, text.slice(0, OPENING)).sum;

export const ENTRY_CLUES = clueTable<Candidate>({
  'a number before it': [1, ({ isNumbered }) => isNumbered,
    '[1] Welk, Bea. Salt roads. => entry'],
  'a dash for the authors': [4, ({ head }) => !!head.dash && /[A-Za-z]/.test(head.rest),
    '———. Salt roads. => entry'],
  'the form of the first name': [1, ({ head }) => nameEvidence(head),
    'Coast Watch. Salt roads, 4(2), 1-9. => entry'],
  'a date after the names': [3, ({ head }) => isNamed(head) && setsDateOff(head),
    'Coast Watch (2011). Salt roads. => entry'],
  'a title after the names': [1, ({ head }) => hasTitle(head),
    'Welk, Bea. Salt roads. Ghent: Quay. => entry'],
  'a title in quotation marks': [1.5, ({ head, text }) => isQuoted(head.rest) || isQuoted(text),
    'Bea Welk. “Salt roads.” Quay Press. => entry'],
  'a title, and a date as a sentence': [4, isDatedTitle,
    'Salt Roads of the North. 2011. => entry'],
  'a date set off later': [2, ({ head }) => head.date === undefined && SET_OFF_YEAR().test(head.lead.slice(-1) + head.rest),
    'Bea Welk, Salzwege, Kiel 2011. => entry'],
  'a source': [1, ({ head }) => sourceEvidence(head.rest),
    'Welk, Bea. Salt roads. Quay Press. => entry'],
  'the text cites it': [2, isCited,
    '(Welk 2011) || Bea Welk. Salt roads of 2011. Quay. => entry'],
  'a case or a statute': [5, isLaw,
    'Directive 2000/60/EC on salt in rivers. => entry'],
}); // prettier-ignore

export const entryEvidence = (candidate: Candidate): number => weigh(ENTRY_CLUES, candidate).sum;
