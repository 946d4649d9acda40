import { expect, test } from 'vitest';
import { option } from '../../../src/host/pandoc/arguments.ts';
import { run } from '../../../src/host/pandoc/embedded.ts';
import { BARE_PATH, bib, folderWith, spawnIn } from '../../helpers.js';

const FILES = { 'a.md': 'So (Doe 2020).\n', 'l.bib': bib('d | Doe, J | 2020 | Cars') };

test('the command loads the embedded pandoc by itself', async () => {
  const options = { env: { PATH: BARE_PATH } };
  const { stdout } = await spawnIn(folderWith(FILES), 'gen-bib', ['a.md', '-o', '-'], options);
  expect(stdout).toContain('Doe, J. 2020. “Cars.”');
});

test('conversions that overlap do not see each other', async () => {
  const options = [option('from', 'markdown'), option('to', 'plain')];
  const convert = async (input) =>
    String((await run({ input, options, outputName: 'out', folder: '.' })).output);
  expect(await Promise.all(['one', 'two'].map(convert))).toEqual(['one\n', 'two\n']);
});
