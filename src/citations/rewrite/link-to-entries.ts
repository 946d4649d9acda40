import { attr, Link } from '../../pandoc/ast.js';
import { rewrite, type RunEdit } from '../../pandoc/rewrite.js';
import { groupBy } from '../../collections.js';
import type { Work } from '../../record/work.js';
import type { Citation } from '../find/citation.js';

/** Makes each matched prose citation a link to its entry, with its wording unchanged. */
export function linkToEntries(citations: readonly Citation[], anchorOf: (work: Work) => string): void {
  // The "b" of "2015a–c" has no text to link.
  const matched = citations.filter(
    ({ form, works, start, end }) => form === 'prose' && works.length === 1 && start < end,
  );
  for (const [run, own] of groupBy(matched, ({ run }) => run)) {
    const edits = own.flatMap(({ start, end, layout, works: [work] }): RunEdit[] => {
      const closesItsBracket = !layout?.bracket || layout.bracket.start < start || layout.bracket.end === end;
      const span = !layout || (layout.names && closesItsBracket) ? { start, end } : layout.year;
      const target = work && `#${anchorOf(work)}`;
      const build: RunEdit['build'] = (slice) => {
        const words = slice(span.start, span.end);
        // A link cannot hold a link or a note.
        return /"t":"(?:Link|Note)"/.test(JSON.stringify(words))
          ? undefined
          : [Link(attr(), words, [target ?? '', ''])];
      };
      return [{ ...span, build }];
    });
    rewrite(run, edits);
  }
}
