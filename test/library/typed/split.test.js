import { describe, expect, test } from 'vitest';
import { kindsOfParagraphs, splitPassages } from '../../../src/library/typed/passages/split.ts';

const ODUYA = 'Oduya, P. (2019). Tide tables. Coast, 4, 1-20.';
const VARGA = 'Varga, I. (2011). Salt roads. Quay';

describe('a paragraph by itself', () => {
  test.each([
    'National Academy of Tides (1999). Salt. Ghent: Quay.',
    'BRASIL. Lei do sal. Brasília: Senado, 1999.',
    'Street Bank. Poems. Street Bank, 2021.',
    'Varga, Ilona. Salt Roads. Quay, 2011.',
    'Varga, I. Salt.',
    'Varga, I. 2011.',
    '[1] Roe A, Poe E. Poems. J. 2021;3:1.',
    'Al Roe, Poems of the Road (Leeds: Kerb Press, 2021).',
    '______. Salt roads. Recife: Cais, 2011.',
    '“Why It Is That We Sail.” 2020. https://example.org.',
    'Salt Roads of the North. n.d. Ghent: Quay.',
    'Roe v. Street, 410 U.S. 113 (1973).',
    'Directive 2000/60/EC of the Council of 23 October 2000 on salt in rivers.',
    'Habermaas, Jürgen: Wandel des Publikums, Frankfurt a. M. 1990.',
  ])('is an entry: %s', (text) => {
    expect(kindsOfParagraphs([text])).toEqual(['entry']);
  });

  test.each([
    'All translations are mine.',
    'Check these',
    'Directive 2000/60/EC requires that this is done, and we did it.',
    'And Varga (2011).↩︎',
    'Following Varga (2011). Sorted by hand.',
    'Varga (2011) argues that salt came first.',
    'Varga (2011), Welk (2003) and Oduya (2019) are the main sources.',
    'This list follows the advice of Varga (2011). It is not complete.',
    'Salt came first (Varga et al., 2011, pp. 3-9; Welk, 2003).',
    'Finally, I checked all the links on May 3, 2024.',
    'Figure 2. Map of the coast. Source: Tide Agency, 2020.',
    'Received: 3 March 2020. Accepted: 4 May 2020.',
    'Bea K. Welk designed the study and wrote the paper.',
    'The data are at https://example.org/data, as of 2020.',
    'As traduções são minhas, e foram revistas em 2020.',
  ])("is the author's: %s", (text) => {
    expect(kindsOfParagraphs([text])).toEqual(['prose']);
  });

  test.each([
    ['Primary sources', 'label'],
    ['To be added.', 'placeholder'],
    ['[generated later]', 'placeholder'],
    ['Ibid., 14.', 'scrap'],
  ])('%s is a %s', (text, kind) => {
    expect(kindsOfParagraphs([text])).toEqual([kind]);
  });
});

test('its place in the alphabet shows a doubtful paragraph to be an entry', () => {
  const doubtful = 'Rules for the salt trade, 2009. https://example.org/4';
  expect(kindsOfParagraphs([ODUYA, doubtful, VARGA])).toEqual(['entry', 'entry', 'entry']);
  expect(kindsOfParagraphs([ODUYA, VARGA, doubtful])[2]).not.toBe('entry');
});

/** "|" is a line's end, and "¶" a paragraph's. */
function split(layout) {
  const lines = layout
    .split('¶')
    .flatMap((paragraph) =>
      paragraph.split('|').map((text, at) => ({ text, opens: at ? undefined : 'paragraph' })),
    );
  return splitPassages(lines).map(({ kind, lines: own }) => `${kind} ${own.length}`);
}

test.each([
  ['one to a line', `${ODUYA}|${VARGA}|Welk Institute (2003). Gulls.`, ['entry 1', 'entry 1', 'entry 1']],
  [
    'late years, one to a line',
    'SÁ, A. Sal. Recife: Cais, 2011.|______. Mar. Recife: Cais, 2012.',
    ['entry 1', 'entry 1'],
  ],
  ['wrapped names', `${ODUYA}|Varga, I., Welk, B.,|Roe, A. (2011). Salt. Quay.`, ['entry 1', 'entry 2']],
  ['a wrapped place', 'Varga, I. (2011). Salt roads.|Oxford, UK: Quay.', ['entry 2']],
  ['wrapped editors', 'Varga, I. (2011). Salt. In|Welk, B. (Ed.), Roads. Quay.', ['entry 2']],
  [
    'a split in a title',
    `Oduya, P. (2019). Tide tables of the¶northern sea. Coast, 4, 1-20.¶${VARGA}`,
    ['entry 2', 'entry 1'],
  ],
  ['a split before the source', 'Oduya, P. (2019). Tide tables.¶Coast Studies, 4(2), 1-20.', ['entry 2']],
  ['a split before a late year', 'SÁ, A. O sal e o mar.¶Recife: Cais, 2011.', ['entry 2']],
  [
    'an address by itself',
    `${ODUYA}¶https://example.org/a¶${VARGA}¶Retrieved from https://example.org`,
    ['entry 2', 'entry 2'],
  ],
  ['a remark after an entry with no stop', `${VARGA}¶All translations are mine.`, ['entry 1', 'prose 1']],
  ['a remark with an address', `${VARGA}¶My data are at https://example.org.`, ['entry 1', 'prose 1']],
  [
    'a long entry with no year',
    `SÁ, A. ${'Sal e mar, '.repeat(70)}s.d.¶VARGA, I. O sal. Recife: Cais, 2011.`,
    ['entry 1', 'entry 1'],
  ],
  [
    'an entry that is wrapped over four paragraphs',
    `Oduya, P. (2019). Counting passengers with cheap¶sensors: a trial and a comparison with¶ticket sales. Journal of Coastal¶Transport, 12(3), 45-61.¶${VARGA}`,
    ['entry 4', 'entry 1'],
  ],
  [
    'a wrapped list, with a remark after it',
    'COAST FORUM FOR SALT AND¶TIDES (2020): Salt of the¶north.¶Ghent, Leeds.¶Varga, I., Welk,¶B. (2011): Roads.¶All translations are mine.',
    ['entry 4', 'entry 2', 'prose 1'],
  ],
  [
    'a cut address',
    `${ODUYA} https://example.org/¶tides-and-¶ports.pdf (accessed 3 March¶2022).¶${VARGA}`,
    ['entry 4', 'entry 1'],
  ],
  [
    'a particle after an address',
    `${ODUYA} https://example.org/¶van Dijk, T. (2003). Gulls. Quay.`,
    ['entry 1', 'entry 1'],
  ],
  [
    'a title on a line of its own',
    `${ODUYA}¶Varga, I. (2011).|Salt in St.Tolby, 2010: A report. Quay.`,
    ['entry 1', 'entry 2'],
  ],
  ['a label before a colon', `${ODUYA}¶Internet sources:¶${VARGA}`, ['entry 1', 'label 1', 'entry 1']],
  [
    'a place on a line of its own',
    'Aas K (1970) Salt. Institute of Roads,¶Tolby¶ASMT (2019) Rules for¶salt. Quay',
    ['entry 2', 'entry 2'],
  ],
  [
    'a day of access on a line of its own',
    `${ODUYA}¶Varga, I. (2011). Salt. Retrieved¶October 3, 2022, from https://example.org/salt`,
    ['entry 1', 'entry 2'],
  ],
  ['a remark before a colon', `I used these:¶${VARGA}`, ['prose 1', 'entry 1']],
])('%s', (_, layout, expected) => {
  expect(split(layout)).toEqual(expected);
});
