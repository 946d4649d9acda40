import { startsLower } from '../../../record/fold.js';
import { rule, words } from '../patterns.js';
import { isConnective } from '../wording.js';
import { GAP } from './remainder.js';

const MOST_WORDS = 9;
/** In letters. A longer word before a stop ends a sentence. */
const LONGEST_SHORT_FORM = 10;

const WORD = `[^\\s\\d,:;()“”"${GAP}]+`;
const VOLUME = '[A-D]?\\d{1,4}(?: ?[(,:;.]|$)';
const NAME_BEFORE_VOLUME = rule(
  () => `^((?:${WORD} ){1,${MOST_WORDS - 1}}?${WORD})(?=[, ${GAP}]{1,5}(?:${words('volume')} ?)?${VOLUME})`,
);
const OTHER_PART = rule(
  () =>
    `^${words('within', 'editedBy', 'volume', 'issue', 'pages')} |${words('volume', 'issue', 'pages')}$|${words('thesis', 'report')}`,
);

const isShortForm = (word: string): boolean => word.endsWith('.') && word.length <= LONGEST_SHORT_FORM + 1;

/**
 * The abbreviated name of a periodical that a text starts with, if a volume follows. It is one unit, though its words
 * may look like a month, a role or an edition: "J. Mar. Syst.", "Philos. Trans. R. Soc.", "Chem. Int. Ed."
 */
export function abbreviatedPeriodical(text: string): string | undefined {
  const name = NAME_BEFORE_VOLUME().exec(text)?.[1] ?? '';
  const all = name.split(' ');
  const inner = all.slice(0, -1);
  const isName = all.every(
    (word) => (!startsLower(word) || isConnective(word)) && (!word.endsWith('.') || isShortForm(word)),
  );
  // "Salt Roads. Coast 4" has a stop too, after two whole words.
  const isAbbreviated = inner.filter(isShortForm).length * 2 >= inner.length && inner.some(isShortForm);
  return isName && isAbbreviated && !OTHER_PART().test(name) ? name : undefined;
}
