import { hasHeadWord } from '../../../language/list-words.js';
import { startsUpper } from '../../../record/fold.js';
import { LETTER, rule, words, wordTest } from '../patterns.js';
import { hasYear, plainWordCount, withoutAddresses, writtenWords } from '../wording.js';
import { opensEntry, type Candidate } from './candidate.js';
import { entryEvidence } from './entry-evidence.js';
import { isOwnText } from './own-text.js';
import { proseEvidence } from './prose-evidence.js';

/**
 * What a paragraph under the list's heading is. A `scrap` has something of an entry, but not enough to be read as
 * one; a `label` stands over a part of the list. `prose` says something, and what is `unknown` shows no sign at all.
 */
export type Kind = 'entry' | 'scrap' | 'label' | 'placeholder' | 'prose' | 'unknown';

/** The evidence that makes an entry or a scrap, and that beyond which a text is prose. */
const [ENTRY, SCRAP, PROSE] = [4, 1.5, 2];
/** What the order of the list adds, for a text that stands where its first word belongs. */
const IN_ORDER = 3;
/** In words. */
const LONGEST_PLACEHOLDER = 12;
const LONGEST_LABEL = 6;

const PLACEHOLDER = rule(() => words('placeholder'));
const HAS_WORD = rule(() => `[${LETTER}\\d]`, '');
const IN_BRACKETS = /^(?:\[[^\]]*\]|<[^>]*>|\{.*\})\.?$/;

const isListWord = wordTest('partLabel', 'heading');
const isSpoken = wordTest('firstPerson');

/** "To be added." or "[References]", but no "To do: ask Bea". */
function isPlaceholder(text: string): boolean {
  if (!HAS_WORD().test(text)) return true;
  const others = writtenWords(text.replace(PLACEHOLDER(), ''));
  if (others.length > LONGEST_PLACEHOLDER || hasYear(text)) return false;
  const saysMore = others.some(
    (word, at) => isSpoken(word) || (at > 0 && startsUpper(word) && !isListWord(word)),
  );
  const isAboutList = others.length < 3 || others.some(isListWord);
  return !saysMore && isAboutList && (IN_BRACKETS.test(text) || PLACEHOLDER().test(text));
}

/** "Primary sources", "II. Maps and unpublished sources" */
export function isLabel(text: string): boolean {
  const all = writtenWords(text);
  const namesList = all.some(isListWord) || hasHeadWord(text);
  return all.length <= LONGEST_LABEL && !/[.?!\]]$|\d/.test(text) && namesList && plainWordCount(text) < 3;
}

/** What a text is. `isInOrder` says that it stands between two entries, in its alphabetical place. */
export function kindOf(candidate: Candidate, isInOrder = false): Kind {
  if (isOwnText(candidate)) return 'prose';
  if (opensEntry(candidate)) return 'entry';
  const { text } = candidate;
  const against = proseEvidence(candidate);
  const evidence = entryEvidence(candidate) - against;
  if (evidence + (isInOrder && hasYear(text) ? IN_ORDER : 0) >= ENTRY) return 'entry';
  if (isPlaceholder(text)) return 'placeholder';
  if (isLabel(text)) return 'label';
  if (against > PROSE) return 'prose';
  const plainWords = plainWordCount(withoutAddresses(text));
  const isNumbersOrAddress = plainWords === 0 && /\d|\//.test(text);
  if (isNumbersOrAddress || (evidence >= SCRAP && plainWords < 3)) return 'scrap';
  return plainWords > 0 ? 'prose' : 'unknown';
}
