import { unique } from '../../collections.js';
import { inAnyLanguage, isArticle, isBodyCompound, uninflected } from '../../language/vocabulary.js';
import { fold, foldWords, startsUpper } from '../../record/fold.js';
import { Fit, type NameMatch } from './match-name.js';
import type { Word } from './written.js';

// A body is named in full, shortened, or by an acronym. A work without an author is named by its title.

/** How many letters of one word an acronym may take: "Embrapa" has three of "Brasileira". */
const LONGEST_SYLLABLE = 4;
/** In letters. A shorter name with another ending is another name: "Roberts", "Robert". */
const SHORTEST_INFLECTED = 10;
/** "de l'éducation", "dell'Ambiente" */
const ELIDED_WORD = /(?<= )[a-z]{1,4}['’]/g;

const isConnector = (word: string): boolean => inAnyLanguage('connector').has(word);
const isAcronym = (text: string): boolean => /^[A-Z][A-Za-z&]*[A-Z]$/.test(text);

/** Folded words, spelt one way, without a leading article. */
function nameWords(name: string): string[] {
  const words = foldWords(name.replaceAll('&', ' and '))
    .replaceAll('isation', 'ization')
    .replace(/tre\b/g, 'ter')
    .split(' ');
  return words.length > 1 && isArticle(words[0] ?? '') ? words.slice(1) : words;
}

/** A name, and the names inside it: "IBGE - Instituto Brasileiro", "Ministry of Roads (MOR). Office of Kerbs". */
function aliasesOf(name: string): string[] {
  const inner = name
    .split(/ [-–—] |[([]([^()[\]]+)[)\]](?:$|\. )|(?<=[^\s.]{3})\. /)
    .map((alias: string | undefined) => alias?.trim() ?? '');
  return unique([name, ...inner.filter((alias) => alias.length > 1)]);
}

export function acronymsOf(name: string): string[] {
  const initials = (words: string[]): string => words.map((word) => word.charAt(0)).join('');
  const made = aliasesOf(name).flatMap((alias) => {
    const words = foldWords(alias.replace(ELIDED_WORD, '')).split(' ');
    const significant = words.filter((word) => !isConnector(word));
    return words.length > 1 ? [initials(significant), initials(words)] : words;
  });
  return unique(made).filter((acronym) => acronym.length > 1);
}

/** An acronym may leave out the words at either end of a name; a long one may also pass over one word. */
function abridges(written: string, initials: string): boolean {
  const without = (at: number): string => initials.slice(0, at) + initials.slice(at + 1);
  return (
    written === initials ||
    (written.length > 2 && (initials.startsWith(written) || initials.endsWith(written))) ||
    (written.length > 3 && Array.from(initials).some((_, at) => at > 0 && without(at) === written))
  );
}

/** Whether `written` is the beginnings of three or more of the words, or of all, with at most one passed over. */
function isMadeOfSyllables(written: string, words: readonly string[], used = 0, mayPass = true): boolean {
  const [word, ...rest] = words;
  if (!written) return used > 2 || (used > 1 && !word);
  if (!word) return false;
  for (let length = 1; length <= LONGEST_SYLLABLE && word[length - 1] === written[length - 1]; length++)
    if (length <= written.length && isMadeOfSyllables(written.slice(length), rest, used + 1, mayPass))
      return true;
  return used > 0 && mayPass && isMadeOfSyllables(written, rest, used, false);
}

/** The parts of a compound are not known, so "KBA" need only have letters of "Küstenbundesamt" in their order. */
function mayAbridgeCompound(written: string, compound: string): boolean {
  const letters = fold(compound);
  let at = 0;
  const goesOn = (letter: string): boolean => (at = letters.indexOf(letter, at + 2)) > 0;
  const [first = '', ...rest] = written;
  return rest.length > 1 && isBodyCompound(compound) && letters.startsWith(first) && rest.every(goesOn);
}

function acronymFit(text: string, name: string): NameMatch['fit'] | undefined {
  // The record may have the acronym, and the text the name in full.
  if (text.includes(' '))
    return !name.includes(' ') && acronymsOf(text).includes(fold(name)) ? Fit.core : undefined;
  const written = fold(text);
  if (!name.includes(' '))
    return isAcronym(text) && mayAbridgeCompound(written, name) ? Fit.guess : undefined;
  if (isAcronym(text) && acronymsOf(name).some((acronym) => abridges(written, acronym))) return Fit.core;
  const words = foldWords(name)
    .split(' ')
    .filter((word) => !isConnector(word));
  return written.length > 2 && isMadeOfSyllables(written, words) ? Fit.guess : undefined;
}

/** Where some of a name's words stand in it, if they are enough to tell it by; else -1. */
function tellingPlace(words: readonly string[], own: readonly string[], text: string): number {
  const at = own.findIndex((_, from) => words.every((word, offset) => own[from + offset] === word));
  const [first = ''] = words;
  if (at < 0 || words.length > 1) return isConnector(first) ? -1 : at;
  // "DeepMind" tells "Google DeepMind", but "China" does not tell "Bank of China".
  const isProper =
    at === 0 || (at === own.length - 1 && !isConnector(own[at - 1] ?? '')) || /^[A-Z]{3,}$/.test(text);
  return isProper && text.length > 2 && !inAnyLanguage('bodyWord').has(first) ? at : -1;
}

/** Whether some words start as a name does, and go on with others of its words in their order. */
function shortens(words: readonly string[], own: readonly string[]): boolean {
  const [first, ...rest] = words.filter((word) => !isConnector(word));
  let at = 0;
  return first === own[0] && rest.length > 0 && rest.every((word) => (at = own.indexOf(word, at + 1)) > 0);
}

const withoutDomain = (word: string): string => word.replace(/^www\.|(?<=\w\w)\.[a-z]{2,4}$/g, '');

/** An article or a word in lower case starts a name only if the record's starts with it too. */
function mayStart({ kind, text }: Word, name: string): boolean {
  if (kind !== 'word') return kind !== 'mark';
  const word = fold(withoutDomain(text));
  return (
    (startsUpper(text) && (!isArticle(word) || isAcronym(text))) || fold(withoutDomain(name)).startsWith(word)
  );
}

/** The first ending of a phrase that `fitOf` accepts. */
function matchEnding(
  phrase: readonly Word[],
  name: string,
  fitOf: (text: string, first: Word, before: readonly Word[]) => NameMatch['fit'] | undefined,
): NameMatch | undefined {
  const end = phrase.at(-1)?.end ?? 0;
  for (const [at, first] of phrase.entries()) {
    if (!mayStart(first, name)) continue;
    const text = phrase
      .slice(at)
      .map((word) => withoutDomain(word.text))
      .join(' ');
    const fit = fitOf(text, first, phrase.slice(0, at));
    if (fit) return { fit, given: 0, surnameStart: first.start, start: first.start, end };
  }
  return undefined;
}

/** How well the end of a phrase names a body. */
export function matchBody(phrase: readonly Word[], name: string): NameMatch | undefined {
  const aliases = aliasesOf(withoutDomain(name)).map(nameWords);
  return matchEnding(phrase, name, (text, _, before) => {
    const words = nameWords(text);
    const whole = aliases.findIndex((own) => own.join('') === words.join(''));
    if (whole >= 0) return whole === 0 ? Fit.full : Fit.core;
    const stems = (some: readonly string[]): string => some.map(uninflected).join(' ');
    if (text.length > SHORTEST_INFLECTED && aliases.some((own) => stems(own) === stems(words)))
      return Fit.core;
    // In "the Urban Mobility Forum", "Mobility Forum" is only the end of another name.
    const previous = before.at(-1)?.text ?? '';
    const isWholeName = !startsUpper(previous) || before.length === 1 || isConnector(fold(previous));
    if (isWholeName && aliases.some((own) => tellingPlace(words, own, text) >= 0)) return Fit.core;
    if (isWholeName && aliases.some((own) => shortens(words, own))) return Fit.start;
    const fit = acronymFit(text, name);
    return fit !== Fit.guess || isWholeName ? fit : undefined;
  });
}

/** How well the end of a phrase gives a title, or its first words. */
export function matchTitle(phrase: readonly Word[], title: string): NameMatch | undefined {
  const own = nameWords(title);
  return matchEnding(phrase, title, (text, first) => {
    const words = nameWords(text);
    if (words.join('') === own.join('')) return Fit.full;
    // One word will do in italics, or in capitals as the first word of a title that stands for its author.
    const standsOut = first.titled || words.length > 1 || text === text.toUpperCase();
    return standsOut && tellingPlace(words, own, text) === 0 ? Fit.core : undefined;
  });
}
