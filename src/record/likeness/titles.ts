import { nearlySame, wordSet, wordsOf } from '../fold.js';
import { plain } from '../rich-text.js';
import { mainTitle, titleWords } from '../title.js';

/** A title, as far as it tells one work from another. */
export interface TitleProfile {
  /** Folded words, one space apart, with numerals and spelling made regular. */
  words: string;
  /** Their letters alone. */
  key: string;
  /** The same without the subtitle. */
  mainKey: string;
  /** Whether it marks a correction of, or an answer to, the work that it names. */
  isNotice: boolean;
}

export type TitleLikeness = 'same' | 'misspelt' | 'extended' | 'similar' | 'other';

/** What databases append: ".[Erratum appears in …]", "LA: Chi", "<ORIGINAL> …", with all that follows. */
const APPENDED = /\[[A-Z][a-z]+ (?:appears )?in [^\]]*\d{4}.*| (?:LA|TO|OT): .*|<ORIGINAL>.*/s;
/** "[Review]", "[33 refs]", "[German]". */
const FINAL_TAG = /(?<=\w.{0,9})\[[^[\]]*\][. "]*$/;
/** A remark in brackets that a database's limit on length has cut short. */
const CUT_SHORT = /(?<=\w.{0,9})(?:\([^()]*){1,2}$|(?<=\w.{0,9})\[[^[\]]*$/;
const PART = /\b(?:part|vol|volume|study) (\d+)\b/;
const NOTICE_WORDS =
  'errat(?:um|a)|corrigend(?:um|a)|corrections?|retraction|addendum|repl(?:y|ies)|response|rejoinder|comments?';
/** What a notice adds to the title of the work that it is about. */
const NOTICE_SIGNS = [
  new RegExp(String.raw`^\W*(?:(?:authors?|publisher)\S* )?(?:${NOTICE_WORDS})(?: to\b| on\b|:)`, 'i'),
  new RegExp(String.raw`[:.([–—-] ?(?:(?:an?|the|authors?\S*) ){0,2}(?:${NOTICE_WORDS})\W*$`, 'i'),
  // Web of Science's "(vol 12, pg 345, 2009)", and Embase's "(Tide Notes (2009) 12 (345-347))".
  /\(vol\.? \d+, pg? .*/i,
  /\([^()]+\(\d{4}\),? \d+.*/,
];

/** Titles that name a kind of piece, and no piece in particular. */
const STOCK_TITLES = wordSet(`
  abstracts acknowledgements acknowledgments afterword announcements authorsreply bookreview bookreviews
  comment commentary conclusion conclusions contents correction corrigendum discussion editorial
  editorialboard editorscomments editorsintroduction editorsnote erratum foreword fromtheeditor fromtheeditors
  guesteditorial inthisissue index introduction letter letters lettertotheeditor news obituary preface replies
  reply response review untitled`);

const SMALL_WORDS = wordSet('a an and at by for from in of on the to with');
const ROMAN = 'i ii iii iv v vi vii viii ix x'.split(' ');
const SHARE_OF_SIMILAR = 0.7;

/** A title without the tags that databases add to it. */
export function untagged(title: string): string {
  let text = title.replace(APPENDED, '').replace(CUT_SHORT, '');
  for (let tag; text.includes('[') && (tag = FINAL_TAG.exec(text)?.[0]); text = text.slice(0, -tag.length))
    if (PART.test(regularWords(tag)) || NOTICE_SIGNS.some((sign) => sign.test(tag))) break;
  return text || title;
}

function regularWords(title: string): string {
  return titleWords(title).replace(/\b[ivx]{1,4}\b/g, (word) => String(ROMAN.indexOf(word) + 1 || word));
}

/** British and American spellings are one. */
const respelt = (words: string): string =>
  words.replace(/[ao]e/g, 'e').replace(/our/g, 'or').replace(/z/g, 's');
const letters = (words: string): string => words.replaceAll(' ', '');

export function titleProfile(written: string | undefined): TitleProfile | undefined {
  const whole = untagged(plain(written ?? ''));
  const title = NOTICE_SIGNS.reduce((text, sign) => text.replace(sign, '') || text, whole).trim();
  const words = respelt(regularWords(title));
  if (!words) return undefined;
  const key = letters(words);
  const main = mainTitle(title);
  const mainKey = (main !== title && letters(respelt(regularWords(main)))) || key;
  return { words, key, mainKey, isNotice: title !== whole.trim() };
}

export function isStockTitle({ key }: TitleProfile): boolean {
  return STOCK_TITLES.has(key);
}

/** Whether `long` is `short` with a subtitle. */
export function addsSubtitle(short: TitleProfile, long: TitleProfile): boolean {
  return short.key === long.mainKey && short.key !== long.key;
}

/** A slip in a word or two, and not at a word's start, where "hypo" and "hyper" differ. */
function isMisspelt(a: TitleProfile, b: TitleProfile): boolean {
  const [one = [], other = []] = [a, b].map(({ words }) => words.split(' '));
  const isSlip = (word: string, at: number): boolean =>
    /^[^\d]{5}/.test(word) && !!other[at]?.startsWith(word.slice(0, 4)) && nearlySame(word, other[at]);
  const slips = one.filter((word, at) => word !== other[at]).length;
  return (
    one.length === other.length &&
    slips <= 2 &&
    one.every((word, at) => word === other[at] || isSlip(word, at))
  );
}

/** Whether most words of the shorter of two titles are in the other. */
export function sharesMostWords(a: string, b: string): boolean {
  const [one, other] = [new Set(wordsOf(a, SMALL_WORDS)), new Set(wordsOf(b, SMALL_WORDS))];
  const shared = [...one].filter((word) => other.has(word)).length;
  return shared > 0 && shared >= SHARE_OF_SIMILAR * Math.min(one.size, other.size);
}

export function compareTitles(short: TitleProfile, long: TitleProfile): TitleLikeness {
  if (short.key === long.key || addsSubtitle(short, long)) return 'same';
  if (isMisspelt(short, long)) return 'misspelt';
  if (long.key.includes(short.key) && short.words.includes(' ')) return 'extended';
  return sharesMostWords(short.words, long.words) ? 'similar' : 'other';
}

/** "Part I" and "Part II", or the reports of two years. */
export function numberedApart(a: TitleProfile, b: TitleProfile): boolean {
  const [one = [], other = []] = [a, b].map(({ words }): string[] => words.match(/\b\d+\b/g) ?? []);
  const hasItsOwn = (numbers: string[], { key }: TitleProfile): boolean =>
    numbers.some((number) => !new RegExp(`(?<!\\d)${number}(?!\\d)`).test(key));
  return hasItsOwn(one, b) && hasItsOwn(other, a);
}

/** Whether one title names a later part, and the other none. */
export function isSequel(short: TitleProfile, long: TitleProfile): boolean {
  const part = PART.exec(long.words)?.[1] ?? /^ (\d)\b/.exec(long.words.replace(short.words, ''))?.[1];
  return Number(part) > 1 && !PART.test(short.words);
}
