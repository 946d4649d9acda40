import { findCitations } from '../citations/find/citations.js';
import type { CitationFields } from '../citations/find/fields.js';
import { Catalogue } from '../citations/resolve/catalogue.js';
import { unique } from '../collections.js';
import type { Manuscript } from '../manuscript/manuscript.js';
import { settleLettersByList } from '../old-list/letters.js';
import { ListRuns } from '../old-list/places.js';
import { joinedList } from '../old-list/plan.js';
import { findSection } from '../old-list/section.js';
import { Holdings } from '../old-list/works.js';
import type { Meta } from '../pandoc/ast.js';
import { metaText } from '../pandoc/metadata.js';
import { asError, type Problem } from '../problem.js';
import type { Selection } from '../references/entry.js';
import type { Analysis, NewList } from '../report/analysis.js';
import { reportCitations } from '../report/citations.js';
import { isUnsettled, type Report, type ReportedCitation } from '../report/report.js';
import { makeList, type FindCitations } from './new-list.js';
import { cslStyleName, type Inputs } from './options.js';
import { readNocite, selectEntries } from './selection.js';

/** What the command knows or wants, and the filter does not. */
interface Source {
  fields?: CitationFields;
  /** The filter cannot tell, and takes it that the source is. */
  isMarkdown?: boolean;
  /** Whether the listed records are wanted with their annotations. */
  annotated?: boolean;
  /** Whether the report is to have the entries of the document's own list. */
  reportsEntries?: boolean;
  /** Whether to keep how each year was read, for an explanation. */
  traces?: boolean;
}

/** Finds citations as the document's metadata and options ask. */
function finderFor({ lang }: Meta, { options }: Inputs, { fields, traces }: Source): FindCitations {
  const reading = { lang: metaText(lang), ignored: options.ignore, fields, traces };
  return (runs, catalogue) => findCitations(runs, catalogue, reading);
}

/** Groups may select on any field, a CSL style may print any, and live citations look at a record's TeX. */
function needsAnnotations(meta: Meta, { groups, options }: Inputs, { annotated }: Source): boolean {
  return groups.length > 0 || !!cslStyleName(meta) || !!options.cite || !!annotated;
}

/** Finds and resolves the citations, and builds the list. The filter, the export and `check` all start here. */
export async function analyse(
  manuscript: Manuscript,
  inputs: Inputs,
  source: Source = {},
): Promise<Analysis> {
  const {
    ast: { meta },
    file,
    locate,
  } = manuscript;
  const find = finderFor(meta, inputs, source);

  // The list that the document has, which may be its only library.
  const section = findSection(
    manuscript,
    inputs.groups.flatMap(({ heading }) => heading?.toString() ?? []),
  );
  const listRuns = new ListRuns(manuscript);
  const own = inputs.usesOwnList
    ? (await import('./own-list.js')).readOwnList(section, listRuns, inputs.library)
    : undefined;
  const { library } = own ?? inputs;
  const catalogue = new Catalogue(library.works, library.fillOut);
  const holdings = new Holdings(catalogue, library);
  const old = joinedList(section, holdings.isRecord);

  // What the text cites.
  const runs = listRuns.searched(section, old.entries);
  const { citations, possible, years } = find(runs, catalogue);
  if (!own) settleLettersByList(citations, old.entries, holdings);
  const nocite = readNocite(meta, catalogue, file ? { file } : {});

  // The list that it should have.
  const selection = await selectEntries(citations, nocite.works, catalogue, (works) =>
    library.complete(works, needsAnnotations(meta, inputs, source)),
  );
  const findings = { manuscript, old, listRuns, holdings, runs, citations, catalogue, selection, find };
  const list = own ? own.check(findings) : await makeList(inputs, findings, source.reportsEntries);

  // What the user must hear.
  const { reported, subjects } = reportCitations(citations, possible, selection, locate, {
    holder: own ? 'list' : 'library',
    writesMarkdown: source.isMarkdown ?? true,
  });
  const problems = [...library.problems, ...subjects.keys(), ...nocite.problems, ...list.problems];
  const report = reportOn({ ...inputs, library }, selection, list, reported, problems);
  return { ...list, manuscript, library, report, citations, years, listRuns, subjects, selection, old };
}

/** The whole report. Strict mode grades `problems` in place, since `subjects` knows them by identity. */
function reportOn(
  { library, options }: Inputs,
  { entryOf }: Selection,
  { parts, entries }: NewList,
  citations: ReportedCitation[],
  problems: Problem[],
): Report {
  if (options.strict)
    for (const problem of problems) if (isUnsettled(problem)) Object.assign(problem, asError(problem));
  return {
    citations,
    listed: parts.flatMap((part) => part.entries.flatMap(({ entry }) => (entry.typed ? [] : entry.work.id))),
    uncited: unique(library.works.filter((work) => !entryOf.has(work)).map(({ id }) => id)),
    ...(entries && { entries }),
    problems,
  };
}
