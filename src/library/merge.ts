import { warning, type Problem } from '../problem.js';
import { addTo, unique } from '../collections.js';
import { combine } from '../record/fill-gaps.js';
import { compareText } from '../record/fold.js';
import { isPreprint } from '../record/identifiers.js';
import { uniqueKeys } from '../record/keys.js';
import {
  findDuplicates,
  relatedProblem,
  sharedDoiProblem,
  type Duplicates,
  type KeepApart,
} from '../record/same-work.js';
import { contentSignature, yearLabel, type Work } from '../record/work.js';
import { conflicts, joinAnnotations, withAnnotations } from './unite.js';

/** How records are matched and united. */
export interface MergeRules {
  findDuplicates: (works: readonly Work[]) => Duplicates;
  survivorFirst: (a: Work, b: Work) => number;
  fill: (survivor: Work, others: readonly Work[]) => Work;
}

const locator = (work: Work): string | undefined => work.DOI ?? work.URL;

/** A preprint and its published version, each with an address of its own, are two records. */
export function areVersions(a: Work, b: Work, evidence: string): boolean {
  if (evidence === 'DOI' || evidence === 'ISBN') return false;
  const kindsDiffer = a.type !== b.type || isPreprint(a) !== isPreprint(b);
  const sameAddress = (!!a.DOI && a.DOI === b.DOI) || (!(a.DOI && b.DOI) && !!a.URL && a.URL === b.URL);
  return kindsDiffer && !!locator(a) && !!locator(b) && !sameAddress && !(isPreprint(a) && isPreprint(b));
}

export function bestLocatedFirst(a: Work, b: Work): number {
  const rank = (work: Work): number => (work.DOI ? 0 : work.URL ? 1 : 2);
  return (
    rank(a) - rank(b) || compareText(a.id, b.id) || compareText(contentSignature(a), contentSignature(b))
  );
}

/** One record could not be both a preprint of one year and an article of another. */
const areVersionsOfTwoYears: KeepApart = (a, b, evidence) =>
  evidence !== 'DOI' &&
  isPreprint(a) !== isPreprint(b) &&
  !!a.issued &&
  !!b.issued &&
  yearLabel(a) !== yearLabel(b);

const LIBRARY_RULES: MergeRules = {
  findDuplicates: (works) =>
    findDuplicates(works, (...pair) => areVersions(...pair) || areVersionsOfTwoYears(...pair)),
  survivorFirst: (a, b) => Number(isPreprint(a)) - Number(isPreprint(b)) || bestLocatedFirst(a, b),
  fill: combine,
};

/** Gives different works under one key a key each. */
export function withUniqueKeys(
  works: readonly Work[],
  byPriority: readonly Work[] = works,
): { works: Work[]; problems: Problem[] } {
  const keys = uniqueKeys(byPriority);
  const problems: Problem[] = [];
  const renamed = works.map((work) => {
    const id = keys.get(work) ?? work.id;
    if (id === work.id) return work;
    const cause = id.startsWith(`${work.id}-`) ? 'another record has it' : 'other programs cannot read it';
    problems.push(
      warning('duplicate-key', `the key "${work.id}" is written as "${id}", since ${cause}`, work.source),
    );
    return { ...work, id };
  });
  return { works: renamed, problems };
}

/** Which records make which works, as far as their identifying fields tell. */
interface Plan {
  /** One record for each work, where it first appeared. */
  works: Work[];
  /** The records that each merged one is made of, with what joined them. They may be merged ones too. */
  partsOf: Map<Work, Map<Work, string>>;
  /** What was found among `works`, which is no duplicate. */
  leftApart: Duplicates;
}

function planMerge(input: readonly Work[], { findDuplicates, survivorFirst, fill }: MergeRules): Plan {
  const partsOf: Plan['partsOf'] = new Map();
  // A record that gains a field may match a third, so this runs until nothing merges.
  for (let works = [...input]; ;) {
    const duplicates = findDuplicates(works);
    const { recordsOf, evidence } = duplicates;
    if (evidence.size === 0) return { works, partsOf, leftApart: duplicates };
    works = unique(works.map(recordsOf)).flatMap((records) => {
      const [survivor, ...others] = records.toSorted(survivorFirst);
      if (!survivor || others.length === 0) return records;
      const merged = fill(survivor, others);
      partsOf.set(merged, new Map(records.map((work) => [work, evidence.get(work) ?? ''])));
      return [merged];
    });
  }
}

function relationNote(work: Work, other: Work): string {
  const relation = isPreprint(other)
    ? 'Preprint'
    : isPreprint(work)
      ? 'Published version'
      : 'Another version';
  return `${relation}: ${other.id}.`;
}

/** Merges a library one work at a time, so that its whole records need never be in memory together. */
export class Merge {
  private readonly plan: Plan;
  private readonly keyed: Map<Work, Work>;
  /** The pairs of versions that each work is in. */
  private readonly versions = new Map<Work, [Work, Work][]>();
  private readonly newlyNoted = new Set<[Work, Work]>();
  private readonly log: Problem[] = [];
  private readonly renamings: Problem[];

  /** The records of `input` need only what matching does. `whole` gives the rest of one. */
  constructor(
    input: readonly Work[],
    private readonly whole: (work: Work) => Work,
    private readonly rules = LIBRARY_RULES,
  ) {
    this.plan = planMerge(input, rules);
    const { works, leftApart } = this.plan;
    const keyed = withUniqueKeys(works, works.toSorted(rules.survivorFirst));
    this.keyed = new Map(works.map((work, at) => [work, keyed.works[at] ?? work]));
    this.renamings = keyed.problems;
    for (const pair of leftApart.keptApart) for (const work of pair) addTo(this.versions, work, pair);
  }

  get count(): number {
    return this.keyed.size;
  }

  /** One whole record for each work, where it first appeared. */
  *works(): Generator<Work> {
    for (const [planned, { id }] of this.keyed) {
      const work = { ...this.assemble(planned), id };
      for (const pair of this.versions.get(planned) ?? []) {
        const other = this.keyed.get(pair[0] === planned ? pair[1] : pair[0]);
        const note = joinAnnotations([work.note, other && relationNote(work, other)]);
        if (note !== work.note) this.newlyNoted.add(pair);
        work.note = note;
      }
      yield work;
    }
  }

  private assemble(planned: Work): Work {
    const parts = this.plan.partsOf.get(planned) ?? [];
    const evidence = new Map(Array.from(parts, ([part, shared]) => [this.assemble(part), shared]));
    const [survivor, ...others] = [...evidence.keys()].sort(this.rules.survivorFirst);
    if (!survivor) return this.whole(planned);
    const merged = withAnnotations(this.rules.fill(survivor, others), [survivor, ...others]);
    for (const other of others) {
      const message = `merged "${other.id}" into "${survivor.id}" (same ${evidence.get(other) ?? ''})`;
      this.log.push(warning('merged-records', message, other.source), ...conflicts(merged, other));
    }
    return merged;
  }

  /** Every merge, conflict and doubt, once `works` has been gone through. */
  problems(): Problem[] {
    const { related, sharedDois } = this.plan.leftApart;
    const versions = Array.from(this.newlyNoted, (pair) => {
      const [a, b] = pair.map((work) => this.keyed.get(work)?.id);
      const message = `kept both "${a ?? ''}" and "${b ?? ''}", versions of one work, with a note on each`;
      return warning('related-records', message, pair[1].source);
    });
    return [
      this.log,
      versions,
      related.map(relatedProblem),
      sharedDois.map(sharedDoiProblem),
      this.renamings,
    ].flat();
  }
}

/** Merges whole records all at once. */
export function mergeWorks(
  input: readonly Work[],
  rules?: MergeRules,
): { works: Work[]; problems: Problem[] } {
  const merge = new Merge(input, (work) => work, rules);
  return { works: [...merge.works()], problems: merge.problems() };
}
