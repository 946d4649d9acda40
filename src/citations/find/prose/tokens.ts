import type { Role } from '../../../language/vocabulary.js';
import { matchAt, startsUpper } from '../../../record/fold.js';
import { PARTICLES } from '../../../record/person.js';
import type { CitedYear, Span, Word } from '../../resolve/written.js';

/** A year that may be a citation's. */
export interface WrittenYear extends CitedYear {
  /** The end of a span of years. */
  endYear?: number;
  /** Whether it more often dates something else, so that only a record makes it a citation's. */
  needsRecord?: boolean;
}

/** The indices of a pair of brackets. */
export interface Bracket {
  open: number;
  close: number;
}

/** A word, a number or a mark; later also a set phrase or a year in any of its forms. */
export interface Token extends Word {
  /** As the vocabulary has it. */
  key: string;
  roles: ReadonlySet<Role>;
  /** Its index among the tokens. */
  at: number;
  sentence: number;
  /** The innermost brackets around it. */
  bracket?: Bracket;
  date?: WrittenYear;
}

export type YearToken = Token & { date: WrittenYear };

export const isYear = (token: Token): token is YearToken => token.kind === 'year';

// Ranges, not Unicode classes, which take longer to compile than a review takes to read.
const LETTER = 'A-Za-z\\u00ba\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u02bb\\u0300-\\u1fff\\u00ad\\ufffd';
const CJK = '\\u3040-\\u30ff\\u3400-\\u9fff\\uac00-\\ud7af';
const APOSTROPHE = "'’ʼ‘`´";

const ADDRESS = '(?:https?://|www\\.|10\\.\\d{4,9}/)[^\\s;)\\]]+';
const TOP_LEVEL = 'com|org|net|gov|edu|info|io|eu|uk|de|at|ch|fr|be|nl|it|es|pt|br|ca|au';
const DOMAIN = `(?:[A-Za-z][A-Za-z\\d-]{1,40}\\.){1,3}(?:${TOP_LEVEL})(?![${LETTER}\\d])`;
/** With no spaces to go by, a run of characters ends at a joiner. */
const CJK_WORD = `(?:(?!等|.[和与與].)[${CJK}]){1,40}(?:(?!等)[${CJK}](?=[和与與]))?|[${CJK}]`;
const PIECE = `[${LETTER}][${LETTER}\\d]*`;
/** A surname may hold a Dutch article that has lost its vowel: "van 't Veld", "Vos-'t-Hoog". */
const BEFORE_ARTICLE = `(?<= )[${APOSTROPHE}](?=t [^a-z])`;
const HYPHEN = `[-‐‑‒–−](?:[${APOSTROPHE}](?=[st]-))?`;
const NO_GENITIVE = `[${APOSTROPHE}](?![sS](?![${LETTER}]))`;
const WORD = `(?:${BEFORE_ARTICLE})?${PIECE}(?:(?:${HYPHEN}|${NO_GENITIVE})${PIECE}){0,6}`;
const NUMBER = '\\d+(?:(?!https?:)[A-Za-z]+)?';
const POSSESSIVE = `[${APOSTROPHE}](?:[sS](?![${LETTER}])|(?<=[sxz.].)(?![${LETTER}]))`;
const TOKEN = new RegExp(
  `${ADDRESS}|(${DOMAIN}|${CJK_WORD}|${WORD})|(${NUMBER})|(${POSSESSIVE})|[^\\s\\u2060]`,
  'g',
);

const NARROW = new Map(
  Object.entries({ '（': '(', '）': ')', '，': ',', '、': ',', '；': ';', '。': '.', '［': '[', '］': ']' }),
);
const NO_ROLES: ReadonlySet<Role> = new Set();

export function makeToken(
  kind: Token['kind'],
  text: string,
  start: number,
  end = start + text.length,
): Token {
  const lower = text.toLowerCase();
  const key = lower.includes('’') ? lower.replace('’', "'") : lower;
  const unset = undefined;
  return {
    kind,
    text,
    key,
    start,
    end,
    roles: NO_ROLES,
    titled: false,
    at: 0,
    sentence: 0,
    bracket: unset,
    date: unset,
  };
}

/** In "post-Smith" and in a dash without spaces, the name starts after the dash. */
function withoutName(word: string): string {
  const before = /^([a-z-]+)[-‐‑‒–][^a-z]/.exec(word)?.[1];
  return before && !PARTICLES.has(before) ? word.slice(0, before.length + 1) : word;
}

function initial(letter: string, text: string, start: number): Token {
  // The hyphen of "J.-P." goes with the first initial.
  const length = text[start + 2] === '-' && text[start + 4] === '.' ? 3 : 2;
  return Object.assign(makeToken('initial', letter, start, start + length), {
    key: `${letter.toLowerCase()} .`,
  });
}

function tokenFrom(text: string, from: number): Token | undefined {
  TOKEN.lastIndex = from;
  const found = TOKEN.exec(text);
  if (!found) return undefined;
  const { 0: written, 1: word, 2: number, 3: possessive, index } = found;
  if (!word)
    return makeToken(
      number ? 'number' : possessive ? 'possessive' : 'mark',
      NARROW.get(written) ?? written,
      index,
    );
  const isInitial = word.length === 1 && text[index + 1] === '.' && startsUpper(word);
  return isInitial ? initial(word, text, index) : makeToken('word', withoutName(word), index);
}

/** "([Anonymous] 2019)": a name that the work does not bear. After another name, such brackets hold its short form. */
const SUPPLIED_NAME = /(?<=(?:^|[(;]|\b[a-z]+) ?)\[[A-ZÀ-Þ][^\d[\]()]{1,40}\](?=,? \(?\d{4})/y;

/** Cuts a text into words, numbers and marks. An address is one mark, and a supplied name's brackets are part of it. */
export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  let supplied: Span | undefined;
  for (let token = tokenFrom(text, 0); token; token = tokenFrom(text, token.end)) {
    const name = token.text === '[' && matchAt(SUPPLIED_NAME, text, token.start)?.[0];
    if (name) supplied = { start: token.start, end: token.start + name.length };
    else if (token.end === supplied?.end) (tokens.at(-1) as Token).end = token.end;
    else tokens.push(token);
    if (supplied && token.start === supplied.start + 1) token.start--;
  }
  return tokens;
}
