import { entriesOf } from '../../../language/entries.js';
import { TAXON_ENDINGS } from '../../../language/taxonomy.js';
import { hasEnding, inAnyLanguage } from '../../../language/vocabulary.js';
import { fold, foldWords, startsLower } from '../../../record/fold.js';
import { PARTICLES } from '../../../record/person.js';
import { creators } from '../../../record/work.js';
import { isCapitalised, type Word, type WrittenName } from '../../resolve/written.js';
import {
  after,
  either,
  matchFrom,
  matchUpTo,
  maybe,
  notAfter,
  remembered,
  repeat,
  seq,
  token,
  tokensOf,
  type Part,
  type Source,
} from './pattern.js';
import { comma, initial, isInCapitals, joiner, plays, role, sameLook, sentenceStart } from './rules.js';
import type { Token } from './tokens.js';

// One person's name, or the capitalised end of a body's.

const MOST_WORDS = 6;
const TAXON = new RegExp(`(?:${entriesOf(TAXON_ENDINGS).join('|')})$`);

export const isHigherTaxon = (word: Token): boolean => isCapitalised(word) && TAXON.test(word.text);

export const opensSentence = (source: Source, { at }: Token): boolean =>
  !!matchFrom(sentenceStart, source, at);

/** "d'Alembert", "al-Farabi", "kerbside.org" */
const LOWER_CASE_NAME = /^[a-z]{1,3}['’‐-][^a-z]|\w\w\.[a-z]{2}/;

const joinsNames = (word: Token, source: Source): boolean =>
  plays(word, 'joiner') && !!matchFrom(joiner, source, word.at);

/** Whether a token and a word beside it are in the name of a body of the library: "Agenda 21", "Office de la santé". */
export function isInBodyName({ tokens, lexicon: { catalogue } }: Source, at: number): boolean {
  const own = tokens[at]?.text ?? '';
  if (!catalogue.knowsName(own)) return false;
  const pairs = [at - 1, at].map((from) =>
    tokens.slice(Math.max(0, from), from + 2).map(({ text }) => fold(text)),
  );
  const names = catalogue
    .named(own)
    .map((work) => creators(work)[0]?.literal ?? '')
    .filter((name) => name.includes(own))
    .map((name) => ` ${foldWords(name.replace(/['’]/g, ' '))} `);
  return pairs.some(
    (pair) => pair.length === 2 && names.some((name) => name.includes(` ${pair.join(' ')} `)),
  );
}

/** A name may end in a word such as "santé", or be all in lower case. */
function isLowerCaseName(word: Token, source: Source): boolean {
  if (LOWER_CASE_NAME.test(word.text) || source.lexicon.catalogue.isLowerCaseName(word.text)) return true;
  return (
    !plays(word, 'functionWord') && !inAnyLanguage('connector').has(word.key) && isInBodyName(source, word.at)
  );
}

function isNameWord(word: Token, source: Source): boolean {
  const { catalogue } = source.lexicon;
  if (word.kind === 'number')
    return /[A-Z]/.test(word.text) ? catalogue.knowsName(word.text) : isInBodyName(source, word.at);
  if (word.kind !== 'word') return word.kind === 'initial';
  if (plays(word, 'etAl') || joinsNames(word, source)) return false;
  if (plays(word, 'anonymous')) return catalogue.knowsName(word.text);
  if (startsLower(word.text)) return isLowerCaseName(word, source);
  // A phrase of the vocabulary has a capital only where it opens a sentence.
  return !word.text.includes(' ');
}

/** Whether a word has its capital from the sentence: the "However" of "However Smith". */
function isOpener(word: Token, source: Source): boolean {
  if (
    !plays(word, 'functionWord', 'signal', 'attribution', 'secondHand') ||
    PARTICLES.has(word.key) ||
    isInCapitals(word)
  )
    return false;
  return opensSentence(source, word) || !source.lexicon.catalogue.knowsName(word.text);
}

const nameWord = token(isNameWord);

const leadingWord = either(
  // The "B." of "Appendix B. Smith" is no initial.
  seq(notAfter(role('label')), initial),
  token(
    (word, source) =>
      word.kind !== 'initial' &&
      !joinsNames(word, source) &&
      (PARTICLES.has(word.text.replace(/^['’‘]/, '')) ||
        (isNameWord(word, source) && !isOpener(word, source) && !isHigherTaxon(word))),
  ),
);

/** "Jane Ann Smith", "van Dijk", "King, Jr.", "Smith, J. A." */
export const name = remembered(
  seq(
    repeat(seq(leadingWord, sameLook), 0, MOST_WORDS - 1),
    nameWord,
    maybe(comma, role('nameSuffix')),
    maybe(comma, repeat(initial, 1, 3)),
  ),
);

/** A name of the library, though it is typed in lower case. */
export const carelessName = token(
  (word, { lexicon }) => word.kind === 'word' && lexicon.catalogue.knowsName(word.text),
);

export interface Name extends WrittenName {
  words: Token[];
  /** Its first token in the text. */
  first: Token;
  surname: Token;
}

/** "de" in "a tabela de Silva" and in "o Índice de Silva", unless a record shows it to be a particle. */
const preposition = token(
  (word, source) =>
    plays(word, 'functionWord') &&
    PARTICLES.has(word.key) &&
    (startsLower(word.text) || opensSentence(source, word)),
);

/** "the Brazilian Silva", "In Brazil Silva" */
const BEFORE_NO_GIVEN_NAME = either(role('article'), seq(after(sentenceStart), role('in')));

/** Whether a capitalised word is here for the sake of the sentence, and no name. */
export function isOrdinaryWord(source: Source, word: Token): boolean {
  const { vocabulary } = source.lexicon;
  const describes = (): boolean => hasEnding(word.key, entriesOf(vocabulary.language.endings.description), 3);
  return (
    (word.roles.size > 0 && !plays(word, 'wordlikeName')) ||
    (opensSentence(source, word) && (describes() || inAnyLanguage('functionWord').has(fold(word.text)))) ||
    source.lexicon.isCommonWord(word.text)
  );
}

function isNoGivenName(source: Source, word: Token): boolean {
  if (word.kind === 'initial') return false;
  return (
    source.lexicon.vocabulary.language.capitalisesNouns ||
    /\d|[a-z][A-Z]+$/.test(word.text) ||
    isOrdinaryWord(source, word) ||
    !!matchFrom(preposition, source, word.at + 1) ||
    !!matchUpTo(BEFORE_NO_GIVEN_NAME, source, word.at)
  );
}

/** The name that some tokens spell, with its initials first. */
export function nameOf(source: Source, stretch: Part): Name {
  const written = tokensOf(source, stretch).filter(({ kind }) => kind !== 'mark');
  const surnameEnd = written.findLastIndex(({ kind }) => kind !== 'initial') + 1;
  const words = [...written.slice(surnameEnd), ...written.slice(0, surnameEnd)];
  return {
    words,
    first: written[0] as Token,
    surname: words.at(-1) as Token,
    prepositions: Math.max(
      0,
      words.findIndex((word) => !matchFrom(preposition, source, word.at)),
    ),
    isNoGivenName: (word: Word) => isNoGivenName(source, word as Token),
  };
}
