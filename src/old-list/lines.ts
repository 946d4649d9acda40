import { groupBy } from '../collections.js';
import { forEachNode, Para, textOf, type Block, type Inline } from '../pandoc/ast.js';
import { itemsOf } from '../pandoc/outline.js';
import { childrenOf, flatten } from '../pandoc/runs.js';
import { plain, styled } from '../record/rich-text.js';

/** A line of a document's own list, whatever blocks hold it. */
export interface OldLine {
  /** With its italics marked, and the target of a link that does not show it. */
  text: string;
  /** What it is the first line of. */
  opens?: 'paragraph' | 'item';
  inlines: Inline[];
  /** The block that it is in, and all the inlines of its paragraph, by which its run is known. */
  block: Block;
  paragraph: Inline[];
  /** Where it starts in the text of that run. */
  start: number;
  /** The number of headings and rules above it. A list's order starts again at each. */
  part: number;
}

const isBreak = ({ t }: Inline): boolean => t === 'SoftBreak' || t === 'LineBreak';

function markedText(node: Inline): string {
  if (node.t === 'Emph') return styled('italic', plain(node.c.map(markedText).join('')));
  if (node.t === 'Link') {
    const [label, [target]] = [node.c[1].map(markedText).join(''), node.c[2]];
    const isAddress = /^https?:/.test(target) && !/\/|www\./.test(label);
    return isAddress ? `${label} ${target}` : label;
  }
  const children = node.t === 'Quoted' ? undefined : childrenOf(node);
  return children ? children.map(markedText).join('') : plain(textOf(node));
}

function linesOfParagraph(
  block: Block,
  paragraph: Inline[],
  opens: OldLine['opens'],
  part: number,
): OldLine[] {
  let line: OldLine = { text: '', opens, inlines: [], block, paragraph, start: 0, part };
  const lines = [line];
  let offset = 0;
  for (const node of paragraph) {
    offset += flatten([node]).text.length;
    if (isBreak(node)) lines.push((line = { text: '', inlines: [], block, paragraph, start: offset, part }));
    else {
      line.inlines.push(node);
      line.text += markedText(node);
    }
  }
  const filled = lines.filter(({ text }) => text.trim());
  if (filled[0]) filled[0].opens = opens;
  return filled;
}

/** The lines of some blocks in reading order, through lists, quotations and Divs. */
export function oldLines(blocks: readonly Block[]): OldLine[] {
  const lines: OldLine[] = [];
  let part = 0;
  const add = (block: Block, opens: OldLine['opens']): void => {
    if (block.t === 'Header' || block.t === 'HorizontalRule') part++;
    const paragraphs =
      block.t === 'Para' || block.t === 'Plain' ? [block.c] : block.t === 'LineBlock' ? block.c : [];
    for (const paragraph of paragraphs)
      for (const line of linesOfParagraph(block, paragraph, opens, part)) lines.push(line);
    for (const item of itemsOf(block) ?? [])
      item.forEach((inner, at) => {
        add(inner, at === 0 ? 'item' : 'paragraph');
      });
    const held = block.t === 'Div' ? block.c[1] : block.t === 'BlockQuote' ? block.c : [];
    for (const inner of held) add(inner, 'paragraph');
    if (block.t === 'DefinitionList')
      for (const [term, meanings] of block.c)
        for (const inner of [{ t: 'Plain', c: term } as const, ...meanings.flat()]) add(inner, 'paragraph');
  };
  for (const block of blocks) add(block, 'paragraph');
  return lines;
}

/** Some lines as paragraphs again. A paragraph that they are the whole of is the very block that it was. */
export function paragraphsOf(lines: readonly OldLine[]): Block[] {
  return [...groupBy(lines, ({ paragraph }) => paragraph)].map(([paragraph, own]) => {
    const [first, last] = [own[0], own.at(-1)];
    const from = paragraph.indexOf(first?.inlines[0] as Inline);
    const to = paragraph.lastIndexOf(last?.inlines.at(-1) as Inline) + 1;
    const isWhole = first?.block.t === 'Para' && !!first.opens && paragraph.slice(to).every(isBreak);
    return isWhole ? first.block : Para(paragraph.slice(from, to));
  });
}

/** The text of the notes that some lines call. */
export function notesOf(lines: readonly OldLine[]): string[] {
  const notes: string[] = [];
  forEachNode(
    lines.map(({ inlines }) => inlines),
    'Note',
    ({ c }) => notes.push(textOf(c).trim()),
  );
  return notes;
}
