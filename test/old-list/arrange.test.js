import { expect, test } from 'vitest';
import { PRINTED, renewedList, TYPED } from './drafts.js';

const [TWO, THREE] = ['Varga (2011) and Oduya (2019).', 'Varga (2011), Welk (2003) and Oduya (2019).'];

test.each([
  ['headings', '### Books I doubt', '### Articles on tides'],
  ['bold lines', '**Books I doubt**', '**Articles on tides**'],
])('subheadings that are %s keep their entries, and a new one joins its like', async (_, books, articles) => {
  const { list, codes, messages } = await renewedList(THREE, [books, TYPED.varga, articles, TYPED.oduya]);
  expect(list).toEqual([books, PRINTED.varga, PRINTED.welk, articles, PRINTED.oduya]);
  expect(codes).toEqual(['placed-entry']);
  expect(messages).toContain('"welk" is put under "Books I doubt"');
});

test('under letters, a new entry has its place in the alphabet, and needs no warning', async () => {
  const { list, codes } = await renewedList(THREE, ['### A–P', TYPED.oduya, '### Q–Z', TYPED.varga]);
  expect(list).toEqual(['### A–P', PRINTED.oduya, '### Q–Z', PRINTED.varga, PRINTED.welk]);
  expect(codes).toEqual([]);
});

test('groups take the place of subheadings, which are named', async () => {
  const old = ['### Books I doubt', TYPED.varga, '### Articles on tides', TYPED.oduya];
  const { list, messages } = await renewedList(TWO, old, '--groups', 'primary-secondary');
  expect(list.slice(-2)).toEqual([PRINTED.oduya, PRINTED.varga]);
  expect(list.join()).not.toMatch(/doubt|on tides/);
  expect(messages).toMatch(/loses this subheading: Books I doubt\n.*: Articles on tides/);
});

test.each([
  ['further reading', ['### Further reading', TYPED.ansel, TYPED.welk]],
  ['further reading under a bold line', ['**Weiterführende Literatur**', TYPED.ansel]],
  ['a signature', ['Bea Welk, Ghent, 12 May 2024']],
  ['a signature without a day', ['Bea Welk, Ghent, May 2024']],
  ['a list after a page break, though it goes on in the alphabet', ['\\newpage', TYPED.welk]],
  ['what follows a page break', ['\\newpage', TYPED.ansel]],
])('%s is not the list', async (_, after) => {
  const { list, codes } = await renewedList(TWO, [TYPED.varga, ...after]);
  expect(list).toEqual([PRINTED.oduya, PRINTED.varga, ...after]);
  expect(codes).toEqual([]);
});

test('cited entries after a page break are more of the list, in any order', async () => {
  const { list } = await renewedList(TWO, [TYPED.varga, '\\newpage', TYPED.oduya]);
  expect(list.filter((text) => text.includes('. 20'))).toEqual([PRINTED.oduya, PRINTED.varga]);
  expect(list).toContain('\\newpage');
});
