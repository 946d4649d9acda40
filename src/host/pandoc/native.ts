import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pandocFailure, type RunPandoc } from './conversion.js';

const NAMES_A_FILE_TO_READ = /^(?:metadata-file|abbreviations)$/;

/** On the command line, a colon would split a folder's name. */
function resourceDefaults(resourceFolders: readonly string[], folder: string): string {
  const file = join(folder, 'resources.yaml');
  writeFileSync(file, JSON.stringify({ 'resource-path': resourceFolders.map((one) => resolve(one)) }));
  return `--defaults=${file}`;
}

export const run: RunPandoc = async ({ input, options, outputName, resourceFolders, folder }) => {
  const { execa } = await import('execa');
  const output = join(folder, outputName);
  // The working folder may change, below.
  const words = options.flatMap(({ name, value = '', words: given }) =>
    NAMES_A_FILE_TO_READ.test(name) && existsSync(value) ? [`--${name}=${resolve(value)}`] : given,
  );
  if (resourceFolders) words.unshift(resourceDefaults(resourceFolders, folder));
  const extracts = typeof input !== 'string';
  if (extracts) words.push('--extract-media=.');
  // Media land under the working folder, so a binary input is read from the scratch folder.
  const result = await execa('pandoc', [...words, `--output=${output}`], {
    input,
    reject: false,
    cwd: extracts ? folder : undefined,
  });
  if (result.failed) throw pandocFailure(result.stderr || result.shortMessage || '');
  const warnings = result.stderr.split(/^\[WARNING\] /m).map((message) => message.trim());
  return { output: readFileSync(output), warnings: warnings.filter(Boolean) };
};
