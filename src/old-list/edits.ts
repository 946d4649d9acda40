import { neighbours } from '../collections.js';
import { kindsOfParagraphs } from '../library/typed/passages/split.js';
import type { Content, Edit, Insert } from '../manuscript/edits.js';
import { LIST_MARKERS } from '../manuscript/manuscript.js';
import {
  attr,
  Header,
  HorizontalRule,
  inlinesOf,
  Para,
  RawBlock,
  textOf,
  type Block,
} from '../pandoc/ast.js';
import { foldWords } from '../record/fold.js';
import { anchorOf } from '../references/entry.js';
import { lengthOfLastAnnotation } from './annotations.js';
import { rowsIn, type ArrangedPart, type ListRow } from './arrange.js';
import type { OldEntry } from './list.js';
import { isBoldLine, isRefsDiv, type OldPassage } from './passages.js';
import type { ListPlan } from './plan.js';
import { topOf, Units } from './units.js';
import { isGeneratedId } from './transcript.js';

/** How a list is written: as plain paragraphs, in citeproc's structure, which templates know, or as a place for citeproc. */
export type ListForm = 'plain' | 'structured' | 'structured for LaTeX' | 'left to citeproc';

const BODY_CLASSES = ['csl-bib-body', 'hanging-indent'];

const slug = (text: string): string => foldWords(text).replaceAll(' ', '-');
const marker = (kind: 'start' | 'end'): Content[] => [{ block: RawBlock('markdown', LIST_MARKERS[kind]) }];

const bundleOf = ({ passage, attached }: OldEntry): OldPassage[] => [passage, ...attached];

/** Turns what is decided about a list into edits. */
class ListEdits {
  private readonly units: Units;
  /** The passages of the site that lie in the blocks which the edit spans. */
  private readonly spanned: Set<OldPassage>;

  constructor(
    private readonly plan: ListPlan,
    private readonly form: ListForm,
  ) {
    const { section, entries, arrangement, isLinked, usesGroups } = plan;
    const { leading, parts, closing, dropped } = arrangement;
    const listed = [...entries.flatMap(bundleOf), ...parts.flatMap(({ opening }) => opening), ...dropped];
    const bundles = [
      ...entries.map(bundleOf),
      ...parts.map(({ opening }) => opening),
      ...dropped.map((one) => [one]),
    ];
    const all = [...section.passages, ...section.beyond, ...section.elsewhere.passages];
    const inList = new Set(listed);
    const standing = neighbours(all, (one) => inList.has(one)).flatMap(([isListed, own]) =>
      isListed ? [] : [own],
    );
    this.units = new Units(
      [...bundles, ...standing],
      entries.map(({ passage }) => passage),
      usesGroups || form !== 'plain',
      isLinked,
    );
    const tops = new Set(
      [...listed, ...[...leading, ...closing].filter((one) => isRefsDiv(topOf(one)))].map(topOf),
    );
    const lastListed = section.passages.findLastIndex((one) => inList.has(one));
    const early = new Set(section.passages.slice(0, lastListed + 1));
    const moved = closing.filter((one) => early.has(one));
    this.spanned = new Set([...all.filter((one) => tops.has(topOf(one))), ...moved]);
  }

  edits(): Edit[] {
    const { plan, units, form } = this;
    const { section, arrangement, entries } = plan;
    const spanned = (passages: readonly OldPassage[]): OldPassage[] =>
      passages.filter((one) => this.spanned.has(one));
    const site = spanned([...section.passages, ...section.beyond]);
    const old = units.slotsOf(site);
    const [first, last] = [site[0] && topOf(site[0]), site.at(-1) && topOf(site.at(-1) as OldPassage)];
    const [start, end] = form === 'plain' ? this.markers() : [[], []];
    const list =
      form === 'plain'
        ? this.plainList()
        : form === 'left to citeproc'
          ? this.placeForCiteproc()
          : this.structuredList();
    const edits = [
      ...plan.replacements,
      ...this.headingEdits(),
      ...this.secondListEdits(),
      ...this.oldMarkerEdits(),
    ];
    const heading = section.needsHeading && form !== 'left to citeproc' ? [{ block: this.heading() }] : [];
    if (!first) {
      const before = arrangement.leading.at(-1);
      const insert: Insert = {
        kind: 'insert',
        side: 'after',
        block: before ? topOf(before) : section.heading,
        put: [...heading, ...start, ...list, ...end],
      };
      return form === 'left to citeproc' && entries.length === 0 ? [] : [...edits, insert];
    }
    // A marker cannot be the item of a list.
    const [startsInside, endsInside] = [old[0] === first, old.at(-1) === last];
    const put = [
      ...units.contentOf(spanned(arrangement.leading)),
      ...(startsInside ? start : []),
      ...list,
      ...(endsInside ? end : []),
      ...units.contentOf(spanned([...arrangement.closing, ...section.beyond])),
    ];
    return [
      ...edits,
      { kind: 'rearrange', old, put, models: new Set(units.slotsOf(entries.map(({ passage }) => passage))) },
      { kind: 'insert', side: 'before', block: first, put: [...heading, ...(startsInside ? [] : start)] },
      { kind: 'insert', side: 'after', block: last, put: endsInside ? [] : end },
    ];
  }

  private heading(): Block {
    const { level, title } = this.plan.section;
    return Header(
      level,
      this.form === 'plain' ? attr() : attr(slug(title), ['unnumbered']),
      inlinesOf(title),
    );
  }

  /** The heading of an earlier run gives way to the title that is now asked for. */
  private headingEdits(): Edit[] {
    const { heading, isRetitled } = this.plan.section;
    return heading && isRetitled
      ? [{ kind: 'rearrange', old: [heading], put: [{ block: this.heading() }] }]
      : [];
  }

  /** What a second list leaves behind. Its heading goes if that is nothing. */
  private secondListEdits(): Edit[] {
    const { section, secondHeading, leftBehind } = this.plan;
    const passages = section.elsewhere.passages.filter((one) => this.spanned.has(one));
    const old = [...(secondHeading ? [secondHeading] : []), ...this.units.slotsOf(passages)];
    return old.length > 0
      ? [{ kind: 'rearrange', old, put: this.units.contentOf(passages.filter((one) => leftBehind.has(one))) }]
      : [];
  }

  /** Pandoc reads a marker as HTML, and some releases would write that in a fence. */
  private oldMarkerEdits(): Edit[] {
    return this.plan.section.passages.flatMap((one): Edit[] => {
      const [{ kind }, block] = [one, topOf(one)];
      const isHtml = (kind === 'start' || kind === 'end') && block.t === 'RawBlock' && block.c[0] === 'html';
      return isHtml && this.form === 'plain' ? [{ kind: 'rearrange', old: [block], put: marker(kind) }] : [];
    });
  }

  /** The comments that the next run needs to find the list's start and its end, and that the document lacks. */
  private markers(): [Content[], Content[]] {
    const { section, arrangement } = this.plan;
    const has = (kind: string): boolean => section.passages.some((one) => one.kind === kind);
    const rows = rowsIn(arrangement);
    // In an unusual style, an entry may not look like one.
    const areOdd = kindsOfParagraphs(
      rows.flatMap(({ entry, inlines }) => (entry.typed ? [] : textOf(inlines))),
    ).some((kind) => kind !== 'entry');
    const needsStart = section.isFound === 'never' || (section.isFound === 'by its entries' && areOdd);
    const meetsEntry =
      section.passages.some((one) => isRefsDiv(topOf(one))) &&
      section.beyond.some(({ kind }) => kind === 'entry');
    const needsEnd = areOdd || meetsEntry || !this.readsBack();
    return [needsStart && !has('start') ? marker('start') : [], needsEnd && !has('end') ? marker('end') : []];
  }

  /** Whether the next run, with no marker to go by, would find the same list with the same annotations. */
  private readsBack(): boolean {
    const { arrangement, layout } = this.plan;
    const rows = rowsIn(arrangement);
    const annotations = rows.map(({ old }) => old?.attached ?? []);
    const last = rows.at(-1)?.old;
    const interrupts = (one: OldPassage): boolean => !!layout && (one.kind === 'fixture' || isBoldLine(one));
    if (annotations.flat().some((one) => interrupts(one) || one.lines[0]?.startsPage)) return false;
    return (
      !last ||
      lengthOfLastAnnotation(last.attached, last.passage, annotations.slice(0, -1)) === last.attached.length
    );
  }

  private rowContent({ old, inlines }: ListRow): Content[] {
    return old ? this.units.contentOf(bundleOf(old), this.plan.isEmptied) : [{ block: Para(inlines) }];
  }

  /** The author's subheading, or a group's, or else a rule that sets a group apart from the one before. */
  private opening({ opening, group }: ArrangedPart, at: number): Content[] {
    if (opening.length > 0 || !group) return this.units.contentOf(opening);
    if (!group.heading) return at === 0 ? [] : [{ block: HorizontalRule() }];
    const own = this.form === 'plain' ? attr() : attr(`refs-${slug(group.id)}`, ['unnumbered']);
    return [{ block: Header(Math.min(this.plan.section.level + 1, 6), own, inlinesOf(group.heading)) }];
  }

  private plainList(): Content[] {
    return this.plan.arrangement.parts.flatMap((part, at) => [
      ...this.opening(part, at),
      ...part.rows.flatMap((row) => this.rowContent(row)),
    ]);
  }

  private structuredList(): Content[] {
    const anchors = new Set<string>();
    const inDiv = (row: ListRow): Content[] => {
      const content = this.rowContent(row);
      const [first] = content;
      if (
        first &&
        'own' in first &&
        !Array.isArray(first.own) &&
        first.own.t === 'Div' &&
        isGeneratedId(first.own.c[0][0])
      )
        return content;
      // An author may list one work under two subheadings.
      const id = anchors.has(anchorOf(row.entry)) ? '' : anchorOf(row.entry);
      anchors.add(id);
      return [{ div: attr(id, ['csl-entry']), content }];
    };
    const parts = this.plan.arrangement.parts.map((part, at) => ({
      opening: this.opening(part, at),
      entries: part.rows.flatMap(inDiv),
    }));
    const isFlat = parts.every(({ opening }) => opening.length === 0);
    const content = parts.flatMap(({ opening, entries }) =>
      isFlat ? entries : [...opening, { div: attr('', BODY_CLASSES), content: entries }],
    );
    // LaTeX makes a list of `#refs`, and a list cannot start with a heading.
    const id = isFlat || this.form === 'structured' ? 'refs' : '';
    return [{ div: attr(id, ['references', ...(isFlat ? BODY_CLASSES : [])]), content }];
  }

  /** What stays as typed stands after the list that citeproc will make. */
  private placeForCiteproc(): Content[] {
    const rows = rowsIn(this.plan.arrangement);
    return [
      { div: attr('refs'), content: [] },
      ...rows.flatMap((row) => (row.old ? this.rowContent(row) : [])),
    ];
  }
}

export const editsFor = (plan: ListPlan, form: ListForm): Edit[] => new ListEdits(plan, form).edits();
