/** A fact about a subject, with what it counts for. */
export interface Clue<Subject> {
  /** What is the case, as a message says it. */
  name: string;
  /** A clue may have one weight where the library has a work that fits, and another where it has none. */
  weight?: number | { known?: number; unknown?: number };
  /** Whether a work that fits is then in doubt, however much speaks for it. */
  casts?: 'doubt';
  /** A test that counts gives the weight that many times. */
  holds(subject: Subject): boolean | number;
  /** "input => result". The tests run it, and expect another result without the clue. */
  example: string;
}

/** What some clues say of a subject. */
export interface Weighed<Subject> {
  sum: number;
  fired: { clue: Clue<Subject>; weight: number }[];
}

/** A table of clues, each under its name. */
export function clueTable<Subject>(
  rows: Record<string, [weight: number, holds: Clue<Subject>['holds'], example: string]>,
): Clue<Subject>[] {
  return Object.entries(rows).map(([name, [weight, holds, example]]) => ({ name, weight, holds, example }));
}

export function weigh<Subject>(
  clues: readonly Clue<Subject>[],
  subject: Subject,
  work: 'known' | 'unknown' = 'known',
): Weighed<Subject> {
  const weighed: Weighed<Subject> = { sum: 0, fired: [] };
  for (const clue of clues) {
    const weight = (typeof clue.weight === 'object' ? clue.weight[work] : clue.weight) ?? 0;
    const times = weight !== 0 || (clue.casts && work === 'known') ? Number(clue.holds(subject)) : 0;
    if (times === 0) continue;
    weighed.sum += weight * times;
    weighed.fired.push({ clue, weight: weight * times });
  }
  return weighed;
}
