import { readLibraries } from '../host/files.js';
import { refuseToOverwrite } from '../host/output.js';
import { readOwnRecords } from '../host/review.js';
import { withUniqueKeys } from '../library/merge.js';
import { counted } from '../problem.js';
import type { Invocation } from './flags.js';
import { printProblems } from './terminal.js';
import { libraryWriter } from './write-library.js';

/** `gen-bib convert`: every record, in input order. */
export async function run({ files, flags, options }: Invocation): Promise<number> {
  const writeLibrary = libraryWriter(flags.output);
  refuseToOverwrite(flags.output, files);
  const library = await readLibraries(files, options.columns, [], [], readOwnRecords);
  const { works, problems } = withUniqueKeys(library.asWritten());
  await writeLibrary(works, library.comments);
  printProblems(`${counted(works.length, 'record')} written`, [...library.problems, ...problems], options);
  return 0;
}
