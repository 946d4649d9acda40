import { isArticle, isBodyCompound } from '../../../language/vocabulary.js';
import { startsLower } from '../../../record/fold.js';
import { OPENING_QUOTES, rule, trimmed, words, wordTest } from '../patterns.js';
import { isConnective, plainWordCount, writtenWords } from '../wording.js';
import type { Names } from './names.js';

const MOST_WORDS = 25;

const MOST_LOWER_CASE_WORDS = 3;
/** "docs.example.org", "o. V." */
const ONE_NAME = rule(() => `^(?:\\S+|${words('anonymous')}\\.?)$`);

const isListedBodyWord = wordTest('body', 'bodyWord');
const isBodyWord = (word: string): boolean => isListedBodyWord(word) || isBodyCompound(word);

export const hasBodyWord = (text: string): boolean => writtenWords(text).some(isBodyWord);

/** Whether a sentence after a body's name is that of a part of it: "Ministério da Saúde". */
export const namesDivision = (text: string): boolean =>
  isBodyWord(writtenWords(text)[0] ?? '') && plainWordCount(text) === 0;

/** Whether a text could be an organisation's name: its words have capitals, or one such as "Ministry" leads or ends it. */
export function couldNameBody(text: string): boolean {
  const all = writtenWords(text).filter((word) => trimmed(word) !== '');
  const [first = ''] = all;
  if (OPENING_QUOTES.includes(text.charAt(0)) || all.length > MOST_WORDS || /[?!]/.test(text)) return false;
  const isPreposition = isConnective(first) && !isArticle(first) && first !== first.toUpperCase();
  // "In March" names nobody.
  if (all.length < 3 && isPreposition) return false;
  if (ONE_NAME().test(text.trim())) return true;
  const endsAsBody = isBodyWord(all.at(-1) ?? '') && all.length <= MOST_LOWER_CASE_WORDS;
  return (
    endsAsBody || (!startsLower(first) && (plainWordCount(text) === 0 || all.slice(0, 2).some(isBodyWord)))
  );
}

/** Whether the "people" at the start of a text are only the words of a body's name. */
export function isBodyMisread({ people, form, end }: Names, text: string): boolean {
  const { family = '', given = '' } = people[0] ?? {};
  if (people.length === 1 && !given) return true;
  // One word before a comma or initials is a surname, even "Bank".
  const isSurname = (form.hasInitials || text.startsWith(`${family},`)) && !family.includes(' ');
  return hasBodyWord(isSurname ? given : form.hasInitials ? family : text.slice(0, end));
}
