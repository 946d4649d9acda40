import { expect, test } from 'vitest';
import * as word from '../manuscript/word/docx.js';
import { ENTRIES, linesOf, OLD_LIST, TEXT, TYPED, write } from '../manuscript/word/manuscripts.js';

const { docx, p, bold, heading, table, styled, PAGE_BREAK } = word;

const LIST = Object.values(ENTRIES);
const BODY = p(`${TEXT} ${'They are narrow. '.repeat(12)}`);
const LIKE_AN_ENTRY = 'Survey Office. 2020. Counts of lanes. Ghent: City Press.';
const CAPTION =
  'Figure 1. The lanes that were counted, with their widths in metres, as they were found in the spring.';

test.each([
  ['a table and its source', [table(['Lane', '3']), p(LIKE_AN_ENTRY), p('n = 3')]],
  ['a caption and its source', [styled('Beschriftung', 'Map'), p(LIKE_AN_ENTRY)]],
  ['a bold line', [p(bold('How to cite this article')), p(LIKE_AN_ENTRY)]],
  ['a new page', [p(PAGE_BREAK), p(CAPTION), p(LIKE_AN_ENTRY), p(CAPTION)]],
])('what follows the list after %s stays', async (_, after) => {
  for (const old of [OLD_LIST, []]) {
    const { body, bytes } = await write(docx([BODY, p(bold('References')), ...old, ...after]));
    expect((await linesOf(bytes)).slice(1, 5)).toEqual(['References', ...LIST]);
    expect(body).toContain(after.join(''));
  }
});

test.each([
  ['a page break', p(PAGE_BREAK)],
  ['a figure', p(word.textBox('Map'))],
  ['a bold label', p(bold('Other sources'))],
])('the list goes on after %s', async (_, between) => {
  const { bytes } = await write(
    docx([BODY, heading('References'), p(TYPED.abara), between, p(TYPED.held), p(TYPED.ruiz)]),
  );
  expect((await linesOf(bytes)).filter((line) => /\d{4}/.test(line)).slice(1)).toEqual(LIST);
});

test('a line in a table of contents is not the heading of the list', async () => {
  const { bytes } = await write(docx([p('Lanes'), p('References'), BODY]));
  expect((await linesOf(bytes)).slice(3)).toEqual(['References', ...LIST]);
});

test('a chapter with the title of a list is not taken for an empty one', async () => {
  const { bytes } = await write(
    docx([BODY, heading('Bibliography'), heading('Early studies', 2), p(CAPTION), BODY]),
  );
  expect((await linesOf(bytes)).slice(5)).toEqual(['References', ...LIST]);
});
