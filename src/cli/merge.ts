import { readLibraries } from '../host/files.js';
import { refuseToOverwrite } from '../host/output.js';
import { tuneForLittleMemory } from '../host/tuning.js';
import { Merge } from '../library/merge.js';
import { counted } from '../problem.js';
import type { Invocation } from './flags.js';
import { printProblems } from './terminal.js';
import { libraryWriter } from './write-library.js';

/** `gen-bib merge`: one record for each work. */
export async function run({ files, flags, options }: Invocation): Promise<number> {
  tuneForLittleMemory();
  const writeLibrary = libraryWriter(flags.output);
  const library = await readLibraries(files, options.columns);
  // The output may be one of the inputs, as with *.bib, unless that would lose a record which could not be read.
  const damaged = library.problems.filter(({ code }) => code === 'invalid-record');
  if (damaged.length > 0) printProblems(undefined, damaged, options);
  refuseToOverwrite(
    flags.output,
    damaged.map(({ file }) => file),
  );
  library.works.forEach(library.fillOut);
  const merge = new Merge(library.works, (work) => library.asWritten([work])[0] ?? work);
  await writeLibrary(merge.works(), library.comments);
  const others = library.problems.filter(({ code }) => code !== 'invalid-record');
  printProblems(
    `${counted(merge.count, 'record')} written, of ${library.works.length} read`,
    [...others, ...merge.problems()],
    options,
  );
  return 0;
}
