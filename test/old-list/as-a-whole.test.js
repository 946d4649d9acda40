import { expect, test } from 'vitest';
import { folderWith, genBib } from '../helpers.js';

// Entries that only their list, or the citations of their text, show how to read.

async function problemsOf(text, ...entries) {
  const folder = folderWith({ 'a.md': [text, '# References', ...entries].join('\n\n') });
  const { problems } = JSON.parse((await genBib(folder, ['check', 'a.md', '--json'])).stdout);
  return problems.map(({ message }) => message);
}

test.each([
  [
    'given names first',
    '(Brandek & Kellorn 1987)',
    'Ilse Brandek, Udo Kellorn (1987): Salzwege. Tolbach: Kai.',
  ],
  ['a surname of two words', '(Orval Sande 1987)', 'Orval Sande, Ana Maria (1987): Sal. Recife: Cais.'],
  [
    'a body that is worded as a title',
    '(Le Courrier du soir, 2019)',
    'Le Courrier du soir, 2019, « Le sel », 17 novembre.',
  ],
  ['a body before a comma', '(Musée des marées 2008)', 'Musée des marées, Le sel (1827-1893), Nancy, 2008.'],
  ['a short name', '(RCAS 1956)', 'RCAS 1956 = Regional Commission on Ancient Salt, An Inventory, London'],
  [
    'a year of the title that is not the date',
    '(IBS, 2012)',
    'IBS. Censo do Sal de 2010. Recife: Cais, 2012.',
  ],
  ['the year of a visit', '(tidecharts.org 2022)', 'tidecharts.org. Predictions. Accessed 14 May 2022.'],
  [
    'a law by its number',
    'under Directive 2000/60/EC',
    'Directive 2000/60/EC of the Council of 23 October 2000 on salt.',
  ],
  [
    'a law in lower case',
    'selon la loi n° 2016-1987',
    'Loi n° 2016-1987 du 8 août 2016 relative au sel. JORF du 9 août 2016.',
  ],
  ['a law by its name', 'under the Warm Dwellings Act 2016', 'Warm Dwellings Act 2016, c. 31.'],
  ['a raised edition', '(Mayrink 2015)', 'Mayrink, Philipp (^12^2015): Inhalte auswerten. Weinheim.'],
  ['a standard', '(DIN 31900 2018)', 'DIN 31900:2018-10, Risiken in Lieferketten, Berlin.'],
])('%s', async (_, citation, entry) => {
  expect(await problemsOf(`It is so ${citation}.`, entry)).toEqual([]);
});

test('a citation does not overrule the plain year of an entry', async () => {
  const problems = await problemsOf('It is so (Varga 2010).', 'Varga, I. (2012). The flood of 2010. Quay.');
  expect(problems).toEqual([
    expect.stringContaining('no entry fits'),
    expect.stringContaining('nothing cites'),
  ]);
});
