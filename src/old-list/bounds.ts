import { headingWords, isListHeading } from '../language/list-words.js';
import { kindsOfParagraphs } from '../library/typed/passages/split.js';
import { paragraphOf, type WordDocument } from '../manuscript/word/document.js';
import { startMarker } from '../manuscript/word/own-marks.js';
import { isBoldLine, startsPage } from '../manuscript/word/read/layout.js';
import { managerOfList } from '../manuscript/word/read/managers.js';
import { attr, Div, Header, textOf, type Block } from '../pandoc/ast.js';
import { DEFAULT_TITLE } from './section.js';
import { findList } from './find.js';

// A Word manuscript often has no styled heading at the start of its list, and none after it. Its layout tells
// instead, and that is put into the AST here.

/** The level that a line has which only looks like a heading. */
const LOW_LEVEL = 5;
/** A list's heading with less of the text before it is in a table of contents. */
const TEXT_BEFORE_LIST = 1 / 3;

const isTitle = (block: Block): boolean =>
  (block.t === 'Header' || (block.t === 'Para' && block.c.length < 10)) && isListHeading(textOf(block));

/** Makes a heading of the one line such as "References" that is late in the text, though no entry follows it at once. */
function markHeading({ ast: { blocks }, origins }: WordDocument): void {
  const isLate = (at: number): boolean =>
    textOf(blocks.slice(0, at)).length >= textOf(blocks).length * TEXT_BEFORE_LIST;
  const titles = blocks.filter(isTitle);
  const line = titles.at(-1);
  if (line?.t !== 'Para' || titles.find((title) => isLate(blocks.indexOf(title))) !== line) return;
  const heading = Header(LOW_LEVEL, attr(), line.c);
  origins.set(heading, origins.get(line) ?? []);
  blocks[blocks.indexOf(line)] = heading;
}

/** A manager's list is the document's list, even under a heading that does not say so. */
function markLiveList(document: WordDocument): void {
  const { blocks } = document.ast;
  const start = blocks.findIndex((block) =>
    paragraphOf(document, block)?.pieces.some(({ text, fields }) => text && fields.some(managerOfList)),
  );
  if (start >= 0 && findList(blocks, DEFAULT_TITLE).removed.length === 0)
    blocks.splice(start, 0, startMarker());
}

/** What may stand between two rows of paragraphs. A `figure` is also a table or a caption. */
type Interruption = 'page' | 'heading' | 'bold line' | 'figure';

interface Row {
  /** The number of the first block of what interrupts. */
  at: number;
  after: Interruption[];
  paragraphs: string[];
}

function interruptionOf(document: WordDocument, block: Block): Interruption | undefined {
  const paragraph = paragraphOf(document, block);
  if (block.t === 'Header' || block.t === 'HorizontalRule') return 'heading';
  return paragraph ? (isBoldLine(paragraph) ? 'bold line' : undefined) : 'figure';
}

function rowsFrom(document: WordDocument, from: number): Row[] {
  const { blocks } = document.ast;
  let row: Row = { at: from, after: [], paragraphs: [] };
  const rows = [row];
  blocks.slice(from).forEach((block, offset) => {
    const at = from + offset;
    const own = interruptionOf(document, block);
    const interruption = own ?? (startsPage(document, blocks[at - 1], block) ? 'page' : undefined);
    if (interruption && row.paragraphs.length > 0) rows.push((row = { at, after: [], paragraphs: [] }));
    if (interruption) row.after.push(interruption);
    if (!own) row.paragraphs.push(textOf(block).trim());
  });
  return rows;
}

/** The first interruption after which the entries do not go on. A table's note may look like one, but not like two. */
function endOfList(rows: readonly Row[]): number | undefined {
  let end: number | undefined;
  for (const { at, after, paragraphs } of rows.filter((row) => row.after.length > 0)) {
    const entries = kindsOfParagraphs(paragraphs).filter((kind) => kind === 'entry').length;
    const least = after.includes('figure') || after.includes('bold line') ? 2 : 1;
    const goesOn = entries >= least && entries * 2 >= paragraphs.length;
    end = goesOn ? undefined : (end ?? at);
    if (!goesOn && (entries < paragraphs.length || after.includes('figure'))) break;
  }
  return end;
}

/** Marks where a list starts and ends, wherever the headings alone would not say. */
export function markListBounds(document: WordDocument): void {
  const { blocks } = document.ast;
  markHeading(document);
  markLiveList(document);
  for (const opening of blocks.filter((block) => isTitle(block) || block.t === 'RawBlock')) {
    const start = blocks.indexOf(opening) + 1;
    const end = endOfList(rowsFrom(document, start));
    // With nothing left under it, a chapter such as "Sources" would pass for the place of a list.
    const mayBeEmpty = headingWords(textOf(opening)) === headingWords(DEFAULT_TITLE);
    // A Div ends a section.
    if (end !== undefined && (end > start || mayBeEmpty)) blocks.splice(end, 0, Div(attr(), []));
  }
}
