import { startsLower, startsUpper } from '../../record/fold.js';
import { YEAR } from './dates.js';
import { wordTest } from './patterns.js';

// Measures of how a text is worded, which tell a name from a title and a title from a sentence.

const HAS_YEAR = new RegExp(YEAR);
/** "d'Alembert" */
const ELIDED = /^.['’]/;

export const isJoiner = wordTest('joiner');
export const isIdem = wordTest('idem');
export const isSentenceWord = wordTest('sentenceWord');
export const isConnective = wordTest('connector', 'article');

export const hasYear = (text: string): boolean => HAS_YEAR.test(text);
export const writtenWords = (text: string): string[] => text.split(/[ .,;:()[\]]+/).filter(Boolean);

export function withoutAddresses(text: string): string {
  return text
    .split(' ')
    .filter((word) => !word.includes('/'))
    .join(' ');
}

/** The words in lower case that a name would not have. */
export function plainWordCount(text: string): number {
  return writtenWords(text).filter((word) => startsLower(word) && !isConnective(word) && !ELIDED.test(word))
    .length;
}

/** The share of a text's longer words that start with a capital. */
export function capitalShare(text: string): number {
  const long = text.split(/[\s(“"]+/).filter((word) => word.length > 2 && !isConnective(word));
  const [upper, lower] = [long.filter(startsUpper).length, long.filter(startsLower).length];
  return upper + lower === 0 ? 0 : upper / (upper + lower);
}

const isAbbreviation = wordTest('shortened', 'volume', 'issue', 'pages', 'translatedBy', 'meeting');

/** Whether a stop after this text would be that of an initial or of a known abbreviation. */
export function endsInAbbreviation(text: string): boolean {
  const word = /[^\s.(]*$/.exec(text.slice(-12))?.[0] ?? '';
  if (word.length === 1) return word.toLowerCase() !== word.toUpperCase();
  return word.length < 6 && isAbbreviation(word);
}

/** Whether a text is all short capitalised words, as the start of "J. Biol. Chem." is. */
export function isAbbreviatedName(text: string): boolean {
  return text.split('. ').every((part, at) => {
    const all = part.split(' ');
    const last = all.at(-1) ?? '';
    const isCut = last.length < (at === 0 && all.length === 1 ? 7 : 10) && !/[aeiou]$/.test(last);
    return all.length < 4 && isCut && all.every((word) => !startsLower(word) || isConnective(word));
  });
}

/** A text up to its first full stop. The stops of an abbreviated name are passed over. */
export function firstSentenceOf(text: string): string {
  for (const { index } of text.matchAll(/[.?!] /g)) {
    const before = text.slice(0, index);
    if (text[index] !== '.' || !(endsInAbbreviation(before) || isAbbreviatedName(before))) return before;
  }
  return text;
}
