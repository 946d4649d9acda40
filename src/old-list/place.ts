import { Div, forEachNode, HorizontalRule, textOf, type Block } from '../pandoc/ast.js';
import { itemsOf, outlineOf } from '../pandoc/outline.js';
import { unique } from '../collections.js';
import { withoutAnnotations } from './annotations.js';
import { amidContent, pickContent, type OwnContent } from './refs-div.js';
import { planSection, type Judge, type SectionPlan } from './section.js';

/** A plan, with the blocks that its indices refer to. */
export interface Section extends SectionPlan {
  siblings: Block[];
  /** The blocks of the old list. Of a bulleted list, only the items that go. */
  old: Block[];
  /** The author's own items of such a list and notes under its entries, which stay, after the new one. */
  spared: Block[];
  /** The author's own blocks in the `#refs` Div. */
  ownContent: OwnContent<Block>;
}

const isMarkedOut = (plan: SectionPlan): boolean => !plan.needsHeading || plan.removed.length > 0;

function sectionOf(siblings: Block[], title: string, judge: Judge): Section {
  const outline = outlineOf(siblings);
  const plan = planSection(outline, title, judge);
  const div = siblings[outline.findIndex(({ kind }) => kind === 'refs')];
  const ownContent = pickContent(plan.inDiv, div?.t === 'Div' ? div.c[1] : []);
  const own = new Set([...ownContent.before, ...ownContent.after]);
  const withoutOwn = (block: Block): Block =>
    block === div && block.t === 'Div'
      ? Div(
          block.c[0],
          block.c[1].filter((one) => !own.has(one)),
        )
      : block;
  const parted = plan.removed
    .flatMap((at) => siblings[at] ?? [])
    .map(withoutOwn)
    .map((block) => withoutAnnotations(block, judge));
  return {
    ...plan,
    siblings,
    ownContent,
    old: parted.map(({ old }) => old),
    spared: parted.flatMap(({ spared }) => spared),
  };
}

/** The list's place in a document, at the top level or inside a Div. */
export function findSection(blocks: Block[], title: string, judge: Judge): Section {
  const own = sectionOf(blocks, title, judge);
  if (isMarkedOut(own)) return own;
  const inner = blocks.filter((block) => block.t === 'Div').map((div) => findSection(div.c[1], title, judge));
  return inner.findLast(isMarkedOut) ?? own;
}

export const blocksAt = ({ siblings }: Section, indices: readonly number[]): Block[] =>
  indices.flatMap((at) => siblings[at] ?? []);

/** The document's own blocks that the old list is made of, since a list or a Div may also hold others. */
export function oldBlocks({ old }: Section): Block[] {
  return old.flatMap((block) => itemsOf(block)?.flat() ?? (block.t === 'Div' ? block.c[1] : block));
}

/** The blocks whose text cites nothing, since they are entries. */
export function unsearchedBlocks(section: Section): Set<Block> {
  return new Set([...oldBlocks(section), ...blocksAt(section, section.ignored)]);
}

/** All that the document has under the headings of its lists, in order. A rule stands where another list begins. */
export function wholeList(section: Section): Block[] {
  const { removed, ignored, strays, siblings } = section;
  const indices = unique([...removed, ...ignored, ...strays]).sort((a, b) => a - b);
  return indices.flatMap((index, at) => {
    const skipped = siblings.slice((indices[at - 1] ?? index) + 1, index);
    return [
      ...(skipped.some(({ t }) => t === 'Header') ? [HorizontalRule()] : []),
      ...blocksAt(section, [index]),
    ];
  });
}

export function replaceSection(section: Section, blocks: readonly Block[]): void {
  const { siblings, at, removed, spared, ownContent } = section;
  const list = amidContent(blocks, section.needsHeading && blocks[0]?.t === 'Header', ownContent);
  const gone = new Set(removed);
  const staying = (from: number, to?: number): Block[] =>
    siblings.slice(from, to).filter((_, offset) => !gone.has(from + offset));
  const result = [...staying(0, at), ...list, ...spared, ...staying(at)];
  siblings.length = 0;
  for (const block of result) siblings.push(block);
}

export const isCiteprocList = (block: Block): boolean =>
  block.t === 'Div' && block.c[0][1].includes('csl-bib-body');

/** The letters that citeproc gave, if it ran first, by key. Its citations in the text use them. */
export function citeprocLetters(section: Section): Map<string, string> {
  const letters = new Map<string, string>();
  forEachNode(blocksAt(section, section.removed), 'Div', ({ c: [[id], content] }) => {
    const letter = /[ (](?:\d{4}|n\.d\.-?)([a-z]?)[.)]/.exec(textOf(content))?.[1];
    if (id.startsWith('ref-') && letter) letters.set(id.slice(4), letter);
  });
  return letters;
}
