import { APART_CLUES } from '../../../src/citations/find/prose/evidence/apart.ts';
import { BESIDE_CLUES } from '../../../src/citations/find/prose/evidence/beside.ts';
import { LATER_YEAR_CLUES } from '../../../src/citations/find/prose/evidence/later-year.ts';
import { DATE_CLUES } from '../../../src/citations/find/prose/evidence/year.ts';
import { testExamples } from '../../evidence/examples.js';
import { bib } from '../../helpers.js';
import { outcomeOf } from './sentences.js';

const LIBRARY = bib(`
  moss18 | Moss, Al | 2018 | Salt Roads
  moss19 | Moss, Al | 2019 | Reading Lee
  lee19 | Lee, Bo | 2019 | Harbour Towns
  lee20 | Lee, Bo | 2020 | Kelp Ledgers
  wu21 | Wu, An and Ng, Ida and Oakes, Tim | 2021
  oakes15 | Oakes, Tim | 2015 | Eel Weirs | pages = {2009--2024}
  oakes17 | Oakes, Tim | 2017
  march20 | March, Eva | 2020
  tarn50 | Tarn, Ada | 1850
  forum21 | {Kerb Forum} | 2021`);

/** A sentence in another language starts with its code: "de: ". */
function resultOf(input) {
  const [, lang, text] = /^(?:([a-z]{2}): )?(.*)/s.exec(input);
  return outcomeOf(text, LIBRARY, lang);
}

testExamples({ BESIDE_CLUES, APART_CLUES, LATER_YEAR_CLUES, DATE_CLUES }, resultOf);
