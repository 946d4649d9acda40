import { neighbours } from '../../../collections.js';
import { AUTHOR } from '../own-marks.js';
import type { WordPackage } from '../package/package.js';
import type { Part } from '../package/part.js';
import { child, named, switchOf, tag, textXml, type XmlElement } from '../package/xml.js';
import { idCounter, withNewIds } from './ids.js';
import { isProperties, type Leaf } from './leaves.js';

/** Whether the author has Word track all changes. */
export function tracksChanges(docx: WordPackage): boolean {
  const settings = docx.related('settings')[0]?.root;
  const protection = child(settings, 'w:documentProtection')?.attributes;
  const isForced =
    protection?.['w:edit'] === 'trackedChanges' && /^(?:1|true|on)$/.test(protection['w:enforcement'] ?? '');
  return isForced || !!switchOf(settings, 'w:trackRevisions');
}

/** What a run holds, but for its properties. */
export const runContent = (run: XmlElement): XmlElement[] =>
  run.children.filter(({ name }) => name !== 'w:rPr');

type Fate = 'kept' | 'deleted' | 'inserted';

/** A leaf as it is to be written, or new XML. */
export type Written = { leaf: Leaf; as: Fate } | string;

const DELETED_NAMES: Record<string, string> = { t: 'delText', instrText: 'delInstrText' };
const isInsertion = named('w:ins', 'w:moveTo');

/** Writes changes to the main document, as tracked changes or outright. They have no date, so a run can be repeated. */
export class Revisions {
  private readonly nextId: () => number;
  private readonly part: Part;
  private readonly opened = new Set<XmlElement>();

  constructor(
    docx: WordPackage,
    readonly tracked: boolean,
  ) {
    this.part = docx.main;
    this.nextId = idCounter(docx);
  }

  /** Runs as an insertion, or with none, the sign that a paragraph's mark is one. */
  inserted(runs = ''): string {
    return this.tracked ? this.revision('w:ins', runs) : runs;
  }

  bookmark(nameFor: (id: number) => string): string {
    const id = this.nextId();
    return (
      tag('w:bookmarkStart', { 'w:id': id, 'w:name': nameFor(id) }) + tag('w:bookmarkEnd', { 'w:id': id })
    );
  }

  /** The content of a paragraph, with what was around each leaf around it again. */
  xmlOf(items: readonly Written[]): string {
    const written = items.flatMap((item): Written[] => {
      if (typeof item === 'string' || item.as === 'kept') return [item];
      if (item.as === 'deleted') return this.tracked ? [item] : [];
      // An insertion cannot lie within another.
      const wrappers = item.leaf.wrappers.filter((one) => !(this.tracked && isInsertion(one)));
      return [{ ...item, leaf: { ...item.leaf, wrappers } }];
    });
    return this.within(written, 0);
  }

  /** The properties of a paragraph whose mark is tracked as deleted. */
  withDeletedMark(properties: XmlElement | undefined): string {
    const mark = child(properties, 'w:rPr');
    if (child(mark, 'w:del')) return this.part.xmlOf(properties);
    const xmlOf = (parent: XmlElement | undefined, test: (one: XmlElement) => boolean): string =>
      (parent?.children ?? [])
        .filter(test)
        .map((one) => this.part.xmlOf(one))
        .join('');
    const [isFirst, isLate] = [named('w:ins'), named('w:sectPr', 'w:pPrChange')];
    const own = xmlOf(mark, isFirst) + this.revision('w:del') + xmlOf(mark, (one) => !isFirst(one));
    const early = xmlOf(properties, (one) => one !== mark && !isLate(one));
    return tag('w:pPr', {}, early + tag('w:rPr', {}, own) + xmlOf(properties, isLate));
  }

  private within(items: readonly Written[], depth: number): string {
    const wrapperOf = (item: Written): XmlElement | undefined =>
      typeof item === 'string' ? undefined : item.leaf.wrappers[depth];
    const parts = neighbours(items, wrapperOf).flatMap(([wrapper, own]) => {
      if (wrapper && wrapper.name !== 'w:r') return this.reopened(wrapper, this.within(own, depth + 1));
      return neighbours(own, (item) => typeof item !== 'string' && item.as).map(([as, alike]) => {
        const content = alike
          .map((item) => (typeof item === 'string' ? item : this.leafXml(item.leaf, item.as)))
          .join('');
        const xml = wrapper ? this.reopened(wrapper, content) : content;
        return as === 'deleted' ? this.revision('w:del', xml) : as === 'inserted' ? this.inserted(xml) : xml;
      });
    });
    return parts.join('');
  }

  private leafXml({ element, text }: Leaf, as: Fate): string {
    const xml = text === undefined ? this.part.xmlOf(element) : textXml(text);
    if (as === 'inserted') return withNewIds(xml, this.nextId);
    if (as === 'kept' || element.name.startsWith('m:')) return xml;
    return xml.replace(/(?<=<\/?(?:\w+:)?)(?:t|instrText)(?=[\s/>])/g, (name) => DELETED_NAMES[name] ?? name);
  }

  /** An element with its properties around other content. No second copy of it may have the ids of the first. */
  private reopened(element: XmlElement, content: string): string {
    const { source } = this.part;
    const opening = source.slice(element.start, element.children.find((one) => !isProperties(one))?.start);
    const own = this.opened.has(element) ? withNewIds(opening, this.nextId) : opening;
    this.opened.add(element);
    return own + content + source.slice(element.contentEnd, element.end);
  }

  private revision(name: 'w:ins' | 'w:del', content = ''): string {
    return tag(name, { 'w:id': this.nextId(), 'w:author': AUTHOR }, content);
  }
}
