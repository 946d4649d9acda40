import type { Citation } from '../citations/find/citation.js';
import { nociteKeys } from '../citations/find/keys.js';
import type { Catalogue } from '../citations/resolve/catalogue.js';
import { addTo, groupBy, ranking, unique } from '../collections.js';
import type { Meta } from '../pandoc/ast.js';
import { warning, type Place, type Problem } from '../problem.js';
import { likewise, storedRecord } from '../record/cited-as.js';
import { combine } from '../record/fill-gaps.js';
import { compareText, fold } from '../record/fold.js';
import { isPreprint } from '../record/identifiers.js';
import { uniqueKeys } from '../record/keys.js';
import {
  findDuplicates,
  isPreprintOf,
  relatedProblem,
  sharedDoiProblem,
  type Duplicates,
} from '../record/same-work.js';
import { titleSortKey } from '../record/title.js';
import { leadName, yearLabel, type Work } from '../record/work.js';
import type { Entry, Selection } from '../references/entry.js';

/**
 * Orders the records of one work, the one to list first: a library's before a live citation's, then one whose
 * author and year the text cites, then the published version, then one with a DOI, then by key.
 */
function byPreference(
  records: readonly Work[],
  cited: readonly Work[],
  citedKeys: ReadonlySet<string>,
): Work[] {
  if (records.length < 2) return [...records];
  const label = (work: Work): string => `${leadName(work)} ${yearLabel(work)}`;
  const labels = new Set(cited.map(label));
  const merits = (work: Work): number =>
    ranking([!work.inField, labels.has(label(work)), !isPreprint(work), citedKeys.has(work.id), !!work.DOI]);
  return records.toSorted(
    (a, b) =>
      merits(b) - merits(a) || compareText(a.id.toLowerCase(), b.id.toLowerCase()) || compareText(a.id, b.id),
  );
}

/** Each cited work as its records, with its citations. */
type CitedWorks = Map<Work[], Citation[]>;

function citedWorks(
  citations: readonly Citation[],
  silent: readonly Work[],
  catalogue: Catalogue,
): CitedWorks {
  const cited: CitedWorks = new Map(silent.map((work) => [catalogue.recordsOf(work), []]));
  for (const citation of citations)
    for (const work of citation.works) addTo(cited, catalogue.recordsOf(work), citation);
  return cited;
}

/** The catalogue looks for a work's records under one name, so it misses those that name its author otherwise. */
function joinDuplicates(cited: CitedWorks, { recordsOf }: Duplicates): CitedWorks {
  const byWork = groupBy(cited, ([[first]]) => first && recordsOf(first));
  return new Map(
    Array.from(byWork.values(), (parts) => [
      parts.flatMap(([records]) => records),
      parts.flatMap(([, own]) => own),
    ]),
  );
}

/** A preprint that only links cite joins its published version, if that is cited too. */
function joinLinkedPreprints(cited: CitedWorks): CitedWorks {
  const linkedPreprints = [...cited].filter(
    ([records, own]) =>
      own.length > 0 && own.every(({ form }) => form === 'link') && records.every(isPreprint),
  );
  const byTitle = groupBy(
    linkedPreprints.length > 0 ? cited.keys() : [],
    ([work]) => work && titleSortKey(work),
  );
  const joined = new Map([...cited.keys()].map((records) => [records, records]));
  for (const [records, own] of linkedPreprints) {
    const [preprint] = records;
    const published =
      preprint &&
      byTitle
        .get(titleSortKey(preprint))
        ?.find((other) => other.some((work) => isPreprintOf(preprint, work)));
    if (!published) continue;
    joined.set(published, [...(joined.get(published) ?? []), ...records]).delete(records);
    cited.get(published)?.push(...own);
  }
  return new Map([...joined].map(([original, records]) => [records, cited.get(original) ?? []]));
}

function mergeProblem(kept: Work, others: readonly Work[]): Problem[] {
  const names = others
    .map(({ id, source }) => `"${id}"${id === kept.id && source.line ? ` (line ${source.line})` : ''}`)
    .join(', ');
  const message = `"${kept.id}" is one work with ${names}, so it is listed once, with its gaps filled; "gen-bib merge" removes such duplicates`;
  return others.length > 0 ? [warning('merged-records', message, kept.source)] : [];
}

/** Tells a citation that the list has its work under another year or letter than it uses. */
function remarkOnDifference(citation: Citation, cited: Work | undefined, { work, letter }: Entry): void {
  const otherYear = cited && yearLabel(cited) !== yearLabel(work);
  if (citation.form === 'key' || !(otherYear || (citation.letter && citation.letter !== letter))) return;
  const message = `the list has this work once, as ${yearLabel(work)}${letter} ("${work.id}"); cite it so throughout`;
  citation.remarks.push({ code: 'year-mismatch', message });
}

export async function selectEntries(
  citations: readonly Citation[],
  silent: readonly Work[],
  catalogue: Catalogue,
  complete: (works: readonly Work[]) => Promise<Work[]>,
): Promise<Selection> {
  const cited = citedWorks(citations, silent, catalogue);
  const duplicates = findDuplicates(unique([...cited.keys()].flat().map(storedRecord)));
  const works = [...joinLinkedPreprints(joinDuplicates(cited, duplicates))].map(([records, own]) => {
    // A link names a work, not a version of it, so the published one wins whatever its year.
    const hasPublished = !records.every(isPreprint);
    const named = own.flatMap(({ form, works: meant }) =>
      meant.filter(
        (work) => records.includes(work) && !(form === 'link' && hasPublished && isPreprint(work)),
      ),
    );
    return { own, records: byPreference(records, named, new Set(own.flatMap(({ key }) => key ?? []))) };
  });
  const all = unique(works.flatMap(({ records }) => records.map(storedRecord)));
  const completed = new Map((await complete(all)).map((whole, at) => [all[at], whole]));
  const keys = uniqueKeys(works.flatMap(({ records }) => records.slice(0, 1)));

  const selection: Selection = { entries: [], entryOf: new Map(), problems: [] };
  for (const { own, records } of works) {
    const [kept, ...others] = records.map((record) =>
      likewise(record, completed.get(storedRecord(record)) ?? record),
    );
    if (!kept || !records[0]) continue;
    const definite = own.filter(({ works: meant }) => meant.length === 1);
    const link = definite.find(({ form, year }) => form === 'link' && year === yearLabel(kept));
    const entry: Entry = {
      work: combine(kept, others),
      key: keys.get(records[0]) ?? kept.id,
      silent: own.length === 0,
      letter: definite.find(({ letter }) => letter)?.letter ?? '',
      linkLabel: link && fold(link.text.replace(/(?<=\d{4})[a-z]\b.*|&|\band\b/g, '')),
    };
    selection.entries.push(entry);
    for (const record of records) selection.entryOf.set(record, entry);
    for (const citation of definite) remarkOnDifference(citation, citation.works[0], entry);
    selection.problems.push(
      ...mergeProblem(kept, unique(records.filter(({ inField }) => !inField).map(storedRecord)).slice(1)),
    );
  }
  const shared = catalogue.sharedDois.filter((pair) => pair.some((work) => selection.entryOf.has(work)));
  const related = duplicates.related.filter(
    ({ a, b }) => selection.entryOf.get(a) !== selection.entryOf.get(b),
  );
  const problems = [
    ...selection.problems,
    ...related.map(relatedProblem),
    ...unique(shared).map(sharedDoiProblem),
  ];
  return { ...selection, problems };
}

/** The works that `nocite` lists without a citation. */
export function readNocite(
  meta: Meta,
  catalogue: Catalogue,
  place: Place,
): { works: Work[]; problems: Problem[] } {
  const keys = nociteKeys(meta.nocite);
  const unknown = keys.filter((key) => key !== '*' && catalogue.keyed(key).length === 0);
  return {
    works: keys.includes('*') ? catalogue.all() : keys.flatMap((key) => catalogue.keyed(key)),
    problems: unknown.map((key) =>
      warning(
        'unresolved-citation',
        `"@${key}" in nocite: no record has this key; add the work to the library, or correct the key`,
        place,
      ),
    ),
  };
}
