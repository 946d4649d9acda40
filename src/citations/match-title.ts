import { memoised, unique } from '../record/collections.js';
import { startsLower, wordSet } from '../record/fold.js';
import { mainTitle, titleWords } from '../record/title.js';
import type { Work } from '../record/work.js';
import type { Token } from './prose/tokens.js';

/** A shorter title in lower case may be only the topic under discussion. */
const UNMISTAKABLE_WORDS = 5;
const SMALL_WORDS = wordSet('a an and as at by for from in of on or the to with');

const titleForms = memoised((work: Work): string[] =>
  unique(
    [work.title, mainTitle(work.title ?? ''), work['title-short']].flatMap((title) =>
      title ? titleWords(title) : [],
    ),
  ),
);

const spell = (tokens: readonly Token[]): string =>
  titleWords(tokens.map(({ text, kind }) => (kind === 'possessive' ? text : ` ${text}`)).join(''));

function stretches(tokens: readonly Token[], belongs: (token: Token) => boolean): string[] {
  const found: Token[][] = [[]];
  for (const token of tokens) {
    if (belongs(token)) found.at(-1)?.push(token);
    else if (found.at(-1)?.length) found.push([]);
  }
  return found.map(spell).filter(Boolean);
}

const wordingOf = memoised((tokens: readonly Token[]) => ({
  whole: ` ${spell(tokens)} `,
  set: stretches(tokens, ({ titled }) => titled),
  capitalised: stretches(
    tokens,
    ({ text, titled }) => !titled && (!startsLower(text) || SMALL_WORDS.has(text)),
  ),
}));

/**
 * How long a title of the work the tokens name, or 0. A title shows by its italics, its quotation marks or
 * its capitals, and may be cut short.
 */
export function namedTitleLength(work: Work, tokens: readonly Token[]): number {
  const { whole, set, capitalised } = wordingOf(tokens);
  const lengths = titleForms(work).flatMap((form) => {
    const words = form.split(' ');
    const beginnings = words.map((_, at) => words.slice(0, at + 1).join(' '));
    const isCapitalised = (text: string, at: number): boolean =>
      at >= Math.min(2, Math.max(1, words.length - 1)) &&
      capitalised.some((stretch) => ` ${stretch} `.includes(` ${text} `));
    const named = beginnings.findLast(
      (text, at) => !SMALL_WORDS.has(words[at] ?? '') && (set.includes(text) || isCapitalised(text, at)),
    );
    const inFull = named === form || (words.length >= UNMISTAKABLE_WORDS && whole.includes(` ${form} `));
    return inFull ? form.length + 1 : (named?.length ?? 0);
  });
  return Math.max(0, ...lengths);
}
