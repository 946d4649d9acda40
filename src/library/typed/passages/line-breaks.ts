import { clueTable, weigh } from '../../../evidence/clue.js';
import { fold, startsLower } from '../../../record/fold.js';
import { fullDate } from '../dates.js';
import { readHead } from '../head/head.js';
import { isBulleted, withoutLabel } from '../head/label.js';
import { rule, words, wordTest } from '../patterns.js';
import { STATUS } from '../signs.js';
import { hasYear, plainWordCount, withoutAddresses } from '../wording.js';
import { isCited, isInverted, isNamed, nameEvidence, opensEntry, type Candidate } from './candidate.js';
import { sourceEvidence } from './entry-evidence.js';
import { breaksOff, continuesAddress, isFinished, lastWord, leavesBracketOpen } from './lines.js';
import { isOwnText } from './own-text.js';
import { proseEvidence } from './prose-evidence.js';
import { isLabel, kindOf } from './recognise.js';

// Whether a line starts something new, or is the rest of the entry before it.

/** What has been gathered so far. Only its start and its end are held, so its length costs nothing. */
export interface OpenPassage {
  first: Candidate;
  opening: string;
  ending: string;
}

interface Break {
  open: OpenPassage;
  /** The line after the break. */
  text: string;
  /** That line, with the rest of its first sentence. */
  next: Candidate;
  isParagraph: boolean;
  /** Whether the list gives its entries a paragraph each. */
  partsByParagraphs: () => boolean;
  /** Whether its lines were wrapped by hand, each into a paragraph, which then says no more than a line does. */
  isWrapped: boolean;
}

const ADDRESS = '(?:doi:? ?)?(?:https?://|www\\.|10\\.\\d{4,9}/)';
const OPENS_WITH_ADDRESS = rule(() => {
  const introduced = `${words('availableAt', 'accessed')}(?: on)?:? ?(?:${fullDate()}|<?${ADDRESS}|$)`;
  return `^[[(<]?(?:${introduced}|${ADDRESS}|ISBN|PMID)`;
});
/** "1962:1140" and "1716-1721" hold no year. */
const NUMBERS = /\d+[/.:–-]\d+/g;
const SOURCE = 1.5;
const LONG_NAMES = 600;

const isWithinWord = wordTest('within');
/** "Ice and floods. In" */
const leadsToBook = (line: string): boolean => isWithinWord(/[.?!”] (\w+):?$/.exec(line)?.[1] ?? '');

const leadsToDay = wordTest('accessed');

/** The word that leads to it, such as "Retrieved", may end the line before. */
function opensWithAddress({ open, text }: Break): boolean {
  const last = lastWord(open.ending);
  return OPENS_WITH_ADDRESS().test(leadsToDay(last) ? `${last} ${text}` : text);
}

function isDated({ first, opening }: OpenPassage): boolean {
  return (
    hasYear(opening) ||
    STATUS().test(opening) ||
    (first.head.date !== undefined && opening.includes(first.head.date.trim()))
  );
}

function endsAtDate({ first: { head }, opening }: OpenPassage): boolean {
  return head.date !== undefined && withoutLabel(opening).length <= head.lead.length + head.date.length + 1;
}

/** A subtitle's colon is not that of "Ghent: Quay". */
function hasSource({ first: { head }, opening }: OpenPassage): boolean {
  const rest = opening.slice(head.lead.length + (head.date?.length ?? 0) + 2);
  return sourceEvidence(rest.replace(/^[^.?]*: /, '')) >= SOURCE;
}

/** Whether all that was gathered is still the names that its entry starts with: a date could follow it. */
function isWithinNames(open: OpenPassage): boolean {
  const { first, opening, ending } = open;
  if (isDated(open) || !isNamed(first.head)) return false;
  const names = withoutLabel(opening).replace(/[,;&]$| and$/, '');
  if (names.length <= first.head.lead.length + 2) return true;
  // A very long list is not read again at each line.
  if (names.length > LONG_NAMES) return plainWordCount(ending) === 0 && !isFinished(ending);
  const { by, rest, unread } = readHead(`${names} (2000). Title`);
  return by === 'people' && rest === '. Title' && !unread;
}

function suppliesSource({ open, text, next: { head } }: Break): boolean {
  return head.date === undefined && !isInverted(head) && sourceEvidence(text) >= 1 && !hasSource(open);
}

function startsInMidSentence({ next: { head, text } }: Break): boolean {
  return startsLower(text) ? !isNamed(head) : head.by !== 'people' && /^[\d(,;&]/.test(text);
}

/** "Oxford, UK: Quay" and "Welk, B. (Ed.), Tides" have such names too, in the middle of an entry. */
function opensWithSurname({ next: { head } }: Break): boolean {
  return isInverted(head) && /^\.? [^\d(]{5}|^, \W/.test(head.rest);
}

function opensWithOtherName({ next }: Break): boolean {
  return next.head.date !== undefined && isNamed(next.head) && next.head.by !== 'same' && !opensEntry(next);
}

/** Some styles name an author once, and start each further work with its year. */
function opensWithYear({ open, next: { head, text } }: Break): boolean {
  return (
    head.dash === '' &&
    /^\d{4}[a-z]?\.? \D{9}/.test(text) &&
    open.first.head.date !== undefined &&
    isDated(open) &&
    isFinished(open.ending)
  );
}

function lacksEarlyYear({ open, next: { head } }: Break): boolean {
  return open.first.head.date !== undefined && head.date === undefined && nameEvidence(head) < 3;
}

function hasSecondYear({ open, text }: Break): boolean {
  return isDated(open) && hasYear(withoutAddresses(text).replace(NUMBERS, ''));
}

function followsInAlphabet({ open, next }: Break): boolean {
  const [before = 0, after = 0] = [open.first, next].map(({ text }) => fold(text.slice(0, 4)).charCodeAt(0));
  return after >= before && after - before < 4;
}

function areBothInCapitals({ open, next }: Break): boolean {
  return isNamed(next.head) && [open.first, next].every(({ text }) => /^[^\sa-z\d]{4}/.test(text));
}

export const NEW_PASSAGE_CLUES = clueTable<Break>({
  'a new paragraph': [3, ({ isParagraph, isWrapped }) => (isParagraph && !isWrapped ? 1 : -1),
    'Varga, I. (2011). Salt (Reply. | Welk, B. Gulls again). Quay. => 2'],
  'the line before is finished': [1, ({ open }) => (isFinished(open.ending) ? 1 : -2),
    'Varga, I. Salt. Quay, 2011. | Will Roe. Gulls. Quay, 2003. => 1 + 1'],
  'it ends in an address': [3, ({ open }) => lastWord(open.ending).includes('/') && isFinished(open.ending),
    'Varga, I. Salt. 2011. https://example.org/salt | Will Roe. Gulls. Ghent: Quay, 2003. => 1 + 1'],
  'it breaks off': [-5, ({ open }) => breaksOff(open.ending),
    'Varga, I. (2011). Salt. In: | Welk, B. (2011). Tide tables. Quay. => 2'],
  'it leaves a bracket open': [-5, ({ open }) => leavesBracketOpen(open.ending),
    'Varga, I. (2011). Salt (Reply. | Welk, B. Gulls again). Quay. => 2'],
  'it ends in the word before a book': [-8, ({ open }) => leadsToBook(open.ending),
    'Varga, I. (2011). Salt. In: | Welk, B. (2011). Tide tables. Quay. => 2'],
  'a mere line, where paragraphs part the entries': [-6, (at) => !at.isParagraph && !opensEntry(at.next) && at.partsByParagraphs(),
    'Roe, A. (2001). Eels. Quay. ¶ Varga, I. (2011). Salt. | Welk, B. Tide tables. Quay. => 1 + 2'],
  'its entry has no title yet': [-8, ({ open, next }) => !opensEntry(next) && endsAtDate(open),
    'Varga, I. (2011). | Welk, B. A life. Quay. => 2'],
  'its entry has no year yet': [-3.5, ({ open }) => !isDated(open),
    'Varga, I. Letters to the coast. | Welk, B. and his circle. Quay, 2011. => 2'],
  'its names go on': [-12, ({ open, next }) => isNamed(next.head) && isWithinNames(open),
    'Varga, I., Oduya, P. ¶ Welk, B. (2011). Salt. Quay. => 2'],
  'the line gives the source that the entry lacks': [-4, suppliesSource,
    'Varga, I. (2011). Salt. ¶ Ghent: Quay. => 2'],
  'it is an address': [-9, opensWithAddress,
    'Varga, I. Salt. Coast 4(2), 2011. ¶ https://example.org/salt => 2'],
  'it starts in the middle of a sentence': [-3, startsInMidSentence,
    'Varga, I. (2011). Salt. Coast 4(2), 1-9. ¶ and tides. Coast Journal, 6(3), 6-7. => 2'],
  'it lacks the early year of the entry before': [-2.5, lacksEarlyYear,
    'Varga, I. (2011). Salt. Coast 4(2), 1-9. ¶ the tides: Ghent and Leeds. Coast Journal, 6(3), 6-7. => 2'],
  'a surname and a date': [8, ({ next }) => opensEntry(next),
    'Varga, I. (2011). Salt, | Welk, B. (2003). Gulls. => 1 + 1'],
  'a surname and a title': [4, opensWithSurname,
    'Varga, I. Salt. Quay, 2011. | Ansel, K. Gulls. Quay, 2003. => 1 + 1'],
  'another name and a date': [4, opensWithOtherName,
    'Varga, I. (2011). Salt. | Coast Watch (2003). Gulls. => 1 + 1'],
  'the text cites it': [3, ({ next }) => isCited(next),
    '(Welk 2003) || Varga, I. Salt. Quay, 2011. | Bea Welk, Gulls, 2003. => 1 + 1'],
  'a dash for the authors': [5, ({ next }) => !!next.head.dash,
    'Varga, I. Salt. Quay, 2011. | ———. Gulls. Quay. => 1 + 1'],
  'a year for the authors': [6, opensWithYear,
    'Varga, I. 2011. Salt. Quay. | 2012. Gulls and tides. Quay. => 1 + 1'],
  'a number, as the entry before has': [6, ({ open, next }) => next.isNumbered && open.first.isNumbered,
    '[1] Varga, I. Salt. Quay, 2011. | [2] Gulls. Quay. => 1 + 1'],
  'a bullet': [6, ({ text }) => isBulleted(text),
    '• Varga, I. Salt. Quay, 2011. | • Gulls. Quay. => 1 + 1'],
  'a second year, in a new paragraph': [3, (at) => at.isParagraph && !at.isWrapped && hasSecondYear(at),
    'Varga I, Salt (Quay 2011) ¶ Coast Office, Tide Tables: May 2020 (2021) => 1 + 1'],
  'a second year, in what looks like an entry': [1.5, (at) => hasSecondYear(at) && kindOf(at.next, true) === 'entry',
    'VARGA, I. Salt. Quay, 2011. | BRASIL. Lei do sal. Senado, 2003. => 1 + 1'],
  'it follows in the alphabet': [1, followsInAlphabet,
    'Varga, I. Salt. Quay, 2011. | Will Roe. Gulls. Quay, 2003. => 1 + 1'],
  'both start in capitals': [1.5, areBothInCapitals,
    'VARGA, I. Salt. Quay, 2011. | BRASIL. Lei do sal. Senado, 2003. => 1 + 1'],
}); // prettier-ignore

/** The first half of an entry may have no more to show than its names. */
function mayBeginEntry({ open: { first, opening, ending }, isWrapped }: Break): boolean {
  if (isLabel(opening)) return false;
  const kind = kindOf(first, first.head.by === 'people');
  const isCutName =
    first.head.by === 'people' ? kind === 'scrap' : isWrapped && !isFinished(ending) && !isOwnText(first);
  return isInverted(first.head) || kind === 'entry' || isCutName;
}

/** What only the rest of an entry does, however it is worded. */
function plainlyGoesOn(at: Break): boolean {
  const { open, text } = at;
  const isInMidSentence = !isFinished(open.ending) && startsLower(text);
  return isInMidSentence || opensWithAddress(at) || isWithinNames(open) || leadsToBook(open.ending);
}

/** A paragraph joins an entry only if it looks like the rest of one, since the author's own text must stay apart. */
function standsApart(at: Break): boolean {
  const { open, text, next, isWrapped } = at;
  if (!mayBeginEntry(at)) return true;
  if (plainlyGoesOn(at)) return false;
  const isCut = !isFinished(open.ending) || leavesBracketOpen(open.ending);
  const goesOn = breaksOff(open.ending) || (isCut && isWrapped);
  if ((isOwnText(next) && !goesOn) || isLabel(text)) return true;
  const evidence = sourceEvidence(isCut ? next.text : text);
  const isSource = evidence >= 1 || (isCut && hasYear(text) && plainWordCount(text) === 0);
  // The rest of a title may be worded as a sentence is.
  const tolerated = goesOn ? 5.5 : evidence > SOURCE ? 3.5 : isWrapped ? 2 : 1.5;
  return !(goesOn || isSource || isWrapped) || proseEvidence(next) > tolerated;
}

export function startsPassage(at: Break): boolean {
  const { open, text, next, isParagraph, isWrapped } = at;
  if (continuesAddress(open.ending, text) && !next.isPlain) return false;
  // Nearly every break of nearly every list is settled here.
  if (isParagraph && opensEntry(next) && isDated(open) && !(isWrapped && breaksOff(open.ending))) return true;
  return (isParagraph && standsApart(at)) || weigh(NEW_PASSAGE_CLUES, at).sum > 0;
}
