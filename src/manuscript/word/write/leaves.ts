import { groupBy } from '../../../collections.js';
import { markerOf } from '../own-marks.js';
import type { XmlElement } from '../package/parse.js';
import { findAll, named } from '../package/xml.js';
import { hasDeletedMark } from '../read/blocks.js';
import type { Field } from '../read/fields.js';
import type { Shown } from '../read/inlines.js';
import { isPageBreak } from '../read/pieces.js';

/**
 * What becomes of a leaf when its text goes or moves. `text` goes with it. An `anchor` moves with it, and outlives it.
 * What is `fixed` belongs to the place, and not to the text.
 */
type Role = 'text' | 'anchor' | 'fixed';

/** The smallest part of a paragraph's XML that an edit keeps or drops, with its offsets in the paragraph's run. */
export interface Leaf {
  element: XmlElement;
  /** The elements around it within its `w:p`, from the outside in. */
  wrappers: XmlElement[];
  paragraph: XmlElement;
  role: Role;
  start: number;
  end: number;
  /** Of a `w:t` that is cut, its own part. */
  text?: string;
}

export const isProperties = ({ name }: XmlElement): boolean => /^w:\w+Pr$/.test(name);
export const isRangeMark = ({ name }: XmlElement): boolean =>
  /^w:(?:bookmark|perm|\w+Range)(?:Start|End)$/.test(name);
export const isDeletion = named('w:del', 'w:moveFrom');
export const isFieldMark = named('w:fldChar', 'w:instrText');

const isWrapper = named(
  'w:r',
  'w:hyperlink',
  'w:ins',
  'w:moveTo',
  'w:sdt',
  'w:sdtContent',
  'w:smartTag',
  'w:customXml',
  'w:fldSimple',
  'w:dir',
  'w:bdo',
);
const isAnchor = named(
  'w:footnoteReference',
  'w:endnoteReference',
  'w:commentReference',
  'w:drawing',
  'w:pict',
  'w:object',
  'mc:AlternateContent',
);

function roleOf(element: XmlElement): Role {
  if (isDeletion(element) || isPageBreak(element) || isFieldMark(element)) return 'fixed';
  return isAnchor(element) || isRangeMark(element) ? 'anchor' : 'text';
}

/** A `w:t` as several leaves, where offsets fall within it. */
function cutText(leaf: Leaf, shown: readonly Shown[], cuts: readonly number[]): Leaf[] {
  const inside = cuts.filter((cut) => leaf.start < cut && cut < leaf.end);
  if (leaf.element.name !== 'w:t' || inside.length === 0) return [leaf];
  const { text } = leaf.element;
  const indexOf = (offset: number | undefined): number | undefined => {
    const part = shown.findLast(({ start }) => start <= (offset ?? -1));
    return part && part.from + (offset ?? 0) - part.start;
  };
  return [undefined, ...inside].map((from, at) => ({
    ...leaf,
    start: from ?? leaf.start,
    end: inside[at] ?? leaf.end,
    text: text.slice(indexOf(from), indexOf(inside[at])),
  }));
}

/** A range that reaches beyond the paragraph stays, so that it never ends before it starts. So does a list's marker. */
function fixOpenRanges(leaves: readonly Leaf[]): void {
  const rangeOf = ({ element: { name, attributes } }: Leaf): string =>
    name.replace(/Start$|End$/, '') + (attributes['w:id'] ?? '');
  for (const ends of groupBy(
    leaves.filter(({ element }) => isRangeMark(element)),
    rangeOf,
  ).values()) {
    const [first, last] = ends;
    if (!first || !last || markerOf(first.element)) for (const end of ends) end.role = 'fixed';
    // Both ends go where the range starts.
    else last.start = last.end = first.start;
  }
}

/** A page break between two words moves with them. */
function anchorInnerBreaks(leaves: readonly Leaf[]): void {
  const end = leaves.at(-1)?.end ?? 0;
  for (const leaf of leaves)
    if (isPageBreak(leaf.element) && leaf.start > 0 && leaf.end < end) leaf.role = 'anchor';
}

/** The leaves of a paragraph in order, with its text cut at some rising offsets. */
export function leavesOf(
  paragraphs: readonly XmlElement[],
  shown: readonly Shown[],
  cuts: readonly number[],
  contentOf = ({ children }: XmlElement): readonly XmlElement[] => children,
): Leaf[] {
  const leaves: Leaf[] = [];
  let [next, offset] = [0, 0];
  const visit = (element: XmlElement, wrappers: XmlElement[], paragraph: XmlElement): void => {
    const inner = isWrapper(element) ? element.children.filter((one) => !isProperties(one)) : [];
    for (const one of inner) visit(one, [...wrappers, element], paragraph);
    if (inner.length > 0) return;
    const from = next;
    while ((shown[next]?.piece.element.start ?? Infinity) < element.end) next++;
    const own = shown.slice(from, next);
    const start = own[0]?.start ?? offset;
    offset = own.at(-1)?.end ?? offset;
    leaves.push(
      ...cutText({ element, wrappers, paragraph, role: roleOf(element), start, end: offset }, own, cuts),
    );
  };
  for (const paragraph of paragraphs)
    for (const element of contentOf(paragraph)) if (!isProperties(element)) visit(element, [], paragraph);
  fixOpenRanges(leaves);
  anchorInnerBreaks(leaves);
  return leaves;
}

/** Makes the marks of each field that lies within some leaves go or stay together, with all of its text. */
export function bindFields(leaves: readonly Leaf[], fieldOf: ReadonlyMap<XmlElement, Field>): void {
  for (const [field, marks] of groupBy(leaves, ({ element }) => fieldOf.get(element))) {
    // A bookmark is an anchor, since no copy may repeat it.
    if (marks.length !== field?.marks.length || field.marks.some(isRangeMark)) continue;
    const [start, end] = [marks[0]?.start ?? 0, marks.at(-1)?.end ?? 0];
    // A field with no text, such as an entry of the index, is there for its own sake.
    for (const mark of marks) Object.assign(mark, { start, end, role: start < end ? 'text' : 'anchor' });
  }
}

function isEmptyParagraph(element: XmlElement): boolean {
  const hasText = findAll(element, named('w:t', 'm:t', 'w:sym', 'w:sectPr')).some(
    (one) => one.name !== 'w:t' || one.text.trim(),
  );
  return (
    element.name === 'w:p' && !hasText && leavesOf([element], [], []).every(({ role }) => role === 'text')
  );
}

/** The empty paragraphs between each of some units and the one before it, where nothing else stands between them. */
export function spacersBefore(body: XmlElement, units: readonly (readonly XmlElement[])[]): XmlElement[][] {
  const flow = findAll(body, named('w:p', 'w:tbl'));
  const places = new Map<XmlElement | undefined, number>(flow.map((element, at) => [element, at]));
  return units.map(([first], at) => {
    const [from, to] = [places.get(units[at - 1]?.at(-1)), places.get(first)];
    const between =
      from === undefined || to === undefined
        ? []
        : flow.slice(from + 1, to).filter((one) => !hasDeletedMark(one));
    return between.every(isEmptyParagraph) ? between : [];
  });
}
