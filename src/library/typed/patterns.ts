import { lazy } from '../../collections.js';
import { listWords, type ListWordClass } from '../../language/list-words.js';

// The pieces that the rules of an entry are put together from. Unicode classes are slow to compile, so ranges stand in.

export const UPPER = 'A-ZÀ-ÖØ-ÞĆČĐİŁŘŚŞŠŻŽΑ-ΩА-Я';
export const LETTER = 'A-Za-zÀ-ÖØ-öø-ɏ\\u0300-\\u1fff\\u3040-\\ud7af\\ufb00-\\ufb06';
export const DASH = '[-‐‑‒–—−]';
export const OPENING_QUOTES = '“"«„‘\'`';

function phrasePattern(phrase: string): string {
  return phrase
    .replace(/\. ?(?=.)/g, '\\.? ?')
    .replace(/\.$/, '\\.?')
    .replace(/\*$/, '[a-zà-ÿ]*');
}

/** A pattern for any of these phrases, as whole words. */
function anyOf(phrases: readonly string[]): string {
  const longestFirst = phrases.toSorted((a, b) => b.length - a.length);
  return `(?<![a-zà-ÿ])(?:${longestFirst.map(phrasePattern).join('|')})(?:(?<=\\.)|(?![a-zà-ÿ]))`;
}

/** A pattern for the phrases of these kinds, in any language. It needs the flag `i`. */
export function words(...fields: ListWordClass[]): string {
  return anyOf(fields.flatMap(listWords));
}

/** A rule whose words may be in any case, compiled when it is first used. */
export function rule(source: () => string, flags = 'i'): () => RegExp {
  return lazy(() => new RegExp(source(), flags));
}

/** Whether a single word is of one of these kinds. */
export function wordTest(...fields: ListWordClass[]): (word: string) => boolean {
  const known = lazy(() => {
    const phrases = fields.flatMap(listWords).map((phrase) => phrase.replace(/\.$/, ''));
    const stems = phrases.filter((phrase) => phrase.endsWith('*')).map((stem) => stem.slice(0, -1));
    return { whole: new Set(phrases), stems };
  });
  return (word) => {
    const lower = word.toLowerCase();
    return known().whole.has(lower) || known().stems.some((stem) => lower.startsWith(stem));
  };
}

/** Without the punctuation that parted it from its neighbours. */
export function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && ' .,;:)]–—-'.includes(text.charAt(start))) start++;
  while (end > start && ' .,;:([–—-'.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}
