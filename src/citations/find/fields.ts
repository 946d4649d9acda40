import { textOf, type Inline } from '../../pandoc/ast.js';
import type { Extent, Run } from '../../pandoc/runs.js';
import { fold } from '../../record/fold.js';
import { surname } from '../../record/person.js';
import { creators, leadName, yearLabel, type Work } from '../../record/work.js';
import type { Catalogue } from '../resolve/catalogue.js';
import { describe } from '../resolve/decide.js';
import { resolvedTo, type Resolution } from '../resolve/resolution.js';
import type { Span } from '../resolve/written.js';
import type { Citation } from './citation.js';
import { differencesOf, type FieldContent } from './field-text.js';

/** A reference manager's live citation. It cites its items, whatever its text shows. */
export interface CitationField extends FieldContent {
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

function resolutionOf(work: Work, shownYear: string | undefined): Resolution {
  const resolution = resolvedTo([work]);
  if (!shownYear) return resolution;
  const message = `the text shows ${shownYear}, but this live citation holds the record of ${describe(work)}; correct the text, or the record in the reference manager`;
  return { ...resolution, remarks: [{ code: 'year-mismatch', message }] };
}

interface Reading {
  cited: Citation[];
  /** The stretches in which nothing more is to be found. */
  claimed: Span[];
}

function readField(field: CitationField, run: Run, { node, start, end }: Extent): Reading {
  const { works, omitted, isWhole } = field;
  const text = textOf(node).trim();
  const differences = isWhole ? differencesOf(run.text.slice(start, end), field) : undefined;
  const cited = works
    .filter((work) => !omitted.has(work))
    .map((work): Citation => ({
      form: 'field',
      run,
      start,
      end,
      text,
      author: surname(creators(work)[0] ?? {}),
      year: yearLabel(work),
      letter: letterOf(work, works, text),
      ...resolutionOf(work, differences?.otherYears.get(work)),
    }));
  const own = differences?.accounted?.map((span) => ({ start: start + span.start, end: start + span.end }));
  return { cited, claimed: own ?? (isWhole ? [{ start, end }] : []) };
}

/** A citation for each item of a run's fields. */
export function findFieldCitations(run: Run, fields: CitationFields): Reading {
  const readings = (fields.size > 0 ? run.extents : []).flatMap((extent) => {
    const field = fields.get(extent.node);
    return field ? readField(field, run, extent) : [];
  });
  return {
    cited: readings.flatMap(({ cited }) => cited),
    claimed: readings.flatMap(({ claimed }) => claimed),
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
    .flatMap((field) => readField(field, field.run, field.extent).cited)
    .filter(({ works }) => !works.some((work) => cited.has(work)));
}
