import { textOf, type Inline } from '../../pandoc/ast.js';
import { walkInlines } from '../../pandoc/runs.js';

// Pandoc's AST has no positions. But it says what the source must hold, so the source can be followed along it.

/** Where each character of a paragraph's run lies in the source. */
export interface AlignedText {
  start: number;
  end: number;
  starts: number[];
  ends: number[];
  /** What opens and closes each inline that holds others. */
  delimiters: Map<Inline, [open: string, close: string]>;
}

function nested(open: string, close: string, depth = 3): string {
  const inner = depth > 0 ? `|${nested(open, close, depth - 1)}` : '';
  return `\\${open}(?:[^\\\\\\${open}\\${close}]|\\\\[^]${inner})*\\${close}`;
}

const BRACKETS = nested('[', ']');
const TARGET = `(?:\\(<[^<>]*>[^()]*\\)|${nested('(', ')')}|\\[(?![\\^@])[^[\\]]*\\](?![([]))?`;
const ATTRIBUTES = String.raw`\{(?:[^{}"]|"[^"]*")*\}`;
const CODE = `(\`+)[^]*?[^\`]\\1(?!\`)(?:${ATTRIBUTES})?`;
const sticky = (source: string): RegExp => new RegExp(source, 'y');

const GAP = /[ \t]*\\?(?:\r\n|\r|\n)[ \t>]*|[ \t]+|<br ?\/?>\s*/y;
const QUOTE = /["'“”‘’]/y;
const ENTITY = /&#?\w+;/y;

/** How each inline is written that has one character in a run. */
const LEAVES: Record<string, RegExp> = {
  Space: GAP,
  SoftBreak: GAP,
  LineBreak: GAP,
  Code: sticky(CODE),
  RawInline: sticky(CODE),
  Math: /\$\$[^]*?\$\$|\$(?:\\[^]|[^$\\])*\$|\\{1,2}[([][^]*?\\[)\]]/y,
  Note: sticky(String.raw`\[\^[^\]]+\]|\^${BRACKETS}`),
  Image: sticky(`!${BRACKETS}${TARGET}(?:${ATTRIBUTES})?`),
  Link: sticky(`(?:<[^<>\\s]+>|${BRACKETS}${TARGET})(?:${ATTRIBUTES})?`),
  Span: sticky(`\\[\\]${ATTRIBUTES}|<span[^<>]*></span>`),
};

const SPAN: [RegExp, RegExp] = [/\[|<span[^<>]*>/y, sticky(`\\]${ATTRIBUTES}|</span>`)];

/** How each inline that holds others opens and closes. A quotation's marks are characters of the run. */
const DELIMITERS: Record<string, [RegExp, RegExp]> = {
  Emph: [/[*_]/y, /[*_]/y],
  Strong: [/\*\*|__/y, /\*\*|__/y],
  Strikeout: [/~~/y, /~~/y],
  Superscript: [/\^/y, /\^/y],
  Subscript: [/~/y, /~/y],
  Link: [/[[<]/y, sticky(`(?:>|\\]${TARGET})(?:${ATTRIBUTES})?`)],
  Span: SPAN,
  SmallCaps: SPAN,
  Underline: SPAN,
};

/** What pandoc makes these characters of. */
const TYPED_AS: Record<string, RegExp> = {
  '—': /---/y, '–': /--/y, '…': /\.\.\.|\. \. \./y, '‘': QUOTE, '’': QUOTE, '“': QUOTE, '”': QUOTE, '\u00a0': /\\ |[ \t]+/y,
  '☐': /\[ \]/y, '☒': /\[x\]/iy,
}; // prettier-ignore

/** Follows the source along some inlines, for as long as it agrees with them. */
class Follower implements AlignedText {
  end: number;
  agrees = true;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly delimiters: AlignedText['delimiters'] = new Map();
  private readonly open: Inline[] = [];

  constructor(
    private readonly source: string,
    readonly start: number,
  ) {
    this.end = start;
  }

  enter(node: Inline): void {
    this.open.push(node);
    this.delimiters.set(node, [this.delimiter(node, 0), '']);
  }

  leave(): void {
    const node = this.open.pop() as Inline;
    this.delimiters.set(node, [this.delimiters.get(node)?.[0] ?? '', this.delimiter(node, 1)]);
  }

  leaf(text: string, _: number, node?: Inline): void {
    for (let at = 0; at < text.length && this.agrees; at++) {
      this.starts.push(this.end);
      this.take(node && node.t !== 'Str' ? this.writingOf(node) : this.character(text, at));
      this.ends.push(this.end);
    }
  }

  private next(pattern: RegExp | undefined): string | undefined {
    if (!pattern || !this.agrees) return undefined;
    pattern.lastIndex = this.end;
    return pattern.exec(this.source)?.[0];
  }

  private take(written: string | undefined): string {
    if (written === undefined) this.agrees = false;
    else this.end += written.length;
    return written ?? '';
  }

  private delimiter(node: Inline, side: 0 | 1): string {
    return node.t === 'Quoted' ? '' : this.take(this.next(DELIMITERS[node.t]?.[side]));
  }

  private character(text: string, at: number): string | undefined {
    const [wanted, found] = [text.charAt(at), this.source.charAt(this.end)];
    if (found === '\\' && this.source[this.end + 1] === wanted) return found + wanted;
    const entity = found === '&' ? this.next(ENTITY) : undefined;
    if (entity && !text.startsWith(entity, at)) return entity;
    if (found === wanted) return found;
    // The second half of a character that an entity stood for.
    return /[\udc00-\udfff]/.test(wanted) ? '' : this.next(TYPED_AS[wanted]);
  }

  private writingOf(node: Inline): string | undefined {
    const cited = node.t === 'Cite' && alignText(node.c[1], this.source, this.end);
    if (cited) return this.source.slice(cited.start, cited.end);
    const literal = node.t === 'RawInline' || node.t === 'Link' ? textOf(node) : undefined;
    return literal && this.source.startsWith(literal, this.end) ? literal : this.next(LEAVES[node.t]);
  }
}

/** The places of some inlines, if they are what the source has at `start`. */
export function alignText(
  inlines: readonly Inline[],
  source: string,
  start: number,
): AlignedText | undefined {
  const follower = new Follower(source, start);
  // One by one, since most tries fail at the first.
  for (const node of inlines) if (follower.agrees) walkInlines([node], follower);
  return follower.agrees ? follower : undefined;
}
