import { clueTable, weigh } from '../evidence/clue.js';
import { isFurniture, isMonth } from '../library/typed/leftovers.js';
import { sourceEvidence } from '../library/typed/passages/entry-evidence.js';
import { rule, words, wordTest } from '../library/typed/patterns.js';
import { plainWordCount, withoutAddresses, writtenWords } from '../library/typed/wording.js';
import { fold, startsUpper, wordsOf } from '../record/fold.js';

// Which sentences after an entry's known words are the author's remarks, and not fields that its record lacks.

const CREDIT = rule(
  () =>
    `^\\W*${words('within', 'editedBy', 'translatedBy', 'accessed', 'availableAt', 'firstPublished')}:? \\W*(?:[^a-z]|\\S+ \\S+ )|^\\W*${words('medium', 'description', 'thesis', 'unpublished')}\\W*$|^\\S+ ${words('edition')}|${words('editorMark')}\\)`,
);
const VISIT = rule(() => `${words('accessed')}\\W{0,3}(?:\\S+ ){0,2}\\d`);
const isFirstPerson = wordTest('firstPerson');
const isSpoken = wordTest('firstPerson', 'sentenceWord');
/** Whether a text is worded as a sentence, which no field is. */
export const speaks = (text: string): boolean =>
  plainWordCount(text) > 1 && text.split(/[ ,]+/).filter(isSpoken).length > 1;

interface Sentence {
  text: string;
  /** The words of the record. */
  known: ReadonlySet<string>;
  followsTitle: boolean;
  /** Whether the entry has named its record's journal or publisher before. */
  followsSource: boolean;
}

const namesFromRecord = ({ text, known }: Sentence): number =>
  writtenWords(text).filter((word) => word.length > 2 && startsUpper(word) && known.has(fold(word))).length;

/** Whether a text has a word that no date, number, abbreviation or end of an address is. */
const hasOwnWord = (text: string): boolean =>
  text
    .split(' ')
    .filter((chunk) => !/\d|\w[./]\w/.test(chunk))
    .flatMap((chunk) => wordsOf(chunk))
    .some((word) => word.length > 2 && !isFurniture(word) && !isMonth(word));

const numbersFromRecord = ({ text, known }: Sentence): number =>
  text.match(/\d+/g)?.filter((number) => known.has(number)).length ?? 0;

const isCredit = ({ text }: Sentence): boolean =>
  CREDIT().test(text) && !speaks(text) && !text.split(' ').slice(0, 2).some(isFirstPerson);

export const REMARK_CLUES = clueTable<Sentence>({
  'a word that makes a sentence': [3, ({ text }) => plainWordCount(text) > 1 && text.split(/[ ,]+/).some(isSpoken),
    'Mine is lost. => Mine is lost.'],
  'it is set apart': [2, ({ text }) => /^[[(*#←→<–—-]|^[A-Z]{4,}\b(?!:? ?\d)|[!?]$/.test(text),
    '… [Lent] => [Lent]'],
  'words in lower case': [1, ({ text }) => Math.min(3, plainWordCount(withoutAddresses(text))),
    '… Very useful => Very useful'],
  'it comes when the entry is whole': [1, ({ text, followsSource }) => followsSource && / [a-z]+ /.test(text),
    '… Recommended by Anna. => Recommended by Anna.'],
  'it has no word of its own': [-9, ({ text }) => !hasOwnWord(text),
    '… [12 p.] =>'],
  'it dates a visit': [-9, ({ text }) => VISIT().test(text) && !speaks(text),
    '… Page accessed 3 May 2020. =>'],
  'it gives the volume and the pages': [-9, (sentence) => numbersFromRecord(sentence) > 2,
    '… Littoral marine research letters of note, 4, 1-20. =>'],
  'it names a series': [-3, ({ text }) => /^\([A-Z][^()]*\d\)\.?$/.test(text) && plainWordCount(text) === 0,
    '… (Harbour Papers, 6). =>'],
  'names from the record': [-1, (sentence) => Math.min(4, namesFromRecord(sentence)),
    '… Supplement to Coast Studies, Ghent, Belgium. =>'],
  'it stands where the source would': [-2, ({ followsTitle }) => followsTitle,
    'Maritime letters. =>'],
  'it reads as a source': [-2, ({ text }) => sourceEvidence(text) >= 1 && !/^[A-Z][a-z]+ \S+ \d+\W*$/.test(text),
    '… Ghent: Quay editions. =>'],
  'it is a credit, an edition or a medium': [-9, isCredit,
    '… [Brochure] =>'],
}); // prettier-ignore

/** Whether a sentence after an entry's known words is the author's. A lone address never is. */
export const isRemark = (sentence: Sentence): boolean =>
  /^[^/]+$|\s/.test(sentence.text) && weigh(REMARK_CLUES, sentence).sum > 0;
