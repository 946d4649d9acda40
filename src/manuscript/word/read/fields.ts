import type { WordPackage } from '../package/package.js';
import { child, named, valueOf, type XmlElement } from '../package/xml.js';
import { instructionOfBookmark } from './bookmark-fields.js';

/** Text that a program made and may renew: a field, or a content control or a bookmark that stands for one. */
export interface Field {
  instruction: string;
  /** In base64. EndNote puts there what is too long for the instruction. */
  data?: string;
  /** The `w:fldChar` and `w:instrText` elements that make it, the ends of its bookmark, or the element around its text. */
  marks: XmlElement[];
  isClosed: boolean;
}

const WRAPPERS: Record<string, (element: XmlElement) => string | undefined> = {
  'w:fldSimple': ({ attributes }) => attributes['w:instr'],
  'w:sdt': (control) =>
    child(control, 'w:sdtPr', 'w:bibliography') ? 'BIBLIOGRAPHY' : valueOf(control, 'w:sdtPr', 'w:tag'),
};

export const isBookmarkEdge = named('w:bookmarkStart', 'w:bookmarkEnd');

/** Follows the fields of one stretch of text, such as the body or a note. They nest, and may span paragraphs. */
export class FieldTracker {
  readonly all: Field[] = [];
  /** The fields around the place reached, the outermost first. It is replaced and never changed, so it may be kept. */
  open: readonly Field[] = [];

  constructor(private readonly docx: WordPackage) {}

  /** Where the text leads that has been reached, if a field makes a link of it. */
  get link(): string | undefined {
    return this.open.length > 0 ? this.open.map(linkOf).findLast(Boolean) : undefined;
  }

  /** Takes in a `w:fldChar` or a `w:instrText`. */
  mark(element: XmlElement): void {
    const type = element.name === 'w:fldChar' && element.attributes['w:fldCharType'];
    if (type === 'begin') this.begin('', element);
    const field = this.open.findLast(({ marks: [first] }) => first?.name === 'w:fldChar');
    if (!field) return;
    if (type !== 'begin') field.marks.push(element);
    if (element.name === 'w:instrText') field.instruction += element.text;
    if (type === 'end') this.end(field);
  }

  /** Takes in the start or the end of a bookmark. */
  bookmark(edge: XmlElement): void {
    const instruction = instructionOfBookmark(edge, this.docx);
    const field = this.endedBy(edge);
    if (instruction) this.begin(instruction, edge);
    if (!field) return;
    field.marks.push(edge);
    this.end(field);
  }

  /** The open field whose bookmark an element ends. */
  endedBy({ name, attributes }: XmlElement): Field | undefined {
    const isOwn = (start?: XmlElement): boolean =>
      start?.name === 'w:bookmarkStart' && start.attributes['w:id'] === attributes['w:id'];
    return name === 'w:bookmarkEnd' ? this.open.find(({ marks }) => isOwn(marks[0])) : undefined;
  }

  /** Takes in a character that Word stores as an element, such as a no-break hyphen, if it is part of an instruction. */
  instructs(element: XmlElement, character: string): boolean {
    const field = this.open.at(-1);
    const lastMark = field?.marks.findLast(({ name }) => name === 'w:fldChar');
    if (!field || lastMark?.attributes['w:fldCharType'] !== 'begin') return false;
    field.marks.push(element);
    field.instruction += character;
    return true;
  }

  /** Has `read` go through the content of an element, which may be a field by itself. */
  within(element: XmlElement, read: () => void): void {
    const instruction = WRAPPERS[element.name]?.(element);
    const field = instruction ? this.begin(instruction, element) : undefined;
    read();
    if (field) this.end(field);
  }

  private begin(instruction: string, element: XmlElement): Field {
    const field: Field = {
      instruction,
      data: child(element, 'w:fldData')?.text,
      marks: [element],
      isClosed: false,
    };
    this.all.push(field);
    this.open = [...this.open, field];
    this.docx.size.nest(this.open.length);
    return field;
  }

  private end(field: Field): void {
    field.isClosed = true;
    this.open = this.open.filter((one) => one !== field);
    const outer = this.open.at(-1);
    if (outer && /EN\.(?:JS\.)?CITE\.DATA/.test(field.instruction)) outer.data = field.data ?? outer.data;
  }
}

/** Where a HYPERLINK field leads. */
function linkOf({ instruction }: Field): string | undefined {
  if (!/^\s*HYPERLINK\b/.test(instruction)) return undefined;
  const [, quoted, bare] = /HYPERLINK\s+(?:"([^"]*)"|([^\s\\]+))/.exec(instruction) ?? [];
  const anchor = /\\l\s+"([^"]*)"/.exec(instruction)?.[1];
  return (quoted ?? bare ?? '') + (anchor ? `#${anchor}` : '');
}
