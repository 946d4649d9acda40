import { INVISIBLE } from '../../../pandoc/runs.js';
import { parseName } from '../../../record/parse-names.js';
import { isCjk, PARTICLES, surname } from '../../../record/person.js';
import { decide, suggest } from '../../resolve/decide.js';
import type { Candidate } from '../../resolve/match-authors.js';
import { resolvedTo, type Resolution } from '../../resolve/resolution.js';
import type { Span } from '../../resolve/written.js';
import type { Citation, Layout } from '../citation.js';
import { verdictOf, type Attribution } from './attribution.js';
import type { Authors } from './authors.js';
import type { YearCase } from './evidence/cases.js';
import { clauseOf, opensBracket } from './evidence/year-position.js';
import { isYear, type Token } from './tokens.js';

const SENTENCE_TOKENS = 60;
const LONGEST_TEXT = 200;

export const quote = (text: string, start: number, end: number): string =>
  text.slice(start, end).replaceAll(INVISIBLE, '').replaceAll('\u00a0', ' ');

/** The words around a year in which a title may be named, nearest first. */
function titleContexts(subject: YearCase): Token[][] {
  const { passage, year } = subject;
  const inSentence = (from: number, to: number): Token[] =>
    passage.tokens.slice(Math.max(0, from), to).filter(({ sentence }) => sentence === year.sentence);
  const before = inSentence(year.at - SENTENCE_TOKENS, year.at);
  const after = inSentence(year.at + 1, year.at + SENTENCE_TOKENS);
  // A title beyond another year is that year's.
  const isOtherYear = (token: Token): boolean => isYear(token) && !token.titled;
  const from = before.findLastIndex(isOtherYear) + 1;
  const to = after.findIndex(isOtherYear);
  const own = after.slice(0, to < 0 ? undefined : to);
  return [clauseOf(subject), from > 0 ? own : [...before, ...own], before.slice(from)];
}

/** The layout of a year on its own. */
export function yearLayout(subject: YearCase, isInList = false): Layout {
  const {
    passage: { tokens },
    year,
  } = subject;
  const { bracket } = year;
  return {
    year,
    names: undefined,
    plainNames: false,
    bracket: bracket && { start: tokens[bracket.open]?.start ?? 0, end: tokens[bracket.close]?.end ?? 0 },
    inSentence: !bracket || !(isInList || opensBracket(subject)),
  };
}

function layoutOf(attribution: Attribution, chosen: Candidate | undefined): Layout {
  const { passage, year, authors, authorsAre } = attribution;
  const layout = yearLayout(attribution, authorsAre !== 'apart');
  if (!chosen || authorsAre !== 'beside') return layout;
  // A style would turn the "Name, 1758" of a taxon into "Name (1758)".
  const joints = year.bracket ? ',([' : '';
  const adjoins = passage.tokens
    .slice(authors.last.at + 1, year.at)
    .every(({ text }) => joints.includes(text));
  layout.names = { start: chosen.first.surnameStart, end: authors.end };
  layout.plainNames = adjoins && chosen.plainNames && !authors.possessive;
  return layout;
}

/** The first author as written, without the words that only precede the name. */
export function writtenSurname({ names: [first] }: Authors, isParenthetical: boolean): string {
  const words = (first?.words.slice(first.prepositions) ?? []).filter(({ kind }) => kind !== 'initial');
  const name = words.map(({ text }) => text).join(' ');
  const isWhole = isParenthetical || !name || isCjk(name) || PARTICLES.has(words[0]?.key ?? '');
  return isWhole ? name : surname(parseName(name));
}

function resolutionOf(attribution: Attribution): Resolution {
  const { passage, year, authors, candidates } = attribution;
  const { catalogue } = passage.lexicon;
  if (candidates.length === 0) return resolvedTo([], suggest(authors, year.date, catalogue));
  const resolution = decide(candidates, year.date, () => titleContexts(attribution), catalogue);
  const [work] = resolution.works;
  if (work && verdictOf(attribution) === 'listed with a warning') {
    const message = `listed "${work.id}" because the name stands near its year`;
    resolution.remarks.push({ code: 'loose-citation', message });
  }
  return resolution;
}

/** From the first name to the year, with the bracket that closes "Smith (2020)"; else the year alone. */
function wordingOf(attribution: Attribution, from: number, { bracket }: Layout): Span & { text: string } {
  const {
    passage: { run },
    year,
    authors,
    authorsAre,
  } = attribution;
  const closes = year.bracket?.close === year.at + 1 && bracket && from < bracket.start;
  const start = Math.min(from, year.start);
  const end = Math.max(closes ? bracket.end : year.end, authors.end);
  const isTogether =
    authorsAre !== 'earlier' &&
    authors.last.sentence === year.sentence &&
    !(from > year.start && opensBracket(attribution)) &&
    end - start <= LONGEST_TEXT;
  if (isTogether) return { start, end, text: quote(run.text, start, end) };
  const text = `${quote(authors.source, from, authors.end)} ${year.date.year}${year.date.letter ?? ''}`;
  return { start: year.start, end: year.end, text };
}

/** The citation that an attribution amounts to, with what the library says of it. */
export function citationOf(attribution: Attribution): Citation {
  const {
    passage: { run },
    year: { date },
    authors,
    candidates,
  } = attribution;
  const resolution = resolutionOf(attribution);
  const chosen = candidates.find(({ work }) => work === resolution.works[0]) ?? candidates[0];
  const author = chosen
    ? quote(authors.source, chosen.first.surnameStart, chosen.first.end)
    : writtenSurname(authors, !!authors.last.bracket);
  const layout = layoutOf(attribution, chosen);
  const { start, end, text } = wordingOf(attribution, chosen?.first.start ?? authors.start, layout);
  const { year, letter, original } = date;
  const isCutShort = !!authors.more;
  return {
    form: 'prose',
    run,
    start,
    end,
    text,
    author,
    year,
    letter,
    original,
    isCutShort,
    layout,
    ...resolution,
  };
}
