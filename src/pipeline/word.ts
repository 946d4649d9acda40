import type { CitationFields } from '../citations/find/fields.js';
import { unique } from '../collections.js';
import { readCitationFields } from '../library/citation-fields.js';
import type { ReadResult } from '../library/mapping.js';
import type { Manuscript } from '../manuscript/manuscript.js';
import type { WordDocument } from '../manuscript/word/document.js';
import { lossesThroughPandoc } from '../manuscript/word/losses.js';
import { omissionTest } from '../manuscript/word/omitted.js';
import type { Compression } from '../manuscript/word/package/zip.js';
import { readWord } from '../manuscript/word/read/read.js';
import { sourcesOf } from '../manuscript/word/read/sources.js';
import { wordManuscript } from '../manuscript/word/word.js';
import { findSection } from '../old-list/section.js';
import { finderAmong } from '../old-list/works.js';
import { collectRuns } from '../pandoc/runs.js';
import { warning, type Problem } from '../problem.js';
import { unreadEntry } from '../record/likeness/entry.js';
import type { Work } from '../record/work.js';

/** A DOCX, with what its live citations hold. */
export interface WordManuscript {
  manuscript: Manuscript;
  records: ReadResult;
  fields: CitationFields;
  exportLosses(): Problem[];
}

function unreadText({ docx }: WordDocument): Problem[] {
  const message =
    'it embeds text in another format, whose citations are not read; open it in Word and save it again';
  return docx.main.source.includes('<w:altChunk')
    ? [warning('unread-text', message, { file: docx.file })]
    : [];
}

/** The works that the manager's list leaves out, but for those whose entries the author has typed in their place. */
function omittedWorks(
  document: WordDocument,
  manuscript: Manuscript,
  byName: ReadonlyMap<string, Work>,
): Set<Work> {
  const isOmitted = omissionTest(document);
  const omitted = new Set([...byName].flatMap(([name, work]) => (isOmitted(name) ? work : [])));
  if (omitted.size === 0) return omitted;
  const find = finderAmong(unique(byName.values()));
  for (const { plain } of findSection(manuscript).passages) {
    const typed = find(unreadEntry(plain));
    if (typed) omitted.delete(typed.work);
  }
  return omitted;
}

export async function openWord(
  bytes: Uint8Array,
  file: string,
  compression: Compression,
): Promise<WordManuscript> {
  const document = readWord(bytes, file, compression);
  const payloads = new Map(document.citations.map(({ span, payload }) => [span, payload]));
  const runs = collectRuns(document.ast);
  const stored = runs.flatMap((run) =>
    run.extents.flatMap((extent) => {
      const payload = payloads.get(extent.node);
      return payload ? [{ ...payload, place: { file, line: run.paragraph }, run, extent }] : [];
    }),
  );
  const { works, problems, cited, byName } = await readCitationFields(stored, sourcesOf(document), file);
  const manuscript = wordManuscript(document);
  const omitted = omittedWorks(document, manuscript, byName);
  const fields = new Map(
    stored.map(({ run, extent }, at) => [
      extent.node,
      { works: [], isWhole: false, ...cited[at], omitted, run, extent },
    ]),
  );
  const records = { works, problems: [...unreadText(document), ...problems] };
  return {
    manuscript,
    fields,
    records,
    exportLosses: () => exportLosses(document),
  };
}

/** What the user must hear before trusting an export that pandoc made of this document. */
function exportLosses(document: WordDocument): Problem[] {
  const losses = lossesThroughPandoc(document);
  const message = `this export goes through pandoc, and loses: ${losses.join(', ')}. To change only the list, write a .docx, without --cite or pandoc's arguments`;
  return losses.length > 0 ? [warning('lossy-export', message, { file: document.docx.file })] : [];
}
