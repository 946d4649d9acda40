import { existsSync } from 'node:fs';
import { isatty } from 'node:tty';
import { groupBy } from '../collections.js';
import { decodeText, encodeText, toUtf8 } from '../encoding.js';
import { DoiClient, MOST_AT_ONCE } from '../host/doi-client.js';
import { readBytes } from '../host/files.js';
import { writeOutput } from '../host/output.js';
import { readReview } from '../host/review.js';
import { STDERR, write } from '../host/streams.js';
import { readBibtex } from '../library/bibtex/read.js';
import { writeBibtex } from '../library/bibtex/write.js';
import { fetchedWork } from '../library/csl/fetched.js';
import { counted, usageError, warning, type Problem } from '../problem.js';
import { arxivId, doiOfLink, parseUrl } from '../record/identifiers.js';
import { makeKey, uniqueKeys } from '../record/keys.js';
import type { Work } from '../record/work.js';
import type { Invocation } from './flags.js';
import { printProblems } from './terminal.js';

/** An address that a header can hold. */
const EMAIL_ADDRESS = /^[\w.!#$%&'*+/=?^`{|}~-]+@[\w-]+(?:\.[\w-]+)+$/;

/** The output as it stands. New records are added after its bytes, which stay as they are. */
function existingOutput(file: string | undefined): { works: Work[]; with(bibtex: string): Buffer } {
  const bytes = file && existsSync(file) ? readBytes(file) : Buffer.alloc(0);
  const { text, encoding } = decodeText(bytes);
  const gap = text.trim() ? '\n' : '';
  return {
    works: readBibtex(toUtf8(text), file ?? '').works,
    with: (bibtex) =>
      Buffer.concat([bytes, encodeText(bibtex && gap + bibtex, encoding === 'mixed' ? 'utf-8' : encoding)]),
  };
}

/** `gen-bib fetch`: looks up the cited links that the library lacks. */
export async function run(invocation: Invocation): Promise<number> {
  const { output, mailto, resolver = 'https://doi.org', timeout = '20' } = invocation.flags;
  if (!parseUrl(resolver)) throw usageError(`--resolver must start with http:// or https://`);
  if (!(Number(timeout) > 0)) throw usageError('--timeout must be a number of seconds');
  if (mailto !== undefined && !EMAIL_ADDRESS.test(mailto))
    throw usageError('--mailto must be an e-mail address');
  if (output && !/^-$|\.bib(?:tex)?$/i.test(output))
    throw usageError(`fetch writes BibTeX, so ${output} must end in .bib`);
  const client = new DoiClient(resolver, Math.ceil(Number(timeout) * 1000), mailto);
  const { file, analysis, inputs } = await readReview(invocation, { needsLibrary: false });
  const existing = existingOutput(output);
  const known = new Set(
    existing.works.flatMap((work) => [work.DOI, `10.48550/arxiv.${arxivId(work) ?? ''}`]),
  );
  const missing = analysis.report.citations.filter(
    ({ form, status }) => form === 'link' && status !== 'matched',
  );
  const wanted = [...groupBy(missing, ({ url = '' }) => doiOfLink(url) ?? url)].filter(
    ([id]) => !known.has(id.toLowerCase()),
  );

  const results = new Map<string, Work | string>();
  const save = (): Work[] => {
    const works = wanted.map(([id]) => results.get(id)).filter((result) => typeof result === 'object');
    const keys = uniqueKeys(
      works,
      [...inputs.library.works, ...existing.works].map(({ id }) => id),
    );
    writeOutput(
      output,
      existing.with(writeBibtex(works.map((work) => ({ ...work, id: keys.get(work) ?? work.id })))),
    );
    return works;
  };
  const showsProgress = isatty(STDERR) && !inputs.options.quiet;
  const showProgress = (): void => {
    if (showsProgress) write(STDERR, `\rgen-bib: looked up ${results.size} of ${wanted.length}`);
  };
  const queue = wanted.values();
  const worker = async (): Promise<void> => {
    for (const [id] of queue) {
      const lookup = id.startsWith('10.')
        ? await client.lookUp(id)
        : { failure: 'it holds no DOI or arXiv id' };
      const work = 'item' in lookup ? fetchedWork(lookup.item, id) : undefined;
      results.set(
        id,
        work
          ? { ...work, id: makeKey(work, 1) }
          : 'failure' in lookup
            ? lookup.failure
            : 'the reply names no work',
      );
      // Saved as it arrives, so that an interrupted run loses nothing.
      if (work && output && output !== '-') save();
      showProgress();
    }
  };
  showProgress();
  await Promise.all(Array.from({ length: MOST_AT_ONCE }, worker));
  if (showsProgress) write(STDERR, '\r\x1b[K');
  const fetched = save();

  const failures = wanted.flatMap(([id, [citation]]): Problem[] => {
    const result = results.get(id);
    const message = `could not fetch "${citation?.text ?? ''}" (${id}): ${typeof result === 'string' ? result : ''}; check the link, or add the record yourself`;
    return typeof result === 'string'
      ? [warning('fetch-failed', message, { file, line: citation?.line })]
      : [];
  });
  printProblems(
    `${counted(fetched.length, 'record')} fetched, ${failures.length} failed`,
    failures,
    inputs.options,
  );
  return 0;
}
