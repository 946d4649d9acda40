import { expect, test } from 'vitest';
import * as word from './docx.js';
import { ENTRIES, linesOf, OLD_LIST, TEXT, TYPED, write } from './manuscripts.js';

const { docx, p, heading } = word;

const OPENING = [heading('Lanes'), p(TEXT), heading('References')];

test.each([
  ['says so', p(word.field('ADDIN RW.BIB', TYPED.held))],
  ['spans its entries', p(word.fieldStart('ADDIN Shelf.Works'), TYPED.held) + p(word.FIELD_END)],
])('the list of an unknown manager is replaced with a warning, if its field %s', async (_, list) => {
  const { body, messages } = await write(docx([...OPENING, list]));
  expect(messages).toMatch(/a reference manager's live list is replaced .* insert it again/);
  expect(body).not.toContain('fldChar');
});

test.each([
  ['', OLD_LIST, 0],
  ['', [p(TYPED.held)], 0],
  ['--track', OLD_LIST, 2],
])(
  "Zotero's bookmark between paragraphs goes whole or stays whole, with '%s'",
  async (flags, entries, left) => {
    const { body, bytes, messages } = await write(
      docx([...OPENING, word.fieldAsBookmark(word.zoteroList(), ...entries)]),
      flags,
    );
    expect([(await linesOf(bytes)).slice(3), body.split('<w:bookmark').length - 1]).toEqual([
      Object.values(ENTRIES),
      left,
    ]);
    expect(messages).toContain("Zotero's live list");
  },
);
