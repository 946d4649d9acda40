import { best } from '../../../collections.js';
import { candidatesFor, holds, type Attribution } from './attribution.js';
import { APART_CLUES } from './evidence/apart.js';
import type { YearCase } from './evidence/cases.js';
import { distance, inSentence, namesTitle, type Apart, type Surroundings } from './evidence/surroundings.js';
import { withClues } from './evidence/verdict.js';

/** Among equals, the nearest. */
const standing = (one: Attribution): number => one.evidence.sum * 1e6 - distance(one);

/** Whose a year is, of the names around it. One that a record fits beats any that none does. */
export function attributeApart(
  subject: YearCase,
  around: Surroundings,
): { attribution?: Attribution; readings: Attribution[] } {
  const { passage, year } = subject;
  const readings = around.mentions.map((authors): Attribution & Apart => {
    const candidates = candidatesFor(subject, authors);
    const apart = { passage, year, authors, candidates, around };
    const evidence = withClues(APART_CLUES, apart, {
      hasRecord: candidates.length > 0,
      sum: 0,
      doubtful: false,
      reasons: [],
    });
    return { passage, year, authors, candidates, around, evidence, authorsAre: 'apart' };
  });
  const options = readings.filter(holds);
  const listed = options.filter(({ evidence }) => evidence.hasRecord);
  const [chosen] = best(listed.length > 0 ? listed : options, standing);
  const work = chosen?.candidates[0]?.work;
  const hasRival = listed.some((other) => other.candidates[0]?.work !== work && inSentence(other));
  if (chosen && hasRival && !namesTitle(chosen)) {
    chosen.evidence.doubtful = true;
    chosen.evidence.reasons.push({ name: 'another name in the sentence has a work of that year', weight: 0 });
  }
  return { attribution: chosen, readings };
}
