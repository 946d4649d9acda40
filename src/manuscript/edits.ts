import { itemsOf, type Block, type Inline, type Node } from '../pandoc/ast.js';

/** A stretch of a paragraph, by offsets in the text of its run. */
export interface TextSpan {
  inlines: Inline[];
  start: number;
  end: number;
}

/** What can be moved as a whole: a block, or the item of a list. */
export type Unit = Block | Block[];

/** What an edit puts somewhere: a new block, a unit of the document, a part of a paragraph as a paragraph, or a Div. */
export type Content =
  { block: Block } | { own: Unit } | { part: TextSpan } | { div: Node<'Div'>['c'][0]; content: Content[] };

/** Other inlines for a stretch of text. They go with it, if it is moved. */
export interface Replace {
  kind: 'replace';
  span: TextSpan;
  inlines: Inline[];
}

/**
 * Turns a row of units into other content, with the fewest moves. An old unit that is not put again goes. What is
 * put may come from anywhere, such as from inside an old unit.
 */
export interface Rearrange {
  kind: 'rearrange';
  old: Unit[];
  put: Content[];
  /** The old units that new paragraphs are to resemble: in their look, their bullet, their Div. */
  models?: ReadonlySet<Unit>;
}

/** Adds blocks beside a block, or without one, at the end of the document. */
export interface Insert {
  kind: 'insert';
  side: 'before' | 'after';
  block?: Block;
  put: Content[];
}

/** Remarks on stretches of the text, in place of those of an earlier marking. Only Word shows them. */
export interface Comments {
  kind: 'comments';
  comments: { span: TextSpan; text: string }[];
}

export type Edit = Replace | Rearrange | Insert | Comments;

export const wholeOf = (inlines: Inline[]): TextSpan => ({ inlines, start: 0, end: Infinity });

/** The units that a unit holds, if they can be edited where they are. */
export function unitsIn(unit: Unit): Unit[] | undefined {
  if (Array.isArray(unit)) return unit;
  return unit.t === 'Div' ? unit.c[1] : unit.t === 'BlockQuote' ? unit.c : itemsOf(unit);
}
