import { neighbours } from '../../../collections.js';
import { AUTHOR } from '../own-marks.js';
import type { WordPackage } from '../package/package.js';
import type { Part } from '../package/part.js';
import { ancestorsOf, child, findAll, named, switchOf, tag, type XmlElement } from '../package/xml.js';

/** Whether the author has Word track all changes. */
export function tracksChanges(docx: WordPackage): boolean {
  const settings = docx.related('settings')[0]?.root;
  const protection = child(settings, 'w:documentProtection')?.attributes;
  const isForced =
    protection?.['w:edit'] === 'trackedChanges' && /^(?:1|true|on)$/.test(protection['w:enforcement'] ?? '');
  return isForced || !!switchOf(settings, 'w:trackRevisions');
}

/** Hands out numbers that no bookmark, comment or tracked change of the document has, or that are `freed`. */
export function idCounter(docx: WordPackage, freed: readonly number[] = []): () => number {
  const parts = [
    docx.main,
    ...['footnotes', 'endnotes', 'comments', 'header', 'footer'].flatMap((kind) => docx.related(kind)),
  ];
  const used = new Set(
    parts.flatMap(({ source }) => [...source.matchAll(/:id=["'](\d+)/g)].map(([, id]) => Number(id))),
  );
  for (const id of freed) used.delete(id);
  let id = 0;
  return () => {
    while (used.has(id)) id++;
    return id++;
  };
}

const DELETED_NAMES: Record<string, string> = { 'w:t': 'w:delText', 'w:instrText': 'w:delInstrText' };

export const isDeleted = (element: XmlElement): boolean =>
  ancestorsOf(element).some(named('w:del', 'w:moveFrom'));

/** What a run holds, but for its properties. */
export const contentOf = (run: XmlElement): XmlElement[] =>
  run.children.filter(({ name }) => name !== 'w:rPr');

/** A run with the properties of another. */
export const runLike = (part: Part, run: XmlElement, content: string): string =>
  part.refilled(run, part.xmlOf(run.children[0]?.name === 'w:rPr' ? run.children[0] : undefined) + content);

/** Writes changes to the main document, as tracked changes or outright. They have no date, so a run can be repeated. */
export class Revisions {
  readonly nextId: () => number;
  private readonly part: Part;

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

  /** Deletes what `goes` picks from the runs within an element. */
  deleteFromRuns(within: XmlElement, goes: (content: XmlElement) => boolean): void {
    const { part } = this;
    for (const run of findAll(within, named('w:r', 'm:r'))) {
      const content = contentOf(run);
      if (isDeleted(run) || !content.some(goes)) continue;
      const runs = neighbours(content, goes).map(([gone, own]) => {
        if (!gone) return runLike(part, run, own.map((one) => part.xmlOf(one)).join(''));
        if (!this.tracked) return '';
        const deleted =
          run.name === 'm:r'
            ? part.xmlOf(run)
            : runLike(part, run, own.map((one) => this.asDeleted(one)).join(''));
        return this.revision('w:del', deleted);
      });
      part.replace(run, runs.join(''));
    }
  }

  /** Tracks a paragraph's mark as deleted. */
  deleteMark(paragraph: XmlElement): void {
    const properties = child(paragraph, 'w:pPr');
    const mark = child(properties, 'w:rPr');
    const deletion = this.revision('w:del');
    if (child(mark, 'w:del')) return;
    if (mark) this.addChild(mark, deletion, child(mark, 'w:ins')?.end ?? mark.contentStart);
    else if (properties) {
      const later = properties.children.find(named('w:sectPr', 'w:pPrChange'));
      this.addChild(properties, tag('w:rPr', {}, deletion), later?.start ?? properties.contentEnd);
    } else this.addChild(paragraph, tag('w:pPr', {}, tag('w:rPr', {}, deletion)), paragraph.contentStart);
  }

  private addChild(parent: XmlElement, xml: string, offset: number): void {
    if (parent.contentStart === parent.end) this.part.replace(parent, this.part.refilled(parent, xml));
    else this.part.insert(offset, xml);
  }

  private asDeleted(content: XmlElement): string {
    const name = DELETED_NAMES[content.name];
    const text = this.part.source.slice(content.contentStart, content.contentEnd);
    return name ? tag(name, { 'xml:space': 'preserve' }, text) : this.part.xmlOf(content);
  }

  private revision(name: 'w:ins' | 'w:del', content = ''): string {
    return tag(name, { 'w:id': this.nextId(), 'w:author': AUTHOR }, content);
  }
}
