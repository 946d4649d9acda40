import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { usageError } from '../problem.js';
import type { Analysis } from '../report/analysis.js';
import { commentsOn } from '../report/comments.js';
import type { Finding } from '../report/findings.js';
import { reportPage, type Asset } from '../report/page/page.js';
import { packageFile } from './package-files.js';
import { formatOf } from './review.js';

/** Makes a copy of a manuscript that shows the findings where they stand. */
type MarkCopy = (analysis: Analysis, findings: readonly Finding[]) => Promise<string | Uint8Array>;

function asset(name: string): Asset {
  const code = readFileSync(packageFile(`dist/page/${name}`), 'utf8');
  return { code, hash: createHash('sha256').update(code).digest('base64') };
}

const asPage: MarkCopy = (analysis, findings) =>
  Promise.resolve(reportPage(analysis, findings, asset('style.css'), asset('script.js')));

const withComments: MarkCopy = async (analysis, findings) => {
  const { manuscript } = analysis;
  const marked =
    manuscript.format === 'docx' ? await manuscript.apply([commentsOn(analysis, findings)]) : undefined;
  if (marked?.bytes) return marked.bytes;
  throw usageError(
    "only a DOCX can be marked with comments, and without pandoc's arguments; name an .html file",
  );
};

/** The maker of the kind of copy that an output's name asks for. */
export function markerFor(output: string): MarkCopy {
  if (formatOf(output) === 'html') return asPage;
  if (formatOf(output) === 'docx') return withComments;
  throw usageError(`check cannot write ${output}; name a file that ends in .html or .docx`);
}
