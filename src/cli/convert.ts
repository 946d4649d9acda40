import type { ReadResult } from '../library/mapping.js';
import { readLibraries } from '../host/files.js';
import { ownRecords } from '../old-list/typed/records.js';
import { withUniqueKeys } from '../library/merge.js';
import { counted } from '../problem.js';
import type { Invocation } from './flags.js';
import { refuseToOverwrite } from '../host/output.js';
import { formatOf, parseManuscript } from '../host/review.js';
import { printProblems } from './terminal.js';
import { libraryWriter } from './write-library.js';

/** Text and JSON are read as any library is, and so is a DOCX. */
const NEEDS_PANDOC = /^(?:markdown|odt|epub|html|latex|rst|org|rtf)$/;

/** The records of a document's own list. One without a list may yet be a library, by its metadata or its code. */
async function readOwnList(file: string): Promise<ReadResult | undefined> {
  if (!NEEDS_PANDOC.test(formatOf(file) ?? '')) return undefined;
  const { document, locate, problems } = await parseManuscript(file);
  const own = document.meta.references ? undefined : ownRecords(document, locate);
  return own?.works.length ? { ...own, problems: [...problems, ...own.problems] } : undefined;
}

/** `gen-bib convert`: every record, in input order. */
export async function run({ files, flags, options }: Invocation): Promise<number> {
  const writeLibrary = libraryWriter(flags.output);
  refuseToOverwrite(flags.output, files);
  const library = await readLibraries(files, options.columns, [], [], readOwnList);
  const { works, problems } = withUniqueKeys(library.asWritten());
  await writeLibrary(works, library.comments);
  printProblems(`${counted(works.length, 'record')} written`, [...library.problems, ...problems], options);
  return 0;
}
