import type { Citation, Wording } from '../citations/find/citation.js';
import type { PossibleCitation } from '../citations/find/prose/possible.js';
import { explain, explainPossible, type Audience } from '../citations/resolve/messages.js';
import { statusOf } from '../citations/resolve/resolution.js';
import type { Locate } from '../manuscript/manuscript.js';
import type { Place, Problem } from '../problem.js';
import type { Selection } from '../references/entry.js';
import type { ReportedCitation } from './report.js';

function asReported(citation: Citation, { line, column }: Place, { entryOf }: Selection): ReportedCitation {
  const { text, author, year, letter = '', form, url, works, suggestions } = citation;
  const keys = works.map((work) => (entryOf.get(work)?.work ?? work).id);
  return {
    text,
    author,
    year: year + letter,
    line,
    column,
    form,
    url,
    status: statusOf(citation),
    keys,
    suggestions: suggestions.map(({ id }) => id),
  };
}

/** Each citation with its place, and each problem with the citation that it is about. */
export function reportCitations(
  citations: readonly Citation[],
  possible: readonly PossibleCitation[],
  selection: Selection,
  locate: Locate,
  audience: Audience,
): { reported: ReportedCitation[]; subjects: Map<Problem, Wording> } {
  const subjects = new Map<Problem, Wording>();
  const reported = citations.map((citation) => {
    const place = locate(citation.run, citation.start, citation.end, citation.key);
    for (const problem of explain(
      citation,
      place,
      (work) => selection.entryOf.get(work)?.letter ?? '',
      audience,
    ))
      subjects.set(problem, citation);
    return asReported(citation, place, selection);
  });
  for (const one of possible) {
    const unlisted = one.works.filter((work) => !selection.entryOf.has(work));
    if (unlisted.length > 0)
      subjects.set(explainPossible(one.text, unlisted, locate(one.run, one.start, one.end), audience), one);
  }
  return { reported, subjects };
}
