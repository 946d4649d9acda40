import { extname } from 'node:path';
import { streamOutput } from '../host/output.js';
import { finishTex } from '../library/bibtex/tex-parser.js';
import { writeBibtex } from '../library/bibtex/write.js';
import { writeCslJson } from '../library/csl/write.js';
import { usageError } from '../problem.js';
import type { Work } from '../record/work.js';

/** How many records are decoded and written at a time. */
const BATCH = 50;

type Writer = (works: Iterable<Work>, comments: readonly string[]) => Promise<void>;

function* batchesOf(works: Iterable<Work>): Generator<Work[]> {
  let batch: Work[] = [];
  for (const work of works) {
    if (batch.push(work) < BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

function* bibtexParts(works: Iterable<Work>, comments: readonly string[]): Generator<string> {
  let started = false;
  for (const batch of batchesOf(works)) {
    yield started ? `\n${writeBibtex(batch)}` : writeBibtex(batch, comments);
    started = true;
  }
}

async function* jsonParts(works: Iterable<Work>): AsyncGenerator<string> {
  const [opening, closing] = ['[', '\n]\n'];
  let separator = '';
  yield opening;
  for (const batch of batchesOf(works)) {
    yield separator + writeCslJson(await finishTex(batch)).slice(opening.length, -closing.length);
    separator = ',';
  }
  yield closing;
}

/** A writer of records in the format that the output's extension names. A wrong one is refused before any work. */
export function libraryWriter(output: string | undefined): Writer {
  const extension = output === undefined || output === '-' ? '.bib' : extname(output).toLowerCase();
  if (!/^\.(?:bib|bibtex|json)$/.test(extension))
    throw usageError(`cannot tell a format from the name ${output ?? ''}; end it in .bib or .json`);
  return (works, comments) =>
    streamOutput(output, extension === '.json' ? jsonParts(works) : bibtexParts(works, comments));
}
