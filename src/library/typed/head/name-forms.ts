// The ways to write one person, as patterns over the shapes of `name-shapes.ts`.

export interface NameForm {
  /** The tests read each example. */
  example: string;
  /** Its groups are `family` and, in most, `given` and a `suffix` before or `after` it. */
  pattern: RegExp;
  /** How sure a sign of a name it is. */
  weight: number;
  /** Whether the surname comes first. */
  inverted: boolean;
  /** Whether the given names are initials, which a title seldom has. */
  hasInitials: boolean;
  /** Whether a title's first words would fit it, so that it counts only before a date. */
  needsDate: boolean;
}

const SURNAME = '[pP]{0,3}[WCP](?:[pe]{0,2}[WCP]){0,3}';
/** Before a comma, a short word in capitals is a surname too: "LI, X." */
const ANY_SURNAME = 'p{0,3}[WCPi](?:[pe]{0,2}[WCPi]){0,3}';
const ONE_SURNAME = '[pP]{0,3}[WCP]';
/** "J. K.", "JK", "J K", "J. K" at a comma, "C. da S.", "C.d.S." */
const INITIALS = '(?:I(?:[pl]{0,2}I){0,5}(?:i(?=[,;&(]))?|i{1,4}I?)';
const GIVEN_NAMES = '[WPC](?:[pe]{0,2}[WPC]){0,3}(?:p{0,2}I){0,3}(?:i(?=[,;&(.]))?';

const family = (pattern: string): string => `(?<family>${pattern})`;
const given = (pattern: string): string => `(?<given>${pattern})`;
const SUFFIX = '(?:,?(?<suffix>J))?';
const SUFFIX_AFTER = '(?:,?(?<after>J))?';

type Trait = 'inverted' | 'hasInitials' | 'needsDate';

function form(example: string, weight: number, traits: Trait[], ...parts: string[]): NameForm {
  return {
    example,
    weight,
    pattern: new RegExp(parts.join(''), 'dy'),
    inverted: traits.includes('inverted'),
    hasInitials: traits.includes('hasInitials'),
    needsDate: traits.includes('needsDate'),
  };
}

// prettier-ignore
export const nameForms = (): NameForm[] => [
  form('Varga, I. K.', 4, ['inverted', 'hasInitials'],
    family(ANY_SURNAME), SUFFIX, ',', given(`${INITIALS}(?:p{1,2}(?![pWCP]))?`), SUFFIX_AFTER),
  form('Varga IK', 3, ['inverted', 'hasInitials'],
    family(`${SURNAME}|i(?=I)`), SUFFIX, given(INITIALS), SUFFIX_AFTER),
  form('VARGA (I. K.)', 3, ['inverted', 'hasInitials'],
    family(ANY_SURNAME), '\\(', given('I{1,4}'), '\\)'),
  form('I. K. Varga', 3, ['hasInitials'],
    given('I(?:[pl]?I){0,4}'), family(`${ONE_SURNAME}|i`), SUFFIX),
  form('I. Kovács Varga', 2.5, ['hasInitials'],
    given('I{1,5}|i{1,3}'), family(SURNAME), SUFFIX),
  form('Varga, Ilona K.', 2, ['inverted'],
    family(ANY_SURNAME), SUFFIX, ',', given(`${GIVEN_NAMES}(?:p{1,2}(?![pWCP]))?`), SUFFIX_AFTER),
  form('Varga, I. Katalin', 2, ['inverted', 'needsDate'],
    family('[pP]{0,3}[WP](?:[pe]{0,2}[WP]){0,3}'), ',', given('[WP]{0,2}I{1,3}p?W'), SUFFIX_AFTER),
  form('varga, i.', 1, ['inverted', 'needsDate'],
    family(`w|${ANY_SURNAME}`), ',', given(`(?:${INITIALS})?[wpel]{1,2}['’]?|${INITIALS}`)),
  form("Varga I. (d')", 2, ['inverted', 'hasInitials', 'needsDate'],
    family(SURNAME), given(`${INITIALS}\\(p{1,2}['’]?\\)`)),
  form('VARGA Ilona', 1.7, ['inverted'],
    family('[pP]{0,2}C{1,2}'), given('W{1,2}I{0,2}')),
  form('Ilona K. Varga', 1.5, [],
    given('[WP]W{0,2}?[Ii]{0,3}'), family(`${ONE_SURNAME}(?![WC])`), SUFFIX),
  form('Varga', -1, ['needsDate'],
    family(SURNAME)),
];
