import { expect, test } from 'vitest';
import { addReferences } from '../../src/index.ts';
import { textOf } from '../../src/pandoc/ast.ts';
import { bib, filter, folderWith, genBib, parse, read } from '../helpers.js';

const LIBRARY = bib('d | Doe, J | 2020 | Cars\nr | Roe, A | 2021 | Poems');
const ENTRY = 'Doe, J. 2020. “Cars.”';
const OLD = 'Old, A. 1999. *Gone*. Ghent: Cobble.';
const NOTE = 'Starred works are in the meta-analysis.';
const START = '<!-- references -->';
const refs = (...blocks) => `::: {#refs}\n${blocks.join('\n\n')}\n:::`;
const textsOf = ({ blocks }) => blocks.map((block) => textOf(block).trim());

const CASES = [
  ['a heading', refs('# What I Read'), ['# What I Read', START, ENTRY]],
  ['a note', `# References\n\n${refs(NOTE)}`, ['# References', NOTE, ENTRY]],
  ['a note, and no heading anywhere', `<div id="refs">${NOTE}</div>`, ['## References', NOTE, ENTRY]],
  [
    'notes around old entries',
    refs('## Read', NOTE, `::: {#ref-o .csl-entry}\n${OLD}\n:::`, OLD, NOTE),
    ['## Read', NOTE, START, ENTRY, NOTE],
  ],
  ['a placeholder', `# References\n\n${refs('To be added.')}`, ['# References', ENTRY]],
];

test.each(CASES)('#refs with %s, in the filter', async (_, div, blocks) => {
  const { document } = await filter(`Doe (2020).\n\n${div}`, LIBRARY, { format: 'html' });
  const shown = blocks.filter((text) => !text.startsWith('<!--')).map((text) => text.replace(/^#+ /, ''));
  expect(textsOf(document)).toEqual(['Doe (2020).', ...shown]);
});

test.each(CASES)('#refs with %s, in place and once more', async (_, div, blocks) => {
  const expected = `${['Doe (2020).', ...blocks].join('\n\n')}\n`;
  const folder = folderWith({ 'a.md': `Doe (2020).\n\n${div}\n`, 'b.md': expected, 'l.bib': LIBRARY });
  for (const file of ['a.md', 'b.md']) {
    await genBib(folder, [file]);
    expect(read(folder, file)).toBe(expected);
  }
});

test('a note in #refs is searched for citations, and stays for citeproc', async () => {
  const note = 'The works are sorted as Roe (2021) advises.';
  const { listed, document } = await filter(`Doe (2020).\n\n${refs(note, OLD)}`, LIBRARY, { cite: true });
  expect(listed).toEqual(['d', 'r']);
  expect(textsOf(document).slice(1)).toEqual([expect.stringMatching(/^The works are sorted/), '']);
});

test("the headings of an earlier run's groups are not the author's", async () => {
  const groups = [{ id: 'all', heading: 'All', selector: { cited: 'any' } }];
  const options = { format: 'html', groups, folder: folderWith({ 'l.bib': LIBRARY }) };
  const once = await addReferences(await parse('Doe (2020).'), options);
  expect((await addReferences(once.document, options)).document).toEqual(once.document);
});

test('under --file-scope, the Div is known by the end of its id', async () => {
  const { document } = await filter('Doe (2020).\n\n# Sources\n\n::: {#b.md__refs}\n:::\n\n# End', LIBRARY, {
    format: 'html',
  });
  expect(textsOf(document)).toEqual(['Doe (2020).', 'Sources', ENTRY, 'End']);
});
