import { inlinesIn, type Block, type Inline } from '../../pandoc/ast.js';
import { atomsBetween, inlinesBetween } from '../../pandoc/rewrite.js';
import { type Changes, contentOf, type Slot } from '../changes.js';
import { unitsIn, wholeOf, type Content, type TextSpan, type Unit } from '../edits.js';
import { FIRST_MARKER, lineStart, SourceMap, type SourceRange } from './align-blocks.js';
import { blockMarkdown, inlinesMarkdown, safeStart } from './write.js';

const isBlank = (gap: string): boolean => /^[\s>]*$/.test(gap);
const breaksIn = (gap: string): number => gap.match(/\r\n|\r|\n/g)?.length ?? 0;

/** What is left between two blocks when the one between them goes. A gap may hold a note's definition. */
function joinedGaps(before: string, after: string, isFirst: boolean, isLast: boolean): string {
  if (isLast)
    return (
      before.replace(/[\s>]+$/, (space) => (isBlank(before) ? '' : space.replace(/[\r\n][^]*/, ''))) + after
    );
  if (!isBlank(after)) return isBlank(before) && !isFirst ? after : before + after;
  return isFirst || !isBlank(before) || breaksIn(before) >= breaksIn(after) ? before : after;
}

/** Carries out edits on a markdown source. What they leave alone stays, character for character. */
export class SourceEditor {
  private readonly map: SourceMap;
  private readonly eol: string;

  constructor(
    private readonly source: string,
    private readonly blocks: Block[],
    private readonly changes: Changes,
  ) {
    this.map = new SourceMap(source, blocks);
    this.eol = /\r\n|\r|\n/.exec(source)?.[0] ?? '\n';
  }

  edited(): string {
    const text = this.row(this.blocks, { start: 0, end: this.source.length });
    const appended = this.changes.slots.get(undefined)?.after.map((one) => this.standalone(one));
    if (!appended) return text;
    const gap = this.eol.repeat(Math.max(0, 2 - breaksIn(text.slice(text.trimEnd().length))));
    return text + gap + appended.join(this.eol + this.eol) + this.eol;
  }

  /** What the later lines of a block that starts there begin with. */
  private marginAt(start: number): string {
    const lead = this.source.slice(lineStart(this.source, start), start);
    return lead.includes('<') ? '' : lead.replace(/[^\s>]/g, ' ');
  }

  private outdented(text: string, margin: string): string {
    return margin ? text.replace(new RegExp(`(?<=[\\r\\n])(?:\\t|[ >]{1,${margin.length}})`, 'g'), '') : text;
  }

  private indented(text: string, margin: string): string {
    return text.replace(
      /(?:\r\n|\r|\n)(?=(.?))/g,
      (eol, next: string) => eol + (next ? margin : margin.trimEnd()),
    );
  }

  /** Some units with the source around and between them. */
  private row(units: readonly Unit[], { start, end }: SourceRange): string {
    let text = '';
    let gap = this.source.slice(start, units[0] ? this.map.rangeOf(units[0]).start : end);
    units.forEach((unit, at) => {
      const next = units[at + 1];
      const range = this.map.rangeOf(unit);
      const after = this.source.slice(range.end, next ? this.map.rangeOf(next).start : end);
      const slot = this.changes.slots.get(unit);
      const written = slot ? this.slot(unit, slot, units) : this.inPlace(unit);
      if (written === '' && range.start < range.end) gap = joinedGaps(gap, after, text === '', !next);
      else {
        // A heading or a fence needed no blank line after it.
        const isCrowded =
          !!next &&
          !!slot &&
          !Array.isArray(unit) &&
          contentOf(slot).at(-1) !== slot.own &&
          breaksIn(after) < 2;
        text += gap + written + (isCrowded ? this.eol + this.marginAt(range.start).trimEnd() : '');
        gap = after;
      }
    });
    return text + gap;
  }

  private slot(unit: Unit, slot: Slot, row: readonly Unit[]): string {
    const { start, end } = this.map.rangeOf(unit);
    const margin = this.marginAt(start);
    const marker = Array.isArray(unit) ? (FIRST_MARKER.exec(this.source.slice(start, end))?.[0] ?? '- ') : '';
    const texts = contentOf(slot).map((one) => {
      if ('own' in one && one.own === unit) return this.inPlace(unit);
      return this.indented(marker + this.indented(this.standalone(one), ' '.repeat(marker.length)), margin);
    });
    const isTight = row.every((item) => Array.isArray(item) && item[0]?.t === 'Plain');
    return texts.filter(Boolean).join((isTight ? '' : this.eol + margin.trimEnd()) + this.eol + margin);
  }

  /** A unit with the edits inside it, for the place where it is. */
  private inPlace(unit: Unit): string {
    const range = this.map.rangeOf(unit);
    const inner = unitsIn(unit);
    if (inner) {
      const text = this.row(inner, range);
      return inner.length > 0 && isBlank(text.replace(FIRST_MARKER, '')) ? '' : text;
    }
    const inlines = inlinesIn(unit as Block) ?? [];
    if (this.changes.replacementsIn(wholeOf(inlines)).length === 0)
      return this.source.slice(range.start, range.end);
    const { start, end } = this.map.texts.get(inlines) ?? range;
    return (
      this.source.slice(range.start, start) + this.text(wholeOf(inlines)) + this.source.slice(end, range.end)
    );
  }

  /** Content as it would stand outside any list or quotation. */
  private standalone(content: Content): string {
    const paragraphs = (texts: string[]): string => texts.filter(Boolean).join(this.eol + this.eol);
    if ('block' in content) return blockMarkdown(content.block);
    if ('div' in content) return paragraphs(content.content.map((one) => this.standalone(one)));
    if ('part' in content)
      return this.outdented(
        this.text(content.part),
        this.marginAt(this.map.texts.get(content.part.inlines)?.start ?? 0),
      );
    const { start } = this.map.rangeOf(content.own);
    const text = this.outdented(this.inPlace(content.own), this.marginAt(start));
    const marker = Array.isArray(content.own) ? (FIRST_MARKER.exec(text)?.[0] ?? '') : '';
    return this.outdented(text.slice(marker.length), marker);
  }

  private text(span: TextSpan): string {
    const pieces = this.changes.piecesOf(span);
    const text = pieces
      .map((piece) => (Array.isArray(piece) ? inlinesMarkdown(piece) : this.written(piece)))
      .join('');
    return safeStart(text);
  }

  /** A stretch of a paragraph as it was typed, with the formatting around it opened and closed. */
  private written({ inlines, start, end }: TextSpan): string {
    const aligned = this.map.texts.get(inlines);
    if (!aligned) return inlinesMarkdown(inlinesBetween(inlines, start, end));
    let text = '';
    let open: readonly Inline[] = [];
    const moveTo = (parents: readonly Inline[]): void => {
      const shared = open.filter((node, depth) => node === parents[depth]).length;
      for (const node of open.slice(shared).reverse()) text += aligned.delimiters.get(node)?.[1] ?? '';
      for (const node of parents.slice(shared)) text += aligned.delimiters.get(node)?.[0] ?? '';
      open = parents;
    };
    const atoms = atomsBetween(inlines, start, end);
    for (const atom of atoms) {
      // Emphasis cannot start or end with a space.
      const isOuterGap =
        (atom === atoms[0] || atom === atoms.at(-1)) && /^(?:Space|\w+Break)$/.test(atom.node?.t ?? '');
      moveTo(isOuterGap ? [] : atom.parents);
      const typed = this.source.slice(aligned.starts[atom.start], aligned.ends[atom.end - 1]);
      // A lone asterisk could pair with one of the new text.
      text +=
        atom.node?.t === 'Str' ? typed.replace(/\\.|\*/g, (sign) => (sign === '*' ? '\\*' : sign)) : typed;
    }
    moveTo([]);
    return text;
  }
}
