import { destinationOf } from '../host/destination.js';
import { exportReview } from '../host/export.js';
import { readBytes } from '../host/files.js';
import { refuseIfOpen, refuseToOverwrite, writeOutput } from '../host/output.js';
import { withScratchFolder } from '../host/pandoc/scratch.js';
import { readReview, type Review } from '../host/review.js';
import { writeBibtex } from '../library/bibtex/write.js';
import { withList } from '../pipeline/write-list.js';
import { GenBibError, usageError } from '../problem.js';
import type { Analysis } from '../report/analysis.js';
import type { Invocation } from './flags.js';
import { printBrief, say } from './terminal.js';

const citedBibtex = ({ parts }: Analysis): string =>
  writeBibtex(
    parts.flatMap(({ entries }) =>
      entries.flatMap(({ entry }) => (entry.typed ? [] : { ...entry.work, id: entry.key })),
    ),
  );

async function writeInPlace(review: Review, track: boolean): Promise<void> {
  const { file, bytes } = review;
  const content = (await withList(review.analysis, track))?.bytes ?? bytes;
  if (!readBytes(file).equals(bytes))
    throw new GenBibError(
      'unwritable-output',
      'it changed while gen-bib ran, so it is left alone; run again',
      { file },
    );
  if (!bytes.equals(content)) writeOutput(file, content);
}

/** `gen-bib REVIEW`: writes the list into the review, or exports the review with it. */
export async function run(invocation: Invocation): Promise<number> {
  const { files, flags, pandocWords } = invocation;
  const [file = ''] = files;
  const { output = file, track = false } = flags;
  const destination = destinationOf(invocation);
  if (destination === 'in place') refuseIfOpen(file);
  return withScratchFolder(async (folder) => {
    const review = await readReview(invocation, { folder, needsPandoc: destination === 'export' });
    const { analysis, inputs } = review;
    const libraries = inputs.library.files.filter((one) => one !== file);
    refuseToOverwrite(output, libraries);
    refuseToOverwrite(flags['cited-bib'], [...libraries, file, output]);
    if (destination === 'in place' && inputs.options.cite)
      throw usageError('--cite rewrites the citations, so it cannot work in place; add -o with another file');

    const fails = analysis.report.problems.some(({ severity }) => severity === 'error');
    if (!fails) {
      if (destination === 'in place') await writeInPlace(review, track);
      else if (destination === 'copy' && !inputs.options.cite)
        writeOutput(output, (await withList(analysis, track))?.bytes ?? review.bytes);
      else writeOutput(output, await exportReview(review, output, pandocWords, folder));
      if (flags['cited-bib']) writeOutput(flags['cited-bib'], citedBibtex(analysis));
    }
    const status = printBrief(analysis.report, inputs.options, file);
    if (fails) say('nothing was written; settle these citations, or run without --strict');
    return status;
  });
}
