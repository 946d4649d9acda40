import { addTo, groupBy } from '../record/collections.js';
import { foldWords, spellings, startsLower } from '../record/fold.js';
import { PARTICLES, surname, surnameCore } from '../record/person.js';
import { findDuplicates, type Duplicates } from '../record/same-work.js';
import { creators, yearLabel, type Work } from '../record/work.js';
import { isLegal } from '../record/work-type.js';
import { acronymsOf, isGarbled } from './match-name.js';

const STATUS = /^(?:in press|in preparation|to appear|submitted|under review)$/;

/** The year that a record is cited by. Every way to say "not yet out" is one. */
export function citedYearOf(work: Work): string {
  return yearLabel(work).replace(STATUS, 'forthcoming');
}

/** The library, indexed by what citations name: a word of the first author's name, a year, a key. */
export class Catalogue {
  readonly duplicates: Duplicates;
  readonly legalWorks: Work[] = [];
  private readonly byName = new Map<string, Work[]>();
  private readonly byYear = new Map<string, Work[]>();
  private readonly unusualByYear = new Map<string, Work[]>();
  private readonly lowerCaseNames = new Set<string>();
  private byKey?: Map<string, Work[]>;

  constructor(readonly works: readonly Work[]) {
    this.duplicates = findDuplicates(works);
    for (const work of works) {
      const people = creators(work);
      const [first] = people;
      const name = first ? surname(first) : '';
      const keys = new Set(spellings(name));
      if (/[^A-Za-z]/.test(name)) {
        for (const word of name.split(/[\s\-‐‑–]+/))
          if (!PARTICLES.has(foldWords(word))) spellings(word).forEach((key) => keys.add(key));
        keys.add(surnameCore(first ?? {}));
      }
      if (first?.literal) acronymsOf(name).forEach((key) => keys.add(key));
      for (const key of keys) if (key) addTo(this.byName, key, work);
      for (const person of people)
        if (/^[a-z]+$/.test(surname(person)) && person.family) this.lowerCaseNames.add(person.family);

      const isUnusual = !first?.given || isGarbled(name) || isLegal(work.type);
      for (const year of new Set([citedYearOf(work), work['original-date']?.year?.toString()])) {
        if (year) addTo(this.byYear, year, work);
        if (year && isUnusual) addTo(this.unusualByYear, year, work);
      }
      if (isLegal(work.type) && work.title) this.legalWorks.push(work);
    }
  }

  /** Records whose first author has this word in their name. */
  named(word: string): Work[] {
    const keys = spellings(word);
    const core = startsLower(word) || /[-‐–]/.test(word) ? foldWords(word).split(' ') : [];
    return [...new Set([...keys, ...core])].flatMap((key) => this.byName.get(key) ?? []);
  }

  knowsName(word: string): boolean {
    return spellings(word).some((key) => this.byName.has(key));
  }

  /** Whether someone in the library writes their surname in lower case. */
  isLowerCaseName(word: string): boolean {
    return this.lowerCaseNames.has(word);
  }

  dated(year: string): readonly Work[] {
    return this.byYear.get(year) ?? [];
  }

  /** Records that a surname may not find: by a body, by nobody, or under a garbled name. */
  unusuallyNamed(year: string): readonly Work[] {
    return this.unusualByYear.get(year) ?? [];
  }

  keyed(key: string): Work[] {
    if (!this.byKey) {
      const own = groupBy(this.works, (work) => work.id);
      const aliases = new Map<string, Work[]>();
      for (const work of this.works) for (const alias of work.ids ?? []) addTo(aliases, alias, work);
      this.byKey = new Map([...aliases, ...own]);
    }
    return this.byKey.get(key) ?? [];
  }

  /** The first of `works` for each work that they describe. */
  distinct(works: readonly Work[]): Work[] {
    return [...groupBy(works, (work) => this.duplicates.recordsOf(work)).values()].flatMap(
      (records) => records[0] ?? [],
    );
  }
}
