import { expect, test } from 'vitest';
import { readRecords } from '../helpers.js';

const elements = (values) =>
  Object.entries(values)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join('');
const people = (...all) =>
  elements({ NameList: all.map((one) => elements({ Person: elements(one) })).join('') });
const DOE = people({ Last: 'Doe', First: 'Jo' });

test.each([
  [
    'a chapter',
    {
      SourceType: 'BookSection',
      Author: elements({ Author: DOE, Editor: people({ Last: 'Roe', First: 'A', Middle: 'B' }) }),
      BookTitle: 'Ways',
      Pages: '1-9',
      City: 'Leeds',
      StandardNumber: 'ISBN 978-0-00-000000-2',
    },
    {
      type: 'chapter',
      editor: [{ family: 'Roe', given: 'A. B.' }],
      'container-title': 'Ways',
      page: '1-9',
      'publisher-place': 'Leeds',
      ISBN: '978-0-00-000000-2',
    },
  ],
  [
    'a page by a body',
    {
      SourceType: 'InternetSite',
      Author: elements({ Author: elements({ Corporate: 'Wick, Tarn and Sons' }) }),
      InternetSiteTitle: 'Ways',
      Month: 'March',
      Day: 4,
      YearAccessed: 2020,
      MonthAccessed: 'May',
      DayAccessed: 6,
      URL: 'https://example.org',
    },
    {
      type: 'webpage',
      author: [{ literal: 'Wick, Tarn and Sons' }],
      issued: { year: 2001, month: 3, day: 4 },
      accessed: { year: 2020, month: 5, day: 6 },
      URL: 'https://example.org',
    },
  ],
  [
    'a date of access in numbers',
    { SourceType: 'DocumentFromInternetSite', YearAccessed: 2020, MonthAccessed: 5, DayAccessed: 6 },
    { type: 'webpage', accessed: { year: 2020, month: 5, day: 6 } },
  ],
  [
    'a surname that reads like a body',
    {
      SourceType: 'Book',
      Author: elements({ Author: people({ Last: 'Ward Council', First: 'Jo' }, { Last: 'Tarn' }) }),
    },
    { author: [{ family: 'Ward Council', given: 'Jo' }, { family: 'Tarn' }] },
  ],
  [
    'a thesis',
    { SourceType: 'Report', ThesisType: 'PhD thesis', Institution: 'Leeds University' },
    { type: 'thesis', genre: 'PhD thesis', publisher: 'Leeds University' },
  ],
  ['a report', { SourceType: 'Report', StandardNumber: 'TR-7' }, { type: 'report', number: 'TR-7' }],
  [
    'a paper with its DOI as a number',
    { SourceType: 'ConferenceProceedings', ConferenceName: 'Ways', StandardNumber: 'doi:10.5555/a' },
    { type: 'paper-conference', 'container-title': 'Ways', DOI: '10.5555/a' },
  ],
  [
    'a patent',
    { SourceType: 'Patent', Author: elements({ Inventor: DOE }), PatentNumber: '123' },
    { type: 'patent', author: [{ family: 'Doe' }], number: '123' },
  ],
  [
    'a film',
    { SourceType: 'Film', Author: elements({ Director: DOE }) },
    { type: 'motion_picture', director: [{ family: 'Doe' }] },
  ],
])("Word's source of %s is read", async (_, values, expected) => {
  const source = elements({ Source: elements({ Tag: 'Doe01', Title: 'Lanes', Year: 2001, ...values }) });
  const { works, problems } = await readRecords(
    `<Sources xmlns="http://schemas.openxmlformats.org/officeDocument/2006/bibliography">${source}</Sources>`,
  );
  expect([works, problems]).toMatchObject([[{ id: 'Doe01', title: 'Lanes', ...expected }], []]);
});
