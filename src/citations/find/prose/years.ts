import { startsLower } from '../../../record/fold.js';
import {
  after,
  before,
  either,
  matchFrom,
  matchUpTo,
  maybe,
  notBefore,
  part,
  partsNamed,
  seq,
  token,
  tokensOf,
  type Rule,
  type Source,
} from './pattern.js';
import {
  capitalised,
  close,
  comma,
  dash,
  glued,
  initial,
  itemEnd,
  joiner,
  mark,
  number,
  open,
  plays,
  role,
  shaped,
  stop,
} from './rules.js';
import { isInBodyName } from './names.js';
import { makeToken, type Token, type WrittenYear } from './tokens.js';

// The ways to write a year. Each becomes one token.

/** "2020" or "2020a", but not "1990s". */
const YEAR = /^(?:1\d{3}|20\d\d)[a-rt-z]?$/;
const MOST_LETTERS = 26;

const digits = part('year', shaped(YEAR));
const twoDigits = part('year', shaped(/^\d\d$/));
const letter = part('letter', shaped(/^[a-z]$/));
const slash = mark('/');

function dated(written = '', more: Partial<WrittenYear> = {}): WrittenYear {
  return { year: written.slice(0, 4), letter: written[4], ...more };
}

function reprint(years: string[]): WrittenYear {
  const [original, ...later] = years.toSorted();
  return dated(later.at(-1), { original: original?.slice(0, 4) });
}

function span([first = '', last = '']: string[], needsRecord = true): WrittenYear {
  const endYear = parseInt(last.length > 2 ? last : first.slice(0, 2) + last);
  return dated(first, { endYear, needsRecord });
}

interface YearForm {
  /** The tests read each example as `means`. */
  example: string;
  means: Partial<WrittenYear>;
  rule: Rule;
  read(years: string[], letter: string | undefined, first: Token): WrittenYear | undefined;
}

/** "s.d." is also a standard deviation, and what is only submitted is seldom in a list. */
const inWords = (year: string, letter: string | undefined, first: Token): WrittenYear => ({
  year,
  letter,
  needsRecord: plays(first, 'foreign', 'draft'),
});

/** The first that fits is taken. */
export const YEAR_FORMS: readonly YearForm[] = [
  {
    example: '1739–40/2000',
    means: { year: '2000', original: '1739' },
    rule: seq(digits, maybe(dash, number), slash, digits),
    read: reprint,
  },
  {
    example: '([1785] 1998)',
    means: { year: '1998', original: '1785' },
    rule: seq(either(mark('['), seq(after(either(open, comma)), open)), digits, close, digits),
    read: (years) => (years.join() === years.toSorted().join() ? reprint(years) : undefined),
  },
  {
    example: '([1785] (1998))',
    means: { year: '1998', original: '1785' },
    rule: seq(mark('['), digits, mark(']'), mark('('), digits, mark(')')),
    read: reprint,
  },
  {
    example: '1998 [1785]',
    means: { year: '1998', original: '1785' },
    rule: seq(digits, mark('['), digits, mark(']')),
    read: reprint,
  },
  {
    example: '(1785; trans. 1998)',
    means: { year: '1998', original: '1785' },
    rule: seq(digits, mark(',;'), role('reissue'), digits, before(itemEnd)),
    read: reprint,
  },
  {
    example: '1975/76',
    means: { year: '1975', endYear: 1976 },
    rule: seq(digits, glued, slash, glued, twoDigits),
    read: (years) => span(years, false),
  },
  {
    example: '1739–40',
    means: { year: '1739', endYear: 1740, needsRecord: true },
    rule: seq(digits, dash, either(digits, twoDigits)),
    read: (years) => span(years),
  },
  {
    example: '2018–onward',
    means: { year: '2018', needsRecord: true },
    rule: seq(digits, dash, either(role('onward'), before(itemEnd))),
    read: ([year]) => dated(year, { needsRecord: true }),
  },
  {
    example: '(2020 a)',
    means: { year: '2020', letter: 'a' },
    rule: seq(
      part('year', shaped(/^(?:19|20)\d\d$/)),
      part('letter', shaped(/^[a-e]$/)),
      before(either(close, mark(';'))),
    ),
    read: ([year], letter) => dated(year, { letter }),
  },
  { example: '2020a', means: { year: '2020', letter: 'a' }, rule: digits, read: ([year]) => dated(year) },
  {
    example: 'n.d.-a',
    means: { year: 'n.d.', letter: 'a' },
    rule: seq(role('undated'), maybe(dash, letter)),
    read: (_, letter, first) => inWords('n.d.', letter, first),
  },
  {
    example: 'forthcoming-a',
    means: { year: 'forthcoming', letter: 'a' },
    rule: token(
      (one, { lexicon }) =>
        plays(one, 'forthcoming', 'draft') ||
        !!lexicon.vocabulary.rolesOf(one.key.replace(/-[a-z]$/, ''))?.has('forthcoming'),
    ),
    read: (_, __, first) => inWords('forthcoming', /-([a-z])$/.exec(first.key)?.[1], first),
  },
];

/** What makes the number after it a page, an amount, or a piece of a longer number or code. */
const BEFORE_NO_YEAR = either(
  token((one) => plays(one, 'locator') && (startsLower(one.text) || one.kind === 'mark')),
  mark('#$€£=<>+×'),
  seq(number, either(mark(':'), dash, seq(comma, initial), seq(glued, stop, glued))),
  seq(glued, either(dash, mark('/_')), glued),
  // "12.iii.2010"
  seq(shaped(/^[ivx]{1,4}$/i), maybe(glued, stop), glued),
  seq(number, shaped(/^[ivx]{1,4}$/i)),
);

/** A letter alone that cites one more work of the year: "2015a, b", "2015a; b", "2015a–c". */
const FURTHER_LETTER = seq(
  either(part('range', dash), seq(maybe(mark(',;')), joiner), mark(',;')),
  letter,
  before(either(itemEnd, joiner, dash)),
);

const AFTER_NO_YEAR = seq(
  notBefore(FURTHER_LETTER),
  either(seq(glued, either(dash, mark('%/_'), seq(stop, glued, number))), seq(dash, role('onward'))),
);

const ENDS_CITATION = seq(notBefore(seq(maybe(either(comma, open)), digits)), notBefore(capitalised));

function yearToken(date: WrittenYear, text: string, start: number, end: number): Token {
  return Object.assign(makeToken('year', text.slice(start, end), start), { date });
}

function mayStartYear({ kind, text, roles, key }: Token): boolean {
  if (kind === 'word')
    return roles.has('undated') || roles.has('forthcoming') || roles.has('draft') || key.at(-2) === '-';
  return kind === 'number' ? YEAR.test(text) : text === '[' || text === '(';
}

function yearFrom(source: Source, from: number): { date: WrittenYear; to: number } | undefined {
  const first = source.tokens[from] as Token;
  if (!mayStartYear(first) || matchUpTo(BEFORE_NO_YEAR, source, from)) return undefined;
  // In "Flora 2020 (2018)" the first is part of the name, but in "(Flora 2020)" it is the year too.
  if (isInBodyName(source, from) && !matchFrom(ENDS_CITATION, source, from + 1)) return undefined;
  for (const form of YEAR_FORMS) {
    const match = matchFrom(form.rule, source, from);
    if (!match) continue;
    const texts = (name: string): string[] =>
      partsNamed(match, name).map((one) => tokensOf(source, one)[0]?.text ?? '');
    const date = form.read(texts('year'), texts('letter')[0], first);
    if (date) return matchFrom(AFTER_NO_YEAR, source, match.to) ? undefined : { date, to: match.to };
  }
  return undefined;
}

/** The tokens for the further letters that follow a lettered year, and the index after them. */
function furtherLetters(source: Source, text: string, date: WrittenYear, from: number): [Token[], number] {
  const tokens: Token[] = [];
  let [at, previous] = [from, date.letter];
  for (
    let match;
    previous && tokens.length < MOST_LETTERS && (match = matchFrom(FURTHER_LETTER, source, at));
    at = match.to
  ) {
    const between = tokensOf(source, match);
    const { text: last, start, end } = between.pop() as Token;
    const lettered = (letter: string, from: number, to: number): Token =>
      yearToken({ year: date.year, letter }, text, from, to);
    const [range] = partsNamed(match, 'range').length > 0 ? between : [];
    // The letters that a range passes over have no text, and its dash goes with the last.
    const place = range?.start ?? start;
    for (let code = previous.charCodeAt(0) + 1; range && code < last.charCodeAt(0); code++)
      tokens.push(lettered(String.fromCharCode(code), place, place));
    tokens.push(...(range ? [] : between), lettered(last, place, end));
    previous = last;
  }
  return [tokens, at];
}

/** The tokens, with one for each year that may be a citation's. */
export function joinYears(source: Source, text: string): Token[] {
  const { tokens } = source;
  const joined: Token[] = [];
  for (let at = 0; at < tokens.length;) {
    const first = tokens[at] as Token;
    const found = yearFrom(source, at);
    if (!found) {
      joined.push(first);
      at++;
      continue;
    }
    const [letters, next] = furtherLetters(source, text, found.date, found.to);
    joined.push(yearToken(found.date, text, first.start, tokens[found.to - 1]?.end ?? first.end), ...letters);
    at = next;
  }
  return joined;
}
