import { unique } from '../../../collections.js';
import type { Changes } from '../../changes.js';
import { wholeOf, type TextSpan } from '../../edits.js';
import type { Paragraph } from '../document.js';
import { markerOf } from '../own-marks.js';
import type { WordPackage } from '../package/package.js';
import type { XmlElement } from '../package/parse.js';
import { child } from '../package/xml.js';
import type { Field } from '../read/fields.js';
import { isPageBreak } from '../read/pieces.js';
import { bindFields, isDeletion, isFieldMark, isRangeMark, leavesOf, type Leaf } from './leaves.js';
import { lookOfMark } from './looks.js';
import type { NewParagraphs } from './new-paragraphs.js';
import type { Revisions, Written } from './revisions.js';

/** What all paragraphs of one edit share. */
export interface Writing {
  docx: WordPackage;
  changes: Changes;
  revisions: Revisions;
  paragraphs: NewParagraphs;
  fieldOf: ReadonlyMap<XmlElement, Field>;
  /** The marks of the fields that are undone. Their text stays. */
  dissolved: Set<XmlElement>;
  /** The marks that are taken into the paragraph that they belong to. */
  strays: ReadonlyMap<XmlElement, XmlElement>;
  straysOf: ReadonlyMap<XmlElement | undefined, XmlElement[]>;
}

const covers = ({ start, end }: TextSpan, leaf: Leaf): boolean => start <= leaf.start && leaf.end <= end;

/** Word joins two tables that nothing parts, and needs a paragraph after the last. */
function closesTable(paragraph: XmlElement): boolean {
  const siblings = paragraph.parent?.children ?? [];
  const at = siblings.indexOf(paragraph);
  return siblings[at - 1]?.name === 'w:tbl' && siblings[at + 1]?.name !== 'w:p';
}

/** A paragraph of the document that is edited, moved or removed. Its copies are made first, and then its own place. */
export class OldParagraph {
  readonly whole: TextSpan;
  private readonly leaves: Leaf[];
  /** The anchors that have gone elsewhere. */
  private readonly moved = new Set<Leaf>();

  /** `spans` are all the stretches of it that are replaced or put somewhere. */
  constructor(
    private readonly writing: Writing,
    readonly elements: readonly XmlElement[],
    private readonly paragraph: Paragraph | undefined,
    spans: readonly TextSpan[],
  ) {
    const { strays, straysOf } = writing;
    const cuts = unique(spans.flatMap(({ start, end }) => [start, end])).sort((a, b) => a - b);
    this.whole = wholeOf(paragraph?.inlines ?? []);
    this.leaves = leavesOf(elements, paragraph?.shown ?? [], cuts, (one) =>
      [...one.children.filter((own) => !strays.has(own)), ...(straysOf.get(one) ?? [])].sort(
        (a, b) => a.start - b.start,
      ),
    );
    bindFields(this.leaves, writing.fieldOf);
  }

  /** Whether what is put after it would be on another page. */
  get endsPage(): boolean {
    const isLastBreak = ({ element, role, start }: Leaf): boolean =>
      isPageBreak(element) && role === 'fixed' && start > 0;
    return !!child(this.elements.at(-1), 'w:pPr', 'w:sectPr') || this.leaves.some(isLastBreak);
  }

  /** A stretch of it as a paragraph for another place. An anchor is moved outright, so no rejection can lose it. */
  copy(span: TextSpan): string {
    const { docx, revisions, paragraphs } = this.writing;
    const items = this.edited(span).flatMap((item): Written[] => {
      if (typeof item === 'string') return [item];
      const { leaf, as } = item;
      if (leaf.role === 'text') return as === 'kept' ? [{ leaf, as: 'inserted' }] : [];
      if (leaf.role === 'fixed' || !covers(span, leaf) || this.moved.has(leaf)) return [];
      this.moved.add(leaf);
      return [item];
    });
    return paragraphs.paragraph(lookOfMark(docx.main, this.elements.at(-1)), revisions.xmlOf(items));
  }

  /** Takes out the list's marker, if Word has moved that into it, so that the marker can stand before what is added. */
  takeStartMarker(): string {
    const marker = this.leaves.find(({ element }) => markerOf(element) === 'start');
    if (marker) this.moved.add(marker);
    return this.writing.docx.main.xmlOf(marker?.element);
  }

  /** Leaves a stretch of it in its place, or without one, only what belongs to the place. */
  write(span: TextSpan | undefined): void {
    const {
      docx: { main },
      revisions,
    } = this.writing;
    const own = new Map(this.elements.map((element): [XmlElement, Written[]] => [element, []]));
    let [element] = this.elements;
    for (const item of this.edited(span)) {
      if (typeof item !== 'string') element = item.leaf.paragraph;
      if (element && (typeof item === 'string' || !this.moved.has(item.leaf))) own.get(element)?.push(item);
    }
    for (const [one, items] of own)
      main.replace(
        one,
        span
          ? main.refilled(one, main.xmlOf(child(one, 'w:pPr')) + revisions.xmlOf(items))
          : this.remains(one, items),
      );
  }

  /** Every leaf with its fate, and the new runs after the text that they replace. */
  private edited(span: TextSpan | undefined): Written[] {
    const { changes, dissolved, paragraphs } = this.writing;
    const kept = span
      ? changes.piecesOf(span).filter((piece): piece is TextSpan => !Array.isArray(piece))
      : [];
    const items = this.leaves.map((leaf): Written[] => {
      const goes =
        dissolved.has(leaf.element) || (leaf.role === 'text' && !kept.some((piece) => covers(piece, leaf)));
      return [{ leaf, as: goes ? 'deleted' : 'kept' }];
    });
    const opening: Written[] = [];
    const ownLinks = this.paragraph?.pieces.map(({ link }) => link);
    for (const { span: replaced, inlines } of span ? changes.replacementsIn(span) : []) {
      const last = this.leaves.findLastIndex(
        ({ role, start, end }) => role === 'text' && start < end && end <= replaced.end,
      );
      (items[last] ?? opening).push(
        paragraphs.runs(inlines, paragraphs.looks.entryLike(this.paragraph), ownLinks),
      );
    }
    return [...opening, ...items.flat()];
  }

  /** What is left of a `w:p` whose text has gone. */
  private remains(paragraph: XmlElement, items: readonly Written[]): string {
    const {
      docx: { main },
      revisions,
    } = this.writing;
    const properties = child(paragraph, 'w:pPr');
    const left = items.flatMap((item) =>
      typeof item !== 'string' && item.as === 'kept' ? item.leaf.element : [],
    );
    const content = revisions.xmlOf(items);
    const shows = (element: XmlElement): boolean =>
      !isRangeMark(element) && !isDeletion(element) && !isFieldMark(element);
    if (left.some(shows) || child(properties, 'w:sectPr') || closesTable(paragraph)) {
      // It loses its bullet with its text.
      const bullet = revisions.tracked ? '' : main.xmlOf(child(properties, 'w:numPr'));
      return main.refilled(paragraph, main.xmlOf(properties).replace(bullet, '') + content);
    }
    // Earlier tracked deletions are for their authors to settle.
    if (revisions.tracked || !left.every(isRangeMark))
      return main.refilled(paragraph, revisions.withDeletedMark(properties) + content);
    return left.map((element) => main.xmlOf(element)).join('');
  }
}
