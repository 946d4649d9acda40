import { looksLikeBody, ORGANISATION_WORDS } from './bodies.js';
import { startsLower, startsUpper } from './fold.js';
import { isCjk, OTHERS, PARTICLES, type Person } from './person.js';

const SUFFIX = /^(?:Jr|Sr|Jnr|II|III|IV|2nd|3rd|4th)\.?$/;
/** After a whole name only: in "Lee, MD" the letters are initials. */
const DEGREES =
  /(?<=^[^,;]+, [^,;]+|; [^,;]+, [^,;]+)(?:, (?:Ph\.?D|M\.?D|MPH|MSc|BSc|MBA|MBBS|DPhil|DrPH|EdD|PharmD|RN|MSN|FRCP)\.?)+(?=;|$)/g;
const ET_AL = /^(?:others|et\.? al\.?)$/i;

function isOrganisation(text: string): boolean {
  const words = text.split(' ');
  if (words.length < 2 || (words.length === 2 && isInitials(words[1] ?? ''))) return false;
  return words.some((word) => ORGANISATION_WORDS.has(word.toLowerCase().replace(/[.,]$/, '')));
}

/** "J", "J.", "DK", "L.N.", "J.-P." */
function isInitials(word: string): boolean {
  if (!startsUpper(word) || word !== word.toUpperCase()) return false;
  const parts = word.split(/[.-]+/).filter(Boolean);
  return parts.every((part) => part.length === 1) || (parts.length === 1 && parts.join('').length <= 3);
}

/** Vendors write initials in many ways; all become "D. K." and "J.-P.". */
function spaceInitials(given: string, family: string): string {
  // In "SMITH, IAN" the capitals are no sign of initials.
  const shouting = family.length > 1 && family === family.toUpperCase();
  return given
    .split(' ')
    .map((word) => {
      if (
        !isInitials(word) ||
        word.endsWith('ª') ||
        (shouting && /^[^AEIOU.]?[AEIOU][^.]+$|^[^.]{2}[AEIOUY]$/.test(word))
      )
        return word;
      const dotted = (part: string): string => Array.from(part.replaceAll('.', ''), (c) => `${c}.`).join(' ');
      return word.split('-').map(dotted).join('-');
    })
    .join(' ');
}

export function makePerson(family: string, given = '', suffix = ''): Person {
  const person: Person = { family };
  if (given) person.given = spaceInitials(given, family);
  if (suffix) person.suffix = suffix;
  return person;
}

/** Where the initials begin in "Smith DK" or "Smith C D"; 0 when the name has another form. */
function trailingInitialsAt(words: readonly string[]): number {
  let at = words.length;
  while (at > 1 && isInitials(words[at - 1] ?? '')) at--;
  const leadsWithInitial = /^.\./.test(words[0] ?? '');
  // Where all is in capitals, a short last word with an accent is a surname sooner than initials.
  const text = words.join(' ');
  const isSurname = text === text.toUpperCase() && / [A-Z][À-ž]$/.test(text);
  return at === words.length || leadsWithInitial || isSurname ? 0 : at;
}

function wordsAndSuffix(text: string): [words: string[], suffix: string] {
  const words = text.split(' ');
  return [words, words.length > 2 && SUFFIX.test(words.at(-1) ?? '') ? (words.pop() ?? '') : ''];
}

function parseWithoutComma(text: string): Person {
  const [words, suffix] = wordsAndSuffix(text);
  if (words.length === 2 && isCjk(words.join(''))) return makePerson(words[0] ?? '', words[1]);
  const initials = trailingInitialsAt(words);
  if (initials)
    return makePerson(words.slice(0, initials).join(' '), words.slice(initials).join(' '), suffix);
  const isParticle = (word: string, at: number): boolean =>
    startsLower(word) || (at > 0 && /^(?:De|Del|Della|Di|Da|Dos|Du|La|Le|Van|Von)$/.test(word));
  const particle = words.slice(0, -1).findIndex(isParticle);
  const start = particle < 0 ? words.length - 1 : particle;
  return makePerson(words.slice(start).join(' '), words.slice(0, start).join(' '), suffix);
}

/** DBLP numbers people of one name, as in "Ada Tarn 0001". Some programs then make "0001, Ada Tarn" of it. */
export function withoutHomonymNumbers(names: string): string {
  return names.replace(/ 0\d{3}\b|(?<![\w-])0\d{3}(?:, |$)/g, '');
}

/** One name: "Smith, SD", "King, Jr., Martin", "Smith DK", "Ludwig van Beethoven", or a body's. */
export function parseName(written: string): Person {
  const text = withoutHomonymNumbers(written.trim());
  if (ET_AL.test(text)) return OTHERS;
  const [first = '', ...rest] = text.split(/ ?, ?/).filter(Boolean);
  // EndNote marks an organisation with a final comma.
  const marked = rest.length === 0 && text.endsWith(',');
  if (marked || isOrganisation(first)) return { literal: text.replace(/ ?,$/, '') };
  if (rest.length === 0)
    return looksLikeBody(first.split(' ')) ? { literal: first } : parseWithoutComma(first);
  const suffix = rest.find((part) => SUFFIX.test(part) && (rest.length > 1 || /^[JS][a-z]/.test(part)));
  const given = rest.filter((part) => part !== suffix).join(' ');
  if (!given) return { ...parseWithoutComma(first), suffix };
  const [, bare = given, trailing] = /^(.+) ([JS]r\.?|III?|[23][nr]d)$/.exec(given) ?? [];
  return makePerson(first, bare, suffix ?? trailing);
}

/** Splits on commas only where they part people, not a surname from its given names. */
function splitOnCommas(text: string, mayListFullNames: boolean): string[] {
  const parts: string[] = [];
  for (const part of text.split(/ ?, ?/).filter(Boolean)) {
    if (SUFFIX.test(part) && parts.length > 0) parts.push(`${parts.pop() ?? ''}, ${part}`);
    else parts.push(part);
  }
  if (parts.length < 2 || (isOrganisation(parts[0] ?? '') && !mayListFullNames)) return [text];
  const wordLists = parts.map((part) => wordsAndSuffix(part.replace(/,.*/, ''))[0]);
  const onlyInitials = wordLists.map((words) => words.every(isInitials));
  const [firstWords = [], secondWords = []] = wordLists;
  if (trailingInitialsAt(firstWords) && !onlyInitials[1] && secondWords.length > 1) return parts;
  const fullNames = wordLists.every((words, at) => words.length > 1 && !onlyInitials[at]);
  if (parts.length === 2) {
    const inverted =
      PARTICLES.has(firstWords[0]?.toLowerCase() ?? '') || isInitials(secondWords.at(-1) ?? '');
    return mayListFullNames && fullNames && !inverted && !isOrganisation(text) ? parts : [text];
  }
  if (fullNames) return parts;
  if (parts.length % 2 === 1) return firstWords.length > 1 || onlyInitials[1] ? [text] : parts;
  return parts.flatMap((part, at) => (at % 2 === 0 ? [`${part}, ${parts[at + 1] ?? ''}`] : []));
}

/** A list of names as any vendor writes it. `oneToALine` says that a value is most often one name. */
export function parseNames(written: string, oneToALine = false): Person[] {
  const cleaned = withoutHomonymNumbers(written)
    .replace(/ ?\((?:\d{5,}|eds?\.?|editors?)\)/gi, '')
    .replace(DEGREES, '')
    .replaceAll('. -', '.-')
    .trim();
  const [, text = cleaned, etAl] = /^(.+?)[,;]? (et\.? al\.?)$/i.exec(cleaned) ?? [];
  const delimited = /[;|]/.test(text);
  const people = text
    .split(/ ?[;|] ?/)
    .flatMap((item) => {
      if (isOrganisation(item.replace(/,.*/, '')) || item.endsWith(',')) return [item];
      const segments = item.split(/,? (?:and|&) /);
      const allInverted = segments.length > 1 && segments.every((part) => part.split(',').length === 2);
      return segments.flatMap((part) => splitOnCommas(part, !oneToALine && !delimited && !allInverted));
    })
    .map((name) => name.replace(/^(?:and|&) /, '').trim())
    .filter((name) => /[^\s.,]/.test(name) && !/^\[?no authors?\b|^\[anonymous\]/i.test(name))
    .map(parseName);
  return etAl ? [...people, OTHERS] : people;
}
