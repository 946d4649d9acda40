import { lazy } from '../../../collections.js';
import { entriesOf } from '../../../language/entries.js';
import { languageOf } from '../../../language/languages.js';
import { hasEnding, Vocabulary } from '../../../language/vocabulary.js';
import type { Run } from '../../../pandoc/runs.js';
import type { Catalogue } from '../../resolve/catalogue.js';

const SAMPLE_LENGTH = 12_000;
const SAMPLE_RUNS = 60;
/** In letters. "Hartung" is a name. */
const NOUN_STEM = 5;

/** What tells a name from a word: the library, the language, and the document's own usage. */
export interface Lexicon {
  catalogue: Catalogue;
  vocabulary: Vocabulary;
  /** Whether the document also writes this word in lower case. */
  isCommonWord(word: string): boolean;
  /** In a language that capitalises nouns, whether its ending or the document's usage shows a word to be one. */
  isNoun(word: string): boolean;
}

/** Text from all through the document, since it may open with an abstract in another language. */
function sampleOf(runs: readonly Run[]): string {
  const step = Math.ceil(runs.length / SAMPLE_RUNS);
  const sampled = runs.filter((_, at) => at % step === 0);
  return sampled.map(({ text }) => text.slice(0, SAMPLE_LENGTH / sampled.length)).join(' ');
}

/** The words that follow a determiner. After a comma, that may be a relative pronoun, and so lead to a person. */
function nounsAmong(words: readonly string[], vocabulary: Vocabulary): string[] {
  const opensClause = (at: number): boolean => words.slice(Math.max(0, at - 2), at).includes(',');
  return words.filter(
    (_, at) =>
      !!vocabulary.rolesOf(words[at - 1]?.toLowerCase() ?? '')?.has('determiner') && !opensClause(at - 1),
  );
}

export function lexiconFor(runs: readonly Run[], catalogue: Catalogue, lang?: string): Lexicon {
  const vocabulary = new Vocabulary(languageOf(lang, () => sampleOf(runs)));
  const nounEndings = entriesOf(vocabulary.language.endings.noun);
  const whole = (): string => runs.map(({ text }) => text).join(' ');
  const written = lazy(() => new Set(whole().split(/[\s.,;:?!()“”]+/)));
  const nouns = lazy(() => new Set(nounsAmong(whole().match(/,|[^\s.,;:?!()“”]+/g) ?? [], vocabulary)));
  return {
    catalogue,
    vocabulary,
    isCommonWord: (word) => word !== word.toLowerCase() && written().has(word.toLowerCase()),
    isNoun: (word) => nouns().has(word) || hasEnding(word, nounEndings, NOUN_STEM),
  };
}
