import { inAnyLanguage } from '../../language/vocabulary.js';
import { memoised } from '../../collections.js';
import { fold, foldWords, isAscii, nearlySame, spellings } from '../../record/fold.js';
import { givenWords, isCjk, PARTICLES, surname, surnameCore, type Person } from '../../record/person.js';
import type { Word, WrittenName } from './written.js';

/**
 * How much of a surname is written: the end or the start of a compound, all but its particles or suffix, or all.
 * A `guess` is a word that may be a body's acronym, though it is not in capitals.
 */
export const Fit = { guess: 1, end: 2, start: 3, core: 4, full: 5 } as const;

export interface NameMatch {
  fit: (typeof Fit)[keyof typeof Fit];
  /** Above 0 where written given names or initials agree with the record's, below where they do not. */
  given: number;
  /** Where the surname starts, where the first word that belongs to the name at all does, and where it ends. */
  surnameStart: number;
  start: number;
  end: number;
}

/** Whether a name holds what a wrong encoding leaves behind. */
export function isGarbled(name: string): boolean {
  if (isAscii(name)) return /[A-Za-z]\?/.test(name);
  return (
    /[A-Za-z]/.test(name) &&
    /[\u0080-\u009f\u00a1-\u00b3\u00b5-\u00bf\u0370-\u1dff‚„†‡‰€™\u2500-\ufffd]/.test(name)
  );
}

const wordsIn = (name: string): string[] => name.split(/[\s\-‐‑–]+/);
const isParticle = (word: string): boolean => PARTICLES.has(foldWords(word));
const isSuffix = (word: string): boolean => inAnyLanguage('nameSuffix').has(fold(word));

/** A surname without its particles, "Saint" and suffix. What is left must be a word at least. */
function coreOf(name: string): string {
  const words = wordsIn(name);
  const from = words.findIndex((word) => !isParticle(word) && !inAnyLanguage('saint').has(fold(word)));
  const rest = words.slice(Math.max(0, from));
  return (rest.length > 1 && isSuffix(rest.at(-1) ?? '') ? rest.slice(0, -1) : rest).join(' ');
}

const hasPrefix = (person: Person): boolean =>
  wordsIn(coreOf(surname(person)))[0] !== wordsIn(surname(person))[0];

/** Matches any name that a garbled one may have been. */
function ungarbled(name: string): RegExp | undefined {
  const legible = name
    .replace(/[^ -~]+|\?+/g, '*')
    .toLowerCase()
    .replace(/[^a-z*]/g, '');
  const isTelling = legible.replaceAll('*', '').length > 2;
  return isTelling ? new RegExp(`^${legible.replace(/\*+/g, '.{0,2}')}$`) : undefined;
}

const formsOf = memoised((person: Person) => {
  const name = surname(person);
  const given = givenWords(person);
  const words = wordsIn(name);
  const parts = words.flatMap((word, at) => {
    if (person.literal || isParticle(word) || isSuffix(word)) return [];
    return [word, words.slice(at).join(' '), words.slice(0, at + 1).join(' ')];
  });
  return {
    // The surname comes first in Chinese or Hungarian order, and a record may have parted a compound wrongly.
    full: [
      ...spellings(name + (person.suffix ?? '')),
      ...(given.length > 0 ? [fold(name) + given.join('')] : []),
    ],
    core: [
      ...spellings(name),
      ...spellings(coreOf(name)),
      surnameCore(person),
      fold(name.replace(/^[A-Za-z]['’]/, '')),
    ],
    parts: parts.flatMap(spellings),
    given,
    garbled: isGarbled(name) ? ungarbled(name) : undefined,
  };
});

const joined = (words: readonly Word[]): string => words.map((word) => word.text).join(' ');
const overlap = (a: readonly string[], b: readonly string[]): boolean => a.some((form) => b.includes(form));

/** 2 where a written given name is one of the record's, 1 where their initials agree, and else 0. */
function likeness(word: string, given: readonly string[]): number {
  const isLike = (own: string): boolean =>
    own === word ||
    (Math.min(own.length, word.length) > 2 && (own.startsWith(word) || nearlySame(own, word)));
  if (word.length > 1 && given.some(isLike)) return 2;
  return Number(given.some((own) => (word.length === 1 || own.length === 1) && own[0] === word[0]));
}

function givenAgreement(name: WrittenName, written: readonly Word[], given: readonly string[]): number {
  if (given.length === 0 || written.length === 0) return 0;
  const pieces = written.flatMap((word) =>
    (/^[A-Z]{2,3}$/.test(word.text) ? Array.from(fold(word.text)) : foldWords(word.text).split(' ')).map(
      (text) => ({ word, text }),
    ),
  );
  const scores = pieces.map(({ word, text }, at) => {
    if (text.length > 1 && PARTICLES.has(text) && !given.includes(text)) return 0;
    // A record need not have every middle name.
    return likeness(text, given) || (at >= given.length || name.isNoGivenName(word) ? 0 : -1);
  });
  const total = scores.reduce((sum: number, score) => sum + score, 0);
  return total === 0 && scores.includes(-1) ? 0.5 : total;
}

function fitOf(written: string, person: Person): NameMatch['fit'] | undefined {
  const forms = formsOf(person);
  const own = spellings(written);
  if (overlap(own, forms.full)) return Fit.full;
  const core = spellings(coreOf(written));
  const [folded = ''] = core;
  if (overlap([...own, ...core], forms.core) || forms.garbled?.test(folded)) return Fit.core;
  if (own[0] === (forms.given.at(-1) ?? '') + (forms.core[0] ?? '') && !written.includes(' '))
    return Fit.core;
  // Chinese and Japanese put no space before a name.
  if (isCjk(written) && forms.full.some((form) => own[0]?.endsWith(form))) return Fit.core;
  if (!overlap(own, forms.parts)) return undefined;
  return forms.core.some((form) => form.startsWith(folded)) ? Fit.start : Fit.end;
}

/** How well written words name a person. The surname is the longest ending of them that fits. */
export function matchPerson(name: WrittenName, person: Person): NameMatch | undefined {
  const { words: all, prepositions } = name;
  const { text: lastText = '', end = 0 } = all.at(-1) ?? {};
  // "Smith JA"
  const trailing =
    all.length > 1 && /^[A-Z]{1,3}$/.test(lastText) && !fitOf(joined(all), person) ? all.slice(-1) : [];
  const words = all.slice(0, all.length - trailing.length);
  for (const [at, first] of words.entries()) {
    const written = joined(words.slice(at));
    const isInitial = first.kind === 'initial' && at < words.length - 1;
    const fit =
      written === person.family && !person.suffix ? Fit.full : isInitial ? undefined : fitOf(written, person);
    // "de" is a particle only where the record has it.
    const isSpare =
      at < prepositions || (at < words.length - 1 && isParticle(first.text) && !hasPrefix(person));
    if (!fit || (isSpare && fit < Fit.full)) continue;
    const before = words.slice(prepositions, at);
    const given = givenAgreement(name, [...before, ...trailing], formsOf(person).given);
    // "Ruiz Vega" is not half of "Soto Vega".
    if (fit < Fit.core && given < 0) return undefined;
    const start = given === 0 ? first.start : Math.min(first.start, before[0]?.start ?? first.start);
    return { fit, given, surnameStart: first.start, start, end };
  }
  return undefined;
}

export function isMisspelling({ words }: WrittenName, person: Person): boolean {
  const { full, core } = formsOf(person);
  return words.some((_, at) =>
    [...full, ...core].some((form) => nearlySame(fold(joined(words.slice(at))), form)),
  );
}
