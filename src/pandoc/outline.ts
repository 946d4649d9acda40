import { textOf, type Block } from './ast.js';

/** What placing a reference list needs to know of a block, whether it comes from the AST or from the source. */
export interface OutlineItem {
  /** `fixture` is what no list of references holds: code, a table, a figure, a comment, a note's definition. */
  kind: 'heading' | 'refs' | 'start' | 'end' | 'rule' | 'fixture' | 'text';
  level?: number;
  text(): string;
}

/** Comments that bound a list in markdown, where its heading alone would not. */
export const LIST_MARKERS = { start: '<!-- references -->', end: '<!-- end of references -->' };

export function markerKind(text: string): 'start' | 'end' | undefined {
  return text.trim() === LIST_MARKERS.start ? 'start' : text.trim() === LIST_MARKERS.end ? 'end' : undefined;
}

function kindOf(block: Block): OutlineItem['kind'] {
  if (block.t === 'Header') return 'heading';
  if (block.t === 'HorizontalRule') return 'rule';
  if (block.t === 'RawBlock') return markerKind(block.c[1]) ?? 'fixture';
  if (block.t === 'Div') return block.c[0][0] === 'refs' ? 'refs' : 'text';
  const isImage = block.t === 'Para' && block.c[0]?.t === 'Image';
  const isCommand = block.t === 'Para' && block.c.length === 1 && block.c[0]?.t === 'RawInline';
  return isImage || isCommand || ['CodeBlock', 'Table', 'Figure'].includes(block.t) ? 'fixture' : 'text';
}

export function outlineOf(blocks: readonly Block[]): OutlineItem[] {
  return blocks.map((block) => ({
    kind: kindOf(block),
    level: block.t === 'Header' ? block.c[0] : undefined,
    text: () => textOf(block).trim(),
  }));
}
