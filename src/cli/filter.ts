import { readSync } from 'node:fs';
import { filterDocument } from '../filter.js';
import { isDocument, type PandocDocument } from '../pandoc/ast.js';
import { GenBibError } from '../problem.js';
import { pause, printBrief, STDOUT, write } from './terminal.js';

/** Decoded once and whole, since a chunk may end inside a character. */
function readStdin(): string {
  const chunks: Buffer[] = [];
  for (let chunk = Buffer.allocUnsafe(1 << 20), length = -1; length !== 0;) {
    try {
      length = readSync(0, chunk);
      chunks.push(chunk.subarray(0, length));
      chunk = chunk.length - length < 1 << 16 ? Buffer.allocUnsafe(1 << 20) : chunk.subarray(length);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') break;
      pause();
    }
  }
  return Buffer.concat(chunks).toString();
}

function readDocument(format?: string): PandocDocument {
  try {
    const document: unknown = JSON.parse(readStdin());
    if (isDocument(document)) return document;
  } catch {
    // Reported below, as any other input that is no document.
  }
  const given = format ? `"${format}" is no file or command` : 'no file is named';
  throw new GenBibError(
    'usage',
    `${given}, and stdin holds no Pandoc JSON; usage: gen-bib REVIEW [LIBRARY...], or see gen-bib --help`,
  );
}

export async function runFilter(format?: string): Promise<number> {
  const document = readDocument(format);
  const [{ report }, options] = await filterDocument(document, format ?? 'json', '.');
  const status = printBrief(report, options);
  if (status === 0) write(STDOUT, JSON.stringify(document));
  return status;
}
