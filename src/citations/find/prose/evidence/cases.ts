import type { Candidate } from '../../../resolve/match-authors.js';
import type { Authors } from '../authors.js';
import type { Passage } from '../passage.js';
import { matchFrom, matchUpTo, type Rule } from '../pattern.js';
import type { YearToken } from '../tokens.js';

// What clues are asked about, and the places where they look.

export interface YearCase {
  passage: Passage;
  year: YearToken;
}

/** A year with authors whose it may be, and the records that would then fit. */
export interface Pairing extends YearCase {
  authors: Authors;
  candidates: Candidate[];
}

export const beforeYear =
  (rule: Rule) =>
  ({ passage, year }: YearCase): boolean =>
    !!matchUpTo(rule, passage, year.at);

export const afterYear =
  (rule: Rule) =>
  ({ passage, year }: YearCase): boolean =>
    !!matchFrom(rule, passage, year.at + 1);

export const beforeNames =
  (rule: Rule) =>
  ({ passage, authors }: Pairing): boolean =>
    !!matchUpTo(rule, passage, authors.first.at);

export const afterNames =
  (rule: Rule) =>
  ({ passage, authors }: Pairing): boolean =>
    !!matchFrom(rule, passage, authors.last.at + 1);

export type Test<Case> = (subject: Case) => boolean;

export const all =
  <Case>(...tests: Test<Case>[]): Test<Case> =>
  (subject) =>
    tests.every((test) => test(subject));

export const any =
  <Case>(...tests: Test<Case>[]): Test<Case> =>
  (subject) =>
    tests.some((test) => test(subject));

export const not =
  <Case>(test: Test<Case>): Test<Case> =>
  (subject) =>
    !test(subject);
