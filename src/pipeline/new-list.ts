import type { Citation } from '../citations/find/citation.js';
import type { Found } from '../citations/find/citations.js';
import { Catalogue } from '../citations/resolve/catalogue.js';
import type { ReadOldEntries } from '../old-list/find.js';
import { compareLists, lossesOf, type Changes } from '../old-list/list-changes.js';
import { isCitedByNumber, numberedList } from '../old-list/numbered.js';
import { blocksAt, citeprocLetters, isCiteprocList, type Section } from '../old-list/place.js';
import { unlink, type Meta } from '../pandoc/ast.js';
import { metaText } from '../pandoc/metadata.js';
import type { Run } from '../pandoc/runs.js';
import { warning, type Place, type Problem } from '../problem.js';
import type { Work } from '../record/work.js';
import type { Entry, ListPart, Selection } from '../references/entry.js';
import { unknownSortKeys } from '../references/groups/sort.js';
import { buildList, type FormatWithCsl } from '../references/list.js';
import { missingFields } from '../references/missing-fields.js';
import type { NewList } from '../report/analysis.js';
import { cslStyleName, LISTED_KEY, metaSwitch, type Inputs } from './options.js';

export type FindCitations = (runs: readonly Run[], catalogue: Catalogue) => Found;

/** What the stages before this one found. */
export interface Findings {
  section: Section;
  title: string;
  runs: readonly Run[];
  citations: readonly Citation[];
  catalogue: Catalogue;
  selection: Selection;
  /** Finds the citations of some runs again, with other records. */
  find: FindCitations;
  readOld: ReadOldEntries;
}

const isRendered = ({ group }: Citation): boolean => group?.node.t === 'Cite' && group.fixed;

/** Citations that citeproc has rendered use its letters, so the list must too. */
function keepCiteprocLetters({ section, citations, selection }: Findings): void {
  if (!citations.some(isRendered)) return;
  const letters = citeprocLetters(section);
  for (const entry of selection.entries) entry.letter = letters.get(entry.work.id) ?? entry.letter;
}

/** Citeproc has run in a style on every citation, and only its list has the numbers that the text uses. */
function isStyledByCiteproc(meta: Meta, { groups }: Inputs, { section, citations }: Findings): boolean {
  return (
    !!cslStyleName(meta) &&
    groups.length === 0 &&
    blocksAt(section, section.removed).some(isCiteprocList) &&
    citations.every(isRendered)
  );
}

async function formatList(
  meta: Meta,
  inputs: Inputs,
  entries: readonly Entry[],
  plain: boolean,
): Promise<ListPart[]> {
  const { options, groups, matchPattern } = inputs;
  const language = metaText(meta.lang);
  const formatWithCsl: FormatWithCsl = async (...list) =>
    (await import('./citeproc.js')).cslFormatter(inputs, language)(...list);
  const looks = plain ? { groups: [] } : { groups, csl: cslStyleName(meta) };
  const parts = await buildList(
    entries,
    {
      style: options.style ?? 'chicago-17',
      titleCase: !!options['title-case'],
      language,
      matchPattern,
      ...looks,
    },
    formatWithCsl,
  );
  if (metaSwitch(meta, 'link-bibliography') === false)
    for (const { entry, inlines } of parts.flatMap((part) => part.entries)) if (!entry.typed) unlink(inlines);
  return parts;
}

function incompleteRecords({ entries }: Selection): Problem[] {
  return entries.flatMap(({ work }) => {
    const missing = missingFields(work);
    const message = `"${work.id}" has no ${missing.join(', ')}, which Chicago needs; add what is missing to the record`;
    return missing.length > 0 ? [warning('incomplete-record', message, work.source)] : [];
  });
}

function unknownTex({ entries }: Selection): Problem[] {
  return entries.flatMap(({ work: { id, unknownTex: commands, source } }) => {
    const message = `"${id}" holds TeX that gen-bib does not know (${commands?.join(', ') ?? ''}), so its entry may be wrong; write out what that stands for`;
    return commands ? [warning('unknown-tex', message, source)] : [];
  });
}

function nothingCited(title: string, hasOldList: boolean, place: Place): Problem {
  const left = hasOldList ? `the ${title} section is left as it is` : 'no list is added';
  const message = `no work of the library is cited, so ${left}; check that this is the right library`;
  return warning('no-citations', message, place);
}

/** The list with the old entries that must stay. Only a list that changes can lose one. */
async function withKeptEntries(
  parts: ListPart[],
  findings: Findings,
  format: (entries: readonly Entry[]) => Promise<ListPart[]>,
): Promise<{ parts: ListPart[]; changes: Changes; problems: Problem[] }> {
  const { section, citations, runs, selection, find, readOld } = findings;
  const changes = compareLists(section, parts);
  const mayLoseCited =
    changes.lost.length > 0 || (changes.differs && citations.some(({ works }) => works.length === 0));
  const findAmong = (works: readonly Work[], searched: readonly Run[]): Citation[] =>
    find(searched, new Catalogue(works, () => undefined)).citations;
  const kept =
    mayLoseCited && parts.length > 0
      ? await (await readOld()).listWithKept({ citations, runs, findAmong }, selection.entries, format)
      : undefined;
  return kept ? { ...kept, changes: compareLists(section, kept.parts) } : { parts, changes, problems: [] };
}

/** Formats the selected works, keeps the cited entries that no library has, and compares the result with the old list. */
export async function makeList(
  meta: Meta,
  inputs: Inputs,
  findings: Findings,
  { file, reportsEntries }: { file?: string; reportsEntries?: boolean },
): Promise<NewList> {
  const { section, title, selection, readOld } = findings;
  const place = file ? { file } : {};
  keepCiteprocLetters(findings);
  const isStyled = isStyledByCiteproc(meta, inputs, findings);
  // Live citations leave the style to what renders them.
  const format = (entries: readonly Entry[]): Promise<ListPart[]> =>
    formatList(meta, inputs, entries, !!inputs.options.cite || isStyled);
  const formatted = await format(selection.entries);
  const suppressed = isStyled || (!!metaSwitch(meta, 'suppress-bibliography') && !meta[LISTED_KEY]);
  const list = suppressed ? undefined : await withKeptEntries(formatted, findings, format);
  const parts = list?.parts ?? formatted;
  const isNumbered = parts.length > 0 && !!list && isCitedByNumber(findings.runs, list.changes);
  const writesList = parts.length > 0 && !suppressed && !isNumbered;
  const problems = [
    ...(parts.length > 0 ? [] : [nothingCited(title, section.old.length > 0, place)]),
    ...(isNumbered ? [numberedList(title, place)] : []),
    ...selection.problems,
    ...unknownSortKeys(inputs.groups, selection.entries).map((problem) => ({ ...problem, ...place })),
    ...incompleteRecords(selection),
    ...unknownTex(selection),
    ...(list && writesList ? [...list.problems, ...lossesOf(list.changes, place)] : []),
  ];
  const entries = reportsEntries ? (await readOld()).reported(parts) : undefined;
  return { parts, writesList, outdated: !!list?.changes.differs && !isNumbered, entries, problems };
}
