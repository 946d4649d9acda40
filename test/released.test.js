import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fixture, folderWith, genBib, read, zipPart } from './helpers.js';
import { linesOf } from './manuscript/word/manuscripts.js';

// Release 0.1.0 wrote the lists and the libraries in this folder, and read its dataset and its groups.
// The files of format version 2 are in `2/`.
const RELEASED = fixture('released');

function copy(files) {
  const folder = folderWith(files);
  cpSync(RELEASED, folder, { recursive: true });
  return folder;
}

const check = async (folder, ...words) =>
  JSON.parse((await genBib(folder, ['check', '--json', ...words])).stdout);

test.each([
  ['review.md', 'converted.bib'],
  ['review.md', 'converted.json'],
  ['marked.md', 'converted.bib'],
  ['grouped.md', 'converted.bib'],
])('the list of %s is renewed from %s, to the same bytes', async (review, library) => {
  const stored = read(RELEASED, review);
  const spoilt = stored.replace('Leeds: Kerbstone', 'York: Kerbstone');
  const folder = copy({ 'spoilt.md': spoilt });
  await genBib(folder, ['spoilt.md', library]);
  expect(spoilt).not.toBe(stored);
  expect(read(folder, 'spoilt.md')).toBe(stored);
});

test("an exported DOCX's list is found, and is up to date", async () => {
  const { listed, problems } = await check(RELEASED, 'review.docx', 'converted.bib');
  expect(listed).toHaveLength(16);
  expect(problems.filter(({ code }) => /outdated|entry/.test(code))).toEqual([]);
});

test.each(['converted.bib', 'converted.json', 'merged.bib', 'merged.json'])(
  '%s opens whole, since it converts to itself',
  async (library) => {
    const folder = copy();
    const { stderr } = await genBib(folder, ['convert', library, '-o', `again-${library}`]);
    expect(stderr).not.toContain('warning');
    expect(read(folder, `again-${library}`)).toBe(read(RELEASED, library));
  },
);

test.each(['merged.bib', 'merged.json'])('a key that %s has merged away still resolves', async (library) => {
  const { listed } = await check(copy({ 'a.md': '[@zz-okonkwo-again]' }), 'a.md', library);
  expect(listed).toEqual(['okonkwo1994']);
});

test('a dataset builds to the same library, which opens', async () => {
  const folder = copy({ 'a.md': 'Muñoz and van Dijk (1990) came before Okonkwo (1994).' });
  const built = await genBib(folder, ['build', 'dataset.yaml', '-o', 'built.bib', '--check']);
  expect(built.exitCode).toBe(0);
  expect(await check(folder, 'a.md', 'built.bib')).toMatchObject({
    listed: ['munoz1990kerbscorners', 'okonkwo1994commonpathwalkingjustcityour'],
    uncited: [],
  });
});

describe('format version 2', () => {
  const bytesOf = (folder, name) => readFileSync(join(folder, name));

  test.each(['2/kept.md', '2/list.docx', '2/tracked.docx --track'])(
    'the list of %s, with its kept entry, is up to date',
    async (words) => {
      const { exitCode, stderr } = await genBib(RELEASED, [...words.split(' '), 'converted.bib', '--check']);
      expect(stderr).toMatch(/stays as typed.*Old towpaths/);
      expect(exitCode).toBe(0);
    },
  );

  test.each([[[]], [['--track']]])('tracked changes take a new entry, with the flags %j', async (flags) => {
    const folder = copy({ 'more.bib': '@book{nemec, author = {Nemec, Ada}, year = 2020, title = {Verges}}' });
    await genBib(folder, ['2/tracked.docx', 'converted.bib', 'more.bib', ...flags]);
    const lines = await linesOf(bytesOf(folder, '2/tracked.docx'));
    expect(lines.slice(3).map((line) => line.split(',')[0])).toEqual([
      'Held',
      'Moss',
      'Nemec',
      'Okonkwo',
      'Appendix',
      'The end.',
    ]);
    expect(readdirSync(join(folder, '2'))).toEqual(readdirSync(join(RELEASED, '2')));
  });

  test('comments give way to those of a new marking', async () => {
    const folder = copy();
    await genBib(folder, ['check', '2/comments.docx', 'converted.bib', '-o', 'again.docx']);
    const onNemec = (name) => zipPart(folder, name, 'word/comments.xml').match(/Nemec \(2020\)/g);
    expect(onNemec('again.docx')).toHaveLength(1);
    expect(onNemec('2/comments.docx')).toHaveLength(1);
  });

  test.each(['2/merged.bib', '2/merged.json'])(
    '%s answers to the key and the year that were merged away',
    async (library) => {
      const { citations } = await check(copy({ 'a.md': 'Ruiz (2019), and [@ruiz2019].' }), 'a.md', library);
      expect(citations.map(({ keys }) => keys)).toEqual([['ruiz-early'], ['ruiz-early']]);
    },
  );
});
