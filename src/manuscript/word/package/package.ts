import { fromUtf8, sameBytes, toUtf8 } from '../../../encoding.js';
import { GenBibError, messageOf } from '../../../problem.js';
import { Part } from './part.js';
import { damaged, noWordDocument, refuseOtherFormats } from './refusals.js';
import { Size } from './size.js';
import { child, tag, type XmlElement } from './xml.js';
import { readZip, writeZip, zipEntry, type Compression, type ZipEntry } from './zip.js';

interface Relationship {
  id: string;
  /** An address, whose last word is the kind: "styles", "hyperlink". */
  type: string;
  target: string;
}

const CONTENT_TYPES = '[Content_Types].xml';
const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const NO_RELATIONSHIPS = tag('Relationships', {
  xmlns: 'http://schemas.openxmlformats.org/package/2006/relationships',
});

/** Names of parts are the same in any case, and some programs write them with backslashes. */
const keyOf = (name: string): string => name.replaceAll('\\', '/').toLowerCase();
const relationshipsName = (name: string): string => name.replace(/[^/]*$/, '_rels/$&.rels');

/** The name of the part that a relationship of another leads to. */
function nameOf(target: string, from: string): string {
  const steps = target.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const step of target.split('/'))
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  return steps.join('/');
}

const isOfKind = ({ type }: Relationship, kind: string): boolean => type.endsWith(`/${kind}`);

/** The parts of a DOCX, and the relationships that tie them together. */
export class WordPackage {
  readonly main: Part;
  readonly body: XmlElement;
  /** The namespace of relationships, which the strict form of the format has its own of. */
  readonly relationshipNamespace: string;
  readonly size: Size;
  private readonly entries: ZipEntry[];
  private readonly parts = new Map<string, Part>();
  private readonly relationships = new Map<string, Map<string, Relationship>>();

  constructor(
    private readonly bytes: Uint8Array,
    readonly file: string,
    readonly compression: Compression,
  ) {
    refuseOtherFormats(bytes, file);
    this.entries = readZip(bytes, file, compression);
    this.size = new Size(file);
    const [relationship] = this.relationshipsOfKind('', 'officeDocument');
    if (!relationship) throw noWordDocument(file);
    const main = this.part(nameOf(relationship.target, ''));
    if (!main) throw damaged(`${relationship.target} is missing`, file);
    const body = child(main.root, 'w:body');
    if (!body) throw noWordDocument(file);
    [this.main, this.body] = [main, body];
    this.relationshipNamespace = relationship.type.replace(/\/\w+$/, '');
  }

  /** Whether the file has the strict form of the format, which names some things otherwise. */
  get isStrict(): boolean {
    return this.relationshipNamespace.includes('purl.oclc.org');
  }

  /** The main document's parts of one kind, such as "footnotes" or "header". */
  related(kind: string): Part[] {
    return this.relationshipsOfKind(this.main.name, kind).flatMap(
      ({ target }) => this.part(nameOf(target, this.main.name)) ?? [],
    );
  }

  /** The values of the file's custom properties, by their names. */
  customProperties(): Map<string | undefined, string> {
    const [own] = this.relationshipsOfKind('', this.isStrict ? 'customProperties' : 'custom-properties');
    const properties = (own && this.part(nameOf(own.target, '')))?.root.children ?? [];
    return new Map(properties.map(({ attributes, children }) => [attributes.name, children[0]?.text ?? '']));
  }

  /** The part of that kind, which is added if the file has none. */
  ensure(kind: 'styles' | 'comments'): Part {
    const [existing] = this.related(kind);
    if (existing) return existing;
    const dangling = this.relationshipsOfKind(this.main.name, kind)[0]?.target;
    const name = `/${nameOf(dangling ?? `${kind}.xml`, this.main.name)}`;
    if (!dangling) this.relate(kind, `${kind}.xml`);
    const types = this.part(CONTENT_TYPES);
    const type = `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`;
    if (!types?.root.children.some(({ attributes }) => attributes.PartName === name))
      types?.append(tag('Override', { PartName: name, ContentType: type }));
    const namespace = Object.values(this.main.root.attributes).find((one) =>
      /wordprocessingml.*main$/.test(one ?? ''),
    );
    return this.part(name.slice(1)) ?? this.add(name.slice(1), tag(`w:${kind}`, { 'xmlns:w': namespace }));
  }

  targetOf(part: Part, id: string | undefined): string | undefined {
    return this.relationshipsOf(part.name).get(id ?? '')?.target;
  }

  /** The id by which the main document links to an address. */
  linkTo(address: string): string {
    const known = this.relationshipsOfKind(this.main.name, 'hyperlink').find(
      ({ target }) => target === address,
    );
    return known?.id ?? this.relate('hyperlink', address, 'External');
  }

  /** The file with the edits of its parts. With none, it is the very bytes that were read. */
  async save(): Promise<Uint8Array> {
    const saved = async (entry: ZipEntry): Promise<ZipEntry> => {
      const content = await this.parts.get(keyOf(fromUtf8(entry.name)))?.edited();
      return content && !sameBytes(content, entry.content)
        ? zipEntry(entry.name, content, this.compression, entry)
        : entry;
    };
    const entries = await Promise.all(this.entries.map(saved));
    return entries.every((entry, at) => entry === this.entries[at]) ? this.bytes : writeZip(entries);
  }

  private part(name: string): Part | undefined {
    const key = keyOf(name);
    const entry = !this.parts.has(key) && this.entries.find((one) => keyOf(fromUtf8(one.name)) === key);
    try {
      if (entry) this.parts.set(key, new Part(name, entry.content, this.size));
    } catch (error) {
      if (error instanceof GenBibError) throw error;
      throw damaged(`${name} is malformed XML: ${messageOf(error).replace(/\.$/, '')}`, this.file);
    }
    return this.parts.get(key);
  }

  private add(name: string, xml: string): Part {
    const content = toUtf8(PROLOGUE + xml);
    const part = new Part(name, content, this.size);
    this.entries.push(zipEntry(toUtf8(name), content, this.compression));
    this.parts.set(keyOf(name), part);
    return part;
  }

  private relationshipsOf(name: string): Map<string, Relationship> {
    const known = this.relationships.get(name);
    if (known) return known;
    const own = new Map<string, Relationship>();
    for (const { attributes } of this.part(relationshipsName(name))?.root.children ?? []) {
      const { Id: id = '', Type: type = '', Target: target = '' } = attributes;
      own.set(id, { id, type, target });
    }
    this.relationships.set(name, own);
    return own;
  }

  private relationshipsOfKind(name: string, kind: string): Relationship[] {
    return [...this.relationshipsOf(name).values()].filter((one) => isOfKind(one, kind));
  }

  private relate(kind: string, target: string, mode?: 'External'): string {
    const known = this.relationshipsOf(this.main.name);
    let number = known.size + 1;
    while (known.has(`rId${number}`)) number++;
    const [id, type] = [`rId${number}`, `${this.relationshipNamespace}/${kind}`];
    const name = relationshipsName(this.main.name);
    known.set(id, { id, type, target });
    (this.part(name) ?? this.add(name, NO_RELATIONSHIPS)).append(
      tag('Relationship', { Id: id, Type: type, Target: target, TargetMode: mode }),
    );
    return id;
  }
}
