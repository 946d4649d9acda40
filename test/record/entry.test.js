import { expect, test } from 'vitest';
import { readList } from '../../src/library/typed/list.ts';
import { ALONE } from '../../src/library/typed/setting.ts';
import { recordOfEntry } from '../../src/record/likeness/entry.ts';
import { readRecords } from '../helpers.js';

const { works } = await readRecords(`
@book{gulls, author = {Welk, Bruno}, title = {Gulls}, year = 2003, publisher = {Quay}}
@book{roads, author = {Varga, Ilona}, title = {Salt Roads: A History of the Coast}, year = 2011, publisher = {Quay}}
@article{tides, author = {Oduya, Peter}, title = {Tide Tables of the North}, journal = {Coast Studies}, volume = 4,
  pages = {1--20}, year = 2019}
@book{survey, author = {Lunt, Ada}, title = {Tides 2014: A Survey}, year = 2014}
@book{plants, author = {Lunt, Ada}, title = {Shore Plants}, volume = 1, year = 1971, publisher = {Pier}}
@article{eels, author = {Abel, Kai}, title = {The Life of Eels. I}, journal = {Fish}, volume = 7, pages = {3--16}, year = 1964}
`);

const keyOf = (text) => {
  const read = () => readList([{ kind: 'entry', text, setting: ALONE }])[0].work;
  return recordOfEntry({ text, read }, works)?.work.id;
};

test.each([
  ['in another style', 'WELK, B. Gulls. Quay, 2003.', 'gulls'],
  ['without its subtitle', 'Varga, I. (2011). Salt roads. Quay.', 'roads'],
  [
    'with a slip in its title',
    'Oduya, P. (2019). Tide tabels of the north. Coast Studies, 4, 1-20.',
    'tides',
  ],
  ['with a slip in a short title', 'Varga, I. (2011). Salt raods: A history of the cost. Quay.', 'roads'],
  ['with its edition after a comma', 'Welk, B 2003 Gulls, Reprint edition. Ghent: Quay.', 'gulls'],
  [
    'with a year in its title, and more after it',
    'Lunt, A. (2014). Tides 2014: A survey. Report of Groups I and II. Kiel: Pier.',
    'survey',
  ],
  ['with its volume in its title', 'LUNT, A. Shore Plants, v. 1: Before 1940. Kiel: Pier, 1971.', 'plants'],
  ['with a remark', 'Welk, B. (2003). Gulls. Quay. I doubt all of this.', 'gulls'],
])('an entry is of its record %s', (_, text, key) => {
  expect(keyOf(text)).toBe(key);
});

test.each([
  [
    'a title that holds the other',
    'Welk, B. (2003). Gulls and the law in small ports. Coast Studies, 3, 1-9.',
  ],
  ['another title', 'Oduya, P. (2019). Herring in winter. Fish Letters, 9, 33-41.'],
  ['the next pages', 'Abel, K. (1964). The life of eels. II. Fish, 7(1), 17-52.'],
  ['a namesake and another journal', 'Oduya, K. (2019). Tide tables of the north. Moon Review, 12, 55-80.'],
  [
    'a subtitle and another volume',
    'Oduya, P. (2019). Tide tables of the north: A reply. Coast Studies, 5, 300-305.',
  ],
  ['a review of the book', 'Welk, J. (2003). Gulls: a review. Coast Studies, 12, 1-5.'],
  ['a chapter of the book', 'Welk, B. (2003). How birds sleep. In B. Welk (Ed.), Gulls (pp. 13-74). Quay.'],
  ['a later edition', 'Welk, B. (2016). Gulls (Rev. ed.). Quay. (Original work published 2003)'],
  ['another author', 'Ansel, K. (2003). Gulls. Pier Press.'],
  ['a later part', 'Oduya, P. (2019). Tide tables of the north, part II. Coast Studies, 5, 21-40.'],
])('an entry with %s is of no record', (_, text) => {
  expect(keyOf(text)).toBeUndefined();
});
