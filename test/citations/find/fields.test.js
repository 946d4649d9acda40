import { describe, expect, test } from 'vitest';
import { read } from '../../helpers.js';
import {
  del,
  docx,
  field,
  heading,
  item,
  MANAGERS,
  note,
  p,
  table,
  wordCitation,
} from '../../manuscript/word/docx.js';
import { ENTRIES, ITEMS, LIBRARY, linesOf, run, TYPED, write } from '../../manuscript/word/manuscripts.js';

const check = async (bytes, files = {}) =>
  JSON.parse((await run(bytes, 'check a.docx --json', files)).stdout);
const brief = ({ citations }) =>
  citations.map(({ form, author, year, status }) => `${form} ${author} ${year} ${status}`);

describe.each(Object.entries(MANAGERS))('%s', (_, { cite }) => {
  const bytes = docx(
    [
      p(
        'First ',
        cite('[1]', ITEMS.held),
        ', then ',
        cite('(see these)', ITEMS.oduya, ITEMS.held),
        del(cite('[9]', item('Gone, Al', 1990, 'Gone'))),
      ),
      p('Typed: Abara (2015) and Poe (1845).', note(1)),
    ],
    { footnotes: [p(cite('Ibid.', ITEMS.abara))] },
  );

  test('a field cites exactly its items, and typed citations are checked against their records', async () => {
    const report = await check(bytes);
    expect(brief(report)).toEqual([
      'field Held 2017 matched',
      'field Oduya 2021 matched',
      'field Held 2017 matched',
      'prose Abara 2015 matched',
      'prose Poe 1845 unresolved',
      'field Abara 2015 matched',
    ]);
    expect(report.citations[1]).toMatchObject({ text: '(see these)', line: 1, column: 17 });
    expect([report.listed.length, report.uncited, report.problems.map(({ code }) => code)]).toEqual([
      3,
      [],
      ['unresolved-citation'],
    ]);
  });

  test('convert gives each record once', async () => {
    const { folder } = await run(bytes, 'convert a.docx -o l.json', {});
    expect(JSON.parse(read(folder, 'l.json'))).toMatchObject([
      { id: 'held2017mending', type: 'book', publisher: 'Cobble Books' },
      {
        title: expect.stringMatching(/^Bridges & Tolls/),
        author: [{ family: 'Oduya' }, { family: 'Brandt', given: 'Søren' }],
      },
      { title: 'Quiet Crossings' },
    ]);
  });
});

const { cite } = MANAGERS.Zotero;

test("a library's record of the same work comes first, with no word of a merge", async () => {
  const theirs = { ...ITEMS.held, publisher: 'Wrong Press', DOI: '10.5555/way' };
  const bytes = docx(p(cite('(Held 2017)', theirs), ' and Held (2017)'));
  expect(await check(bytes, { 'l.bib': LIBRARY.replace('{held', '{zz') })).toMatchObject({
    listed: ['zz'],
    uncited: ['abara', 'ruiz'],
    problems: [],
  });
  expect((await linesOf((await run(bytes, 'a.docx')).bytes)).at(-1)).toContain('Cobble Books');
});

test('the list has the year letters that the fields show', async () => {
  const [first, second] = [item('Held, Tobias', 2017, 'Zones'), ITEMS.held];
  const bytes = docx(p(cite('(Abara, 2015; Held, 2017a)', ITEMS.abara, first), cite('(2017b)', second)));
  expect(
    (await linesOf((await run(bytes, 'a.docx', {})).bytes)).slice(-2).map((line) => line.slice(14, 26)),
  ).toEqual(['2017a. Zones', '2017b. Mendi']);
});

test('characters that Word stores as elements are part of the instruction, and no text', async () => {
  const stored = cite('[1]', ITEMS.held).replace(
    'ZOTERO_ITEM CSL_CITATION {&quot;',
    '$&a</w:instrText><w:noBreakHyphen/><w:br/><w:instrText>b&quot;:1,&quot;',
  );
  expect((await check(docx(p(stored)))).citations).toMatchObject([{ form: 'field', text: '[1]' }]);
});

test("an entry and a field's record of the same work are one work", async () => {
  const paper = { type: 'article-journal', volume: '4', page: '11-19' };
  const works = [
    item('Abara, Nkem', 2015, 'Lanes'),
    item('Held, Tobias', 2015, 'Lanes'),
    item('Held, Tobias', 2015, 'Tolls on Bridges and Lanes'),
    item('Ruiz, Marta', 2019, 'Kerbs', paper),
  ];
  const entries = [
    'Abara, N. (2015). Lanes. Cobble Books.',
    'Held, T. (2015a). Lanes. Cobble Books.',
    'Held, T. (2015b). Tolls on bridges and lanes. Cobble Books.',
    'Moss, E. (1999). Old towpaths. Barge Press.',
    'Ruiz, M. 2019, Street Stud., 4, 11',
  ];
  const text = p(cite('[1-4]', ...works), ', Held (2015b) and Moss (1999)');
  const list = MANAGERS.Zotero.list(entries.map((entry) => p(entry)));
  const bytes = docx([text, heading('References'), list, heading('Appendix'), p('Abara (2015)')]);
  const report = await check(bytes);
  expect(report.entries.map(({ key }) => key)).toEqual([
    ...report.listed.slice(0, 3),
    'moss1999old',
    'ruiz2019kerbs',
  ]);
  expect(report.citations.slice(4).map(({ keys, line }) => [...keys, line])).toEqual([
    [report.citations[2].keys[0], 1],
    ['moss1999old', 1],
    ['abara2015lanes', 9],
  ]);
  expect([report.listed.length, report.problems]).toEqual([5, []]);
  expect((await run(bytes, 'convert a.docx', {})).stdout.match(/^@/gm)).toHaveLength(5);
});

test('a field that shows nothing still cites', async () => {
  expect(brief(await check(docx(p(cite('', ITEMS.held)))))).toEqual(['field Held 2017 matched']);
});

test.each([
  ['broken JSON', ' ADDIN ZOTERO_ITEM CSL_CITATION {"citationItems":[{"id"', ['invalid-record']],
  [
    'no record',
    ' ADDIN EN.CITE <EndNote><Cite><Author>Held</Author><RecNum>3</RecNum></Cite></EndNote>',
    ['invalid-record'],
  ],
  ['a tag that no source has', ' CITATION Hel17 \\l 1033 ', ['invalid-record']],
  ['a manager whose records are not read', 'ADDIN CitaviPlaceholder{e30=}', []],
])('a field with %s is read by its text', async (_, instruction, codes) => {
  const report = await check(docx(p('So ', field(instruction, '(Held, 2017)'))), { 'l.bib': LIBRARY });
  expect([brief(report), report.problems.map(({ code }) => code)]).toEqual([
    ['prose Held 2017 matched'],
    codes,
  ]);
});

test('an export through pandoc lists the works of numeric fields too', async () => {
  const bytes = docx(p('So ', cite('[1]', ITEMS.oduya), ' and Held (2017).'));
  for (const flags of ['', ' --cite']) {
    const { folder } = await run(bytes, `a.docx -o a.txt${flags}`);
    expect(read(folder, 'a.txt')).toMatch(/Held, Tobias[^]*Oduya, Wanjiru/);
  }
});

test.each(['tc', 'tr'])('a citation may be a control around a w:%s', async (name) => {
  const citation = MANAGERS['Mendeley Cite'].cite('[1]', ITEMS.held);
  const around = (xml) => citation.replace(/(?<=<w:sdtContent>).*(?=<\/w:sdtContent>)/, xml);
  const rows = table(['[1]'], ['Held (2017)']).replace(new RegExp(`<w:${name}>.*?</w:${name}>`), around);
  expect(brief(await check(docx([rows, p()])))).toEqual([
    'field Held 2017 matched',
    'prose Held 2017 matched',
  ]);
});

describe("Word's own citations", () => {
  const sources = { Hel17: ITEMS.held, Aba15: ITEMS.abara, Odu21: ITEMS.oduya, Placeholder1: null };

  test.each([
    ['Hel17 \\l 1033', ['Hel17']],
    ['hel17 \\p 12 \\n \\y \\t \\l 1033', ['Hel17']],
    ['Hel17 \\l 1033 \\m Aba15 \\p "3 f." \\m Odu21', ['Hel17', 'Aba15', 'Odu21']],
    ['Hel17 \\f "see \\m Aba15 " \\s Odu21', ['Hel17']],
    ['\\l 1033 "Hel17"', ['Hel17']],
  ])('cite the sources of "%s"', async (words, keys) => {
    const report = await check(docx(p(wordCitation(words, 'Ibid.')), { sources }));
    expect([report.citations.flatMap((one) => one.keys), report.problems]).toEqual([keys, []]);
  });

  test('that are placeholders get a warning', async () => {
    const text = p(wordCitation('Hel17 \\m Placeholder1', '(Held, 2017; Placeholder1)'));
    const report = await check(docx(text, { sources }));
    expect([report.listed, report.problems.map(({ code }) => code)]).toEqual([['Hel17'], ['invalid-record']]);
  });

  const bytes = docx(p(wordCitation('Hel17 \\l 1033', '(Held, 2017)'), ' and Abara (2015)'), { sources });

  test('give the list, and a typed citation finds any source', async () => {
    expect((await linesOf((await write(bytes, '', {})).bytes)).slice(2)).toEqual([
      ENTRIES.abara,
      ENTRIES.held,
    ]);
  });

  test('are converted, with the sources that nothing cites', async () => {
    expect((await run(bytes, 'convert a.docx', {})).stdout.match(/(?<=^@book{)\w+/gm)).toEqual([
      'Hel17',
      'Aba15',
      'Odu21',
    ]);
  });

  test('leave no records in a file that has none of them', async () => {
    expect((await run(docx(p('Held (2017)'), { sources }), 'convert a.docx', {})).exitCode).toBe(2);
  });
});

test('with no library, check names once each cited work that the list lacks', async () => {
  const text = [
    p(cite('(Held, 2017)', ITEMS.held)),
    p(cite('(Abara, 2015; Held, 2017)', ITEMS.abara, ITEMS.held)),
    p('Abara (2015)'),
  ];
  const { problems } = await check(
    docx([...text, heading('References'), MANAGERS.Zotero.list([p(TYPED.held)])]),
  );
  expect(problems).toMatchObject([
    { code: 'missing-entry', line: 2, message: expect.stringContaining('no entry for Abara 2015') },
    { code: 'outdated-references' },
  ]);
});
