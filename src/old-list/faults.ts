import type { Citation } from '../citations/find/citation.js';
import type { Catalogue } from '../citations/resolve/catalogue.js';
import { describe } from '../citations/resolve/decide.js';
import { groupBy } from '../collections.js';
import { excerpt, unreadableEntry } from '../library/typed/list.js';
import { misplacedEntries } from '../library/typed/order.js';
import { warning, type Problem } from '../problem.js';
import { fold } from '../record/fold.js';
import { mentions } from './cited.js';
import { meantAsEntries, type OwnEntry } from './records.js';

const nameOf = ({ work, text }: OwnEntry): string =>
  work ? `${describe(work)}${work['year-suffix'] ?? ''}` : excerpt(text);
const lineOf = ({ place }: OwnEntry): string => (place.line ? ` (line ${place.line})` : '');

function unreadable(entries: readonly OwnEntry[], citations: readonly Citation[]): OwnEntry[] {
  const unresolved = citations.filter(({ works }) => works.length === 0);
  const meant = new Set(meantAsEntries(entries));
  const isMissed = (entry: OwnEntry): boolean =>
    unresolved.some(
      (citation) => mentions(citation, entry.text) && fold(entry.text).startsWith(fold(citation.author)),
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

function uncitedEntry(entry: OwnEntry, citations: readonly Citation[]): Problem {
  const near = citations.find(
    ({ works, suggestions }) => works.length === 0 && suggestions.some((work) => work === entry.work),
  );
  const advice = near
    ? `"${near.text}" may mean it; correct the citation or the entry`
    : 'cite it, or remove it';
  return warning('uncited-entry', `nothing cites ${nameOf(entry)}; ${advice}`, entry.place);
}

/** What is wrong with a document's own list, against the citations and against itself, and the entries that it cannot read. */
export function faultsOf(
  entries: readonly OwnEntry[],
  citations: readonly Citation[],
  catalogue: Catalogue,
  isCited: (entry: OwnEntry) => boolean,
): { problems: Problem[]; unread: Set<OwnEntry> } {
  const listed = entries.filter(({ isAdvice }) => !isAdvice);
  const unread = new Set(unreadable(listed, citations));
  const problems = [
    ...[...unread].map((entry) => unreadableEntry(entry, entry.place)),
    ...listed.filter((entry) => entry.work && !isCited(entry)).map((entry) => uncitedEntry(entry, citations)),
    ...[...groupBy(listed, ({ part }) => part).values()].flatMap((part) => partProblems(part, catalogue)),
  ];
  return { problems: problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)), unread };
}
