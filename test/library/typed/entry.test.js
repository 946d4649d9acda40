import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nameForms } from '../../../src/library/typed/head/name-forms.ts';
import { fold } from '../../../src/record/fold.ts';
import { plain, styled } from '../../../src/record/rich-text.ts';
import { TEXT_FIELDS } from '../../../src/record/work.ts';
import { read, spelt } from './reading.js';

describe('an article', () => {
  test.each([
    ['APA', 'Oduya, P., & Welk, B. (2019). Tide tables. *Coast Studies, 4*(2), 11-20.'],
    ['APA without italics', 'Oduya, P., & Welk, B. (2019). Tide tables. Coast Studies, 4(2), 11–20.'],
    ['Chicago', 'Oduya, Peter, and Bea Welk. 2019. “Tide tables.” *Coast Studies* 4 (2): 11–20.'],
    ['Chicago notes', 'Oduya, Peter, and Bea Welk. “Tide tables.” Coast Studies 4, no. 2 (2019): 11–20.'],
    ['Harvard', 'Oduya, P. and Welk, B. (2019) ‘Tide tables’, Coast Studies, 4(2), pp. 11–20.'],
    ['MLA', 'Oduya, Peter, and Bea Welk. "Tide tables." Coast Studies, vol. 4, no. 2, 2019, pp. 11-20.'],
    ['Vancouver', '12. Oduya P, Welk B. Tide tables. Coast Studies. 2019 Mar;4(2):11-20.'],
    ['ABNT', 'ODUYA, P.; WELK, B. Tide tables. Coast Studies, Recife, v. 4, n. 2, p. 11-20, mar. 2019.'],
    ['IEEE', '[3] P. Oduya and B. Welk, “Tide tables,” Coast Studies, vol. 4, no. 2, pp. 11–20, 2019.'],
    ['German', 'Oduya, Peter/Welk, Bea (2019): Tide tables. In: Coast Studies 4 (2), S. 11–20.'],
    ['French', '• ODUYA P., WELK B., 2019, « Tide tables », Coast Studies, vol. 4, n° 2, p. 11-20.'],
    ['a bare year', 'Oduya, P and Welk, B 2019 Tide tables. Coast Studies, 4(2): 11–20.'],
  ])('in %s', (_, text) => {
    const { work } = read(text);
    expect(work.author.map(({ family }) => fold(family))).toEqual(['oduya', 'welk']);
    expect(work).toMatchObject({
      type: 'article-journal',
      issued: { year: 2019 },
      title: 'Tide tables',
      'container-title': 'Coast Studies',
      volume: '4',
      issue: '2',
      page: '11-20',
    });
  });
});

test.each([
  'Varga, I. (2011). *Salt roads* (2nd ed.). Ghent: Quay.',
  'Varga, Ilona. 2011. Salt roads. 2nd ed. Ghent: Quay.',
  'Varga, I. (2011) Salt roads, 2nd edn, Ghent: Quay.',
  'VARGA, Ilona. Salt roads. 2. ed. Ghent: Quay, 2011.',
  'Varga I. Salt roads. 2nd ed. Ghent: Quay; 2011.',
  'Ilona Varga, *Salt roads*, 2nd ed. (Ghent: Quay, 2011).',
])('a book: %s', (text) => {
  const { work, unplaced } = read(text);
  expect(work).toMatchObject({ type: 'book', issued: { year: 2011 }, title: 'Salt roads', edition: '2' });
  expect([work['publisher-place'], work.publisher, unplaced]).toEqual(['Ghent', 'Quay', []]);
});

test.each([
  'Varga, I. (2011). Salt. In B. Welk (Ed.), *Roads of the north* (pp. 3–19). Quay.',
  'Varga, Ilona. 2011. “Salt.” In Roads of the north, edited by Bea Welk, 3–19. Ghent: Quay.',
  'VARGA, I. Salt. In: WELK, B. (org.). Roads of the north. Ghent: Quay, 2011. p. 3-19.',
  'Varga IK. Salt. In: Welk B, editor. Roads of the north. Ghent: Quay; 2011. p. 3-19.',
  'Varga, I. 2011. Salt. Pages 3-19 in B. Welk, editor. Roads of the north. Quay, London.',
  'Varga, Ilona. 2011. Salt. In Roads of the north. B. Welk, ed. Pp. 3–19. Ghent: Quay.',
])('a chapter: %s', (text) => {
  const { work } = read(text);
  expect(work).toMatchObject({ type: 'chapter', title: 'Salt', 'container-title': 'Roads of the north' });
  expect([fold(work.editor[0].family), work.page, work.publisher]).toEqual(['welk', '3-19', 'Quay']);
});

test.each([
  [
    'Varga, I. (2011). Salt roads [Doctoral dissertation, University of Ghent].',
    { type: 'thesis', title: 'Salt roads', genre: 'Doctoral dissertation', publisher: 'University of Ghent' },
  ],
  [
    'Varga, I. (2011). Salt roads. Technical Report 7, Coast Institute.',
    { type: 'report', genre: 'Technical Report 7', publisher: 'Coast Institute' },
  ],
  [
    'Varga, I. (2011). Salt. In Proceedings of the Ninth Tide Conference, Ghent, Belgium.',
    { type: 'paper-conference', 'container-title': 'Proceedings of the Ninth Tide Conference' },
  ],
  [
    'Coast Agency (2020) Tide data. Available at: <https://example.org/a_b> (Accessed: 3 May 2021).',
    { type: 'webpage', URL: 'https://example.org/a_b', accessed: { year: 2021, month: 5, day: 3 } },
  ],
  [
    'Varga, I. (2011). Why salt? J. Coast. Res. 4, 1–9. doi:10.5555/Ab.1.',
    { title: 'Why salt?', DOI: '10.5555/ab.1' },
  ],
  [
    'Varga, I. (2011). Salt. Part 2: the U.S. trade. Coast 4: 9.',
    { title: 'Salt. Part 2: the U.S. trade', page: '9' },
  ],
  [
    'Varga, I. (2011). On *Larus fuscus* at sea. *Coast*, 4.',
    { title: `On ${styled('italic', 'Larus fuscus')} at sea` },
  ],
  ['Varga, I. (2011), *Sel*, Paris, Cais.', { publisher: 'Cais', 'publisher-place': 'Paris' }],
  ['Varga, I. (2011), *Salt*, Quay, London.', { publisher: 'Quay', 'publisher-place': 'London' }],
  [
    'Varga I. Salt and vitamin D. Coast Res 2011;4:11-20.',
    { title: 'Salt and vitamin D', issued: { year: 2011 } },
  ],
  ['Varga, I. (2011). Salt. arXiv preprint arXiv:1101.00001.', { type: 'article', eprint: '1101.00001' }],
  ['Varga, I. (2011, May 3). Salt. *Coast Herald*.', { type: 'article-newspaper' }],
  [
    'Varga, I. (2011). Salt (B. Welk, Trans.). Quay. (Original work published 1911)',
    { translator: [{ family: 'Welk' }], publisher: 'Quay', 'original-date': { year: 1911 } },
  ],
  [
    'PAÍS. Ministério do Sal. Guia das salinas. Recife: Cais, 2011.',
    { author: [{ literal: 'PAÍS. Ministério do Sal' }], title: 'Guia das salinas' },
  ],
  ['Varga, I. (2011). Salt. Coast 4 (Suppl. 2): S11-S20.', { page: 'S11-S20' }],
  ['Varga, I. (2011): Salz. Küste, 4. Jg., Heft 2, S. 11-20.', { volume: '4', issue: '2', page: '11-20' }],
  ['Ilona Varga. Salt roads. In TIDE, 2011.', { 'container-title': 'TIDE' }],
  ['Varga I., 2011, ApJ, 650, 102', { 'container-title': 'ApJ', volume: '650', page: '102' }],
  ['“Salt Roads.” 2011. Coast 4: 1–9.', { title: 'Salt Roads', issued: { year: 2011 }, volume: '4' }],
])('%s', (text, fields) => {
  expect(read(text).work).toMatchObject(fields);
});

test.each(nameForms().map(({ example }) => example))('the name %s is read', (example) => {
  const [first] = read(`${example} & Welk, B. (2011). Salt. Quay.`).work.author;
  expect(first.family).toMatch(/varga$/i);
});

test.each([
  ['van der Berg, J.-P., de Sá, M. da C., & King, A., Jr.', 'van der Berg/J.-P.; de Sá/M. da C.; King/A.'],
  ['Oduya PK, Welk EA, Varga ED, et al.', 'Oduya/P. K.; Welk/E. A.; Varga/E. D.; others'],
  ['Oduya, P., Welk, B., . . . Varga, I.', 'Oduya/P.; Welk/B.; Varga/I.'],
  ['Peter K. Oduya, Bea Welk, and Ilona Varga', 'Oduya/Peter K.; Welk/Bea; Varga/Ilona'],
  ['Oduya, Peter, Welk, Bea & Varga, Ilona', 'Oduya/Peter; Welk/Bea; Varga/Ilona'],
  ['Prat y Roca, Luis', 'Prat y Roca/Luis'],
  ['LI, X.; SÁ NETO, Ana de', 'LI/X.; SÁ NETO/Ana de'],
  ['Bank, Otto', 'Bank/Otto'],
  ['National Academy of Tides', 'National Academy of Tides'],
  ['Department for Ports, Roads & Salt (DPRS)', 'Department for Ports, Roads & Salt (DPRS)'],
  ['Ministère de la mer et des côtes', 'Ministère de la mer et des côtes'],
  ['TIDE', 'TIDE'],
  ['Oduya, J S, S Brandt, and Y Lindqvist', 'Oduya/J. S.; Brandt/S.; Lindqvist/Y.'],
  ['Oduya, P. amani, Brandt, k., lindqvist, X.', 'Oduya/P. amani; Brandt/k.; lindqvist/X.'],
  ['Teixeira, D.d.C.; Sanz, M.ª J.', 'Teixeira/D.d.C.; Sanz/M.ª J.'],
  ['Orval-’t-Hoog, T., & van ’t Veld, A.', 'Orval-’t-Hoog/T.; van ’t Veld/A.'],
  ['Morvel, abbé de', 'Morvel/abbé de'],
  ['Oduya, P., Welk, B. and 39 others', 'Oduya/P.; Welk/B.; others'],
  [
    'Brandek, Ilse / Morvel, K. Jan / Salz 1.0 Contributors',
    'Brandek/Ilse; Morvel/K. Jan; Salz 1.0 Contributors',
  ],
  ['Varga, I. and the Coast and Roads Commission', 'Varga/I.; Coast and Roads Commission'],
  ['Landeszentrale für ländliche Bildung', 'Landeszentrale für ländliche Bildung'],
  ['Deutschland. Bundesministerium für Wege', 'Deutschland. Bundesministerium für Wege'],
  ['Docs.tidekit.com', 'Docs.tidekit.com'],
  ['tidekit developers', 'tidekit developers'],
])('the authors %s', (written, expected) => {
  expect(spelt(read(`${written} (2011). Salt. Quay.`).work.author)).toBe(expected);
});

test('names that are marked as editors are no authors', () => {
  const { work } = read('Varga, I., & Welk, B. (Eds.). (2011). Salt. Quay.');
  expect([work.author, spelt(work.editor)]).toEqual([undefined, 'Varga/I.; Welk/B.']);
});

test.each([
  ['(2011b).', { issued: { year: 2011 }, 'year-suffix': 'b' }],
  ['(2011, May 3).', { issued: { year: 2011, month: 5, day: 3 } }],
  ['(3 de março de 2011).', { issued: { year: 2011, month: 3, day: 3 } }],
  ['(1911) 2011.', { issued: { year: 2011 }, 'original-date': { year: 1911 } }],
  ['(2011 [1911]).', { issued: { year: 2011 }, 'original-date': { year: 1911 } }],
  ['[1911] (2011):', { issued: { year: 2011 }, 'original-date': { year: 1911 } }],
  ['(1973–85):', { issued: { year: 1973, endYear: 1985 } }],
  ['(Hrsg., 2000):', { issued: { year: 2000 }, editor: [{ family: 'Varga' }] }],
  ['(angenommen):', { issued: { literal: 'angenommen' } }],
  ['forthcoming', { issued: { literal: 'forthcoming' } }],
  ['(in press).', { issued: { literal: 'in press' } }],
  ['(n.d.-b).', { 'year-suffix': 'b' }],
])('the date %s', (written, fields) => {
  expect(read(`Varga, I. ${written} Salt. Quay.`).work).toMatchObject({ ...fields, title: 'Salt' });
});

test('a late year is not taken from the title, the pages or the day of access', () => {
  const text = 'VARGA, I. Salt, 1900-1950. Coast, v. 4, p. 1999-2005, 2011a. Acesso em: 3 mar. 2020.';
  expect(read(text).work).toMatchObject({ issued: { year: 2011 }, 'year-suffix': 'a', page: '1999-2005' });
});

test('what no field holds is given back', () => {
  expect(read('Varga, I. (2011). Salt roads. Ghent: Quay. I never found a copy.').unplaced).toEqual([
    'I never found a copy',
  ]);
});

test('every value comes from the text, whatever that is', () => {
  const piece = fc.constantFrom(
    ...'Varga|Welk, B.|&|(2011).|2011|In|(Ed.),|“Salt.”|*Coast*|4(2),|vol. 4|pp. 3|Ghent:|Quay.|et al.|———.|(|,|of'.split(
      '|',
    ),
  );
  const property = fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
    const text = pieces.join(' ');
    const { work } = read(text);
    for (const field of TEXT_FIELDS) expect(fold(text)).toContain(fold(plain(work[field] ?? '')));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  [
    'Varga, I.: Salt since 1970, Coast. Var., 139, 6–9, 2011.',
    { title: 'Salt since 1970', 'container-title': 'Coast. Var.' },
  ],
  ['Varga, I.: Salt, Q. J. Coast., 14, 6–9, 2011.', { title: 'Salt', 'container-title': 'Q. J. Coast.' }],
  [
    'Varga, I. (2011): Salz. – Natursch. Küst. Forsch. 8: 1-12.',
    { title: 'Salz', 'container-title': 'Natursch. Küst. Forsch.' },
  ],
  [
    'Varga, I. (2011): Salz, in: Küstenblatt vom 11.10.2011, S. 22.',
    { type: 'article-newspaper', 'container-title': 'Küstenblatt' },
  ],
  [
    'Varga, I. (2011). Salt. Quay Foundation for Tides, Vienna, Austria.',
    { title: 'Salt', 'publisher-place': 'Vienna, Austria' },
  ],
  ['Varga, I. (2011). Salt. Washington, DC.', { 'publisher-place': 'Washington, DC' }],
  [
    'Varga, I. (2011). Le sel [thèse inédite]. Université de Tolby.',
    { genre: 'thèse inédite', publisher: 'Université de Tolby' },
  ],
  ['Varga, I. (2011). S*Power for tides. Quay.', { title: 'S*Power for tides' }],
  [
    'Tide Collaboration, Varga, I., Welk, B. 2011, ApJ, 67, 1',
    { author: [{ literal: 'Tide Collaboration' }, { family: 'Varga' }, { family: 'Welk' }] },
  ],
  [
    'BMK – Bundesministerium für Küsten und digitale Häfen (2011): Salz. Berlin.',
    { title: 'Salz', issued: { year: 2011 } },
  ],
])('%s is read whole', (text, work) => expect(read(text)).toMatchObject({ work, unplaced: [] }));

test.each([
  'Coast Herald. 2011. “Salt.” March 19, p. B1.',
  'Varga, I. (2011): Salz. In: Dies./Bea Welk (Hgg.): Wege. Berlin: Kai, S. 1-9.',
])('%s would lose something in print, so it is partly read', (text) =>
  expect(read(text).unplaced).not.toEqual([]),
);
