import { clueTable } from '../../../evidence/clue.js';
import { YEAR } from '../dates.js';
import { readNames } from '../head/names.js';
import { DASH, rule, words } from '../patterns.js';
import {
  holdsHost,
  MEETING,
  opensHost,
  PERIODICAL,
  PUBLISHER,
  SPECIAL_ISSUE,
  THESIS,
  WITHIN,
} from '../signs.js';
import type { Cut } from './cuts.js';
import { DATE, ENDS, labelled, namesGenre, NUMBERS, opensEdition } from './ends.js';
import { isCity } from './imprint.js';
import { LOCATOR } from './numbers.js';
import { abbreviatedPeriodical } from './periodical.js';
import { GAP } from './remainder.js';

// What else ends the title of the work itself: its source starts there.

/** A number that another number or a label follows, or that ends the entry. */
const BARE_VOLUME = `[A-D]?\\d+[.,]? ?(?:[(:;\\d${GAP}]|$|[np]p?o?\\.|[a-z]{1,5}\\d)`;
const NAME_AND_NUMBERS = rule(
  () => `^([^\\d${GAP}]{2,150}?)[ ,.:(${GAP}]{1,6}(?:${labelled()}|${BARE_VOLUME})`,
);
const NAME_AND_YEAR = new RegExp(`^\\D*${YEAR}[\\s.)${GAP}]*$`);
const LAST_NAME = /^[A-ZÀ-Þ][a-zà-ÿ][^\s\d,.?!]+\.$/;
const LAST_NAME_AND_YEAR = new RegExp(`^[A-Z][^\\s,.]*(?: [A-Z][^\\s,.]*){0,2}, ${YEAR}\\.?$`);
/** "Frankfurt a. M. 1990", "Ghent/Leeds 1990 (= Coast Papers 4)" */
const PLACE_AND_YEAR = new RegExp(
  `^[A-ZÀ-Þ][^\\s\\d,]+(?: [^\\s\\d,]{1,9}){0,2} ${YEAR}[a-z]?(?:/\\d+)?(?:[\\s.${GAP}]*$| \\(|, [A-Za-z]+\\. \\d)`,
);
const SPAN_OF_YEARS = new RegExp(`^${YEAR}${DASH}\\d{2,4}\\W* \\D`);
const PAGES_IN_HOST = rule(() => `^${words('pages')} ?\\d+${DASH}\\d+[.,]? ${words('within')}:? `);
const ENDS_IN_DEGREE = rule(() => `[ (]${words('degree')}$`);
const THESIS_AND_SCHOOL = rule(() => `${words('degree')} ${words('thesis')}.*${words('publisher')}`);
/** "II. The sequel", "Part 2: The sequel" */
const NUMBERED_PART = /^(?:\S{4,7} )?(?:[IVX]{1,4}|\d)[.:] \D/;
const LAST_IMPRINT = /[.,] ([^.,:]{3,30}): [^:]{1,40}$/;
const IMPRINT_AND_YEAR = /\. [^.:]{3,30}: [^.:]+, \d{4}/;
/** "1914-18" and "2,000" are a title's own. */
const TITLE_NUMBERS = new RegExp(`${YEAR} ?${DASH}+ ?\\d{2,4}|\\d,\\d{3}`, 'g');
const WORD_AS_SENTENCE = /(?<=[a-z\d)]{2}[.?!] (?:[–—-] )?)[A-Z][a-z]*$/;
const WORDS_AFTER_COMMA = /(?<=, )[A-Z][^,]{0,40}$/;
const INITIAL_AFTER_COMMA = /(?<=[a-z]{2}, )[A-Z](?:\. [^,]{0,40})?$/;
const NAME_AFTER_QUESTION = /[?!] (?:[A-Z]\S* ){0,3}[A-Z]\S*$/;
const ABBREVIATION_AFTER_QUESTION = /[?!] (?:[A-Z]\w{0,6}\. )*[A-Z]\w{0,6}$/;
const ABBREVIATION_AFTER_COMMA = /, (?:[A-Z]\S{0,7} ){0,3}[A-Z]\w{0,5}(?<![aeiou])$/;

const firstWords = (text: string): string => text.split(' ', 4).join(' ');
/** The name that would follow, if a periodical's numbers follow that. */
function periodicalAfter({ after, sentence }: Cut): string | undefined {
  const name = NUMBERS().test(after) ? undefined : NAME_AND_NUMBERS().exec(after)?.[1];
  return name && name.length <= sentence.length + 1 && !NAME_AND_YEAR.test(after) ? name : undefined;
}

/** In "Why salt? J. Coast. Res. 4", the stops after the question mark end nothing. */
function isInPeriodicalName(cut: Cut): boolean {
  const { at, before, after, isPartedByCommas } = cut;
  if (NAME_AFTER_QUESTION.test(before) && DATE().test(after)) return true;
  const isAbbreviation =
    ABBREVIATION_AFTER_QUESTION.test(before) || (isPartedByCommas && ABBREVIATION_AFTER_COMMA.test(before));
  return at === 'stop' && isAbbreviation && periodicalAfter(cut) !== undefined;
}

/** The stop after "Philos" or "Mar" is not the title's, where the periodical's name starts after an earlier mark. */
function holdsPartOfPeriodical({ at, before, after, isPartedByCommas }: Cut): boolean {
  const starts = [WORD_AS_SENTENCE, isPartedByCommas ? WORDS_AFTER_COMMA : INITIAL_AFTER_COMMA];
  const part = starts.map((start) => start.exec(before)?.[0]).find(Boolean);
  return at === 'stop' && !!part && !!abbreviatedPeriodical(`${part}. ${after}`);
}

function hostEditorsFollow({ after }: Cut): boolean {
  const within = WITHIN().exec(after)?.[0];
  return !!within && !!readNames(after.slice(within.length))?.areEditors;
}

function placeAndYearFollow({ at, before, after }: Cut): boolean {
  return at === 'comma' && PLACE_AND_YEAR.test(after) && !DATE().test(after) && !PUBLISHER().test(before);
}

/** "Salzwege, Tolbach." With a comma before it, the word is the last of a row. */
function lastNameFollows({ at, before, after, stopsPassed }: Cut): boolean {
  return at === 'comma' && stopsPassed === 0 && !before.includes(',') && LAST_NAME.test(after);
}

function holdsImprint({ before }: Cut): boolean {
  return IMPRINT_AND_YEAR.test(before) || isCity(LAST_IMPRINT.exec(before)?.[1] ?? '');
}

function holdsDegree({ before, phrase }: Cut): boolean {
  return (ENDS_IN_DEGREE().test(before) && THESIS().test(phrase)) || THESIS_AND_SCHOOL().test(before);
}

export const TITLE_ENDS = ENDS.concat(clueTable<Cut>({
  "a periodical's stop": [-5, isInPeriodicalName,
    'Why salt? J. Coast. Res. 4, 1-9. => Why salt?'],
  "it would hold part of a periodical's name": [-6, holdsPartOfPeriodical,
    'Salt Roads, J. Coastal Logic, 4, 3-9. => Salt Roads'],
  'a numbered part follows': [-6, ({ after }) => NUMBERED_PART.test(after),
    'Salt roads. II. The north. Coast 4, 1-9. => Salt roads. II. The north'],
  'a span of years follows': [-4, ({ at, after }) => at === 'comma' && SPAN_OF_YEARS.test(after),
    'Salt Roads, 1650–1790 (Quay University Press, 2011). => Salt Roads, 1650–1790'],
  'one name and the year end the entry': [4, (cut) => cut.isPartedByCommas && LAST_NAME_AND_YEAR.test(cut.after),
    'Varga, Ilona, Les Routes du sel, Tolbiac, 2011 => Les Routes du sel'],
  'a place and the year end the entry': [4, placeAndYearFollow,
    'Salzwege, Frankfurt a. M. 2011. => Salzwege'],
  'nothing is left for a source': [-1.6, ({ at, after }) => at === 'stop' && after === '',
    'Salt roads, May 3. => Salt roads'],
  'one name ends the entry': [3.5, lastNameFollows,
    'Salzwege, Tolbach. => Salzwege'],
  '"In" follows': [5, ({ after }) => opensHost(after),
    'Salt roads, in New Tides, Quay. => Salt roads'],
  'its pages and "In" follow': [9, ({ after }) => PAGES_IN_HOST().test(after),
    'Salt roads, Pages 3-9 in Tides. Ghent: Quay. => Salt roads'],
  'its editors follow': [5, hostEditorsFollow,
    'Salt, in B. Welk and P. Oduya (eds.), Tide Tables, Quay Press, New York, 2011, 111-120. => Salt'],
  'a special issue follows its periodical': [-4, ({ at, phrase }) => at === 'comma' && SPECIAL_ISSUE().test(phrase),
    'Salt roads, Transactions on Tides, Man, and Ships, Special Issue on Northern Salt, 4(2), 3-9. => Salt roads'],
  'it would hold a degree': [-6, holdsDegree,
    'Salt Roads, Ph.D. Thesis for the Quay School of Trade, UTC, 90 pp. => Salt Roads'],
  'italics follow': [5, ({ after, italics }) => italics.some((one) => after.startsWith(one)),
    'Salt roads, *Mare et Terra*, Leeds, Kerb. => Salt roads'],
  'a name and its numbers follow': [3, (cut) => periodicalAfter(cut) !== undefined,
    'Salt. A history of the northern roads. Coast, 4, 1-9. => Salt. A history of the northern roads'],
  'that name has a comma': [-1.2, (cut) => (periodicalAfter(cut)?.split(', ').length ?? 1) - 1,
    'Salt, Roads, and Trade in Ghent, Maritima, 4, 3-9. => Salt, Roads, and Trade in Ghent'],
  'numbers follow': [3, ({ at, after }) => at !== 'bracket' && NUMBERS().test(after),
    'Salt, 2 vols. Ghent: Quay. => Salt'],
  'a periodical or a meeting follows': [3, ({ phrase }) => PERIODICAL().test(firstWords(phrase)) || MEETING().test(phrase),
    'Salt roads, Coast Review. => Salt roads'],
  'a genre follows': [6, ({ phrase }) => namesGenre(firstWords(phrase)),
    'Salt roads, working paper. => Salt roads'],
  'an edition or a contributor follows': [7, ({ after }) => opensEdition(after),
    'Salt Roads. Edited by Bea Welk. Ghent: Quay. => Salt Roads'],
  'it would hold a place and a publisher': [-4, holdsImprint,
    'Salt, London: Quay. Second printing. Ghent: Kerb. => Salt'],
  'it would hold a volume or pages': [-4, ({ before }) => LOCATOR().test(before.replace(TITLE_NUMBERS, '')),
    'Salt roads, Transactions on Tides, Man, and Ships, Special Issue on Northern Salt, 4(2), 3-9. => Salt roads'],
  'it would hold "In"': [-4, ({ before }) => holdsHost(before),
    'Salt roads and tides. In 3rd COAST, Brussels, Belgium. => Salt roads and tides'],
})); // prettier-ignore
