import { without } from '../citations/find/hidden.js';
import { groupBy, lazy, memoised } from '../collections.js';
import type { TextSpan } from '../manuscript/edits.js';
import type { Manuscript } from '../manuscript/manuscript.js';
import { collectRuns, OPAQUE, type Run } from '../pandoc/runs.js';
import type { Place } from '../problem.js';
import type { OldEntry } from './list.js';
import { firstLeafOf, spansOf, type OldPassage } from './passages.js';
import type { Section } from './section.js';

/** How much of a line is searched for: enough to tell it from its neighbours, and then what markup cannot upset. */
const SEARCHED = [200, 30];

/** A document's runs, as its lists divide them. */
export class ListRuns {
  private readonly all: Run[];
  private readonly byInlines = lazy(() => new Map(this.all.map((run) => [run.inlines, run])));

  constructor(private readonly manuscript: Manuscript) {
    this.all = collectRuns(manuscript.ast);
  }

  /** The runs that may cite: all but the entries, of this list and of others. A note on an entry is searched too. */
  searched(section: Section, entries: readonly OldEntry[]): Run[] {
    const beyond = section.beyond.filter(({ kind }) => kind === 'entry');
    const passages = [
      ...entries.map(({ passage }) => passage),
      ...beyond,
      ...section.others.flatMap((other) => other.entries),
    ];
    const hidden = groupBy(
      passages.flatMap(({ lines }) => spansOf(lines)),
      ({ inlines }) => inlines,
    );
    return this.all.flatMap((run) => {
      const spans = hidden.get(run.inlines);
      // What follows a page break is text of its own, though it shares an entry's paragraph.
      return !spans ? [run] : this.manuscript.layout?.pageBreakIn(run.inlines) ? [without(run, spans)] : [];
    });
  }

  readonly placeOf = memoised((passage: OldPassage): Place => {
    const { ast, locate, file } = this.manuscript;
    const { inlines, start = 0 }: Partial<TextSpan> =
      passage.lines[0]?.span ??
      collectRuns({ ...ast, meta: {}, blocks: [firstLeafOf(passage).block] })[0] ??
      {};
    const run = inlines && this.byInlines().get(inlines);
    if (!run || !file) return file ? { file } : {};
    const [text = ''] = run.text.slice(start, start + Math.max(...SEARCHED)).split(OPAQUE);
    let line: number | undefined;
    for (const length of SEARCHED)
      line ??= locate({ ...run, inList: true }, start, start + Math.min(length, text.length)).line;
    return { file, line };
  });
}
