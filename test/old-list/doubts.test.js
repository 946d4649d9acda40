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
