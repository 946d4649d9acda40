import type { Citation } from '../citations/find/citation.js';
import { groupBy, lazy, unique } from '../collections.js';
import { excerpt } from '../library/typed/list.js';
import type { Layout } from '../manuscript/manuscript.js';
import { fold } from '../record/fold.js';
import { makeKey, uniqueKeys } from '../record/keys.js';
import { rankOf, recordOfEntry, unreadEntry, type EntryFit } from '../record/likeness/entry.js';
import { leadName, yearLabel, type Work } from '../record/work.js';
import type { Entry, Selection } from '../references/entry.js';
import { citedAmong, isUnresolved, mentions, type CitingText } from './cited.js';
import { withPlainQuotes } from './entry-run.js';
import type { OldEntry } from './list.js';
import { inlinesOfPassage } from './passages.js';
import type { ListRuns } from './places.js';
import { reasonToStay, SearchedText } from './pointers.js';
import { finderAmong, type Holdings } from './works.js';

/** What becomes of an old entry. One that is `repeated` gives way to another entry of its work. */
export type Fate =
  | { is: 'renewed' | 'repeated'; listed: Entry }
  | { is: 'kept'; listed: Entry; reason?: string; like?: Work }
  | { is: 'removed'; record?: Work };

export interface Fates {
  of: Map<OldEntry, Fate>;
  /** The citations that fit a kept entry as well as their record. */
  rivals: Map<Citation, Work[]>;
}

/** What an old list is held against. */
export interface Sources extends CitingText {
  selection: Selection;
  holdings: Holdings;
  listRuns: ListRuns;
  layout?: Layout;
  /** The listed works by the text of their entries. */
  prints: ReadonlyMap<string, Entry>;
}

export const printKey = (text: string): string => withPlainQuotes(text).replace(/\s+/g, ' ');

interface Match {
  fit: EntryFit;
  listed?: Entry;
  record?: Work;
}

function matcher({ selection, holdings, prints }: Sources): (entry: OldEntry) => Match | undefined {
  const listedAs = lazy(() => new Map(selection.entries.map((listed) => [listed.work, listed])));
  const findListed = lazy(() => finderAmong([...listedAs().keys()]));
  return (entry) => {
    // Most runs find what the last one wrote.
    const printed = prints.get(printKey(entry.text));
    if (printed) return { fit: 'same', listed: printed };
    // To read a first entry costs more than all else here, so its words alone are tried first.
    const plain = findListed()(unreadEntry(entry.text));
    const listed =
      plain?.fit === 'same' ? plain : holdings.isRecord(entry.text) ? undefined : findListed()(entry);
    const held = listed && listed.fit !== 'redated' ? undefined : holdings.recordOf(entry);
    if (held) return { ...held, listed: selection.entryOf.get(held.work), record: holdings.whole(held.work) };
    return listed && { ...listed, listed: listedAs().get(listed.work) };
  };
}

/** Gives each listed work to its entries. A second entry must be surely the same, and another year must not be cited. */
function renewals(
  parts: readonly OldEntry[][],
  matches: ReadonlyMap<OldEntry, Match | undefined>,
  { citations }: Sources,
): Map<OldEntry, Fate> {
  const unresolved = citations.filter(isUnresolved);
  const claims = parts.flatMap((entries, part) =>
    entries.flatMap((entry) => {
      const match = matches.get(entry);
      const isOtherYear =
        match?.fit === 'redated' && unresolved.some((citation) => mentions(citation, entry.text));
      return match?.listed && !isOtherYear ? [{ entry, part, fit: match.fit, listed: match.listed }] : [];
    }),
  );
  const fates = new Map<OldEntry, Fate>();
  for (const [listed, rivals] of groupBy(claims, (claim) => claim.listed)) {
    const taken: number[] = [];
    for (const { entry, part, fit } of rivals.sort((a, b) => rankOf(b.fit) - rankOf(a.fit))) {
      if (taken.length > 0 && fit !== 'same') break;
      // The last part is that of a second list, which is being joined to this one.
      const isRepeat = taken.includes(part) || (taken.length > 0 && part === parts.length - 1);
      fates.set(entry, { is: isRepeat ? 'repeated' : 'renewed', listed });
      taken.push(part);
    }
  }
  return fates;
}

/** The works that some entries seem to be, under keys of their own. What cannot be read is filed under its first words. */
function worksOf(
  entries: readonly OldEntry[],
  records: (entry: OldEntry) => Work | undefined,
  taken: readonly string[],
): Map<OldEntry, Work> {
  const works = entries.map((entry): Work => {
    const known = records(entry) ?? entry.read();
    return known
      ? { ...known, id: known.id || makeKey(known, 1) }
      : {
          id: fold(excerpt(entry.text, 30)),
          type: 'document',
          author: [{ literal: entry.text }],
          source: {},
        };
  });
  for (const [work, key] of uniqueKeys(works, taken)) work.id = key;
  return new Map(entries.map((entry, at) => [entry, works[at] as Work]));
}

/** Decides, once for all formats, what becomes of each entry of a list's parts, and of those that are to `join` it. */
export function decideFates(parts: readonly OldEntry[][], joining: OldEntry[], sources: Sources): Fates {
  const { selection, citations, runs, layout, listRuns, holdings } = sources;
  const all = [...parts.flat(), ...joining];
  const match = matcher(sources);
  const matches = new Map(all.map((entry) => [entry, match(entry)]));
  const fates = renewals([...parts, joining], matches, sources);
  const rest = all.filter((entry) => !fates.has(entry));
  if (rest.length === 0) return { of: fates, rivals: new Map() };

  // A record that is only like an entry could not give it back.
  const recordOf = (entry: OldEntry): Work | undefined => {
    const { fit, listed, record } = matches.get(entry) ?? {};
    return !listed && fit === 'same' ? record : undefined;
  };
  const works = worksOf(
    rest,
    recordOf,
    selection.entries.map(({ key }) => key),
  );
  const onlyCopies = rest.filter((entry) => !recordOf(entry) && entry.read());
  const { cited, rivals } = citedAmong(
    onlyCopies.flatMap((entry) => works.get(entry) ?? []),
    sources,
  );

  const isAnswered = ({ author, year }: Citation): boolean =>
    [...cited].some((work) => yearLabel(work) === year && fold(author).includes(leadName(work)));
  const unanswered = citations.filter((citation) => isUnresolved(citation) && !isAnswered(citation));
  const suggested = lazy(() =>
    unique(citations.filter(isUnresolved).flatMap(({ suggestions }) => suggestions)).map(holdings.whole),
  );
  const text = new SearchedText(
    runs,
    layout,
    unanswered,
    selection.entries.map(({ work }) => work),
    [...cited],
  );
  for (const [entry, work] of works) {
    work.source = listRuns.placeOf(entry.passage);
    const record = recordOf(entry);
    const isCited =
      cited.has(work) ||
      (!record && unanswered.some((citation) => mentions(citation, entry.text, entry.read())));
    const reason = isCited ? undefined : reasonToStay(entry, record, text);
    const like = isCited ? recordOfEntry(entry, suggested())?.work : undefined;
    const listed = {
      work,
      key: work.id,
      silent: false,
      letter: work['year-suffix'] ?? '',
      typed: inlinesOfPassage(entry.passage),
    };
    fates.set(entry, isCited || reason ? { is: 'kept', listed, reason, like } : { is: 'removed', record });
  }
  return { of: fates, rivals };
}
