import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { load } from 'js-yaml';
import { EVERYTHING, filter, fixture, folderWith, genBib, read } from '../helpers.js';

const DATASET = read(fixture('libraries'), 'dataset.yaml');
const [BOOK, ARTICLE] = load(DATASET);
const CANONICAL = `@article{munoz1990kerbscorners,
  title = {Kerbs \\& Corners},
  author = {Muñoz, Inés A. and van Dijk, P.},
  year = {1990},
  journal = {Journal of Street Life},
  volume = {12},
  pages = {34-45},
  doi = {10.5555/jsl.1990.7},
  keywords = {kind:survey; topics:evidence}
}

@book{okonkwo1994commonpathwalkingjustcityour,
  title = {The Common Path: Walking and the Just City in Our Time},
  author = {Okonkwo, Adaeze},
  year = {1994},
  publisher = {Kerbstone Press},
  url = {https://example.org/path},
  keywords = {kind:seminal; topics:ethics,rights}
}
`;

const build = (records, env) =>
  genBib(folderWith({ 'd.json': JSON.stringify(records, undefined, 1) }), ['build', 'd.json'], { env });

test('the bytes do not depend on format, order or locale', async () => {
  expect((await genBib(fixture('libraries'), ['build', 'dataset.yaml'])).stdout).toBe(CANONICAL);
  expect((await build([ARTICLE, BOOK], { LC_ALL: 'sv_SE.UTF-8', TZ: 'Asia/Tokyo' })).stdout).toBe(CANONICAL);
});

test('colliding keys get letters', async () => {
  const { stdout } = await build([
    BOOK,
    { ...BOOK, id: 'x', title: BOOK.title.replace('Time', 'Age'), url: 'https://example.org/x' },
  ]);
  expect(stdout.match(/our[ab],|Age|Time/g)).toEqual(['oura,', 'Age', 'ourb,', 'Time']);
});

test('duplicates merge, with their topics united and a conflict of kinds logged', async () => {
  const { stdout, stderr } = await build([
    ARTICLE,
    { ...ARTICLE, id: 'z', tags: { kind: 'seminal', topics: ['ai'] } },
  ]);
  expect(stdout.match(/keywords.*/g)).toEqual(['keywords = {kind:survey; topics:ai,evidence}']);
  expect(stderr).toContain('kept "survey", not "seminal"');
});

test('every fault is reported with its id, and nothing is written', async () => {
  const bad = {
    id: 'Bad One',
    type: 'poem',
    year: 99,
    authors: ['No Comma'],
    tags: { kind: 'nice', topics: ['A', 'A'] },
  };
  const folder = folderWith({ 'd.json': JSON.stringify([BOOK, bad, BOOK]) });
  const { exitCode, stderr } = await genBib(folder, ['build', 'd.json', '-o', 'out.bib']);
  expect([exitCode, existsSync(join(folder, 'out.bib'))]).toEqual([1, false]);
  for (const fault of [
    'id',
    'type',
    'title',
    'year',
    '"No Comma"',
    'venue',
    'tags.kind',
    '"A"',
    'tags.topics',
    'doi or url',
  ])
    expect(stderr).toContain(`Bad One: ${fault}`);
  expect(stderr).toContain('walking/okonkwo: id is a duplicate');
});

test('--check fails until the output is up to date, and writes nothing', async () => {
  const folder = folderWith({ 'd.yaml': DATASET });
  const run = async (...more) =>
    (await genBib(folder, ['build', 'd.yaml', '-o', 'outputs/references.bib', ...more])).exitCode;
  expect([await run('--check'), await run('--check'), await run(), await run('--check')]).toEqual([
    1, 1, 0, 0,
  ]);
});

test.each([DATASET, CANONICAL])(
  'a dataset and its BibTeX are libraries whose tags groups can select %#',
  async (library) => {
    for (const field of [{ kind: 'seminal' }, { topics: 'rights' }]) {
      expect(
        (await filter(EVERYTHING, library, { groups: [{ id: 'a', selector: { field } }] })).listed[0],
      ).toContain('okonkwo');
    }
  },
);
