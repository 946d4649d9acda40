import { extname } from 'node:path';
import { decodeText, normaliseLines } from '../encoding.js';
import { guessedEncoding } from '../library/library.js';
import type { ReadResult } from '../library/mapping.js';
import { paragraphLocator, type Manuscript } from '../manuscript/manuscript.js';
import { withPlainFences } from '../manuscript/markdown/chunks.js';
import { sourceLocator } from '../manuscript/markdown/locate.js';
import { markdownManuscript } from '../manuscript/markdown/markdown.js';
import { refuseDeepSource } from '../manuscript/markdown/nesting.js';
import { treeManuscript } from '../manuscript/tree.js';
import { ownRecords } from '../old-list/records.js';
import type { PandocDocument } from '../pandoc/ast.js';
import { refuseDeepDocument } from '../pandoc/nesting.js';
import { analyse } from '../pipeline/analyse.js';
import { readOptions, type Inputs, type Options } from '../pipeline/options.js';
import type { WordManuscript } from '../pipeline/word.js';
import { GenBibError, usageError, warning, type Problem } from '../problem.js';
import type { Analysis } from '../report/analysis.js';
import { isWordFile, readBytes, PIPE } from './files.js';
import { readInputs, type Origin } from './inputs.js';
import {
  isForReading,
  option,
  parsePandocArguments,
  resourceFolders,
  type PandocOption,
} from './pandoc/arguments.js';
import { runPandoc } from './pandoc/runner.js';
import { withScratchFolder } from './pandoc/scratch.js';

/** A review as read from its file, and what the pipeline makes of it. */
export interface Review {
  file: string;
  bytes: Buffer;
  inputs: Inputs;
  /** What the user must hear before trusting an export that pandoc made of it. */
  exportLosses(): Problem[];
  analysis: Analysis;
}

const FORMATS: Record<string, string> = {
  docx: 'docx', odt: 'odt', epub: 'epub', html: 'html', htm: 'html', tex: 'latex', latex: 'latex', rst: 'rst',
  org: 'org', rtf: 'rtf', json: 'json', typ: 'typst', ipynb: 'ipynb', pptx: 'pptx', pdf: 'pdf', txt: 'plain', adoc: 'asciidoc',
}; // prettier-ignore

const MARKDOWN = /^(?:markdown|gfm|commonmark)/;

/** Pandoc's name for the format of a file, by its extension. */
export function formatOf(file: string): string | undefined {
  if (file === PIPE) return 'markdown';
  const extension = extname(file).slice(1).toLowerCase();
  return /^(?:md|markdown|mdown|mkd|qmd|rmd)$/.test(extension)
    ? 'markdown'
    : Object.hasOwn(FORMATS, extension)
      ? FORMATS[extension]
      : undefined;
}

export function pandocWarnings(warnings: readonly string[], file: string): Problem[] {
  return warnings.map((message) => warning('pandoc', `pandoc: ${message.replace(/\s+/g, ' ')}`, { file }));
}

/** The embedded pandoc renames the files that it is handed, so these two are set on the document instead. */
function takePaths(document: PandocDocument, options: readonly PandocOption[]): void {
  const values = (name: string): string[] =>
    options.flatMap((one) => (one.name === name ? (one.value ?? []) : []));
  const csl = values('csl').at(-1);
  const bibliography = values('bibliography');
  if (csl) document.meta.csl = { t: 'MetaString', c: csl };
  if (bibliography.length > 0)
    document.meta.bibliography = { t: 'MetaList', c: bibliography.map((c) => ({ t: 'MetaString', c })) };
}

/** A review's document, and what reading it has shown. */
interface Parsed {
  manuscript: Manuscript;
  problems: Problem[];
}

function sourceFormat(file: string, given: readonly PandocOption[]): string {
  const named = isWordFile(file) ? 'docx' : formatOf(file)?.replace('plain', 'markdown');
  const format = given.findLast(({ name }) => name === 'from')?.value ?? named;
  if (format && !/^(?:pdf|pptx)$/.test(format)) return format;
  throw usageError(
    `cannot read ${file} as a review; name a .md, .docx, .odt, .html or .tex file first, or give its format as in "-- -f markdown"`,
  );
}

async function parseWithPandoc(
  { file, bytes, format }: { file: string; bytes: Buffer; format: string },
  given: readonly PandocOption[],
  folder: string,
): Promise<Parsed> {
  const decoded = /^(?:docx|odt|epub)/.test(format) ? undefined : decodeText(bytes);
  if (decoded?.text.includes('\0'))
    throw new GenBibError(
      'unreadable-input',
      file === PIPE
        ? 'this is binary, and only text is read from stdin; name the file itself'
        : 'this is a binary file, not text; give it its right extension',
      { file },
    );
  const text = decoded && normaliseLines(decoded.text);
  const isMarkdown = MARKDOWN.test(format);
  if (text && isMarkdown) refuseDeepSource(text, file);
  const options = [
    option('from', format),
    ...given.filter(({ name }) => !/^(?:from|csl|bibliography|resource-path)$/.test(name)),
    option('to', 'json'),
  ];
  const parse = async (source: string | Buffer): Promise<{ ast: PandocDocument; warnings: string[] }> => {
    const { output, warnings } = await runPandoc({
      input: typeof source === 'string' && format.startsWith('markdown') ? withPlainFences(source) : source,
      options,
      outputName: 'review.json',
      folder,
    }).catch((error: unknown) => {
      throw error instanceof GenBibError ? new GenBibError('pandoc', error.message, { file }) : error;
    });
    return { ast: JSON.parse(output.toString()) as PandocDocument, warnings };
  };
  const { ast, warnings } = await parse(text ?? bytes);
  const hasLines = text !== undefined && /^(?:latex|rst|org)/.test(format);
  return {
    manuscript:
      decoded && isMarkdown
        ? markdownManuscript(
            ast,
            decoded,
            bytes,
            file,
            async (edited) => (await parse(normaliseLines(edited))).ast,
          )
        : treeManuscript(ast, file, hasLines ? sourceLocator(text, file) : paragraphLocator(file)),
    problems: [...(decoded ? guessedEncoding(decoded, file) : []), ...pandocWarnings(warnings, file)],
  };
}

interface Parsing {
  /** Where pandoc is to leave the document's media, for an export. */
  folder?: string;
  /** Whether pandoc must read even a DOCX, as it must to export one. Its arguments ask for that too. */
  needsPandoc?: boolean;
}

/** A manuscript's document, whatever its format. */
async function parseManuscript(
  file: string,
  given: readonly PandocOption[] = [],
  { folder, needsPandoc }: Parsing = {},
): Promise<Parsed & { bytes: Buffer; word?: WordManuscript }> {
  const bytes = readBytes(file);
  const format = sourceFormat(file, given);
  const word = format.startsWith('docx')
    ? await (await import('./word.js')).openWordFile(bytes, file)
    : undefined;
  const parseIn = (scratch: string): Promise<Parsed> =>
    parseWithPandoc({ file, bytes, format }, given, scratch);
  const parsed =
    word && !needsPandoc
      ? { manuscript: word.manuscript, problems: [] }
      : await (folder ? parseIn(folder) : withScratchFolder(parseIn));
  refuseDeepDocument(parsed.manuscript.ast, { file });
  return { ...parsed, bytes, word };
}

/** What the command line asks for. The first file is the review, and the others are libraries. */
export interface Request {
  files: string[];
  options: Options;
  flags: {
    output?: string;
    track?: boolean;
    diff?: boolean;
    check?: boolean;
    csl?: string;
    'cited-bib'?: string;
    json?: boolean;
    explain?: string;
  };
  pandocWords: string[];
}

/** Parses the review and runs the pipeline on it. */
export async function readReview(
  { files, flags, options, pandocWords }: Request,
  {
    folder,
    needsPandoc = pandocWords.length > 0,
    ...needs
  }: Parsing & Pick<Origin, 'needsLibrary' | 'acceptsOwnList'> = {},
): Promise<Review> {
  const [file = '', ...libraries] = files;
  const given = parsePandocArguments(pandocWords).filter(isForReading);
  const { bytes, manuscript, word, problems } = await parseManuscript(file, given, {
    folder,
    needsPandoc,
  });
  const document = manuscript.ast;
  takePaths(document, [...given, ...(flags.csl ? [option('csl', flags.csl)] : [])]);

  const origin = {
    folders: resourceFolders(file, given),
    file,
    libraries,
    fieldRecords: word?.records,
    ...needs,
  };
  const inputs = await readInputs(document.meta, readOptions(document.meta, options), origin);
  const isMarkdown = MARKDOWN.test(sourceFormat(file, given));
  const wants = { annotated: !!flags['cited-bib'], reportsEntries: !!flags.json, traces: !!flags.explain };
  const analysis = await analyse(manuscript, inputs, { fields: word?.fields, isMarkdown, ...wants });
  analysis.report.problems.unshift(...problems);
  return { file, bytes, inputs, analysis, exportLosses: () => word?.exportLosses() ?? [] };
}

/** Text and JSON are read as any library is, and so is a DOCX. */
const NEEDS_PANDOC = /^(?:markdown|odt|epub|html|latex|rst|org|rtf)$/;

/** The records of a document's own list. One without a list may yet be a library, by its metadata or its code. */
export async function readOwnRecords(file: string): Promise<ReadResult | undefined> {
  if (!NEEDS_PANDOC.test(formatOf(file) ?? '')) return undefined;
  const { manuscript, problems } = await parseManuscript(file);
  const own = manuscript.ast.meta.references ? undefined : ownRecords(manuscript);
  return own?.works.length ? { ...own, problems: [...problems, ...own.problems] } : undefined;
}
