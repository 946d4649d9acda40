import type { OutlineItem } from '../pandoc/outline.js';
import { unique } from '../record/collections.js';
import { foldWords } from '../record/fold.js';
import { looksLikeEntry, looksLikeProse, looksLikeRemark } from './old-entries.js';

/** Where the list goes among a document's blocks, and what it replaces. Numbers are indices of blocks. */
export interface SectionPlan {
  /** The list is put before this block. */
  at: number;
  /** The old list, which goes. */
  removed: number[];
  /** Other lists of references, which stay but are not searched for citations. */
  ignored: number[];
  level: number;
  needsHeading: boolean;
  /** Whether, in markdown, a comment must say where the list starts or ends for the next run to find it. */
  marksStart: boolean;
  marksEnd: boolean;
}

export const DEFAULT_TITLE = 'References';
const OTHER_TITLES =
  /^(?:bibliography|works cited|literature cited|references cited|cited works|reference list|list of references)$/;
/** Headings that end the references even from a level below. */
const AFTER_REFERENCES = /^(?:appendi|annex|acknowledg|supplement|(?:foot|end)?notes$)/;

const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);
const titleOf = (item: OutlineItem | undefined): string =>
  foldWords(item?.text() ?? '').replace(/^(?:\d+|[ivx]+) (?:\d+ )*/, '');

const isTitle = (text: string, ours: readonly string[]): boolean =>
  ours.includes(text) || OTHER_TITLES.test(text);

class Outline {
  readonly items: readonly OutlineItem[];
  private readonly ours: string[];

  constructor(items: readonly OutlineItem[], title: string) {
    this.ours = [foldWords(title), foldWords(DEFAULT_TITLE)];
    this.items = items;
    // In a word processor, a heading is often just a bold line.
    const actsAsHeading = (item: OutlineItem, at: number): boolean =>
      !!item.isShort && isTitle(titleOf(item), this.ours) && this.isEntry(at + 1);
    // A Div may be there only to style the entries.
    const holdsEntries = (text: string): boolean =>
      text.split(text.includes('\n\n') ? '\n\n' : '\n').every(looksLikeEntry);
    this.items = items.map((item, at) => {
      if (actsAsHeading(item, at)) return { ...item, kind: 'heading', level: 5 };
      return item.kind === 'fence' && holdsEntries(item.text()) ? { ...item, kind: 'text' } : item;
    });
  }

  indices(kind: OutlineItem['kind'], from = 0, to = this.items.length): number[] {
    const found: number[] = [];
    for (let at = from; at < to; at++) if (this.items[at]?.kind === kind) found.push(at);
    return found;
  }

  isEntry(at: number): boolean {
    const item = this.items[at];
    return item?.kind === 'text' && looksLikeEntry(item.text());
  }

  /** The first block from `from` on that lies outside a section of this level. */
  sectionEnd(level: number, from: number): number {
    const ends = (item: OutlineItem): boolean =>
      item.kind === 'fence' ||
      (item.kind === 'heading' && (item.level ?? 0) <= level) ||
      ((item.kind === 'heading' || !!item.isShort) && AFTER_REFERENCES.test(titleOf(item)));
    let at = from;
    while (at < this.items.length && !ends(this.items[at] as OutlineItem)) at++;
    return at;
  }

  endOf(heading: number): number {
    return this.sectionEnd(this.items[heading]?.level ?? 6, heading + 1);
  }

  /**
   * The old list between two blocks: all up to its last entry but the author's remarks, their headings and the fixtures.
   * Without any entry, it is a placeholder or nothing.
   */
  listIn(from: number, to: number): number[] {
    const paragraphs = this.indices('text', from, to);
    const textAt = (at: number): string => this.items[at]?.text() ?? '';
    const last = paragraphs.findLast((at) => this.isEntry(at));
    if (last === undefined) {
      const end = paragraphs.some((at) => looksLikeProse(textAt(at))) ? from : (paragraphs.at(-1) ?? -1) + 1;
      return range(from, end).filter((at) => this.items[at]?.kind !== 'fixture');
    }
    const listed = new Set<number>();
    for (let at = last; at >= from; at--) {
      const { kind } = this.items[at] as OutlineItem;
      const belongs =
        kind === 'heading' || kind === 'rule'
          ? listed.has(at + 1)
          : kind !== 'fixture' && !(kind === 'text' && looksLikeRemark(textAt(at)));
      if (belongs) listed.add(at);
    }
    return [...listed].reverse();
  }

  /** Headings of reference lists. Under any title but ours, the paragraphs must look the part. */
  listHeadings(): number[] {
    const isList = (heading: number): boolean => {
      const paragraphs = this.indices('text', heading + 1, this.endOf(heading));
      return paragraphs.filter((at) => this.isEntry(at)).length * 2 >= paragraphs.length;
    };
    const titled = this.indices('heading').filter((at) => isTitle(titleOf(this.items[at]), this.ours));
    const isOurs = (at: number): boolean => this.ours.includes(titleOf(this.items[at]));
    return [...titled.filter((at) => !isOurs(at) && isList(at)), ...titled.filter(isOurs)];
  }
}

type Site = Pick<SectionPlan, 'at' | 'removed'> & { heading?: number };

/** The old list that starts at `from`. An end marker says where it stops; without one, its entries do. */
function listFrom(outline: Outline, from: number, heading: number | undefined): Site {
  const { items } = outline;
  const sectionEnd = outline.sectionEnd(items[heading ?? -1]?.level ?? 6, from);
  const [marker] = outline.indices('end', from, sectionEnd);
  const marks = items[from]?.kind === 'start' ? [from] : [];
  const listed =
    marker === undefined
      ? outline.listIn(from, sectionEnd)
      : range(from, marker + 1).filter((at) => items[at]?.kind !== 'fixture');
  const removed = unique([...marks, ...listed]);
  const afterProse = (outline.indices('text', from, sectionEnd).at(-1) ?? from - 1) + 1;
  return { heading, at: removed[0] ?? afterProse, removed };
}

const underHeading = (outline: Outline, heading: number): Site => listFrom(outline, heading + 1, heading);

function atDiv(outline: Outline, div: number, lists: readonly number[]): Site {
  const { items } = outline;
  const around = lists.find((heading) => heading < div && div < outline.endOf(heading));
  const other = lists.filter((heading) => heading !== around).at(-1);
  const old = other === undefined ? undefined : underHeading(outline, other);
  if (old && div === items.length - 1 && items[div]?.text()) {
    // Citeproc has appended its list to a document that had one.
    return { ...old, removed: [...old.removed, ...(around === div - 1 ? [around] : []), div] };
  }
  const isEmptied = other !== undefined && old?.removed.length === outline.endOf(other) - other - 1;
  const elsewhere = around === undefined && old ? [...(isEmptied ? [other] : []), ...old.removed] : [];
  const section = around === undefined ? [] : outline.listIn(around + 1, outline.endOf(around));
  const beside = section.some((at) => outline.isEntry(at)) ? section : [];
  const heading =
    around ?? (items[div - 1]?.kind === 'heading' && !elsewhere.includes(div - 1) ? div - 1 : undefined);
  return { heading, at: div, removed: unique([...elsewhere, ...beside, div]).sort((a, b) => a - b) };
}

/** Plans the list's place: a `#refs` Div, else an old list, else the end. */
export function planSection(blocks: readonly OutlineItem[], title = DEFAULT_TITLE): SectionPlan {
  const outline = new Outline(blocks, title);
  const { items } = outline;
  const lists = outline.listHeadings();
  const [div] = outline.indices('refs');
  const [start] = outline.indices('start');
  const last = lists.at(-1);
  let site: Site = { at: items.length, removed: [] };
  if (start !== undefined) {
    site = listFrom(outline, start, outline.indices('heading', 0, start).at(-1));
    if (div !== undefined && !site.removed.includes(div)) site.removed.push(div);
  } else if (div !== undefined) site = atDiv(outline, div, lists);
  else if (last !== undefined) site = underHeading(outline, last);

  // The heading of an earlier run gives way to the title that is now asked for.
  const isRetitled =
    site.heading === site.at - 1 &&
    foldWords(title) !== foldWords(DEFAULT_TITLE) &&
    items[site.heading]?.text() === DEFAULT_TITLE &&
    !items[site.heading]?.isShort;
  const { heading, at, removed } = isRetitled
    ? { ...site, at: site.at - 1, removed: [site.at - 1, ...site.removed] }
    : site;
  const gone = new Set(removed);
  const chapters = outline.indices('heading').filter((one) => items[one]?.level === 1 && !gone.has(one));
  const level = items[heading ?? -1]?.level ?? (chapters.length > 1 ? 1 : 2);
  const staying = (from: number, to: number): number[] =>
    outline.indices('text', from, to).filter((one) => !gone.has(one));
  const before = heading === undefined ? [] : staying(heading, at);
  return {
    at,
    removed,
    ignored: lists
      .filter((other) => other !== heading)
      .flatMap((other) => staying(other, outline.endOf(other)))
      .filter((one) => outline.isEntry(one)),
    level,
    needsHeading: heading === undefined || isRetitled,
    marksStart:
      heading !== undefined &&
      (heading !== last || before.some((one) => !looksLikeRemark(items[one]?.text() ?? ''))),
    marksEnd: staying(at, outline.sectionEnd(level, at)).some((one) => outline.isEntry(one)),
  };
}
