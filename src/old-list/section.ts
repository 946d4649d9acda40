import { indicesBetween, unique } from '../collections.js';
import type { OutlineItem } from '../pandoc/outline.js';
import { foldWords } from '../record/fold.js';
import { DEFAULT_TITLE, Outline, type Judge } from './outline.js';
import { pickContent, type OwnContent } from './refs-div.js';

export { DEFAULT_TITLE, type Judge };

/** Where the list goes among a document's blocks, and what it replaces. Numbers are indices of blocks. */
export interface SectionPlan {
  /** The list is put before this block. */
  at: number;
  /** The old list, which goes. */
  removed: number[];
  /** Other lists of references, which stay but are not searched for citations. */
  ignored: number[];
  /** The other paragraphs under the list's heading. One of them may have been meant as an entry. */
  strays: number[];
  /** The blocks inside the `#refs` Div that stay, by their indices there. */
  inDiv: OwnContent<number>;
  level: number;
  needsHeading: boolean;
  /** Whether, in markdown, a comment must say where the list starts or ends for the next run to find it. */
  marksStart: boolean;
  marksEnd: boolean;
  /** What told the entries, and so will tell those of the new list on the next run. */
  judge: Judge;
}

type Site = Pick<SectionPlan, 'at' | 'removed'> & { heading?: number };

/** The old list that starts at `from`. An end marker says where it stops; without one, its entries do. */
function listFrom(outline: Outline, from: number, heading: number | undefined): Site {
  const { items } = outline;
  const sectionEnd = outline.sectionEnd(items[heading ?? -1]?.level ?? 6, from);
  const [marker] = outline.indices('end', from, sectionEnd);
  const marks = items[from]?.kind === 'start' ? [from] : [];
  const isAuthors = (at: number): boolean =>
    items[at]?.kind === 'fixture' || (marks.length === 0 && outline.kindAt(at) === 'prose');
  const listed =
    marker === undefined
      ? outline.listIn(from, sectionEnd)
      : indicesBetween(from, marker + 1).filter((at) => !isAuthors(at));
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
  if (
    old &&
    div === items.length - 1 &&
    items[div]?.text() &&
    outline.ownContentOf(div).before.length === 0
  ) {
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
export function planSection(blocks: readonly OutlineItem[], title: string, judge: Judge): SectionPlan {
  const outline = new Outline(blocks, title, judge);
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
  const inDiv = outline.ownContentOf(div);
  const innerHeading = pickContent(inDiv, items[div ?? -1]?.content?.() ?? []).before.findLast(
    ({ kind }) => kind === 'heading',
  );
  const level = (innerHeading ?? items[heading ?? -1])?.level ?? (chapters.length > 1 ? 1 : 2);
  const staying = (from: number, to: number): number[] =>
    outline.indices('text', from, to).filter((one) => !gone.has(one));
  const before = heading === undefined ? [] : staying(heading, at);
  const after = staying(at, outline.sectionEnd(level, at));
  const marksEnd = after.some((one) => outline.isEntry(one));
  const mayPassForEntry = (one: number): boolean =>
    outline.kindAt(one) !== 'prose' && !(outline.kindAt(one) === 'unknown' && !marksEnd);
  return {
    at,
    removed,
    ignored: lists
      .filter((other) => other !== heading)
      .flatMap((other) => staying(other, outline.endOf(other)))
      .filter((one) => outline.isEntry(one)),
    strays: removed.length > 0 ? [...before, ...after] : [],
    inDiv,
    level,
    needsHeading: (heading === undefined && !innerHeading) || isRetitled,
    marksStart: innerHeading
      ? !outline.isTitle(innerHeading)
      : heading !== undefined && (heading !== last || before.some(mayPassForEntry)),
    marksEnd,
    judge,
  };
}
