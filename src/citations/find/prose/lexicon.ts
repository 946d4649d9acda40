import { languageOf } from '../../../language/languages.js';
import { Vocabulary } from '../../../language/vocabulary.js';
import type { Run } from '../../../pandoc/runs.js';
import type { Catalogue } from '../../resolve/catalogue.js';

const SAMPLE_LENGTH = 12_000;
const SAMPLE_RUNS = 60;

/** What tells a name from a word: the library, the language, and the document's own usage. */
export interface Lexicon {
  catalogue: Catalogue;
  vocabulary: Vocabulary;
  /** Whether the document also writes this word in lower case. */
  isCommonWord(word: string): boolean;
}

/** Text from all through the document, since it may open with an abstract in another language. */
function sampleOf(runs: readonly Run[]): string {
  const step = Math.ceil(runs.length / SAMPLE_RUNS);
  const sampled = runs.filter((_, at) => at % step === 0);
  return sampled.map(({ text }) => text.slice(0, SAMPLE_LENGTH / sampled.length)).join(' ');
}

export function lexiconFor(runs: readonly Run[], catalogue: Catalogue, lang?: string): Lexicon {
  let words: Set<string> | undefined;
  return {
    catalogue,
    vocabulary: new Vocabulary(languageOf(lang, () => sampleOf(runs))),
    isCommonWord: (word) => {
      words ??= new Set(
        runs
          .map(({ text }) => text)
          .join(' ')
          .split(/[\s.,;:?!()“”]+/),
      );
      return word !== word.toLowerCase() && words.has(word.toLowerCase());
    },
  };
}
