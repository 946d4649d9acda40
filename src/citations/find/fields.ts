import { textOf, type Inline } from '../../pandoc/ast.js';
import type { Extent, Run } from '../../pandoc/runs.js';
import { fold } from '../../record/fold.js';
import { surname } from '../../record/person.js';
import { creators, leadName, yearLabel, type Work } from '../../record/work.js';
import type { Catalogue } from '../resolve/catalogue.js';
import { resolvedTo } from '../resolve/resolution.js';
import type { Citation } from './citation.js';

/** A reference manager's live citation. It cites its items, whatever its text shows. */
export interface CitationField {
  works: Work[];
  /** Whether it has a record for each item. If not, its text must be searched too. */
  isWhole: boolean;
  /** The document's works that the manager is told not to list. */
  omitted: ReadonlySet<Work>;
  /** Where it stands in the document as that was read directly. */
  run: Run;
  extent: Extent;
}

/** By the node around each one's text. */
export type CitationFields = ReadonlyMap<Inline, CitationField>;

/** The year letter that a field shows for one of its works, unless another of them could have it. */
function letterOf(work: Work, works: readonly Work[], text: string): string | undefined {
  const sameYear = works.filter((other) => yearLabel(other) === yearLabel(work));
  if (sameYear.filter((other) => leadName(other) === leadName(work)).length > 1) return undefined;
  const parts = text
    .split(';')
    .filter((part) => sameYear.length === 1 || fold(part).includes(leadName(work)));
  const years = parts.flatMap((part) => [...part.matchAll(/\b(\d{4})([a-z]?)\b/g)]);
  const own = years.filter(([, year]) => year === yearLabel(work));
  return (own.length === 1 && own[0]?.[2]) || undefined;
}

function citationsOf({ works, omitted }: CitationField, run: Run, { node, start, end }: Extent): Citation[] {
  const text = textOf(node).trim();
  return works
    .filter((work) => !omitted.has(work))
    .map((work) => ({
      form: 'field',
      run,
      start,
      end,
      text,
      author: surname(creators(work)[0] ?? {}),
      year: yearLabel(work),
      letter: letterOf(work, works, text),
      ...resolvedTo([work]),
    }));
}

/** A citation for each item of a run's fields, and the stretches in which nothing more is to be found. */
export function findFieldCitations(
  run: Run,
  fields: CitationFields,
): { cited: Citation[]; claimed: Extent[] } {
  const own = fields.size > 0 ? run.extents.filter(({ node }) => fields.has(node)) : [];
  return {
    cited: own.flatMap((extent) => citationsOf(fields.get(extent.node) as CitationField, run, extent)),
    claimed: own.filter(({ node }) => fields.get(node)?.isWhole),
  };
}

/** The citations of fields whose works `found` lacks, as when pandoc has read the document and kept only their text. */
export function lostFieldCitations(
  found: readonly Citation[],
  fields: CitationFields,
  catalogue: Catalogue,
): Citation[] {
  if (fields.size === 0) return [];
  const cited = new Set(found.flatMap(({ works }) => works.flatMap((work) => catalogue.recordsOf(work))));
  return [...fields.values()]
    .flatMap((field) => citationsOf(field, field.run, field.extent))
    .filter(({ works }) => !works.some((work) => cited.has(work)));
}
