import { best } from '../../record/collections.js';
import { startsLower } from '../../record/fold.js';
import type { Catalogue } from '../catalogue.js';
import { Agreement, findCandidates, type Candidate } from '../match-authors.js';
import { namedTitleLength } from '../match-title.js';
import { isNameWord, likelyNames, readAuthors, type WrittenAuthors } from './authors.js';
import type { Token } from './tokens.js';
import {
  EVENT_NOUNS,
  EVENT_VERBS,
  FUNCTION_WORDS,
  LABELS,
  POSSESSIVE_PRONOUNS,
  REPORTING_VERBS,
  TIME_WORDS,
  WORDLIKE_NAMES,
  WORK_NOUNS,
} from './words.js';
import type { YearMention } from './years.js';

// Finds the author of a year that has no name beside it.

const NEAR = 60;
const SAME_SENTENCE = 300;
const MENTIONS_EACH_SIDE = 10;

export interface Attribution {
  authors: WrittenAuthors;
  candidates: Candidate[];
  /** Whether the sentence says that the year is this author's, or the two only stand close. */
  certain: boolean;
}

/** Whether a capitalised word may be here for the sake of the sentence, and no name. */
function isDoubtful({ names, more, possessive, last }: WrittenAuthors, tokens: readonly Token[]): boolean {
  const [name] = names;
  const word = name?.words.at(-1)?.lower ?? '';
  if (names.length > 1 || more || possessive) return false;
  if (FUNCTION_WORDS.has(word) || LABELS.has(word))
    return name?.opensSentence === true || LABELS.has(word) || word.length < 2;
  const reports = tokens.slice(last + 1, last + 3).some((token) => REPORTING_VERBS.test(token.lower));
  return name?.opensSentence === true && name.words.length === 1 && WORDLIKE_NAMES.has(word) && !reports;
}

/** Every list of names in a run, in order. */
export function findMentions(tokens: readonly Token[], catalogue: Catalogue): WrittenAuthors[] {
  const mentions: WrittenAuthors[] = [];
  for (let at = tokens.length - 1; at >= 0; at--) {
    const token = tokens[at];
    const mayEnd =
      token?.kind === 'possessive' ||
      isNameWord(token, catalogue) ||
      /^(?:al|co|oth)/.test(token?.lower ?? '');
    const authors = mayEnd ? readAuthors(tokens, at, catalogue) : undefined;
    if (!authors) continue;
    if (!isDoubtful(authors, tokens)) mentions.push(authors);
    at = likelyNames(authors)[0]?.first ?? at;
  }
  return mentions.reverse();
}

const wordsAfter = (tokens: readonly Token[], year: YearMention, count: number): string[] => {
  const after = tokens.slice(year.last + 1, year.last + 1 + count);
  const end = after.findIndex((token) => token.kind !== 'word' || FUNCTION_WORDS.has(token.lower));
  return after.slice(0, end < 0 ? count : end).map((token) => token.lower);
};

/** Whether the words around a bare year speak of a publication: "their 1998 paper", "published in 1998". */
function speaksOfWork(tokens: readonly Token[], year: YearMention): boolean {
  const before = tokens.slice(Math.max(0, year.first - 3), year.first).map((token) => token.lower);
  const saysSo =
    /^(?:in|of|from)$/.test(before.at(-1) ?? '') &&
    before.some((word) => WORK_NOUNS.has(word) || REPORTING_VERBS.test(word));
  return (
    saysSo ||
    wordsAfter(tokens, year, 3).some((word) => WORK_NOUNS.has(word)) ||
    (tokens[year.last + 1]?.titled !== tokens[year.last]?.titled && !!tokens[year.last + 1]?.titled)
  );
}

/** Whether a bare year is plainly a point in time or an amount. */
function isCalendarYear(tokens: readonly Token[], year: YearMention): boolean {
  const [third, second, before] = [3, 2, 1].map((back) => tokens[year.first - back]);
  const word = before?.lower ?? '';
  if (year.endYear || !/^\d/.test(year.year) || tokens[year.first]?.titled) return true;
  if (speaksOfWork(tokens, year) && !TIME_WORDS.has(word)) return false;
  const isDate =
    LABELS.has(word) || (word === ',' && second?.kind === 'number' && LABELS.has(third?.lower ?? ''));
  const isEvent =
    /^(?:in|of)$/.test(word) && [second, third].some((token) => EVENT_VERBS.has(token?.lower ?? ''));
  const isNamed =
    word === 'of' &&
    (LABELS.has(second?.lower ?? '') || EVENT_NOUNS.has(second?.lower ?? '') || second?.lower === 'as');
  const isRange =
    (word === 'and' && second?.kind === 'number') ||
    (word === 'from' && /^(?:to|until|through|on)$/.test(tokens[year.last + 1]?.lower ?? ''));
  return (
    TIME_WORDS.has(word) ||
    isDate ||
    isEvent ||
    isNamed ||
    isRange ||
    wordsAfter(tokens, year, 3).some((next) => EVENT_NOUNS.has(next))
  );
}

function firstAfter(mentions: readonly WrittenAuthors[], offset: number): number {
  let [low, high] = [0, mentions.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((mentions[middle]?.end ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The tokens of a year's clause that come before it, or before its bracket. */
export function clauseBefore(tokens: readonly Token[], year: YearMention): Token[] {
  const end = year.opensBracket ? (year.bracket?.open ?? year.first) : year.first;
  const isBreak = (token: Token | undefined): boolean =>
    !token || token.sentence !== tokens[end]?.sentence || (/^[,;:—()]$/.test(token.text) && !token.titled);
  let start = tokens[end - 1]?.text === ',' ? end - 1 : end;
  while (end - start < 40 && !isBreak(tokens[start - 1])) start--;
  return tokens.slice(start, end);
}

/**
 * Whose year it is. `taken` holds the last tokens of names that have a year of their own.
 * An attribution without candidates says that the text cites a work that the library lacks.
 */
export function attribute(
  tokens: readonly Token[],
  year: YearMention,
  mentions: () => WrittenAuthors[],
  taken: ReadonlySet<number>,
  catalogue: Catalogue,
): Attribution | undefined {
  const bracketed =
    year.opensBracket && /^[)\],;:]$/.test(tokens[year.last + 1]?.text ?? '') && !year.endYear;
  if (!bracketed && isCalendarYear(tokens, year)) return undefined;
  const cued = bracketed || speaksOfWork(tokens, year);
  const clause = clauseBefore(tokens, year);
  const clauseStart = clause[0]?.start ?? year.start;
  const hasPronoun =
    cued &&
    clause
      .slice(bracketed ? 0 : -4)
      .some((token) => POSSESSIVE_PRONOUNS.has(token.lower) || /^s?he$/.test(token.lower));
  const next = firstAfter(mentions(), year.start);
  const around = mentions().slice(Math.max(0, next - MENTIONS_EACH_SIDE), next + MENTIONS_EACH_SIDE);
  const isBefore = (authors: WrittenAuthors): boolean => authors.end <= year.start;
  const inClause = (authors: WrittenAuthors): boolean => isBefore(authors) && authors.end > clauseStart;
  const inSentence = (authors: WrittenAuthors): boolean =>
    tokens[authors.last]?.sentence === tokens[year.first]?.sentence;
  const gap = (authors: WrittenAuthors): number =>
    isBefore(authors) ? year.start - authors.end : authors.start - year.end;
  const owners = around.filter(
    (authors) =>
      authors.possessive &&
      inClause(authors) &&
      !tokens[authors.last]?.titled &&
      (bracketed || year.first - authors.last < 4),
  );
  const titleContext = [...clause, ...(bracketed ? [] : tokens.slice(year.last + 1, year.last + 20))];

  const options = around.flatMap((authors) => {
    const candidates = findCandidates(authors, year, catalogue);
    const titled = candidates.some(({ work }) => namedTitleLength(work, titleContext) > 0);
    const reaches =
      gap(authors) <= NEAR ||
      (cued && isBefore(authors) && (hasPronoun || (inSentence(authors) && gap(authors) <= SAME_SENTENCE)));
    const isFree =
      !taken.has(authors.last) ||
      (cued &&
        isBefore(authors) &&
        (bracketed || hasPronoun) &&
        (hasPronoun || !tokens[authors.last]?.bracket));
    // In "Unlike Smith, Jones's account (2013)", the year is Jones's even if only Smith is in the library.
    const outranked = owners.length > 0 && !inClause(authors);
    const fits = cued || candidates.some(({ agreement }) => agreement >= Agreement.partial);
    if (candidates.length === 0 || !(titled || (reaches && isFree && !outranked && fits))) return [];
    const ownsPhrase = owners.includes(authors);
    const exact = candidates.some(({ agreement }) => agreement === Agreement.exact);
    const rank = [
      titled,
      ownsPhrase,
      inSentence(authors),
      exact,
      !taken.has(authors.last),
      !cued || isBefore(authors),
    ];
    return [
      {
        authors,
        candidates,
        titled,
        ownsPhrase,
        score: rank.reduce((sum, holds) => sum * 2 + Number(holds), 0) * 1e6 - gap(authors),
      },
    ];
  });

  const [chosen] = best(options, ({ score }) => score);
  if (chosen) {
    const { authors, candidates, titled, ownsPhrase } = chosen;
    const hasRival = options.some(
      (other) =>
        other.candidates[0]?.work !== candidates[0]?.work &&
        other.ownsPhrase === ownsPhrase &&
        inSentence(other.authors),
    );
    const reported = tokens
      .slice(authors.last + 1, authors.last + 3)
      .some((token) => REPORTING_VERBS.test(token.lower));
    const said = ownsPhrase || hasPronoun || (inSentence(authors) && (cued || reported));
    return { authors, candidates, certain: titled || (said && !hasRival) };
  }
  const known = (authors: WrittenAuthors): boolean =>
    inSentence(authors) &&
    !tokens[authors.last]?.titled &&
    !taken.has(authors.last) &&
    authors.names.some(({ words }) => catalogue.knowsName(words.at(-1)?.text ?? ''));
  const followsTitle = bracketed && clause.at(-1)?.titled === true;
  const subject = (authors: WrittenAuthors): boolean =>
    inClause(authors) && (authors.names.length > 1 || !!authors.more || known(authors));
  const namesWork = followsTitle || hasPronoun || (bracketed && startsLower(clause.at(-1)?.text ?? ''));
  const authors = cued
    ? (owners[0] ??
      (namesWork ? (around.findLast(subject) ?? (followsTitle ? around.find(known) : undefined)) : undefined))
    : undefined;
  return authors && { authors, candidates: [], certain: true };
}
