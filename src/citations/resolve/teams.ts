import { isOthers } from '../../record/person.js';
import { creators, type Work } from '../../record/work.js';
import type { ResolvedCitation } from './resolution.js';

const sizeOf = (work: Work): number => (creators(work).some(isOthers) ? Infinity : creators(work).length);

/**
 * Settles an "et al." that fits several works, by the text's own habit. A team that it names in full elsewhere is not
 * meant, unless it shortens teams as small as that too.
 */
export function settleTeams(citations: readonly ResolvedCitation[]): void {
  const open = citations.filter(({ isCutShort, works }) => isCutShort && works.length > 1);
  if (open.length === 0) return;
  const sure = citations.filter(({ works, remarks }) => works.length === 1 && remarks.length === 0);
  const cited = (isCutShort: boolean): Work[] =>
    sure.flatMap((one) => (one.isCutShort === isCutShort ? one.works : []));
  const inFull = new Set(cited(false));
  const smallestShortened = cited(true).reduce((least, work) => Math.min(least, sizeOf(work)), Infinity);
  for (const citation of open) {
    const meant = citation.works.filter((work) => !inFull.has(work) || sizeOf(work) >= smallestShortened);
    if (meant.length > 0) citation.works = meant;
  }
}
