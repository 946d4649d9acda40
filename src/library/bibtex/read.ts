import { unique } from '../../collections.js';
import { typeNamed } from '../../record/work-type.js';
import type { Work } from '../../record/work.js';
import type { Bytes } from '../bytes.js';
import { applyRows, identityProblem, type ReadResult } from '../mapping.js';
import { BIBTEX_DIALECT, typeOfEntry } from './dialect.js';
import type { Definitions, RawEntry } from './entry.js';
import { ANNOTATION_ROWS, DETAIL_ROWS, IDENTITY_ROWS } from './fields.js';
import { inherit, isHeir } from './inherit.js';
import { THESIS_GENRES } from './keys.js';
import { unknownTexInNames } from './names.js';
import { EDITOR_FIELDS, restate } from './restate.js';
import { scanBibtex } from './scan.js';
import { skimEntries, SkimmedEntry } from './skim.js';
import { decodeTex, decodeVerbatim } from './tex.js';

const NAME_LISTS = ['author', 'bookauthor', 'translator', ...EDITOR_FIELDS];
const VERBATIM_FIELDS = /^(?:file|pdf|url\w*|\w*link|howpublished)$/;

function identify(entry: RawEntry, file: string): Work {
  const fields = restate(entry);
  const work: Work = {
    id: decodeVerbatim(entry.key),
    type: typeOfEntry(entry.type, fields),
    source: { file, line: entry.line },
  };
  applyRows(work, fields, IDENTITY_ROWS, BIBTEX_DIALECT, (entry.used = new Set()));
  return work;
}

function wholeWork(identified: Work, entry: RawEntry, annotated: boolean): Work {
  const work = Object.assign({}, identified);
  const fields = restate(entry);
  const used = new Set<string>();
  applyRows(work, fields, DETAIL_ROWS, BIBTEX_DIALECT, used);
  if (THESIS_GENRES.has(entry.type)) work.genre ??= THESIS_GENRES.get(entry.type);
  if (entry.type === 'inbook' && work.type === 'book' && work.page) work.excerpt ??= work.page;
  if (work.archive?.toLowerCase() === 'pubmed' && work.eprint) work.PMID ??= work.eprint;
  const unknownTex = NAME_LISTS.flatMap((name) => entry.fields.get(name) ?? []).flatMap(unknownTexInNames);
  if (unknownTex.length > 0) work.unknownTex = unique(unknownTex);
  if (!annotated) return work;
  applyRows(work, fields, ANNOTATION_ROWS, BIBTEX_DIALECT, used);
  work.tex = new Map(Array.from(entry.fields, ([name, values]) => [name, values.join('; ')]));
  fields.forEach((values, name) => {
    const tex = values.join('; ');
    const saysType = name === 'entrysubtype' && work.type !== typeNamed(entry.type);
    if (used.has(name) || entry.used?.has(name) || saysType || /^(?:howpublished|note)$/.test(name)) return;
    (work.extra ??= new Map()).set(name, VERBATIM_FIELDS.test(name) ? decodeVerbatim(tex) : decodeTex(tex));
  });
  return work;
}

/** Reads a library in UTF-8. `outside` is what other files define. */
export function readBibtex(bytes: Bytes, file: string, outside?: Definitions): ReadResult {
  const skimmed = skimEntries(bytes, file);
  const scanned = scanBibtex(skimmed.rest, file, outside?.macros);
  const { macros, comments, problems } = scanned;
  const entries = scanned.entries.concat(skimmed.entries).sort((a, b) => a.line - b.line);
  const heirs = scanned.entries.filter(isHeir);
  for (const problem of inherit(heirs, entries, outside?.entries ?? [], file)) problems.push(problem);
  const drawsOnOthers = !!outside || scanned.lacksMacros || heirs.some(isHeir);
  const entryOf = new Map<Work, RawEntry>();
  for (const entry of entries) {
    if (entry.type === 'xdata') continue;
    const work = entry instanceof SkimmedEntry ? entry.sketch : identify(entry, file);
    const problem = identityProblem(work);
    if (problem) problems.push(problem);
    else entryOf.set(work, entry);
  }
  const fillOut = (work: Work): void => {
    const entry = entryOf.get(work);
    if (entry && !entry.used) Object.assign(work, identify(entry, file));
  };
  const expand = (work: Work, annotated: boolean): Work => {
    const entry = entryOf.get(work);
    fillOut(work);
    return entry ? wholeWork(work, entry, annotated) : work;
  };
  const bibtex = { bytes, file, macros, entries, drawsOnOthers, hasOddTypes: scanned.hasOddTypes };
  return { works: [...entryOf.keys()], problems, comments, bibtex, fillOut, expand };
}
