import { beforeAll, describe, expect, test } from 'vitest';
import { bib, folderWith, genBib } from '../helpers.js';

const PAPER = `Varga (2011a) and Oduya (2018) differ (Abel et al., 2001; Nemeck, 2005; Coast Watch, 2020; Quill, 1990).

## Referências

Abel, K., & Roe, A. (2001). Nets. Quay.

Coast Watch (2020). Tide data. <https://example.org>

Welk, B. (2003). Gulls. Quay.

Nemec, A. (2005). Dunes. Quay.

Oduya, P. (2019). Tide tables.
*Coast, 4*, 1-20.

Quill, the one about herring

Varga, I. (2011a). Salt roads. Quay.

———. (2011b). Brine. Quay.

Varga, I. (2011a). *Salt Roads*. Ghent: Quay.

## Appendix

More.
`;

const check = async (files, ...words) => {
  const { stdout, stderr, exitCode } = await genBib(folderWith(files), ['check', 'a.md', ...words, '--json']);
  return { ...(stdout && JSON.parse(stdout)), stderr, exitCode };
};

describe('check with no library', () => {
  let report;
  beforeAll(async () => {
    report = await check({ 'a.md': PAPER });
  });
  const found = (wanted) => report.problems.filter(({ code }) => code === wanted);
  const lines = (code) => found(code).map(({ line }) => line);

  test('fails on citations with no entry, and gives the near miss', () => {
    expect(report.exitCode).toBe(1);
    expect(found('unresolved-citation').map(({ message }) => message)).toEqual([
      expect.stringContaining('no entry fits; did you mean Oduya 2019'),
      expect.stringContaining('did you mean Nemec 2005'),
      expect.stringContaining('Quill'),
    ]);
    expect(found('author-mismatch')).toMatchObject([{ message: expect.stringContaining('Abel and Roe') }]);
  });

  test('reports each fault of the list at its line', () => {
    const codes = ['uncited-entry', 'duplicate-entry', 'misplaced-entry', 'unreadable-entry'];
    expect(codes.map(lines)).toEqual([[9, 11, 13, 20], [22], [9], [16]]);
  });

  test('says nothing of records or of a list to renew', () => {
    expect(report.problems.filter(({ code }) => /record|outdated|removed/.test(code))).toEqual([]);
  });

  test('gives the entries in order', () => {
    expect(report.entries.map(({ line, cited }) => `${line} ${cited}`).join()).toBe(
      '5 true,7 true,9 false,11 false,13 false,16 false,18 true,20 false,22 true',
    );
    expect(report.entries[4]).toMatchObject({
      key: 'oduya2019tide',
      text: 'Oduya, P. (2019). Tide tables. Coast, 4, 1-20.',
    });
  });
});

const SOUND = 'So (Varga 2011).\n\n# Bibliography\n\n- Varga, I. (2011). Salt roads. Quay.\n';

test('a document named as its own library is checked against itself, whatever lies beside it', async () => {
  const files = { 'a.md': SOUND, 'l.bib': bib('x | Roe, A | 2000') };
  expect(await check(files, 'a.md')).toMatchObject({ exitCode: 0, problems: [], listed: ['varga2011salt'] });
});

test('a document with neither a library nor a list cannot be checked', async () => {
  expect(await check({ 'a.md': 'So (Varga 2011).\n' })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('no library named'),
  });
});

test.each([[[]], [['a.md']]])('adding a list still needs a library: %j', async (libraries) => {
  expect((await genBib(folderWith({ 'a.md': SOUND }), ['a.md', ...libraries])).exitCode).toBe(2);
});

test('convert makes a library of the list, and of nothing else in the document', async () => {
  const { stdout, stderr } = await genBib(folderWith({ 'a.md': PAPER }), ['convert', 'a.md']);
  expect(stdout.match(/^@/gm)).toHaveLength(8);
  expect(stdout).toContain('{{Coast Watch}}');
  expect(stderr).toMatch(/a\.md:16: warning: cannot read this as an entry/);
});

test.each(['l.bib', 'l.json'])('an entry that %s holds in part is not printed anew', async (library) => {
  const typed = 'Varga, I. (2011). *Salt roads*. London: Quay and Ghent: Cobble.';
  const list = `${typed}\n\nWelk, B. (2003). *Gulls*. Ghent: Quay.\n`;
  const folder = folderWith({ 'a.md': `So (Varga 2011; Welk 2003).\n\n# References\n\n${list}` });
  expect((await genBib(folder, ['convert', 'a.md', '-o', library])).stderr).toContain('partly read');
  const { stdout, stderr } = await genBib(folder, ['a.md', library, '-o', '-']);
  expect(stdout).toContain(`${typed}\n\nWelk, B. 2003. *Gulls*. Ghent: Quay.\n`);
  expect(stderr).toContain('holds only a part of this entry, so it stays as typed');
});
