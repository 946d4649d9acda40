import { nearlySame, spellings, wordsOf } from '../fold.js';
import { givenWords, isOthers, PARTICLES, surname, surnameCore, type Person } from '../person.js';

/** How two lists of authors compare, by their heads. */
export type AuthorLikeness = 'same' | 'namesake' | 'akin' | 'other' | 'incomparable';

/** Databases cut long lists short, so only their starts are compared. */
const COMPARED = 6;

const nameParts = (name: string): string[] => wordsOf(name, PARTICLES).filter(({ length }) => length > 1);

const surnames = (people: readonly Person[]): string[] =>
  people
    .slice(0, COMPARED)
    .filter((person) => !isOthers(person))
    .map(surnameCore);

function sameSurname(a: Person, b: Person): boolean {
  const others = spellings(surname(b));
  return surnameCore(a) === surnameCore(b) || spellings(surname(a)).some((one) => others.includes(one));
}

function shareNoInitial(a: Person, b: Person): boolean {
  const [one = [], other = []] = [a, b].map((person) => givenWords(person).map((word) => word[0]));
  return one.length > 0 && other.length > 0 && !one.some((initial) => other.includes(initial));
}

/** A name that is misspelt, turned round, or parted elsewhere: "Ruiz, Vega M." and "Vega, M. R.". */
function isGarbling(a: Person, b: Person): boolean {
  const isWithin = (one: Person, other: Person): boolean => {
    const words = nameParts(`${surname(other)} ${other.given ?? ''}`);
    return one.literal === undefined && nameParts(surname(one)).some((word) => words.includes(word));
  };
  const isMisspelt = nearlySame(surnameCore(a), surnameCore(b)) && !shareNoInitial(a, b);
  return isMisspelt || isWithin(a, b) || isWithin(b, a);
}

/** The share of the shorter list's surnames that the longer has too; nothing if either is empty. */
export function sharedNames(a: readonly Person[], b: readonly Person[]): number | undefined {
  const [one, other] = [surnames(a), surnames(b)];
  const shared = one.filter((name) => other.some((known) => nearlySame(name, known))).length;
  const fewest = Math.min(one.length, other.length);
  return fewest > 0 ? shared / fewest : undefined;
}

export function compareAuthors(a: readonly Person[], b: readonly Person[]): AuthorLikeness | undefined {
  const [one, other] = [a[0], b[0]];
  if (!one || !other) return one || other ? 'incomparable' : undefined;
  if (sameSurname(one, other)) return shareNoInitial(one, other) ? 'namesake' : 'same';
  const reordered = (sharedNames(a, b) ?? 0) > 0.6;
  if (reordered || isGarbling(one, other)) return 'akin';
  // One database credits a study group, and another its members.
  return !one.literal === !other.literal ? 'other' : 'incomparable';
}
