import type { Citation } from '../citations/find/citation.js';
import type { Found } from '../citations/find/citations.js';
import { Catalogue } from '../citations/resolve/catalogue.js';
import { lazy } from '../collections.js';
import type { Manuscript } from '../manuscript/manuscript.js';
import { decideFates, printKey, type Fates, type Sources } from '../old-list/fates.js';
import { problemsOf } from '../old-list/losses.js';
import {
  isCitedByNumber,
  isNumberedList,
  numberedCitations,
  numberedList,
  numericCitation,
} from '../old-list/numbered.js';
import { firstLeafOf, idOf } from '../old-list/passages.js';
import type { ListRuns } from '../old-list/places.js';
import { joinedList, planList, type JoinedList } from '../old-list/plan.js';
import { isCiteprocList, topOf } from '../old-list/units.js';
import type { Holdings } from '../old-list/works.js';
import { textOf, unlink, type Meta } from '../pandoc/ast.js';
import { metaText } from '../pandoc/metadata.js';
import type { Run } from '../pandoc/runs.js';
import { warning, type Place, type Problem } from '../problem.js';
import { makeKey } from '../record/keys.js';
import type { Entry, ListPart, Selection } from '../references/entry.js';
import { unknownSortKeys } from '../references/groups/sort.js';
import { buildList, type FormatWithCsl } from '../references/list.js';
import { missingFields } from '../references/missing-fields.js';
import type { NewList } from '../report/analysis.js';
import type { ReportedEntry } from '../report/report.js';
import { cslStyleName, LISTED_KEY, metaSwitch, type Inputs } from './options.js';

export type FindCitations = (runs: readonly Run[], catalogue: Catalogue) => Found;

/** What the stages before this one found. */
export interface Findings {
  manuscript: Manuscript;
  old: JoinedList;
  listRuns: ListRuns;
  holdings: Holdings;
  runs: readonly Run[];
  citations: readonly Citation[];
  catalogue: Catalogue;
  selection: Selection;
  /** Finds the citations of some runs again, with other records. */
  find: FindCitations;
}

const isRendered = ({ group }: Citation): boolean => group?.node.t === 'Cite' && group.fixed;

/** The entries that citeproc has made, if it ran first, by their keys. */
function citeprocEntries({ entries }: JoinedList): Map<string, string> {
  return new Map(
    entries.flatMap(({ passage, text }) =>
      firstLeafOf(passage).path.flatMap((unit) =>
        idOf(unit).startsWith('ref-') ? [[idOf(unit).slice('ref-'.length), text] as const] : [],
      ),
    ),
  );
}

/** Citations that citeproc has rendered use its letters, so the list must too. */
function keepCiteprocLetters({ old, citations, selection }: Findings): void {
  if (!citations.some(isRendered)) return;
  const texts = citeprocEntries(old);
  for (const entry of selection.entries)
    entry.letter =
      /[ (](?:\d{4}|n\.d\.-?)([a-z]?)[.)]/.exec(texts.get(entry.work.id) ?? '')?.[1] || entry.letter;
}

/** Citeproc has run in a style on every citation, and only its list has the numbers that the text uses. */
function isStyledByCiteproc(
  meta: Meta,
  { groups }: Inputs,
  { old: { section }, citations }: Findings,
): boolean {
  const hasList = [...section.passages, ...section.elsewhere.passages].some((one) =>
    isCiteprocList(topOf(one)),
  );
  return !!cslStyleName(meta) && groups.length === 0 && hasList && citations.every(isRendered);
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

/** Each old entry, with the key that the new list has its work under. */
function reportedEntries(
  fates: Fates['of'],
  { entries }: JoinedList,
  { placeOf }: ListRuns,
): ReportedEntry[] {
  return entries.map((entry) => {
    const fate = fates.get(entry);
    const listed = fate?.is === 'removed' ? undefined : fate?.listed;
    const typed = listed ? undefined : entry.read();
    const isCited = !!listed && !listed.silent && !(fate?.is === 'kept' && fate.reason);
    return {
      key: listed?.work.id ?? (typed ? makeKey(typed, 1) : null),
      text: entry.text,
      line: placeOf(entry.passage).line,
      cited: isCited,
    };
  });
}

/** What the old list's entries come to, beside the entries that the library gives. */
function holdAgainst(
  formatted: readonly ListPart[],
  findings: Findings,
): { old: JoinedList; sources: Sources; fates: Fates } {
  const { manuscript, holdings, find } = findings;
  const prints = new Map(
    formatted.flatMap(({ entries }) =>
      entries.map(({ entry, inlines }) => [printKey(textOf(inlines)), entry]),
    ),
  );
  // What an earlier run wrote is an entry, whatever it looks like.
  const isPrint = (text: string): boolean => prints.has(printKey(text));
  const { section, entries } = findings.old;
  const known = new Set(entries.map(({ passage }) => passage));
  const hasOddPrint = section.passages.some((one) => !known.has(one) && isPrint(one.plain));
  const old = hasOddPrint
    ? joinedList(section, (text) => isPrint(text) || holdings.isRecord(text))
    : findings.old;
  const findAmong: Sources['findAmong'] = (works, runs) =>
    find(runs, new Catalogue(works, () => undefined)).citations;
  const sources = { ...findings, layout: manuscript.layout, prints, findAmong };
  return {
    old,
    sources,
    fates: decideFates(
      old.list.parts.map(({ entries }) => entries),
      old.joining,
      sources,
    ),
  };
}

/** Formats the selected works, and decides what becomes of the list that the document has. */
export async function makeList(inputs: Inputs, findings: Findings, reportsEntries = false): Promise<NewList> {
  const { manuscript, selection, runs, listRuns } = findings;
  const {
    ast: { meta },
    file,
    layout,
  } = manuscript;
  const { title } = findings.old.section;
  const place = file ? { file } : {};
  keepCiteprocLetters(findings);
  const isStyled = isStyledByCiteproc(meta, inputs, findings);
  const isLeftToCiteproc = !!inputs.options.cite;
  // Live citations leave the style to what renders them.
  const format = (entries: readonly Entry[]): Promise<ListPart[]> =>
    formatList(meta, inputs, entries, isLeftToCiteproc || isStyled);
  const formatted = await format(selection.entries);
  const isSuppressed = isStyled || (!!metaSwitch(meta, 'suppress-bibliography') && !meta[LISTED_KEY]);
  const held = lazy(() => holdAgainst(formatted, findings));
  const isNumbered =
    !isSuppressed &&
    (isNumberedList(findings.old, layout) ||
      (formatted.length > 0 && isCitedByNumber(runs, held().fates.of)));
  const list: NewList = {
    parts: formatted,
    outdated: false,
    entries: reportsEntries ? reportedEntries(held().fates.of, held().old, listRuns) : undefined,
    problems: [
      ...(formatted.length > 0 ? [] : [nothingCited(title, findings.old.entries.length > 0, place)]),
      ...(isNumbered ? [numberedList(title, place)] : []),
      ...selection.problems,
      ...unknownSortKeys(inputs.groups, selection.entries).map((problem) => ({ ...problem, ...place })),
      ...incompleteRecords(selection),
      ...unknownTex(selection),
    ],
  };
  if (formatted.length === 0 || isSuppressed || isNumbered) return list;

  const { old, sources, fates } = held();
  for (const [citation, works] of fates.rivals) citation.works = [...citation.works, ...works];
  const kept = [...fates.of.values()].flatMap((fate) => (fate.is === 'kept' ? fate.listed : []));
  const parts = kept.length > 0 ? await format([...selection.entries, ...kept]) : formatted;
  const plan = planList(old, fates.of, parts, sources, {
    usesGroups: inputs.groups.length > 0,
    isLeftToCiteproc,
  });
  const numeric = numericCitation(layout);
  const problems = [
    ...list.problems,
    ...problemsOf(plan, listRuns.placeOf, place),
    ...(numeric ? [numberedCitations(numeric, place)] : []),
  ];
  return { ...list, parts, plan, outdated: plan.differs, problems };
}
