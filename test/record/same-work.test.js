import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addReferences } from '../../src/index.ts';
import { mergeWorks } from '../../src/library/merge.ts';
import { findDuplicates } from '../../src/record/same-work.ts';
import { EVERYTHING, filter, folderWith, listFor, parse, readRecords } from '../helpers.js';

const LONG = 'Counting gulls on the northern shore during two hard winters';
const ARTICLE = {
  type: 'article',
  author: 'Tarn, Ada and Welk, Bo',
  title: LONG,
  year: 2011,
  journal: 'Journal of Coastal Ornithology',
  volume: 12,
  number: 3,
  pages: '101--119',
};
const NOWHERE = { volume: '', number: '', pages: '' };
const COLUMN = { title: 'Harbour Jottings', pages: '3--6' };
const BOOK = { ...NOWHERE, type: 'book', journal: '', title: 'Kelp Ledgers', publisher: 'Wick' };
const CHAPTER = { ...NOWHERE, type: 'incollection', journal: '', booktitle: 'Shore Papers', pages: '5--19' };
const ISBN = '9780306406157';

function entry(key, ...changes) {
  const { type, ...fields } = Object.assign({}, ARTICLE, ...changes);
  const written = Object.entries(fields).filter(([, value]) => value);
  return `@${type}{${key}, ${written.map(([name, value]) => `${name} = {${value}}`).join(', ')}}\n`;
}

/** Each row has what both records share, beyond `ARTICLE`, and how the second differs. */
const ONE_WORK = [
  ["a database's tags", NOWHERE, { title: `${LONG}. [Review] [33 refs]` }],
  ['a translated title in brackets', NOWHERE, { title: `[${LONG}]. [German]` }],
  ["an erratum's address", NOWHERE, { title: `${LONG}.[Erratum appears in J Coast Orn. 2012;13(1):9]` }],
  ['an abbreviated journal', NOWHERE, { journal: 'J. Coast. Ornithol.' }],
  ['a journal run together', NOWHERE, { journal: 'Jcoastornithol' }],
  ["a journal's subtitle", NOWHERE, { journal: 'Journal of coastal ornithology : official organ' }],
  ['British spelling', { ...NOWHERE, title: 'Anemia and color' }, { title: 'Anaemia and colour' }],
  ['a slip in the title', {}, { title: LONG.replace('northern', 'northen') }],
  ['a translation on the same pages', {}, { title: 'Möwen zählen' }],
  ['a record from before its issue', {}, { ...NOWHERE, pages: '1--19' }],
  ['a year off', {}, { year: 2012 }],
  ['a slip in the issue', {}, { number: 4 }],
  ['a slip in the first page', {}, { pages: '102--119' }],
  ['a name turned round', {}, { author: 'Ada, Tarn and Bo, Welk' }],
  ['no authors', {}, { author: '' }],
  [
    "a review's DOI on a book",
    { ...BOOK, doi: '10.5555/a', title: 'Kelp Ledgers of the North' },
    { doi: '10.4444/b' },
  ],
  ['two DOIs of one publisher', { doi: '10.5555/a' }, { doi: '10.5555/b' }],
  ["an archive's DOI", { doi: '10.5555/a' }, { doi: '10.4444/b' }],
  [
    'a DOI and nothing else',
    { doi: '10.5555/a' },
    { ...NOWHERE, author: '', title: '', year: '', journal: '' },
  ],
  ['one DOI in two volumes', { doi: '10.5555/a' }, { year: 2013, volume: 14, number: 1, pages: '31--49' }],
  ['a PubMed id', { pmid: '12345' }, { ...NOWHERE, year: 2009 }],
  ['an introduction to one book', { ...CHAPTER, title: 'Introduction' }, { pages: '' }],
  ['one ISBN', { ...BOOK, isbn: ISBN }, { year: 2012 }],
];

const TWO_WORKS = [
  ['DOIs', { pages: '', doi: '10.5555/a' }, { doi: '10.5555/b' }],
  ['DOIs and co-authors', { doi: '10.5555/a' }, { doi: '10.5555/b', author: 'Tarn, Ada and Moss, Al' }],
  ['DOIs of a column', { ...COLUMN, number: '', doi: '10.5555/a' }, { doi: '10.5555/b' }],
  ['DOIs of two publishers', { ...NOWHERE, doi: '10.5555/a' }, { doi: '10.4444/b' }],
  ['a column in two issues', COLUMN, { number: 4 }],
  ['a column with a long title', { pages: 'iii--vi' }, { number: 4 }],
  ['a column on other pages', { ...COLUMN, number: '' }, { pages: '213--214' }],
  ['a column of two years', { ...COLUMN, volume: '' }, { year: 2012 }],
  [
    'chapters without pages',
    { ...CHAPTER, pages: '', doi: '10.5555/b' },
    { title: LONG.replace('gulls', 'terns') },
  ],
  ['a column in two volumes', COLUMN, { volume: 13 }],
  ['a column of two months', { ...COLUMN, ...NOWHERE, month: 'March' }, { month: 'April' }],
  ['editorials that nothing places', { title: 'Editorial', number: '', pages: '' }, { volume: '' }],
  ['a meeting abstract and its article', {}, { journal: 'Moor Abstracts', volume: 47, pages: '2263' }],
  ['an abstract in the same journal', {}, { number: 'Suppl 1', pages: 'S22' }],
  ['a talk and its article', {}, { ...CHAPTER, type: 'inproceedings', pages: '' }],
  ['a thesis and its article', {}, { ...BOOK, type: 'phdthesis', title: LONG }],
  ['an erratum', {}, { ...NOWHERE, title: `Erratum: ${LONG}` }],
  ['a reply', { pages: '44--46' }, { author: 'Moss, Di' }],
  ['two parts', { ...NOWHERE, title: `${LONG}, part I` }, { title: `${LONG}, part II` }],
  ['a sequel', NOWHERE, { title: `${LONG}: Part 2` }],
  ['opposites', { ...NOWHERE, title: `Hypotension and ${LONG}` }, { title: `Hypertension and ${LONG}` }],
  ['abstracts on one page', { pages: '88' }, { title: LONG.replace('gulls', 'terns') }],
  ['untitled notices', { title: '' }, {}],
  ['two year letters', { ...NOWHERE, year: '2011a' }, { year: '2011b' }],
  [
    "chapters with their book's DOI",
    { ...CHAPTER, doi: '10.5555/b' },
    { title: `More on ${LONG}`, pages: '20--39' },
  ],
  ['editions with one ISBN', { ...BOOK, isbn: ISBN }, { year: 2012, edition: 2 }],
  ['a reprint with one ISBN', { ...BOOK, isbn: ISBN }, { year: 2021 }],
  ['releases of a program', { ...BOOK, type: 'software', version: '1.0' }, { version: '2.0' }],
  ['reports with two numbers', { ...BOOK, type: 'techreport', number: 7 }, { number: 8 }],
];

const merge = async (library) => mergeWorks((await readRecords(library)).works);
const everything = await parse(EVERYTHING);
async function listAll(library) {
  const options = { format: 'markdown', folder: folderWith({ library }), library: ['library'] };
  return (await addReferences(structuredClone(everything), options)).report;
}
const libraryOf = (both, second) => entry('a', both) + entry('b', both, second);

describe.each([
  ['one work', ONE_WORK, 1],
  ['two works', TWO_WORKS, 2],
])('%s', (_, rows, count) => {
  test.each(rows)('in merge and in a list: %s', async (__, both, second) => {
    const library = libraryOf(both, second);
    expect((await merge(library)).works).toHaveLength(count);
    expect((await listAll(library)).listed).toHaveLength(count);
  });
});

test('records that look alike and stay apart are reported, with what differs', async () => {
  const library = libraryOf(COLUMN, { number: 4, pages: '213--214' });
  const related = {
    code: 'related-records',
    message: expect.stringContaining('their issues and pages differ'),
  };
  expect((await merge(library)).problems).toMatchObject([related]);
  expect((await listAll(library)).problems).toMatchObject([related]);
  expect((await filter('[@a]', library)).problems).toEqual([]);
});

test('a record that fits two works equally is taken for neither, and joins no two', async () => {
  const issues = libraryOf(COLUMN, { number: 4, pages: '213--214' });
  expect((await merge(issues + entry('c', COLUMN, NOWHERE))).works).toHaveLength(3);
  const { works } = await merge(issues + entry('c', COLUMN, { pages: '' }));
  expect(works.map(({ id, ids }) => [id, ids])).toEqual([
    ['a', ['c']],
    ['b', undefined],
  ]);
});

test("the title without a database's tags is the one listed", async () => {
  const [line] = await listFor('[@a]', libraryOf({ title: 'Kelp. [Review] [3 refs]' }, { title: 'Kelp' }));
  expect(line).toContain('“Kelp.”');
});

test('a long series keeps each of its parts, with a short report', async () => {
  const parts = Array.from({ length: 300 }, (_, at) => ({
    ...COLUMN,
    pages: `${10 * at + 3}--${10 * at + 6}`,
  }));
  const library = parts.flatMap((part, at) => [entry(`a${at}`, part), entry(`b${at}`, part, { number: '' })]);
  const { works, problems } = await merge(library.join(''));
  expect(works).toHaveLength(300);
  expect(problems.filter(({ code }) => code === 'related-records').length).toBeLessThan(300);
});

test('the order of the records does not change which are one work', async () => {
  const rows = [...ONE_WORK, ...TWO_WORKS];
  const { works } = await readRecords(rows.map(([, ...changes], at) => entry(`k${at}`, ...changes)).join(''));
  const grouped = (order) => {
    const { recordsOf } = findDuplicates(order);
    return works.map((work) =>
      recordsOf(work)
        .map(({ id }) => id)
        .sort(),
    );
  };
  const expected = grouped(works);
  fc.assert(
    fc.property(fc.shuffledSubarray(works, { minLength: works.length }), (order) => {
      expect(grouped(order)).toEqual(expected);
    }),
    { seed: 1, numRuns: 10 },
  );
});

test('copies of one record under one key are one work, though one has a wrong DOI', async () => {
  const library = entry('k', { doi: '10.5555/a' }) + entry('k', { doi: '10.5555/b' });
  expect(await filter('Tarn and Welk (2011)', library)).toMatchObject({ listed: ['k'] });
});
