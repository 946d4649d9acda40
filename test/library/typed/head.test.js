import { describe, expect, test } from 'vitest';
import { readEntry } from '../../../src/library/typed/entry.ts';
import { withoutMarkdown } from '../../../src/library/typed/markdown.ts';
import { readTypedFile } from '../../../src/library/typed/text-file.ts';

const read = (text) => readEntry(withoutMarkdown(text));

describe('the names', () => {
  test.each([
    'Varga, I., Oduya, P. Welk, B. (2011). Salt roads. Quay.',
    'Varga, IK. Oduya, PT. Welk, BA. (2011). Salt roads. Quay.',
    'Varga, Ilona – Oduya, Peter – Welk, Bea 2011. Salt roads. Quay.',
    'I. Varga, P.- T. Oduya And B. Welk (2011). Salt roads. Quay.',
  ])('are three in %s', (text) => {
    const { work } = read(text);
    expect(work.author.map(({ family }) => family)).toEqual(['Varga', 'Oduya', 'Welk']);
    expect(work).toMatchObject({ issued: { year: 2011 }, title: 'Salt roads' });
  });

  test.each([
    'VARGA, Ilona a kol. 2011. Salt roads of old. Quay.',
    'Varga, I. OSB. (2011). Salt roads of old. Quay.',
  ])('end before the year in %s', (text) =>
    expect(read(text).work).toMatchObject({ issued: { year: 2011 }, title: 'Salt roads of old' }),
  );

  test("are a person's before a thesis, though its address repeats them", () => {
    const list =
      'Varga, I. (2011). Salt. Quay.\n\nBea Welk (2003). Tides. PhD thesis. https://example.org/bea-welk';
    expect(readTypedFile(list, 'list.txt').works[1].author).toEqual([{ family: 'Welk', given: 'Bea' }]);
  });
});

test.each([
  ['Doe, Jane, et al. n.d. *T*.', 'T'],
  ['Doe, Jane. n.d. A history of salt. Ghent: Quay.', 'A history of salt'],
])('a title\'s first letter is not that of "n.d.": %s', (text, title) => {
  expect(readTypedFile(text, 'list.txt').works).toMatchObject([{ title }]);
});

test.each([
  ['Varga I. Brine. Tolby: Quay; 2011.', 'Brine'],
  ['Varga, Ilona. *1984*. Quay, 2011.', '1984'],
  ['Varga, Ilona K. *2001: A Salt Road*. Quay, 2011.', '2001: A Salt Road'],
])('a short title is no name and no year: %s', (text, title) => {
  expect(read(text).work).toMatchObject({ author: [{ family: 'Varga' }], title, issued: { year: 2011 } });
});

test("a publisher with a month is no entry inside the author's own text", () => {
  const entry =
    'COAST FORUM. Salt prospects. Tolby, DC: Coast Forum, Jun. 2011a. Available at: https://example.org/salt.';
  expect(readTypedFile(entry, 'list.txt').works).toMatchObject([{ title: 'Salt prospects' }]);
});

test.each([
  ['NFB, 2020, Landings Statistics.', { author: [{ literal: 'NFB' }], title: 'Landings Statistics' }],
  ['Küstenverein Nord (Hrsg.) (2020): Salz. Tolbach.', { editor: [{ literal: 'Küstenverein Nord' }] }],
  ['Oduya P (2024) tidekit: tidy tides. https://example.org', { title: 'tidekit: tidy tides' }],
  [
    'Rocco, Gilda and Gant, Flora, Learning by Looking Back (June 12, 2015). Quay Working Paper 15.',
    { author: [{ family: 'Rocco' }, { family: 'Gant' }], title: 'Learning by Looking Back' },
  ],
])('%s', (text, fields) => {
  expect(readTypedFile(text, 'list.txt').works).toMatchObject([fields]);
});

test('each dash stands for one author, and a short one for all', () => {
  const list =
    'Aalto, Mia, and Bo Crane. 2001. Reeds. Quay.\n\n———, ———, and Fay Gorse. 2005. Sedges. Quay.\n\n–, 2006, Moss, Quay.';
  const authors = readTypedFile(list, 'list.txt').works.map(({ author }) =>
    author.map(({ family }) => family),
  );
  expect(authors.slice(1)).toEqual([
    ['Aalto', 'Crane', 'Gorse'],
    ['Aalto', 'Crane'],
  ]);
});
