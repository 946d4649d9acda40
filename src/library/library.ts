import { groupBy } from '../collections.js';
import { decodeText, fromUtf8, normaliseLines, type DecodedText } from '../encoding.js';
import { GenBibError, warning, type Problem } from '../problem.js';
import { compareText } from '../record/fold.js';
import { makeKey, uniqueKeys } from '../record/keys.js';
import { contentSignature, type Work } from '../record/work.js';
import { linkBibtexFiles } from './bibtex/across-files.js';
import { readBibtex } from './bibtex/read.js';
import { finishTex } from './bibtex/tex-parser.js';
import { toolsFor, windowsOf, type Bytes } from './bytes.js';
import { readerFor } from './formats.js';
import type { ReadResult } from './mapping.js';
import { refuseMixedFormats } from './record-starts.js';

/** The records of one or more files. */
export interface Library {
  /** In input order. Each has its key, first author, year and identifiers, and may have no more. */
  works: Work[];
  /** The files that the records come from. */
  files: string[];
  /** Those that other programs could not read on their own, though gen-bib has no fault to find. */
  nonstandardFiles: string[];
  comments: string[];
  problems: Problem[];
  /** Adds to a record, in place, what matching needs. */
  fillOut: (work: Work) => void;
  /** The whole records, which are costly to decode. Unless `annotated`, they may lack what never prints. */
  complete(works: readonly Work[], annotated?: boolean): Promise<Work[]>;
  /** These records or else all, whole, but with their formulas still in TeX. */
  asWritten(works?: readonly Work[]): Work[];
}

/** In bytes. Less JSON than this is parsed sooner than the skimmer's patterns are compiled. */
const WORTH_SKIMMING = 100_000;

const BINARY_KINDS: [RegExp, string][] = [
  [/^PK\x03\x04/, 'a spreadsheet or another zip archive; save it as CSV (UTF-8), or unpack it'],
  [/^ÐÏ\x11à/, 'an old Office file; save it as CSV (UTF-8)'],
  [/^SQLite format/, "a reference manager's own database; export the library as BibTeX, RIS or CSL JSON"],
  [/^%PDF-/, 'a PDF, not a library; export the references as BibTeX, RIS or CSL JSON'],
  [/\0[^\0]*\0/, 'a binary file; export the library as BibTeX, RIS or CSL JSON'],
];

export function guessedEncoding({ text, encoding }: DecodedText, file: string): Problem[] {
  if (encoding !== 'windows-1252' && encoding !== 'mixed') return [];
  const line =
    encoding === 'mixed'
      ? undefined
      : normaliseLines(text.slice(0, text.search(/[^\0-\x7f]/))).split('\n').length;
  const message = 'not UTF-8, so read as Windows-1252; if its accents come out wrong, save it as UTF-8';
  return [warning('guessed-encoding', message, { file, line })];
}

/** The text of a library or any other data file, or an error that says what the file is instead. */
export function dataText(bytes: Uint8Array, file: string): { text: string; problems: Problem[] } {
  const decoded = decodeText(bytes);
  const kind = BINARY_KINDS.find(([sign]) => sign.test(decoded.text.slice(0, 2000)))?.[1];
  if (kind) throw new GenBibError('unreadable-input', `this is ${kind}`, { file });
  // Text that came through a terminal or a chat keeps its colour codes or its code fence.
  const text = normaliseLines(decoded.text)
    .replace(/\x1b\[[\d;]*m/g, '')
    .replace(/^```\w*(\n[^]*\n)```\s*$/, '$1');
  if (!/\S/.test(text))
    throw new GenBibError('unreadable-input', 'the file is empty; save or export it again', { file });
  return { text, problems: guessedEncoding(decoded, file) };
}

/** BibTeX and CSL JSON are read from their bytes, so the usual file need not be decoded. */
async function readUndecoded(bytes: Bytes, file: string): Promise<ReadResult | undefined> {
  const tools = toolsFor(bytes);
  // A terminal's colour codes would have to be taken out.
  const isClean = (part: Uint8Array): boolean => tools.isUtf8(part) && !part.includes(0x1b);
  const head = fromUtf8(bytes.subarray(0, Math.min(bytes.length, 2000)));
  if (/^(?:\s|%(?!0 ).*\n)*@\w+\{/.test(head)) {
    for (const { window } of windowsOf(bytes)) if (!isClean(window)) return undefined;
    return readBibtex(bytes, file);
  }
  if (bytes.length < WORTH_SKIMMING || !/^\s*\[\s*\{/.test(head)) return undefined;
  const whole = bytes.subarray(0, bytes.length);
  return isClean(whole)
    ? (await import('./csl/skim.js')).skimCslJson(tools.latin1(whole, 0, whole.length), file)
    : undefined;
}

async function readRecords(bytes: Bytes, file: string, columns: readonly string[]): Promise<ReadResult> {
  const undecoded = await readUndecoded(bytes, file);
  if (undecoded) return undecoded;
  const { text, problems } = dataText(bytes.subarray(0, bytes.length), file);
  refuseMixedFormats(text, file);
  const result = await (await readerFor(text))(text, file, columns);
  return { ...result, problems: [...problems, ...result.problems] };
}

function noRecords({ problems: [first] }: ReadResult, file: string): GenBibError {
  const message = first
    ? `no record could be read (${first.message})`
    : 'it holds no records; name the files that do, or export the library again';
  return new GenBibError('unreadable-input', message, { file, line: first?.line });
}

/** Reads a library in whatever format and encoding its bytes have. */
export async function parseLibrary(
  bytes: Bytes,
  file: string,
  columns: readonly string[] = [],
): Promise<ReadResult> {
  const result = await readRecords(bytes, file, columns);
  const defines = result.bibtex?.macros.size || result.bibtex?.entries.some(({ type }) => type === 'xdata');
  if (result.works.length === 0 && !defines) throw noRecords(result, file);
  return result;
}

/** Gives keyless records a key from their content, so that their order in the files does not matter. */
function assignKeys(works: readonly Work[], fillOut: Library['fillOut']): void {
  const keyless = works.filter((work) => !work.id);
  if (keyless.length === 0) return;
  const taken = works.map((work) => work.id);
  for (const work of keyless) work.id = makeKey(work, 1);
  const ordered = [...groupBy(keyless, (work) => work.id).values()].flatMap((group) => {
    if (group.length === 1) return group;
    group.forEach(fillOut);
    const signatures = new Map(group.map((work) => [work, contentSignature(work)]));
    return group.sort((a, b) => compareText(signatures.get(a) ?? '', signatures.get(b) ?? ''));
  });
  for (const [work, key] of uniqueKeys(ordered, taken)) work.id = key;
}

export function joinLibraries(files: readonly ReadResult[]): Library {
  const parts = linkBibtexFiles(files);
  const works = ([] as Work[]).concat(...parts.map((part) => part.works));
  const onlyDefinitions = works.length === 0 && parts.find(({ bibtex }) => bibtex);
  if (onlyDefinitions) throw noRecords(onlyDefinitions, onlyDefinitions.bibtex?.file ?? '');
  const fillOut = (work: Work): void => {
    for (const part of parts) part.fillOut?.(work);
  };
  const expand = (work: Work, annotated: boolean): Work => {
    fillOut(work);
    return parts.reduce((whole, part) => part.expand?.(whole, annotated) ?? whole, work);
  };
  assignKeys(works, fillOut);
  return {
    works,
    files: parts.flatMap((part) => part.bibtex?.file ?? part.works[0]?.source.file ?? []),
    nonstandardFiles: parts.flatMap(({ bibtex }) =>
      bibtex?.drawsOnOthers || bibtex?.hasOddTypes ? bibtex.file : [],
    ),
    comments: [...new Set(parts.flatMap((part) => part.comments ?? []))],
    problems: parts.flatMap((part) => part.problems),
    fillOut,
    asWritten: (wanted = works) => wanted.map((work) => expand(work, true)),
    complete: (wanted, annotated = true) => finishTex(wanted.map((work) => expand(work, annotated))),
  };
}
