import { readSync } from 'node:fs';
import { filterDocument } from '../pipeline/filter.js';
import { parseDocument } from '../host/pandoc/json.js';
import { refuseDeepDocument } from '../pandoc/nesting.js';
import { GenBibError } from '../problem.js';
import { pause, printBrief, STDOUT, write } from './terminal.js';

function readStdin(): Buffer {
  let buffer = Buffer.allocUnsafe(1 << 22);
  for (let size = 0; ;) {
    if (size === buffer.length) buffer = Buffer.concat([buffer], size * 4);
    try {
      const length = readSync(0, buffer, size, buffer.length - size, null);
      if (length === 0) return buffer.subarray(0, size);
      size += length;
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return buffer.subarray(0, size);
      pause();
    }
  }
}

export async function runFilter(format?: string): Promise<number> {
  const parsed = parseDocument(readStdin());
  if (!parsed) {
    const given = format ? `"${format}" is no file or command` : 'no file is named';
    const message = `${given}, and stdin holds no Pandoc JSON; usage: gen-bib REVIEW [LIBRARY...], or see gen-bib --help`;
    throw new GenBibError('usage', message);
  }
  refuseDeepDocument(parsed.document);
  const [{ report }, options] = await filterDocument(parsed.document, format ?? 'json', '.');
  const status = printBrief(report, options);
  if (status === 0) for (const piece of parsed.print()) write(STDOUT, piece);
  return status;
}
