import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PandocDocument } from '../../pandoc/ast.js';
import type { RunCiteproc } from '../../references/csl.js';
import { option } from './arguments.js';
import { runPandoc } from './runner.js';
import { withScratchFolder } from './scratch.js';

export const runCiteproc: RunCiteproc = async (items, style, language) => {
  const output = await withScratchFolder(async (folder) => {
    const csl = join(folder, 'style.csl');
    const bibliography = join(folder, 'items.json');
    writeFileSync(csl, style);
    writeFileSync(bibliography, JSON.stringify(items));
    const options = [
      option('from', 'markdown'),
      option('to', 'json'),
      option('citeproc'),
      option('csl', csl),
      option('bibliography', bibliography),
      // Without one, the style's own default-locale rules.
      ...(language ? [option('metadata', `lang=${language}`)] : []),
    ];
    return (await runPandoc({ input: '---\nnocite: "@*"\n---\n', options, outputName: 'list.json', folder }))
      .output;
  });
  return JSON.parse(output.toString()) as PandocDocument;
};
