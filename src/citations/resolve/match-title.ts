import { memoised, unique } from '../../collections.js';
import { inAnyLanguage } from '../../language/vocabulary.js';
import { fold, startsLower } from '../../record/fold.js';
import { mainTitle, titleWords } from '../../record/title.js';
import type { Work } from '../../record/work.js';
import { isCapitalised, type Word } from './written.js';

/** A shorter title in lower case may be only the topic under discussion. */
const UNMISTAKABLE_WORDS = 5;

const isSmall = (word: string): boolean => inAnyLanguage('connector').has(fold(word));

/** A work's titles, each as its first word, its first two words, and so on. */
const beginningsOf = memoised((work: Work): string[][] =>
  unique(
    [work.title, mainTitle(work.title ?? ''), work['title-short']].map((title) => titleWords(title ?? '')),
  ).map((form) => form.split(' ').map((_, at, words) => words.slice(0, at + 1).join(' '))),
);

const spell = (words: readonly Word[]): string =>
  titleWords(words.map(({ text, kind }) => (kind === 'possessive' ? text : ` ${text}`)).join(''));

/** The stretches of words that all belong, and of which at least `least` count. */
function stretches(
  words: readonly Word[],
  belongs: (word: Word) => boolean,
  counts: (word: Word) => boolean,
  least: number,
): string[] {
  const found: string[] = [];
  for (let from = 0, at = 0, count = 0; at <= words.length; at++) {
    const word = words[at];
    if (word && belongs(word)) {
      count += Number(counts(word));
      continue;
    }
    if (count >= least) found.push(spell(words.slice(from, at)));
    from = at + 1;
    count = 0;
  }
  return found;
}

const isTitled = ({ titled }: Word): boolean => titled;
const mayBeInTitle = ({ text, titled }: Word): boolean => !titled && (!startsLower(text) || isSmall(text));

const wordingOf = memoised((words: readonly Word[]) => ({
  whole: ` ${spell(words)} `,
  set: stretches(words, isTitled, isTitled, 1),
  capitalised: ` ${stretches(words, mayBeInTitle, isCapitalised, 2).join(' | ')} `,
}));

/**
 * How long a title of the work the words name, or 0. A title shows by its italics, its quotation marks or
 * its capitals, and may be cut short.
 */
export function namedTitleLength(work: Work, words: readonly Word[]): number {
  const { whole, set, capitalised } = wordingOf(words);
  const lengths = beginningsOf(work).map((beginnings) => {
    const full = beginnings.at(-1) ?? '';
    if (!full || (!whole.includes(` ${beginnings[0] ?? ''} `) && set.length === 0)) return 0;
    const fewestWords = beginnings.length > 2 ? 3 : 2;
    const named = beginnings.findLast(
      (text, at) =>
        (set.includes(text) || (at + 1 >= fewestWords && capitalised.includes(` ${text} `))) &&
        !isSmall(text.slice(text.lastIndexOf(' ') + 1)),
    );
    const inFull = named === full || (beginnings.length >= UNMISTAKABLE_WORDS && whole.includes(` ${full} `));
    return inFull ? full.length + 1 : (named?.length ?? 0);
  });
  return Math.max(0, ...lengths);
}

const firstWordOf = memoised(({ title = '' }: Work): string =>
  titleWords(title.slice(0, 50)).replace(/ .*/, ''),
);

/** A quick test that the words must pass to name a work's title. */
export function mayNameTitle(work: Work, words: readonly Word[]): boolean {
  return wordingOf(words).whole.includes(` ${firstWordOf(work)} `);
}
