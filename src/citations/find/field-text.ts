import type { WordClass } from '../../language/language.js';
import { inAnyLanguage } from '../../language/vocabulary.js';
import { DATE_FIELDS, PRINTED_FIELDS } from '../../record/fields.js';
import { fold, startsUpper, wordsOf } from '../../record/fold.js';
import { surname, type Person } from '../../record/person.js';
import { creators, yearLabel, type Work } from '../../record/work.js';
import type { Span } from '../resolve/written.js';

// An author may type into a live citation, so its text is held against its records, year by year.

/** What a citation holds. */
export interface FieldContent {
  works: Work[];
  /** The pages, and the words before and after, that the author gave its manager. */
  locators?: string;
  affixes?: string;
}

/** A number that may be a year. Its span starts with the words that lead up to it. */
interface ShownYear extends Span {
  year: string;
  /** What stands before it, back to a year or a semicolon. */
  lead: string;
  opensPart: boolean;
  /** The works whose authors it follows. */
  owners: Work[];
}

/** With the first year of a reprint before it, as in "1785/1998" and "[1785] 1998". */
const YEAR = /(?<!\w|\d\.)(?:(\d{4})(?:\/|[\])] ?| ?\[))?([12]\d{3})[a-z]?(?!\w|\.\d)/g;
const ADDRESS = /(?:https?:\/\/|www\.|\b10\.\d{4,}\/)\S+/g;
/** "4, 1999", "(2): 1999", "§ 1999" and the end of a range. */
const BEFORE_PAGE = /(?:\d, ?|[\d)]: ?|[§¶] ?|[-–])$/;

const tokensOf = (text: string): string[] =>
  text.split(/[\s([]/).filter((token) => /[^\d\W]|[^ -~]/.test(token));
const namesOf = (work: Work): string[] => creators(work).flatMap((person) => wordsOf(surname(person)));
const titleOf = (work: Work): string[] => wordsOf(`${work.title ?? ''} ${work['title-short'] ?? ''}`);

const isNamedIn = (words: readonly string[], person: Person | undefined): boolean =>
  words.includes(wordsOf(surname(person ?? {})).at(-1) ?? '');

function namedIn(lead: string, works: readonly Work[]): Work[] {
  const words = wordsOf(lead.replace(/['’]s\b/g, ''));
  const first = works.filter((work) => isNamedIn(words, creators(work)[0]));
  // Some styles part the authors of one work with semicolons.
  return first.length > 0
    ? first
    : works.filter((work) => creators(work).some((one) => isNamedIn(words, one)));
}

function yearsIn(text: string, works: readonly Work[]): ShownYear[] {
  const years: ShownYear[] = [];
  const shown = text.replace(ADDRESS, (address) => ' '.repeat(address.length));
  for (const { 0: written, 1: first, 2: last = '', index } of shown.matchAll(YEAR)) {
    const { end: from = 0, owners: earlier = [] } = years.at(-1) ?? {};
    const start = from + shown.slice(from, index).lastIndexOf(';') + 1;
    const [lead, opensPart] = [shown.slice(start, index), start > from];
    const named = namedIn(lead, works);
    const owners = named.length > 0 || (opensPart && tokensOf(lead).length > 0) ? named : earlier;
    // Some styles put the two in the other order, and some records know only the first.
    const isFirstOwn = works.some((work) => yearLabel(work) === first);
    const year = first && isFirstOwn ? first : last;
    years.push({ year, lead, opensPart, owners, start, end: index + written.length });
  }
  return years;
}

/** Whether a number follows a word of some classes, which is not also an author's name. */
function follows({ lead }: ShownYear, roles: readonly WordClass[], works: readonly Work[]): boolean {
  const token = fold(tokensOf(lead).at(-1) ?? '');
  return (
    token !== '' &&
    !/[\d([]\s*$/.test(lead) &&
    roles.some((role) => inAnyLanguage(role).has(token)) &&
    !works.flatMap(namesOf).includes(token)
  );
}

/** Whether a number is a word of a work's title, or the page that a short note has after that. */
function goesWithTitle({ year, lead }: ShownYear, work: Work): boolean {
  const [title, names, words] = [titleOf(work), namesOf(work), wordsOf(lead)];
  const [last = '', before = ''] = words.slice(-2).reverse();
  if (/[([]$/.test(lead)) return false;
  if (title[0] === year) return true;
  if (!title.includes(last) || names.includes(last)) return false;
  // A work with no author has its year after the title, and a body's initials may be a word of it.
  const quotesTitle = title.includes(before) || names.some((name) => words.includes(name));
  return title.includes(year) || (names.length > 0 && quotesTitle);
}

/** Whether a number is a page, or a part of a title or a name. */
function isNoYear(shown: ShownYear, { works, locators = '' }: FieldContent): boolean {
  return (
    locators.includes(shown.year) ||
    BEFORE_PAGE.test(shown.lead) ||
    follows(shown, ['locator', 'idem', 'undated', 'forthcoming'], works) ||
    works.some((work) => namesOf(work).includes(shown.year) || goesWithTitle(shown, work))
  );
}

/** Whether a style may cite a work by this year. */
function isYearOf({ issued, accessed, 'original-date': original }: Work, year: string): boolean {
  const years = [issued?.year ?? accessed?.year, issued?.endYear, original?.year, original?.endYear];
  return years.includes(Number(year)) || [issued, original].some((date) => date?.literal?.includes(year));
}

/** Whether a full note on a work may print this number. */
const holds = (work: Work, year: string): boolean =>
  JSON.stringify([...PRINTED_FIELDS, ...DATE_FIELDS].map((field) => work[field])).includes(year);

/** Whether a text cites by a number or by "ibid.", and so shows no year of its own. */
function citesWithoutYear(text: string): boolean {
  const isNumeric = /^[\s[(]*\d{1,3}\b|^\s*\[[\d\s,;–-]*\]\s*$/.test(text);
  return isNumeric || tokensOf(text).some((token) => inAnyLanguage('idem').has(fold(token)));
}

/** How the text of a live citation differs from what it holds. */
export interface Differences {
  /** The year that it shows for a work, where the record has another. */
  otherYears: Map<Work, string>;
  /** The stretches that its records account for, if a citation may be typed among them. */
  accounted?: Span[];
}

export function differencesOf(text: string, content: FieldContent): Differences {
  const { works, affixes = '' } = content;
  const years = yearsIn(text, works);
  const otherYears = new Map<Work, string>();
  if (years.length === 0) return { otherYears };

  const words = wordsOf(text);
  const unnamed = works.filter(
    (work) => !isNamedIn(words, creators(work)[0]) && !years.some(({ owners }) => owners.includes(work)),
  );
  const isAbout = (work: Work, { owners }: ShownYear): boolean =>
    owners.includes(work) || unnamed.includes(work);
  const strays = years.filter(
    (one) => !works.some((work) => isAbout(work, one) && isYearOf(work, one.year)) && !isNoYear(one, content),
  );
  const isDated = (work: Work): boolean =>
    years.some(
      (one) => isAbout(work, one) && one.year === yearLabel(work) && !follows(one, ['locator'], works),
    );
  const mistaken = new Set<ShownYear>();
  for (const work of works) {
    const own = strays.filter((one) => isAbout(work, one) && !affixes.includes(one.year));
    // After a work's own year, a bare number is a page, unless a semicolon parts the two.
    const stray = isDated(work)
      ? own.find(({ lead, opensPart, owners }) => opensPart && !lead.trim() && owners.every(isDated))
      : own.find(({ owners }) => owners.includes(work) || !citesWithoutYear(text));
    if (stray) otherYears.set(work, stray.year);
    if (stray?.owners.includes(work)) mistaken.add(stray);
  }

  // A semicolon within a full note parts a work's name from its year.
  const isPrinted = (one: ShownYear): boolean =>
    works.some(
      (work) => (isAbout(work, one) || !(isDated(work) || otherYears.has(work))) && holds(work, one.year),
    );
  const typed = strays.filter(
    (one) => !mistaken.has(one) && !isPrinted(one) && tokensOf(one.lead).some(startsUpper),
  );
  if (typed.length === 0) return { otherYears };
  const accounted = years
    .filter((one) => !typed.includes(one))
    .map(({ start, end, lead }) => ({ start: start + lead.search(/[^\s([]|$/), end }));
  return { otherYears, accounted };
}
