import { lazy } from '../collections.js';
import { leftoversIn } from '../library/typed/leftovers.js';
import type { Replace } from '../manuscript/edits.js';
import {
  attr,
  inlinesOf,
  isMarkedByHand,
  Link,
  Span,
  textOf,
  type Inline,
  type Node,
} from '../pandoc/ast.js';
import { cutInlines } from '../pandoc/rewrite.js';
import { flatten } from '../pandoc/runs.js';
import { wordsOf } from '../record/fold.js';
import { wordsOfRecord } from '../record/likeness/entry.js';
import { plain } from '../record/rich-text.js';
import type { Work } from '../record/work.js';
import { bodyOf, ownLinks } from './body.js';
import { EntryRun, isWithin, withPlainQuotes, type Range } from './entry-run.js';
import type { OldEntry } from './list.js';
import { opensWithLostStar } from './passages.js';

/** What renewing an entry does. */
export interface Renewal {
  edits: Replace[];
  /** What the old entry says, and neither its record nor the new one. */
  leftovers: string[];
  /** Whether something hangs on it within its paragraph. */
  carries: boolean;
  /** Whether its body is the new entry already, word for word. */
  isCurrent: boolean;
  /** Set if it stays as typed, since its record is only a part of it. */
  isPartlyRead?: boolean;
}

export const AS_TYPED: Renewal = {
  edits: [],
  leftovers: [],
  carries: true,
  isCurrent: true,
  isPartlyRead: true,
};

/** The new entry with a link of the old one on the same words, else on its title. */
function relinked(print: Inline[], { node }: { node: Node<'Link'> }, work: Work): Inline[] | undefined {
  const { text, extents } = flatten(print);
  for (const words of [textOf(node).replace(/^\W+|\W+$/g, ''), plain(work.title ?? '')]) {
    const start = words
      ? withPlainQuotes(text).toLowerCase().indexOf(withPlainQuotes(words).toLowerCase())
      : -1;
    const end = start + words.length + text.slice(start + words.length).search(/[\s.,;:?!”’)]|$/);
    if (start < 0 || extents.some((one) => one.node.t === 'Link' && one.start < end && start < one.end))
      continue;
    const [before = [], label = [], after = []] = cutInlines(print, [start, end]);
    return [...before, Link(attr(), label, node.c[2]), ...after];
  }
  return undefined;
}

/** The new entry with the author's links of the old body, and the targets of those that find no place in it. */
function withOwnLinks(
  run: EntryRun,
  body: readonly Range[],
  print: Inline[],
  work: Work,
): [Inline[], string[]] {
  const inBody = (link: Range): boolean =>
    body.some(({ start, end }) => link.start < end && start < link.end);
  const targets = new Set(flatten(print).extents.map(({ node }) => node.t === 'Link' && node.c[2][0]));
  const unplaced: string[] = [];
  let inlines = print;
  for (const link of ownLinks(run, work).filter(inBody)) {
    const [target] = link.node.c[2];
    const linked = targets.has(target) ? inlines : relinked(inlines, link, work);
    if (!linked) unplaced.push(target);
    inlines = linked ?? inlines;
    targets.add(target);
  }
  return [inlines, unplaced];
}

/** The new entry within what marks all of the old one: a line through it, bold, an underline, a class. */
function markedLike({ extents }: EntryRun, body: readonly Range[], print: Inline[]): Inline[] {
  return extents
    .filter((extent) => body.every((range) => isWithin(range, extent)))
    .reduceRight((inner, { node }): Inline[] => {
      if (/^(?:Strikeout|Strong|Underline)$/.test(node.t)) return [{ t: node.t, c: inner } as Inline];
      return node.t === 'Span' && isMarkedByHand(node)
        ? [Span(['', node.c[0][1], node.c[0][2]], inner)]
        : inner;
    }, print);
}

const anchorsIn = ({ extents }: EntryRun, body: readonly Range[]): Inline[] =>
  extents.flatMap(({ node, ...range }) =>
    node.t === 'Span' && node.c[0][0] && body.some((one) => isWithin(range, one)) ? Span(node.c[0], []) : [],
  );

/** Puts a record's entry in the place of an old entry's body. */
export function renew({ passage }: OldEntry, work: Work, printed: Inline[]): Renewal {
  const run = new EntryRun(passage);
  const hasLostStar = opensWithLostStar(passage);
  const known = lazy(() => new Set([...wordsOfRecord(work), ...wordsOf(textOf(printed))]));
  const { body, carries } = bodyOf(
    run,
    { work, text: withPlainQuotes(flatten(printed).text), known },
    hasLostStar,
  );

  const text = body.map((range) => run.spelt(range)).join(' ');
  const isCurrent = withPlainQuotes(text) === withPlainQuotes(textOf(printed));
  const lacking = isCurrent ? [] : leftoversIn(hasLostStar ? text.replace('*', '') : text, known(), work);

  const [linked, unplaced] = withOwnLinks(run, body, printed, work);
  const marked = markedLike(run, body, linked);
  const opening = [...anchorsIn(run, body), ...inlinesOf(hasLostStar ? '*' : '')];
  const edits = body
    .flatMap((range) => run.spansIn(range))
    .map((span, at): Replace => ({
      kind: 'replace',
      span,
      inlines: at === 0 ? [...opening, ...marked] : [],
    }));
  return {
    edits,
    leftovers: [...lacking, ...unplaced],
    isCurrent,
    carries: carries || opening.length > 0 || marked !== printed,
  };
}
