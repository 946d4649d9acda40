import { inAnyLanguage } from '../../language/vocabulary.js';
import { standInsOf } from '../../record/cited-as.js';
import { addTo, groupBy, unique } from '../../collections.js';
import { fold, foldWords, nearlySame, spellings, startsLower } from '../../record/fold.js';
import { PARTICLES, surname, surnameCore, type Person } from '../../record/person.js';
import { creators, yearLabel, type Work } from '../../record/work.js';
import { isLegal } from '../../record/work-type.js';
import { identifiersOfKey, identifiersOfWork } from './identifiers.js';
import { acronymsOf } from './match-body.js';
import { isGarbled } from './match-name.js';
import { SameRecords } from './same-records.js';

/** More records of one year than are worth reading in full for a single citation. */
const CROWD = 200;

const isUnpublished = (status: string): boolean =>
  inAnyLanguage('forthcoming').has(fold(status)) || inAnyLanguage('draft').has(fold(status));

/** The year that a record is cited by. Every way to say "not yet out" is one. */
export function citedYearOf(work: Work): string {
  return work.issued?.literal && isUnpublished(work.issued.literal) ? 'forthcoming' : yearLabel(work);
}

/** The people who follow a body at the head of a list. Either may be cited for the work. */
export function staffOf(work: Work): Person[] | undefined {
  const people = creators(work);
  return !people[0]?.given && people[1]?.given && people.length > 2 ? people.slice(1) : undefined;
}

function nameKeys(person: Person): string[] {
  const name = surname(person);
  if (/^[A-Za-z]+$/.test(name)) return [name.toLowerCase()];
  if (/^[A-Za-zÀ-ž]+$/.test(name)) return spellings(name);
  const words = name
    .split(person.literal ? /[\s,()'’\-‐‑–]+|^www\./ : /[\s\-‐‑–]+/)
    .filter((word) => !PARTICLES.has(foldWords(word)));
  const acronyms = person.literal ? acronymsOf(name) : [];
  return unique([...spellings(name), ...words.flatMap(spellings), surnameCore(person), ...acronyms]);
}

/**
 * The library, indexed by what citations name: a word of the first author's name, a year, a key.
 * It hands out only records that `fillOut` has been through, and asks that for no others.
 */
export class Catalogue {
  readonly legalWorks: Work[] = [];
  /** Pairs with one DOI and plainly different titles, among the records handed out by `recordsOf`. */
  readonly sharedDois: [Work, Work][] = [];
  private readonly byName = new Map<string, Work[]>();
  private readonly byYear = new Map<string, Work[]>();
  private readonly unusualByYear = new Map<string, Work[]>();
  private readonly lowerCaseNames = new Set<string>();
  private readonly namedBefore = new Map<string, Work[]>();
  private readonly sameRecords: SameRecords;
  private readonly standIns: Work[];
  private byKey?: Map<string, Work[]>;
  private byIdentifier?: Map<string, Work[]>;

  constructor(
    private readonly works: readonly Work[],
    private readonly fillOut: (work: Work) => void,
  ) {
    this.standIns = this.filled(works.filter((work) => work.citedAs)).flatMap(standInsOf);
    for (const work of works.concat(this.standIns)) this.add(work);
    this.sameRecords = new SameRecords(works, this.byName, fillOut, this.sharedDois);
  }

  private add(work: Work): void {
    const people = creators(work);
    const first = people[0] ?? {};
    for (const key of nameKeys(first)) addTo(this.byName, key, work);
    const second = staffOf(work)?.[0];
    if (second) for (const key of nameKeys(second)) addTo(this.byName, key, work);
    for (const { family } of people) if (family && startsLower(family)) this.lowerCaseNames.add(family);

    const isLaw = isLegal(work.type);
    const original = work['original-date']?.year;
    const year = citedYearOf(work);
    const isUnusual = !first.given || isLaw || isGarbled(surname(first));
    this.addUnder(year, work, isUnusual);
    if (original && String(original) !== year) this.addUnder(String(original), work, isUnusual);
    if (isLaw && work.title) this.legalWorks.push(work);
  }

  private addUnder(year: string, work: Work, isUnusual: boolean): void {
    addTo(this.byYear, year, work);
    if (isUnusual) addTo(this.unusualByYear, year, work);
  }

  private filled(works: Work[] = []): Work[] {
    works.forEach(this.fillOut);
    return works;
  }

  all(): Work[] {
    return this.filled(this.works.concat(this.standIns));
  }

  /** The records that have an identifier, given as "doi:10.5555/1". */
  identified(id: string): Work[] {
    if (!this.byIdentifier) {
      this.byIdentifier = new Map();
      for (const work of this.works.concat(this.standIns))
        for (const own of new Set(identifiersOfWork(work))) addTo(this.byIdentifier, own, work);
    }
    return this.filled(this.byIdentifier.get(id));
  }

  /** Records whose first author has this word in their name: all, or those of one year, as issued or reissued. */
  named(word: string, year?: string): Work[] {
    let works = this.namedBefore.get(word);
    if (!works) {
      const parts = startsLower(word) || /[-‐–]/.test(word) ? foldWords(word).split(' ') : [];
      const keys = unique(spellings(word).concat(parts)).filter(Boolean);
      this.namedBefore.set(word, (works = keys.flatMap((key) => this.byName.get(key) ?? [])));
    }
    return this.filled(
      year
        ? works.filter((work) => work['original-date'] ?? work.issued?.endYear ?? citedYearOf(work) === year)
        : works,
    );
  }

  knowsName(word: string): boolean {
    return spellings(word).some((key) => key !== '' && this.byName.has(key));
  }

  /** Whether the word is in the surname of a first author who is a person, and no body. */
  knowsPerson(word: string): boolean {
    return spellings(word).some((key) => this.byName.get(key)?.some((work) => creators(work)[0]?.given));
  }

  /** Whether someone in the library writes their surname in lower case. */
  isLowerCaseName(word: string): boolean {
    return this.lowerCaseNames.has(word);
  }

  /** The records of a year. Of a crowd, only those that `mayFit` by their first author and their title's start. */
  dated(year: string, mayFit: (sketch: Work) => boolean): Work[] {
    const works = this.byYear.get(year) ?? [];
    return this.filled(works.length > CROWD ? works.filter(mayFit) : works);
  }

  /** Records that a surname may not find: by a body, by nobody, or under a garbled name. */
  unusuallyNamed(year: string): Work[] {
    return this.filled(this.unusualByYear.get(year));
  }

  /** The records that have a key, or else the identifier that it spells. */
  keyed(key: string): Work[] {
    if (!this.byKey) {
      const aliases = new Map<string, Work[]>();
      for (const work of this.standIns.concat(this.works))
        for (const alias of work.ids ?? []) addTo(aliases, alias, work);
      this.byKey = groupBy(this.works, (work) => work.id);
      for (const [alias, works] of aliases) if (!this.byKey.has(alias)) this.byKey.set(alias, works);
    }
    const own = this.byKey.get(key);
    if (own) return this.filled(own);
    const identified = identifiersOfKey(key).map((id) => this.identified(id));
    return identified.find((works) => works.length > 0) ?? [];
  }

  /** Records whose key differs from this one by a slip. */
  nearlyKeyed(key: string): Work[] {
    const isNear = ({ id }: Work): boolean =>
      Math.abs(id.length - key.length) < 3 && nearlySame(id.toLowerCase(), key.toLowerCase());
    return this.filled(this.works.filter(isNear).slice(0, 3));
  }

  /** Every record of the work that `work` describes, itself included. One work has one array. */
  recordsOf(work: Work): Work[] {
    return this.sameRecords.of(work);
  }

  /** The first of `works` for each work that they describe. */
  distinct(works: readonly Work[]): Work[] {
    if (works.length < 2) return [...works];
    return [...groupBy(works, (work) => this.recordsOf(work)).values()].flatMap(
      (records) => records[0] ?? [],
    );
  }
}
