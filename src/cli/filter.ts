import { filterDocument } from '../host/inputs.js';
import { parseDocument } from '../host/pandoc/json.js';
import { readStdin, STDOUT, write } from '../host/streams.js';
import { tuneForInput, tuneForShortRun } from '../host/tuning.js';
import { refuseDeepDocument } from '../pandoc/nesting.js';
import { GenBibError } from '../problem.js';
import { printBrief } from './terminal.js';

export async function runFilter(format?: string): Promise<number> {
  tuneForShortRun();
  const json = readStdin();
  tuneForInput(json.length);
  const parsed = parseDocument(json);
  if (!parsed) {
    (await import('./commands.js')).refuseMistyped(format ?? '');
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
