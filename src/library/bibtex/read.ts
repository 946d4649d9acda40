import type { Work } from '../../record/work.js';
import { typeNamed, WORK_TYPES, type WorkType } from '../../record/work-type.js';
import type { Dialect } from '../converters.js';
import { applyRows, identityProblem, type ReadResult, type Row } from '../mapping.js';
import { ALL_ROWS, IDENTITY_ROWS, THESIS_GENRES } from './fields.js';
import { inherit } from './inherit.js';
import { parseBibtexNames, splitOutsideBraces } from './names.js';
import { scanBibtex, type RawEntry } from './scan.js';
import { decodeTex, decodeVerbatim } from './tex.js';

export const BIBTEX_DIALECT: Dialect = {
  text: decodeTex,
  verbatim: decodeVerbatim,
  names: parseBibtexNames,
  keywords: (values) =>
    values
      // In the tags that `build` writes, "topics:a,b" is one keyword.
      .flatMap((value) =>
        splitOutsideBraces(value, /^kind:\w+; topics:/.test(value) ? /[{};]/g : /[{};,\n]/g),
      )
      .map(decodeTex),
  addsFinalStop: false,
};

const VERBATIM_FIELDS = /^(?:file|pdf|url\w*|\w*link|howpublished)$/;

function typeOf({ type, fields }: RawEntry): WorkType {
  const subtype = fields.get('entrysubtype')?.[0];
  const refined = WORK_TYPES.find((known) => known === subtype) ?? typeNamed(subtype);
  const own = type === 'letter' ? 'personal_communication' : (typeNamed(type) ?? 'document');
  if (refined && (own === 'document' || (own === 'article-journal' && refined.startsWith('article-'))))
    return refined;
  // A chapter with a journal and no book is a mistyped article.
  const inJournal = !fields.has('booktitle') && (fields.has('journal') || fields.has('journaltitle'));
  if (own === 'chapter' && inJournal) return 'article-journal';
  // In BibTeX's @inbook, `title` names the book. So it does in a chapter that has editors and no author.
  const namesBook = type === 'inbook' || (own === 'chapter' && fields.has('editor') && !fields.has('author'));
  return namesBook && !fields.has('booktitle') ? 'book' : own;
}

function mapEntry(entry: RawEntry, rows: readonly Row[], file: string): [work: Work, used: Set<string>] {
  const work: Work = {
    id: decodeVerbatim(entry.key),
    type: typeOf(entry),
    source: { file, line: entry.line },
  };
  return [work, applyRows(work, entry.fields, rows, BIBTEX_DIALECT)];
}

function wholeWork(entry: RawEntry, file: string): Work {
  const [work, used] = mapEntry(entry, ALL_ROWS, file);
  const genre = THESIS_GENRES.get(work.genre === 'mathesis' ? 'mastersthesis' : (work.genre ?? entry.type));
  if (genre) work.genre = genre;
  if (work.archive?.toLowerCase() === 'pubmed' && work.eprint) work.PMID ??= work.eprint;
  work.tex = new Map();
  for (const [name, values] of entry.fields) {
    const tex = values.join('; ');
    work.tex.set(name, tex);
    const saysType = name === 'entrysubtype' && work.type !== typeNamed(entry.type);
    if (used.has(name) || saysType || /^(?:howpublished|note)$/.test(name)) continue;
    (work.extra ??= new Map()).set(name, VERBATIM_FIELDS.test(name) ? decodeVerbatim(tex) : decodeTex(tex));
  }
  return work;
}

export function readBibtex(text: string, file: string): ReadResult {
  const { entries, comments, problems } = scanBibtex(text, file);
  for (const problem of inherit(entries, file)) problems.push(problem);
  const entryOf = new Map<Work, RawEntry>();
  for (const entry of entries) {
    if (entry.type === 'xdata') continue;
    const [work] = mapEntry(entry, IDENTITY_ROWS, file);
    const problem = identityProblem(work);
    if (problem) problems.push(problem);
    else entryOf.set(work, entry);
  }
  const expand = (work: Work): Work => {
    const entry = entryOf.get(work);
    return entry ? { ...wholeWork(entry, file), id: work.id } : work;
  };
  return { works: [...entryOf.keys()], problems, comments, expand };
}
