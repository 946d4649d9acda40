import { isatty } from 'node:tty';
import { destinationOf, type Destination } from '../host/destination.js';
import { exportReview } from '../host/export.js';
import { readBytes } from '../host/files.js';
import { refuseIfOpen, refuseReadOnly, refuseToOverwrite, saveBackup, writeOutput } from '../host/output.js';
import { withScratchFolder } from '../host/pandoc/scratch.js';
import { readReview, type Review } from '../host/review.js';
import { STDOUT, write } from '../host/streams.js';
import { writeBibtex } from '../library/bibtex/write.js';
import { withList, type Renewed } from '../pipeline/write-list.js';
import { asError, GenBibError, printable, usageError, warning } from '../problem.js';
import type { Analysis } from '../report/analysis.js';
import type { Invocation } from './flags.js';
import { printBrief, say } from './terminal.js';

const citedBibtex = ({ parts }: Analysis): string =>
  writeBibtex(
    parts.flatMap(({ entries }) =>
      entries.flatMap(({ entry }) => (entry.typed ? [] : { ...entry.work, id: entry.key })),
    ),
  );

/** The review with its list renewed, if that changes anything. */
async function changed({ analysis, bytes }: Review, { flags }: Invocation): Promise<Renewed | undefined> {
  const renewed = await withList(analysis, !!flags.track);
  return renewed && !bytes.equals(renewed.bytes) ? renewed : undefined;
}

/** Writes the list to one kind of destination. Gives a last word for the user, which even --quiet lets through. */
type Deliver = (review: Review, invocation: Invocation, folder: string) => Promise<string | undefined>;

const inPlace: Deliver = async (review, invocation) => {
  const { file, bytes } = review;
  const renewed = await changed(review, invocation);
  if (!readBytes(file).equals(bytes))
    throw new GenBibError(
      'unwritable-output',
      'it changed while gen-bib ran, so it is left alone; run again',
      { file },
    );
  if (!renewed) return undefined;
  refuseReadOnly(file);
  const backup = renewed.losesWords() && saveBackup(file, bytes);
  writeOutput(file, renewed.bytes);
  return backup
    ? `the old list had text that no library can give back, so the old file is saved as ${backup}`
    : undefined;
};

const nowhere: Deliver = async (review, invocation) => {
  const { file, analysis } = review;
  const { diff, check } = invocation.flags;
  const renewed = await changed(review, invocation);
  if (renewed && diff) {
    const patch = (await import('../report/diff.js')).unifiedDiff(file, ...renewed.texts());
    // A patch must be exact, but a document's text must not steer a terminal.
    write(STDOUT, isatty(STDOUT) ? printable(patch) : patch);
  }
  if (renewed && check) {
    const message = `the ${analysis.old.section.title} section is out of date; run the same command without --check`;
    analysis.report.problems.push(asError(warning('outdated-references', message, { file })));
  }
  return undefined;
};

const exported: Deliver = async (review, { flags: { output = '-' }, pandocWords }, folder) => {
  writeOutput(output, await exportReview(review, output, pandocWords, folder));
  return undefined;
};

const copied: Deliver = async (review, invocation, folder) => {
  if (review.inputs.options.cite) return exported(review, invocation, folder);
  writeOutput(invocation.flags.output, (await changed(review, invocation))?.bytes ?? review.bytes);
  return undefined;
};

const DELIVERIES: Record<Destination, Deliver> = {
  'in place': inPlace,
  nowhere,
  export: exported,
  copy: copied,
};

/** `gen-bib REVIEW`: writes the list into the review, or exports the review with it. */
export async function run(invocation: Invocation): Promise<number> {
  const {
    files: [file = ''],
    flags,
  } = invocation;
  const { output = file, 'cited-bib': citedBib } = flags;
  const destination = destinationOf(invocation);
  if (destination === 'in place') refuseIfOpen(file);
  return withScratchFolder(async (folder) => {
    const review = await readReview(invocation, { folder, needsPandoc: destination === 'export' });
    const { analysis, inputs } = review;
    const libraries = inputs.library.files.filter((one) => one !== file);
    refuseToOverwrite(output, libraries);
    refuseToOverwrite(citedBib, [...libraries, file, output]);
    if (inputs.options.cite && (destination === 'in place' || destination === 'nowhere'))
      throw usageError('--cite rewrites the citations, so it cannot work in place; add -o with another file');

    const fails = analysis.report.problems.some(({ severity }) => severity === 'error');
    const lastWord = fails
      ? 'nothing was written; settle these citations, or run without --strict'
      : await DELIVERIES[destination](review, invocation, folder);
    if (citedBib && !fails && destination !== 'nowhere') writeOutput(citedBib, citedBibtex(analysis));
    const status = printBrief(analysis.report, inputs.options, file);
    if (lastWord) say(lastWord);
    return status;
  });
}
