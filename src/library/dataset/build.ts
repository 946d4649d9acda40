import type { Problem } from '../../problem.js';
import { groupBy } from '../../collections.js';
import { tagValues } from '../../record/field-values.js';
import { fillGaps, withFullNames } from '../../record/fill-gaps.js';
import { compareText, fold, foldWords } from '../../record/fold.js';
import { letterAt, makeKey } from '../../record/keys.js';
import type { Work } from '../../record/work.js';
import { encodeVerbatim, escapeTex, layOutEntry } from '../bibtex/escape.js';
import { collapseSpace, safeCharacters } from '../clean-text.js';
import { areVersions, bestLocatedFirst, mergeWorks, type MergeRules } from '../merge.js';
import { asList, isObject, scalarText, type Item, type JsonObject } from '../structured.js';
import { findDatasetDuplicates } from './duplicates.js';
import { readDataset, VENUE_FIELDS } from './read.js';
import { validateDataset } from './validate.js';

const KEY_TITLE_WORDS = 6;
const OPTIONAL_FIELDS = [
  'volume',
  'number',
  'pages',
  'edition',
  'publisher',
  'organization',
  'address',
  'isbn',
];

const RULES: MergeRules = {
  findDuplicates: (works) => findDatasetDuplicates(works, areVersions),
  survivorFirst: bestLocatedFirst,
  fill: (survivor, others) => withFullNames(fillGaps(survivor, others), others),
};

interface Entry {
  work: Work;
  type: string;
  family: string;
  title: string;
  fields: [string, string][];
}

const tidy = (value: unknown): string => collapseSpace(safeCharacters(scalarText(value)));

/** Names and titles are written as the curator spelt them, so they come from the dataset's own items. */
function entryOf(work: Work, items: readonly JsonObject[]): Entry {
  const valueOf = (name: string): string => items.map((item) => tidy(item[name])).find(Boolean) ?? '';
  const type = valueOf('type');
  const venueField = VENUE_FIELDS.get(type) ?? 'howpublished';
  const venues = items.map((item) => tidy(item[venueField]) || tidy(item.venue));
  const merged = fold(work['container-title'] ?? '');
  const authors = asList(items[0]?.authors).map(tidy);
  const braced = (name: string): string => escapeTex(name).replace(/ and /g, ' {and} ');
  const optional = (name: string): string =>
    name === 'pages' ? valueOf(name).replace(/ ?[-\u2010-\u2015\u2212]+ ?/g, '-') : valueOf(name);
  const fields: [string, string][] = [
    ['title', escapeTex(valueOf('title'))],
    ['author', authors.map(braced).join(' and ')],
    ['year', valueOf('year')],
    [venueField, escapeTex(venues.find((venue) => fold(venue) === merged) ?? venues[0] ?? '')],
    ...OPTIONAL_FIELDS.filter((name) => name !== venueField).map((name): [string, string] => [
      name,
      escapeTex(optional(name)),
    ]),
    ['doi', encodeVerbatim(valueOf('doi').replace(/^.*?(?=10\.)/, ''))],
    ['url', encodeVerbatim(valueOf('url'))],
    ['note', escapeTex(collapseSpace(work.note ?? ''))],
    ['keywords', `kind:${tagValues(work, 'kind').join('')}; topics:${tagValues(work, 'topics').join(',')}`],
  ];
  const family = authors[0]?.split(',')[0] ?? '';
  return {
    work: { ...work, author: [{ family }] },
    type,
    family: fold(family),
    title: foldWords(valueOf('title')),
    fields: fields.filter(([, value]) => value),
  };
}

function canonicalOrder(a: Entry, b: Entry): number {
  const years = (a.work.issued?.year ?? 0) - (b.work.issued?.year ?? 0);
  return (
    years ||
    compareText(a.family, b.family) ||
    compareText(a.title, b.title) ||
    compareText(a.work.id, b.work.id)
  );
}

/** Entries whose keys collide all get a letter, in the canonical order. */
function keyed(entries: readonly Entry[]): Map<Entry, string> {
  const byKey = groupBy(entries, ({ work }) => makeKey(work, KEY_TITLE_WORDS));
  const keys = new Map<Entry, string>();
  for (const [key, group] of byKey) {
    let next = 0;
    for (const entry of group) {
      while (byKey.has(key + letterAt(next))) next++;
      keys.set(entry, group.length === 1 ? key : key + letterAt(next++));
    }
  }
  return keys;
}

/** A dataset as canonical BibTeX, whose bytes depend on its records alone. Any error means no output. */
export function buildDataset(
  items: readonly Item[],
  file: string,
): { bibtex?: string; count: number; problems: Problem[] } {
  const faults = validateDataset(items, file);
  if (faults.length > 0) return { count: 0, problems: faults };
  const byId = new Map(
    items
      .map(({ value }) => value)
      .filter(isObject)
      .map((item) => [tidy(item.id), item]),
  );
  const { works, problems } = mergeWorks(readDataset(items, file).works, RULES);
  const entries = works
    .map((work) =>
      entryOf(
        work,
        [work.id, ...(work.ids ?? [])].map((id) => byId.get(id) ?? {}),
      ),
    )
    .sort(canonicalOrder);
  const keys = keyed(entries);
  const bibtex = entries
    .map((entry) => layOutEntry(entry.type, keys.get(entry) ?? '', entry.fields))
    .join('\n');
  return { bibtex, count: entries.length, problems };
}
