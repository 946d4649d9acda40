import { memoised } from '../collections.js';
import { fold, foldWords } from './fold.js';
import type { Work } from './work.js';

/** The title up to its subtitle. */
export function mainTitle(title: string): string {
  return title.split(/:|[?.] | [-–—] |—/, 1)[0] || title;
}

/** Folded words, without a leading article and with "&" spelt out. */
export function titleWords(title: string): string {
  return foldWords(title.replaceAll('&', ' and ')).replace(/^(?:the|an?) /, '');
}

/** Chicago orders titles letter by letter, and skips a leading article. */
export const titleSortKey = memoised((work: Work): string => fold(titleWords(work.title ?? '')));

export const mainTitleKey = memoised((work: Work): string => fold(titleWords(mainTitle(work.title ?? ''))));
