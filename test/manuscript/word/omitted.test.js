import { expect, test } from 'vitest';
import { docx, field, heading, MANAGERS, p, zoteroList } from './docx.js';
import { ENTRIES, ITEMS, linesOf, run, TYPED, write } from './manuscripts.js';

const { cite } = MANAGERS.Zotero;
const OPENING = [p('So ', cite('(Abara, 2015; Held, 2017)', ITEMS.abara, ITEMS.held)), heading('References')];
const listWithout = (...items) => p(field(` ADDIN ${zoteroList(...items)} `, TYPED.held));
const entriesAfter = async (blocks, flags = '') =>
  (await linesOf((await write(docx([...OPENING, ...blocks]), flags, {})).bytes)).slice(2);

test.each(['', '--track'])(
  'a work that Zotero omits stays out, on a later run too, with "%s"',
  async (flags) => {
    expect(await entriesAfter([listWithout(ITEMS.abara)], flags)).toEqual([ENTRIES.held]);
  },
);

test('check does not miss it', async () => {
  const { stdout } = await run(docx([...OPENING, listWithout(ITEMS.abara)]), 'check a.docx --json', {});
  expect(JSON.parse(stdout)).toMatchObject({ listed: ['held2017mending'], problems: [] });
});

test('an entry that the author has typed for it stays', async () => {
  expect(await entriesAfter([p(TYPED.abara), listWithout(ITEMS.abara)])).toEqual([
    ENTRIES.abara,
    ENTRIES.held,
  ]);
});

test('a new live list overrules what an earlier one omitted', async () => {
  const { body } = await write(docx([...OPENING, listWithout(ITEMS.abara)]), '', {});
  const [mark] = /<w:bookmarkStart [^>]*_GenBibOmit[^>]*><[^>]*>/.exec(body);
  expect(await entriesAfter([mark, listWithout()])).toEqual([ENTRIES.abara, ENTRIES.held]);
});
