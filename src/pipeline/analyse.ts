import { findCitations } from '../citations/find/citations.js';
import type { CitationFields } from '../citations/find/fields.js';
import { Catalogue } from '../citations/resolve/catalogue.js';
import { unique } from '../collections.js';
import type { Locate, Manuscript } from '../manuscript/manuscript.js';
import { findList, oldEntriesOnDemand, settleLettersByOldList } from '../old-list/find.js';
import { unsearchedBlocks, type Section } from '../old-list/place.js';
import { DEFAULT_TITLE } from '../old-list/section.js';
import type { OwnList } from '../old-list/typed/own-list.js';
import type { Meta, PandocDocument } from '../pandoc/ast.js';
import { metaText } from '../pandoc/metadata.js';
import { collectRuns } from '../pandoc/runs.js';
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
  /** Whether the listed records are wanted with their annotations. */
  annotated?: boolean;
  /** Whether the report is to have the entries of the document's own list. */
  reportsEntries?: boolean;
}

/** Finds citations as the document's metadata and options ask. */
function finderFor({ lang }: Meta, { options }: Inputs, { fields }: Source): FindCitations {
  const reading = { lang: metaText(lang), ignored: options.ignore, fields };
  return (runs, catalogue) => findCitations(runs, catalogue, reading);
}

/** Groups may select on any field, a CSL style may print any, and live citations look at a record's TeX. */
function needsAnnotations(meta: Meta, { groups, options }: Inputs, { annotated }: Source): boolean {
  return groups.length > 0 || !!cslStyleName(meta) || !!options.cite || !!annotated;
}

/** The document's own list, where it is to be checked against that. */
async function ownListAsLibrary(
  document: PandocDocument,
  section: Section,
  locate: Locate,
  inputs: Inputs,
): Promise<OwnList | undefined> {
  if (!inputs.usesOwnList) return undefined;
  return (await import('../old-list/typed/own-list.js')).readOwnList(document, section, locate, inputs);
}

/** Finds and resolves the citations, and builds the list. The filter, the export and `check` all start here. */
export async function analyse(
  manuscript: Manuscript,
  inputs: Inputs,
  source: Source = {},
): Promise<Analysis> {
  const { ast: document, file, locate } = manuscript;
  const { meta } = document;
  const here = file ? { file } : {};
  const title = metaText(meta['reference-section-title']) || DEFAULT_TITLE;
  const find = finderFor(meta, inputs, source);

  // The list that the document has, which may be its only library.
  const section = findList(document.blocks, title);
  const readOld = oldEntriesOnDemand(document, section, locate);
  const own = await ownListAsLibrary(document, section, locate, inputs);
  const { library } = own ?? inputs;

  // What the text cites.
  const runs = collectRuns(document, unsearchedBlocks(section));
  const catalogue = new Catalogue(library.works, library.fillOut);
  const { citations, possible } = find(runs, catalogue);
  if (!own) await settleLettersByOldList(citations, section, readOld);
  const nocite = readNocite(meta, catalogue, here);

  // The list that it should have.
  const selection = await selectEntries(citations, nocite.works, catalogue, (works) =>
    library.complete(works, needsAnnotations(meta, inputs, source)),
  );
  const findings = { section, title, runs, citations, catalogue, selection, find, readOld };
  const list = own ? own.check(findings) : await makeList(meta, inputs, findings, { ...source, file });

  // What the user must hear.
  const { reported, subjects } = reportCitations(
    citations,
    possible,
    selection,
    locate,
    own ? 'list' : 'library',
  );
  const problems = [...library.problems, ...subjects.keys(), ...nocite.problems, ...list.problems];
  const report = reportOn({ ...inputs, library }, selection, list, reported, problems);
  return { ...list, manuscript, library, report, citations, subjects, selection, section, title };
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
