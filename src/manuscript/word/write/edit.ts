import { groupBy } from '../../../collections.js';
import type { Block, Inline } from '../../../pandoc/ast.js';
import { type Changes, contentOf, type Slot } from '../../changes.js';
import { wholeOf, type Content, type TextSpan, type Unit } from '../../edits.js';
import { controlsOf, isNarrowControl } from '../controls.js';
import { paragraphOf, type Paragraph, type WordDocument } from '../document.js';
import { omissionBookmarks } from '../omitted.js';
import type { XmlElement } from '../package/parse.js';
import { child } from '../package/xml.js';
import type { Field } from '../read/fields.js';
import { managerAroundEntries, managerOfLink, type Manager } from '../read/managers.js';
import { spacersBefore } from './leaves.js';
import { brokenFields, paragraphAround, unwrap } from './long-fields.js';
import { lookOfMark, Looks } from './looks.js';
import { NewParagraphs } from './new-paragraphs.js';
import { OldParagraph, type Writing } from './old-paragraph.js';
import { Revisions, tracksChanges } from './revisions.js';
import { strayMarks } from './stray-marks.js';

/** A slot, with the elements that its unit comes from. */
interface Site extends Slot {
  unit: Block;
  elements: XmlElement[];
}

/** A table is never moved, since no tracked change could say so. A marker is no paragraph. */
const isParagraph = (unit: Unit): boolean =>
  !Array.isArray(unit) && unit.t !== 'Table' && unit.t !== 'RawBlock';

/** Has all that a site is to hold written before its paragraph, which goes. */
function vacate(site: Site): void {
  Object.assign(site, { before: contentOf(site), own: undefined, after: [] });
}

/** What is added beside a paragraph stands beside this. */
const withNarrowControl = (element: XmlElement): XmlElement =>
  controlsOf(element).findLast(isNarrowControl) ?? element;

/** Carries out edits on the XML of a document's body. */
export class WordEditor {
  private readonly sites: Site[];
  private readonly writing: Writing;
  private readonly parts: Map<Inline[], TextSpan[]>;
  private readonly old = new Map<XmlElement | undefined, OldParagraph>();
  /** What stays of each paragraph that changes. */
  private readonly changed = new Map<OldParagraph, TextSpan | undefined>();
  /** The content controls that go, and leave what they hold. */
  private readonly unwrapped = new Set<XmlElement>();

  constructor(
    private readonly document: WordDocument,
    private readonly changes: Changes,
    track: boolean,
  ) {
    const { docx, fields, origins } = document;
    this.sites = [...changes.slots]
      .flatMap(([unit, slot]) =>
        unit ? [{ ...slot, unit: unit as Block, elements: origins.get(unit as Block) ?? [] }] : [],
      )
      .sort((a, b) => (a.elements[0]?.start ?? 0) - (b.elements[0]?.start ?? 0));
    const parts = this.sites.flatMap(contentOf).flatMap((one) => ('part' in one ? one.part : []));
    this.parts = groupBy(parts, ({ inlines }) => inlines);
    const looks = new Looks(
      document,
      [...changes.models].flatMap((unit) => paragraphOf(document, unit as Block) ?? []),
    );
    const revisions = new Revisions(docx, track || tracksChanges(docx));
    const paragraphs = new NewParagraphs(docx, looks, revisions);
    const fieldOf = new Map(fields.flatMap((field) => field.marks.map((mark) => [mark, field] as const)));
    const edited = this.sites.flatMap(({ unit, elements }) => (unit.t === 'Header' ? [] : elements));
    const strays = strayMarks(docx.body, new Set(edited));
    for (const mark of fieldOf.keys()) strays.delete(mark);
    const straysOf = groupBy(strays.keys(), (mark) => strays.get(mark));
    this.writing = { docx, changes, revisions, paragraphs, fieldOf, dissolved: new Set(), strays, straysOf };
  }

  /** Gives the manager whose live list the edits have made plain text. */
  edit(): Manager | undefined {
    const { document, changes, changed } = this;
    const { docx } = document;
    for (const inlines of changes.rewritten) changed.set(this.paragraphWith(inlines), wholeOf(inlines));
    for (const site of this.sites.filter(({ unit }) => isParagraph(unit))) {
      this.keepOnItsPage(site);
      this.takeOutOfControl(site);
      if (!site.own || 'part' in site.own) changed.set(this.paragraphAt(site.unit), site.own?.part);
    }
    const broken = this.dissolveFields();

    this.keepOmissions(broken);
    this.fillSites();
    const appended = changes.slots.get(undefined)?.after.map((one) => this.xmlOf(one)) ?? [];
    docx.main.insert(child(docx.body, 'w:sectPr')?.start ?? docx.body.contentEnd, appended.join(''));
    this.gatherStrays();
    for (const [paragraph, span] of changed) paragraph.write(span);
    // Rejecting a tracked change would not bring a content control back, so there it stays.
    if (!this.writing.revisions.tracked) for (const control of this.unwrapped) unwrap(docx.main, control);

    const replaced = changes.rewritten.flatMap((inlines) => document.paragraphs.get(inlines)?.pieces ?? []);
    return [...broken.map(managerAroundEntries), ...replaced.map(({ link }) => managerOfLink(link))].find(
      Boolean,
    );
  }

  private paragraphFrom(elements: readonly XmlElement[], paragraph?: Paragraph): OldParagraph {
    const inlines = paragraph?.inlines ?? [];
    const spans = [
      ...this.changes.replacementsIn(wholeOf(inlines)).map(({ span }) => span),
      ...(this.parts.get(inlines) ?? []),
    ];
    const old = this.old.get(elements[0]) ?? new OldParagraph(this.writing, elements, paragraph, spans);
    for (const element of elements) this.old.set(element, old);
    return old;
  }

  private paragraphWith(inlines: Inline[]): OldParagraph {
    const paragraph = this.document.paragraphs.get(inlines);
    return this.paragraphFrom(paragraph?.elements ?? [], paragraph);
  }

  private paragraphAt(unit: Block): OldParagraph {
    const paragraph = paragraphOf(this.document, unit.t === 'Div' ? unit.c[1][0] : unit);
    return this.paragraphFrom(this.document.origins.get(unit) ?? [], paragraph);
  }

  private changedElements(): Set<XmlElement> {
    return new Set([...this.changed.keys()].flatMap(({ elements }) => elements));
  }

  private touch(paragraph: OldParagraph): void {
    if (!this.changed.has(paragraph)) this.changed.set(paragraph, paragraph.whole);
  }

  /** A paragraph that is written anew leaves out the marks of others. Anywhere else, they are cut out. */
  private gatherStrays(): void {
    const { docx, strays, straysOf } = this.writing;
    for (const { unit, elements } of this.sites)
      if (elements.some((one) => straysOf.has(one))) this.touch(this.paragraphAt(unit));
    const written: ReadonlySet<XmlElement | undefined> = this.changedElements();
    for (const mark of strays.keys()) if (!written.has(mark.parent)) docx.main.replace(mark, '');
  }

  /** What follows an entry that ends a page must come before the break, and so must that entry. */
  private keepOnItsPage(site: Site): void {
    const { unit, after } = site;
    if (after.length > 0 && this.changes.models.has(unit) && this.paragraphAt(unit).endsPage) vacate(site);
  }

  /** A control of plain text cannot hold an entry that is printed anew, and no control outlives its only paragraph. */
  private takeOutOfControl(site: Site): void {
    const controls = site.elements.flatMap(controlsOf);
    const narrow = controls.filter(isNarrowControl);
    if (narrow.length > 0 && this.changed.has(this.paragraphAt(site.unit))) vacate(site);
    if (!site.own) for (const one of contentOf(site).length > 0 ? narrow : controls) this.unwrapped.add(one);
  }

  private dissolveFields(): Field[] {
    const { docx, dissolved, revisions } = this.writing;
    const gaining = this.sites.filter(
      (site) => this.changes.models.has(site.unit) && contentOf(site).length > 1,
    );
    const broken = brokenFields(
      this.document.fields,
      this.changedElements(),
      gaining.flatMap(({ elements }) => elements),
    );
    // What stands between paragraphs cannot be tracked, and a field goes whole or not at all.
    const undone = broken.filter(({ marks }) => !revisions.tracked || marks.every(paragraphAround));
    for (const mark of undone.flatMap(({ marks }) => marks)) {
      const around = paragraphAround(mark);
      dissolved.add(mark);
      if (around) this.touch(this.paragraphFrom([around]));
      else if (mark.name === 'w:sdt') this.unwrapped.add(mark);
      else docx.main.replace(mark, '');
    }
    return broken;
  }

  private keepOmissions(lists: readonly Field[]): void {
    const { docx, revisions } = this.writing;
    const first = lists[0]?.marks[0];
    const bookmarks = omissionBookmarks(lists, docx).map((name) => revisions.bookmark(() => name));
    if (first) docx.main.insert((paragraphAround(first) ?? first).start, bookmarks.join(''));
  }

  private xmlOf(content: Content): string {
    if ('block' in content) return this.writing.paragraphs.of(content.block);
    if ('div' in content) return content.content.map((one) => this.xmlOf(one)).join('');
    if ('part' in content) return this.paragraphWith(content.part.inlines).copy(content.part);
    const paragraph = isParagraph(content.own) && this.paragraphAt(content.own as Block);
    return paragraph ? paragraph.copy(paragraph.whole) : '';
  }

  private markerBefore({ unit, before }: Site): string {
    const marker = before.length > 0 && isParagraph(unit) ? this.paragraphAt(unit).takeStartMarker() : '';
    if (marker) this.touch(this.paragraphAt(unit));
    return marker;
  }

  /** Adds what each site gains. Where empty paragraphs set the entries apart, they come and go with them. */
  private fillSites(): void {
    const { sites, changes, writing } = this;
    const { main, body } = writing.docx;
    const spacers = spacersBefore(
      body,
      sites.map(({ elements }) => elements),
    );
    const spaced = spacers.filter(
      (own, at) => own.length > 0 && changes.models.has(sites[at]?.unit as Block),
    );
    const look = spaced.length * 2 > Math.max(0, changes.models.size - 1) && lookOfMark(main, spaced[0]?.[0]);
    const spacerFor = (xml: string): string =>
      look && xml.startsWith('<w:p>') ? writing.paragraphs.paragraph(look) : '';
    let isFirst = true;
    sites.forEach((site, at) => {
      const [first, last] = [site.elements[0], site.elements.at(-1)];
      if (!first || !last) return;
      const [before = [], after = []] = [site.before, site.after].map((side) =>
        side.map((one) => this.xmlOf(one)),
      );
      const stays = !!site.own || !isParagraph(site.unit);
      const gained = before.map(
        (xml, index) => xml + (stays || index < before.length - 1 ? spacerFor(xml) : ''),
      );
      // A marker may lie within a paragraph.
      main.insert(
        withNarrowControl(paragraphAround(first) ?? first).start,
        this.markerBefore(site) + gained.join(''),
      );
      const around = paragraphAround(last);
      main.insert(
        around ? withNarrowControl(around).start : withNarrowControl(last).end,
        after.map((xml) => spacerFor(xml) + xml).join(''),
      );
      const isEmpty = !stays && before.length + after.length === 0;
      if (isEmpty || isFirst)
        for (const spacer of spacers[at] ?? []) this.changed.set(this.paragraphFrom([spacer]), undefined);
      isFirst &&= isEmpty;
    });
  }
}
