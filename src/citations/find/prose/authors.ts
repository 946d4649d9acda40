import { inAnyLanguage, isBodyCompound } from '../../../language/vocabulary.js';
import { fold } from '../../../record/fold.js';
import { parseName } from '../../../record/parse-names.js';
import type { Reading, Span, WrittenAuthors } from '../../resolve/written.js';
import { name, nameOf, type Name } from './names.js';
import type { Passage } from './passage.js';
import {
  either,
  matchUpTo,
  maybe,
  part,
  partsNamed,
  repeat,
  seq,
  token,
  tokensOf,
  whole,
  type Part,
} from './pattern.js';
import { readingsOf, type Listed } from './readings.js';
import { comma, joiner, mark, number, plays, possessive, role, semicolon, stop } from './rules.js';
import type { Token } from './tokens.js';

const MOST_NAMES = 13;
const LONGEST_PHRASE = 16;

export const author = part('name', name);
export const joint = either(seq(maybe(either(comma, possessive)), joiner), comma, semicolon);

/** "et al.", "and her colleagues" */
export const others = part(
  'others',
  either(
    seq(maybe(comma), repeat(role('etAl'), 1, 2), maybe(stop)),
    seq(maybe(comma), joiner, maybe(either(role('possessivePronoun'), number)), role('colleagues')),
  ),
);

export const names = whole(seq(repeat(seq(author, joint), 0, MOST_NAMES - 1), author));
const genitive = maybe(part('possessive', possessive));

export const authors = seq(names, maybe(others), genitive);
/** Authors that end in "et al." or the like. */
export const team = seq(names, others, genitive);

/** A list of names in the text. */
export interface Authors extends WrittenAuthors, Span {
  /** The run's text, which the offsets refer to. */
  source: string;
  names: readonly Name[];
  /** The first token of the likely reading, the last name's surname, and the last token of all. */
  first: Token;
  surname: Token;
  last: Token;
  possessive: boolean;
  /** Whether it names more than one person. */
  isList: boolean;
}

const PHRASE = repeat(
  either(
    // An elided article is a mark of several letters.
    token(({ kind, key }) => kind !== 'mark' || /^[a-z]+'$/.test(key)),
    mark('&,/:-–'),
  ),
  0,
  LONGEST_PHRASE,
);

/** The authors that a match of `authors`, or of any rule with `author` in it, has found. */
export function authorsOf(passage: Passage, parts: readonly Part[]): Authors {
  const written = partsNamed({ parts }, 'name');
  const list = written.map((stretch, at): Listed => ({
    name: nameOf(passage, stretch),
    joint: tokensOf(passage, { from: written[at - 1]?.to ?? stretch.from, to: stretch.from }),
  }));
  const rest = tokensOf(passage, partsNamed({ parts }, 'others')[0]);
  const isEtAl = rest.some((word) => plays(word, 'etAl'));
  const readings = readingsOf(passage, list, rest.length > 0, rest[0]?.text === ',');
  const likely = (readings[0] as Reading).names as readonly Name[];
  const { first, words, prepositions } = likely[0] as Name;
  const last = passage.tokens[Math.max(...parts.map(({ to }) => to)) - 1] as Token;
  return {
    source: passage.run.text,
    start: prepositions > 0 ? (words[prepositions] as Token).start : first.start,
    end: last.end,
    readings,
    names: likely,
    more: rest.length === 0 ? undefined : isEtAl ? 'et al.' : 'words',
    phrase: tokensOf(passage, matchUpTo(PHRASE, passage, written.at(-1)?.to ?? 0)),
    first,
    surname: (likely.at(-1) as Name).surname,
    last,
    possessive: last.kind === 'possessive',
    isList: likely.length > 1 || rest.length > 0,
  };
}

/** Whether the first name is a body's, by a telling word in it. */
export function isBody({ names: [first] }: Authors): boolean {
  const words = first?.words.map(({ text }) => text) ?? [];
  const isTelling = (word: string): boolean => inAnyLanguage('bodyWord').has(fold(word));
  return (
    parseName(words.join(' ')).literal !== undefined ||
    words.some(isBodyCompound) ||
    (words.length > 1 && words.some(isTelling))
  );
}
