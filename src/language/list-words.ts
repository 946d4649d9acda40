import { unique } from '../collections.js';
import { foldWords } from '../record/fold.js';
import { entriesOf } from './entries.js';
import type { ListWords, Words } from './language.js';
import { LANGUAGES } from './languages.js';
import { SCHOLARLY } from './scholarly.js';

/** The classes of words that the entries of a list are made of. */
export type ListWordClass =
  | keyof ListWords
  | keyof Pick<
      Words,
      | 'joiner'
      | 'etAl'
      | 'colleagues'
      | 'idem'
      | 'anonymous'
      | 'connector'
      | 'article'
      | 'functionWord'
      | 'signal'
      | 'bodyWord'
      | 'undated'
      | 'forthcoming'
      | 'draft'
      | 'month'
      | 'season'
    >;

const known = new Map<ListWordClass, string[]>();

/** A class of words in every language, since one list cites works in many. */
export function listWords(role: ListWordClass): string[] {
  let found = known.get(role);
  if (!found) {
    const sources: Partial<Words & ListWords>[] = [
      SCHOLARLY,
      ...LANGUAGES.flatMap(({ words, list }) => [words, list]),
    ];
    known.set(role, (found = unique(sources.flatMap((source) => entriesOf(source[role])))));
  }
  return found;
}

/** The number of the month that a word names, in any language. */
export function monthNumber(word: string): number | undefined {
  const lower = word.toLowerCase();
  const numbers = LANGUAGES.map(
    ({ list }) => entriesOf(list.monthOrder).findIndex((start) => lower.startsWith(start)) + 1,
  );
  return numbers.find(Boolean);
}

/** A heading's words, without its number, and with their letters together if those are spaced out. */
export function headingWords(text: string): string {
  const words = foldWords(text).replace(/^(?:\d+|[ivx]+(?! \w )) (?:\d+ )*/, '');
  return /^(?:\w ){4,}\w$/.test(words) ? words.replaceAll(' ', '') : words;
}

const foldedWords = new Map<ListWordClass, string[]>();

function folded(role: ListWordClass): string[] {
  const words = foldedWords.get(role) ?? listWords(role).map((word) => word.replace(/[^*]+/, foldWords));
  foldedWords.set(role, words);
  return words;
}

/** Whether a heading is that of a reference list, in any language. */
export function isListHeading(text: string): boolean {
  return folded('heading').includes(headingWords(text));
}

function fitsEntry(word: string, entry: string): boolean {
  if (entry.startsWith('*')) return word.endsWith(entry.slice(1));
  return entry.endsWith('*') ? word.startsWith(entry.slice(0, -1)) : word === entry;
}

/** Whether a heading has a noun such as "Sources", which makes it a list's if entries follow. */
export function hasHeadWord(text: string): boolean {
  const words = headingWords(text).split(' ');
  const has = (role: ListWordClass): boolean =>
    folded(role).some((entry) => words.some((word) => fitsEntry(word, entry)));
  return has('headWord') && !has('picture');
}

function isHeadingOf(role: ListWordClass, text: string): boolean {
  const title = headingWords(text);
  return folded(role).some((entry) => fitsEntry(title, entry));
}

export const isFurtherReading = (text: string): boolean => isHeadingOf('furtherReading', text);

/** Whether a heading is that of what comes after the list, such as an appendix. */
export const followsList = (text: string): boolean =>
  isHeadingOf('afterList', text) || isFurtherReading(text);
