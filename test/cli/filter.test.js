import { describe, expect, test } from 'vitest';
import { addReferences } from '../../src/index.ts';
import { bib, folderWith, genBib, hasNativePandoc, parse, spawnIn } from '../helpers.js';

const LIBRARY = bib('d | Doe, J | 2020 | Cars\nz | Moss, A | 2010 | Zoos\na | Moss, A | 2010 | The Yards');
const ENTRY = 'Doe, J. 2020. “Cars.”';

test('unknown nodes and the API version pass through', async () => {
  const source = { ...(await parse('So (Doe 2020).')), 'pandoc-api-version': [1, 99] };
  source.blocks = [{ t: 'Future', c: [['x', [], []], source.blocks] }];
  const { stdout } = await genBib(folderWith({ 'l.bib': LIBRARY }), ['markdown'], {
    input: JSON.stringify(source),
  });
  const result = JSON.parse(stdout);
  expect([{ ...result, blocks: result.blocks.slice(0, 1) }, result.blocks.length]).toEqual([source, 3]);
});

test('input that is no document is a usage error', async () => {
  expect(await genBib('.', ['chek'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(/"chek" is no file or command.*--help/),
  });
});

describe.skipIf(!hasNativePandoc)('pandoc --filter gen-bib (needs a native pandoc)', () => {
  const pandoc = (review, words, files = { 'l.bib': LIBRARY }) =>
    spawnIn(folderWith(files), 'pandoc', [...words.split(' '), '--wrap=none'], { input: review });

  test('it writes plain markdown, and a summary to stderr', async () => {
    const { stdout, stderr } = await pandoc('So (Doe 2020).', '--filter gen-bib --bibliography l.bib -t gfm');
    expect([stdout, stderr]).toEqual([
      `So (Doe 2020).\n\n## References\n\n${ENTRY}\n`,
      'gen-bib: 1 work listed from 1 citation; 0 unresolved, 0 ambiguous; 2 records not cited\n',
    ]);
  });

  test('several libraries, named in YAML that smart punctuation has changed', async () => {
    const files = { "a--b's.bib": LIBRARY, 'c.csv': 'Title,Author,Year\nPoems,"Roe, A",2021' };
    const { stdout } = await pandoc(
      "---\nbibliography: [a--b's.bib]\ngen-bib-library: c.csv\n---\n(Doe 2020; Roe 2021)",
      '--filter gen-bib -t plain',
      files,
    );
    expect(stdout).toMatch(/Cars[^]*Poems/);
  });

  test.each(
    ['--citeproc --filter gen-bib', '--filter gen-bib --citeproc'].flatMap((order) =>
      ['html', 'markdown'].map((to) => [order, to]),
    ),
  )('%s to %s gives one list', async (order, to) => {
    const { stdout } = await pandoc(
      'So Doe (2020) and [@z].\n\n## References\n\nOld, A. 1999. *X*.\n\n## Appendix\n\nEnd.',
      `${order} --bibliography l.bib -t ${to}`,
    );
    expect(stdout.match(/References|Cars|Zoos|Old|Appendix/g)).toEqual([
      'References',
      'Cars',
      'Zoos',
      'Appendix',
    ]);
  });

  test("after citeproc, the list has the letters of citeproc's citations", async () => {
    const { stdout } = await pandoc(
      '[@z] and [@a].',
      '--citeproc --filter gen-bib --bibliography l.bib -t plain',
    );
    const [zoos] = /2010[ab]/.exec(stdout);
    expect(stdout).toContain(`${zoos}. “Zoos.”`);
  });

  test('live citations reach citeproc from a library that it cannot read', async () => {
    const { stdout } = await pandoc(
      'Roe (2021) says.',
      '--filter gen-bib -M gen-bib-cite --citeproc --bibliography c.csv -t plain',
      { 'c.csv': 'Title,Author,Year\nPoems,"Roe, A",2021' },
    );
    expect(stdout).toMatch(/^Roe \(2021\) says\.\n\nRoe, A\. 2021\..*Poems/);
  });

  test.each([
    ['-M gen-bib-strict', /error: "Nobody 1999"[^]*status 1/],
    ['-M gen-bib-stirct', /unknown option gen-bib-stirct[^]*status 2/],
    ['--bibliography none.bib', /none.bib: error[^]*status 2/],
  ])('%s stops pandoc', async (words, message) => {
    expect(await pandoc('(Nobody 1999)', `--filter gen-bib ${words}`)).toMatchObject({
      failed: true,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

test.each([
  [
    'words, escapes and breaks',
    'Voilà "a \\\\ b" *c d*\ne  \nf `g h` (see Doe 2020 too), as Doe (2020, p. 4) has it.[^n]\n\n[^n]: 王 says so.',
    [],
  ],
  [
    'a word that holds a space',
    'So (Doe 2020).',
    [{ t: 'Str', c: 'a b' }, { t: 'SoftBreak' }, { t: 'Space' }, { t: 'Str', c: '' }],
  ],
])('the command gives the same AST as the API for %s', async (_, text, more) => {
  const folder = folderWith({ 'l.bib': LIBRARY });
  for (const front of ['link-citations: true', 'gen-bib-cite: true', 'lang: en']) {
    const source = await parse(`---\n${front}\n---\n\n${text}`);
    source.blocks[0].c.push(...more);
    const { stdout } = await genBib(folder, ['html'], { input: JSON.stringify(source) });
    const { document } = await addReferences(source, { format: 'html', folder });
    expect(JSON.parse(stdout)).toEqual(JSON.parse(JSON.stringify(document)));
  }
});
