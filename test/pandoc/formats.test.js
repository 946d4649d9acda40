import { execaSync } from 'execa';
import { describe, expect, test } from 'vitest';
import { addReferences } from '../../src/index.ts';
import { option } from '../../src/host/pandoc/arguments.ts';
import * as embedded from '../../src/host/pandoc/embedded.ts';
import * as native from '../../src/host/pandoc/native.ts';
import { BARE_PATH, bib, folderWith, genBib, hasNativePandoc } from '../helpers.js';

const LIBRARY = bib('d | Doe, J | 2020 | Cars\nr | Roe, A | 2021 | Poems\nn | Nash, O | 2001 | Odes');
const REVIEW = `---
bibliography: l.bib
nocite: "@n"
link-citations: true
---

# One

Doe (2020), [@r] and [@gone].
`;
const GROUPS = [{ id: 'silent', heading: 'Further', selector: { cited: 'silent' } }];
/** Archives, and formats for records alone. */
const NO_TEXT = /^(?:docx|odt|epub\d?|pptx|pdf|chunkedhtml|bibtex|biblatex|csljson)$/;

const folder = folderWith({ 'a.md': REVIEW, 'l.bib': LIBRARY });
const titlesIn = (text) => (text.match(/Cars|Poems|Odes/g) ?? []).sort().join();

async function convert({ run }, input, from, to) {
  const options = [option('from', from), option('to', to), option('standalone')];
  return (await run({ input, options, outputName: 'out', folder })).output.toString();
}

const parsed = async (pandoc) => JSON.parse(await convert(pandoc, REVIEW, 'markdown', 'json'));

async function filtered(pandoc, source, format, options) {
  const { document } = await addReferences(source, { format, folder, ...options });
  return convert(pandoc, JSON.stringify(document), 'json', format);
}

async function expectEntriesOnce(pandoc, formats) {
  const source = await parsed(pandoc);
  const wrong = [];
  for (const format of formats.filter((name) => !NO_TEXT.test(name))) {
    for (const groups of [undefined, GROUPS]) {
      const titles = titlesIn(await filtered(pandoc, source, format, { groups }));
      if (titles !== 'Cars,Odes,Poems') wrong.push(`${format}${groups ? ' in groups' : ''}: ${titles}`);
    }
  }
  expect([formats, wrong]).toEqual([expect.arrayContaining(['org', 'opml']), []]);
}

describe('the entries arrive, once, in every text format', () => {
  test('of the embedded pandoc', async () => {
    const { query } = await import('pandoc-wasm');
    await expectEntriesOnce(embedded, query({ query: 'output-formats' }));
  });

  test.skipIf(!hasNativePandoc)('of a native pandoc', async () => {
    await expectEntriesOnce(native, execaSync('pandoc', ['--list-output-formats'], { lines: true }).stdout);
  });
});

test('Typst is left no list to make, and no key or label to miss', async () => {
  const typst = await filtered(embedded, await parsed(embedded), 'typst');
  expect(typst).not.toMatch(/#bibliography|#cite|@gone/);
  expect(typst.match(/<ref-\w+>/g)).toEqual(['<ref-d>', '<ref-r>', '<ref-d>', '<ref-n>', '<ref-r>']);
});

test.each(['org', 'typst'])('live citations are rendered and listed in %s', async (format) => {
  const words = ['a.md', '--cite', '-o', '-', '--', '-t', format];
  const { stdout } = await genBib(folder, words, { env: { PATH: BARE_PATH } });
  expect(titlesIn(stdout)).toBe('Cars,Odes,Poems');
  expect(stdout).not.toMatch(/#bibliography|@r\b/);
});
