import { warning, type Problem } from '../problem.js';
import { addTo, groupBy } from '../collections.js';
import { compareText } from './fold.js';
import { arxivId, findIsbns } from './identifiers.js';
import { candidatePairs, searchKeys } from './likeness/candidates.js';
import { profileOf, type Profile } from './likeness/comparison.js';
import { compareTitles } from './likeness/titles.js';
import { agreements, differences, judge, type Verdict } from './likeness/verdict.js';
import { creators, PRINTED_FIELDS, type Work } from './work.js';

/** Two records that are much alike, and stay apart. */
export interface Related {
  a: Work;
  b: Work;
  /** What differs; empty if too little is known of them. */
  differences: string;
}

export interface Duplicates {
  /** Every record of the work that `work` describes, itself included. One work has one array. */
  recordsOf: (work: Work) => Work[];
  /** What a record has in common with the others of its work. */
  evidence: Map<Work, string>;
  /** Pairs with one DOI and different titles. */
  sharedDois: [Work, Work][];
  /** Pairs that only `keepApart` parted. */
  keptApart: [Work, Work][];
  related: Related[];
}

export type KeepApart = (a: Work, b: Work, evidence: string) => boolean;

interface Link {
  a: Profile;
  b: Profile;
  verdict: Verdict;
}

/** How many of a work's records a newcomer is compared with, so that thousands of copies stay cheap. */
const WITNESSES = 8;

/** The DOI, arXiv id and ISBNs by which another record may be known as the same work. */
export function identifiersOf(work: Work): string[] {
  const found = work.DOI ? [work.DOI] : [];
  const arxiv = arxivId(work);
  if (arxiv) found.push(arxiv);
  // A chapter carries the ISBN of its book.
  return work.type === 'book' && work.ISBN ? found.concat(findIsbns(work.ISBN)) : found;
}

/** What else a record of the same work is found by. */
export function searchKeysOf(work: Work): string[] {
  const keys = searchKeys(profileOf(work));
  return work.PMID ? [...keys, `PMID ${work.PMID}`] : keys;
}

/** Whether a preprint is an earlier version of a published work, in any year. */
export function isPreprintOf(preprint: Work, published: Work): boolean {
  const [a, b] = [profileOf(preprint), profileOf(published)];
  if (!a.isPreprint || b.isPreprint || a.lead !== b.lead || !a.title || !b.title) return false;
  return compareTitles(a.title, b.title) === 'same' || compareTitles(b.title, a.title) === 'same';
}

/** The same text for records that print the same. It sorts like records together. */
function printedForm(work: Work): string {
  const { lead, year, title, volume, pages } = profileOf(work);
  const identity = [work.type, work.DOI, work.URL, work.ISBN, work.PMID, work.eprint, work['year-suffix']];
  const printed = PRINTED_FIELDS.map((field) => work[field]);
  // Two notices may have nothing but their keys to tell them apart.
  const key = (title ?? work.DOI ?? work.URL) ? '' : work.id;
  const people = JSON.stringify([creators(work), work.translator, work.issued]);
  return [lead, year, title?.mainKey, volume, pages?.first, ...identity, ...printed, people, key].join('\t');
}

/** Sets of exact copies, in an order that their content decides. */
function copiesOf(works: readonly Work[]): Work[][] {
  return [...groupBy(works, printedForm)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, copies]) => copies.sort((a, b) => compareText(a.id, b.id)));
}

/** The pairs that are one work, or nearly so, strongest first. */
function linksAmong(works: readonly Work[]): Link[] {
  const links: Link[] = [];
  for (const pair of candidatePairs(works, (work) => identifiersOf(work).concat(searchKeysOf(work)))) {
    const [a, b] = [profileOf(pair[0]), profileOf(pair[1])];
    const verdict = judge(a, b);
    if (verdict.isSame || verdict.isDoubtful || verdict.sharesDoi) links.push({ a, b, verdict });
  }
  // A record that could join either version of a work joins the published one.
  const preprints = ({ a, b }: Link): number => Number(a.isPreprint) + Number(b.isPreprint);
  return links.sort((x, y) => y.verdict.score - x.verdict.score || preprints(x) - preprints(y));
}

/** The links of a record that fits two different works equally well, and so is taken for neither. */
function undecided(links: readonly Link[]): Set<Link> {
  const byRecord = new Map<Profile, Link[]>();
  for (const link of links)
    if (link.verdict.isSame) for (const end of [link.a, link.b]) addTo(byRecord, end, link);
  const found = new Set<Link>();
  for (const [record, own] of byRecord) {
    const partner = ({ a, b }: Link): Profile => (a === record ? b : a);
    for (const [first, ...rivals] of groupBy(own, ({ verdict }) => verdict.score).values()) {
      if (first && rivals.some((rival) => judge(partner(first), partner(rival)).isConflict))
        for (const link of [first, ...rivals]) found.add(link);
    }
  }
  return found;
}

/** Records, gathered into works. */
class Clusters {
  readonly evidence = new Map<Work, string>();
  private readonly clusters = new Map<Work, Work[]>();

  readonly recordsOf = (work: Work): Work[] =>
    this.clusters.get(work) ?? this.clusters.set(work, [work]).get(work) ?? [];

  areJoined(a: Work, b: Work): boolean {
    return this.recordsOf(a) === this.recordsOf(b);
  }

  /** Every pair is tested, so that a record with few fields cannot bridge two works. */
  anyPair(a: Work, b: Work, test: (x: Work, y: Work) => boolean): boolean {
    const [some = [], others = []] = [a, b].map((work) => this.recordsOf(work).slice(0, WITNESSES));
    return some.some((x) => others.some((y) => test(x, y)));
  }

  join(a: Work, b: Work, evidence: string): void {
    const [from = [], into = []] = [b, a].map(this.recordsOf).sort((x, y) => x.length - y.length);
    for (const work of from) {
      into.push(work);
      this.clusters.set(work, into);
    }
    for (const work of [a, b]) if (!this.evidence.has(work)) this.evidence.set(work, evidence);
  }
}

/** Of the links that join nothing, the strongest for each work, so that a long series gives a short report. */
function worthReporting(links: readonly Link[], clusters: Clusters): Link[] {
  const reported = new Set<Work[]>();
  return links.filter(({ a, b }) => {
    const ends = [a.work, b.work].map(clusters.recordsOf);
    if (ends[0] === ends[1] || ends.every((end) => reported.has(end))) return false;
    for (const end of ends) reported.add(end);
    return true;
  });
}

const conflict = (a: Work, b: Work): boolean => judge(profileOf(a), profileOf(b)).isConflict;
const worksOf = ({ a, b }: Link): [Work, Work] => [a.work, b.work];

/** Finds the records that describe one work. The order of `works` does not change the result. */
export function findDuplicates(works: readonly Work[], keepApart: KeepApart = () => false): Duplicates {
  const copies = copiesOf(works);
  const links = linksAmong(copies.flatMap((same) => same.slice(0, 1)));
  const doubtful = undecided(links);
  const clusters = new Clusters();
  const versions = new Set<Link>();
  for (const link of links) {
    const [a, b] = worksOf(link);
    if (!link.verdict.isSame || doubtful.has(link) || clusters.areJoined(a, b)) continue;
    if (clusters.anyPair(a, b, (x, y) => (x !== a || y !== b) && conflict(x, y))) continue;
    const evidence = agreements(link.verdict);
    if (clusters.anyPair(a, b, (x, y) => keepApart(x, y, evidence))) versions.add(link);
    else clusters.join(a, b, evidence);
  }
  for (const [first, ...others] of copies)
    if (first) for (const copy of others) clusters.join(first, copy, first.DOI ? 'DOI' : 'content');

  const reported = (test: (link: Link) => boolean): Link[] => worthReporting(links.filter(test), clusters);
  return {
    recordsOf: clusters.recordsOf,
    evidence: clusters.evidence,
    sharedDois: reported(({ verdict }) => verdict.sharesDoi).map(worksOf),
    keptApart: reported((link) => versions.has(link)).map(worksOf),
    related: reported((link) => !link.verdict.sharesDoi && !versions.has(link)).map(({ a, b, verdict }) => ({
      a: a.work,
      b: b.work,
      differences: differences(verdict),
    })),
  };
}

export function sharedDoiProblem([a, b]: readonly [Work, Work]): Problem {
  const message = `"${a.id}" and "${b.id}" share the DOI ${a.DOI ?? ''} but not their titles, so they stay apart; check the DOI`;
  return warning('shared-doi', message, b.source);
}

export function relatedProblem({ a, b, differences }: Related): Problem {
  const cause = differences ? `their ${differences} differ` : 'too little shows them to be one work';
  const message = `kept both "${a.id}" and "${b.id}", which are much alike, since ${cause}; if they are one, remove the worse record`;
  return warning('related-records', message, b.source);
}
