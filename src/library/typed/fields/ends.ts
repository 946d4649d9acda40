import { clueTable } from '../../../evidence/clue.js';
import { startsLower } from '../../../record/fold.js';
import { fullDate } from '../dates.js';
import { rule, words } from '../patterns.js';
import {
  DESCRIPTION,
  EDITION,
  MEETING,
  opensHost,
  PERIODICAL,
  PUBLISHER,
  REPORT,
  THESIS,
  UNPUBLISHED,
  VERSION,
} from '../signs.js';
import { capitalShare, endsInAbbreviation, hasYear } from '../wording.js';
import { opensWithCredit } from './contributors.js';
import type { Cut } from './cuts.js';
import { isBareImprint, isCity, placeAndPublisher } from './imprint.js';
import { abbreviatedPeriodical } from './periodical.js';
import { GAP } from './remainder.js';

// The evidence for each place where a title may end: the mark there, what would follow, and what the title would hold.

export const labelled = (): string => `${words('volume', 'issue', 'pages')} ?[\\dIVX]`;
export const NUMBERS = rule(() => `^\\(?(?:${labelled()}|\\d+ ?(?:pp?|vols)\\b)`);
export const DATE = rule(() => `^\\(?${fullDate()}[a-z]?\\)?(?:[.,;]|$)`);
const ROLE_MARK = rule(() => `[(, ]${words('editorMark', 'translatedBy')}\\)`);
/** After the "19." of "im 19. und 20. Jahrhundert". */
const COUNTED = rule(() => `^(?:[a-z]{3,4} \\d\\d?\\. )?${words('counted')}`);
const ENDS_IN_ROLE = rule(() => `, ${words('editorMark')}$| eds?$`);
const ENDS_IN_EXTENT = /[.,] \d+ ?(?:pp?|vols)$/;
/** "(Coast Papers 27)" */
const SERIES = /^\([A-Z][^()]* [^()]*[a-z.,] (?!\d{4}\))\d[\w-]*\)$/;
const NOTHING = new RegExp(`^[\\s.,;:${GAP}]*$`);
const FIRST_BRACKET = /^[([][^()[\]]*[)\]]/;
const CLOSING_BRACKET = /[([][^()[\]]*[)\]](?:\.|,? ?$)/;
/** "Chapter 3", and the "2" of "Salt. 2. ed." */
const ENDS_IN_ORDINAL = /^(?:\S+ )?[\dIVX]{1,4}$|[.,] \d\d?$/;
export const opensEdition = (text: string): boolean =>
  ([EDITION, VERSION].some((sign) => sign().exec(text)?.index === 0) || opensWithCredit(text)) &&
  !abbreviatedPeriodical(text);
export const namesGenre = (text: string): boolean =>
  [THESIS, REPORT, UNPUBLISHED].some((sign) => sign().test(text));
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

function lowerCaseFollows({ after }: Cut): boolean {
  return startsLower(after) && !opensHost(after) && !opensEdition(after) && !NUMBERS().test(after);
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

function holdsAside({ before }: Cut): boolean {
  return (
    isAside(CLOSING_BRACKET.exec(before)?.[0]) ||
    before
      .split(', ')
      .slice(1)
      .some((part) => EDITION().exec(part)?.[0] === part || opensWithCredit(part))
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
  'the mark': [1, ({ at }) => MARK_WEIGHTS[at],
    'Salt. Coast Theater, Leeds, April. => Salt'],
  "an abbreviation's stop": [-4, ({ at, before, after }) => at === 'stop' && endsInAbbreviation(before) && !NOTHING.test(after),
    'Salt on St. Kilda. Ghent. => Salt on St. Kilda'],
  "an ordinal's stop": [-5, ({ before }) => ENDS_IN_ORDINAL.test(before),
    'Chapter 3. Salt roads. Quay. => Chapter 3. Salt roads'],
  'what an ordinal counts follows': [-9, ({ before, after }) => / \d\d?$/.test(before) && COUNTED().test(after),
    'Das Salz im 19. Jahrhundert. Kiel. => Das Salz im 19. Jahrhundert'],
  'a bracket is open': [-10, ({ before }) => /\([^)]*$|\[[^\]]*$/.test(before),
    'Salt roads. (B. Welk, Trans.). Ghent: Quay. => Salt roads'],
  'lower case follows': [-3, lowerCaseFollows,
    'Salt roads, Comm. of the Coast, 4(2), pages 3-9. => Salt roads'],
  'an edition or a genre follows in brackets': [4, ({ at, after }) => at === 'bracket' && isAside(FIRST_BRACKET.exec(after)?.[0]),
    'Salt roads (B. Welk, Trans.). Quay. => Salt roads'],
  'a date follows': [2, ({ after }) => DATE().test(after),
    'Salt Roads. 1980. New York: Quay. => Salt Roads'],
  'a publisher follows': [3, ({ phrase }) => PUBLISHER().test(phrase) && capitalShare(phrase) > 0.6,
    'Salt Roads, Quay Press. => Salt Roads'],
  'a place and a publisher follow': [3, imprintFollows,
    'Salt, Roads, and Tides (New York: Quay, 2011). => Salt, Roads, and Tides'],
  'they are in brackets': [3, bracketedImprintFollows,
    'Salt roads (Ghent: Quay, 2011). => Salt roads'],
  'they are in brackets, parted by commas': [3, (cut) => bracketedImprintFollows(cut) && !imprintFollows(cut),
    'Salt roads (Quay House, Boston, 2011). => Salt roads'],
  'a subtitle comes before them': [-8, subtitleAndImprintFollow,
    'Le sel. Histoire politique des routes, Paris, Quai. => Le sel. Histoire politique des routes'],
  "it would hold a book's length": [-6, ({ before }) => ENDS_IN_EXTENT.test(before),
    'Salt, 90 pp. Ghent: Quay. => Salt'],
  'it would hold editors': [-4, ({ before }) => ROLE_MARK().test(before) || ENDS_IN_ROLE().test(before),
    'Salt Roads. 1st American ed. New York: Quay. => Salt Roads'],
  'they end the entry, parted by commas': [5, ({ at, after }) => at === 'comma' && isBareImprint(after),
    'Les routes du sel, Paris, Quai. => Les routes du sel'],
  'it would hold a full stop': [-2.9, ({ stopsPassed }) => stopsPassed,
    'Salt. 2. Aufl. Kiel: Kai. => Salt'],
  'it would hold an edition or a genre': [-7, holdsAside,
    'The salt atlas, 3rd edn, Quay & Sons, Brisbane. => The salt atlas'],
  'it would hold a publisher': [-2, ({ before }) => PUBLISHER().test(before.replace(/^[^,(]*/, '')),
    'Salt Roads, 1650–1790 (Quay University Press, 2011). => Salt Roads, 1650–1790'],
}); // prettier-ignore
