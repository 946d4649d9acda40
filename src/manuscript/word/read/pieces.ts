import { attr, type Block, type Inline } from '../../../pandoc/ast.js';
import type { WordPackage } from '../package/package.js';
import type { Part } from '../package/part.js';
import { findAll, named, type XmlElement } from '../package/xml.js';
import type { Stretch } from '../../stretch.js';
import { isBookmarkEdge, type Field, type FieldTracker } from './fields.js';
import { PLAIN, type RunFormat } from './run-formats.js';

/** What one element of a paragraph adds to its text. */
export interface Piece extends Stretch {
  element: XmlElement;
  fields: readonly Field[];
  /** Whether Word leaves it off the page. */
  isHidden: boolean;
  /** What stands here instead of text: a note, a picture, a formula, code. */
  node?: Inline;
}

/** A flow of text that fields cannot leave: the body, a note or a text box. */
export interface Story {
  docx: WordPackage;
  part: Part;
  fields: FieldTracker;
  formatOf: (run: XmlElement) => RunFormat;
  /** Whether the text of a paragraph is hidden, where its runs do not say. */
  hidesTextOf: (paragraph: XmlElement) => boolean;
  readNote: (reference: XmlElement, isHidden: boolean) => Block[];
  readTextBox: (content: XmlElement, anchor: XmlElement) => Block[];
}

/** What accepting the tracked changes takes out, and what repeats other content. */
export const isUnread = named('w:del', 'w:moveFrom', 'mc:Fallback', 'w:rt', 'w:pPr', 'w:rPr', 'w:sdtPr');

const CHARACTERS: Record<string, string> = {
  'w:tab': ' ',
  'w:ptab': ' ',
  'w:cr': '\n',
  'w:noBreakHyphen': '\u2011',
};

/** A break that starts a new page or column, and not just a new line. */
export const isPageBreak = ({ name, attributes }: XmlElement): boolean =>
  name === 'w:br' && /^(?:page|column)$/.test(attributes['w:type'] ?? '');

function textOf(element: XmlElement): string | undefined {
  if (element.name === 'w:t') return element.text.replace(/[\t\r\n]/g, ' ');
  if (element.name === 'w:br') return isPageBreak(element) ? ' ' : '\n';
  if (element.name === 'w:sym')
    return String.fromCharCode(parseInt(element.attributes['w:char'] ?? 'FFFD', 16));
  return CHARACTERS[element.name];
}

/** A text box is read as a note is: apart from the sentence that it floats in, and under its paragraph's number. */
function drawingNodes(drawing: XmlElement, story: Story): Inline[] {
  const boxes = findAll(drawing, named('w:txbxContent', 'mc:Fallback')).filter((box) => !isUnread(box));
  if (boxes.length === 0) return [{ t: 'Image', c: [attr(), [], ['', '']] }];
  return boxes.map((box) => ({ t: 'Note', c: story.readTextBox(box, drawing) }));
}

function nodesOf(element: XmlElement, story: Story, isHidden: boolean): Inline[] | undefined {
  switch (element.name) {
    case 'w:footnoteReference':
    case 'w:endnoteReference':
      return [{ t: 'Note', c: story.readNote(element, isHidden) }];
    case 'w:drawing':
    case 'w:pict':
    case 'w:object':
      return drawingNodes(element, story);
    case 'm:oMath': {
      const symbols = findAll(element, named('m:t')).map(({ text }) => text);
      return [{ t: 'Math', c: [{ t: 'InlineMath' }, symbols.join('')] }];
    }
    default:
      return undefined;
  }
}

function targetOf({ attributes }: XmlElement, { docx, part }: Story): string {
  const anchor = attributes['w:anchor'];
  return (docx.targetOf(part, attributes['r:id']) ?? '') + (anchor ? `#${anchor}` : '');
}

/** The content of a paragraph, as it reads with its tracked changes accepted. */
export function readPieces(paragraph: XmlElement, story: Story): Piece[] {
  const { fields } = story;
  const pieces: Piece[] = [];
  const hidesText = story.hidesTextOf(paragraph);
  const read = (element: XmlElement, run: RunFormat, link: string | undefined): void => {
    const isHidden = run.isHidden ?? hidesText;
    const add = (text: string, node?: Inline): void => {
      pieces.push({
        element,
        text,
        formats: run.formats,
        link: link ?? fields.link,
        fields: fields.open,
        isHidden,
        node,
      });
    };
    const { name } = element;
    const text = textOf(element);
    const nodes = nodesOf(element, story, isHidden);
    if (text !== undefined) {
      if (name !== 'w:t' && fields.instructs(element, text)) return;
      if (run.isCode) add('', { t: 'Code', c: [attr(), text] });
      else add(text);
    } else if (nodes) for (const node of nodes) add('', node);
    else if (name === 'w:fldChar' || name === 'w:instrText') {
      fields.mark(element);
      // A citation may show no text, and still cites.
      if (name === 'w:fldChar' && element.attributes['w:fldCharType'] === 'begin') add('');
    } else if (isBookmarkEdge(element)) {
      if (fields.endedBy(element)?.marks[0]?.parent === element.parent) add('');
      fields.bookmark(element);
    } else if (element.children.length > 0 && !isUnread(element)) {
      const innerRun = name === 'w:r' ? story.formatOf(element) : run;
      const innerLink = name === 'w:hyperlink' ? targetOf(element, story) || undefined : link;
      fields.within(element, () => {
        for (const one of element.children) read(one, innerRun, innerLink);
      });
    }
  };
  read(paragraph, PLAIN, undefined);
  return pieces;
}
