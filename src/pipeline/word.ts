import type { CitationFields } from '../citations/find/fields.js';
import { readCitationFields } from '../library/citation-fields.js';
import type { ReadResult } from '../library/mapping.js';
import { paragraphLocator, type Locate } from '../manuscript/manuscript.js';
import type { WordDocument } from '../manuscript/word/document.js';
import type { Compression } from '../manuscript/word/package/zip.js';
import { readWord } from '../manuscript/word/read/read.js';
import { collectRuns, type Run } from '../pandoc/runs.js';
import { warning, type Problem } from '../problem.js';
import { markListBounds } from '../old-list/bounds.js';

/** A DOCX, with what its live citations hold. */
export interface WordManuscript {
  document: WordDocument;
  locate: Locate;
  records: ReadResult;
  fields: CitationFields;
}

function unreadText({ docx }: WordDocument): Problem[] {
  const message =
    'it embeds text in another format, whose citations are not read; open it in Word and save it again';
  return docx.main.source.includes('<w:altChunk')
    ? [warning('unread-text', message, { file: docx.file })]
    : [];
}

/** Numbers the paragraphs with those of the list, which the search for citations leaves out. */
function locatorOf(runs: readonly Run[], file: string): Locate {
  const numbers = new Map(runs.map(({ inlines, paragraph }) => [inlines, paragraph]));
  const locate = paragraphLocator(file);
  return (run, start, end) =>
    locate({ ...run, paragraph: numbers.get(run.inlines) ?? run.paragraph }, start, end);
}

export async function openWord(
  bytes: Uint8Array,
  file: string,
  compression: Compression,
): Promise<WordManuscript> {
  const document = readWord(bytes, file, compression);
  markListBounds(document);
  const payloads = new Map(document.citations.map(({ span, payload }) => [span, payload]));
  const runs = collectRuns(document.ast, new Set());
  const stored = runs.flatMap((run) =>
    run.extents.flatMap((extent) => {
      const payload = payloads.get(extent.node);
      return payload ? [{ ...payload, place: { file, line: run.paragraph }, run, extent }] : [];
    }),
  );
  const { works, problems, cited } = await readCitationFields(stored);
  const fields = new Map(
    stored.map(({ run, extent }, at) => [
      extent.node,
      { works: [], isWhole: false, ...cited[at], run, extent },
    ]),
  );
  const records = { works, problems: [...unreadText(document), ...problems] };
  return { document, locate: locatorOf(runs, file), fields, records };
}
