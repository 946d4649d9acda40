import { neighbours, unique } from '../collections.js';
import type { Kind } from '../library/typed/passages/recognise.js';
import {
  kindsOfParagraphs,
  splitPassages,
  type Line,
  type Passage,
} from '../library/typed/passages/split.js';
import { ALONE, type CitingWords } from '../library/typed/setting.js';
import { unitsIn, type TextSpan, type Unit } from '../manuscript/edits.js';
import { FIXTURE_CLASS, markerKind, type Layout } from '../manuscript/manuscript.js';
import { inlinesIn, inlinesOf, textOf, type Block, type Inline } from '../pandoc/ast.js';
import { cutInlines, inlinesBetween } from '../pandoc/rewrite.js';
import { childrenOf, flatten, walkInlines } from '../pandoc/runs.js';
import { plain, styled } from '../record/rich-text.js';

// The blocks under a list's heading, as the passages that a reader sees: entries, remarks, subheadings.

/** A paragraph, or a block that holds none. */
export interface OldLeaf {
  /** The units around it, from the top down. The last is its own block, unless it is a line or a term of one. */
  path: Unit[];
  block: Block;
  inlines?: Inline[];
  /** In a word processor's file. */
  indent?: number;
  level?: number;
}

/** A line of a leaf. Its text has its italics marked, and the target of a link that does not show it. */
export interface OldLine extends Line {
  leaf: OldLeaf;
  span?: TextSpan;
  inlines: Inline[];
  startsPage: boolean;
}

/** A `fixture` is what no entry is made of: code, a table, a picture, a comment. */
export type PassageKind = Kind | 'heading' | 'fixture' | 'start' | 'end';

export interface OldPassage extends Omit<Passage<OldLine>, 'kind'> {
  kind: PassageKind;
  /** Its text without marks. */
  plain: string;
}

const LONGEST_BOLD_LINE = 120;
const FIRST_YEAR = 1000;
const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const PAGE_BREAK = /^\\(?:newpage|pagebreak|clear(?:double)?page)|w:type="page"|page-break-(?:before|after)/;
/** "Lee, B. (2001). Lanes. Quay" or "Lee, Bo. 2001. Lanes. Quay", after a sentence. Not "Leeds, UK. 2001. 300 pp." */
const NEXT_ENTRY =
  /(?<=[^\s.]{2}[.?!][”"’)]? )[^\s\d,]+, (?![A-Z]{2}\b)[^\d:]{1,80}(?:\. | \()\d{4}[a-z]?\)?\. [^\sa-z\d].{2,300}?[.?!][”"’]? \S/g;

export const isRefsDiv = (unit: Unit): boolean =>
  // With --file-scope, pandoc puts the file's name before each id.
  !Array.isArray(unit) && unit.t === 'Div' && /(?:^|__)refs$/.test(unit.c[0][0]);

/** "2009. A Title", for a further work of the author above. Markdown takes the year for a number, and the AST loses it. */
export const isListOfYears = (block: Block): boolean =>
  block.t === 'OrderedList' && block.c[0][0] >= FIRST_YEAR;

export function isFixture(block: Block): boolean {
  if (block.t === 'Div') return block.c[0][1].includes(FIXTURE_CLASS);
  if (isListOfYears(block)) return true;
  const isShown = (node: Inline): boolean => !/^(?:Image|RawInline|Space|SoftBreak)$/.test(node.t);
  const inlines = inlinesIn(block);
  if (!inlines) return /^(?:CodeBlock|Table|Figure|RawBlock)$/.test(block.t);
  return !inlines.some(isShown) || (inlines[0]?.t === 'Image' && !/\d{4}/.test(textOf(inlines.slice(1))));
}

export const firstLeafOf = ({ lines }: OldPassage): OldLeaf => (lines[0] as OldLine).leaf;

export function isBoldLine({ lines: [line, next], plain }: Pick<OldPassage, 'lines' | 'plain'>): boolean {
  return (
    !next &&
    plain.length <= LONGEST_BOLD_LINE &&
    !!line?.span &&
    line.inlines.every(({ t }) => t === 'Strong' || t === 'Space')
  );
}

/** Whether an entry was typed with a bare asterisk, which markdown has paired with the one that opens its title. */
export function opensWithLostStar({ lines: [line], plain }: OldPassage): boolean {
  const first = line?.inlines[0];
  return first?.t === 'Emph' && /\d{4}.*\s$/.test(textOf(first)) && plain.includes('*');
}

function leavesIn(unit: Unit, around: Unit[]): OldLeaf[] {
  const path = [...around, unit];
  const within = (units: Unit[]): OldLeaf[] => units.flatMap((one) => leavesIn(one, path));
  if (Array.isArray(unit)) return within(unit);
  if (unit.t === 'LineBlock') return unit.c.map((inlines) => ({ path, block: unit, inlines }));
  if (unit.t === 'DefinitionList')
    return unit.c.flatMap(([inlines, meanings]) => [
      { path, block: unit, inlines },
      ...within(meanings.flat()),
    ]);
  if (isFixture(unit)) return [{ path, block: unit }];
  const inner = unitsIn(unit);
  return inner?.length
    ? within(inner)
    : [{ path, block: unit, inlines: unit.t === 'Header' ? undefined : inlinesIn(unit) }];
}

function markedText(node: Inline, at?: number): string {
  if (node.t === 'Emph') return styled('italic', plain(node.c.map((one) => markedText(one)).join('')));
  if (node.t === 'Link') {
    const [label, [target]] = [node.c[1].map((one) => markedText(one)).join(''), node.c[2]];
    // A link on the first name leads to a person, and its address would hide the date from the reader.
    const isOnName = at === 0 && /^\S+, \D+$/.test(label);
    const isAddress = /^https?:/.test(target) && !/\/|www\./.test(label) && !isOnName;
    return isAddress ? label.replace(/\s*$/, (space) => ` ${target}${space}`) : label;
  }
  // A raised edition before a year must not run into it: "³2015".
  if (node.t === 'Superscript')
    return plain(textOf(node)).replace(/\d/g, (digit) => RAISED_DIGITS.charAt(Number(digit)));
  if (node.t === 'RawInline' || node.t === 'Image') return '';
  const children = node.t === 'Quoted' ? undefined : childrenOf(node);
  return children ? children.map((one) => markedText(one)).join('') : plain(textOf(node));
}

/** Where a paragraph breaks its lines. One that is wrapped prose is not taken apart. */
function lineBreaksIn(inlines: Inline[]): number[] {
  const isBreak = (node?: Inline): boolean => node?.t === 'SoftBreak' || node?.t === 'LineBreak';
  if (!inlines.some(isBreak)) return [];
  const isWrapped = !inlines.some(({ t }) => t === 'LineBreak');
  const firstLine = textOf(inlines.slice(0, inlines.findIndex(isBreak)));
  const isProse = (text: string): boolean => kindsOfParagraphs([text])[0] === 'prose';
  if (isWrapped && isProse(textOf(inlines)) && isProse(firstLine)) return [];
  const offsets: number[] = [];
  walkInlines(inlines, {
    leaf: (_, at, node) => isBreak(node) && offsets.push(at + 1),
    enter: () => undefined,
    leave: () => undefined,
  });
  return offsets;
}

/** Where an entry follows another on its line, as happens to text from a PDF. */
function entriesWithin(text: string, lineStarts: readonly number[]): number[] {
  return Array.from(text.matchAll(NEXT_ENTRY), ({ index }) => index).filter((at) => {
    const before = text.slice(
      lineStarts.findLast((start) => start <= at),
      at,
    );
    return (
      /\d{4}/.test(before) && [before, text.slice(at)].every((one) => kindsOfParagraphs([one])[0] === 'entry')
    );
  });
}

function linesOf(leaf: OldLeaf, paragraph: Inline[], startsPage: boolean, layout?: Layout): OldLine[] {
  const { text } = flatten(paragraph);
  const breaks = lineBreaksIn(paragraph);
  const entries = entriesWithin(text, breaks);
  const page = layout?.pageBreakIn(paragraph);
  const cuts = unique([...breaks, ...entries, ...(page ? [page] : [])]).sort((a, b) => a - b);
  const holder = leaf.path.at(-2);
  const opening = Array.isArray(holder) && holder[0] === leaf.block ? 'item' : 'paragraph';
  const lines = (cuts.length > 0 ? cutInlines(paragraph, cuts) : [paragraph]).flatMap(
    (inlines, at): OldLine[] => {
      const from = cuts[at - 1] ?? 0;
      const own = text.slice(from, cuts[at]);
      const span = { inlines: paragraph, start: from + own.search(/\S/), end: from + own.trimEnd().length };
      const opens = entries.includes(from) ? 'item' : from === page ? 'paragraph' : undefined;
      return own.trim()
        ? [{ text: inlines.map(markedText).join(''), opens, leaf, span, inlines, startsPage: from === page }]
        : [];
    },
  );
  if (lines[0]) Object.assign(lines[0], { opens: opening, startsPage });
  return lines;
}

const stepsInto = ({ path, level = 0 }: OldLeaf): number => path.length + level;

const withPlainText = (passage: Omit<OldPassage, 'plain'>): OldPassage => ({
  ...passage,
  plain: plain(passage.text),
});

function passageOf(leaf: OldLeaf, startsPage: boolean): OldPassage {
  const { block } = leaf;
  const marker = block.t === 'RawBlock' ? markerKind(block.c[1]) : undefined;
  const isHeading = block.t === 'Header' || block.t === 'HorizontalRule';
  const kind = marker ?? (isHeading ? 'heading' : isRefsDiv(block) ? 'placeholder' : 'fixture');
  const text = textOf(block).trim();
  return withPlainText({ kind, text, setting: ALONE, lines: [{ text, leaf, inlines: [], startsPage }] });
}

/** Every passage of some blocks in reading order, through lists, quotations and Divs. */
export function passagesOf(
  blocks: readonly Block[],
  layout?: Layout,
  above?: Block,
  citing?: CitingWords,
): OldPassage[] {
  const passages: OldPassage[] = [];
  let row: OldLine[] = [];
  const endRow = (): void => {
    for (const passage of splitPassages(row, citing)) passages.push(withPlainText(passage));
    row = [];
  };
  let before: OldLeaf | undefined;
  for (const leaf of blocks.flatMap((block) => leavesIn(block, []))) {
    Object.assign(leaf, layout?.depthOf(leaf.block));
    const raw = leaf.block.t === 'RawBlock' ? leaf.block.c[1] : leaf.inlines ? '' : textOf(leaf.block);
    const startsPage = PAGE_BREAK.test(raw) || !!layout?.startsPage(before?.block ?? above, leaf.block);
    const lines = leaf.inlines ? linesOf(leaf, leaf.inlines, startsPage, layout) : [];
    // A bold line, or what is set deeper than the paragraph before, could pass for the rest of an entry.
    const standsApart =
      isBoldLine({ lines, plain: lines[0]?.text ?? '' }) ||
      stepsInto(leaf) > (before ? stepsInto(before) : 0);
    if (!leaf.inlines || standsApart) endRow();
    if (!leaf.inlines) passages.push(passageOf(leaf, startsPage));
    for (const line of lines) row.push(line);
    before = leaf;
  }
  endRow();
  return passages;
}

/** The stretches of paragraphs that some lines cover, one for each paragraph. */
export function spansOf(lines: readonly OldLine[]): TextSpan[] {
  return neighbours(
    lines.flatMap(({ span }) => span ?? []),
    ({ inlines }) => inlines,
  ).map(([inlines, own]) => ({
    inlines,
    start: own[0]?.start ?? 0,
    end: own.at(-1)?.end ?? 0,
  }));
}

export const inlinesOfPassage = ({ lines }: OldPassage): Inline[] =>
  spansOf(lines).flatMap(({ inlines, start, end }, at) => [
    ...inlinesOf(at > 0 ? ' ' : ''),
    ...inlinesBetween(inlines, start, end),
  ]);

export const idOf = (unit: Unit): string => (!Array.isArray(unit) && unit.t === 'Div' ? unit.c[0][0] : '');
