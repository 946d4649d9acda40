import { foldWords, nearlySame, wordSet, wordsOf } from '../fold.js';
import { plain } from '../rich-text.js';

const SMALL_WORDS = wordSet('and de der des di du for fur in la of on the und');
/** What databases put after a journal's name: a subtitle, a place, a medium, a meeting. */
const REMARK = /\. ?Conference\b.*| ?[:=([].*/s;

const tellingWords = (name: string): string[] =>
  wordsOf(name, SMALL_WORDS).filter((word) => !/^\d/.test(word));

/** "natl" of "national": the first letter, and others in their order. */
function isContraction(short: string, word: string): boolean {
  let at = 0;
  for (const letter of word) if (letter === short[at]) at++;
  return short[0] === word[0] && at === short.length;
}

function contractsInOrder(parts: readonly string[], words: readonly string[]): boolean {
  let at = 0;
  for (const word of words) if (isContraction(parts[at] ?? '', word)) at++;
  return at === parts.length;
}

/** "J. Appl. Phil." and "JAP" both abbreviate "Journal of Applied Philosophy". */
export function isAbbreviation(short: string, long: string): boolean {
  const parts = /^[A-Z]+$/.test(short) ? Array.from(short.toLowerCase()) : foldWords(short).split(' ');
  return short.length < long.length && contractsInOrder(parts, foldWords(long).split(' '));
}

/** Whether `letters` are the starts of some of the words, run together, as in "Japplphil". */
function joinsStarts(letters: string, words: readonly string[]): boolean {
  const reached = new Set([0]);
  for (const word of words) {
    for (const from of [...reached])
      for (let at = 0; at < word.length && word[at] === letters[from + at]; at++) reached.add(from + at + 1);
  }
  return reached.has(letters.length);
}

function shortens(short: string, long: string): boolean {
  const parts = tellingWords(short.replace(REMARK, '') || short);
  const words = tellingWords(long);
  if (parts.length === 0) return false;
  const letters = parts.join('');
  return contractsInOrder(parts, words) || joinsStarts(letters, words) || nearlySame(letters, words.join(''));
}

/** Whether two names may be of one journal, book or publisher. */
export function sameVenue(a: string, b: string): boolean {
  return a === b || shortens(plain(a), plain(b)) || shortens(plain(b), plain(a));
}
