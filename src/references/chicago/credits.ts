import { groupBy } from '../../collections.js';
import type { NameField } from '../../record/fields.js';
import { isCjk, isOthers, joinNames, surname, type Person } from '../../record/person.js';
import { creatorRole, creators, type Work } from '../../record/work.js';
import type { Edition } from './editions.js';
import { join } from './pieces.js';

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

interface Credit {
  /** What stands before "by". */
  did: string;
  /** What follows one name, and several, at the head of an entry. */
  label?: [one: string, several: string];
}

/** The roles that an entry names, in the order in which it does. */
const CREDITS = new Map<NameField, Credit>([
  ['founder', { did: 'founded', label: ['founder', 'founders'] }],
  ['compiler', { did: 'compiled', label: ['comp.', 'comps.'] }],
  ['editor', { did: 'edited', label: ['ed.', 'eds.'] }],
  ['editorial-director', { did: 'edited', label: ['ed.', 'eds.'] }],
  ['editor-translator', { did: 'edited and translated', label: ['ed. and trans.', 'eds. and trans.'] }],
  ['organizer', { did: 'organized', label: ['org.', 'orgs.'] }],
  ['redactor', { did: 'redacted', label: ['red.', 'reds.'] }],
  ['reviser', { did: 'revised', label: ['rev.', 'revs.'] }],
  ['continuator', { did: 'continued', label: ['cont.', 'conts.'] }],
  ['translator', { did: 'translated', label: ['trans.', 'trans.'] }],
  ['annotator', { did: 'annotated' }],
  ['illustrator', { did: 'illustrated' }],
  ['commentator', { did: 'with a commentary' }],
  ['introduction', { did: 'with an introduction' }],
  ['foreword', { did: 'with a foreword' }],
  ['afterword', { did: 'with an afterword' }],
  ['interviewer', { did: 'interview' }],
  ['series-creator', { did: 'created', label: ['creator', 'creators'] }],
  ['script-writer', { did: 'written', label: ['writer', 'writers'] }],
  ['director', { did: 'directed', label: ['dir.', 'dirs.'] }],
  ['producer', { did: 'produced', label: ['prod.', 'prods.'] }],
  ['executive-producer', { did: 'produced', label: ['exec. prod.', 'exec. prods.'] }],
  ['composer', { did: 'composed' }],
  ['performer', { did: 'performed', label: ['perf.', 'perfs.'] }],
  ['narrator', { did: 'narrated' }],
  ['host', { did: 'hosted', label: ['host', 'hosts'] }],
  ['curator', { did: 'curated', label: ['curator', 'curators'] }],
  ['chair', { did: 'chaired', label: ['chair', 'chairs'] }],
]);

/** "Doe, Jane", "Doe, Jane, and Al Roe, eds.", "Doe, Jane, dir." */
export function headNames(work: Work, edition: Edition): string {
  const people = creators(work);
  const label = CREDITS.get(creatorRole(work) ?? 'author')?.label;
  return join(', ', nameList(people, edition, true), label?.[people.length > 1 ? 1 : 0]);
}

/** "edited and translated by Al Roe", for each of those who are not at the head of the entry. */
export function credits(work: Work, edition: Edition): string[] {
  const head = creatorRole(work);
  const credited = [...CREDITS].flatMap(([role, { did }]) => {
    const people = work[role];
    return people && role !== head ? [{ did, names: nameList(people, edition) }] : [];
  });
  return Array.from(
    groupBy(credited, ({ names }) => names),
    ([names, own]) => `${joinNames(own.map(({ did }) => did))} by ${names}`,
  );
}

/** "by Al Roe", where a part and its book have different authors. */
export function bookAuthors(work: Work, edition: Edition): string | undefined {
  const names = nameList(work['container-author'] ?? [], edition);
  return names && names !== nameList(work.author ?? [], edition) ? `by ${names}` : undefined;
}
