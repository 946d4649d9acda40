import type { Role } from '../../../language/vocabulary.js';
import { isCapitalised } from '../../resolve/written.js';
import { after, before, either, gap, maybe, repeat, seq, token, type Rule } from './pattern.js';
import { isYear, type Token } from './tokens.js';

// The small rules that forms and clues are made of.

export const plays = ({ roles }: Token, ...wanted: Role[]): boolean =>
  roles.size > 0 && wanted.some((one) => roles.has(one));
export const isInCapitals = ({ text }: Token): boolean => text.length > 1 && text === text.toUpperCase();

/** A word of any of these classes. */
export const role = (...roles: Role[]): Rule => token((one) => one.roles.size > 0 && plays(one, ...roles));
/** Any one of these characters. */
export const mark = (marks: string): Rule =>
  token(({ kind, text }) => kind === 'mark' && text.length === 1 && marks.includes(text));
/** A token whose text has this shape. */
export const shaped = (shape: RegExp): Rule => token(({ text }) => shape.test(text));
const kind = (wanted: Token['kind']): Rule => token((one) => one.kind === wanted);

export const word = kind('word');
export const initial = kind('initial');
export const number = kind('number');
export const possessive = kind('possessive');
export const anyMark = kind('mark');
export const year = token(isYear);
export const capitalised = token(isCapitalised);
export const lowerCase = token((one) => one.kind === 'word' && !isCapitalised(one));
export const titled = token((one) => one.titled);

export const comma = mark(',');
export const semicolon = mark(';');
export const stop = mark('.');
export const dash = mark('-‐‑‒–−');
export const open = mark('([');
export const close = mark(')]');

/** No space stands here. */
export const glued = gap((left, right) => !!left && left.end === right?.start);
export const runStart = gap((left) => !left);
export const runEnd = gap((_, right) => !right);
export const inBracket = gap((_, right) => !!right?.bracket);
export const sentenceStart = either(
  gap((left, right) => left?.sentence !== right?.sentence),
  after(mark(':“”"')),
);
/** Italics or a quotation neither start nor end here. */
export const sameLook = gap((left, right) => left?.titled === right?.titled);

/** "and", "&", "/". With a capital, "E" and "Ed" are names, unless the name before is in capitals too. */
export const joiner = either(
  token((one) => plays(one, 'joiner') && one.text !== ';' && (!isCapitalised(one) || one.text.length > 2)),
  seq(
    after(token((one) => isCapitalised(one) && isInCapitals(one))),
    token((one) => plays(one, 'joiner') && isCapitalised(one)),
  ),
);

/** "see, e.g.," */
export const signals = repeat(seq(role('signal'), maybe(comma)), 0, 4);
/** "[1785] (1998)" is one token, with its brackets. */
const yearWithBrackets = token((one) => isYear(one) && one.text.endsWith(')'));
/** The brackets of a year that stands alone in them: "(2020)", "(see 2020)". */
export const yearOpening = either(seq(open, signals, inBracket), before(yearWithBrackets));
export const itemStart = either(runStart, open, semicolon, role('signal', 'secondHand'));
export const itemEnd = either(runEnd, close, mark(',;:'), after(yearWithBrackets));

const day = shaped(/^\d{1,2}(?:[a-z]{2})?$/);
/** What a date has before its year: "May", "12 May", "May 12,", "12 de maio de". */
export const monthAndDay = seq(
  maybe(day, maybe(either(stop, role('of')))),
  role('month'),
  maybe(day),
  maybe(either(comma, role('of'))),
);

/** A noun that makes a year a publication's. */
export const workNoun = role('publication', 'content');

/** ", p. 12", ": 12–14" after a year. */
export const pages = seq(
  mark(',:'),
  either(
    seq(either(role('locator'), initial), either(number, shaped(/^[ivxl]+$/))),
    seq(shaped(/^\d{1,3}f{0,2}$/), either(dash, close, mark(',;'), role('locator'))),
  ),
);
