import { groupBy, memoised, unique } from '../collections.js';
import { fold, foldWords, wordSet } from './fold.js';

/** A person, whose `family` is the full surname with its particles, or an organisation (`literal`). */
export interface Person {
  family?: string;
  given?: string;
  suffix?: string;
  literal?: string;
}

/** Ends a list of names that is known to go on, as in pandoc. */
export const OTHERS: Person = { literal: 'others' };

export const PARTICLES = wordSet(`
  af al ap av ben bin da dal dall das de degli dei del della den der des di do dos du d el ibn l la las le
  lo los op st t ten ter van vanden vander vom von y zu zum zur`);

export function isOthers(person: Person): boolean {
  return person.literal === OTHERS.literal;
}

export function surname(person: Person): string {
  return person.family ?? person.literal ?? '';
}

export function isCjk(text: string): boolean {
  return /^[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]+$/.test(text);
}

/** The surname without its leading particles, folded: "Van der Berg" is "berg". */
export function surnameCore(person: Person): string {
  const words = foldWords(surname(person)).split(' ');
  const first = words.findIndex((word) => !PARTICLES.has(word));
  return first < 0 ? words.join('') : words.slice(first).join('');
}

export function givenWords(person: Person): string[] {
  return person.given ? foldWords(person.given).split(' ') : [];
}

/** Whether `full` could be `short` written out: "M." and "Michael" abbreviate "Michael E.". */
export function abbreviates(short: readonly string[], full: readonly string[]): boolean {
  return short.every((word, at) => word === full[at] || (word.length === 1 && full[at]?.startsWith(word)));
}

/**
 * Gives the variants of one person's name the same key, which sorts by surname first. A short form joins a fuller one only when
 * it abbreviates nobody else's.
 */
export function personKeys(people: readonly Person[]): (person: Person) => string {
  const familyKey = ({ family, literal = '' }: Person): string =>
    fold(family ?? literal.replace(/^The /, ''));
  const namesakes = groupBy(people, familyKey);
  const variantsOf = memoised((group: Person[]): string[][] =>
    unique(group.map((one) => givenWords(one).join(' '))).map((given) => (given ? given.split(' ') : [])),
  );
  return (person) => {
    const family = familyKey(person);
    const group = namesakes.get(family) ?? [];
    const own = givenWords(person);
    const fuller = group.length > 1 ? variantsOf(group).filter((other) => abbreviates(own, other)) : [];
    const fullest = fuller.filter((one) => !fuller.some((other) => other !== one && abbreviates(one, other)));
    return `${family}\x02${(fullest.length === 1 ? (fullest[0] ?? own) : own).join(' ')}`;
  };
}

/** "Smith", "Smith and Lee", "Smith, Lee, and Wu". */
export function joinNames(names: readonly string[]): string {
  if (names.length < 3) return names.join(' and ');
  return `${names.slice(0, -1).join(', ')}, and ${names.at(-1) ?? ''}`;
}

/** Surnames as a citation has them, cut to `shown` and "et al." when there are more than `most`. */
export function citedNames(people: readonly Person[], most = 3, shown = 1): string {
  const names = people.filter((person) => !isOthers(person)).map(surname);
  const complete = names.length === people.length;
  if (complete && names.length <= Math.max(most, shown + 1)) return joinNames(names);
  const kept = names.slice(0, shown);
  return `${kept.join(', ')}${kept.length > 1 ? ',' : ''} et al.`;
}
