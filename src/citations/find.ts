import { OPAQUE, type Run } from '../pandoc/runs.js';
import type { Catalogue } from './catalogue.js';
import type { Citation, Span } from './citation.js';
import { findKeyCitations } from './keys.js';
import { legalFinder } from './legal.js';
import { settleLetters } from './letters.js';
import { linkFinder } from './links.js';
import { findProseCitations } from './prose/find.js';

/** The run's text with some stretches hidden, and every offset as it was. */
function without(text: string, hidden: readonly Span[]): string {
  let done = 0;
  const pieces = hidden.map(({ start, end }) => {
    const piece = start < done ? '' : text.slice(done, start) + OPAQUE.padEnd(end - start);
    done = Math.max(done, end);
    return piece;
  });
  return pieces.join('') + text.slice(done);
}

/** Every citation of the runs, in reading order and in any form, resolved against the library. */
export function findCitations(runs: readonly Run[], catalogue: Catalogue): Citation[] {
  const [findLink, findLegal] = [linkFinder(catalogue), legalFinder(catalogue)];
  const citations = runs.flatMap((run) => {
    const labelled: Span[] = [];
    const marked = run.extents.flatMap((extent) => {
      if (extent.node.t !== 'Link') return findKeyCitations(run, extent, catalogue);
      const link = findLink(run, extent);
      if (link) labelled.push(extent);
      return link && link !== 'hyperlink' ? [link] : [];
    });
    const visible = labelled.length > 0 ? { ...run, text: without(run.text, labelled) } : run;
    const prose = findProseCitations(visible, catalogue);
    const legal = findLegal(visible, prose);
    // "Brown v. Board of Education (1954)" is no work by someone called Education.
    const legalEnds = new Set(legal.map(({ end }) => end));
    const rest = prose.filter(
      ({ works, layout }) => works.length > 0 || !legalEnds.has((layout?.bracket?.start ?? 0) - 1),
    );
    for (const citation of [...rest, ...legal]) citation.run = run;
    const position = ({ layout, start }: Citation): number => layout?.year.start ?? start;
    return [...marked, ...rest, ...legal].sort((a, b) => position(a) - position(b));
  });
  settleLetters(citations);
  return citations;
}
