import { best, groupBy, memoised } from '../../collections.js';
import { DATE_FIELDS, NAME_FIELDS, TEXT_FIELDS } from '../fields.js';
import { fold, nearlySame, wordsOf } from '../fold.js';
import { givenWords, surnameCore } from '../person.js';
import { mainTitle } from '../title.js';
import { isPartOfBook } from '../work-type.js';
import { creators, type Work } from '../work.js';
import { compare, profileOf, type Comparison } from './comparison.js';
import { isSequel, isStockTitle, numberedApart, type TitleProfile } from './titles.js';
import { judge } from './verdict.js';

// Whether a typed entry is a record's work. Most are told by their words, and the rest by their fields.

/** A typed entry. Reading its fields is costly, and may fail. */
export interface EntryText {
  text: string;
  read(): Work | undefined;
}

/** A text that is to be told by its words alone. */
export const unreadEntry = (text: string): EntryText => ({ text, read: () => undefined });

/** From the worst to the best. An `alike` entry has a record's author, year and title, but differs elsewhere. */
const FITS = ['redated', 'alike', 'same'] as const;
export type EntryFit = (typeof FITS)[number];

/** A title of so many words tells its work, though the name of a body differs. */
const TELLING_TITLE = 5;
/** "pp", "and", an initial, or a part of any address. */
const TELLS_NOTHING = /(?<![^\0-\x7f]|')\b(?:[a-z]{1,3}|[A-Z]|https?|In|Eds?|DOI)\b(?![^\0-\x7f]|')/g;

/** Every word that a record holds in what an entry may print, with its people's initials. */
export const wordsOfRecord = memoised((work: Work): ReadonlySet<string> => {
  const people = NAME_FIELDS.flatMap((field) => work[field] ?? []);
  const initials = people.map((person) =>
    givenWords(person)
      .map((word) => word.charAt(0))
      .join(''),
  );
  const dates = DATE_FIELDS.flatMap((field): unknown[] => Object.values(work[field] ?? {}));
  const texts = TEXT_FIELDS.filter((field) => !/^(?:abstract|annote|note)$/.test(field)).map(
    (field) => work[field],
  );
  return new Set(
    wordsOf(
      [...people.flatMap((person): unknown[] => Object.values(person)), ...initials, ...dates, ...texts].join(
        ' ',
      ),
    ),
  );
});

export const withoutYearLetters = (text: string): string => text.replace(/(?<=\b\d{4})[a-z]\b/g, '');

const wordsOfEntry = memoised(
  ({ text }: EntryText): ReadonlySet<string> => new Set(wordsOf(withoutYearLetters(text))),
);

const foldedEntry = memoised(({ text }: EntryText): string => fold(text));
const mainWordsOf = memoised(({ title = '' }: Work): string[] => wordsOf(mainTitle(title)));

/** The words of an entry that a record lacks. */
function foreignWords({ text }: EntryText, work: Work): string[] {
  return wordsOf(withoutYearLetters(text).replace(TELLS_NOTHING, ' '), wordsOfRecord(work));
}

/** The share of a record's main title that an entry has. A sketch of the record will do. */
export function shareOfTitle(entry: EntryText, work: Work): number {
  const own = mainWordsOf(work);
  return own.filter((word) => wordsOfEntry(entry).has(word)).length / Math.max(1, own.length);
}

/** What an entry's bare words say of a record. */
function signsOf(
  entry: EntryText,
  work: Work,
): Record<'isNamed' | 'isDated' | 'isPlaced' | 'isIdentified', boolean> {
  const has = (text: string | undefined): boolean => wordsOfEntry(entry).has(wordsOf(text ?? '')[0] ?? '');
  const [first] = creators(work);
  return {
    isNamed: !first || foldedEntry(entry).includes(surnameCore(first)),
    isDated: work.issued?.year ? has(String(work.issued.year)) : !/\b\d{4}\b/.test(entry.text),
    isPlaced: has(work.volume) && has(work.page),
    isIdentified: [work.DOI, work.eprint].some((id) => !!id && entry.text.toLowerCase().includes(id)),
  };
}

/** Between sentences, and around a year that ends the names. A title may hold such cuts too. */
const SENTENCE_CUTS = /[.?!](?:[”"’]? |$)|[“”"()[\]]|(?<=\b\d{4}[a-z]?)[,:] /;
const CLAUSE_CUTS = /[.,:;?!“”"()[\]]| (?=\d{4}\b)|(?<=\b\d{4}) /;

/** Whether a record's whole title stands by itself in a text, wherever the reader took the title to end. */
function setsTitleOff(text: string, { title = '' }: Work, cuts: RegExp): boolean {
  const own = fold(title);
  const sentences = text.split(cuts).map(fold);
  return (
    own !== '' &&
    sentences.some((first, at) => {
      let joined = first;
      for (let next = at + 1; joined !== own && own.startsWith(joined) && next < sentences.length; next++)
        joined += sentences[next] ?? '';
      return joined === own;
    })
  );
}

/** Whether an entry's fields show another work than a record's, whatever words the two have in common. */
function isOtherWork(typed: Work, work: Work, { a, b, title, authors, volume, pages }: Comparison): boolean {
  // One may have in its title the volume that the other has in a field.
  const namesVolumeOf = (one: Work, { volume: number = '' }: Work): boolean =>
    wordsOf(one.title ?? '').includes(number);
  const hasItsVolume = work.type === 'book' && (namesVolumeOf(work, typed) || namesVolumeOf(typed, work));
  const areOtherParts = (one: TitleProfile, other: TitleProfile): boolean =>
    one.isNotice !== other.isNotice ||
    (isSequel(one, other) && !hasItsVolume) ||
    (title !== 'same' && numberedApart(one, other));
  const standsElsewhere =
    volume === false || pages === 'other' || (work.type === 'book' && !!typed.volume && !!typed.page);
  const isItsChapter = title === 'other' && isPartOfBook(typed.type) && work.type === 'book';
  const isItsReissue = !!work.issued?.year && typed['original-date']?.year === work.issued.year;
  return (
    (!!a.title && !!b.title && areOtherParts(a.title, b.title)) ||
    (standsElsewhere && (authors === 'namesake' || a.title?.key !== b.title?.key)) ||
    isItsChapter ||
    (isItsReissue && typed.issued?.year !== work.issued?.year)
  );
}

/** Whether two titles differ by slips alone. */
function isMistyped({ a, b }: Comparison): boolean {
  const [one = [], other = []] = [a, b].map(({ title }) => title?.words.split(' '));
  return one.length === other.length && one.every((word, at) => nearlySame(word, other[at] ?? ''));
}

function fitOfFields(entry: EntryText, typed: Work, work: Work): EntryFit | undefined {
  const { isNamed, isDated, isPlaced, isIdentified } = signsOf(entry, work);
  const [a, b] = [profileOf(typed), profileOf(work)];
  const { isSame, isConflict } = judge(a, b);
  // Some styles print no title.
  if (isSame || (!a.title && (isIdentified || (isNamed && isDated && isPlaced)))) return 'same';

  const pair = compare(a, b);
  const { title, authors, venue, yearsApart = 0 } = pair;
  if (isOtherWork(typed, work, pair) || (isConflict && b.title && isStockTitle(b.title))) return undefined;
  // A title is read more leniently where the source is no other than the record's.
  const mayHaveSource = venue ?? foldedEntry(entry).includes(wordsOf(work.publisher ?? '')[0] ?? '');
  const hasTitle =
    title === 'same' ||
    title === 'misspelt' ||
    (title !== 'other' && isPlaced) ||
    (mayHaveSource && isMistyped(pair)) ||
    setsTitleOff(entry.text, work, mayHaveSource ? CLAUSE_CUTS : SENTENCE_CUTS);
  const isByBody = [typed, work].some((one) => !creators(one)[0]?.given);
  const isTelling = wordsOf(work.title ?? '').length >= TELLING_TITLE;
  const hasAuthor = isByBody ? isNamed || isTelling || authors !== 'other' : authors !== 'other';
  if (!hasTitle || !hasAuthor) return undefined;
  return isDated && yearsApart !== 1 ? 'alike' : yearsApart <= 1 ? 'redated' : undefined;
}

/** Whether an entry has a record's title, name and year, and says nothing else that the record does not. */
export function saysOnly(entry: EntryText, work: Work): boolean {
  const { isNamed, isDated } = signsOf(entry, work);
  return isNamed && isDated && shareOfTitle(entry, work) === 1 && foreignWords(entry, work).length === 0;
}

function fitOf(entry: EntryText, work: Work): EntryFit | undefined {
  const typed = entry.read();
  if (typed) return fitOfFields(entry, typed, work);
  const { isNamed, isDated } = signsOf(entry, work);
  return isNamed && isDated && setsTitleOff(entry.text, work, SENTENCE_CUTS) ? 'alike' : undefined;
}

function mayBeOf(entry: EntryText, work: Work): boolean {
  if (shareOfTitle(entry, work) >= 0.5) return true;
  const { isNamed, isPlaced, isIdentified } = signsOf(entry, work);
  return isIdentified || (isNamed && isPlaced);
}

export const rankOf = (fit: EntryFit): number => FITS.indexOf(fit);

export interface EntryMatch {
  work: Work;
  fit: EntryFit;
}

/** Of some records, the one that an entry is of, if any. */
export function recordOfEntry(entry: EntryText, works: readonly Work[]): EntryMatch | undefined {
  const closeness = (work: Work): number =>
    -foreignWords(entry, work).length - wordsOf(work.title ?? '', wordsOfEntry(entry)).length;
  const closest = (some: Work[]): Work | undefined => (some.length > 1 ? best(some, closeness) : some)[0];
  const near = works.filter((work) => mayBeOf(entry, work));
  const plain = closest(near.filter((work) => saysOnly(entry, work)));
  if (plain) return { work: plain, fit: 'same' };
  const fits = groupBy(near, (work) => fitOf(entry, work));
  const fit = FITS.findLast((one) => fits.has(one));
  const work = closest(fits.get(fit) ?? []);
  return fit && work && { work, fit };
}
