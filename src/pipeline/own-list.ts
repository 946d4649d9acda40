import { describe } from '../citations/resolve/decide.js';
import { groupBy, unique } from '../collections.js';
import { joinLibraries, type Library } from '../library/library.js';
import { faultsOf } from '../old-list/faults.js';
import { inlinesOfPassage } from '../old-list/passages.js';
import type { ListRuns } from '../old-list/places.js';
import { readOwnEntries, type OwnEntry } from '../old-list/records.js';
import type { Section } from '../old-list/section.js';
import { inlinesOf } from '../pandoc/ast.js';
import { GenBibError } from '../problem.js';
import type { Entry } from '../references/entry.js';
import type { NewList } from '../report/analysis.js';
import type { Findings } from './new-list.js';

/** A document's own list, as the library that its citations are checked against. */
export interface OwnList {
  library: Library;
  /** Checks the list against the citations and against itself. It stays as it is, so nothing is to be written. */
  check(findings: Findings): NewList;
}

/** Tells the first citation of each work that has a record in a live citation, and no entry. */
function remarkOnMissing(missing: readonly Entry[], { citations, selection }: Findings): void {
  const byEntry = groupBy(
    citations.filter(({ works }) => works.length === 1),
    ({ works: [work] }) => work && selection.entryOf.get(work),
  );
  for (const entry of missing) {
    const message = `the list has no entry for ${describe(entry.work)}; refresh it with the reference manager, or add the entry`;
    byEntry.get(entry)?.[0]?.remarks.push({ code: 'missing-entry', message });
  }
}

function checkOwnList(entries: readonly OwnEntry[], findings: Findings): NewList {
  const { citations, selection, catalogue } = findings;
  const isCited = ({ work }: OwnEntry): boolean => !!work && selection.entryOf.has(work);
  const { problems, unread } = faultsOf(entries, citations, catalogue, isCited);
  const shown = groupBy(entries.filter(isCited), ({ work }) => work && selection.entryOf.get(work));
  const listed = [...shown].flatMap(([entry, [own]]) =>
    entry && own ? [{ entry, inlines: inlinesOfPassage(own.passage) }] : [],
  );
  const missing = selection.entries.filter((entry) => !shown.has(entry));
  remarkOnMissing(missing, findings);
  const unlisted = missing.map((entry) => ({ entry, inlines: inlinesOf(describe(entry.work)) }));
  const reported = entries.filter((entry) =>
    entry.isAdvice ? isCited(entry) : (entry.work ?? unread.has(entry)),
  );
  return {
    parts: [{ id: 'own', entries: [...listed, ...unlisted] }],
    outdated: unlisted.length > 0,
    problems,
    checked: reported,
    entries: reported.map((entry) => ({
      key: entry.work?.id ?? null,
      text: entry.text,
      line: entry.place.line,
      cited: isCited(entry),
    })),
  };
}

/** The document's list, beside any records that its live citations hold. Gives nothing if those are all that it has. */
export function readOwnList(section: Section, runs: ListRuns, stored: Library): OwnList | undefined {
  const entries = readOwnEntries(section, runs, stored.works);
  const typed = entries.flatMap(({ work }) => work ?? []);
  if (typed.length === 0) {
    if (stored.works.length > 0) return undefined;
    const message =
      'no library named, and the document has no list of entries under a heading such as "References"; name a library after the review';
    throw new GenBibError('usage', message);
  }
  return {
    library: joinLibraries([{ works: unique([...stored.works, ...typed]), problems: stored.problems }]),
    check: (findings) => checkOwnList(entries, findings),
  };
}
