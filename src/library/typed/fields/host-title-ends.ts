import { clueTable } from '../../../evidence/clue.js';
import { readNames } from '../head/names.js';
import { rule, words } from '../patterns.js';
import { MEETING } from '../signs.js';
import { endsInAbbreviation, isAbbreviatedName } from '../wording.js';
import type { Cut } from './cuts.js';
import { ENDS } from './ends.js';
import { isEnumeration } from './imprint.js';
import { GAP } from './remainder.js';

// The evidence for where the title of a book or a meeting that holds a work may end.

const PLACE_ALONE = new RegExp(`^[^\\s,]+(?: [A-Z]\\S+)?[ ,.:]*(?:${GAP}|$)`);
const ENDS_IN_SHORT_PARTS = /, [^\s,]+(?: [^\s,]+)?(?:, [^\s,]+)?$/;
const STOP_AFTER_WORD = /(?<=[a-z]{6})\. /;
/** "Roads, and Tides" after "Salt," */
const LIST_GOES_ON = rule(() => `^[^,.]{1,30}, ${words('joiner')} `);
const OPENS_WITH_ROLE = rule(() => `^${words('editorMark')},`);
const OPENS_WITH_ABBREVIATION = /^[A-Z][a-z]{0,5}\. /;

function meetingPlaceFollows({ at, before, after, phrase }: Cut): boolean {
  if (at !== 'comma' || phrase === '' || LIST_GOES_ON().test(after)) return false;
  const isShortName = phrase.split(' ').length < 4 && !isEnumeration(phrase) && !MEETING().test(phrase);
  return isShortName && MEETING().test(before.split(STOP_AFTER_WORD).at(-1) ?? '');
}

function holdsMeetingPlace({ before }: Cut): boolean {
  return (
    MEETING().test(before) &&
    ENDS_IN_SHORT_PARTS.test(before) &&
    !isEnumeration(before.slice(before.lastIndexOf(',')))
  );
}

export const HOST_TITLE_ENDS = ENDS.concat(
  clueTable<Cut>({
    "a meeting's stop": [
      -4,
      ({ before, after }) =>
        isAbbreviatedName(before) &&
        (OPENS_WITH_ABBREVIATION.test(after) || MEETING().test(after.split(',', 1).join(''))),
    ],
    'editors follow': [
      8,
      ({ before, after }) => !endsInAbbreviation(before) && !!readNames(after)?.areEditors,
    ],
    'their mark follows': [-9, ({ after }) => OPENS_WITH_ROLE().test(after)],
    "a meeting's place follows": [7, meetingPlaceFollows],
    'a place alone follows': [
      5,
      ({ at, after, phrase, stopsPassed }) =>
        at === 'comma' &&
        stopsPassed === 0 &&
        phrase !== '' &&
        PLACE_ALONE.test(after) &&
        !isEnumeration(phrase),
    ],
    "it would hold a meeting's place": [-5, holdsMeetingPlace],
  }),
);
