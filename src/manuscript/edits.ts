import type { Inline } from '../pandoc/ast.js';

/** A stretch of a paragraph, by offsets in the text of its run. */
export interface TextSpan {
  inlines: Inline[];
  start: number;
  end: number;
}

/** Remarks on stretches of the text, in place of those of an earlier marking. Only Word shows them. */
export interface Comments {
  kind: 'comments';
  comments: { span: TextSpan; text: string }[];
}

export type Edit = Comments;
