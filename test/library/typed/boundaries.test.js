import { expect, test } from 'vitest';
import { read } from './reading.js';

const afterYear = (text) => read(`Varga, I. (2011). ${text}`);

test.each([
  'Salt roads PhD thesis Ghent University.',
  'Salt roads, Ph.D. Thesis, Ghent University.',
  'Salt roads (Policy Brief 12). Ghent: Quay.',
  'Salt roads (Coast Papers 27). Ghent: Quay.',
  'Salt roads (Vol. 2). Ghent: Quay.',
  'Salt roads [Data file]. https://example.org',
  'Salt roads (London, Quay).',
  'Salt roads, 3 vols. Ghent: Quay.',
  'Salt roads, 3rd edn, Welk & Sons, Ghent.',
  'Salt roads, in B. Welk (ed.), Tides. London: Quay Press.',
])('the title ends after "roads" in %s', (text) => {
  expect(afterYear(text).work.title).toBe('Salt roads');
});

test.each([
  ['How to write a PhD thesis. Quay.', 'How to write a PhD thesis'],
  ['A letter to the editor. Coast, 4, 3-9.', 'A letter to the editor'],
  ['Le sel. Une histoire des routes, Paris, Quai.', 'Le sel. Une histoire des routes'],
  ['"Salt roads of the north" Bulletin du sel 5 175-185', 'Salt roads of the north'],
])('the title of %s', (text, title) => {
  expect(afterYear(text).work.title).toBe(title);
});

test.each([
  ['Salt. In Workshop on Harbours. Quay Press, Ghent, BE.', 'Workshop on Harbours'],
  ['Salt. Workshop on Harbours. Ghent, BE: Quay, pp. 3-9.', 'Workshop on Harbours'],
  ['Salt. In Workshop on Tides, Ports, and Roads, pp. 3-9.', 'Workshop on Tides, Ports, and Roads'],
  ['Salt. Paper presented at Harbour Days, Ghent, Belgium.', 'Paper presented at Harbour Days'],
  ['Salt. In Northern Harbours, ed. Bea Welk, 3-9. Ghent: Quay.', 'Northern Harbours'],
  ['Salt. In Handbook of Tides, B. Welk and P. Oduya, Eds., vol. 2. Quay.', 'Handbook of Tides'],
  ['Salt, p. 3-9. In B. Welk (ed.), Tides. Quay Press, Ghent.', 'Tides'],
  ['“Salt.” Bea Welk and Peter Oduya, eds. Tides. Ghent: Quay.', 'Tides'],
  ['“Salt.” The Rule of Tides: A History, pp. 3-9. Quay Press.', 'The Rule of Tides: A History'],
  ['« Sel », in Welk B. (dir.), Les marées, Paris, Le Quai, p. 3-9.', 'Les marées'],
  ['Salt. Coast Journal, in press.', 'Coast Journal'],
  ['Salt. Coast Journal. Advance online publication.', 'Coast Journal'],
  ['“Salt.” Coast Courier May(26).', 'Coast Courier'],
  ['“Salt.” Available at Tidebase.', undefined],
])('the container of %s', (text, container) => {
  expect(afterYear(text).work['container-title']).toBe(container);
});

test.each([
  'Coast, Special Issue on Salt, 14(2), 3-9.',
  'Special issue, Coast 14(2): 3-9.',
  'Coast Special Issue 14: 3-9.',
  'Coast 14 (whole no. 253).',
  'Coast 14 Suppl 1: 3-9.',
  'In: Coast. 14. Jg. H.2, S. 3-9.',
])('the periodical and its volume in %s', (source) => {
  expect(afterYear(`Salt. ${source}`).work).toMatchObject({
    title: 'Salt',
    'container-title': 'Coast',
    volume: '14',
  });
});

test('a volume may be a Roman numeral', () => {
  expect(afterYear('Salt. Coast, XIV, pp. 3-9.').work).toMatchObject({
    'container-title': 'Coast',
    volume: 'XIV',
  });
});

test("a report's number is no range of pages", () => {
  const { work } = afterYear('Salt. Technical Report 92-43, Ghent University.');
  expect([work.type, work.genre, work.page]).toEqual(['report', 'Technical Report 92-43', undefined]);
});

test('the theme of an issue is given back, since no field holds it', () => {
  expect(afterYear('Salt. Coast, Special Issue on Tides, 4, 3-9.').unplaced).toEqual([
    'Special Issue on Tides',
  ]);
});

test.each([
  ['Varga I., 2011, in Welk B., ed., Tides. Quay, p. 3', 'Tides'],
  ['I. Varga, Coast. Res. Lett. 83, 3370 (2011).', 'Coast. Res. Lett.'],
])('a style that gives no title: %s', (text, container) => {
  const { work } = read(text);
  expect([work.title, work['container-title']]).toEqual([undefined, container]);
});

test.each([
  'J. Mar. Syst.',
  'Mar. Ecol. Prog. Ser.',
  'Philos. Trans. R. Soc. B',
  'Angew. Chem. Int. Ed.',
  'Sep. Purif. Technol.',
])('the abbreviated %s is one unit', (name) => {
  const { work, unplaced } = afterYear(`Salt roads. ${name} 59, 249–270.`);
  expect([work.title, work['container-title'], work.volume, unplaced]).toEqual([
    'Salt roads',
    name,
    '59',
    [],
  ]);
});

test.each([
  ['Salt. TideScience 11, tsac039.', { 'container-title': 'TideScience', volume: '11', page: 'tsac039' }],
  ['Salt. Coast, vol. 5, no. 7, e02086. PMid:123456.', { page: 'e02086', PMID: '123456' }],
  ['Salt. Coast 12 (4) 2011:203–211.', { issue: '4', page: '203-211' }],
  ['*Salt.* 3rd. Ghent: Quay, 2011, 312 p.', { edition: '3', publisher: 'Quay', 'number-of-pages': '312' }],
  [
    '*Salt.* (Coast Papers; 27). Ghent: Quay.',
    { 'collection-title': 'Coast Papers', 'collection-number': '27' },
  ],
  [
    'Salt map (Version 2) [Data set]. Quay Data.',
    { type: 'dataset', title: 'Salt map', version: '2', publisher: 'Quay Data' },
  ],
  [
    'saltkit: tidy salt. R package version 1.4-2.',
    { type: 'software', title: 'saltkit: tidy salt', version: '1.4-2' },
  ],
  [
    'Salt. Quay Working Paper No. 15-041. Available at SSRN: https://example.org/1',
    { number: '15-041', archive: 'SSRN' },
  ],
  ['Salt. Coast Blog, 29.09.2011. https://example.org', { issued: { year: 2011, month: 9, day: 29 } }],
  ['Salt. In Proceedings of the Tide Conference, Ghent, Belgium.', { 'publisher-place': 'Ghent, Belgium' }],
  ['Salt. PhD thesis, University of Tolby, London.', { publisher: 'University of Tolby, London' }],
])('every word has its field in %s', (text, fields) => {
  expect(afterYear(text)).toMatchObject({ work: fields, unplaced: [] });
});

test.each([
  ['*Salt.* London: Quay and Ghent: Cobble.', 'Cobble'],
  ['Salt. Coast, v. 4, p. 3-9, jan./fev. 2011.', 'jan./fev'],
  ['*Salt.* Ghent: Quay, pp. 62-74.', '62-74'],
])('what a rule takes and no field holds is given back: %s', (text, rest) => {
  expect(afterYear(text).unplaced).toEqual([rest]);
});
