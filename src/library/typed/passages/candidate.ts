import { lazy } from '../../../collections.js';
import { startsLower } from '../../../record/fold.js';
import { citedName, readHead, type Head } from '../head/head.js';
import { isNumbered, withoutLabel } from '../head/label.js';
import { ALONE, type Setting } from '../setting.js';

/** A text that may be an entry, as the clues see it. */
export interface Candidate {
  /** Without its bullet or number. */
  text: string;
  isNumbered: boolean;
  /** Whether it starts in the commonest way, so that its head need not be read to know it for an entry. */
  isPlain: boolean;
  setting: Setting;
  readonly head: Head;
}

/** Enough of a text to tell what it is, even after a hundred names. */
export const OPENING = 4000;

/** A word of a list of names: any but a long one in lower case. */
const NAME_WORD = '(?![a-z]{4})[^\\s\\d“"(:]+';
/** "Varga, Ilona, and Bea Welk. 2011. " or "Varga, I. (2011). ". Most runs see no other, and so compile no other rule. */
const PLAIN_START = new RegExp(
  `^(?:[^\\s,.\\d“"(]+ ){0,2}[^\\s,.\\d“"(]+, (?![a-z])(?:${NAME_WORD} ){1,60}(?<=\\. )\\(?\\d{4}[a-z]?\\)?\\. \\S`,
);

export function candidateOf(written: string, setting = ALONE): Candidate {
  const text = withoutLabel(written.slice(0, OPENING));
  const head = lazy(() => readHead(text, setting));
  return {
    text,
    isNumbered: isNumbered(written),
    isPlain: PLAIN_START.test(text),
    setting,
    get head() {
      return head();
    },
  };
}

export const isNamed = ({ by }: Head): boolean => by !== 'nobody';
export const isInverted = ({ by, names }: Head): boolean => by === 'people' && !!names?.form.inverted;
export const isQuoted = (text: string): boolean => /^[ .,:]*[“"«‘„]/.test(text);
export const goesOnInLowerCase = (text: string): boolean => startsLower(text.replace(/^\W+/, ''));

const SUREST_NAME = 3;

/** How sure a sign of an entry the form of the first name is, from 0 to 3. */
export function nameEvidence({ by, names }: Head): number {
  if (by === 'body') return 1;
  return by === 'people' && names ? 1 + Number(names.form.inverted) + Number(names.form.hasInitials) : 0;
}

/** Whether the text cites the first surname or the body, with one of the entry's years. */
export const isCited = ({ head, text, setting }: Candidate): boolean =>
  setting.citing.has(citedName(head), text.slice(head.lead.length));

/** Whether a date after the names ends their sentence, as it does not in "Varga (2011) argues". */
export function setsDateOff(head: Head): boolean {
  const { date, rest } = head;
  if (date === undefined) return false;
  // No sentence has initials after its subject, so what follows them is a title in any case.
  return (
    /^[.:]/.test(rest) ||
    date.endsWith('.') ||
    !goesOnInLowerCase(rest) ||
    (nameEvidence(head) === SUREST_NAME && rest.startsWith(' '))
  );
}

/** Whether a text starts as only an entry does: with a surname first, or a dash for one, and then a date. */
export function opensEntry(candidate: Candidate): boolean {
  if (candidate.isPlain) return true;
  const { head } = candidate;
  return (isInverted(head) && setsDateOff(head)) || (!!head.dash && head.date !== undefined);
}
