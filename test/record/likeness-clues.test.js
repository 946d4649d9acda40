import { ALL_CLUES } from '../../src/record/likeness/clues.ts';
import { profileOf } from '../../src/record/likeness/comparison.ts';
import { judge } from '../../src/record/likeness/verdict.ts';
import { testExamples } from '../evidence/examples.js';
import { readRecords } from '../helpers.js';

// An example is "base, fields of both | fields of the second => verdict", as in
// "book, edition=2 | edition=3 => two works". The fields are BibTeX's, and "-pages" leaves one out.

/** In a field, each of these words stands for its title. */
const TITLES = {
  LONG: 'Counting gulls on the northern shore during two hard winters',
  MIDDLING: 'Counting gulls on northern shores',
  SHORT: 'Northern Gulls',
};
const BARE = { type: 'misc', author: 'Tarn, Ada', year: '2011', title: TITLES.SHORT };
const UNPLACED = { ...BARE, type: 'article', title: TITLES.LONG, journal: 'Coast Studies' };
const BASES = {
  bare: BARE,
  book: { ...BARE, type: 'book', publisher: 'Quay' },
  chapter: { ...BARE, type: 'incollection', booktitle: 'Shore Papers' },
  unplaced: UNPLACED,
  article: { ...UNPLACED, volume: '12', number: '3', pages: '101-119' },
};

function changed(record, changes) {
  const fields = changes.map((change) => change.replace(/^-(\w+)$/, '$1=').split('='));
  return { ...record, ...Object.fromEntries(fields) };
}

function entryOf({ type, ...fields }, at) {
  const written = Object.entries(fields)
    .filter(([, value]) => value)
    .map(([name, value]) => `${name} = {${value.replace(/LONG|MIDDLING|SHORT/, (title) => TITLES[title])}}`);
  return `@${type}{key${at}, ${written.join(', ')}}\n`;
}

async function verdictOn(input) {
  const [[base, ...both], second] = input.split(' | ').map((side) => side.split(/, (?=-\w|\w+=)/));
  const first = changed(BASES[base], both);
  const { works } = await readRecords([first, changed(first, second)].map(entryOf).join(''));
  const { isSame, isDoubtful, sharesDoi } = judge(...works.map(profileOf));
  if (isSame) return 'one work';
  // In the first two cases, the user is warned.
  return isDoubtful ? 'two, but alike' : sharesDoi ? 'two with one DOI' : 'two works';
}

testExamples({ ALL_CLUES }, verdictOn);
