import { weigh, type Clue } from '../../../../evidence/clue.js';

// The one place where evidence becomes a verdict. Each table of clues is in a file of its own beside this one.

export interface Evidence {
  hasRecord: boolean;
  sum: number;
  doubtful: boolean;
  /** What the sum is made of. A weight of 0 only casts doubt. */
  reasons: { name: string; weight: number }[];
}

/** A sum that makes a citation, and one that makes it likely. */
export const SURE = 20;
const PLAUSIBLE = 10;
/** Outweighs all that may speak for a citation. */
export const NEVER = -200;

/** Adds to `evidence` what the clues say of a case. */
export function withClues<Case>(clues: readonly Clue<Case>[], subject: Case, evidence: Evidence): Evidence {
  const { hasRecord, doubtful, reasons } = evidence;
  const { sum, fired } = weigh(clues, subject, hasRecord ? 'known' : 'unknown');
  return {
    hasRecord,
    sum: evidence.sum + sum,
    doubtful: doubtful || fired.some(({ clue }) => clue.casts),
    reasons: reasons.concat(fired.map(({ clue: { name }, weight }) => ({ name, weight }))),
  };
}

export type Verdict = 'listed' | 'listed with a warning' | 'reported' | 'left alone';

export function verdictOn({ hasRecord, sum, doubtful }: Evidence): Verdict {
  if (!hasRecord) return sum >= SURE ? 'reported' : 'left alone';
  if (sum >= SURE && !doubtful) return 'listed';
  return sum >= PLAUSIBLE ? 'listed with a warning' : 'left alone';
}
