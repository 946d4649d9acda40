import type { Run } from '../../pandoc/runs.js';
import type { Catalogue } from '../resolve/catalogue.js';
import { settleLetters } from '../resolve/letters.js';
import { settleTeams } from '../resolve/teams.js';
import type { Span } from '../resolve/written.js';
import { findQuotationCitation, findRowCitation } from './across-runs.js';
import type { Citation } from './citation.js';
import { findFieldCitations, lostFieldCitations, type CitationFields } from './fields.js';
import { ignoredFinder, isHidden, without } from './hidden.js';
import { findKeyCitations } from './keys.js';
import { legalFinder } from './legal.js';
import { linkFinder } from './links.js';
import type { Attribution } from './prose/attribution.js';
import { findProse, type YearTrace } from './prose/find.js';
import { lexiconFor, type Lexicon } from './prose/lexicon.js';
import type { PossibleCitation } from './prose/possible.js';

/** What a document says about how its text is to be read. */
export interface ReadingOptions {
  /** Texts that are no citation wherever they stand. */
  ignored?: readonly string[];
  lang?: string;
  fields?: CitationFields;
  /** Whether to keep how each year was read, which holds every passage in memory. */
  traces?: boolean;
}

export interface Found {
  citations: Citation[];
  possible: PossibleCitation[];
  years: YearTrace[];
}

/** Finds the keys and links of a run. `shown` is the run without what is hidden; `claimed` are the links' labels. */
function markupFinder(lexicon: Lexicon): (run: Run, shown: Run) => { cited: Citation[]; claimed: Span[] } {
  const findLink = linkFinder(lexicon);
  return (run, shown) => {
    const claimed: Span[] = [];
    const cited = run.extents.flatMap((extent) => {
      if (isHidden(extent, run, shown)) return [];
      if (extent.node.t !== 'Link') return findKeyCitations(run, extent, lexicon.catalogue);
      const link = findLink(run, extent);
      if (link) claimed.push(extent);
      return link && link !== 'hyperlink' ? [link] : [];
    });
    return { cited, claimed };
  };
}

/** Finds the citations in plain text, run after run. */
function textFinder(lexicon: Lexicon, traces?: boolean): (run: Run, before: Run | undefined) => Found {
  const findLegal = legalFinder(lexicon.catalogue);
  let last: Attribution | undefined;
  return (run, before) => {
    const claimed = [
      ...findLegal(run),
      ...findRowCitation(run, lexicon),
      ...findQuotationCitation(run, before, lexicon),
    ];
    const prose = findProse(without(run, claimed), lexicon, last, traces);
    last = prose.last;
    return { citations: [...claimed, ...prose.citations], possible: prose.possible, years: prose.years };
  };
}

const position = ({ layout, start }: Citation): number => layout?.year.start ?? start;

/** Every citation of the runs, in reading order and in any form, resolved against the library. */
export function findCitations(
  runs: readonly Run[],
  catalogue: Catalogue,
  { lang, ignored = [], fields = new Map(), traces }: ReadingOptions = {},
): Found {
  const lexicon = lexiconFor(runs, catalogue, lang);
  const findIgnored = ignoredFinder(ignored);
  const findMarkup = markupFinder(lexicon);
  const findInText = textFinder(lexicon, traces);
  const found = runs.map((run, at): Found => {
    // What one form has claimed is hidden from the next.
    const live = findFieldCitations(run, fields);
    const shown = without(run, [...findIgnored(run), ...live.claimed]);
    const markup = findMarkup(run, shown);
    const { citations, possible, years } = findInText(without(shown, markup.claimed), runs[at - 1]);
    for (const one of [...citations, ...possible]) one.run = run;
    return {
      citations: [...live.cited, ...markup.cited, ...citations].sort((a, b) => position(a) - position(b)),
      possible,
      years,
    };
  });
  const citations = found.flatMap((own) => own.citations);
  settleLetters(citations);
  settleTeams(citations);
  return {
    citations: [...citations, ...lostFieldCitations(citations, fields, catalogue)],
    possible: found.flatMap((own) => own.possible),
    years: found.flatMap((own) => own.years),
  };
}
