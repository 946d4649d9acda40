import { indicesBetween, neighbours } from '../collections.js';
import { headingWords, isListHeading } from '../language/list-words.js';
import { markerKind, type Layout, type Manuscript } from '../manuscript/manuscript.js';
import { textOf, type Block } from '../pandoc/ast.js';
import { metaText } from '../pandoc/metadata.js';
import { collectRuns, flatten } from '../pandoc/runs.js';
import { GenBibError } from '../problem.js';
import { foldWords } from '../record/fold.js';
import { DEFAULT_TITLE, Outline, type Titles, type Under } from './outline.js';
import { firstLeafOf, isFixture, isRefsDiv, passagesOf, type OldPassage } from './passages.js';

/** Where a document has its list, or is to have it. */
export interface Section {
  title: string;
  /** The block over it. */
  heading?: Block;
  /** The level of its heading. */
  level: number;
  /** Whether it has no heading, and whether it has that of an earlier run, where another title is now asked for. */
  needsHeading: boolean;
  isRetitled: boolean;
  /** Whether the next run will find it by its heading: always, if entries follow that look the part, or not at all. */
  isFound: 'always' | 'by its entries' | 'never';
  /** What stands there. */
  passages: OldPassage[];
  /** What follows in the same section. */
  beyond: OldPassage[];
  /** A second list, whose entries are to move here, and its heading. */
  elsewhere: { passages: OldPassage[]; heading?: Block };
  /** The entries of other lists, which stay. Those of further reading need no citation. */
  others: { entries: OldPassage[]; isAdvice: boolean; isEarlier: boolean }[];
}

interface Site extends Partial<Under> {
  heading?: number;
  /** The blocks of a second list. */
  second?: { heading?: number; passages: OldPassage[] };
}

const hasEntries = (passages: readonly OldPassage[]): boolean =>
  passages.some(({ kind }) => kind === 'entry');
const holds = ({ passages = [] }: Site, block: Block | undefined): boolean =>
  passages.some((one) => firstLeafOf(one).path[0] === block);

function atDiv(outline: Outline, div: number, lists: readonly number[]): Site {
  const { blocks, levels } = outline;
  const around = lists.find((heading) => heading < div && div < outline.endOf(heading));
  const other = lists.filter((heading) => heading !== around).at(-1);
  const inside = passagesOf(blocks.slice(div, div + 1));
  // Citeproc has appended its list to a document that had one.
  if (other !== undefined && div === blocks.length - 1 && inside[0]?.kind === 'entry')
    return {
      heading: other,
      ...outline.under(other),
      second: { heading: around === div - 1 ? around : undefined, passages: inside },
    };
  if (around !== undefined) {
    const { passages, beyond } = outline.under(around);
    const beside = passages.filter((one) => firstLeafOf(one).path[0] !== blocks[div]);
    return {
      heading: around,
      ...(hasEntries(beside) && holds({ passages }, blocks[div])
        ? { passages, beyond }
        : { passages: inside }),
    };
  }
  return {
    heading: levels.has(div - 1) ? div - 1 : undefined,
    passages: inside,
    beyond: outline.under(undefined, div + 1).passages,
    second: other === undefined ? undefined : { heading: other, passages: outline.under(other).passages },
  };
}

/** A marked list, else a `#refs` Div, else a list under its heading, else a reference manager's. */
function siteOf(outline: Outline, lists: readonly number[], layout?: Layout): Site {
  const { blocks, levels } = outline;
  const from = (start: number): Site => {
    const heading = indicesBetween(0, start).findLast((at) => levels.has(at));
    return { heading, ...outline.under(heading, start) };
  };
  const div = blocks.findIndex(isRefsDiv);
  const start = blocks.findIndex((block) => block.t === 'RawBlock' && markerKind(block.c[1]) === 'start');
  if (start >= 0) {
    const site = from(start);
    return div < 0 || holds(site, blocks[div])
      ? site
      : { ...site, second: { passages: passagesOf(blocks.slice(div, div + 1)) } };
  }
  if (div >= 0) return atDiv(outline, div, lists);
  const heading = lists.at(-1);
  const headed: Site = heading === undefined ? {} : { heading, ...outline.under(heading) };
  const live =
    layout && !hasEntries(headed.passages ?? []) ? blocks.findIndex((block) => layout.liveListOf(block)) : -1;
  return live < 0 || holds(headed, blocks[live]) ? headed : from(live);
}

function sectionIn(blocks: readonly Block[], titles: Titles, layout?: Layout): Section {
  const { title } = titles;
  const outline = new Outline(blocks, titles, layout);
  const lists = outline.listHeadings();
  const { heading, passages = [], beyond = [], second } = siteOf(outline, lists, layout);
  const top = passages[0] && firstLeafOf(passages[0]).path[0];
  // An author may put the heading into the Div.
  const inner =
    top && isRefsDiv(top) && passages[0]?.kind === 'heading' ? firstLeafOf(passages[0]).block : undefined;
  const own = inner?.t === 'Header' && !inner.c[1][0].startsWith('refs-') ? inner : undefined;
  const chapters = [...outline.levels].filter(([at, level]) => level === 1 && at !== second?.heading);
  const block = blocks[heading ?? -1];
  const taken = new Set([...passages, ...(second?.passages ?? [])].map((one) => firstLeafOf(one).block));
  const other = (at: number, isAdvice: boolean): Section['others'][number] => ({
    entries: outline
      .under(at)
      .passages.filter((one) => one.kind === 'entry' && !taken.has(firstLeafOf(one).block)),
    isAdvice,
    isEarlier: at < (heading ?? Infinity),
  });
  const isOurs = heading !== undefined && outline.isOurs(heading);
  const isListed = own ? isListHeading(textOf(own)) : heading === lists.at(-1) || heading === undefined;
  return {
    title,
    heading: own ?? block,
    level: own?.c[0] ?? outline.levels.get(heading ?? -1) ?? (chapters.length > 1 ? 1 : 2),
    needsHeading: !own && !block,
    isRetitled:
      block?.t === 'Header' &&
      textOf(block) === DEFAULT_TITLE &&
      foldWords(title) !== foldWords(DEFAULT_TITLE),
    isFound: !isListed ? 'never' : isOurs || !(own ?? block) ? 'always' : 'by its entries',
    passages,
    beyond,
    elsewhere: { passages: second?.passages ?? [], heading: blocks[second?.heading ?? -1] },
    others: [
      ...lists.filter((at) => at !== heading).map((at) => other(at, false)),
      ...outline.furtherReading().map((at) => other(at, true)),
    ],
  };
}

/** The list's place in a document, at the top level or inside a Div. */
export function findSection({ ast, layout }: Manuscript, groups: readonly string[] = []): Section {
  const title = metaText(ast.meta['reference-section-title']) || DEFAULT_TITLE;
  const isMarkedOut = ({ needsHeading, passages }: Section): boolean => !needsHeading || passages.length > 0;
  const search = (blocks: readonly Block[]): Section => {
    const own = sectionIn(blocks, { title, groups }, layout);
    const inner = isMarkedOut(own)
      ? []
      : blocks.flatMap((block) => (block.t === 'Div' && !isFixture(block) ? search(block.c[1]) : []));
    return inner.findLast(isMarkedOut) ?? own;
  };
  return search(ast.blocks);
}

/** Without a blank line before it, pandoc takes a heading for a line of the paragraph above, and a second list would follow. */
export function refuseUnseenHeading({ ast, locate }: Manuscript, { title, needsHeading }: Section): void {
  for (const run of needsHeading ? collectRuns(ast) : []) {
    const at = run.inlines.findIndex(
      (node, index) => run.inlines[index - 1]?.t === 'SoftBreak' && /^#+$/.test(textOf(node)),
    );
    const rest = at < 0 ? [] : run.inlines.slice(at);
    const line = textOf(neighbours(rest, ({ t }) => t === 'SoftBreak')[0]?.[1]);
    if (!isListHeading(line) && headingWords(line) !== foldWords(title)) continue;
    const start = flatten(run.inlines.slice(0, at)).text.length;
    const message = `cannot tell where the ${title} section is; write its heading as plain "## ${title}", with a blank line before it`;
    throw new GenBibError('unreadable-input', message, {
      ...locate(run, start, start + line.length),
      column: undefined,
    });
  }
}
