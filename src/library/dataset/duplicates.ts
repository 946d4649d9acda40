import { addTo, memoised } from '../../collections.js';
import { differentEditions } from '../../record/edition.js';
import { compareText, fold, nearlySame } from '../../record/fold.js';
import { isPreprint } from '../../record/identifiers.js';
import { sharesMostWords } from '../../record/likeness/titles.js';
import { givenWords } from '../../record/person.js';
import { identifiersOf, type Duplicates, type KeepApart } from '../../record/same-work.js';
import { mainTitleKey, titleSortKey } from '../../record/title.js';
import { contentSignature, creators, leadName, yearLabel, type Work } from '../../record/work.js';

// A canonical library's bytes must not change between releases, so its rules for duplicates are fixed.
// Every other command weighs the clues of `record/likeness/clues.ts`.

/** Why two records are taken for one work, strongest first. */
type Evidence = 'DOI' | 'arXiv id' | 'ISBN' | 'author, year and title';

/** How many of a work's records a newcomer is compared with, so that thousands of copies stay cheap. */
const WITNESSES = 50;

const signature = memoised(contentSignature);

/** Equal titles, of which one may lack the subtitle. */
function sameTitle(a: Work, b: Work): boolean {
  const one = titleSortKey(a);
  const other = titleSortKey(b);
  return one === other || one === mainTitleKey(b) || other === mainTitleKey(a);
}

/** Titles that share too few words to be variants of one. */
function plainlyDifferent(a: string | undefined, b: string | undefined): boolean {
  return !!a && !!b && !nearlySame(fold(a), fold(b)) && !sharesMostWords(a, b);
}

const STOCK_TITLE =
  /^(?:introduction|editorial|preface|foreword|afterword|conclusions?|repl(?:y|ies)|comment(?:ary)?|(?:book)?review|erratum|correction)$/;

/** One author may write two pieces called "Introduction" in a year. */
function differentPiecesOfOneName(a: Work, b: Work): boolean {
  if (!STOCK_TITLE.test(titleSortKey(a)) || isPreprint(a) || isPreprint(b)) return false;
  if (a.DOI && b.DOI) return a.DOI !== b.DOI;
  return plainlyDifferent(a['container-title'], b['container-title']);
}

/** Two people of one surname may give their books the same plain title. */
function byNamesakes(a: Work, b: Work): boolean {
  const [one = [], other = []] = [a, b].map((work) =>
    givenWords(creators(work)[0] ?? {}).map((word) => word[0]),
  );
  const differ = one.length > 0 && other.length > 0 && !one.some((initial) => other.includes(initial));
  return differ && plainlyDifferent(a['container-title'] ?? a.publisher, b['container-title'] ?? b.publisher);
}

function identities(work: Work): [Evidence, string][] {
  const found = identifiersOf(work).map((id): [Evidence, string] => [
    id === work.DOI ? 'DOI' : /^\d+$/.test(id) ? 'ISBN' : 'arXiv id',
    id,
  ]);
  if (mainTitleKey(work)) {
    found.push(['author, year and title', `${leadName(work)}|${yearLabel(work)}|${mainTitleKey(work)}`]);
  }
  return found;
}

/** Whether two records' titles speak against what `evidence` suggests. */
function contradict(evidence: Evidence, a: Work, b: Work): boolean {
  if (evidence !== 'author, year and title') return plainlyDifferent(a.title, b.title);
  return (
    (mainTitleKey(a) === mainTitleKey(b) && !sameTitle(a, b)) ||
    differentPiecesOfOneName(a, b) ||
    byNamesakes(a, b)
  );
}

/** Finds the records that describe one work. The order of `works` does not change the result. */
export function findDatasetDuplicates(works: readonly Work[], keepApart: KeepApart): Duplicates {
  const clusters = new Map<Work, Work[]>();
  const recordsOf = (work: Work): Work[] => clusters.get(work) ?? clusters.set(work, [work]).get(work) ?? [];
  const result: Duplicates = { recordsOf, evidence: new Map(), sharedDois: [], keptApart: [], related: [] };

  const join = (a: Work, b: Work, evidence: Evidence): boolean => {
    const into = recordsOf(a);
    const from = recordsOf(b);
    if (into === from) return true;
    const anyPair = (test: (x: Work, y: Work) => boolean): boolean =>
      into.slice(0, WITNESSES).some((x) => from.slice(0, WITNESSES).some((y) => test(x, y)));
    // Every pair is compared, so that a record with a short title or none cannot bridge two works.
    if (anyPair((x, y) => contradict(evidence, x, y))) {
      if (evidence === 'DOI' && result.sharedDois.at(-1)?.[1] !== b) result.sharedDois.push([a, b]);
      return false;
    }
    if (anyPair(differentEditions)) return false;
    if (anyPair((x, y) => keepApart(x, y, evidence))) {
      result.keptApart.push([a, b]);
      return false;
    }
    for (const work of from) {
      into.push(work);
      clusters.set(work, into);
    }
    for (const work of [a, b]) if (!result.evidence.has(work)) result.evidence.set(work, evidence);
    return true;
  };

  for (const [evidence, bucket] of bucketsOf(works)) {
    const distinct: Work[] = [];
    for (const work of bucket)
      if (!distinct.some((other) => join(other, work, evidence))) distinct.push(work);
  }
  return result;
}

/** Sets of records that share an identifier or a fingerprint, in an order that their content decides. */
function bucketsOf(works: readonly Work[]): [Evidence, Work[]][] {
  const kinds: Evidence[] = ['DOI', 'arXiv id', 'ISBN', 'author, year and title'];
  const buckets = new Map(kinds.map((kind) => [kind, new Map<string, Work[]>()]));
  for (const work of works) {
    for (const [kind, value] of identities(work))
      addTo(buckets.get(kind) ?? new Map<string, Work[]>(), value, work);
  }
  // Preprints come last, so that a record which could join either version joins the published one.
  const byContent = (a: Work, b: Work): number =>
    Number(isPreprint(a)) - Number(isPreprint(b)) ||
    compareText(a.id, b.id) ||
    compareText(signature(a), signature(b));
  return [...buckets].flatMap(([kind, byValue]) =>
    [...byValue]
      .filter(([, bucket]) => bucket.length > 1)
      .sort(([a], [b]) => compareText(a, b))
      .map(([, bucket]): [Evidence, Work[]] => [kind, bucket.sort(byContent)]),
  );
}
