import { best, ranking, unique } from '../../collections.js';
import { isCjk, isOthers, surname, type Person } from '../../record/person.js';
import { plain } from '../../record/rich-text.js';
import { mainTitleKey } from '../../record/title.js';
import { creators, type Work } from '../../record/work.js';
import { isLegal } from '../../record/work-type.js';
import { citedYearOf, staffOf, type Catalogue } from './catalogue.js';
import type { CitedYear, Reading, WrittenAuthors, WrittenName } from './written.js';
import { matchBody, matchTitle } from './match-body.js';
import { Fit, isMisspelling, matchPerson, type NameMatch } from './match-name.js';

/** How far a written list of authors agrees with a record's, given that the first author does. */
export const Agreement = { firstOnly: 1, partial: 2, misspelt: 3, exact: 4 } as const;
type AgreementLevel = (typeof Agreement)[keyof typeof Agreement];

export interface Candidate {
  work: Work;
  agreement: AgreementLevel;
  first: NameMatch;
  /** The sum, over all written names, of how well their given names agree. */
  given: number;
  /** Whether the text has the record's surnames and nothing else. */
  plainNames: boolean;
  /** How many names it takes the text to have. */
  names: number;
}

function agreementOf(
  names: readonly WrittenName[],
  more: boolean,
  people: readonly Person[],
  matches: readonly (NameMatch | undefined)[],
): AgreementLevel {
  const named = people.filter((person) => !isOthers(person));
  const open = named.length < people.length;
  const compared = open ? names.slice(0, named.length) : names;
  const lengthFits = open
    ? more || names.length > named.length
    : more
      ? named.length > names.length + (names.length === 1 ? 1 : 0)
      : named.length === names.length;
  const near = (name: WrittenName, at: number): boolean =>
    !!matches[at] || (!!named[at] && isMisspelling(name, named[at]));
  if (lengthFits && compared.every((_, at) => matches[at])) return Agreement.exact;
  if (lengthFits && compared.every(near)) return Agreement.misspelt;
  const sharesCoauthor = names
    .slice(1)
    .some((name) => named.slice(1, 30).some((person) => matchPerson(name, person)));
  return sharesCoauthor || (more && names.length === 1 && named.length === 2)
    ? Agreement.partial
    : Agreement.firstOnly;
}

const isBodyName = (person: Person): boolean =>
  !person.given && (person.literal !== undefined || /^[A-Z]{2,}$| /.test(surname(person)));

/** Whether a style would print the list again with nothing lost: only surnames, and none joined by a dash. */
function isPlain(names: readonly WrittenName[], matches: readonly (NameMatch | undefined)[]): boolean {
  return names.every(({ words: [first] }, at) => {
    const before = names[at - 1]?.words.at(-1);
    return !before || (matches[at]?.surnameStart === first?.start && (first?.start ?? 0) > before.end + 1);
  });
}

function compareReading(
  { names, likely, doubtful }: Reading,
  { more }: WrittenAuthors,
  work: Work,
  people: readonly Person[],
): Candidate | undefined {
  const matches = names.map((name, at) => {
    const person = people[at];
    const mayBeBody = person && names.length > 1 && isBodyName(person);
    return (
      person &&
      (matchPerson(name, person) ?? (mayBeBody ? matchBody(name.words, surname(person)) : undefined))
    );
  });
  const first = matches[0];
  if (!first) return undefined;
  const found = agreementOf(names, !!more, people, matches);
  if (found === Agreement.firstOnly && (!likely || first.fit < Fit.core)) return undefined;
  const agreement = doubtful ? Agreement.partial : found;
  const given = matches.reduce((sum, match) => sum + (match?.given ?? 0), 0);
  const plainNames =
    agreement === Agreement.exact &&
    isPlain(names, matches) &&
    more !== 'words' &&
    !isCjk(surname(people[0] ?? {}));
  return { work, agreement, first, given, plainNames, names: names.length };
}

/** A body is named by a phrase, as is a work that is cited by its title. */
function compareWhole({ phrase, names, more }: WrittenAuthors, work: Work): Candidate | undefined {
  const people = creators(work);
  const [lead] = people;
  const byTitle = !lead || isLegal(work.type);
  const titles = byTitle ? [work.title, work['title-short']] : [];
  const first = byTitle
    ? titles.map((title) => (title ? matchTitle(phrase, plain(title)) : undefined)).find(Boolean)
    : isBodyName(lead) && matchBody(phrase, surname(lead));
  const leavesCoauthor = !!first && names.length > 1 && (names[0]?.words.at(-1)?.start ?? 0) < first.start;
  if (!first || leavesCoauthor || (more && first.fit === Fit.guess)) return undefined;
  const exact = byTitle || people.length === 1 || !!more;
  return {
    work,
    agreement: exact ? Agreement.exact : Agreement.firstOnly,
    first,
    given: 0,
    plainNames: exact && first.fit === Fit.full && !byTitle,
    names: 1,
  };
}

/** How well the written authors fit one record, on their best reading. */
export function compareAuthors(authors: WrittenAuthors, work: Work): Candidate | undefined {
  const staff = staffOf(work);
  const found = [creators(work), ...(staff ? [staff] : [])].flatMap((people) =>
    authors.readings.map((reading) => compareReading(reading, authors, work, people)),
  );
  return strongest([...found, compareWhole(authors, work)].filter((one) => one !== undefined))[0];
}

/** Each outweighs all that follow it, and is named by what a record that loses by it lacks. */
const MERITS: Record<string, (one: Candidate) => number> = {
  // A person with other initials is someone else, however well the co-authors fit.
  'its first author has other given names': ({ given }) => (given < 0 ? 0 : 1),
  'its co-authors fit less well': ({ agreement }) => agreement,
  // What explains more of the written names wins: both of two authors, and both halves of a compound.
  'it explains less of the written names': ({ first }) => -first.surnameStart,
  'it takes one written name for several': ({ names }) => -names,
  'its given names fit less well': ({ given }) => given,
  'its surname fits less fully': ({ first }) => first.fit,
};

function strongest(candidates: Candidate[]): Candidate[] {
  if (candidates.length < 2) return candidates;
  return Object.values(MERITS).reduce((left, merit) => best(left, merit), candidates);
}

/** Why one candidate loses to another, if it does. */
export function shortcoming(loser: Candidate, winner: Candidate): string | undefined {
  const [lack, merit] = Object.entries(MERITS).find(([, one]) => one(loser) !== one(winner)) ?? [];
  return merit && merit(loser) < merit(winner) ? lack : undefined;
}

/** The ways in which a word that runs on from the text before it may end in a Chinese or Japanese name. */
const endingsOf = (word: string): string[] =>
  [1, 2, 3, 4, 5].flatMap((back) => [1, 2, back].map((length) => word.slice(-back).slice(0, length)));

const namesIn = ({ readings }: WrittenAuthors): WrittenName[] =>
  unique(readings.flatMap(({ names }) => names));

/** Records, of one year or of any, whose first author shares a word with the written names. */
export function namedBy(authors: WrittenAuthors, catalogue: Catalogue, year?: string): Work[] {
  const keys = namesIn(authors).flatMap(({ words }) => {
    const texts = words.map(({ text }) => text);
    return texts.flatMap((text, at) => (isCjk(text) ? endingsOf(text) : [text, texts.slice(at).join(' ')]));
  });
  return unique(unique(keys).flatMap((key) => catalogue.named(key, year)));
}

/** Records of a year whose first author is any one of the written names. */
export function firstAuthorsIn(authors: WrittenAuthors, { year }: CitedYear, catalogue: Catalogue): Work[] {
  const isNamed = (work: Work): boolean => {
    const [lead = {}] = creators(work);
    const matches = namesIn(authors).map((name) => matchPerson(name, lead));
    return [...matches, compareWhole(authors, work)?.first].some(
      (match) => match && match.fit >= Fit.core && match.given >= 0,
    );
  };
  return namedBy(authors, catalogue, year).filter((work) => citedYearOf(work) === year && isNamed(work));
}

const originalYearOf = (work: Work): string | undefined => work['original-date']?.year?.toString();
const lastYearOf = (work: Work): string | undefined => work.issued?.endYear?.toString();

/** The records of the cited year that fit the written authors best. */
export function findCandidates(
  authors: WrittenAuthors,
  { year, letter, original }: CitedYear,
  catalogue: Catalogue,
): Candidate[] {
  const inYear = (wanted: string | undefined, yearOf: typeof originalYearOf): Candidate[] | undefined => {
    if (!wanted) return undefined;
    // A word that is someone's surname is no acronym.
    const isPerson = (): boolean => catalogue.knowsPerson(authors.phrase.at(-1)?.text ?? '');
    const fitting = (works: readonly Work[]): Candidate[] =>
      works
        .flatMap((work) => (yearOf(work) === wanted && compareAuthors(authors, work)) || [])
        .filter(({ first }) => first.fit !== Fit.guess || !isPerson());
    const named = namedBy(authors, catalogue, wanted);
    const found = fitting(named);
    // Bodies and titles are slow to compare, and cannot beat a person whose name is all that is written.
    const isWhole = ({ agreement, first }: Candidate): boolean =>
      agreement === Agreement.exact &&
      first.fit === Fit.full &&
      first.given >= 0 &&
      first.start === authors.names[0]?.words[0]?.start;
    if (!found.some(isWhole))
      found.push(...fitting(catalogue.unusuallyNamed(wanted).filter((work) => !named.includes(work))));
    // "Jane Smith" is not John Smith, where the library knows them both.
    const isNamesake = ({ given }: Candidate): boolean =>
      given < 0 &&
      namedBy(authors, catalogue).some((work) => (compareAuthors(authors, work)?.given ?? 0) > 1);
    // "KF 2021a" may be listed under the name in full, and "KF 2021b" under the acronym.
    const lettered = found.filter(
      ({ work, agreement, given }) =>
        letter &&
        work['year-suffix'] === letter &&
        agreement === Agreement.exact &&
        given >= 0 &&
        !creators(work)[0]?.given,
    );
    const [top, ...tied] = strongest(lettered.length > 0 ? lettered : found);
    return top && !isNamesake(top) ? [top, ...tied] : undefined;
  };
  // A reprint or a span of years may be cited by either of its two, and an unpublished work be recorded under none.
  const found =
    inYear(year, citedYearOf) ??
    (original ? inYear(original, citedYearOf) : inYear(year, originalYearOf)) ??
    inYear(year, lastYearOf) ??
    inYear(year === 'forthcoming' ? 'n.d.' : undefined, citedYearOf) ??
    [];
  if (!original) return found;
  const firstTitles = namedBy(authors, catalogue, original)
    .filter((work) => citedYearOf(work) === original)
    .map(mainTitleKey);
  return best(found, ({ work }) =>
    ranking([originalYearOf(work) === original, firstTitles.includes(mainTitleKey(work))]),
  );
}
