import type { Citation } from '../citations/find/citation.js';
import { citationItem, nociteKeys } from '../citations/find/keys.js';
import { makeLive, partFromNotes } from '../citations/rewrite/live.js';
import { groupBy, unique } from '../collections.js';
import { decodeHtml } from '../library/clean-text.js';
import { toCsl } from '../library/csl/write.js';
import type { Library } from '../library/library.js';
import { fieldsInNote } from '../library/note-fields.js';
import type { JsonObject } from '../library/structured.js';
import { Cite, inlinesOf, Str, type Meta, type MetaValue } from '../pandoc/ast.js';
import { isLatexFormat, isMarkdownFormat } from '../pandoc/formats.js';
import { toMeta } from '../pandoc/metadata.js';
import { EDITOR_KINDS } from '../record/fields.js';
import { startsLower } from '../record/fold.js';
import { eprintUrl } from '../record/identifiers.js';
import { plain } from '../record/rich-text.js';
import { creators, type Work } from '../record/work.js';
import { typeset } from '../references/chicago/typography.js';
import { formatWithCiteproc } from '../references/csl.js';
import type { Entry, Selection } from '../references/entry.js';
import type { FormatWithCsl } from '../references/list.js';
import type { Inputs } from './options.js';

// What gen-bib hands to pandoc's citeproc: records for a CSL style, and live citations.

const READ_BY_CITEPROC = /\.(?:bib|bibtex|json|ya?ml)$/i;

/** A note of more is its owner's annotation, and no remark for a reference list. */
const LONGEST_PRINTED_NOTE = 200;

/** A record under the variables in which styles look for what it holds. */
function styleItem({ work, key }: Entry): JsonObject {
  const { note = '' } = work;
  const isPrinted =
    note.length <= LONGEST_PRINTED_NOTE && !note.includes('\n') && fieldsInNote(note).size === 0;
  const printed = {
    ...work,
    id: key,
    author: work.type === 'clinical-trial' ? creators(work) : work.author,
    editor: work.editor ?? EDITOR_KINDS.map((kind) => work[kind]).find(Boolean),
    publisher: work.publisher ?? work.howpublished,
    URL: work.URL ?? eprintUrl(work),
    note: isPrinted ? note : undefined,
  };
  const item = toCsl(printed);
  // Styles older than CSL 1.0.2 know an event's title as `event`.
  return { ...item, event: item['event-title'], 'year-suffix': undefined, custom: undefined };
}

/** A record that travels in the document's metadata leaves its annotations behind. */
function citeprocItem(entry: Entry): JsonObject {
  return { ...styleItem(entry), note: undefined, abstract: undefined, annote: undefined, keyword: undefined };
}

export function cslFormatter(inputs: Inputs, language?: string): FormatWithCsl {
  return (entries, name) =>
    formatWithCiteproc(entries, entries.map(styleItem), inputs.readStyle(name), inputs.runCiteproc, language);
}

function metaValueOf(text: string): MetaValue {
  const marked = decodeHtml(text);
  return marked === plain(marked) ? { t: 'MetaString', c: text } : { t: 'MetaInlines', c: typeset(marked) };
}

/** The libraries with a fault that gen-bib forgives, and that citeproc aborts on. */
function faultyFiles({ works, problems, nonstandardFiles }: Library): Set<string | undefined> {
  const damaged = problems.filter(({ code }) =>
    /^(?:invalid-record|repaired-record|guessed-encoding)$/.test(code),
  );
  const oddlyKeyed = works.filter(({ id }) => /[\s,]/.test(id)).map(({ source }) => source);
  return new Set([...nonstandardFiles, ...[...damaged, ...oddlyKeyed].map(({ file }) => file)]);
}

/** Whether citeproc would garble a BibTeX record's escapes, a comment, a DBLP number or a journal's macro, or cite "van Dijk" as "Dijk". */
function isMisread(work: Work): boolean {
  if (!work.tex) return false;
  const written = ['author', 'editor', 'title', 'journal'].map((field) => work.tex?.get(field)).join();
  const hasParticle = creators(work).some(({ family = '' }) => startsLower(family) && family.includes(' '));
  return hasParticle || /\\u[\da-f]{4}|<\/\w+>|&\w+;|Ã| 00\d\d\b|%.*\n|,\{?\\[a-z]+\}?$/i.test(written);
}

/** Gives citeproc the records that it would not find or would misread, and hides the libraries that it would abort on. */
function supplyRecords(
  meta: Meta,
  entries: readonly Entry[],
  { bibliography, library }: Inputs,
  format: string,
): void {
  // LaTeX may read the library itself, and must be told of it.
  const faulty = isLatexFormat(format) ? new Set() : faultyFiles(library);
  const readable = [...bibliography].filter(([, file]) => READ_BY_CITEPROC.test(file) && !faulty.has(file));
  const namesakes = groupBy(library.works, ({ id }) => id);
  const files = new Set(readable.map(([, file]) => file));
  const known = meta.references?.t === 'MetaList' ? meta.references.c : [];
  const isInline = ({ work }: Entry): boolean => known.length > 0 && work.source.line === undefined;
  const unseen = entries.filter(
    (entry) =>
      entry.key !== entry.work.id ||
      (namesakes.get(entry.key)?.length ?? 0) > 1 ||
      !!entry.work.citedAs ||
      isMisread(entry.work) ||
      !(isInline(entry) || files.has(entry.work.source.file ?? '')),
  );
  if (unseen.length > 0)
    meta.references = {
      t: 'MetaList',
      c: [...known, ...unseen.map((entry) => toMeta(citeprocItem(entry), metaValueOf))],
    };
  if (readable.length === bibliography.size) return;
  if (readable.length > 0) meta.bibliography = toMeta(readable.map(([path]) => path));
  else delete meta.bibliography;
}

/** Makes the citations live. A work whose citations must all stay prose is still listed, through `nocite`. */
export function handOverCitations(
  meta: Meta,
  citations: readonly Citation[],
  { entries, entryOf }: Selection,
  inputs: Inputs,
  format: string,
): void {
  const live = makeLive(citations, (work) => entryOf.get(work)?.key ?? work.id);
  if (isMarkdownFormat(format)) unique([...live].map(({ run }) => run)).forEach(partFromNotes);
  const reached = new Set([...live].flatMap(({ works }) => works.map((work) => entryOf.get(work))));
  const named = nociteKeys(meta.nocite);
  const unreached = entries.filter((entry) => !reached.has(entry) && !entry.silent).map(({ key }) => key);
  if (unreached.length > 0) {
    const cites = [...new Set([...named, ...unreached])].map((key) =>
      Cite([citationItem(key, 'AuthorInText')], [Str(`@${key}`)]),
    );
    meta.nocite = {
      t: 'MetaInlines',
      c: cites.flatMap((cite, at) => [...inlinesOf(at > 0 ? ', ' : ''), cite]),
    };
  }
  supplyRecords(meta, entries, inputs, format);
}
