import { inlinesIn, type Block, type Inline } from '../../pandoc/ast.js';
import { unitsIn, type Unit } from '../edits.js';
import { alignText, type AlignedText } from './align-inlines.js';

export interface SourceRange {
  start: number;
  end: number;
}

const MARKER = String.raw`(?:[-*+:~|]|\(?(?:\d+|[A-Za-z#@]|[ivxlcdm]+)[.)])[ \t]+`;
/** What may stand on a line before a block: one step of indent, quotation marks and bullets. */
const LEAD = new RegExp(String.raw`[ \t>\uFEFF]+|${MARKER}`, 'y');
const LAST_MARKER = new RegExp(`${MARKER}$`);
export const FIRST_MARKER = new RegExp(`^ *${MARKER}`);

const RULE = /([-*_])(?:[ \t]*\1){2,}(?=[ \t]*(?:[\r\n]|$))/y;
const DIV_OPENING = /:{3,}[ \t]*[^\s:].*|<div\b[^<>]*>/y;
const DIV_CLOSING = /:{3,}(?=[ \t]*(?:[\r\n]|$))|<\/div>/y;
const HASHES = /(?:#{1,6}[ \t]+)?/y;
const HEADING_END = /.*(?:(?:\r\n|\r|\n)[ \t>]*(?:=+|-+)[ \t]*(?=[\r\n]|$))?/y;
const PARAGRAPH_END = /[ \t\\]*(?=[\r\n<]|$)|(?=[ \t]*\\)/y;
const REST_OF_LINE = /.*/y;
const NEXT_LINE = /.*(?:\r\n|[\r\n\u2028\u2029])/y;

/** Fenced code, in which nothing is what it seems. */
export const FENCED_CODE = /^[ \t>]*(`{3,}(?!.*`)|~{3,}).*$[^]*?^[ \t>]*\1[`~]*[ \t]*$/gm;
const UNREAD = new RegExp(
  String.raw`${FENCED_CODE.source}|^[ \t]*<!--[^]*?-->|(?<=(?<![^])\uFEFF?|\n\r?\n)---[ \t]*\r?\n(?=[\w"'#-].*:)[^]*?^(?:---|\.\.\.)[ \t]*$`,
  'gm',
);

export const lineStart = (source: string, at: number): number => {
  let start = at;
  while (start > 0 && !/[\r\n\uFEFF]/.test(source.charAt(start - 1))) start--;
  return start;
};

/**
 * Finds a document's blocks in its markdown, in reading order. One that cannot be followed, such as a table, is taken
 * to fill the lines between its neighbours.
 */
export class SourceMap {
  readonly texts = new Map<Inline[], AlignedText>();
  private readonly ranges = new Map<Unit, SourceRange>();
  /** The ends of what holds no paragraphs, by their starts. */
  private readonly unread: Map<number, number>;
  private at = 0;
  /** The blocks since the last that was found. */
  private waiting: SourceRange[] = [];
  /** Where each container starts and ends is known only when all that it holds is. */
  private readonly closings: (() => void)[] = [];

  constructor(
    private readonly source: string,
    blocks: readonly Block[],
  ) {
    this.unread = new Map(
      Array.from(source.matchAll(UNREAD), ({ index, 0: text }) => [index, index + text.length]),
    );
    for (const block of blocks) this.map(block, false);
    this.fillGap(source.length);
    for (const close of this.closings) close();
  }

  rangeOf(unit: Unit | undefined): SourceRange {
    return (unit && this.ranges.get(unit)) ?? { start: this.source.length, end: this.source.length };
  }

  private endOf(pattern: RegExp, at: number | undefined): number | undefined {
    if (at === undefined) return undefined;
    pattern.lastIndex = at;
    return pattern.test(this.source) ? pattern.lastIndex : undefined;
  }

  /** The first place from here on, at the start of a line's text, where `read` gives an end. */
  private find(read: (start: number) => number | undefined, isRaw = false): SourceRange {
    for (let line: number | undefined = this.at; line !== undefined; line = this.endOf(NEXT_LINE, line)) {
      const unreadEnd: number | undefined = this.unread.get(line);
      for (let start: number | undefined = line; start !== undefined; start = this.endOf(LEAD, start)) {
        const end = unreadEnd && !isRaw ? undefined : read(start);
        if (end === undefined) continue;
        this.fillGap(lineStart(this.source, start));
        this.at = end;
        return { start, end };
      }
      line = unreadEnd ?? line;
    }
    return this.unfound();
  }

  private unfound(): SourceRange {
    const range = { start: this.at, end: this.at };
    this.waiting.push(range);
    return range;
  }

  /** The first of the blocks that were not found takes the lines up to `limit`. */
  private fillGap(limit: number): void {
    const gap = this.source.slice(this.at, limit);
    const end = this.at + gap.trimEnd().length;
    const first = Math.min(end, Math.max(this.at, lineStart(this.source, this.at + gap.search(/\S|$/))));
    this.waiting.forEach((range, at) => Object.assign(range, { start: at === 0 ? first : end, end }));
    this.waiting = [];
  }

  private findText(inlines: Inline[], isHeading = false): SourceRange {
    if (inlines.length === 0) return this.unfound();
    return this.find((start) => {
      const from = (isHeading ? this.endOf(HASHES, start) : undefined) ?? start;
      const text = alignText(inlines, this.source, from);
      const end = this.endOf(
        !isHeading ? PARAGRAPH_END : from > start ? REST_OF_LINE : HEADING_END,
        text?.end,
      );
      // Without its hashes or its line, it is a paragraph that starts with the same words.
      const isFound =
        text && end && (!isHeading || from > start || /[\r\n]/.test(this.source.slice(text.end, end)));
      if (isFound) this.texts.set(inlines, text);
      return isFound ? end : undefined;
    });
  }

  private findLeaf(block: Block): SourceRange {
    // A figure is written as the paragraph of its image.
    const inlines = inlinesIn(block.t === 'Figure' ? block.c[2][0] : block);
    if (inlines) return this.findText(inlines, block.t === 'Header');
    if (block.t === 'HorizontalRule') return this.find((start) => this.endOf(RULE, start));
    const raw = block.t === 'RawBlock' && !block.c[1].includes('\n') && block.c[1];
    if (!raw || !/^(?:html|tex)$/.test(block.c[0])) return this.unfound();
    return this.find((start) => (this.source.startsWith(raw, start) ? start + raw.length : undefined), true);
  }

  /** The ranges of what a unit holds, in order. Nothing for a leaf. */
  private mapInside(unit: Unit, isNested: boolean): SourceRange[] | undefined {
    const mapAll = (units: Unit[], nested = true): SourceRange[] => units.map((one) => this.map(one, nested));
    if (Array.isArray(unit)) return mapAll(unit);
    const fence = (pattern: RegExp): SourceRange => this.find((start) => this.endOf(pattern, start));
    if (unit.t === 'Div') return [fence(DIV_OPENING), ...mapAll(unit.c[1], isNested), fence(DIV_CLOSING)];
    if (unit.t === 'LineBlock') return unit.c.map((line) => this.findText(line));
    if (unit.t === 'DefinitionList')
      return unit.c.flatMap(([term, meanings]) => [this.findText(term), ...mapAll(meanings.flat())]);
    const inner = unitsIn(unit);
    // A list's items stand where it does.
    return inner && mapAll(inner, isNested || unit.t === 'BlockQuote');
  }

  /** Outside lists and quotations, a block's indent is its own. */
  private map(unit: Unit, isNested: boolean): SourceRange {
    const inner = this.mapInside(unit, isNested);
    const range = inner ? { start: this.at, end: this.at } : this.findLeaf(unit as Block);
    this.ranges.set(unit, range);
    this.closings.push(() => {
      const start = (inner?.[0] ?? range).start;
      const lead = this.source.slice(lineStart(this.source, start), start);
      const own = Array.isArray(unit)
        ? LAST_MARKER
        : /BlockQuote|LineBlock/.test(unit.t)
          ? /[>|] *$/
          : undefined;
      const before = lead.slice(0, own?.exec(lead)?.index);
      range.start = start - lead.length + (!isNested && before.trim() === '' ? 0 : before.length);
      range.end = (inner?.at(-1) ?? range).end;
    });
    return range;
  }
}
