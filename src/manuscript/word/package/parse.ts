import type { Size } from './size.js';

// Not saxes, which takes three times as long over a manuscript, since it reads every attribute. It checks what is written.

type Attributes = Record<string, string | undefined>;

/** By the end of a namespace, in the transitional or the strict form of the format. */
const USUAL_PREFIXES: [RegExp, string][] = [
  [/wordprocessingml\/(?:2006\/)?main$/, 'w'],
  [/officeDocument\/(?:2006\/)?relationships$/, 'r'],
  [/officeDocument\/(?:2006\/)?math$/, 'm'],
  [/markup-compatibility\/2006$/, 'mc'],
  [/package\/2006\/(?:relationships|content-types)$/, ''],
];

export const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')));

/** The prefixes that a root element declares in place of the usual ones. */
function unusualPrefixes(attributes: Attributes): Map<string, string> {
  const unusual = new Map<string, string>();
  for (const [name, namespace] of Object.entries(attributes)) {
    const usual = name.startsWith('xmlns') && USUAL_PREFIXES.find(([sign]) => sign.test(namespace ?? ''));
    const own = name.slice('xmlns:'.length);
    if (usual && usual[1] !== own) unusual.set(own, usual[1]);
  }
  return unusual;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ENTITY = String.raw`(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5})`;
const CDATA = String.raw`<!\[CDATA\[([^]*?)\]\]>`;
const REMARK = String.raw`<!--[^]*?-->|<\?[^]*?\?>`;
const QUOTED = `"[^"]*"|'[^']*'`;
const TAG = String.raw`<(/?)([^\s<>/!?]+)(?=[\s/>])[^<>"']*(?:(?:${QUOTED})[^<>"']*)*>`;

const MARKUP = new RegExp(`${TAG}|${REMARK}|${CDATA}`, 'y');
const ATTRIBUTE = new RegExp(String.raw`\s([^\s=]+)\s*=\s*(${QUOTED})`, 'g');
const ENCODED = new RegExp(`&(?:${ENTITY});|${CDATA}|${REMARK}`, 'g');
const UNKNOWN_ENTITY = new RegExp(`&(?!(?:${ENTITY});)`);

const decoded = (xml: string): string =>
  xml.replace(ENCODED, (_, name?: string, number?: string, verbatim?: string) =>
    number ? String.fromCodePoint(Number(`0${number}`)) : (ENTITIES[name ?? ''] ?? verbatim ?? ''),
  );

/** What the elements of one file share. */
interface Source {
  xml: string;
  usualName: (name: string) => string;
}

/** Most elements hold no others, and a list for each would cost more than they do. */
const NONE: readonly XmlElement[] = [];

/** An element, with its offsets in the source. Its names have the prefixes that Word uses, whatever the file's are. */
export class XmlElement {
  children: readonly XmlElement[] = NONE;
  contentEnd: number;
  end: number;
  private known?: Attributes;

  constructor(
    private readonly source: Source,
    readonly nameAsWritten: string,
    readonly name: string,
    readonly parent: XmlElement | undefined,
    readonly start: number,
    readonly contentStart: number,
  ) {
    this.contentEnd = this.end = contentStart;
    if (parent?.children === NONE) parent.children = [this];
    else (parent?.children as XmlElement[] | undefined)?.push(this);
  }

  get attributes(): Attributes {
    const { xml, usualName } = this.source;
    return (this.known ??= attributesIn(xml.slice(this.start, this.contentStart), usualName));
  }

  /** Of an element that holds no others. */
  get text(): string {
    return decoded(this.source.xml.slice(this.contentStart, this.contentEnd));
  }
}

function attributesIn(tag: string, usualName = (name: string): string => name): Attributes {
  const attributes: Attributes = {};
  for (const [, name = '', quoted = ''] of tag.matchAll(ATTRIBUTE))
    attributes[name.includes(':') ? usualName(name) : name] = decoded(quoted.slice(1, -1));
  return attributes;
}

function sourceOf(xml: string, rootTag: string): Source {
  const unusual = unusualPrefixes(attributesIn(rootTag));
  const renamed = (name: string): string => {
    const prefix = unusual.get(prefixOf(name));
    return prefix === undefined ? name : (prefix && `${prefix}:`) + name.slice(name.indexOf(':') + 1);
  };
  return { xml, usualName: unusual.size > 0 ? renamed : (name) => name };
}

/** The root element. Throws unless the tags pair up. No entity is ever loaded or expanded. */
export function parseXml(xml: string, size: Size): XmlElement {
  if (UNKNOWN_ENTITY.test(xml) && !xml.includes('<![CDATA[')) throw new Error('an unknown entity');
  let source: Source | undefined;
  let open: XmlElement | undefined;
  let depth = 0;
  for (let start = xml.indexOf('<'); start >= 0; start = xml.indexOf('<', MARKUP.lastIndex)) {
    MARKUP.lastIndex = start;
    const found = MARKUP.exec(xml);
    if (!found) throw new Error(`a broken tag at character ${start}`);
    const name = found[2];
    const end = MARKUP.lastIndex;
    if (!name) continue;
    if (found[1]) {
      if (name !== open?.nameAsWritten) throw new Error(`an unexpected </${name}> at character ${start}`);
      open.contentEnd = start;
      open.end = end;
      if (open.name === 'w:t') size.add('characters of text', start - open.contentStart);
      else if (open.name === 'w:instrText' || open.name === 'w:fldData')
        size.add('characters of field codes', start - open.contentStart);
    } else {
      source ??= sourceOf(xml, found[0]);
      open = new XmlElement(source, name, source.usualName(name), open, start, end);
      size.add('XML elements');
      if (open.name === 'w:p') size.add('paragraphs');
      size.nest(++depth);
      if (xml[end - 2] !== '/') continue;
    }
    depth--;
    if (!open.parent) return open;
    open = open.parent;
  }
  throw new Error('it is cut short');
}
