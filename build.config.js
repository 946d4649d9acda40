// Builds dist/: the command, the API with its types, the DOCX styles and the JSON Schema for groups.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const embedded = await import('pandoc-wasm').catch(() => undefined);

// pandoc-filter's own stdin reader opens process.stdin as it loads, which costs time and is never used.
const withoutStdinReader = {
  name: 'without-get-stdin',
  setup(bundle) {
    bundle.onResolve({ filter: /^get-stdin$/ }, ({ path }) => ({ path, namespace: 'empty' }));
    bundle.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

// A static import would be loaded by every run, and few need this one.
const entitiesOnDemand = {
  name: 'entities-on-demand',
  setup(bundle) {
    bundle.onResolve({ filter: /^entities$/, namespace: 'file' }, ({ path }) => ({
      path,
      namespace: 'late',
    }));
    bundle.onLoad({ filter: /./, namespace: 'late' }, () => ({
      contents: "export const decodeHTMLStrict = (text) => require('entities').decodeHTMLStrict(text);",
    }));
  },
};

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  plugins: [withoutStdinReader],
  external: Object.keys({ ...dependencies, ...optionalDependencies }).filter(
    (name) => name !== 'pandoc-filter',
  ),
};

// Compiling is much of a short run, so the launcher hands V8 the bytecode that the build saved. V8 ignores a
// cache from another release of Node. Nothing is written at run time.
const LAUNCHER = String.raw`#!/usr/bin/env node
'use strict';
const { readFileSync } = require('node:fs');
const { Script } = require('node:vm');
const filename = __dirname + '/command.js';
let cachedData;
try {
  cachedData = readFileSync(filename + '.cache');
} catch {}
const thisModule = { get url() { return require('node:url').pathToFileURL(__filename).href; } };
module.exports = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
module.exports.runInThisContext()(require, (name) => import(name), thisModule);
`;

/**
 * The command is one script, since Node starts that sooner than modules. What it imports on demand is in the
 * script too, and is run, with the packages that it needs, only when it is asked for.
 */
async function buildCommand() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ['src/bin.ts'],
    plugins: [withoutStdinReader, entitiesOnDemand],
    write: false,
    format: 'cjs',
    minify: true,
    banner: { js: '(function (require, importPackage, thisModule) {"use strict";' },
    footer: { js: '})' },
    define: { 'import.meta': 'thisModule' },
  });
  // V8 reads a source faster when it is all ASCII, and esbuild leaves patterns and templates as they are.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const script = outputFiles[0].text
    .replace(/[\x80-\uffff]/g, escape)
    .replace(/\bimport(?=\("[\w@/:.-]+"\))/g, 'importPackage');
  writeFileSync('dist/command.js', script);
  writeFileSync('dist/gen-bib.cjs', LAUNCHER, { mode: 0o755 });
}

/** Runs the filter on the sample review, with a list of its own that needs renewing, and saves the code that was compiled. */
async function buildCodeCache() {
  const folder = 'fixtures/reviews/walking';
  const markdown = [join(folder, 'review.md'), 'fixtures/old-list.md']
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  const input = embedded
    ? (await embedded.convert({ from: 'markdown', to: 'json' }, markdown, {})).stdout
    : execFileSync('pandoc', ['--to=json'], { input: markdown });
  // V8 refuses a cache that was saved under other flags than those that it starts with.
  const saveOnExit = `v8.setFlagsFromString = () => {};
    const script = require(process.argv[1]);
    process.on('exit', () => fs.writeFileSync(process.env.CACHE, script.createCachedData()));`;
  const env = { ...process.env, CACHE: resolve('dist/command.js.cache') };
  const words = ['--eval', saveOnExit, resolve('dist/gen-bib.cjs'), 'docx'];
  execFileSync(process.execPath, words, { cwd: folder, env, input, stdio: 'pipe' });
}

async function buildApi() {
  await build({
    ...common,
    entryPoints: ['src/index.ts'],
    outdir: 'dist',
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
  });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(
    process.execPath,
    [tsc, '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/all-types'],
    { stdio: 'inherit' },
  );
  // Only the declarations that the API reaches are shipped.
  const wanted = new Set(['index.d.ts']);
  for (const file of wanted) {
    const text = readFileSync(join('dist/all-types', file), 'utf8');
    for (const [, path] of text.matchAll(/from '(\.[^']+)\.js'/g))
      wanted.add(join(dirname(file), `${path}.d.ts`));
    cpSync(join('dist/all-types', file), join('dist/types', file));
  }
  rmSync('dist/all-types', { recursive: true });
}

async function buildSchema() {
  await build({
    ...common,
    entryPoints: ['src/references/groups/definition.ts'],
    outfile: 'dist/definition.js',
    format: 'esm',
  });
  const { groupsJsonSchema } = await import('./dist/definition.js');
  writeFileSync('dist/groups.schema.json', `${JSON.stringify(groupsJsonSchema(), undefined, 2)}\n`);
  rmSync('dist/definition.js');
}

/** The style and the script that `check` puts into its page. */
const buildPage = () =>
  build({
    entryPoints: ['src/report/page/browser/style.css', 'src/report/page/browser/script.ts'],
    outdir: 'dist/page',
    bundle: true,
    minify: true,
    logLevel: 'warning',
  });

async function emptyDocx() {
  if (!embedded) return execFileSync('pandoc', ['--print-default-data-file', 'reference.docx']);
  const { files } = await embedded.convert(
    { from: 'markdown', to: 'docx', 'output-file': 'empty.docx' },
    ' ',
    {},
  );
  return new Uint8Array(await files['empty.docx'].arrayBuffer());
}

async function buildReferenceDocx() {
  const parts = unzipSync(await emptyDocx());
  const styles = strFromU8(parts['word/styles.xml']);
  const hanging = '<w:pPr><w:spacing w:after="120" /><w:ind w:left="720" w:hanging="720" /></w:pPr>';
  const changed = styles.replace(
    /(w:styleId="Bibliography"(?:(?!<\/w:style>)[^])*?)<w:pPr ?\/>/,
    `$1${hanging}`,
  );
  if (changed === styles)
    throw new Error("pandoc's Bibliography style has changed; update buildReferenceDocx");
  writeFileSync('dist/reference.docx', zipSync({ ...parts, 'word/styles.xml': strToU8(changed) }));
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([buildApi(), buildSchema(), buildPage(), buildReferenceDocx()]);
// Last, since make takes the command for the whole build.
await buildCommand();
await buildCodeCache();
