import { forEachNode, textOf, type Block, type Inline, type PandocDocument } from './ast.js';

/** Stands in the text for code, a formula, an image, an address or a key citation. */
export const OPAQUE = '\uFFFC';
/** Stands for a note's mark or an HTML tag, which a reader's eye passes over. */
export const INVISIBLE = '\u2060';
/** The class of a Span in which no citation is looked for. */
export const NO_CITATION = 'no-citation';

/** Where an inline that is more than a word or a space lies in its run's text. */
export interface Extent {
  node: Inline;
  start: number;
  end: number;
}

/** One paragraph, cell, caption or heading, flattened to text. */
export interface Run {
  inlines: Inline[];
  text: string;
  extents: Extent[];
  /** The number of its paragraph, from 1. A note has that of the paragraph that calls it, and the metadata but for the abstract has 0. */
  paragraph: number;
  inNote: boolean;
  /** Whether it is an entry of the document's own list, which is found in the source apart from the text. */
  inList?: boolean;
  /** In a table, the runs of its row. */
  row?: Run[];
  /** Whether it is a lone "@word" in a field that holds no prose, where it may as well be someone's handle. */
  mayBeHandle?: boolean;
}

const STYLES = new Set(['Emph', 'Underline', 'Strong', 'Strikeout', 'Superscript', 'Subscript', 'SmallCaps']);
const INLINES = new Set([
  ...STYLES,
  ...'Str Space SoftBreak LineBreak Quoted Cite Code Math RawInline Link Image Note Span'.split(' '),
]);

/** The fields of the metadata that are printed as prose. In the others, a name and a year are no citation. */
const PROSE_FIELD =
  /^(?:(?:sub)?title|thanks|abstract\W.*|summary|description|acknowledge?ments?|dedication|epigraph|(?:author-?)?note|include-(?:before|after))$/;
/** The fields that name or hold records. */
const LIBRARY_FIELD = /^(?:nocite|references|bibliography|gen-bib-.*)$/;

/** The inlines inside a node whose text belongs to the run; nothing for a leaf. */
export function childrenOf(node: Inline): Inline[] | undefined {
  const isAddress = node.t === 'Link' && /^(?:https?:|www\.)\S+$/.test(textOf(node.c[1]));
  if (node.t === 'Quoted' || node.t === 'Span' || (node.t === 'Link' && !isAddress)) {
    return node.c[1].length > 0 ? node.c[1] : undefined;
  }
  const children = STYLES.has(node.t) ? (node.c as Inline[]) : [];
  return children.length > 0 ? children : undefined;
}

function leafText(node: Inline): string {
  if (node.t === 'Str') return node.c;
  if (node.t === 'Space' || node.t === 'SoftBreak' || node.t === 'LineBreak') return ' ';
  const isTag = node.t === 'RawInline' && node.c[0] === 'html';
  return isTag || node.t === 'Note' || node.t === 'Span' ? INVISIBLE : OPAQUE;
}

interface Walker {
  /** A quotation mark has a place in the text, but no node. */
  leaf(text: string, start: number, node?: Inline): void;
  enter(node: Inline, start: number): void;
  leave(end: number): void;
}

/** Goes through inlines with their offsets in the text of their run, and gives the offset after them. */
export function walkInlines(inlines: readonly Inline[], walker: Walker, start = 0): number {
  let at = start;
  for (const node of inlines) {
    const children = node.t === 'Str' ? undefined : childrenOf(node);
    if (children) {
      walker.enter(node, at);
      if (node.t === 'Quoted') walker.leaf('“', at++);
      at = walkInlines(children, walker, at);
      if (node.t === 'Quoted') walker.leaf('”', at++);
      walker.leave(at);
    } else {
      const text = leafText(node);
      walker.leaf(text, at, node);
      at += text.length;
    }
  }
  return at;
}

/** Some inlines as the text of a run. */
export function flatten(inlines: readonly Inline[]): Pick<Run, 'text' | 'extents'> {
  let text = '';
  const extents: Extent[] = [];
  const open: Extent[] = [];
  walkInlines(inlines, {
    leaf(own, start, node) {
      text += own;
      if (node && node.t !== 'Str' && node.t !== 'Space' && node.t !== 'SoftBreak')
        extents.push({ node, start, end: text.length });
    },
    enter(node, start) {
      const extent = { node, start, end: start };
      extents.push(extent);
      open.push(extent);
    },
    leave(end) {
      (open.pop() as Extent).end = end;
    },
  });
  return { text, extents };
}

/** A list of cells, each of which has its alignment second. */
function isRow(part: unknown[]): boolean {
  const cell = part[0];
  return (
    Array.isArray(cell) &&
    cell.length === 5 &&
    !!(cell[1] as { t?: string } | undefined)?.t?.startsWith('Align')
  );
}

/** Every run of the metadata and the body in reading order. */
export function collectRuns(document: PandocDocument): Run[] {
  const runs: Run[] = [];
  let paragraph = 0;

  const addRun = (inlines: Inline[], inNote: boolean, captioned: boolean): Run => {
    const { text, extents } = flatten(inlines);
    const run: Run = { inlines, text, extents, paragraph: inNote ? paragraph : ++paragraph, inNote };
    runs.push(run);
    for (const { node } of run.extents) {
      if (node.t === 'Note') walk(node.c, true, false);
      // A figure's caption is repeated as its image's description.
      else if (node.t === 'Image' && !captioned) walk(node.c[1], true, false);
      else if (node.t === 'Cite')
        walk(
          node.c[0].map((one) => [one.citationPrefix, one.citationSuffix]),
          true,
          false,
        );
    }
    return run;
  };

  // Walking by shape passes through tables, lists and block types that pandoc has yet to invent.
  const walk = (part: unknown, inNote: boolean, captioned: boolean): void => {
    if (typeof part !== 'object' || part === null) return;
    if (Array.isArray(part)) {
      if (INLINES.has((part[0] as Inline | undefined)?.t ?? '')) addRun(part as Inline[], inNote, captioned);
      else {
        const before = runs.length;
        for (const child of part) walk(child, inNote, captioned);
        const row = isRow(part) ? runs.slice(before).filter((run) => run.inNote === inNote) : [];
        for (const run of row) run.row ??= row;
      }
      return;
    }
    const block = part as Block;
    // A TeX environment may hold \cite commands.
    if (block.t === 'RawBlock') {
      if (/tex$/.test(block.c[0]))
        addRun([{ t: 'RawInline', c: [block.c[0], `{${block.c[1]}}`] }], inNote, false);
    } else walk(block.c, inNote, captioned || (block.t === 'Figure' && textOf(block.c[1]) !== ''));
  };

  const { abstract, ...fields } = document.meta;
  for (const [name, value] of Object.entries(fields)) {
    if (PROSE_FIELD.test(name)) walk(value, false, false);
    else if (!LIBRARY_FIELD.test(name))
      forEachNode(value, 'Cite', (cite) => (addRun([cite], false, false).mayBeHandle = true));
  }
  paragraph = 0;
  for (const run of runs) run.paragraph = 0;
  walk(abstract, false, false);
  walk(document.blocks, false, false);
  return runs;
}
