import type { Citation, Wording } from '../citations/find/citation.js';
import type { YearTrace } from '../citations/find/prose/find.js';
import type { Library } from '../library/library.js';
import type { Manuscript } from '../manuscript/manuscript.js';
import type { ListRuns } from '../old-list/places.js';
import type { JoinedList, ListPlan } from '../old-list/plan.js';
import type { OwnEntry } from '../old-list/records.js';
import type { Problem } from '../problem.js';
import type { ListPart, Selection } from '../references/entry.js';
import type { Report, ReportedEntry } from './report.js';

/** The list that the document should have, and how it stands to the one that it has. */
export interface NewList {
  parts: ListPart[];
  /** Set if there is a list to write: something is cited, and the author has not turned the list off. */
  plan?: ListPlan;
  /** Whether the document has a list that differs from the new one. */
  outdated: boolean;
  /** The entries of the list that it has, if they were asked for. */
  entries?: ReportedEntry[];
  /** The same as they were typed, if the document was checked against them. */
  checked?: OwnEntry[];
  problems: Problem[];
}

/** All that is known of a manuscript before anything is written. */
export interface Analysis extends NewList {
  manuscript: Manuscript;
  library: Library;
  report: Report;
  citations: Citation[];
  /** How each year was read, if that was asked for. */
  years: YearTrace[];
  listRuns: ListRuns;
  /** The citation, or the other words, that a problem is about. */
  subjects: Map<Problem, Wording>;
  selection: Selection;
  old: JoinedList;
}
