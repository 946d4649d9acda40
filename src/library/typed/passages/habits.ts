import { hasYear } from '../wording.js';
import type { Habits } from '../setting.js';
import { isInverted, nameEvidence, setsDateOff, type Candidate } from './candidate.js';

const FEWEST_CLEAR = 3;
/** The share of the clear entries that makes a habit. */
const MOST = 0.75;

function habitOf(cases: readonly boolean[]): boolean | undefined {
  const share = cases.filter(Boolean).length / cases.length;
  if (cases.length < FEWEST_CLEAR) return undefined;
  return share >= MOST ? true : share <= 1 - MOST ? false : undefined;
}

/** What the lines that plainly start with people, and have a year, show of their list. */
export function habitsOf(candidates: readonly Candidate[]): Habits {
  const clear = candidates.filter(
    (one) =>
      one.isPlain ||
      (one.head.by === 'people' &&
        hasYear(one.text) &&
        (nameEvidence(one.head) > 1 || setsDateOff(one.head))),
  );
  return {
    datesEarly: habitOf(clear.map((one) => one.isPlain || one.head.date !== undefined)),
    inverts: habitOf(clear.map((one) => one.isPlain || isInverted(one.head))),
  };
}
