import { startsLower } from '../../record/fold.js';
import { PARTICLES } from '../../record/person.js';
import { rule, words } from './patterns.js';
import { isConnective } from './wording.js';

// Words that show what a stretch of an entry is, which several rules weigh.

export const WITHIN = rule(() => `^${words('within')}(?: ?: ?| )`);
export const THESIS = rule(() => words('thesis'));
export const SPECIAL_ISSUE = rule(() => words('specialIssue'));
export const DESCRIPTION = rule(
  () => `^\\[${words('description', 'specialIssue', 'dataset', 'software')}\\]`,
);
/** "(Version 2)", "R package version 1.4-2" */
export const VERSION = rule(
  () => `\\(?(?:(?<kind>${words('software')}) )?${words('version')} v?(?<version>\\d(?:[\\w.-]*\\w)?)\\)?`,
);
export const REPORT = rule(() => words('report'));
export const UNPUBLISHED = rule(() => words('unpublished'));
export const MEETING = rule(() => words('meeting'));
export const PERIODICAL = rule(() => words('periodical'));
export const PUBLISHER = rule(() => words('publisher'));
/** "n.d." or "in press", by itself between marks. */
export const STATUS = rule(
  () => `(?<=[.,] |[([])${words('undated', 'forthcoming', 'draft')}(?=[.,)\\]]|$|(?<=\\.))[)\\]]?`,
);

const ORDINAL = '(?<number>\\d{1,2})(?:[a-zèªº]{1,3}|\\.[ªº]?)?(?:,? [a-zäü]{3,9}\\.){0,2} ?';
/** Word's own styles print an edition as it was typed: "3rd." */
const ORDINAL_ALONE = '^(?<bare>\\d{1,2})(?:st|nd|rd|th)(?=\\. [A-Z])';
const ADJECTIVE = '(?<=^|[.,(] ?)(?<word>[a-z]{3,9}\\.?) ';
/** "2nd ed.", "(3. Aufl.)", "2ª ed.", "Second edition" */
export const EDITION = rule(() => {
  const edition = words('edition');
  return `\\(?(?:${ORDINAL}${edition}|${ADJECTIVE}${edition}(?= ?[.,)]|(?<=\\.)|$))(?: ed\\.)?\\)?|${ORDINAL_ALONE}`;
});

/** Whether a text starts with the "In" before a book, and not with that of a phrase such as "in cold water". */
export function opensHost(text: string): boolean {
  const [next = ''] = text
    .split(' ', 4)
    .slice(1)
    .filter((word) => !isConnective(word) && !PARTICLES.has(word));
  return WITHIN().test(text) && !startsLower(next);
}

/** Whether any sentence of a text but its first does. */
export const holdsHost = (text: string): boolean =>
  text
    .split(/[.?!]["”]? /)
    .slice(1)
    .some(opensHost);
