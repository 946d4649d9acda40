import { decodeText, encodeText, type Encoding } from '../../../encoding.js';
import { parseXml, prefixOf, type XmlElement } from './parse.js';
import type { Size } from './size.js';

interface Edit {
  start: number;
  end: number;
  xml: string;
}

/** An XML file of a DOCX. Edits are noted against the source as read, so all else stays byte for byte. */
export class Part {
  readonly source: string;
  readonly root: XmlElement;
  private readonly encoding: Exclude<Encoding, 'mixed'>;
  private readonly edits: Edit[] = [];
  private appended = '';

  constructor(
    readonly name: string,
    bytes: Uint8Array,
    size: Size,
  ) {
    size.add('bytes of XML', bytes.length);
    const { text, encoding } = decodeText(bytes);
    if (encoding === 'mixed' || encoding === 'windows-1252') throw new Error('not UTF-8');
    [this.source, this.encoding] = [text, encoding];
    this.root = parseXml(this.source, size);
  }

  xmlOf(element: XmlElement | undefined): string {
    return element ? this.source.slice(element.start, element.end) : '';
  }

  /** An element's own tags around other content. */
  refilled(element: XmlElement, content: string): string {
    const opening = this.source.slice(element.start, element.contentStart).replace(/\/>$/, '>');
    return `${opening}${content}</${element.nameAsWritten}>`;
  }

  /** What is inserted at one offset stands in the order of the calls. */
  insert(offset: number, xml: string): void {
    if (xml) this.edits.push({ start: offset, end: offset, xml });
  }

  replace({ start, end }: { start: number; end: number }, xml: string): void {
    if (xml !== this.source.slice(start, end)) this.edits.push({ start, end, xml });
  }

  /** Adds to the end of the root element. */
  append(xml: string): void {
    this.appended += xml;
  }

  /** The bytes with the edits made, or nothing if there are none. */
  async edited(): Promise<Uint8Array | undefined> {
    if (this.edits.length === 0 && !this.appended) return undefined;
    const edits = [...this.edits, ...this.rootEdits()].sort((a, b) => a.start - b.start || a.end - b.end);
    let done = 0;
    const pieces = edits.map(({ start, end, xml }) => {
      if (start < done) throw new Error(`two edits of ${this.name} overlap`);
      const before = this.source.slice(done, start);
      done = end;
      return before + xml;
    });
    const text = pieces.join('') + this.source.slice(done);
    // A fault of ours must stop the run, and never reach the author's file.
    new (await import('saxes')).SaxesParser().write(text).close();
    return encodeText(text, this.encoding);
  }

  /** What is appended, and a declaration of the prefix that new XML uses, if the file has another. */
  private rootEdits(): Edit[] {
    const { root, appended } = this;
    const name = root.nameAsWritten;
    const declaration = (of: string): string => (prefixOf(of) ? `xmlns:${prefixOf(of)}` : 'xmlns');
    const afterName = root.start + 1 + name.length;
    const declared =
      declaration(root.name) in root.attributes
        ? ''
        : ` ${declaration(root.name)}="${root.attributes[declaration(name)] ?? ''}"`;
    return [
      { start: afterName, end: afterName, xml: declared },
      root.contentStart === root.end
        ? { start: root.end - '/>'.length, end: root.end, xml: `>${appended}</${name}>` }
        : { start: root.contentEnd, end: root.contentEnd, xml: appended },
    ];
  }
}
