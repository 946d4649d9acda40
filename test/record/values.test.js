import { expect, test } from 'vitest';
import { isoDate, parseDate } from '../../src/record/date.ts';
import { doiInUrl, findDoi, findIsbns, findIssns } from '../../src/record/identifiers.ts';
import { normalisePages } from '../../src/record/pages.ts';
import { parseNames } from '../../src/record/parse-names.ts';

const shown = ({ family, given, suffix, literal }) =>
  literal ? `{${literal}}` : [family, given, suffix].filter(Boolean).join('/');

test.each([
  ['Sampson, SD', 'Sampson/S. D.'],
  ["Griffin DK, Larkin DM, O'Connor RE.", "Griffin/D. K.; Larkin/D. M.; O'Connor/R. E."],
  ['Wilson L.N.; Dos Santos H.B.; Wang J.-P.', 'Wilson/L. N.; Dos Santos/H. B.; Wang/J.-P.'],
  ['Brownstein C D', 'Brownstein/C. D.'],
  ['Smith, J.; Doe, A. & Brown, B.', 'Smith/J.; Doe/A.; Brown/B.'],
  ['Abel, Bo and Cole, Di', 'Abel/Bo; Cole/Di'],
  ['Smith, J., Doe, A. B., & Brown, B.', 'Smith/J.; Doe/A. B.; Brown/B.'],
  ['Wilson, Lauren N. (58975547800); Gardner, Jacob (57190394669)', 'Wilson/Lauren N.; Gardner/Jacob'],
  ['Barrett, Paul M; Willis, Kate; ', 'Barrett/Paul M.; Willis/Kate'],
  ['Jane Smith|Ludwig van Beethoven', 'Smith/Jane; van Beethoven/Ludwig'],
  ['Jane Smith, Bo Lee, and An Wu', 'Smith/Jane; Lee/Bo; Wu/An'],
  ['Curry Rogers, Kristina', 'Curry Rogers/Kristina'],
  ['King, Martin L., Jr.; Doe JA Jr', 'King/Martin L./Jr.; Doe/J. A./Jr'],
  ['SMITH, IAN; LEE, JK', 'SMITH/IAN; LEE/J. K.'],
  ['Food and Drug Administration', '{Food and Drug Administration}'],
  ['Smith J, Lee K, Heart Study Group', 'Smith/J.; Lee/K.; {Heart Study Group}'],
  ['Acme,', '{Acme}'],
  ['Plato', 'Plato'],
  ['Lee, Kim, MD, MPH; Doe, MD', 'Lee/Kim; Doe/M. D.'],
  ['J. -P. van der Berg', 'van der Berg/J.-P.'],
  ['Smith J, et al.', 'Smith/J.; {others}'],
  ['[No author name available]', ''],
])('names: %s', (text, expected) => expect(parseNames(text).map(shown).join('; ')).toBe(expected));

test.each([
  ['2023/12/25/Christmas', '2023-12-25'],
  ['2023/05', '2023-05'],
  ['2023///', '2023'],
  ['2023 Jun 15', '2023-06-15'],
  ['2023 Apr-Jun', '2023-04'],
  ['1 Dec 2024', '2024-12-01'],
  ['20190325', '2019-03-25'],
  ['07/26/2017', '2017-07-26'],
  ['01/02/2024', '2024'],
  ['1990/1995', '1990/1995'],
  ['in press', 'in press'],
])('the date %s', (text, expected) => expect(isoDate(parseDate(text))).toBe(expected));

test.each([
  ['1234-45', '1234-1245'],
  ['R575-82', 'R575-R582'],
  ['101-101', '101'],
  ['pp. 9 – 12', '9-12'],
  ['I--XV, 1--99', 'I-XV, 1-99'],
  ['e2217', 'e2217'],
])('the pages %s', (text, expected) => expect(normalisePages(text)).toBe(expected));

test.each([
  '10.1000/AB(1)2',
  'doi: 10.1000/ab(1)2.',
  'http://dx.doi.org/10.1000%2Fab(1)2',
  '10.1000/ab(1)2 [doi]',
  '10.1000/ ab(1)2 PMID: 7',
  '10.1000/ab(1)2https://x.org',
])('the DOI in %s', (text) => expect(findDoi(text)).toBe('10.1000/ab(1)2'));

test('identifiers in other text', () => {
  expect(doiInUrl('https://onlinelibrary.wiley.com/doi/10.1111/x.1/full?y=1')).toBe('10.1111/x.1');
  expect(findIsbns('0-306-40615-2 (pbk), 9780306406158')).toEqual(['9780306406157']);
  expect(findIssns('1234-5678 (Print) 5678-1234 (Electronic)')).toEqual([
    '1234-5678 (Print)',
    '5678-1234 (Electronic)',
  ]);
});
