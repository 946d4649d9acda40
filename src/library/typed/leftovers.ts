import { lazy, neighbours } from '../../collections.js';
import { monthNumber } from '../../language/list-words.js';
import { DATE_FIELDS } from '../../record/fields.js';
import { fold, startsLower, wordsOf } from '../../record/fold.js';
import { eprintUrl, normaliseUrl } from '../../record/identifiers.js';
import { withoutYearLetters } from '../../record/likeness/entry.js';
import type { Work } from '../../record/work.js';
import { rule, trimmed, words, wordTest } from './patterns.js';

// The words of an entry that a record does not hold.

const isPartOfYear = wordTest('month', 'season');
/** `monthNumber` alone goes by a word's first letters. */
export const isMonth = (word: string): boolean => !!monthNumber(word) && isPartOfYear(word);
/** The words that a style puts between fields. */
export const isFurniture = wordTest(
  'joiner',
  'connector',
  'article',
  'within',
  'volume',
  'volumes',
  'issue',
  'pages',
  'edition',
  'editorMark',
  'dated',
);
const PHRASES = rule(
  () =>
    `${words('etAl', 'editedBy', 'translatedBy', 'availableAt', 'accessed', 'undated', 'firstPublished', 'idem', 'medium', 'version', 'colleagues', 'articleNumber')}|\\b(?:doi|isbn|issn|pmid|pmcid)\\b:?(?!\\.org)`,
  'gi',
);

/** What no style prints: an asterisk, a dagger, an arrow, a tick, an emoji. */
export const SIGN = /[*†‡=~\u2190-\u2bff\ud800-\udbff]/;

const normalised = (url: string): string | undefined => normaliseUrl(url.replace(/^www\./, 'http://'));

export function isAddressOf(work: Work, address: string): boolean {
  const bare = address.replace(/^\W+|[.,;>)\]]+$/g, '');
  const own = [work.URL, eprintUrl(work)].flatMap((url) => (url && normalised(url)) ?? []);
  return (!!work.DOI && bare.toLowerCase().endsWith(work.DOI)) || own.includes(normalised(bare) ?? '');
}

/** The stretches of an entry whose words are not `known`, but for a style's own words, initials and abbreviations. */
export function leftoversIn(text: string, known: ReadonlySet<string>, work: Work): string[] {
  const ofStyle = lazy(() => new Set(wordsOf(text.match(PHRASES())?.join(' ') ?? '')));
  const months = DATE_FIELDS.flatMap((field) => work[field]?.month ?? []);
  const isShortened = (word: string): boolean =>
    [...known].some((whole) =>
      /^\d/.test(word)
        ? /^\d+$/.test(whole) && (whole.endsWith(word) || Number(whole) === Number(word))
        : whole.startsWith(word),
    );
  const namesItsMonth = (chunk: string, word: string): boolean =>
    chunk
      .split(/[\d.,;:()[\]/–-]+/)
      .some((own) => fold(own) === word && isMonth(own) && months.includes(monthNumber(own) ?? 0));
  const isExplained = (chunk: string): boolean => {
    if (/:\/\/|www\.|10\.\d{4,9}\//.test(chunk)) return isAddressOf(work, chunk);
    // "3rd", "2ª", "312p" and "n3" are a number and its label.
    const own = wordsOf(withoutYearLetters(chunk)).flatMap((word) =>
      known.has(word)
        ? []
        : word.replace(/(?<=\d)(?:st|nd|rd|th)$/, '').split(/(?<=\d)(?=[a-z]{1,2}$)|(?<=^[nv])(?=\d)/),
    );
    return (
      (!SIGN.test(chunk) || !!work.title?.includes(trimmed(chunk))) &&
      own.every(
        (word) =>
          known.has(word) ||
          (word.length === 1 && !/\d/.test(word)) ||
          isFurniture(word) ||
          namesItsMonth(chunk, word) ||
          (!startsLower(chunk) && isShortened(word)) ||
          ofStyle().has(word),
      )
    );
  };
  const chunks = text.split(/\s+/);
  const isLeft = (chunk: string): boolean => !isExplained(chunk);
  return neighbours(chunks, isLeft).flatMap(([left, own]) =>
    left ? own.join(' ').replace(/[.,;:]+$/, '') : [],
  );
}
