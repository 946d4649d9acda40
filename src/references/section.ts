import type { OutlineItem } from '../pandoc/outline.js';
import { foldWords } from '../record/fold.js';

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

function looksLikeEntry(text: string): boolean {
  return /[.,(”"*] ?\(?(?:\d{4}[a-z]?|n\.d\.|Forthcoming)[.)]|, \d{4}[.;]|doi\.org/.test(text.slice(0, 1000));
}

class Outline {
  constructor(readonly items: readonly OutlineItem[]) {}

  indices(kind: OutlineItem['kind'], from = 0, to = this.items.length): number[] {
    return range(from, to).filter((at) => this.items[at]?.kind === kind);
  }

  /** The block after the last of the section that `heading` opens. */
  sectionEnd(heading: number, from = heading + 1): number {
    const level = this.items[heading]?.level ?? 6;
    const ends = (item: OutlineItem): boolean =>
      item.kind === 'heading' && ((item.level ?? 0) <= level || AFTER_REFERENCES.test(titleOf(item)));
    let at = from;
    while (at < this.items.length && !ends(this.items[at] as OutlineItem)) at++;
    return at;
  }

  /** What a list consists of between two blocks: not code, tables, comments, nor a rule after its last entry. */
  listIn(from: number, to: number): number[] {
    const own = range(from, to).filter((at) => this.items[at]?.kind !== 'fixture');
    while (this.items[own.at(-1) ?? -1]?.kind === 'rule') own.pop();
    return own;
  }

  /** Headings of reference lists. Under any title but ours, the paragraphs must look the part. */
  listHeadings(title: string): number[] {
    const ours = [foldWords(title), foldWords(DEFAULT_TITLE)];
    const isList = (heading: number): boolean => {
      const paragraphs = this.indices('text', heading + 1, this.sectionEnd(heading));
      return (
        paragraphs.filter((at) => looksLikeEntry(this.items[at]?.text() ?? '')).length * 2 >=
        paragraphs.length
      );
    };
    const headings = this.indices('heading');
    const named = (test: (title: string) => boolean): number[] =>
      headings.filter((at) => test(titleOf(this.items[at])));
    return [
      ...named((own) => OTHER_TITLES.test(own) && !ours.includes(own)).filter(isList),
      ...named((own) => ours.includes(own)),
    ];
  }
}

type Site = Pick<SectionPlan, 'at' | 'removed'> & { heading?: number };

function betweenMarkers(outline: Outline, start: number): Site {
  const heading = outline.indices('heading', 0, start).at(-1);
  const end = outline.indices('end', start)[0];
  return {
    heading,
    at: start,
    removed: outline.listIn(start, end === undefined ? outline.sectionEnd(heading ?? -1, start) : end + 1),
  };
}

function underHeading(outline: Outline, heading: number): Site {
  const end = outline.sectionEnd(heading);
  const removed = outline.listIn(heading + 1, (outline.indices('end', heading, end)[0] ?? end - 1) + 1);
  return { heading, at: removed[0] ?? heading + 1, removed };
}

function atDiv(outline: Outline, div: number, lists: readonly number[]): Site {
  const { items } = outline;
  const around = lists.find((heading) => heading < div && div < outline.sectionEnd(heading));
  const other = lists.filter((heading) => heading !== around).at(-1);
  const isEntry = (at: number): boolean => looksLikeEntry(items[at]?.text() ?? '');
  if (other !== undefined && div === items.length - 1 && items[div]?.text()) {
    // Citeproc has appended its list to a document that had one.
    const site = underHeading(outline, other);
    return { ...site, removed: [...site.removed, ...(around === div - 1 ? [around] : []), div] };
  }
  const elsewhere =
    other === undefined || around !== undefined ? [] : [other, ...underHeading(outline, other).removed];
  const section = around === undefined ? [] : outline.listIn(around + 1, outline.sectionEnd(around));
  const beside = section.filter((at) => items[at]?.kind !== 'text' || isEntry(at));
  const heading =
    around ?? (items[div - 1]?.kind === 'heading' && !elsewhere.includes(div - 1) ? div - 1 : undefined);
  return { heading, at: div, removed: [...new Set([...elsewhere, ...beside, div])].sort((a, b) => a - b) };
}

/** Plans the list's place: a `#refs` Div, else an old list, else the end. */
export function planSection(items: readonly OutlineItem[], title = DEFAULT_TITLE): SectionPlan {
  const outline = new Outline(items);
  const lists = outline.listHeadings(title);
  const [[div], [start], last] = [outline.indices('refs'), outline.indices('start'), lists.at(-1)];
  let site: Site = { at: items.length, removed: [] };
  if (start !== undefined) {
    site = betweenMarkers(outline, start);
    if (div !== undefined && !site.removed.includes(div)) site.removed.push(div);
  } else if (div !== undefined) site = atDiv(outline, div, lists);
  else if (last !== undefined) site = underHeading(outline, last);

  const { heading, at, removed } = site;
  const gone = new Set(removed);
  const chapters = outline.indices('heading').filter((one) => items[one]?.level === 1 && !gone.has(one));
  const level = items[heading ?? -1]?.level ?? (chapters.length > 1 ? 1 : 2);
  const stays = (one: number): boolean =>
    !gone.has(one) && items[one]?.kind !== 'fixture' && items[one]?.kind !== 'rule';
  const next = items[range(at, items.length).find(stays) ?? -1];
  const endsSection =
    !next ||
    (next.kind === 'heading' && ((next.level ?? 0) <= level || AFTER_REFERENCES.test(titleOf(next))));
  return {
    at,
    removed,
    ignored: lists.flatMap((other) =>
      other === heading
        ? []
        : outline
            .indices('text', other, outline.sectionEnd(other))
            .filter((one) => looksLikeEntry(items[one]?.text() ?? '')),
    ),
    level,
    needsHeading: heading === undefined,
    marksStart: heading !== undefined && (heading !== last || range(heading + 1, at).some(stays)),
    marksEnd: !endsSection,
  };
}
