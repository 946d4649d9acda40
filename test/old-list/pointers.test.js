import { expect, test } from 'vitest';
import { bookmark, docx, fieldStart, heading, MANAGERS, p, r } from '../manuscript/word/docx.js';
import { ENTRIES, ITEMS, linesOf, TYPED as IN_WORD, write } from '../manuscript/word/manuscripts.js';
import { PRINTED, renewedList, TYPED } from './drafts.js';

const { ansel } = TYPED;

test.each([
  ['a citation nearly fits it', 'So says Anzel (1989).', ansel],
  ['the text has its title', 'See *Harbour Lights*, 12.', ansel],
  ['the text has its title', 'Think of harbour lights at dusk.', ansel],
  ['the text has its label', 'See [HL98].', `[HL98] ${ansel}`],
  ['the text has its author with a page', 'It is dark (Ansel 12).', ansel],
  ['the text names its author', 'As Ansel puts it, it is dark.', ansel],
  ['the text links to it', 'See [this](#dusk).', `[]{#dusk}${ansel}`],
  ['the text names its author', 'Ansels Thesen sind alt.', ansel],
  ['the text links to it', 'See [this](https://doi.org/10.5555/hl).', `${ansel} https://doi.org/10.5555/hl`],
  [
    'the text has its title',
    'It is dark ("Dusk" 3).',
    '"Dusk over the Pier." *Coast Herald*, 3 May 1998, p. 3.',
  ],
  [
    'the text has its short name',
    'See AGW 23, 49.',
    'Ansel, Karl (1998): Das Licht. In: AGW 23. Kiel: Pier.',
  ],
  [
    'the text has its short name',
    'See the DCW.',
    'Ansel, K. (1998). *Dictionary of Coastal Words*. Pier Press.',
  ],
  ['a citation nearly fits it', 'So it is (Tidestat 1998).', 'Office for Coasts (1998). *Dusk*. Pier Press.'],
  [
    'the text has its first word and its year',
    'See the charter of the coast, of 1988.',
    'Charter of the Free Coast. (1988). *Rights*. Pier Press.',
  ],
  ['it is starred', '', `\\*${ansel}`],
  ['your own text hangs on it', '', `${ansel}^[Lent to Bea.]`],
])('an only copy stays because %s: %s', async (reason, pointer, entry) => {
  const { list, messages } = await renewedList(`Varga (2011) is first. ${pointer}`.trim(), [
    entry,
    TYPED.varga,
  ]);
  expect(list).toEqual([entry, PRINTED.varga]);
  expect(messages).toContain(`but ${reason}, so it stays as typed`);
});

test.each([
  ['nothing points to it', '', ansel],
  ['a listed work accounts for its surname', 'Varga is right.', ansel.replace('Ansel, K', 'Varga, I')],
  ['the library holds it, and the text has only its author', 'Welk is right.', TYPED.welk],
])('an entry goes, and is quoted, when %s', async (_, more, entry) => {
  const { list, codes, messages } = await renewedList(`Varga (2011) is first. ${more}`.trim(), [
    entry,
    TYPED.varga,
  ]);
  expect(list).toEqual([PRINTED.varga]);
  expect(codes).toEqual(['removed-entry']);
  expect(messages).toContain(entry.replaceAll('*', ''));
});

test.each(['', '--track'])(
  'what Zotero lists uncited stays, on later runs too, with the flags "%s"',
  async (flags) => {
    const instruction = (uncited) =>
      ` ADDIN ZOTERO_BIBL {"uncited":${uncited},"omitted":[],"custom":[]} CSL_BIBLIOGRAPHY `;
    const list = MANAGERS.Zotero.list([p(IN_WORD.abara), p(IN_WORD.uncited)]).replace(
      fieldStart(instruction('[]')),
      fieldStart(instruction('[["http://example.org/items/moss"]]')),
    );
    const original = docx([
      p(MANAGERS.Zotero.cite('(Abara 2015)', ITEMS.abara)),
      heading('References'),
      list,
    ]);
    const { bytes } = await write(original, flags);
    expect((await linesOf(bytes)).slice(2)).toEqual([ENTRIES.abara, IN_WORD.uncited]);
  },
);

test('in Word, a link finds the bookmark that pandoc writes beside an entry', async () => {
  const text = p('So (Abara 2015), and ', `<w:hyperlink w:anchor="old">${r('this')}</w:hyperlink>`);
  const { messages } = await write(
    docx([text, heading('References'), p(IN_WORD.abara), bookmark(1, 'old', p(IN_WORD.uncited))]),
  );
  expect(messages).toContain('but the text links to it');
});

test('an entry that the library holds stays while a message suggests its work', async () => {
  const { list, messages } = await renewedList('Varga (2011) and Welk (2004).', [TYPED.varga, TYPED.welk]);
  expect(list).toEqual([PRINTED.varga, TYPED.welk]);
  expect(messages).toContain('but a citation nearly fits it');
});
