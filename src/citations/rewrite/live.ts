import { Cite, inlinesOf, Str, textOf, type Inline, type PandocCitation } from '../../pandoc/ast.js';
import { rewrite, type RunEdit } from '../../pandoc/rewrite.js';
import type { Run } from '../../pandoc/runs.js';
import { groupBy, unique } from '../../collections.js';
import type { Work } from '../../record/work.js';
import type { Span } from '../resolve/written.js';
import type { Citation, Layout } from '../find/citation.js';
import { citationItem } from '../find/keys.js';

// Turns prose and link citations into `Cite` elements. Only what a style prints again is replaced:
// every other word of the author's becomes a prefix or a suffix, or stays where it is.

type Placed = Citation & { layout: Layout };
type Slice = (start: number, end: number) => Inline[];

/** One citation's share of a pair of brackets. */
interface Part {
  citation: Placed;
  mode: PandocCitation['citationMode']['t'];
  prefix: Span;
  suffix: Span;
}

function trimmed(text: string, { start, end }: Span, leading: RegExp, trailing: RegExp): Span {
  const inner = text.slice(start, end);
  const from = start + (leading.exec(inner)?.[0].length ?? 0);
  return { start: from, end: Math.max(from, end - (trailing.exec(inner)?.[0].length ?? 0)) };
}

/** Shares the text inside `inner` among its citations. A semicolon, or else the last comma, parts two. */
function partsOf(citations: readonly Placed[], inner: Span, text: string, authorInText: boolean): Part[] {
  const replaced = citations.map(({ layout: { names, year, plainNames } }) => {
    const named = !!names && plainNames && names.start >= inner.start;
    return { named, start: named ? names.start : year.start, end: year.end };
  });
  let from = inner.start;
  let named = false;
  return citations.map((citation, at) => {
    const own = replaced[at] ?? { ...inner, named: false };
    const next = replaced[at + 1];
    const between = text.slice(
      own.end,
      next ? Math.min(next.start, citations[at + 1]?.start ?? 0) : inner.end,
    );
    const parting = !next
      ? between.length
      : between.includes(';')
        ? between.indexOf(';')
        : Math.max(0, between.lastIndexOf(','));
    const prefix = trimmed(text, { start: from, end: own.start }, /^[\s;,]*/, /\s*$/);
    from = own.end + parting;
    // After an author in the text, pandoc supplies the comma.
    const suffix = trimmed(
      text,
      { start: own.end, end: from },
      at === 0 && authorInText ? /^[,:]?\s*/ : /^/,
      /\s*$/,
    );
    // A later year of a list repeats the author only if the first year did.
    if (citation.layout.names || prefix.start < prefix.end) named = own.named;
    const mode = at === 0 && authorInText ? 'AuthorInText' : named ? 'NormalCitation' : 'SuppressAuthor';
    return { citation, mode, prefix, suffix };
  });
}

/** In markdown a semicolon would start a new citation, and a link that is replaced leaves only its words. */
function affix(slice: Slice, { start, end }: Span, converted: ReadonlySet<string>): Inline[] {
  const tidy = (inline: Inline): Inline[] => {
    if (inline.t === 'Link' && converted.has(inline.c[2][0])) return inline.c[1].flatMap(tidy);
    return [inline.t === 'Str' ? Str(inline.c.replaceAll(';', ',')) : inline];
  };
  return start < end ? slice(start, end).flatMap(tidy) : [];
}

/** Citeproc knows a page after a comma, but not after the colon of "(Smith 2020: 12)". */
function withCommaBeforePages(suffix: Inline[]): Inline[] {
  const [first, ...rest] = suffix;
  return first?.t === 'Str' && /^: ?\d/.test(textOf(suffix))
    ? [Str(`,${first.c.slice(1)}`), ...rest]
    : suffix;
}

function editFor(
  citations: readonly Placed[],
  run: Run,
  keyOf: (work: Work) => string,
  done: Set<Citation>,
): RunEdit | undefined {
  const [first] = citations;
  if (!first) return undefined;
  const { names, year, plainNames, bracket } = first.layout;
  const inner = bracket
    ? { start: bracket.start + 1, end: bracket.end - 1 }
    : { start: year.start, end: first.form === 'link' ? first.end : year.end };
  const outside = !!names && names.start < inner.start;
  const outer = bracket ?? inner;
  // In markdown, "@smith-style" would be one key.
  const runsOn = /^[-/:]\w/.test(run.text.slice(outer.end, outer.end + 2));
  const authorInText = outside && plainNames && inner.start === year.start && !runsOn;

  const lead = {
    start:
      first.form === 'link' ? Math.min(first.start, outer.start) : authorInText ? names.start : outer.start,
    end: authorInText ? names.start : outer.start,
  };
  const tail = { start: outer.end, end: first.form === 'link' ? Math.max(first.end, outer.end) : outer.end };
  const parts = partsOf(citations, inner, run.text, authorInText);
  const links = run.extents.filter(
    ({ node, start }) =>
      node.t === 'Link' && citations.some((one) => one.form === 'link' && one.start === start),
  );
  const converted = new Set(links.map(({ node }) => (node.t === 'Link' ? node.c[2][0] : '')));
  return {
    start: lead.start,
    end: tail.end,
    cuts: [lead, tail, ...parts.flatMap(({ prefix, suffix }) => [prefix, suffix])].flatMap(
      ({ start, end }) => [start, end],
    ),
    build: (slice) => {
      const original = slice(lead.end, tail.start);
      if (/"t":"(?:Note|Cite)"/.test(JSON.stringify(original))) return undefined;
      const items = parts.map(({ citation, mode, prefix, suffix }) => {
        done.add(citation);

        return citationItem(
          keyOf(citation.works[0] as Work),
          mode,
          affix(slice, prefix, converted),
          withCommaBeforePages(affix(slice, suffix, converted)),
        );
      });
      return [
        ...affix(slice, lead, converted),
        Cite(items, inlinesOf(textOf(original))),
        ...affix(slice, tail, converted),
      ];
    },
  };
}

/** The innermost round brackets around each link that has none of its own: "([Smith 2020](…); [Lee 2019](…))". */
function bracketLinks(citations: readonly Placed[], text: string): void {
  const pairs = [...text.matchAll(/\([^()]*\)/g)].map(({ index, 0: pair }) => ({
    start: index,
    end: index + pair.length,
  }));
  let at = 0;
  for (const { form, layout, start, end } of citations) {
    while ((pairs[at]?.end ?? Infinity) <= start) at++;
    const pair = pairs[at];
    if (form === 'link' && !layout.bracket && pair && pair.start < start && end < pair.end)
      layout.bracket = pair;
  }
}

/** Rewrites the citations that can be live, and returns them. */
export function makeLive(citations: readonly Citation[], keyOf: (work: Work) => string): Set<Citation> {
  const done = new Set<Citation>();
  const isLive = (one: Citation): one is Placed =>
    one.works.length === 1 &&
    !!one.layout &&
    (!one.layout.inSentence || (!!one.layout.names && one.layout.plainNames));
  for (const [run, own] of groupBy(citations.filter(isLive), ({ run }) => run)) {
    bracketLinks(own, run.text);
    // "Smith 2020's account" would become "Smith (2020)'s".
    const movable = own.filter(({ layout }) => !/['’]/.test(run.text.charAt(layout.year.end)));
    const groups = groupBy(movable, ({ layout }) => layout.bracket?.start ?? layout.year.start);
    rewrite(
      run,
      [...groups.values()].flatMap((group) => editFor(group, run, keyOf, done) ?? []),
    );
  }
  for (const [group, own] of groupBy(citations, ({ group }) => group)) {
    if (!group || group.fixed || group.shows !== 'all') continue;
    const keys = new Map(own.map(({ key, works: [work] }) => [key, work && keyOf(work)]));
    const items = group.items.map((item) => ({
      ...item,
      citationId: keys.get(item.citationId) ?? item.citationId,
    }));
    // Pandoc has one author in the text to a `Cite`, and \citet may have several.
    const texts = unique(items.map(({ citationMode }) => citationMode.t));
    const several = items.length > 1 && texts.length === 1 && texts[0] === 'AuthorInText';
    const cite = (some: PandocCitation[]): Inline =>
      Cite(some, inlinesOf(`[${some.map(({ citationId }) => `@${citationId}`).join('; ')}]`));
    const split: Inline = {
      t: 'Span',
      c: [['', [], []], items.flatMap((item, at) => [...inlinesOf(at > 0 ? '; ' : ''), cite([item])])],
    };
    Object.assign(group.node, several ? split : cite(items));
    for (const citation of own) if (citation.works.length === 1) done.add(citation);
  }
  return done;
}

/** Markdown would read "[@key][^1]" as a link, so an empty comment parts a citation from its note. */
export function partFromNotes({ inlines }: Run): void {
  for (let at = inlines.length - 1; at > 0; at--) {
    if (inlines[at]?.t === 'Note' && inlines[at - 1]?.t === 'Cite')
      inlines.splice(at, 0, { t: 'RawInline', c: ['html', '<!-- -->'] });
  }
}
