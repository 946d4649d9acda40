import { existsSync } from 'node:fs';
import { readBytes } from '../host/files.js';
import { refuseToOverwrite, writeOutput } from '../host/output.js';
import { buildDataset } from '../library/dataset/build.js';
import { dataText } from '../library/library.js';
import { parseItems } from '../library/structured.js';
import { counted, GenBibError, usageError, type Problem } from '../problem.js';
import type { Invocation } from './flags.js';
import { printProblems } from './terminal.js';

/** `gen-bib build`: validates a dataset, and writes or checks its canonical BibTeX. */
export async function run({
  files: [file = '', ...more],
  flags: { output, check },
  options,
}: Invocation): Promise<number> {
  if (more.length > 0) throw usageError('build takes one dataset');
  if (check && !output) throw usageError('--check needs the file to compare with; add -o FILE');
  refuseToOverwrite(output, [file]);
  const { text, problems: reading } = dataText(readBytes(file), file);
  const { items } = await parseItems(text, file);
  if (!items.some(({ value }) => typeof value === 'object')) {
    throw new GenBibError(
      'unreadable-input',
      'it holds no records; a dataset is a JSON or YAML list of them',
      { file },
    );
  }
  const { bibtex, count, problems } = buildDataset(items, file);
  if (bibtex === undefined) {
    printProblems(`${counted(problems.length, 'fault')}; nothing was written`, problems, options);
    return 1;
  }
  if (check && output && !(existsSync(output) && readBytes(output).equals(Buffer.from(bibtex)))) {
    const stale: Problem = {
      severity: 'error',
      code: 'outdated-output',
      message: 'out of date; run the same command without --check',
      file: output,
    };
    printProblems(undefined, [stale]);
    return 1;
  }
  if (!check) writeOutput(output, bibtex);
  printProblems(
    `${counted(count, 'record')} ${check ? 'up to date' : 'written'}`,
    [...reading, ...problems],
    options,
  );
  return 0;
}
