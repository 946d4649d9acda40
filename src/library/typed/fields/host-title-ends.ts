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

function isInMeetingName({ before, after }: Cut): boolean {
  const goesOn = OPENS_WITH_ABBREVIATION.test(after) || MEETING().test(after.split(',', 1).join(''));
  return isAbbreviatedName(before) && goesOn;
}

function lonePlaceFollows({ at, after, phrase, stopsPassed }: Cut): boolean {
  return (
    at === 'comma' && stopsPassed === 0 && phrase !== '' && PLACE_ALONE.test(after) && !isEnumeration(phrase)
  );
}

function holdsMeetingPlace({ before }: Cut): boolean {
  return (
    MEETING().test(before) &&
    ENDS_IN_SHORT_PARTS.test(before) &&
    !isEnumeration(before.slice(before.lastIndexOf(',')))
  );
}

export const HOST_TITLE_ENDS = ENDS.concat(clueTable<Cut>({
  "a meeting's stop": [-4, isInMeetingName,
    'Coast. Eng. Symposium. Quay Press. => Coast. Eng. Symposium'],
  'editors follow': [8, ({ before, after }) => !endsInAbbreviation(before) && !!readNames(after)?.areEditors,
    'What Is a Tide? Bea Welk, ed. Pp. 3–9. Ghent: Quay. => What Is a Tide?'],
  'their mark follows': [-9, ({ after }) => OPENS_WITH_ROLE().test(after),
    'Tides (2011), B. Welk and P. Oduya, Eds., vol. 9, Quay. => Tides (2011)'],
  "a meeting's place follows": [7, meetingPlaceFollows,
    'Symposium of Tides, Old Harbour, Maine. Quay Society Press. => Symposium of Tides'],
  'a place alone follows': [5, lonePlaceFollows,
    'Maree del nord, Roma: 3-9. => Maree del nord'],
  "it would hold a meeting's place": [-5, holdsMeetingPlace,
    'Symposium of Tides, Old Harbour, Maine. Quay Society Press. => Symposium of Tides'],
})); // prettier-ignore
