import { memoised, neighbours } from '../../../collections.js';
import {
  attr,
  Div,
  Header,
  HorizontalRule,
  Para,
  RawBlock,
  Span,
  textOf,
  type Block,
  type Inline,
} from '../../../pandoc/ast.js';
import { FIXTURE_CLASS, LIST_MARKERS } from '../../manuscript.js';
import type { WordDocument } from '../document.js';
import { markerOf, RULE_STYLE } from '../own-marks.js';
import type { Part } from '../package/part.js';
import { child, named, valueOf, type XmlElement } from '../package/xml.js';
import { FieldTracker, isBookmarkEdge, type Field } from './fields.js';
import { placedInlines, shownOf, type Shown } from './inlines.js';
import { readsAsHeading } from './layout.js';
import { managerOfCitation } from './managers.js';
import { isUnread, readPieces, type Piece, type Story } from './pieces.js';
import { hides, runFormatter } from './run-formats.js';

const isNumberOfCaption = ({ fields }: Piece): boolean =>
  fields.some(({ instruction }) => /^\s*SEQ\s+(?:fig|tab)/i.test(instruction));

export const hasDeletedMark = (paragraph: XmlElement): boolean =>
  !!child(paragraph, 'w:pPr', 'w:rPr')?.children.some(named('w:del', 'w:moveFrom'));

const isDeletedRow = (row: XmlElement): boolean => !!child(row, 'w:trPr', 'w:del');

const unreadNotes = memoised(
  ({ root }: Part) => new Map(root.children.toReversed().map((note) => [note.attributes['w:id'], note])),
);

/** A table of pandoc's with nothing but the content of its cells. */
function tableOf(rows: Block[][][]): Block {
  const cell = (blocks: Block[]): unknown => [attr(), { t: 'AlignDefault' }, 1, 1, blocks];
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const columns = Array.from({ length: width }, () => [{ t: 'AlignDefault' }, { t: 'ColWidthDefault' }]);
  const body = [attr(), 0, [], rows.map((cells) => [attr(), cells.map(cell)])];
  return {
    t: 'Table',
    c: [attr(), [null, []], columns, [attr(), []], [body], [attr(), []]],
  } as unknown as Block;
}

/** Reads the blocks of the body, a note or a text box, and notes in `document` where each comes from. */
export class StoryReader implements Story {
  readonly docx;
  readonly styles;
  readonly formatOf;
  readonly fields;
  private readonly citationsSeen = new Set<Field>();

  constructor(
    private readonly document: WordDocument,
    readonly part: Part,
    private readonly anchor?: XmlElement,
    private readonly isHidden = false,
  ) {
    ({ docx: this.docx, styles: this.styles } = document);
    this.fields = new FieldTracker(this.docx);
    this.formatOf = runFormatter(part, this.styles);
  }

  hidesTextOf(paragraph: XmlElement): boolean {
    return (
      this.isHidden || !!hides(this.styles.propertiesOf(valueOf(paragraph, 'w:pPr', 'w:pStyle'), 'w:rPr'))
    );
  }

  readNote(reference: XmlElement, isHidden: boolean): Block[] {
    const { name, attributes } = reference;
    // No note holds a note, and one that called itself would never end.
    const [part] =
      this.part === this.docx.main ? this.docx.related(name.replace(/^w:(\w+)Reference$/, '$1s')) : [];
    const note = part && unreadNotes(part).get(attributes['w:id']);
    // A note has one mark. Read again for each of many, it would multiply the text past any limit.
    if (part) unreadNotes(part).delete(attributes['w:id']);
    return part && note
      ? new StoryReader(this.document, part, this.anchor ?? reference, isHidden).blocksIn(note)
      : [];
  }

  readTextBox(content: XmlElement, anchor: XmlElement): Block[] {
    return new StoryReader(this.document, this.part, this.anchor ?? anchor).blocksIn(content);
  }

  blocksIn(container: XmlElement): Block[] {
    const blocks: Block[] = [];
    let elements: XmlElement[] = [];
    let pieces: Piece[] = [];
    const endParagraph = (): void => {
      const block = this.paragraph(elements, pieces);
      if (block) blocks.push(this.from(elements, block));
      [elements, pieces] = [[], []];
    };
    const read = (element: XmlElement): void => {
      const marker = markerOf(element);
      if (element.name === 'w:p') {
        const own = readPieces(element, this);
        const joinsNext = hasDeletedMark(element);
        // Word moves a bookmark that stands between paragraphs into the second, or to the end of the last.
        const markers = element.children.filter(markerOf);
        const isLate = (marker: XmlElement): boolean =>
          markerOf(marker) === 'end' && marker.start > (own[0]?.element.start ?? Infinity);
        markers.filter((marker) => !isLate(marker)).forEach(read);
        if (own.length > 0 || !joinsNext) elements.push(element);
        for (const piece of own) pieces.push(piece);
        if (!joinsNext) endParagraph();
        markers.filter(isLate).forEach(read);
      } else if (element.name === 'w:tbl') {
        endParagraph();
        blocks.push(this.from([element], this.table(element)));
      } else if (marker) blocks.push(this.from([element], RawBlock('markdown', LIST_MARKERS[marker])));
      else if (isBookmarkEdge(element)) this.fields.bookmark(element);
      else if (!isUnread(element))
        this.fields.within(element, () => {
          element.children.forEach(read);
        });
    };
    container.children.forEach(read);
    endParagraph();
    return blocks;
  }

  private from(elements: XmlElement[], block: Block): Block {
    this.document.origins.set(block, elements);
    return block;
  }

  private table(table: XmlElement): Block {
    const rows = this.each('w:tr', table, (row) =>
      isDeletedRow(row) ? undefined : this.each('w:tc', row, (cell) => this.blocksIn(cell)),
    );
    return tableOf(rows.filter((row) => row !== undefined));
  }

  /** Reads the rows or the cells of an element, each within the controls and bookmarks around it. */
  private each<T>(name: 'w:tr' | 'w:tc', parent: XmlElement, read: (element: XmlElement) => T): T[] {
    const all: T[] = [];
    const visit = (element: XmlElement): void => {
      if (element.name === name) all.push(read(element));
      else if (isBookmarkEdge(element)) this.fields.bookmark(element);
      else
        this.fields.within(element, () => {
          element.children.forEach(visit);
        });
    };
    parent.children.forEach(visit);
    return all;
  }

  private paragraph(elements: XmlElement[], pieces: Piece[]): Block | undefined {
    const { citations, paragraphs } = this.document;
    const citationsBefore = citations.length;
    const shown = shownOf(pieces);
    const inlines = this.inlines(shown);
    const properties = child(elements.at(-1), 'w:pPr');
    const style = this.styles.nameOf(valueOf(properties, 'w:pStyle'));
    if (inlines.length === 0) return style === RULE_STYLE.toLowerCase() ? HorizontalRule() : undefined;
    paragraphs.set(inlines, {
      part: this.part,
      elements,
      properties,
      pieces,
      shown,
      inlines,
      anchor: this.anchor,
    });

    const text = textOf(inlines);
    if (style === 'source code') return { t: 'CodeBlock', c: [attr(), text] };
    const level = this.styles.headingLevel(properties);
    if (level && readsAsHeading(text)) return Header(level, attr(), inlines);
    const isCaption = style.endsWith('caption') || pieces.some(isNumberOfCaption);
    const isFixture = citations.length > citationsBefore || isCaption || !text.trim();
    return isFixture ? Div(attr('', [FIXTURE_CLASS]), [Para(inlines)]) : Para(inlines);
  }

  /** A citation holds no text past its first paragraph, so that one with a lost end does not swallow the rest. */
  private inlines(shown: readonly Shown[]): Inline[] {
    const citationAround = ({ fields }: Shown): Field | undefined =>
      fields.find((field) => !this.citationsSeen.has(field) && managerOfCitation(field));
    let at = 0;
    return neighbours(shown, citationAround).flatMap(([field, own]) => {
      const inlines = placedInlines(own, at);
      at = own.at(-1)?.end ?? at;
      const manager = field && managerOfCitation(field);
      if (!field || !manager) return inlines;
      const span = Span(attr(), inlines);
      // A run has a character even for a citation that shows nothing.
      if (inlines.length === 0) for (const one of own) one.end = at = one.start + 1;
      this.citationsSeen.add(field);
      this.document.citations.push({ span, manager, payload: manager.payload?.(field) });
      return [span];
    });
  }
}
