import { expect, test } from 'vitest';
import { bib, filter, listFor } from '../helpers.js';

test('records with one DOI are one entry, under the year that the text cites, with gaps filled', async () => {
  const library = `
    @article{a, author = {Doe, J}, year = 2016, title = {Cars}, journal = {J}, volume = 3, doi = {https://doi.org/10.1/X}}
    @article{b, author = {Doe, J}, year = 2017, title = {Cars}, journal = {J}, pages = {1-2}, doi = {10.1/x}}`;
  expect(await filter('Doe (2017)', library)).toMatchObject({
    listed: ['b'],
    uncited: [],
    codes: ['merged-records'],
  });
  expect(await listFor('Doe (2017)', library)).toEqual([
    'Doe, J. 2017. “Cars.” *J* 3: 1–2. <https://doi.org/10.1/x>.',
  ]);
  expect(await filter('Doe (2016, 2017)', library)).toMatchObject({
    listed: ['a'],
    codes: ['year-mismatch', 'merged-records'],
  });
});

test('the published version comes before a preprint, then a DOI, then the first key', async () => {
  const rows = [
    'a | Doe, J | 2020 | Cars | journal = {arXiv}, volume = {abs/2001.00001}',
    'c | Doe, J | 2020 | CARS! | journal = {J}',
    'b | Doe, Jo | 2020 | Cars: A Study | journal = {J}',
    'd | Doe, J | 2020 | Cars | journal = {J}, doi = {10.1/x}',
  ];
  const listed = async (count) => (await filter('Doe (2020)', bib(rows.slice(0, count).join('\n')))).listed;
  expect([await listed(2), await listed(3), await listed(4)]).toEqual([['c'], ['b'], ['d']]);
  expect((await listFor('Doe (2020)', bib(rows.slice(0, 2).join('\n'))))[0]).not.toContain('abs/');
});

test('chapters that share a DOI stay apart, with a warning', async () => {
  const library = bib(
    'a | Doe, J | 2020 | Cars and Roads | doi = {10.1/x}\nb | Roe, A | 2020 | Medieval Poetry | doi = {10.1/x}',
  );
  expect(await filter('(Doe 2020; Roe 2020)', library)).toMatchObject({
    listed: ['a', 'b'],
    codes: ['shared-doi'],
  });
});

test('two works under one key are both kept, each with its own anchor', async () => {
  const { document, listed } = await filter(
    '(Doe 2020; Roe 2021)',
    bib('k | Doe, J | 2020 | Cars\nk | Roe, A | 2021 | Poems'),
    { format: 'html' },
  );
  expect([listed, JSON.stringify(document).match(/ref-k[^"]*/g)]).toEqual([
    ['k', 'k'],
    ['ref-k', 'ref-k-2'],
  ]);
});

test('a cited record that lacks what Chicago needs is named', async () => {
  const { problems } = await filter('Doe (2020)', '\n@book{k, author = {Doe, J}, year = 2020, title = {T}}');
  expect(problems).toMatchObject([
    { code: 'incomplete-record', line: 2, message: expect.stringContaining('no publisher') },
  ]);
});
