import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parsePandocArguments } from '../../../src/host/pandoc/arguments.ts';
import { run } from '../../../src/host/pandoc/embedded.ts';
import { folderWith, parse } from '../../helpers.js';

const folder = folderWith({ 'a.css': 'p { color: teal }', 'head.html': '<meta name="mine">' });
const SOURCE = '# One\n\n## Two\n\n$x$\n\n```c\nint x;\n```\n';

async function html(line, input = SOURCE, more = {}) {
  const options = parsePandocArguments(['-f', 'markdown', '-t', 'html', '--wrap=none', ...line.split(' ')]);
  return (await run({ input, options, outputName: 'out.html', folder, ...more })).output.toString();
}

test.each([
  ['--no-highlight', '<code>int x;</code>'],
  ['-s --highlight-style zenburn', '#303030'],
  ['--webtex', 'src="https://latex.codecogs.com/'],
  ['--webtex=https://example.org/?', 'src="https://example.org/?'],
  ['--mathml', '<math'],
  ['--number-offset=4,2', 'data-number="5"'],
  ['--id-prefix=7', 'id="7one"'],
  ['-sN --toc --toc-depth 1 -T 2020 -M title=A', '<title>2020 – A</title>'],
  ['-s -M keywords=a -M keywords:b -V lang=de', 'content="a, b"'],
  ['--section-divs=false', '<h1 id="one">'],
  [`-s -H ${join(folder, 'head.html')}`, '<meta name="mine">'],
])('%s is taken', async (line, expected) => {
  expect(await html(line)).toContain(expected);
});

test('a style sheet is found among the resources, to be embedded', async () => {
  const source = { ...(await parse('A.')), 'pandoc-api-version': [1, 23] };
  const line = '-f json -s --embed-resources -c a.css';
  expect(await html(line, JSON.stringify(source), { resourceFolders: [folder] })).toContain('teal');
});

test.each([
  ['--filter=x', 'cannot take --filter; '],
  ['-d x.yaml', 'cannot take -d; '],
  ['--log=x', 'cannot take --log; '],
  ['--toc-depth=two', '--toc-depth takes a whole number, not "two"'],
  ['--template', '--template needs a value'],
])('%s is refused by name', async (line, message) => {
  await expect(html(line)).rejects.toThrow(message);
});
