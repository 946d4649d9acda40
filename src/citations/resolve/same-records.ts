import { standInsOf, storedRecord } from '../../record/cited-as.js';
import { addTo, groupBy } from '../../collections.js';
import { findDuplicates, identifiersOf, searchKeysOf } from '../../record/same-work.js';
import { leadName, type Work } from '../../record/work.js';

const yearOf = (work: Work): number => work.issued?.year ?? 0;

/**
 * Finds the other records of a work without reading the whole library: among those that share an
 * identifier with it, and those of its first author from the same or a neighbouring year.
 */
export class SameRecords {
  private readonly byIdentifier = new Map<string, Work[]>();
  private readonly byNameAndYear = new Map<string, Map<number, Work[]>>();
  private readonly indexes = new Map<Work[], Map<string, Work[]>>();
  private readonly known = new Map<Work, Work[]>();

  /** Pairs with one DOI and different titles are added to `sharedDois` as they are met. */
  constructor(
    works: readonly Work[],
    private readonly byName: ReadonlyMap<string, Work[]>,
    private readonly fillOut: (work: Work) => void,
    private readonly sharedDois: [Work, Work][],
  ) {
    for (const work of works)
      for (const identifier of identifiersOf(work)) addTo(this.byIdentifier, identifier, work);
  }

  /** Every record of the work that `work` describes: those stored, then their stand-ins. */
  of(work: Work): Work[] {
    if (!this.known.has(work)) this.settle(this.reachedFrom(storedRecord(work)));
    return this.known.get(work) ?? [work];
  }

  private settle(works: Work[]): void {
    const duplicates = works.length > 1 ? findDuplicates(works) : undefined;
    for (const work of works) {
      if (this.known.has(work)) continue;
      const stored = duplicates?.recordsOf(work) ?? [work];
      const records = stored.concat(stored.flatMap(standInsOf));
      for (const record of records) this.known.set(record, records);
    }
    for (const pair of duplicates?.sharedDois ?? []) this.sharedDois.push(pair);
  }

  private reachedFrom(start: Work): Work[] {
    const reached = new Set([start]);
    const searched = new Set<Work[]>();
    for (const work of reached) {
      this.fillOut(work);
      for (const candidates of this.candidatesFor(work)) {
        if (!searched.has(candidates)) for (const other of candidates) reached.add(other);
        searched.add(candidates);
      }
    }
    return [...reached].filter((work) => !this.known.has(work));
  }

  private candidatesFor(work: Work): Work[][] {
    const byYear = this.worksBy(leadName(work));
    const neighbours = [-1, 0, 1]
      .map((offset) => byYear.get(yearOf(work) + offset) ?? [])
      .filter((works) => works.some((other) => other !== work));
    return [
      ...identifiersOf(work).map((identifier) => this.byIdentifier.get(identifier)),
      ...neighbours.flatMap((works) => searchKeysOf(work).map((key) => this.indexOf(works).get(key))),
    ].filter((works) => works !== undefined);
  }

  private worksBy(name: string): Map<number, Work[]> {
    let byYear = this.byNameAndYear.get(name);
    if (!byYear) {
      const own = this.byName
        .get(name)
        ?.filter((work) => storedRecord(work) === work && leadName(work) === name);
      this.byNameAndYear.set(name, (byYear = groupBy(own ?? [], yearOf)));
    }
    return byYear;
  }

  private indexOf(works: Work[]): Map<string, Work[]> {
    let index = this.indexes.get(works);
    if (!index) {
      this.indexes.set(works, (index = new Map<string, Work[]>()));
      works.forEach(this.fillOut);
      for (const work of works) for (const key of searchKeysOf(work)) addTo(index, key, work);
    }
    return index;
  }
}
