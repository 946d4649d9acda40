import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve, sep } from 'node:path';
import { restoreChunks } from '../manuscript/markdown/chunks.js';
import { forEachNode, type Meta, type PandocDocument } from '../pandoc/ast.js';
import { isMarkdownFormat, withRenderedCitations } from '../pandoc/formats.js';
import { metaText, toMeta } from '../pandoc/metadata.js';
import { applyAnalysis } from '../pipeline/filter.js';
import type { Inputs } from '../pipeline/options.js';
import { usageError, warning } from '../problem.js';
import { writeOutput } from './output.js';
import { REFERENCE_DOCX } from './package-files.js';
import { isForReading, option, parsePandocArguments, resourceFolders } from './pandoc/arguments.js';
import { runPandoc } from './pandoc/runner.js';
import { formatOf, pandocWarnings, type Review } from './review.js';

/** A document with keys should point at its library, and not carry a copy of the records. */
function nameBibtexLibraries(meta: Meta, { library, bibliography }: Inputs): void {
  const files = library.files.filter((file) => file.endsWith('.bib'));
  if (meta.bibliography || files.length === 0) return;
  for (const file of files) bibliography.set(file, file);
  meta.bibliography = toMeta(files);
}

const EMBEDS_MEDIA = /^(?:docx|odt|epub|pptx|rtf|pdf)/;

/** Puts the images that came out of a DOCX or its like, into `folder`, beside an output that can only point at them. */
function saveMedia(document: PandocDocument, folder: string, output: string): void {
  const home = `${basename(output, extname(output))}-media`;
  forEachNode(document.blocks, 'Image', ({ c: [, , target] }) => {
    const extracted = join(folder, target[0]);
    if (!extracted.startsWith(folder + sep) || !statSync(extracted, { throwIfNoEntry: false })?.isFile())
      return;
    writeOutput(join(dirname(output), home, basename(extracted)), readFileSync(extracted));
    target[0] = [home, basename(extracted)].map(encodeURIComponent).join('/');
  });
}

/** The review with its list, in the format that the output's extension or pandoc's `--to` names. */
export async function exportReview(
  review: Review,
  output: string,
  pandocWords: readonly string[],
  folder: string,
): Promise<Buffer> {
  const { inputs, analysis, file } = review;
  const { section } = analysis.old;
  const document = analysis.manuscript.ast;
  const all = parsePandocArguments(pandocWords);
  const given = all.filter((one) => !isForReading(one));
  const has = (...names: string[]): boolean => given.some(({ name }) => names.includes(name));
  const format = given.findLast(({ name }) => name === 'to')?.value ?? formatOf(output);
  if (!format)
    throw usageError(
      `cannot tell a format from the name ${output}; use .docx, .md, .html, .tex or .odt, or add "-- -t FORMAT"`,
    );
  if (has('output')) throw usageError('name the output before --, with -o');
  const leavesToLatex = has('natbib', 'biblatex');
  if (leavesToLatex && !inputs.options.cite)
    throw usageError(
      'with --natbib or --biblatex, LaTeX makes the list from citation commands; add --cite before --',
    );
  const keepsKeys = !!inputs.options.cite && isMarkdownFormat(format) && !has('citeproc');
  if (leavesToLatex || keepsKeys) nameBibtexLibraries(document.meta, inputs);
  if (leavesToLatex && !document.meta.bibliography) {
    const message =
      'LaTeX reads only BibTeX; write the library as such with "gen-bib convert", and name that file';
    analysis.report.problems.push(warning('pandoc', message, { file }));
  }
  await applyAnalysis(analysis, inputs, format);
  restoreChunks(document, isMarkdownFormat(format));

  if (output !== '-' && !EMBEDS_MEDIA.test(format) && !has('self-contained', 'embed-resources'))
    saveMedia(document, folder, output);

  const { meta } = document;
  const rendersCitations =
    !!inputs.options.cite && !isMarkdownFormat(format) && format !== 'json' && !leavesToLatex;
  if (rendersCitations || has('citeproc')) {
    // Citeproc has the records that it needs from gen-bib, and need not trip over the library.
    if (!inputs.options.cite) delete meta.bibliography;
    const csl = metaText(meta.csl);
    if (csl) meta.csl = toMeta(resolve(inputs.readStyle(csl).file));
    if (rendersCitations)
      meta['reference-section-title'] ??= toMeta(section.needsHeading ? section.title : '');
  }
  const defaults = [
    option('standalone'),
    ...(format.startsWith('docx') && !has('reference-doc', 'defaults')
      ? [option('reference-doc', REFERENCE_DOCX)]
      : []),
    ...(isMarkdownFormat(format) && !has('wrap', 'columns') ? [option('wrap', 'preserve')] : []),
    ...(format.startsWith('html') && !meta.title && !meta.pagetitle
      ? [option('metadata', `pagetitle=${file.replace(/^.*[/\\]|\.\w+$/g, '')}`)]
      : []),
    ...(rendersCitations && !has('citeproc') ? [option('citeproc')] : []),
  ];
  const writer =
    format === 'pdf' ? [] : [option('to', rendersCitations ? withRenderedCitations(format) : format)];
  const converted = await runPandoc({
    input: JSON.stringify(document),
    options: [...defaults, ...given.filter(({ name }) => name !== 'to'), option('from', 'json'), ...writer],
    outputName: `output${extname(output).toLowerCase()}`,
    resourceFolders: [folder, ...resourceFolders(file, all)],
    folder,
  });
  analysis.report.problems.push(...pandocWarnings(converted.warnings, file), ...review.exportLosses());
  return converted.output;
}
