import { extname } from 'node:path';
import { finishTex } from '../library/bibtex/tex-parser.js';
import { writeBibtex } from '../library/bibtex/write.js';
import { writeCslJson } from '../library/csl/write.js';
import type { Work } from '../record/work.js';
import { usageError } from './flags.js';
import { writeOutput } from './output.js';

/** A writer of records in the format that the output's extension names. A wrong one is refused before any work. */
export function libraryWriter(
  output: string | undefined,
): (works: readonly Work[], comments: readonly string[]) => Promise<void> {
  const extension = output === undefined || output === '-' ? '.bib' : extname(output).toLowerCase();
  if (!/^\.(?:bib|bibtex|json)$/.test(extension))
    throw usageError(`cannot tell a format from the name ${output ?? ''}; end it in .bib or .json`);
  return async (works, comments) => {
    writeOutput(
      output,
      extension === '.json' ? writeCslJson(await finishTex(works)) : writeBibtex(works, comments),
    );
  };
}
