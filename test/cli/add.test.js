import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BARE_PATH, bib, fixture, folderWith, FULL_PATH, genBib, read, zipPart } from '../helpers.js';

const LIBRARY = `@book{d, author = {Doe, Łucja}, year = 2020, title = {Cars}, publisher = {P}, doi = {10.1/x}}\n${bib('r | Roe, A | 2021')}`;
const ENTRY = 'Doe, Łucja. 2020. *Cars*. P. <https://doi.org/10.1/x>.';
const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==',
  'base64',
);
const project = (review = 'So (Doe 2020).\n', more) =>
  folderWith({ 'a.md': review, 'l.bib': LIBRARY, ...more });

describe('in place', () => {
  test('every other byte, the line ends, the mode and a symbolic link stay', async () => {
    const [head, tail] = [
      '\uFEFF*  So   (Doe 2020)[^n]  \r\n\r\n\r\nReferences\r\n----------\r\n\r\n',
      '\r\n\r\n<!-- keep -->\r\n\r\n[^n]: A note.\r\n\r\n    Goes on.\r\n\r\n[x]: https://a.org\r\n\r\n---\r\nlang: en\r\n---',
    ];
    const folder = project(`${head}Old, A. 1999. *Gone*.${tail}`);
    chmodSync(join(folder, 'a.md'), 0o640);
    symlinkSync('a.md', join(folder, 'link.md'));
    const { stderr } = await genBib(folder, ['link.md', 'l.bib']);
    expect(read(folder, 'a.md')).toBe(head + ENTRY + tail);
    expect([
      statSync(join(folder, 'a.md')).mode & 0o777,
      lstatSync(join(folder, 'link.md')).isSymbolicLink(),
    ]).toEqual([0o640, true]);
    expect(stderr).toMatch(/^gen-bib: 1 work listed from 1 citation.*\n.*cite it: Old, A. 1999. Gone/);
    expect(readdirSync(folder)).toEqual(['a.md', 'l.bib', 'link.md', 'link.md.bak']);
  });

  test('the file is replaced in one step, never written over', async () => {
    const folder = project();
    const before = statSync(join(folder, 'a.md')).ino;
    await genBib(folder, ['a.md']);
    expect(statSync(join(folder, 'a.md')).ino).not.toBe(before);
  });

  test.each([
    ['utf16le', '\uFEFF', ENTRY],
    ['latin1', '', ENTRY.replace('Ł', '&#321;')],
  ])('a review in %s keeps its encoding', async (encoding, mark, entry) => {
    const folder = project(Buffer.from(`${mark}Café (Doe 2020).`, encoding));
    await genBib(folder, ['a.md']);
    expect(readFileSync(join(folder, 'a.md'), encoding)).toBe(
      `${mark}Café (Doe 2020).\n\n## References\n\n${entry}\n`,
    );
  });

  test.each([
    [['a.md', 'none.bib'], 2, /none.bib: error: cannot read it: no such file/],
    [['a.md', 'https://example.org/l.bib'], 2, /URL.*download/],
    [['a.md', 'l.bib', '--cited-bib', 'l.bib'], 2, /would be overwritten/],
    [['a.md', '--cite'], 2, /add -o/],
    [['a.md', '--groups', 'nosuch'], 2, /presets are legal/],
    [['a.md', '--style', 'apa'], 2, /chicago-17 or chicago-18/],
    [['a.md', '--toc'], 2, /go after --/],
    [['a.md', '--json'], 2, /no option of/],
    [['a.md', '-o', 'a.xyz'], 2, /cannot tell a format/],
    [['l.bib'], 2, /not markdown/],
    [['a.md', '--strict'], 1, /a.md:1:16: error: "Nobody 1999"/],
  ])('%j fails, and touches nothing', async (words, status, message) => {
    const folder = project('So (Doe 2020; Nobody 1999).\n'.replace('So', 'So,'));
    const { exitCode, stderr } = await genBib(folder, words);
    expect([exitCode, stderr]).toEqual([status, expect.stringMatching(message)]);
    expect([readdirSync(folder), read(folder, 'a.md'), read(folder, 'l.bib')]).toEqual([
      ['a.md', 'l.bib'],
      'So, (Doe 2020; Nobody 1999).\n',
      LIBRARY,
    ]);
  });

  test('a heading that pandoc cannot see is refused, not doubled', async () => {
    const { exitCode, stderr } = await genBib(project('So (Doe 2020).\n## References\n'), ['a.md']);
    expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/a.md:2: .*blank line/)]);
  });
});

test('the library is the usual one beside the review, else the only one, else an error that says so', async () => {
  const run = (files) => genBib(folderWith({ 'sub/a.md': '(Doe 2020)', ...files }), ['sub/a.md', '--quiet']);
  expect(await run({ 'sub/literature-all.bib': LIBRARY, 'sub/b.bib': '' })).toMatchObject({
    exitCode: 0,
    stderr: '',
  });
  expect(await run({ 'sub/a.bib': LIBRARY, 'sub/b.bib': LIBRARY })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(/literature-all.bib.*a.bib, b.bib/),
  });
});

test('--cited-bib writes the cited records, and --verbose names each match', async () => {
  const folder = project();
  const { stderr } = await genBib(folder, ['a.md', '--cited-bib', 'cited.bib', '--verbose']);
  expect([read(folder, 'cited.bib').match(/@.*/g), stderr]).toEqual([
    ['@book{d,'],
    expect.stringContaining('a.md:1:5: "Doe 2020" is d'),
  ]);
});

test('--cite to markdown gives keys, and points at the library', async () => {
  const folder = project();
  await genBib(folder, ['a.md', '--cite', '-o', 'b.md']);
  expect(read(folder, 'b.md')).toMatch(/^---\nbibliography:\n- l\.bib\n---\s+So \[@d\]\.\n$/);
});

test('--help names every option, and --version the version', async () => {
  const { stdout } = await genBib('.', ['--help']);
  for (const flag of ['--strict', '--groups', '--cited-bib', 'gen-bib merge']) expect(stdout).toContain(flag);
  expect((await genBib('.', ['--version'])).stdout).toMatch(/^gen-bib \d+\.\d+\.\d+\n$/);
});

describe.each([
  ['the usual PATH', FULL_PATH],
  ['no pandoc on PATH', BARE_PATH],
])('export with %s', (_, PATH) => {
  const run = (folder, ...words) => genBib(folder, words, { env: { PATH } });

  test('a DOCX has the style, italics, links, a hanging indent and its images, and can be a source', async () => {
    const folder = folderWith({
      'mój tekst/a b.md': 'So (Doe 2020).\n\n![Map](img/m.png)\n',
      'mój tekst/img/m.png': PIXEL,
      'mój tekst/l.bib': LIBRARY,
    });
    expect(await run(folder, 'mój tekst/a b.md', '-o', 'a.docx', '--quiet')).toMatchObject({
      exitCode: 0,
      stderr: '',
    });
    expect(await run(folder, 'a.docx', 'mój tekst/l.bib', '-o', 'b.docx')).toMatchObject({
      exitCode: 0,
      stderr: expect.not.stringContaining('warning'),
    });
    for (const file of ['a.docx', 'b.docx']) {
      const xml = zipPart(folder, file, 'word/document.xml');
      expect(xml.match(/w:val="Bibliography"|<w:i ?\/>|<w:hyperlink|<w:drawing|>References</g)).toEqual([
        '<w:drawing',
        '>References<',
        'w:val="Bibliography"',
        '<w:i />',
        '<w:hyperlink',
      ]);
      expect(zipPart(folder, file, 'word/styles.xml')).toMatch(
        /styleId="Bibliography"(?:(?!<\/w:style>)[^])*w:hanging="720"/,
      );
    }
  });

  test("HTML, LaTeX and ODT, with pandoc's own arguments", async () => {
    const folder = project('# One\n\nSo (Doe 2020).\n');
    await run(folder, 'a.md', '-o', 'a.html', '--', '--toc', '-M', 'link-citations=true', '--citeproc');
    await run(folder, 'a.md', '-o', 'a.tex');
    await run(folder, 'a.md', '-o', 'a.odt');
    expect(read(folder, 'a.html').match(/id="TOC"|href="#ref-d"|id="ref-d"/g)).toEqual([
      'id="TOC"',
      'href="#ref-d"',
      'id="ref-d"',
    ]);
    expect(read(folder, 'a.tex')).toMatch(/begin\{CSLReferences\}[^]*emph\{Cars\}/);
    expect(zipPart(folder, 'a.odt', 'content.xml')).toContain('Łucja');
  });

  test('a CSL style, for the list alone and for live citations', async () => {
    const folder = project(undefined, { 's.csl': read(fixture('libraries'), 'plain.csl') });
    await run(folder, 'a.md', '--csl', 's.csl', '-o', 'list.txt');
    await run(folder, 'a.md', '--csl', 's.csl', '--cite', '-o', 'live.txt');
    expect(read(folder, 'list.txt')).toMatch(/^\s*So \(Doe 2020\)\.\s+References\s+Doe \(2020\): Cars\s*$/);
    expect(read(folder, 'live.txt')).toMatch(/^\s*So \(Doe, 2020\)\.\s+References\s+Doe \(2020\): Cars\s*$/);
  });

  test("a DOCX's images are saved beside an HTML export", async () => {
    const picture = readFileSync(new URL('../../docs/references-page.png', import.meta.url));
    const folder = project('So (Doe 2020).\n\n![Page](p.png)\n', { 'p.png': picture });
    await run(folder, 'a.md', '-o', 'a.docx');
    await run(folder, 'a.docx', '-o', 'out/b.html');
    const [, source] = /src="(b-media[^"]+)"/.exec(read(folder, 'out/b.html'));
    expect(readFileSync(join(folder, 'out', source)).equals(picture)).toBe(true);
  });

  test.each([
    [['-o', 'a.tex', '--', '--natbib'], 'add --cite'],
    [['--', '--toc'], 'no effect in place'],
  ])('%s is refused, with the way out', async (words, advice) => {
    expect(await run(project(), 'a.md', ...words)).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(advice),
    });
  });

  test('a fault of pandoc is an error, with no output', async () => {
    const folder = project();
    expect(await run(folder, 'a.md', '-o', 'a.html', '--', '--no-such-option')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('pandoc failed'),
    });
    expect(existsSync(join(folder, 'a.html'))).toBe(false);
  });
});

describe('a backup', () => {
  const TYPED = 'So (Doe 2020).\n\n## References\n\nPoe, E. (1845). Birds. Quay.\n';

  test('is saved before typed words go, never over another, and is named even with --quiet', async () => {
    const folder = project(TYPED, { 'a.md.bak': 'earlier' });
    const { stderr } = await genBib(folder, ['a.md', '--quiet']);
    expect([read(folder, 'a.md.bak'), read(folder, 'a.md.bak2')]).toEqual(['earlier', TYPED]);
    expect(stderr).toMatch(/^gen-bib: .* saved as a\.md\.bak2\n$/);
  });

  test.each([
    ['is saved when a typed entry is printed anew', 'Doe, Ł. (2020). Cars. P.', true],
    [
      'is saved when a field that was added to its own entry goes',
      `${ENTRY} https://doi.org/10.5555/x`,
      true,
    ],
    ['is not saved when its own entry is no longer cited', `${ENTRY}\n\nRoe, A. 2021. “Work r.”`, false],
    ['is not saved when its own entry changes', 'Doe, Łucja. 2020b. *Cars*. P.', false],
    ['is not saved when a typed entry only moves', `Poe, E. (1845). Birds.\n\nMy note.\n\n${ENTRY}`, false],
  ])('%s', async (_, list, isSaved) => {
    const source = `So (Doe 2020).\n\n## References\n\n${list}\n`;
    const folder = project(source);
    await genBib(folder, ['a.md']);
    expect(read(folder, 'a.md')).not.toBe(source);
    expect(readdirSync(folder).includes('a.md.bak')).toBe(isSaved);
  });

  test('is not saved for a copy', async () => {
    const folder = project(TYPED);
    await genBib(folder, ['a.md', '-o', 'b.md']);
    expect(readdirSync(folder)).toEqual(['a.md', 'b.md', 'l.bib']);
  });
});

describe('a look at what would change', () => {
  const SOURCE = 'So (Doe 2020).\n\n## References\n\nPoe, E. (1845). Birds.\n';

  test('--diff prints a patch, and writes nothing', async () => {
    const folder = project(SOURCE);
    const { stdout, exitCode } = await genBib(folder, ['a.md', '--diff', '--cited-bib', 'c.bib']);
    expect([exitCode, readdirSync(folder), read(folder, 'a.md')]).toEqual([0, ['a.md', 'l.bib'], SOURCE]);
    expect(stdout).toBe(
      `--- a.md\n+++ a.md\n@@ -2,4 +2,4 @@\n \n ## References\n \n-Poe, E. (1845). Birds.\n+${ENTRY}\n`,
    );
  });

  test('--check fails until the list is written', async () => {
    const folder = project(SOURCE);
    const before = await genBib(folder, ['a.md', '--check', '--quiet']);
    expect([before.exitCode, before.stderr, read(folder, 'a.md')]).toEqual([
      1,
      expect.stringContaining('out of date'),
      SOURCE,
    ]);
    await genBib(folder, ['a.md']);
    expect(await genBib(folder, ['a.md', '--check', '--diff'])).toMatchObject({ exitCode: 0, stdout: '' });
  });

  test('has no use for another output', async () => {
    const { exitCode, stderr } = await genBib(project(SOURCE), ['a.md', '--diff', '-o', 'b.docx']);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('leave out -o')]);
  });
});
