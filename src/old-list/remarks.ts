import { wordsOf } from '../record/fold.js';
import { sourceEvidence } from '../library/typed/passages/entry-evidence.js';
import { rule, words, wordTest } from '../library/typed/patterns.js';
import { plainWordCount, withoutAddresses } from '../library/typed/wording.js';

/** A stop after a whole word or a number, or the edge of a square bracket or a comment. */
const SENTENCE_END = /(?<=[^\s.]{2}[.?!][”"’)]?) +|(?<=\/\S{1,300}) +| (?=\[|<!--)| [-–—]{1,2} (?=[a-z]|I )/;
const CREDIT = rule(
  () =>
    `^\\W*${words('within', 'editedBy', 'translatedBy', 'accessed', 'availableAt', 'medium')}|${words('edition', 'editorMark')}`,
);
const MOSTLY = 0.6;

const isSpoken = wordTest('firstPerson', 'sentenceWord');

function shareIn(text: string, known: ReadonlySet<string>): number {
  const all = wordsOf(text);
  return all.length === 0 ? 1 : all.filter((word) => known.has(word)).length / all.length;
}

/**
 * What the author added to an entry: the sentences after its title that say something, are no part of a source, and
 * are not in the entry that takes its place.
 */
export function remarksIn(old: string, title: string, renewed: string): string[] {
  const sentences = old.split(SENTENCE_END);
  const [titleWords, known] = [new Set(wordsOf(title)), new Set(wordsOf(renewed))];
  const titleAt = sentences.findIndex(
    (sentence) =>
      wordsOf(sentence).filter((word) => titleWords.has(word)).length >= Math.min(2, titleWords.size),
  );
  return sentences.slice(titleAt + 1).filter((sentence, at) => {
    if (shareIn(sentence, known) >= MOSTLY) return false;
    if (sentence.split(/[ ,]+/).some(isSpoken) && plainWordCount(sentence) > 1) return true;
    const isSetApart = /^[[<(*]|^[A-Z]{4,}\b(?!:? ?\d)/.test(sentence);
    // What comes straight after the title is its source, however it is worded.
    const says = isSetApart || plainWordCount(sentence) > (at === 0 ? 2 : 0);
    return (
      says &&
      (sourceEvidence(sentence) < 1 || plainWordCount(withoutAddresses(sentence)) > 2) &&
      !CREDIT().test(sentence)
    );
  });
}

/** Where a text and each of its sentences start. An initial's stop starts none. */
export function sentenceStarts(text: string): number[] {
  return [
    0,
    ...Array.from(text.matchAll(/[^\s.]{2}[.?!][”"’)]? +/g), ({ index, 0: end }) => index + end.length),
  ];
}
