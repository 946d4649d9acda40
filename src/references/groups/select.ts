import { fieldValues } from '../../record/field-values.js';
import { isPreprint } from '../../record/identifiers.js';
import { languageCode } from '../../record/language.js';
import { broaderType, typeNamed } from '../../record/work-type.js';
import type { Work } from '../../record/work.js';
import type { Entry } from '../entry.js';
import type { Group, Selector } from './definition.js';

export function hasType(work: Work, name: string): boolean {
  const spelling = name.toLowerCase();
  if (spelling === 'preprint') return isPreprint(work);
  if (spelling === 'phdthesis' || spelling === 'mastersthesis')
    return work.type === 'thesis' && /master/i.test(work.genre ?? '') === (spelling === 'mastersthesis');
  return (
    work.type === spelling || [work.type, broaderType(work.type)].some((type) => type === typeNamed(name))
  );
}

export const isLanguageField = (field: string): boolean => /^lang(?:uage|id)$/i.test(field);

/** Whether a record's value is the one wanted. "vi" is any Vietnamese, and "en-GB" only that. */
export function isValue(field: string, value: string, wanted: string): boolean {
  if (isLanguageField(field) && !/[-_]/.test(wanted)) return languageCode(value) === languageCode(wanted);
  return value.toLowerCase() === wanted.normalize('NFC').toLowerCase();
}

/** The values that a pattern of a group matches. */
export type MatchPattern = (pattern: string, values: readonly string[], groupId: string) => Set<string>;
type Matching = (pattern: string, values: readonly string[]) => Set<string>;

type Wanted = NonNullable<Selector['field']>[string];

function withField(entries: Entry[], name: string, wanted: Wanted, match: Matching): Entry[] {
  const valuesOf = ({ work }: Entry): string[] => fieldValues(work, name);
  if (typeof wanted === 'object' && 'pattern' in wanted) {
    const matching = match(wanted.pattern, entries.flatMap(valuesOf));
    return entries.filter((entry) => valuesOf(entry).some((value) => matching.has(value)));
  }
  const isWanted = (value: string): boolean =>
    [wanted].flat().some((one) => isValue(name, value, String(one)));
  return entries.filter((entry) => valuesOf(entry).some(isWanted));
}

function without(entries: readonly Entry[], others: readonly Entry[]): Entry[] {
  const unwanted = new Set(others);
  return entries.filter((entry) => !unwanted.has(entry));
}

function select(entries: readonly Entry[], selector: Selector, match: Matching): Entry[] {
  const { type, cited = 'any', field = {}, not } = selector;
  let selected = entries.filter(
    ({ work, silent }) =>
      (type === undefined || [type].flat().some((name) => hasType(work, name))) &&
      (cited === 'any' || (cited === 'silent') === silent),
  );
  for (const [name, wanted] of Object.entries(field)) selected = withField(selected, name, wanted, match);
  return not ? without(selected, select(selected, not, match)) : selected;
}

/** Each work goes to the first group that takes it, and the rest to a last one without a heading. Empty groups are left out. */
export function partition(
  entries: readonly Entry[],
  groups: readonly Group[],
  match: MatchPattern,
): [Group, Entry[]][] {
  let left = entries;
  return [...groups, { id: '', selector: {} }].flatMap((group): [Group, Entry[]][] => {
    const own = select(left, group.selector, (pattern, values) => match(pattern, values, String(group.id)));
    left = without(left, own);
    return own.length > 0 ? [[group, own]] : [];
  });
}
