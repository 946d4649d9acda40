import { describe, expect, test } from 'vitest';
import { addReferences } from '../../../src/index.ts';
import { bib, filter, folderWith, parse, render } from '../../helpers.js';

const LIBRARY = bib(`
  s | Smith, Jane | 2020 | Streets | doi = {10.5555/s}, ids = {old}
  s2 | Smith, Jane | 2021
  l | Lee, Bo and Wu, An | 2019
  ma | Moss, Al | 2010 | Alleys
  mz | Moss, Al | 2010 | Zoos
  w1 | Wang, A and Bo, B and Co, C and Do, D | 2022
  w2 | Wang, A and Eu, E and Fo, F and Go, G | 2022
`);

const body = async (document, to, ...more) =>
  (await render(document, to, ...more)).split('\n')[0].replaceAll('\u00a0', ' ');

describe('keys', () => {
  test.each([
    ['[@s, 12]', '(Smith 2020, 12)'],
    ['[see @s, pp. 3-4; also @l, chap. 2]', '(see Smith 2020, 3–4; also Lee and Wu 2019, chap. 2)'],
    ['@l [p. 3] says', 'Lee and Wu (2019, 3) says'],
    ['Smith [-@s] and [@s; @s2]', 'Smith (2020) and (Smith 2020, 2021)'],
    ['[@mz; @ma] and @old', '(Moss 2010b, 2010a) and Smith (2020)'],
    ['[@w1; @w2]', '(Wang, Bo, et al. 2022; Wang, Eu, et al. 2022)'],
    ["So \\citet{s}'s and \\textcite{l}", 'So Smith (2020)’s and Lee and Wu (2019)'],
    ['So \\citep[see][p.~4]{s, l}', 'So (see Smith 2020; Lee and Wu 2019, 4)'],
    ['So \\cite{s} \\parencite[7]{s} \\autocite{l}', 'So (Smith 2020) (Smith 2020, 7) (Lee and Wu 2019)'],
    ['So \\parencites[1]{l}[see][2]{s}', 'So (Lee and Wu 2019, 1; see Smith 2020, 2)'],
    ['So \\citeauthor{l} in \\citeyear{l}', 'So Lee and Wu in 2019'],
    ['So [@s; @gone] and \\citep{lost}', 'So (Smith 2020; gone?) and (lost?)'],
  ])('%s is rendered for a format other than markdown', async (text, expected) => {
    expect(await body((await filter(text, LIBRARY, { format: 'docx' })).document, 'plain')).toBe(expected);
  });

  test('they stay as written in markdown, and feed the list', async () => {
    const text = 'So [@s, 12] and \\citet{l} and Smith (2020).';
    const { document, listed } = await filter(text, LIBRARY);
    expect([document.blocks[0], listed]).toEqual([(await parse(text)).blocks[0], ['l', 's']]);
  });

  test('TeX citations stay as text in a markdown that has no TeX', async () => {
    const { document } = await filter('So \\citet{l} says.', LIBRARY, { format: 'gfm' });
    expect(await body(document, 'plain')).toBe('So \\citet{l} says.');
  });

  test('an unknown key is unresolved, and a cross-reference is left alone', async () => {
    const quarto = '@tip-a @nte-a @wrn-a @imp-a @cau-a @cnj-a @sol-a @rem-a @Thm-a';
    const { citations } = await filter(
      `See @fig:map, @tbl-counts, [@sec:intro], ${quarto} and [@w12].`,
      LIBRARY,
    );
    expect(citations).toMatchObject([{ text: '[@w12]', status: 'unresolved' }]);
  });
});

describe('live citations', () => {
  test.each([
    ['It holds (Smith 2020).', 'It holds [@s].'],
    ['Smith (2020) and Lee and Wu (2019, 12) agree.', '@s and @l [12] agree.'],
    [
      'It holds (see, e.g., Smith 2020, 12; cf. Lee and Wu 2019, chap. 3).',
      'It holds [see, e.g., @s, 12; cf. @l, chap. 3].',
    ],
    ["Smith's (2020) view", "Smith's [-@s] view"],
    ["Smith's long view (2020, 2021)", "Smith's long view [-@s; -@s2]"],
    ['Jane Smith (2020) and (Smith 2020, 2021)', 'Jane @s and [@s; @s2]'],
    ['Wang, Bo, and colleagues (2022)', 'Wang, Bo, and colleagues [-@w1]'],
    ['So (Smith 2020; Nobody 1999) and Moss (2010).', 'So [@s, Nobody 1999] and Moss (2010).'],
    ['A Smith (2020)-style view (Smith 2021: 12)', 'A Smith [-@s]-style view [@s2, 12]'],
    ["So (Smith 2020's view)", "So (Smith 2020's view)"],
    ['In her 2020 book, Smith agrees.', 'In her 2020 book, Smith agrees.'],
    [
      'So [Smith (2020)](https://doi.org/10.5555/s) and [code](https://github.com/a).',
      'So @s and [code](https://github.com/a).',
    ],
    ['So ([Smith, 2020](https://doi.org/10.5555/s); Lee and Wu 2019).', 'So [@s; @l].'],
    ['So \\citep[3]{old} and *Smith (2020) too*.', 'So [@s, 3] and *@s too*.'],
  ])('%s', async (text, expected) => {
    expect(await body((await filter(text, LIBRARY, { cite: true })).document, 'markdown')).toBe(expected);
  });

  test('rendering them back loses no word, and lists every cited work', async () => {
    const text =
      "Jane Smith (2020, 3) and Lee and Wu's (2019) view agree (see Smith 2021 on *roads*; Nobody 1999), as Moss (2010) and Smith's long book (2020) show (cf. Lee and Wu 2019, 7).";
    const { document } = await filter(text, LIBRARY, { cite: true, format: 'html' });
    const words = (line) => line.match(/\w+/g);
    expect(words(await body(document, 'plain', 'citeproc'))).toEqual(words(text));
    expect((await render(document, 'html', 'citeproc')).match(/id="ref-\w+/g).sort()).toEqual(
      ['l', 'ma', 'mz', 's', 's2'].map((key) => `id="ref-${key}`),
    );
  });

  test.each([
    ['a particle', 'v | van Dijk, Piet | 2020', 'So (van Dijk 2020).'],
    ['an escape', 'd | Dur\\u00e1n, Juan | 2020', 'So (Durán 2020).'],
    ['a repeated key', 'k | Aa, V | 2001\nk | Bb, V | 2002', 'So Aa (2001) and Bb (2002).'],
    ['a space in a key', 'a b | Aa, V | 2001\nk | Bb, V | 2002', 'So Bb (2002).'],
  ])('a library with %s still renders back', async (_, rows, text) => {
    const file = `${folderWith({ 'l.bib': bib(rows) })}/l.bib`;
    const source = await parse(text);
    source.meta.bibliography = { t: 'MetaString', c: file };
    const { document } = await addReferences(source, { cite: true, format: 'plain' });
    const named = document.meta.bibliography ? [['bibliography', file]] : [];
    expect(await body(document, 'plain', 'citeproc', ...named)).toBe(text);
  });

  test('a note right after a citation survives markdown', async () => {
    const { document } = await filter('So (Smith 2020)^[A note.].', LIBRARY, { cite: true });
    const [{ c: inlines }] = (await parse(await render(document, 'markdown'))).blocks;
    expect(inlines.map(({ t }) => t).filter((t) => /Cite|Note/.test(t))).toEqual(['Cite', 'Note']);
  });

  test('natbib gets its commands, and hyperlinks stay', async () => {
    const { document } = await filter(
      'Smith (2020) and [code](https://github.com/a) (Lee and Wu 2019, 3).',
      LIBRARY,
      { cite: true, format: 'latex' },
    );
    expect(await body(document, 'latex', 'natbib')).toBe(
      '\\citet{s} and \\href{https://github.com/a}{code} \\citep[3]{l}.',
    );
  });
});

describe('a key that is an identifier', () => {
  const library = bib(`
    d | Smith, Jane | 2020 | Streets | doi = {10.5555/S.4}
    a | Lee, Bo | 2019 | Lanes | eprint = {1901.01234}, archiveprefix = {arXiv}
    u | Moss, Al | 2010 | Alleys | url = {https://www.example.org/alleys/}
    p | Wu, An | 2011 | Kerbs | pmid = {123456}
    i | Ng, Ida | 2012 | Paths | isbn = {0-306-40615-2}`);

  test.each([
    ['doi:10.5555/s.4', ['d']],
    ['arXiv:1901.01234v2', ['a']],
    ['url:https://example.org/alleys', ['u']],
    ['https://example.org/alleys', ['u']],
    ['pmid:123456', ['p']],
    ['isbn:9780306406157', ['i']],
    ['doi:10.5555/other', []],
  ])('@%s lists %s', async (key, listed) => {
    expect((await filter(`See [@${key}].`, library)).listed).toEqual(listed);
  });

  test("becomes the record's own key for citeproc", async () => {
    const { document } = await filter('See [@doi:10.5555/s.4].', library, { cite: true });
    const keys = document.meta.references.c.map(({ c }) => c.id.c);
    expect(keys).toContain(document.blocks[0].c.find(({ t }) => t === 'Cite').c[0][0].citationId);
  });
});
