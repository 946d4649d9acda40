import { clueTable, weigh } from '../../../evidence/clue.js';
import type { WorkDate } from '../../../record/date.js';
import { rule, words } from '../patterns.js';
import { MEETING, PERIODICAL, PUBLISHER, REPORT, THESIS, UNPUBLISHED } from '../signs.js';
import { capitalShare, firstSentenceOf } from '../wording.js';
import { isCity, placeAndPublisher } from './imprint.js';
import type { Numbers } from './numbers.js';
import type { Title } from './title.js';

/** What the text after a title names. With `none`, the work stands by itself, and any name is its publisher's. */
export type SourceKind = 'periodical' | 'host' | 'thesis' | 'report' | 'manuscript' | 'none';

/** What the other parts of an entry say of its source. */
export interface Context {
  title: Title;
  italics: readonly string[];
  hasUrl: boolean;
  hasDoi: boolean;
  issued?: WorkDate;
}

/** The text after a title, once its people and its numbers are taken out. */
export interface Remains extends Context {
  /** Whether it started with "In". */
  isWithin: boolean;
  hasEditors: boolean;
  /** Whether it had a month of its own. */
  hasMonth: boolean;
  numbers: Numbers;
  /** Whether its first piece came before those. */
  leadsNumbers: boolean;
  pieces: string[];
  sentences: string[];
}

/** "J. Appl. Physiol" */
const ABBREVIATED = /^(?:[A-Z][a-z]{0,6}\. ){2,}[A-Z][a-z]{2,}$/;
const AVAILABLE = rule(() => `^${words('availableAt')} `);
const DATE_OR_PLACE = /^\W*\d|^\(|, \D*$/;

const firstOf = ({ pieces: [first = ''] }: Remains): string => first;
const leadOf = (remains: Remains): string => firstSentenceOf(firstOf(remains));
const hasImprint = ({ sentences }: Remains): boolean => sentences.some(placeAndPublisher);

function hasSerialNumbers({ numbers: { volume, issue, page } }: Remains): boolean {
  return [volume, issue, page].filter(Boolean).length > 1;
}

/** "Tides: A Guide" has the form of a place and a publisher, but not where real ones follow. */
function opensWithImprint(remains: Remains): boolean {
  const lead = leadOf(remains);
  if (placeAndPublisher(lead))
    return remains.title.style !== 'quoted' || !remains.pieces.slice(1).some(placeAndPublisher);
  const [name = ''] = lead.split(',', 1);
  return PUBLISHER().test(lead) && !PERIODICAL().test(lead) && !MEETING().test(name);
}

/** The signs that the first name after a title is that of something that holds the work. */
export const CONTAINER_CLUES = clueTable<Remains>({
  'the title is in italics': [-9, ({ title }) => title.style === 'italic',
    '*Salt roads*. Coast Papers 4. =>'],
  "it is a publisher's": [-9, opensWithImprint,
    'Salt roads. Ghent: Quay Press. p. 9. =>'],
  'it is a city': [-9, (one) => isCity(firstOf(one)) && !one.numbers.volume,
    'Salt roads. Dublin. Pp. 3–9. =>'],
  'it says where the work is to be had': [-9, (one) => AVAILABLE().test(firstOf(one)),
    '“Salt roads.” Available at Preprints 123456. =>'],
  'the title is in quotation marks': [1, (one) => one.title.style === 'quoted' && !DATE_OR_PLACE.test(firstOf(one)),
    '“Salt.” Encyclopedia Maritima. => Encyclopedia Maritima'],
  'it is in italics': [1, (one) => one.italics.some((italic) => firstOf(one).startsWith(italic)),
    'Salt roads. *Maritima*. => Maritima'],
  "it has a periodical's or a meeting's word": [1, (one) => PERIODICAL().test(leadOf(one)) || MEETING().test(leadOf(one)),
    'Salt roads. Coast Review. => Coast Review'],
  'it is abbreviated': [1, (one) => ABBREVIATED.test(firstOf(one)),
    'Salt roads. Coast. Shelf. Physiol => Coast. Shelf. Physiol'],
  'numbers follow it': [1, (one) => one.leadsNumbers && !hasImprint(one) && Object.values(one.numbers).some(Boolean),
    'Salt roads. Maritima, 4. => Maritima'],
  'the work has pages, and a publisher': [1, (one) => hasImprint(one) && !!one.numbers.page,
    'Salt. World book of roads. (pp. 50-55). Ghent: Quay. => World book of roads'],
  'the work is dated as an article': [1, (one) => !!(one.issued?.day ?? one.issued?.literal) || (one.hasMonth && !hasImprint(one)),
    'Salt roads. Maritima 20 October. => Maritima'],
  'the work has a DOI': [1, (one) => one.hasDoi && capitalShare(leadOf(one)) > 0.6,
    'Salt roads. Maritima doi: 10.5555/salt => Maritima'],
}); // prettier-ignore

export function kindOfSource(remains: Remains): SourceKind {
  const { isWithin, hasEditors, leadsNumbers, pieces } = remains;
  const isMeeting = MEETING().test(leadOf(remains));
  const isBook =
    hasEditors ||
    isMeeting ||
    hasImprint(remains) ||
    pieces.slice(1).some((piece) => PUBLISHER().test(piece));
  // German styles put "In:" before a periodical too.
  if (isWithin)
    return (hasSerialNumbers(remains) || !!remains.issued?.day) && !isBook ? 'periodical' : 'host';
  if (hasSerialNumbers(remains) && leadsNumbers) return 'periodical';
  if (pieces.some((piece) => THESIS().test(piece))) return 'thesis';
  if (pieces.some((piece) => REPORT().test(piece))) return 'report';
  if (UNPUBLISHED().test(leadOf(remains))) return 'manuscript';
  if (pieces.length === 0 || weigh(CONTAINER_CLUES, remains).sum <= 0) return 'none';
  return isMeeting || hasImprint(remains) ? 'host' : 'periodical';
}
