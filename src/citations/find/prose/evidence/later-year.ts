import type { Clue } from '../../../../evidence/clue.js';
import { includesPage } from '../../../../record/pages.js';
import { seq } from '../pattern.js';
import { comma, inBracket, number } from '../rules.js';
import { YEAR_CLUES } from './beside.js';
import { all, beforeYear, not, type Pairing } from './cases.js';
import { NEVER } from './verdict.js';
import { hasLetter } from './year-position.js';

// Whether a number after a citation's year is one more year, or a page.

/** How far apart one author's years may lie before "Smith 2020, 1693" is read as a page. */
const CAREER_YEARS = 60;

/** A later year of a list, with the claim on the year before it. */
export interface LaterYear extends Pairing {
  earlier: Pairing;
}

const mayBePage = all<LaterYear>(beforeYear(seq(comma, inBracket)), not(hasLetter));
const isPageOfEarlier = ({ year, earlier }: LaterYear): boolean =>
  earlier.candidates.some(({ work }) => includesPage(work.page, Number(year.date.year)));

export const LATER_YEAR_CLUES: readonly Clue<LaterYear>[] = [
  ...YEAR_CLUES,
  {
    name: 'a page of the work just cited',
    example: 'Weirs were common (Oakes 2015, 2011). => oakes15',
    weight: { unknown: NEVER },
    holds: all(mayBePage, isPageOfEarlier),
  },
  {
    name: 'one more page of the work just cited',
    example: 'Weirs were common (Oakes 2015, pp. 2011, 2017). => oakes15, possibly',
    weight: { known: NEVER },
    holds: all<LaterYear>(beforeYear(seq(number, comma)), isPageOfEarlier),
  },
  {
    name: 'too far from the year before',
    example: 'Tolls fell (Moss 2018, 1693). => moss18',
    weight: { unknown: NEVER },
    holds: all(
      mayBePage,
      ({ year, earlier }) => Math.abs(Number(year.date.year) - Number(earlier.year.date.year)) > CAREER_YEARS,
    ),
  },
];
