import { entriesOf } from '../../../language/entries.js';
import { startsUpper } from '../../../record/fold.js';
import type { Lexicon } from './lexicon.js';
import { makeToken, type Token } from './tokens.js';

// Makes each token one word of the vocabulary: parts what is written together, and joins what belongs together.

/** "l'étude" and "qu'Abrul" are two words each, but "d'Alembert" is one if the library has him. */
function withoutElision(token: Token, { catalogue, vocabulary }: Lexicon): Token[] | undefined {
  const length = token.key.indexOf("'") + 1;
  if (length === 0 || !vocabulary.rolesOf(token.key.slice(0, length - 1))?.has('elision')) return undefined;
  const rest = token.text.slice(length);
  const isNewName = startsUpper(token.text) && startsUpper(rest) && !catalogue.knowsName(rest);
  if (vocabulary.rolesOf(token.key) || catalogue.knowsName(token.text) || isNewName) return undefined;
  return [
    makeToken('mark', token.text.slice(0, length), token.start),
    makeToken('word', rest, token.start + length),
  ];
}

/** "Müllers Studie", where the library has a Müller and no Müllers. */
function withoutGenitive(
  token: Token,
  endings: readonly string[],
  { catalogue }: Lexicon,
): Token[] | undefined {
  const ending = startsUpper(token.text) && endings.find((one) => token.text.endsWith(one));
  const name = ending && token.text.slice(0, -ending.length);
  if (!name || catalogue.knowsName(token.text) || !catalogue.knowsPerson(name)) return undefined;
  return [makeToken('word', name, token.start), makeToken('possessive', ending, token.start + name.length)];
}

export function partWords(tokens: Token[], lexicon: Lexicon): Token[] {
  const { words, endings } = lexicon.vocabulary.language;
  const genitives = entriesOf(endings.genitive);
  if (!words.elision && genitives.length === 0) return tokens;
  return tokens.flatMap((token) =>
    token.kind === 'word'
      ? (withoutElision(token, lexicon) ?? withoutGenitive(token, genitives, lexicon) ?? token)
      : token,
  );
}

/** The index of the last token of the longest entry that starts at `from`, with that entry. */
function longestEntry(tokens: readonly Token[], from: number, { vocabulary }: Lexicon): [number, string] {
  const first = tokens[from] as Token;
  let found: [number, string] = [from, first.key];
  // The stop of "Vareldo-Jr." is its last part's.
  let key = first.key.slice(first.key.lastIndexOf('-') + 1);
  // "N. D." are initials, though "n.d." is an entry.
  let onlyInitials = first.kind === 'initial';
  for (let at = from + 1; at < tokens.length && vocabulary.goesOn(key); at++) {
    const next = tokens[at] as Token;
    key += ` ${next.key}`;
    onlyInitials &&= next.text.length === 1 && startsUpper(next.text);
    const roles = vocabulary.rolesOf(key);
    if (roles && !onlyInitials && (key.startsWith(first.key) || roles.has('nameSuffix'))) found = [at, key];
  }
  return found;
}

/** "May–June" is a month as "June" is. */
function rolesOfSpan(key: string, { vocabulary }: Lexicon): Token['roles'] | undefined {
  const parts = /[-–]/.test(key) ? key.split(/[-–]/).map((part) => vocabulary.rolesOf(part)) : [];
  return parts.every((roles) => roles?.has('month')) ? parts[0] : undefined;
}

/** Makes one token of each phrase and abbreviation, and gives every token its roles. */
export function joinPhrases(tokens: readonly Token[], text: string, lexicon: Lexicon): Token[] {
  const joined: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const first = tokens[at] as Token;
    // Most words are neither of two parts, nor the start of a phrase.
    if (first.kind === 'word' && !lexicon.vocabulary.goesOn(first.key) && !/[-–]/.test(first.key)) {
      first.roles = lexicon.vocabulary.rolesOf(first.key) ?? first.roles;
      joined.push(first);
      continue;
    }
    const [last, key] = longestEntry(tokens, at, lexicon);
    const token =
      last > at ? makeToken('word', text.slice(first.start, tokens[last]?.end), first.start) : first;
    if (token.kind !== 'initial')
      token.roles = lexicon.vocabulary.rolesOf(key) ?? rolesOfSpan(key, lexicon) ?? token.roles;
    joined.push(token);
    at = last;
  }
  return joined;
}
