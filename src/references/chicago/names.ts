import { isCjk, isOthers, joinNames, surname, type Person } from '../../record/person.js';
import type { Edition } from './editions.js';

function fullName(person: Person, inverted: boolean): string {
  const { given = '', suffix } = person;
  if (isCjk(surname(person) + given)) return surname(person) + given;
  const parts = inverted ? [surname(person), given, suffix] : [given, surname(person), suffix];
  return parts.filter(Boolean).join(inverted ? ', ' : ' ');
}

/** "Smith, Jane, and Bob Lee" at the head of an entry; "Jane Smith and Bob Lee" elsewhere. */
export function nameList(people: readonly Person[], { authors }: Edition, atHead = false): string {
  const named = people.filter((person) => !isOthers(person));
  const shown = named.length > authors.most ? named.slice(0, authors.shown) : named;
  const names = shown.map((person, at) => fullName(person, atHead && at === 0));
  const needsComma = names.length > 1 || (atHead && names[0]?.includes(','));
  if (shown.length < people.length) return `${names.join(', ')}${needsComma ? ',' : ''} et al.`;
  return atHead && names.length === 2 && shown[0]?.given && !isCjk(names[0] ?? '')
    ? names.join(', and ')
    : joinNames(names);
}
