import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa, execaSync } from 'execa';
import { strFromU8, unzipSync } from 'fflate';
import { addReferences } from '../src/index.ts';
import { joinLibraries, parseLibrary } from '../src/library/library.ts';
import { option } from '../src/host/pandoc/arguments.ts';
import { blockMarkdown } from '../src/manuscript/markdown/write.ts';
import { runPandoc } from '../src/host/pandoc/runner.ts';
import { parseFlags } from '../src/cli/flags.ts';
import { readReview } from '../src/host/review.ts';
import { withList } from '../src/pipeline/write-list.ts';
import { COMMAND } from './corpus.js';
import { borrowingCommand, lendPandoc } from './warm-pandoc/lend.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const fixture = (path) => join(ROOT, 'fixtures', path);
export const hasNativePandoc = !execaSync('pandoc', ['--version'], { reject: false }).failed;

/** A new folder with these files in it. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(process.env.GEN_BIB_SCRATCH, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const read = (folder, name) => readFileSync(join(folder, name), 'utf8');
export const zipPart = (folder, name, part) => strFromU8(unzipSync(readFileSync(join(folder, name)))[part]);

/** A PATH with gen-bib and Node on it, and nothing else. */
export const BARE_PATH = folderWith();
symlinkSync(COMMAND, join(BARE_PATH, 'gen-bib'));
symlinkSync(process.execPath, join(BARE_PATH, 'node'));
export const FULL_PATH = BARE_PATH + delimiter + process.env.PATH;

export const spawnIn = (cwd, program, words, options = {}) =>
  execa(program, words, {
    cwd,
    reject: false,
    stripFinalNewline: false,
    input: '',
    ...options,
    // Reading more certificates can triple the time that Node takes to start.
    env: { PATH: FULL_PATH, NODE_EXTRA_CA_CERTS: undefined, ...options.env },
  });

const BORROWING_COMMAND = borrowingCommand(ROOT, folderWith());

/** Runs the built command. */
export function genBib(folder, words, options) {
  if (hasNativePandoc && options?.env?.PATH !== BARE_PATH)
    return spawnIn(folder, process.execPath, [COMMAND, ...words], options);
  return lendPandoc(
    spawnIn(folder, process.execPath, [BORROWING_COMMAND, ...words], { ...options, ipc: true }),
  );
}

/** Converts with the pandoc on PATH, else the embedded one. */
export async function convert(input, from, to, ...more) {
  const options = [
    option('from', from),
    option('to', to),
    option('wrap', 'none'),
    ...more.map((one) => option(...[one].flat())),
  ];
  return (await runPandoc({ input, options, outputName: 'out.txt', folder: folderWith() })).output.toString();
}

export const parse = async (markdown) => JSON.parse(await convert(markdown, 'markdown', 'json'));
export const render = (document, to, ...more) => convert(JSON.stringify(document), 'json', to, ...more);

/** Runs the filter in process on a markdown text and a library. */
export async function filter(markdown, library, { files, ...options } = {}) {
  const folder = folderWith({ 'library.bib': library, ...files });
  const { document, report } = await addReferences(await parse(markdown), {
    format: 'markdown',
    folder,
    library: ['library.bib'],
    ...options,
  });
  return { ...report, document, codes: report.problems.map(({ code }) => code) };
}

/** Writes the list into a copy of a markdown file, in process. */
export async function renewed(markdown, library, ...flags) {
  const file = join(folderWith({ 'a.md': markdown, 'l.bib': library }), 'a.md');
  const { analysis } = await readReview(parseFlags([file, ...flags]), { folder: folderWith() });
  const written = await withList(analysis, false);
  const { problems } = analysis.report;
  return {
    text: written ? Buffer.from(written.bytes).toString() : markdown,
    codes: problems.map(({ code }) => code),
    messages: problems.map(({ message }) => message).join('\n'),
  };
}

/** The lines of the list that the filter adds to a text, as markdown. */
export async function listFor(markdown, library, options) {
  const { document } = await filter(markdown, library, options);
  const heading = document.blocks.findIndex(({ t }) => t === 'Header');
  return document.blocks.slice(heading + 1).map(blockMarkdown);
}

export const EVERYTHING = '---\nnocite: "@*"\n---\n';
export const listOf = (library, options) => listFor(EVERYTHING, library, options);

export async function readRecords(content, columns) {
  const library = joinLibraries([await parseLibrary(Buffer.from(content), 'library', columns)]);
  return {
    works: await library.complete(library.works),
    problems: library.problems,
    comments: library.comments,
  };
}

/** BibTeX from rows of "key | authors | year | title | more fields". */
export function bib(rows) {
  const entry = (row) => {
    const [key, author, year, title, more] = row.split('|').map((cell) => cell.trim());
    const fields = [
      author && `author = {${author}}`,
      year && `year = {${year}}`,
      `title = {${title || `Work ${key}`}}`,
      more,
    ];
    return `@misc{${key},\n  ${fields.filter(Boolean).join(',\n  ')}\n}\n`;
  };
  return rows.trim().split('\n').map(entry).join('\n');
}
