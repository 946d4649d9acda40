import { expect, test } from 'vitest';
import { kindsOfParagraphs } from '../../../src/library/typed/passages/split.ts';

const VARGA = 'Varga, I. (2011). Salt roads. Coast, 4, 1-20.';
const UNFINISHED = 'Abel, K. (2001). Nets';

test.each([
  `Figure 1. The coast. Adapted from ${VARGA}`,
  `Table IV. Tides. Reprinted from ${VARGA}`,
  `Abbildung 1: Die Küste. Quelle: ${VARGA}`,
  'Figura 2 – A costa. Fonte: VARGA, I. O sal. Recife: Cais, 2011.',
  `Cuadro 3. Mareas. Tomado de ${VARGA}`,
  `Tableau 1 : Marées. Source : ${VARGA}`,
  `Per approfondire si veda ${VARGA}`,
  `Bron: ${VARGA}`,
  `Adapted from ${VARGA}`,
  `See ${VARGA}`,
  `Vgl. ${VARGA}`,
  `See also ${VARGA}`,
  `For a longer treatment see ${VARGA}`,
  'For more, read Varga, Ilona. 2011. Salt Roads. Ghent: Quay.',
  `Acknowledgements. This work builds on ${VARGA} We thank the funder.`,
  `Essential reading: ${VARGA}`,
  `Essential Reading: ${VARGA}`,
  'How to cite this article: Varga I, Abel K. Salt roads. Coast. 2011;4:1-20.',
  'Supplementary Table S1. Primers used. Available at https://doi.org/10.5555/salt (2020).',
  'Tabela suplementar S1. Iniciadores. https://doi.org/10.5555/sal (2020).',
  'Pour citer cet article : Ilona Varga, « Le sel », Côtes, 4, 2011, p. 1-20.',
  'Welk, Bea. Born 1975. Professor at Ghent. She works on salt.',
  'Welk, Bea. Geboren 1975 in Kiel. Professorin in Gent.',
  'Bea Welk, Department of Biology, University of Ghent, 2020.',
  'Bea Welk, Dipartimento di Biologia, Università di Pisa, 2020.',
  'Appendix A: Studies Excluded (2010)',
  'Bea Welk, Ghent, 12 May 2024',
  'Ghent, Belgium, May 12, 2024',
])("is the author's, after the entries or among them: %s", (text) => {
  expect(kindsOfParagraphs([UNFINISHED, text, VARGA, text])).toEqual(['entry', 'prose', 'entry', 'prose']);
});

test.each([
  'See, L. (2011). Salt roads. Quay.',
  'Nota L. Salt roads. Coast. 2011;4:1-20.',
  'Nota L: Salt roads. Coast 2011, 4:1-20.',
  'Welk, Bea. Born to Sail. Quay, 2011.',
  'Welk, Bea. University of the Sea. Ghent: Quay, 2011.',
  'Ver Welk, B. (2011). Salt roads. Quay.',
  'Welk, Bea, Coast Herald, 12 May 2024',
  'van der Welk, B. (2011). Salt roads. Quay.',
  'Puig i Welk, B. (2011). Salt roads. Quay.',
  'Ministry of Tides and Varga, I. (2011). Salt roads. Quay.',
  'Ministry of the Coast, Tide Service. (2011). Salt roads. Quay.',
  `Abel, K. (2012). A reply to ${VARGA}`,
])('is an entry all the same: %s', (text) => {
  expect(kindsOfParagraphs([text])).toEqual(['entry']);
});
