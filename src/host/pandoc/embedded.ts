import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { GenBibError } from '../../problem.js';
import { forEachNode } from '../../pandoc/ast.js';
import { pandocFailure, type RunPandoc } from './conversion.js';
import { defaultsOf, type Defaults } from './embedded-options.js';

// The embedded pandoc sees only the files that it is handed.

type Files = Record<string, Blob>;

/** Hands a file over under a flat name, since the embedded pandoc has no folders. */
function handOver(files: Files, path: string): string {
  if (!existsSync(path)) throw pandocFailure(`${path} does not exist; check the path`);
  const name = `file${Object.keys(files).length}${extname(path)}`;
  files[name] = new Blob([readFileSync(path)]);
  return name;
}

/** The same for a resource, which keeps its name if none of the folders has it. */
function handOverFrom(folders: readonly string[], files: Files, path: string): string {
  const found = folders
    .map((folder) => resolve(folder, path))
    .find((one) => statSync(one, { throwIfNoEntry: false })?.isFile());
  return found ? handOver(files, found) : path;
}

/** Hands over the files that a JSON document names: its images, and what citeproc will read. */
function withResources(
  json: string,
  folders: readonly string[],
  files: Files,
  images: boolean,
  citeproc: boolean,
): string {
  const document = JSON.parse(json) as { meta: Record<string, unknown> };
  const flatName = (path: string): string => handOverFrom(folders, files, path);
  if (images) forEachNode(document, 'Image', ({ c }) => (c[2][0] = flatName(unescape(c[2][0]))));
  for (const type of citeproc ? ['MetaString', 'Str'] : []) {
    forEachNode(
      [document.meta.csl, document.meta.bibliography],
      type as 'Str',
      (node) => (node.c = flatName(node.c)),
    );
  }
  return JSON.stringify(document);
}

const runAlone: RunPandoc = async ({ input, options, outputName, resourceFolders, folder }) => {
  const { convert } = await import('pandoc-wasm').catch(() => {
    throw new GenBibError(
      'pandoc',
      'no pandoc on PATH; install one from pandoc.org, or run "npm install pandoc-wasm"',
    );
  });
  if (outputName.endsWith('.pdf'))
    throw pandocFailure('PDF needs a native pandoc and LaTeX; install them, or export to .docx');
  const files: Files = {};
  const defaults: Defaults = {
    ...defaultsOf(options, (path) => handOver(files, path)),
    'output-file': outputName,
  };
  let text = typeof input === 'string' ? input : null;
  if (typeof input !== 'string') {
    files.input = new Blob([input]);
    Object.assign(defaults, { 'input-files': ['input'], 'extract-media': '.' });
  } else if (resourceFolders) {
    const embeds =
      /^(?:docx|odt|epub|pptx|rtf)/.test(String(defaults.to)) ||
      [defaults['embed-resources'], defaults['self-contained']].includes(true);
    if (embeds && Array.isArray(defaults.css))
      defaults.css = defaults.css.map((path: string) => handOverFrom(resourceFolders, files, path));
    text = withResources(input, resourceFolders, files, embeds, defaults.citeproc === true);
  }
  const result = await convert(defaults, text, files);
  const output = result.files[outputName];
  if (!output || /^ERROR/m.test(result.stderr)) throw pandocFailure(result.stderr || 'it wrote nothing');
  for (const [name, media] of Object.entries(result.mediaFiles)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), Buffer.from(await media.arrayBuffer()));
  }
  const warnings = result.warnings
    .filter(({ verbosity }) => verbosity === 'WARNING' && defaults.verbosity !== 'ERROR')
    .map(({ pretty }) => pretty);
  return { output: Buffer.from(await output.arrayBuffer()), warnings };
};

let lastRun: Promise<unknown> = Promise.resolve();

/** One conversion at a time, since all share the embedded pandoc's files. */
export const run: RunPandoc = (conversion) => {
  const converted = lastRun.then(() => runAlone(conversion));
  lastRun = converted.catch(() => undefined);
  return converted;
};
