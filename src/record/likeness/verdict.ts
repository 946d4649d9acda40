import { weigh, type Weighed } from '../../evidence/clue.js';
import { unique } from '../../collections.js';
import { joinNames } from '../person.js';
import { cluesFor, EDITIONS, ENOUGH, IDENTIFIERS } from './clues.js';
import { compare, type Comparison, type Profile } from './comparison.js';

type Fired = Weighed<Comparison>['fired'];

/** What the clues say of two records. */
export interface Verdict {
  score: number;
  isSame: boolean;
  /** Whether they are two works, which a third record that resembles both must not join. */
  isConflict: boolean;
  /** Whether they stay apart, but are so alike that the user should look. */
  isDoubtful: boolean;
  /** Whether they stay apart for their titles, though they have one DOI. */
  sharesDoi: boolean;
  fired: Fired;
}

/** A clue of this weight is more than a database's slip. */
const OBJECTION = -6;
/** A score so near to enough is a doubt. */
const NEARLY_ENOUGH = 8;

/** Whether a reader would take their entries for one. */
function lookAlike({ title, authors, yearsApart = 0 }: Comparison): boolean {
  return title === 'same' && (authors === 'same' || authors === 'akin') && yearsApart === 0;
}

export function judge(a: Profile, b: Profile): Verdict {
  const pair = compare(a, b);
  const { fired, sum: score } = weigh(cluesFor(pair), pair);
  const isSame = score >= ENOUGH;
  const areEditions = fired.some(({ clue }) => EDITIONS.includes(clue));
  const sharesDoi = !isSame && !!pair.doi && pair.title !== 'same';
  const isAlike = lookAlike(pair) || !!pair.doi || (score >= NEARLY_ENOUGH && pair.title !== 'other');
  return {
    score,
    isSame,
    isConflict: !isSame && fired.some(({ weight }) => weight <= OBJECTION),
    isDoubtful: !isSame && !areEditions && !sharesDoi && isAlike,
    sharesDoi,
    fired,
  };
}

const listed = (fired: Fired): string =>
  joinNames(unique(fired.map(({ clue }) => clue.name))).replace(', and ', ' and ');

/** "DOI", or "author, year and title". */
export function agreements({ fired }: Verdict): string {
  return (
    fired.find(({ clue }) => IDENTIFIERS.includes(clue))?.clue.name ??
    listed(fired.filter(({ weight }) => weight > 0))
  );
}

/** "issues and pages". */
export function differences({ fired }: Verdict): string {
  return listed(fired.filter(({ weight }) => weight < 0));
}
