import { clueTable, weigh } from '../../../evidence/clue.js';
import { isArticle } from '../../../language/vocabulary.js';
import { startsLower } from '../../../record/fold.js';
import { partOfYear } from '../dates.js';
import { rule, words, wordTest } from '../patterns.js';
import { hasYear, isSentenceWord, plainWordCount } from '../wording.js';
import { isInverted, isNamed, nameEvidence, setsDateOff, type Candidate } from './candidate.js';
import { sourceEvidence } from './entry-evidence.js';

const CITATION_FORMS = {
  'as Varga (2011)': /(?:\b[a-z]{2,}|\d\)[,;]) [A-Z]\S+(?: et al\.)?(?:['’]s)? \(\d{4}[a-z]?[),:]/,
  '(2011) argues': /\(\d{4}[a-z]?(?:[,:] [\w. –-]+)?\),? [a-z]{2,} /,
  'so (Varga 2011)': /[^\s.,] ?\([^()]{0,60}[A-Z][^()]{1,60} \d{4}[a-z]?(?:[,;:][^()]{0,80})? ?\)/,
  'And Varga (2011).': /^[^.,]{1,60} \(\d{4}[a-z]?\)\W*$/,
  'by Varga et al. 2011': /\b[a-z]{2,} [A-Z]\S+ et al\.?,? \d{4}/,
};
/** "(May 2011)", "(Ghent: Quay, 2011)", "(accessed 2011)" */
const FACTS_IN_BRACKET = rule(() => `^\\((?:${partOfYear()}|\\D*: )|${words('publisher', 'accessed')}`);
const CAPTION = rule(() => `^(?:©|${words('caption', 'accessed')}(?: ?[:.\\d]| \\w))`);

const isPronoun = wordTest('firstPerson');
const isOpener = wordTest('functionWord', 'signal');

const firstSentence = (text: string): string => text.split(/(?<=\w\w)[.?!] /, 1).join('');
const unquoted = (text: string): string => text.replace(/“[^”]*”|"[^"]*"|https?:\S+/g, '');
const ownWords = (text: string): string[] => unquoted(text).split(/[ ,]+/);

/** The part of a text in which a citation would show it to be prose. After sure names, a title may hold one. */
function citingPart({ head, text }: Candidate): string {
  if (nameEvidence(head) > 1 || head.dash) return head.rest.slice(0, 40);
  if (head.date === undefined) return text;
  return isNamed(head) && setsDateOff(head)
    ? head.date + head.rest.slice(0, 50)
    : text.slice(0, head.lead.length + 60);
}

function cites(candidate: Candidate): boolean {
  const text = citingPart(candidate)
    .replace(/^[“"][^”"]*/, '')
    .replace(/\([^()]*\)/g, (bracket) => (FACTS_IN_BRACKET().test(bracket) ? '' : bracket));
  return Object.values(CITATION_FORMS).some((form) => form.test(text));
}

/** "Varga (2011) argues", "Varga's (2011) Salt Roads", "Bea Welk, who" */
function namesAreSubject({ head }: Candidate): boolean {
  const { by, lead, date, rest } = head;
  if (date !== undefined && /['’]s ?$/.test(lead) && rest.startsWith(' ')) return true;
  if (head.law)
    return /^,? \(?[^\s(]*\)? ?[a-z]+s\b/.test(lead.slice(head.law.length)) && !rest.includes('. ');
  const isName = by === 'people' || (isNamed(head) && date !== undefined);
  return isName && !setsDateOff(head) && /^,? [a-z]{3}|^['’]s /.test(rest);
}

function opensAsSentence({ head, text }: Candidate): boolean {
  const [first = ''] = text.split(' ', 1);
  return isNamed(head) && !isInverted(head) && isOpener(first) && !isArticle(first);
}

function writerSpeaks({ head, text }: Candidate): boolean {
  return nameEvidence(head) < 2 && !head.date && ownWords(firstSentence(text)).some(isPronoun);
}

/** A title may have one such word, and an annotation after a whole entry any number. */
function sentenceWordCount({ head, text }: Candidate): number {
  const isSure = isInverted(head) || (isNamed(head) && setsDateOff(head));
  const own = ownWords(isSure ? firstSentence(head.rest.slice(2)) : text);
  return Math.max(0, own.filter((word) => startsLower(word) && isSentenceWord(word)).length - Number(isSure));
}

function opensWithSentence({ head, text }: Candidate): boolean {
  return !isNamed(head) && !head.date && !head.law && plainWordCount(unquoted(firstSentence(text))) > 2;
}

function hasOnlyName({ head, text }: Candidate): boolean {
  const isSure = head.by === 'same' || head.date !== undefined || /^[^.]*, /.test(head.lead);
  return !isSure && !hasYear(text) && sourceEvidence(text) === 0;
}

export const PROSE_CLUES = clueTable<Candidate>({
  'a citation': [6, cites,
    'Compare Welk (2011). => prose'],
  'the names are the subject of a sentence': [6, namesAreSubject,
    'Varga, I. (2011), argues so. => prose'],
  'a caption or a note': [5, ({ text, head }) => CAPTION().test(text) && !isInverted(head),
    'Accessed 3 May 2011. https://example.org => prose'],
  'a word such as "Following" before the name': [2.5, opensAsSentence,
    'Following Varga (2011): Salt first. => prose'],
  'the writer speaks': [3, writerSpeaks,
    'Bea Welk and I, Ghent: Quay, 2011. => prose'],
  'a word that makes a sentence': [1.5, sentenceWordCount,
    'Bea Welk. Maps are hers and were drawn in Ghent, 2011. => prose'],
  'a sentence where the names should be': [2, opensWithSentence,
    'Maps redrawn from older local charts, in Ghent: Quay Press, 2011, pp. 3-9. => prose'],
  'no year, no source and no comma after a surname': [2, hasOnlyName,
    'Bea Welk. Harbour Master => unknown'],
}); // prettier-ignore

/** How much a text looks like the author's own. */
export const proseEvidence = (candidate: Candidate): number => weigh(PROSE_CLUES, candidate).sum;
