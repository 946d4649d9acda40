import { runInNewContext } from 'node:vm';
import { GenBibError } from '../problem.js';

/** What a pattern may take: far more than any that does not backtrack without end. */
const LEAST_MS = 1000;
const VALUES_PER_MS = 10;

/** The values that a user's pattern matches. One that takes too long is stopped, and refused by name. */
export function valuesMatching(pattern: string, values: readonly string[], groupId: string): Set<string> {
  const expression = new RegExp(pattern);
  const search = (): string[] => values.filter((value) => expression.test(value));
  const timeout = LEAST_MS + Math.ceil(values.length / VALUES_PER_MS);
  try {
    // Nothing else can stop a running regular expression.
    return new Set(runInNewContext('search()', { search }, { timeout }) as string[]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    const message = `the pattern ${pattern} of the group "${groupId}" takes too long; rewrite it without a repeat inside a repeat, as (a+)+ has`;
    throw new GenBibError('invalid-groups', message);
  }
}
