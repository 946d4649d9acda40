import { fullDate, YEAR } from '../dates.js';
import { rule, words } from '../patterns.js';
import { plainWordCount } from '../wording.js';

const number = (): string => `(?:${words('issue')}[ .°º]{0,3})?\\d(?:[\\w./-]*\\w)?`;
/** "Council Regulation (EC) No 1/2003", "Lei nº 10.404", "Legge 3 maggio 2011, n. 404" */
const BY_NUMBER = rule(
  () => `^(?:[a-zà-ÿ]+ ){0,2}?${words('law')}(?: \\([a-z]{2,4}\\))? (?:${fullDate()}, (?=\\D))?${number()}`,
);
/** "Warm Dwellings (Reform) Act 2016" */
const BY_YEAR = rule(
  () => `^[^.,:;\\d ]+ [^.,:;\\d]{1,100} ${words('law')}(?:,| of)? ${YEAR}(?=[,.]| \\(|$)`,
);
/** As most entries do, which then need not compile the rules. */
const OPENS_WITH_SURNAME = /^[^\s\d]+, /;

/** The words by which a law is cited, if a text starts with them. */
export function lawAtStart(text: string): string | undefined {
  if (OPENS_WITH_SURNAME.test(text)) return undefined;
  const numbered = BY_NUMBER().exec(text)?.[0];
  // "Law 2004" is a citation of someone called Law.
  if (numbered && !new RegExp(`^[^\\d°º.]+ ${YEAR}[a-z]?$`).test(numbered)) return numbered;
  const named = BY_YEAR().exec(text)?.[0];
  return named && plainWordCount(named) === 0 ? named : undefined;
}

/** A law's title goes on to the first full stop after its number. */
export function endOfLawTitle(text: string, law: string): number {
  return law.length + text.slice(law.length).search(/(?<![ .][A-Za-z]{1,2})\.(?: |$)| <?https?:|$/);
}
