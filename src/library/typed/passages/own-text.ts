import { startsLower } from '../../../record/fold.js';
import { PARTICLES } from '../../../record/person.js';
import { fullDate, partOfYear, YEAR } from '../dates.js';
import { hasBodyWord } from '../head/bodies.js';
import { rule, UPPER, words, wordTest } from '../patterns.js';
import { hasYear, plainWordCount } from '../wording.js';
import { candidateOf, isInverted, nameEvidence, opensEntry, type Candidate } from './candidate.js';
import { sourceEvidence } from './entry-evidence.js';

// Signs that a text is the author's, however much of an entry it holds. A caption may quote its source in full.

const LONGEST_LEAD_IN = 600;
const LONGEST_LABEL = 80;

const label = (): string => `^(?:${words('afterList')} (?:[a-zà-ÿ]+ )?)?${words('caption', 'afterList')}`;
/** "Figure 1", "Supplementary Table S1", "Tabela suplementar 2." */
const NUMBERED_LABEL = rule(() => `${label()}(?: ?[a-z]{0,2}[.-]?\\d| [a-zà-ÿ]+ s?\\d\\d? ?[.:–])`);
/** "Note.", "Quelle:" */
const BARE_LABEL = rule(() => `${label()}(?: ?:|\\.| [–—-]) `);
/** "Table IV." or "Appendix A:", which may also be a surname with its initials. */
const LETTERED_LABEL = rule(() => `${label()} (?:[a-z]|[ivx]{2,4})(?: ?:|\\.| [–—-]|$)`);
/** A word or a colon, and then what may be a surname with its comma. */
const BEFORE_SURNAME = rule(() => `(\\S+) (?=[${UPPER}][^\\s,]+(?: [^\\s,]+)?, [${UPPER}])`, 'g');
/** "Born in 1975", "Department of" */
const BIRTH_OR_POST = rule(
  () =>
    `^[ .,(]*(?:${words('born')} (?:\\w{2,3} (?:[^\\s.]+ ){0,2})?\\d|${words('post')} ${words('connector')})`,
);
/** In "Quay Press, Jun. 2011", a month stands where a given name would. */
const DATED_PUBLISHER = rule(() => `^[^,]+, ${fullDate()}`);
const SIGNATURE = rule(
  () =>
    `^(?:(?:[a-z]\\. ?)*[^\\d.,:“"(]+,? ){1,3}(?:${partOfYear()},?(?: de)? |\\d\\d?[./]\\d\\d?[./])${YEAR}\\.?$`,
);
const SIGNAL = rule(() => `^(?:${words('signal')} )+`);
/** "Ver" is a signal in Portuguese and Spanish, but also starts surnames. */
const DUTCH_PREFIX = /^ver $/i;

/** The words that stand before a name inside an entry. */
const isInnerWord = wordTest('joiner', 'within', 'editorMark');

function opensWithLabel({ text }: Candidate): boolean {
  if (NUMBERED_LABEL().test(text) || BARE_LABEL().test(text)) return true;
  const lettered = LETTERED_LABEL().exec(text)?.[0];
  return !!lettered && !text.slice(lettered.length).includes('. ');
}

/** Whether a text starts so surely as an entry that no stretch of a title or of a body's name would. */
function quotesEntry(text: string): boolean {
  if (DATED_PUBLISHER().test(text)) return false;
  const quoted = candidateOf(text);
  const { head } = quoted;
  const isChicago = quoted.isPlain && !head.date?.includes('(');
  return opensEntry(quoted) && (nameEvidence(head) > 2 || isChicago);
}

/** "For more, see Varga, I. (2011). Salt roads." */
function leadsToEntry({ text, head }: Candidate): boolean {
  const hasOwnNames = !!head.dash || (nameEvidence(head) > 1 && !head.lead.includes(':'));
  if (hasOwnNames && !LETTERED_LABEL().test(text)) return false;
  return [...text.slice(0, LONGEST_LEAD_IN).matchAll(BEFORE_SURNAME())].some((match) => {
    const [{ length }, word = ''] = match;
    const start = match.index + length;
    const isPastDate = head.date !== undefined && head.lead.length < start;
    const leadsOn = word.endsWith(':') || (startsLower(word) && !/[.,;]$/.test(word) && !PARTICLES.has(word));
    return !isPastDate && leadsOn && !isInnerWord(word.replace(/:$/, '')) && quotesEntry(text.slice(start));
  });
}

/** "See Varga, I. (2011).", where the word could pass for part of the surname. */
function pointsToEntry({ text }: Candidate): boolean {
  const signal = SIGNAL().exec(text)?.[0];
  return !!signal && !DUTCH_PREFIX.test(signal) && quotesEntry(text.slice(signal.length));
}

/** "Essential reading: Varga I. Salt roads. 2011." A title's colon has no such names after it. */
function labelsEntry({ text }: Candidate): boolean {
  const lead = /^[^.,:]+: /.exec(text.slice(0, LONGEST_LABEL))?.[0];
  if (!lead || hasYear(lead) || plainWordCount(lead) === 0) return false;
  const { head } = candidateOf(text.slice(lead.length));
  return nameEvidence(head) > 2 || (head.by === 'people' && !!head.date?.includes('('));
}

/** A biography or an affiliation: a birth or a post stands where the title would, and no source follows. */
function describesAuthor({ text, head: { by, date, rest } }: Candidate): boolean {
  if (date !== undefined) return false;
  // With the department after it, the name may have been read as part of a body's.
  const [name = ''] = text.split(/[,.]/, 1);
  const follows = (part: string): boolean => BIRTH_OR_POST().test(part) && sourceEvidence(part) <= 1;
  const mayBePerson = name.includes(' ') && plainWordCount(name) === 0 && !hasBodyWord(name);
  return (
    (by === 'people' && follows(rest)) ||
    (mayBePerson && text[name.length] === ',' && follows(text.slice(name.length)))
  );
}

const isLeadIn = wordTest('signal', 'caption', 'afterList');

/** "Varga,", "van Dijk," or "Santos Vale,", but not "See Varga," or "Source: Varga,". */
function opensWithSurname({ text }: Candidate): boolean {
  const [first = '', ...rest] = text.slice(0, text.indexOf(',')).split(' ');
  const isOfName = (word: string): boolean =>
    PARTICLES.has(word) || !(startsLower(word) || word.endsWith(':'));
  return rest.length === 0 || (!isLeadIn(first) && [first, ...rest].every(isOfName));
}

/** "Bea Welk, Ghent, 12 May 2024": names and a date, and no title. */
export const isSignature = (text: string): boolean => text.length < LONGEST_LABEL && SIGNATURE().test(text);

/** With a surname first, what stands between the name and the day is a newspaper, and no place. */
const signsOff = ({ text, head }: Candidate): boolean =>
  isSignature(text) && !(isInverted(head) && isSignature(head.rest.replace(/^\W+/, '')));

const SIGNS = [signsOff, opensWithLabel, leadsToEntry, pointsToEntry, labelsEntry, describesAuthor];

export function isOwnText(candidate: Candidate): boolean {
  // Most entries open with a surname and a date, and need none of the rules.
  if (candidate.isPlain && opensWithSurname(candidate)) return false;
  return SIGNS.some((sign) => sign(candidate));
}
