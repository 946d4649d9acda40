import { expect, test } from 'vitest';
import { ADD, COMMANDS } from '../../src/cli/command-table.ts';
import { parseFlags } from '../../src/cli/flags.ts';
import { bib, folderWith, genBib } from '../helpers.js';

const FILES = { 'a.md': 'So (Doe 2020).\n', 'l.bib': bib('d | Doe, J | 2020 | Cars') };
const run = (words, options) => genBib(folderWith(FILES), words, options);

test.each([[['merge', '--help']], [['help', 'merge']]])(
  '%j has the help of that command alone',
  async (words) => {
    const { stdout, exitCode } = await run(words);
    expect([exitCode, stdout]).toEqual([
      0,
      expect.stringMatching(/gen-bib merge FILE[^]*Examples:[^]*--columns/),
    ]);
    expect(stdout).not.toMatch(/--track|--resolver|gen-bib check/);
  },
);

test.each([ADD, ...COMMANDS.values()])(
  'the examples of $usage.0.0 use only its flags',
  ({ examples, flags }) => {
    const given = examples.flatMap(([words]) => parseFlags(words.split(' ')).given);
    expect(flags).toEqual(expect.arrayContaining(given));
  },
);

test.each([[['chekc', 'a.md']], [['Check', 'a.md']], [['chek']], [['help', 'chekc']]])(
  '%j gets a suggestion',
  async (words) => {
    const { stderr, exitCode } = await run(words);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('did you mean "check"?')]);
  },
);

test('"-" reads markdown from stdin, and writes to stdout', async () => {
  const input = FILES['a.md'];
  const { stdout, exitCode } = await run(['-', 'l.bib'], { input });
  expect([exitCode, stdout]).toEqual([0, `${input}\n## References\n\nDoe, J. 2020. “Cars.”\n`]);
  expect((await run(['-', '--diff'], { input })).stdout).toContain('+## References');
  expect((await run(['-', '--', '-t', 'html'], { input })).stdout).toContain('id="ref-d"');
  expect((await run(['check', '-'], { input: 'So (Doe 2019).' })).stdout).toMatch(/^-:1:5: error/);
});

test('convert reads a library, or a document with its list, from stdin', async () => {
  for (const input of [FILES['l.bib'], 'So.\n\n# References\n\nDoe, J. (2020). Cars. Quay.\n'])
    expect((await run(['convert', '-'], { input })).stdout).toContain('title = {Cars}');
});

test('a Word file on stdin is refused, with advice that fits', async () => {
  expect((await run(['check', '-'], { input: 'PK\x03\x04\0\0' })).stderr).toContain('name the file itself');
});
