import { expect, test } from 'vitest';
import { bib, filter, parse } from '../helpers.js';
import { docx, heading, MANAGERS, p, set, style } from '../manuscript/word/docx.js';
import { ITEMS, OLD_LIST, TEXT, TYPED, write } from '../manuscript/word/manuscripts.js';

const LIBRARY = bib('lee | Lee, Bo | 2019 | Lanes');
const ENTRIES = [
  'Tarn A, Welk B. Counting gulls. J Coast Orn. 2011;12:101-119.',
  'Moss A. Kelp ledgers. Tolby: Wick; 2004.',
  'Orval J. Salt roads of the north. Kerb Stud. 1998;3:1-20.',
];
const listWith = (label) =>
  `## References\n\n${ENTRIES.map((entry, at) => label(at + 1) + entry).join('\n\n')}\n`;

test.each([
  ["has markdown's numbers", 'So.', (number) => `${number}. `],
  ['has typed numbers', 'So.', (number) => `\\[${number}\\] `],
  ['is cited by number', 'Gulls count [1], as do others [2–3].', () => ''],
  ['is cited by raised numbers', 'Gulls count,^1^ as do others.^2,3^', () => ''],
])('a list that %s is left as it is', async (_, text, label) => {
  const source = `${text} Lee (2019) agrees.\n\n${listWith(label)}`;
  const { document, codes } = await filter(source, LIBRARY);
  expect(document.blocks).toEqual((await parse(source)).blocks);
  expect(codes).toEqual(['numbered-citations']);
});

test('one number in brackets does not keep a list', async () => {
  const { codes } = await filter(`Lee (2019) gives example (1).\n\n${listWith(() => '')}`, LIBRARY);
  expect(codes).toEqual(['removed-entry', 'removed-entry', 'removed-entry']);
});

const NUMBERED = '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>';
const numbering = (format) =>
  `<w:abstractNum w:abstractNumId="4"><w:lvl w:ilvl="0"><w:numFmt w:val="${format}"/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="4"/></w:num>`;
const listIn = (properties) => [
  p(TEXT),
  heading('References'),
  set(properties, TYPED.held),
  set(properties, TYPED.abara),
];

test.each([
  ['Word numbers', docx(listIn(NUMBERED), { numbering: numbering('decimal') })],
  [
    'a style numbers',
    docx(listIn('<w:pStyle w:val="Ref"/>'), {
      numbering: numbering('decimal'),
      styles: style('Ref', 'Ref', `<w:pPr>${NUMBERED}</w:pPr>`),
    }),
  ],
  [
    'live citations number',
    docx([
      p('So ', MANAGERS.Zotero.cite('[1, 2]', ITEMS.abara, ITEMS.held)),
      heading('References'),
      MANAGERS.Zotero.list(OLD_LIST),
    ]),
  ],
])('a list that %s is left as it is', async (_, original) => {
  const { bytes, messages } = await write(original);
  expect([bytes.equals(original), messages]).toEqual([true, expect.stringContaining('is numbered')]);
});

test("a list with Word's bullets is renewed, and keeps them", async () => {
  const { body } = await write(docx(listIn(NUMBERED), { numbering: numbering('bullet') }));
  expect(body.match(/<w:numId|Abara, Nkem|Ruiz, Marta/g)).toEqual([
    '<w:numId',
    'Abara, Nkem',
    '<w:numId',
    '<w:numId',
    'Ruiz, Marta',
  ]);
});
