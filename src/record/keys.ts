import { groupBy } from '../collections.js';
import { fold, foldWords, wordSet } from './fold.js';
import { surname } from './person.js';
import { creators, type Work } from './work.js';

const STOP_WORDS = wordSet('a an the of and to in for on with');

/** Surname, year and the first significant words of the title: "turing1950computing". */
export function makeKey(work: Work, titleWordCount: number): string {
  const significant: string[] = [];
  for (const word of (work.title ?? '').split(/\s+/)) {
    const folded = fold(word);
    if (folded && !STOP_WORDS.has(folded) && significant.push(folded) === titleWordCount) break;
  }
  const person = creators(work)[0] ?? {};
  const name =
    titleWordCount === 1 && person.literal ? foldWords(person.literal).split(' ')[0] : surname(person);
  return `${fold(name ?? '')}${work.issued?.year ?? ''}${significant.join('')}` || 'record';
}

/** A key that BibTeX, pandoc and HTML all accept. */
function safeKey(key: string): string {
  return key.replace(/[\s,{}()"#%\\=~]+/g, '_') || 'record';
}

/** Of works with one key, the first keeps it and the others get "-2", "-3". */
export function uniqueKeys(works: readonly Work[], reserved: Iterable<string> = []): Map<Work, string> {
  const keys = new Map<Work, string>();
  const groups = groupBy(works, (work) => safeKey(work.id));
  const taken = new Set(reserved);
  for (const [key, group] of groups) {
    let copy = 1;
    for (const work of group) {
      let candidate = key;
      while (taken.has(candidate) || (candidate !== key && groups.has(candidate)))
        candidate = `${key}-${++copy}`;
      taken.add(candidate);
      keys.set(work, candidate);
    }
  }
  return keys;
}

/** "a" to "z", then "aa", "ab". */
export function letterAt(index: number): string {
  return (index >= 26 ? letterAt(Math.floor(index / 26) - 1) : '') + String.fromCharCode(97 + (index % 26));
}
