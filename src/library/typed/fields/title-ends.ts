import { clueTable } from '../../../evidence/clue.js';
import { startsLower } from '../../../record/fold.js';
import { fullDate, YEAR } from '../dates.js';
import { readNames } from '../head/names.js';
import { DASH, rule, words } from '../patterns.js';
import {
  DESCRIPTION,
  EDITION,
  MEETING,
  opensHost,
  PERIODICAL,
  PUBLISHER,
  REPORT,
  SPECIAL_ISSUE,
  THESIS,
  UNPUBLISHED,
  VERSION,
  WITHIN,
} from '../signs.js';
import { capitalShare, endsInAbbreviation, hasYear } from '../wording.js';
import { opensWithCredit } from './contributors.js';
import type { Cut } from './cuts.js';
import { isBareImprint, isCity, placeAndPublisher } from './imprint.js';
import { LOCATOR } from './numbers.js';
import { abbreviatedPeriodical } from './periodical.js';
import { GAP } from './remainder.js';

// The evidence for each place where a title may end: the mark there, what would follow, and what the title would hold.

const labelled = (): string => `${words('volume', 'issue', 'pages')} ?[\\dIVX]`;
/** A number that another number or a label follows, or that ends the entry. */
const BARE_VOLUME = `[A-D]?\\d+[.,]? ?(?:[(:;\\d${GAP}]|$|[np]p?o?\\.|[a-z]{1,5}\\d)`;
const NAME_AND_NUMBERS = rule(
  () => `^([^\\d${GAP}]{2,150}?)[ ,.:(${GAP}]{1,6}(?:${labelled()}|${BARE_VOLUME})`,
);
const NAME_AND_YEAR = new RegExp(`^\\D*${YEAR}[\\s.)${GAP}]*$`);
const LAST_NAME_AND_YEAR = new RegExp(`^[A-Z][^\\s,.]*(?: [A-Z][^\\s,.]*){0,2}, ${YEAR}\\.?$`);
/** "Frankfurt a. M. 1990", "Ghent/Leeds 1990 (= Coast Papers 4)" */
const PLACE_AND_YEAR = new RegExp(
  `^[A-ZÀ-Þ][^\\s\\d,]+(?: [^\\s\\d,]{1,9}){0,2} ${YEAR}[a-z]?(?:/\\d+)?(?:[\\s.${GAP}]*$| \\(|, [A-Za-z]+\\. \\d)`,
);
const SPAN_OF_YEARS = new RegExp(`^${YEAR}${DASH}\\d{2,4}\\W* \\D`);
const NUMBERS = rule(() => `^\\(?(?:${labelled()}|\\d+ ?(?:pp?|vols)\\b)`);
const PAGES_IN_HOST = rule(() => `^${words('pages')} ?\\d+${DASH}\\d+[.,]? ${words('within')}:? `);
const DATE = rule(() => `^\\(?${fullDate()}[a-z]?\\)?(?:[.,;]|$)`);
const ROLE_MARK = rule(() => `[(, ]${words('editorMark', 'translatedBy')}\\)`);
const ENDS_IN_ROLE = rule(() => `, ${words('editorMark')}$| eds?$`);
const ENDS_IN_EXTENT = /[.,] \d+ ?(?:pp?|vols)$/;
const ENDS_IN_DEGREE = rule(() => `[ (]${words('degree')}$`);
const THESIS_AND_SCHOOL = rule(() => `${words('degree')} ${words('thesis')}.*${words('publisher')}`);
/** "(Coast Papers 27)" */
const SERIES = /^\([A-Z][^()]* [^()]*[a-z.,] (?!\d{4}\))\d[\w-]*\)$/;
const NOTHING = new RegExp(`^[\\s.,;:${GAP}]*$`);
/** "II. The sequel", "Part 2: The sequel" */
const NUMBERED_PART = /^(?:\S{4,7} )?(?:[IVX]{1,4}|\d)[.:] \D/;
const FIRST_BRACKET = /^[([][^()[\]]*[)\]]/;
const CLOSING_BRACKET = /[([][^()[\]]*[)\]](?:\.|,? ?$)/;
/** "Chapter 3", and the "2" of "Salt. 2. ed." */
const ENDS_IN_ORDINAL = /^(?:\S+ )?[\dIVX]{1,4}$|[.,] \d\d?$/;
const LAST_IMPRINT = /[.,] ([^.,:]{3,30}): [^:]{1,40}$/;
const IMPRINT_AND_YEAR = /\. [^.:]{3,30}: [^.:]+, \d{4}/;
/** "1914-18" and "2,000" are a title's own. */
const TITLE_NUMBERS = new RegExp(`${YEAR} ?${DASH}+ ?\\d{2,4}|\\d,\\d{3}`, 'g');
const NAME_AFTER_QUESTION = /[?!] (?:[A-Z]\S* ){0,3}[A-Z]\S*$/;
const ABBREVIATION_AFTER_QUESTION = /[?!] (?:[A-Z]\w{0,6}\. )*[A-Z]\w{0,6}$/;
const ABBREVIATION_AFTER_COMMA = /, (?:[A-Z]\S{0,7} ){0,3}[A-Z]\w{0,5}(?<![aeiou])$/;

const firstWords = (text: string): string => text.split(' ', 4).join(' ');
const opensEdition = (text: string): boolean =>
  ([EDITION, VERSION].some((sign) => sign().exec(text)?.index === 0) || opensWithCredit(text)) &&
  !abbreviatedPeriodical(text);
const namesGenre = (text: string): boolean => [THESIS, REPORT, UNPUBLISHED].some((sign) => sign().test(text));
const namesSource = (text: string): boolean =>
  namesGenre(text) || [PUBLISHER, MEETING, PERIODICAL].some((sign) => sign().test(text));
const isAside = (bracket = ''): boolean =>
  opensEdition(bracket) ||
  namesGenre(bracket) ||
  ROLE_MARK().test(bracket) ||
  SERIES.test(bracket) ||
  DESCRIPTION().test(bracket) ||
  NUMBERS().test(bracket);
const imprintFollows = ({ sentence }: Cut): boolean => !!placeAndPublisher(sentence.split(GAP, 1).join(''));

/** The name that would follow, if a periodical's numbers follow that. */
function periodicalAfter({ after, sentence }: Cut): string | undefined {
  const name = NUMBERS().test(after) ? undefined : NAME_AND_NUMBERS().exec(after)?.[1];
  return name && name.length <= sentence.length + 1 && !NAME_AND_YEAR.test(after) ? name : undefined;
}

function lowerCaseFollows({ after }: Cut): boolean {
  return startsLower(after) && !opensHost(after) && !opensEdition(after) && !NUMBERS().test(after);
}

function subtitleFollows({ sentence, after }: Cut): boolean {
  return sentence.length < after.length - 5 && sentence.split(' ').length > 3 && capitalShare(sentence) < 0.5;
}

/** In "Why salt? J. Coast. Res. 4", the stops after the question mark end nothing. */
function isInPeriodicalName(cut: Cut): boolean {
  const { at, before, after, isPartedByCommas } = cut;
  if (NAME_AFTER_QUESTION.test(before) && DATE().test(after)) return true;
  const isAbbreviation =
    ABBREVIATION_AFTER_QUESTION.test(before) || (isPartedByCommas && ABBREVIATION_AFTER_COMMA.test(before));
  return at === 'stop' && isAbbreviation && periodicalAfter(cut) !== undefined;
}

/** The stop after "Philos" or "Mar" is not the title's, where that word is a sentence of its own. */
function holdsPartOfPeriodical({ at, before, after }: Cut): boolean {
  const last = /(?<=[a-z\d)]{2}[.?!] )[A-Z][a-z]*$/.exec(before)?.[0];
  return at === 'stop' && !!last && !!abbreviatedPeriodical(`${last}. ${after}`);
}

function hostEditorsFollow({ after }: Cut): boolean {
  const within = WITHIN().exec(after)?.[0];
  return !!within && !!readNames(after.slice(within.length))?.areEditors;
}

/** "(Ghent: Quay, 2011)" or "(Ghent, Quay Press)" */
function bracketedImprintFollows(cut: Cut): boolean {
  if (cut.at !== 'bracket') return false;
  if (imprintFollows(cut)) return /\d{4}\)|\)\.?$/.test(cut.sentence);
  const inner = FIRST_BRACKET.exec(cut.after)?.[0].slice(1, -1) ?? '';
  return (
    isBareImprint(inner) && (hasYear(inner) || inner.split(', ').some(isCity) || PUBLISHER().test(inner))
  );
}

/** "Salt. A history of the roads, Paris, Quay": the comma before the imprint ends the title, and not the stop. */
function subtitleAndImprintFollow({ at, sentence, phrase }: Cut): boolean {
  const next = sentence.slice(phrase.length).split(GAP, 1).join('');
  if (at !== 'stop' || !next.startsWith(', ') || !phrase.includes(' ') || isCity(phrase)) return false;
  const [place = ''] = next.slice(2).split(/ ?[,:]/, 1);
  return !namesSource(phrase) && isCity(place) && /^ ?[,:] [^\d\s.,]{3}/.test(next.slice(2 + place.length));
}

function placeAndYearFollow({ at, before, after }: Cut): boolean {
  return at === 'comma' && PLACE_AND_YEAR.test(after) && !DATE().test(after) && !PUBLISHER().test(before);
}

function holdsDegree({ before, phrase }: Cut): boolean {
  return (ENDS_IN_DEGREE().test(before) && THESIS().test(phrase)) || THESIS_AND_SCHOOL().test(before);
}

function holdsAside({ before }: Cut): boolean {
  return (
    isAside(CLOSING_BRACKET.exec(before)?.[0]) ||
    before
      .split(', ')
      .slice(1)
      .some((part) => EDITION().exec(part)?.[0] === part)
  );
}

const MARK_WEIGHTS: Record<Cut['at'], number> = {
  stop: 3,
  gap: 3,
  question: 1.5,
  end: 1,
  comma: -1.5,
  space: -4,
  bracket: -2,
};

/** What ends any title, a work's or that of the book that holds it. */
export const ENDS = clueTable<Cut>({
  'the mark': [1, ({ at }) => MARK_WEIGHTS[at]],
  "an abbreviation's stop": [
    -4,
    ({ at, before, after }) => at === 'stop' && endsInAbbreviation(before) && !NOTHING.test(after),
  ],
  "an ordinal's stop": [-5, ({ before }) => ENDS_IN_ORDINAL.test(before)],
  'a bracket is open': [-10, ({ before }) => before.lastIndexOf('(') > before.lastIndexOf(')')],
  'lower case follows': [-3, lowerCaseFollows],
  'an edition or a genre follows in brackets': [
    4,
    ({ at, after }) => at === 'bracket' && isAside(FIRST_BRACKET.exec(after)?.[0]),
  ],
  'a date follows': [2, ({ after }) => DATE().test(after)],
  'a publisher follows': [3, ({ phrase }) => PUBLISHER().test(phrase) && capitalShare(phrase) > 0.6],
  'a place and a publisher follow': [3, imprintFollows],
  'they are in brackets': [3, bracketedImprintFollows],
  'they are in brackets, parted by commas': [
    3,
    (cut) => bracketedImprintFollows(cut) && !imprintFollows(cut),
  ],
  'a subtitle comes before them': [-8, subtitleAndImprintFollow],
  "it would hold a book's length": [-6, ({ before }) => ENDS_IN_EXTENT.test(before)],
  'it would hold editors': [-4, ({ before }) => ROLE_MARK().test(before) || ENDS_IN_ROLE().test(before)],
  'they end the entry, parted by commas': [5, ({ at, after }) => at === 'comma' && isBareImprint(after)],
  'it would hold a full stop': [-2.9, ({ stopsPassed }) => stopsPassed],
  'it would hold an edition or a genre': [-7, holdsAside],
  'it would hold a publisher': [-2, ({ before }) => PUBLISHER().test(before.replace(/^[^,(]*/, ''))],
});

export const TITLE_ENDS = ENDS.concat(
  clueTable<Cut>({
    "a periodical's stop": [-5, isInPeriodicalName],
    "it would hold part of a periodical's name": [-3, holdsPartOfPeriodical],
    'a numbered part follows': [-4, ({ after }) => NUMBERED_PART.test(after)],
    'a span of years follows': [-4, ({ at, after }) => at === 'comma' && SPAN_OF_YEARS.test(after)],
    'one name and the year end the entry': [
      4,
      (cut) => cut.isPartedByCommas && LAST_NAME_AND_YEAR.test(cut.after),
    ],
    'a place and the year end the entry': [4, placeAndYearFollow],
    'a subtitle follows': [-2, subtitleFollows],
    '"In" follows': [5, ({ after }) => opensHost(after)],
    'its pages and "In" follow': [9, ({ after }) => PAGES_IN_HOST().test(after)],
    'its editors follow': [5, hostEditorsFollow],
    'a special issue follows its periodical': [
      -4,
      ({ at, phrase }) => at === 'comma' && SPECIAL_ISSUE().test(phrase),
    ],
    'it would hold a degree': [-6, holdsDegree],
    'italics follow': [4, ({ after, italics }) => italics.some((one) => after.startsWith(one))],
    'a name and its numbers follow': [3, (cut) => periodicalAfter(cut) !== undefined],
    'that name has a comma': [-1.2, (cut) => (periodicalAfter(cut)?.split(', ').length ?? 1) - 1],
    'numbers follow': [3, ({ at, after }) => at !== 'bracket' && NUMBERS().test(after)],
    'a periodical or a meeting follows': [
      3,
      ({ phrase }) => PERIODICAL().test(firstWords(phrase)) || MEETING().test(phrase),
    ],
    'a genre follows': [6, ({ phrase }) => namesGenre(firstWords(phrase))],
    'an edition or a contributor follows': [7, ({ after }) => opensEdition(after)],
    'it would hold a place and a publisher': [
      -4,
      ({ before }) => IMPRINT_AND_YEAR.test(before) || isCity(LAST_IMPRINT.exec(before)?.[1] ?? ''),
    ],
    'it would hold a volume or pages': [
      -4,
      ({ before }) => LOCATOR().test(before.replace(TITLE_NUMBERS, '')),
    ],
    'it would hold "In"': [
      -4,
      ({ before }) =>
        before
          .split(/[.?!] /)
          .slice(1)
          .some(opensHost),
    ],
  }),
);
