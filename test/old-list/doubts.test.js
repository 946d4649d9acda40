import { expect, test } from 'vitest';
import { PRINTED, renewedList, TYPED } from './drafts.js';

const TEXT = 'Varga (2011) and Oduya (2019) disagree.';
const AFTER = 'This is where it all began.';

test('text after the last entry gets a warning only if another entry is now the last', async () => {
  const moved = await renewedList(TEXT, [TYPED.varga, TYPED.oduya, AFTER]);
  expect(moved.list).toEqual([PRINTED.oduya, PRINTED.varga, AFTER]);
  expect(moved.codes).toEqual(['placed-entry']);
  expect(moved.messages).toMatch(/if it belongs to "Oduya.*all began/);
  expect((await renewedList(TEXT, [TYPED.oduya, TYPED.varga, AFTER])).codes).toEqual([]);
});

test.each([
  ['has a remark', [TYPED.oduya, TYPED.varga, `${TYPED.varga} I like this one.`]],
  ['is a heading', [TYPED.oduya, `### ${TYPED.varga}`]],
  ['is in a table', [TYPED.oduya, `| Work |\n| --- |\n| ${TYPED.varga} |`]],
])('a work that is there twice, since an entry of it %s, gets a warning', async (_, old) => {
  const { codes, messages } = await renewedList(TEXT, old);
  expect(codes).toEqual(['duplicate-entry']);
  expect(messages).toContain('"varga" is in the list twice');
});

test('what may be an entry, and is out of its place, stays with the entry above, and is named', async () => {
  const doubtful = 'Coast Watch, Tide Report, Ghent: Quay, 2015, pp. 3-9.';
  const { list, codes, messages } = await renewedList(TEXT, [TYPED.oduya, doubtful, TYPED.varga]);
  expect(list).toEqual([PRINTED.oduya, doubtful, PRINTED.varga]);
  expect(codes).toEqual(['kept-entry']);
  expect(messages).toContain(`its place in the alphabet: ${doubtful}`);
});
