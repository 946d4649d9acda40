import { usageError } from '../problem.js';
import { isWordFile, readBytes, PIPE } from './files.js';
import { isSameFile } from './output.js';
import { isForReading, parsePandocArguments, type PandocOption } from './pandoc/arguments.js';
import { formatOf, type Request } from './review.js';

/** Where a review goes with its list: over itself, into a copy that differs in nothing else, through pandoc, or nowhere, since it is only looked at. */
export type Destination = 'in place' | 'copy' | 'export' | 'nowhere';

const ownFormatOf = (file: string): string | undefined => (isWordFile(file) ? 'docx' : formatOf(file));

function refuseInPlace(file: string, given: readonly PandocOption[]): void {
  if (formatOf(file) !== 'markdown' && !isWordFile(file)) {
    readBytes(file);
    throw usageError(
      `${file} is not markdown or a DOCX, so it cannot be changed in place; export a copy with -o FILE`,
    );
  }
  const stray = given.find((one) => isWordFile(file) || !isForReading(one));
  if (stray) throw usageError(`pandoc's --${stray.name} has no effect in place; export a copy with -o FILE`);
}

/** What the command line asks for. A copy is yet an export if the review's own options or its reader make it one. */
export function destinationOf({ files: [file = ''], flags, options, pandocWords }: Request): Destination {
  const { output, track } = flags;
  const isInPlace = output === undefined ? file !== PIPE : isSameFile(output, file);
  const isPreview = flags.diff ?? flags.check;
  if (isPreview && !isInPlace && output !== undefined)
    throw usageError(
      `--${flags.diff ? 'diff' : 'check'} is about the review itself, and writes nothing; leave out -o`,
    );
  if (isInPlace) refuseInPlace(file, parsePandocArguments(pandocWords));
  const [from, to] = [ownFormatOf(file)?.replace('plain', 'markdown'), formatOf(output ?? file)];
  const isCopy =
    from === to && /^(?:markdown|docx)$/.test(from ?? '') && !options.cite && pandocWords.length === 0;
  if (track && !(from === 'docx' && (isInPlace || isCopy)))
    throw usageError("--track works from a DOCX to a DOCX, without --cite or pandoc's arguments");
  return isPreview ? 'nowhere' : isInPlace ? 'in place' : isCopy ? 'copy' : 'export';
}
