import { filterDocument } from './host/inputs.js';
import { isDocument, type PandocDocument } from './pandoc/ast.js';
import { refuseDeepDocument } from './pandoc/nesting.js';
import type { Options } from './pipeline/options.js';
import { GenBibError } from './problem.js';
import type { Report } from './report/report.js';

export { GenBibError, type Problem, type ProblemCode } from './problem.js';
export type { Report, ReportedCitation } from './report/report.js';
export type { PandocDocument };

/** The filter's options, without their `gen-bib-` prefix. They override the document's metadata. */
export interface AddReferencesOptions extends Omit<Options, 'quiet' | 'verbose'> {
  /** The format that pandoc will write, as it names it. The default is `json`. */
  format?: string;
  /** The folder that paths are relative to. The default is the working folder. */
  folder?: string;
}

/**
 * Does what the filter does, on a copy of a document in pandoc's JSON form. It prints nothing.
 * Under `strict`, unresolved and ambiguous citations are reported with the severity `error`.
 *
 * @throws {GenBibError} for a wrong option or a library that cannot be read
 * @example
 * const { document, report } = await addReferences(JSON.parse(json), { library: ['library.bib'] });
 */
export async function addReferences(
  document: PandocDocument,
  { format = 'json', folder = '.', ...options }: AddReferencesOptions = {},
): Promise<{ document: PandocDocument; report: Report }> {
  if (!isDocument(document))
    throw new GenBibError('usage', 'not a Pandoc document; parse the output of "pandoc -t json"');
  refuseDeepDocument(document);
  const copy = structuredClone(document);
  const [{ report }] = await filterDocument(copy, format, folder, options);
  return { document: copy, report };
}
