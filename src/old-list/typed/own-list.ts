import type { Citation } from '../../citations/find/citation.js';
import type { Catalogue } from '../../citations/resolve/catalogue.js';
import { describe } from '../../citations/resolve/decide.js';
import { groupBy, unique } from '../../collections.js';
import { joinLibraries, type Library } from '../../library/library.js';
import { excerpt, unreadableEntry } from '../../library/typed/list.js';
import { misplacedEntries } from '../../library/typed/order.js';
import type { Locate } from '../../manuscript/manuscript.js';
import { inlinesOf, type PandocDocument } from '../../pandoc/ast.js';
import type { Findings } from '../../pipeline/new-list.js';
import type { Inputs } from '../../pipeline/options.js';
import { GenBibError, warning, type Problem } from '../../problem.js';
import { fold } from '../../record/fold.js';
import { inlinesOfCopy, type ListPart } from '../../references/entry.js';
import type { NewList } from '../../report/analysis.js';
import { paragraphsOf } from '../lines.js';
import { wholeList, type Section } from '../place.js';
import { meantAsEntries, readOwnEntries, worksOf, type OwnEntry } from './entries.js';
import { asTypedEntry, mentions } from './kept-entries.js';
import { useStoredRecords } from './stored-records.js';

/** A document's own list, as the library that its citations are checked against. */
export interface OwnList {
  library: Library;
  /** Checks the list against the citations and against itself. It stays as it is, so nothing is to be written. */
  check(findings: Findings): NewList;
}

const nameOf = ({ work, text }: OwnEntry): string =>
  work ? `${describe(work)}${work['year-suffix'] ?? ''}` : excerpt(text);
const lineOf = ({ place }: OwnEntry): string => (place.line ? ` (line ${place.line})` : '');

/** The document's list, beside any records that its live citations hold. Gives nothing if those are all that it has. */
export function readOwnList(
  document: PandocDocument,
  section: Section,
  locate: Locate,
  { library: stored }: Inputs,
): OwnList | undefined {
  const entries = readOwnEntries(document, wholeList(section), locate);
  if (worksOf(entries).length === 0) {
    if (stored.works.length > 0) return undefined;
    throw new GenBibError(
      'usage',
      'no library named, and the document has no list of entries under a heading such as "References"; name a library after the review',
    );
  }
  useStoredRecords(entries, stored.works);
  const works = unique([...stored.works, ...worksOf(entries)]);
  return {
    library: joinLibraries([{ works, problems: stored.problems }]),
    check: (findings) => checkOwnList(entries, findings),
  };
}

function unreadable(entries: readonly OwnEntry[], citations: readonly Citation[]): OwnEntry[] {
  const unresolved = citations.filter(({ works }) => works.length === 0);
  const meant = new Set(meantAsEntries(entries));
  const isMissed = (entry: OwnEntry): boolean =>
    unresolved.some(
      (citation) => mentions(citation, entry) && fold(entry.text).startsWith(fold(citation.author)),
    );
  return entries.filter((entry) => !entry.work && (meant.has(entry) || isMissed(entry)));
}

function duplicates(part: readonly OwnEntry[], catalogue: Catalogue): Map<OwnEntry, OwnEntry> {
  const read = part.filter(({ work }) => work);
  const groups = [
    ...groupBy(read, ({ work }) => work && catalogue.recordsOf(work)).values(),
    ...groupBy(
      read.filter(({ dash }) => !dash),
      ({ text }) => fold(text),
    ).values(),
  ];
  return new Map(
    groups.flatMap(([first, ...rest]) => (first ? rest.map((twin) => [twin, first] as const) : [])),
  );
}

/** What is wrong with the order of one part of the list, and what it has twice. */
function partProblems(part: readonly OwnEntry[], catalogue: Catalogue): Problem[] {
  const twins = duplicates(part, catalogue);
  return [
    ...[...twins].map(([twin, first]) =>
      warning(
        'duplicate-entry',
        `${nameOf(twin)} is in the list already${lineOf(first)}; remove one of the two`,
        twin.place,
      ),
    ),
    ...misplacedEntries(part.filter((entry) => !twins.has(entry))).map(({ entry, before }) => {
      const where = before ? `before ${nameOf(before)}${lineOf(before)}` : 'to the end of the list';
      return warning('misplaced-entry', `${nameOf(entry)} is out of order; move it ${where}`, entry.place);
    }),
  ];
}

/** The parts of a list that are each in an order of their own: under a heading or a label. */
function partsOf(entries: readonly OwnEntry[]): OwnEntry[][] {
  let labels = 0;
  return [
    ...groupBy(
      entries,
      ({ kind, lines }) => `${lines[0]?.part ?? 0} ${kind === 'label' ? ++labels : labels}`,
    ).values(),
  ];
}

function uncitedEntry(entry: OwnEntry, citations: readonly Citation[]): Problem {
  const near = citations.find(
    ({ works, suggestions }) => works.length === 0 && suggestions.some((work) => work === entry.work),
  );
  const advice = near
    ? `"${near.text}" may mean it; correct the citation or the entry`
    : 'cite it, or remove it';
  return warning('uncited-entry', `nothing cites ${nameOf(entry)}; ${advice}`, entry.place);
}

function checkOwnList(entries: readonly OwnEntry[], { citations, selection, catalogue }: Findings): NewList {
  const isCited = ({ work }: OwnEntry): boolean => !!work && selection.entryOf.has(work);
  const unread = new Set(unreadable(entries, citations));
  const problems = [
    ...[...unread].map((entry) => unreadableEntry(entry, entry.place)),
    ...entries
      .filter((entry) => entry.work && !isCited(entry))
      .map((entry) => uncitedEntry(entry, citations)),
    ...partsOf(entries).flatMap((part) => partProblems(part, catalogue)),
  ];
  const shown = groupBy(entries.filter(isCited), ({ work }) => work && selection.entryOf.get(work));
  const listed: ListPart['entries'] = [...shown].flatMap(([entry, [own]]) => {
    const copy = own && asTypedEntry(own).typed;
    return entry && copy ? [{ entry, inlines: inlinesOfCopy(copy) }] : [];
  });
  const unlisted = selection.entries
    .filter((entry) => !shown.has(entry))
    .map((entry) => ({ entry, inlines: inlinesOf(describe(entry.work)) }));
  const reported = entries.filter((entry) => entry.work ?? unread.has(entry));
  return {
    parts: [{ id: 'own', entries: [...listed, ...unlisted] }],
    writesList: false,
    outdated: unlisted.length > 0,
    problems: problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    checked: reported.map(({ lines, place, work }) => ({
      inlines: inlinesOfCopy({ blocks: paragraphsOf(lines) }),
      blocks: lines.map(({ block }) => block),
      place,
      work,
    })),
    entries: reported.map((entry) => ({
      key: entry.work?.id ?? null,
      text: entry.text,
      line: entry.place.line,
      cited: isCited(entry),
    })),
  };
}
