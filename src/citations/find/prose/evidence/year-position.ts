import { gap, matchUpTo, maybe, repeat, seq, token, tokensOf } from '../pattern.js';
import { comma, itemEnd, pages, yearOpening } from '../rules.js';
import type { Token } from '../tokens.js';
import { afterYear, all, beforeYear, type YearCase } from './cases.js';

// Where a year stands in its sentence.

const LONGEST_CLAUSE = 40;

const inSentence = gap((left, right) => left?.sentence === right?.sentence);
const CLAUSE = seq(
  repeat(
    seq(
      token(({ text, titled }) => titled || !/^[,;:—()]$/.test(text)),
      inSentence,
    ),
    0,
    LONGEST_CLAUSE,
  ),
  maybe(comma),
);

/** The words of a year's clause that come before it, or before its own brackets. */
export function clauseOf({ passage, year }: YearCase): Token[] {
  const end = matchUpTo(yearOpening, passage, year.at)?.from ?? year.at;
  return tokensOf(passage, matchUpTo(CLAUSE, passage, end));
}

export const hasLetter = ({ year }: YearCase): boolean => !!year.date.letter;
export const hasComma = beforeYear(comma);
export const opensBracket = beforeYear(yearOpening);
/** It stands in brackets of its own, as a citation's year does. */
export const isBracketed = all(opensBracket, afterYear(itemEnd), ({ year }) => !year.date.endYear);
export const hasPages = all(isBracketed, afterYear(pages));
