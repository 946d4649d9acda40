import type { Citation } from '../../citations/find/citation.js';
import { statusOf, type Status } from '../../citations/resolve/resolution.js';
import type { Inline } from '../../pandoc/ast.js';
import type { Run } from '../../pandoc/runs.js';
import { groupBy } from '../../collections.js';
import type { Finding } from '../findings.js';

/** A match with a warning is `doubtful`. Words that have a problem and are no citation are `flagged`. */
export type Look = Status | 'doubtful' | 'flagged';

/** A stretch of the text that the page marks. Citations that cannot be told apart in the text share one. */
export interface Mark {
  start: number;
  end: number;
  citations: Citation[];
  findings: Finding[];
}

const WORST_FIRST: Status[] = ['unresolved', 'ambiguous'];

export function lookOf({ citations, findings }: Pick<Mark, 'citations' | 'findings'>): Look {
  const unsettled = WORST_FIRST.find((status) => citations.some((one) => statusOf(one) === status));
  if (unsettled) return unsettled;
  return citations.length === 0 ? 'flagged' : findings.length > 0 ? 'doubtful' : 'matched';
}

/** Where a mark's year starts, with the bracket that it opens. Without a layout, its last word is taken for that. */
function yearStart({ citations: [citation], end }: Mark, text: string): number {
  const year = citation?.layout?.year.start ?? text.lastIndexOf(' ', end - 1) + 1;
  return text[year - 1] === '(' ? year - 1 : year;
}

/** In "Doe (2010, 2012)" both citations start at the name, so the second is marked from its year on. */
function apart({ text }: Run, overlapping: readonly Mark[]): Mark[] {
  const marks: Mark[] = [];
  for (const mark of overlapping.toSorted((a, b) => a.end - b.end || a.start - b.start)) {
    const last = marks.at(-1);
    if (last?.end === mark.end) {
      last.citations.push(...mark.citations);
      last.findings.push(...mark.findings);
    } else if (last && mark.start < last.end) {
      marks.push({ ...mark, start: Math.max(last.end, yearStart(mark, text)) });
    } else marks.push(mark);
  }
  return marks;
}

/** The marks of each run, in order and apart, by the run's inlines. */
export function marksOf(citations: readonly Citation[], findings: readonly Finding[]): Map<Inline[], Mark[]> {
  const bySubject = groupBy(findings, ({ subject }) => subject);
  const cited = new Set<Finding['subject']>(citations);
  const others = [...bySubject.keys()].flatMap((subject) =>
    subject && !cited.has(subject) ? [subject] : [],
  );
  const markOf = (subject: NonNullable<Finding['subject']>, own: Citation[]): [Run, Mark] => [
    subject.run,
    { start: subject.start, end: subject.end, citations: own, findings: [...(bySubject.get(subject) ?? [])] },
  ];
  const all = [...citations.map((one) => markOf(one, [one])), ...others.map((one) => markOf(one, []))];
  const marks = new Map<Inline[], Mark[]>();
  for (const [inlines, own] of groupBy(all, ([run]) => run.inlines)) {
    const [[run]] = own as [[Run, Mark]];
    marks.set(
      inlines,
      apart(
        run,
        own.map(([, mark]) => mark),
      ),
    );
  }
  return marks;
}
