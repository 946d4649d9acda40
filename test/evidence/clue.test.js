import { expect, test } from 'vitest';
import { clueTable, weigh } from '../../src/evidence/clue.ts';

const firedIn = ({ fired }) => fired.map(({ clue, weight }) => [clue.name, weight]);

test('the clues that fire are kept, and one that counts weighs that many times', () => {
  const clues = clueTable({
    commas: [2, (text) => text.split(',').length - 1],
    'a digit': [5, (text) => /\d/.test(text)],
    'a stop': [-1, (text) => text.endsWith('.')],
  });
  const weighed = weigh(clues, 'Salt, nets, tides.');
  expect([weighed.sum, ...firedIn(weighed)]).toEqual([3, ['commas', 4], ['a stop', -1]]);
});

test('a weight may depend on whether the library has the work, and only such a work is doubted', () => {
  const clues = [
    { name: 'a place', weight: { unknown: -9 }, holds: () => true },
    { name: 'another title', casts: 'doubt', holds: () => true },
  ];
  expect(firedIn(weigh(clues, '', 'unknown'))).toEqual([['a place', -9]]);
  expect(firedIn(weigh(clues, '', 'known'))).toEqual([['another title', 0]]);
});
