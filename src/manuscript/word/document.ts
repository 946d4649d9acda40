import type { Block, Inline, PandocDocument } from '../../pandoc/ast.js';
import type { WordPackage } from './package/package.js';
import type { Part } from './package/part.js';
import type { XmlElement } from './package/xml.js';
import type { Field } from './read/fields.js';
import type { Shown } from './read/inlines.js';
import type { FieldPayload, Manager } from './read/managers.js';
import type { Piece } from './read/pieces.js';
import type { Styles } from './read/styles.js';

/** A paragraph as it reads, and the XML that it comes from. */
export interface Paragraph {
  part: Part;
  /** The `w:p`, after any that join it because their marks are tracked as deleted. */
  elements: XmlElement[];
  /** Its `w:pPr`. */
  properties?: XmlElement;
  pieces: Piece[];
  shown: Shown[];
  inlines: Inline[];
  /** In a note or a text box, the mark or the drawing in the body that it hangs on. */
  anchor?: XmlElement;
}

/** A reference manager's citation. In the AST it is a `Span` around its text. */
export interface LiveCitation {
  span: Inline;
  manager: Manager;
  payload?: FieldPayload;
}

/** A DOCX as an AST, with the way back from there to its XML. */
export interface WordDocument {
  docx: WordPackage;
  styles: Styles;
  ast: PandocDocument;
  /** Each paragraph that has content, by its inlines. */
  paragraphs: Map<readonly Inline[], Paragraph>;
  /** The elements that each block comes from. */
  origins: Map<Block, XmlElement[]>;
  /** The fields of the body. */
  fields: Field[];
  citations: LiveCitation[];
}

/** The paragraph that a block of the document is, if it is one. */
export function paragraphOf({ paragraphs }: WordDocument, block: Block | undefined): Paragraph | undefined {
  if (block?.t === 'Header') return paragraphs.get(block.c[2]);
  return block?.t === 'Para' ? paragraphs.get(block.c) : undefined;
}
