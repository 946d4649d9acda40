import { writeFileSync } from 'node:fs';
import { parse } from '@retorquere/bibtex-parser';
import { describe, expect, test } from 'vitest';
import { readLibraries } from '../../src/host/files.ts';
import { plain } from '../../src/record/rich-text.ts';
import { fixture, folderWith, read, readRecords } from '../helpers.js';

const one = async (fields, type = 'misc') => (await readRecords(`@${type}{k, ${fields}}`)).works[0];
const titleOf = async (tex) => plain((await one(`title = {${tex}}, year = 2000`)).title);
const oracle = (text) => parse(text, { english: false, sentenceCase: false, caseProtection: false }).entries;
const untagged = (html) => html.replace(/<[^>]+>/g, '').normalize('NFC');

describe('TeX', () => {
  test.each([
    ['Gr{\\`e}ve Gr\\`eve Fran\\c{c}ois Fran\\c cois', 'Grève Grève François François'],
    [
      "Mart{\\'\\i}n Mart\\'{\\i}n S{\\\"{e}}l \\v{S}e J\\o rund Stra\\ss{}e Wa{\\l}{\\k{e}}ga",
      'Martín Martín Sël Še Jørund Straße Wałęga',
    ],
    ['{AV} and {Kant} \\& co', 'AV and Kant & co'],
    ['100% sure, $5 or $10, p < 0.05', '100% sure, $5 or $10, p < 0.05'],
    ['Dur\\u00e1n \\u2018x\\u2019 \\u{g}', 'Durán ‘x’ ğ'],
    ['A <i>b</i> &amp; c \\&amp; d&eacute; &#233; &nosuch;', 'A b & c & dé é &nosuch;'],
    ['$\\alpha$-waves in H$_2$O, 5% of $x^2 < y$', 'α-waves in H₂O, 5% of x²<y'],
    ['See \\url{https://x.org/a_b~c%20d}', 'See https://x.org/a_b~c%20d'],
    ['{\\em One} \\unknown{two} \\textalpha{} three\\dots', 'One two α three…'],
    ['MÃ¼ller', 'Müller'],
    ['$\\pm$0.1\\% in 2\\,mm$^2$, p$<$0.05, 5\\arcsec', '±0.1% in 2 mm², p<0.05, 5″'],
    ['Kelp\\hyphen free {\\rm 2nd} a\\quad b\\hspace*{1em}c\\kern-.1em d', 'Kelp-free 2nd a b cd'],
    ["de'{\\mbox} B \\mbox {$\\mu$}J {\\small\\sf x} \\textcolor{red}{y}", "de' B μJ x y"],
    ['\\mkbibquote{A \\emph{b}} \\bibstring{inpress}, \\apj\\ 3', '“A b” in press, Astrophysical Journal 3'],
  ])('%s', async (tex, expected) => expect(await titleOf(tex)).toBe(expected));

  test('the direct path agrees with the TeX parser', async () => {
    const accents = [...'\'"`^~=.uvHckr'].flatMap((accent) => [`x{\\${accent}{a}}y`, `x\\${accent}{E}y`]);
    const symbols = 'o O l L ss ae AE oe OE aa AA S dots textendash textemdash pounds & % $ # _'
      .split(' ')
      .map((name) => `x\\${name}{}y`);
    const samples = [...accents, ...symbols, 'a -- b --- c', "``a''", '\\emph{a \\textbf{b}} {c {d}}'];
    const theirs = oracle(samples.map((tex, at) => `@misc{k${at}, title = {${tex}}}`).join('\n'));
    expect(await Promise.all(samples.map(titleOf))).toEqual(
      theirs.map(({ fields }) => untagged(fields.title)),
    );
  });
});

test('the scanner agrees with the parser on a well-formed library', async () => {
  const text = read(fixture('reviews/walking'), 'library.bib').replace('100%', '100\\%');
  const ours = (await readRecords(text)).works.map((work) => [
    work.id,
    plain(work.title),
    work['container-title'],
    work.author?.length,
  ]);
  expect(ours).toEqual(
    oracle(text).map(({ key, fields }) => [
      key,
      untagged(fields.title),
      fields.journal ?? fields.booktitle,
      fields.author?.length,
    ]),
  );
});

test('macros, concatenation, comments and preambles', async () => {
  const { works, comments, problems } = await readRecords(`
    @STRING{Pre = "Journal "} @string(of = {of})
    @preamble{"\\def\\x{y}"}
    @comment{Write to a@b.org {now}
    @book{hidden, title = {Hidden}}
    }
    % @book{off, title = {Off}}
    @Article(k, TITLE = "A {"}b{"} c", Journal = pre # of # " Walks", year = 2020, month = mar,)`);
  expect(works).toMatchObject([
    { id: 'k', 'container-title': 'Journal of Walks', issued: { year: 2020, month: 3 } },
  ]);
  expect([comments.length, problems]).toEqual([2, []]);
});

test("BibLaTeX's fields", async () => {
  const fields =
    'title = {A}, subtitle = {B}, journaltitle = {J}, journal = {K}, date = {2020-03-04}, location = {L}, eprint = {1}, langid = {en}, issue = 2, shelf = {S}';
  const work = await one(fields, 'article');
  expect(work).toMatchObject({
    title: 'A: B',
    'container-title': 'J',
    issued: { year: 2020, month: 3, day: 4 },
    'publisher-place': 'L',
    eprint: '1',
    language: 'en',
    issue: '2',
  });
  expect([...work.extra]).toEqual([
    ['journal', 'K'],
    ['shelf', 'S'],
  ]);
});

test('names', async () => {
  const author =
    'Santoni de Sio, F and Jo De Freitas and {Barnes and Noble, Inc.} and King, Jr., M. and Al {Van der Zee} and family=Gogh, given=V, prefix=van and others';
  expect((await one(`author = {${author}}`)).author).toEqual([
    { family: 'Santoni de Sio', given: 'F.' },
    { family: 'De Freitas', given: 'Jo' },
    { literal: 'Barnes and Noble, Inc.' },
    { family: 'King', given: 'M.', suffix: 'Jr.' },
    { family: 'Van der Zee', given: 'Al' },
    { family: 'van Gogh', given: 'V.' },
    { literal: 'others' },
  ]);
});

test('xdata is inherited before crossref, and a missing or circular parent fails softly', async () => {
  const { works, problems } = await readRecords(`@xdata{x, publisher = {X}}
    @incollection{c, title = {C}, xdata = {x}, crossref = {B}}
    @book{b, title = {Book}, publisher = {B}, year = 2000, editor = {Doe, J}, doi = {10.1/b}}
    @misc{lost, title = {L}, crossref = {none}}
    @misc{p, title = {P}, crossref = {q}} @misc{q, title = {Q}, crossref = {p}}`);
  expect(works[0]).toMatchObject({
    title: 'C',
    'container-title': 'Book',
    publisher: 'X',
    issued: { year: 2000 },
    editor: [{ family: 'Doe' }],
  });
  expect([works.length, works[0].DOI, works[2].extra.get('crossref')]).toEqual([5, undefined, 'none']);
  expect(problems.map(({ line }) => line)).toEqual([4, 5]);
});

test('what real files get wrong is read all the same', async () => {
  const { works, problems } = await readRecords(`@misc{a key, note = {costs $5, 100% so}, title = {One}}
    @misc{Doe, 2020 (b), funding text 1 = {x} title = "A "quoted" word"}
    @misc{a key, file = {C:\\dir\\}, title = {Three}}
    @misc{title = {Four}, year = 2004}`);
  expect(works.map(({ id, title }) => [id, title])).toEqual([
    ['a key', 'One'],
    ['Doe, 2020 (b)', 'A "quoted" word'],
    ['a key', 'Three'],
    ['2004four', 'Four'],
  ]);
  expect(problems).toEqual([]);
});

test('an entry past repair costs only itself', async () => {
  const { works, problems } = await readRecords(`@misc{a, title = {A}}
@misc{broken,
  title = {Never {closed},
  year = {2020}
}
@misc{unclosed, title = {U}
@misc{empty, year = 2000}
@misc{z, title = {Z}}`);
  expect(works.map(({ id }) => id)).toEqual(['a', 'unclosed', 'z']);
  expect(problems.map(({ code, file, line }) => `${file}:${line} ${code}`)).toEqual([
    'library:2 invalid-record',
    'library:6 repaired-record',
    'library:7 invalid-record',
  ]);
});

test('entries that are only skimmed at first give the same records and lines as any other', async () => {
  const entry = (key, more = '') =>
    `@article{${key},\n  author = {Doe, Jane and Roe, A},\n  title = {Voilà {${key}}},\n  year = {2020},${more}\n}\n`;
  const text = [
    entry('a'),
    `@comment{\n${entry('hidden')}}\n`,
    entry('b', 'crossref = {c},'),
    '@misc{bad, title = {\n',
    '}\n',
    entry('c', 'volume = 3,'),
  ].join('\n');
  const described = async (content) =>
    (await readRecords(content)).works.map((work) => ({ ...work, tex: undefined }));
  // An indented entry is never skimmed.
  expect(await described(text)).toEqual(await described(text.replace(/^@/gm, ' @')));
  expect(await described(text.replaceAll('\n', '\r\n'))).toEqual(await described(text));
  expect((await described(text)).map(({ id, volume }) => id + (volume ?? ''))).toEqual(['a', 'b3', 'c3']);
});

test('macros cannot expand without bound', async () => {
  const macros = Array.from({ length: 40 }, (_, at) => `@string{m${at + 1} = m${at} # m${at}}`).join('\n');
  const { problems } = await readRecords(`@string{m0 = "x"}\n${macros}\n@misc{k, title = {T}}`);
  expect(problems[0].message).toContain('without bound');
});

describe('a library larger than the window that it is read through', () => {
  const entry = (at, note) =>
    `@book{k${at},\n author = {Doe, Jo}, year = 2000, title = {Café ${at}},\n note = {${note}}}\n`;
  const notes = Array.from({ length: 900 }, (_, at) => 'é '.repeat(at === 400 ? 500_000 : 700).trim());
  const text = notes.map((note, at) => entry(at, note)).join('');

  test('gives the records and lines that it gives when read whole', async () => {
    const { works } = await readRecords(text);
    const opened = (await readLibraries([`${folderWith({ 'l.bib': text })}/l.bib`])).asWritten();
    const brief = ({ id, title, note, source }) => [id, title, note.length, source.line];
    expect(opened.map(brief)).toEqual(works.map(brief));
    expect(brief(opened[899])).toEqual(['k899', 'Café 899', 1399, 2698]);
  });

  test('is refused if it changes between two reads', async () => {
    const file = `${folderWith({ 'l.bib': text })}/l.bib`;
    const library = await readLibraries([file]);
    writeFileSync(file, entry(0, 'new') + text);
    expect(() => library.asWritten()).toThrow(/changed while/);
  });
});
