import {
  attr,
  Emph,
  inlinesOf,
  Link,
  Quoted,
  SmallCaps,
  Str,
  Strong,
  Subscript,
  Superscript,
  type Inline,
} from '../../pandoc/ast.js';
import { CLOSE, opening, parseRich, type RichNode, type TextStyle } from '../../record/rich-text.js';

const isMark = (character: string): boolean => character >= '\uFDD0' && character <= CLOSE;

/** Turns each pair of quotation marks into a mark, so that it can flip, and curls what is left. */
function markQuotations(text: string): string {
  if (!/["'“‘]/.test(text)) return text;
  const characters = text.split('');
  const open: { at: number; double: boolean; depth: number }[] = [];
  const neighbour = (at: number, step: number): string => {
    let next = at + step;
    while (isMark(text.charAt(next))) next += step;
    return text.charAt(next) || ' ';
  };
  let depth = 0;
  let linkDepth = Infinity;
  for (const { 0: character, index: at } of text.matchAll(/["'“”‘’\uFDD0-\uFDEF]/g)) {
    if (isMark(character)) {
      depth += character === CLOSE ? -1 : 1;
      linkDepth = character === opening('link') ? depth : depth < linkDepth ? Infinity : linkDepth;
      while ((open.at(-1)?.depth ?? -1) > depth) open.pop();
    }
    if (isMark(character) || depth >= linkDepth) continue;
    const double = '"“”'.includes(character);
    const before = neighbour(at, -1);
    const after = neighbour(at, 1);
    const isElision = !double && /^\d\ds?\b/.test(text.slice(at + 1, at + 5));
    const opens =
      !'”’'.includes(character) &&
      /[\s([—–/"'“‘-]/.test(before) &&
      after !== ' ' &&
      !isElision &&
      !/^[.,;:?!)]/.test(after);
    const partner =
      opens || (!double && after.toLowerCase() !== after.toUpperCase())
        ? -1
        : open.findLastIndex((one) => one.double === double && one.depth === depth);
    const [pair] = partner < 0 ? [] : open.splice(partner);
    if (pair) [characters[pair.at], characters[at]] = [opening('quote'), CLOSE];
    else if (opens) open.push({ at, double, depth });
    if (!pair && `"'`.includes(character)) characters[at] = double ? (opens ? '“' : '”') : '’';
  }
  return characters.join('');
}

/** American usage puts a stop or a comma inside the quotation marks before it. */
function tuckPunctuation(nodes: RichNode[]): void {
  nodes.forEach((node, at) => {
    if (typeof node === 'string') return;
    const next = nodes[at + 1];
    if (node.style === 'quote' && typeof next === 'string' && /^[.,]/.test(next)) {
      node.children.push(next.charAt(0));
      nodes[at + 1] = next.slice(1);
    }
    tuckPunctuation(node.children);
  });
}

const holdsItalics = (node: RichNode): boolean =>
  typeof node !== 'string' && (node.style === 'italic' || node.children.some(holdsItalics));

/** Keeps spaces outside, where markdown needs them. */
function wrapped(wrap: (inlines: Inline[]) => Inline, inlines: Inline[]): Inline[] {
  if (inlines[0]?.t === 'Space') return [inlines[0], ...wrapped(wrap, inlines.slice(1))];
  if (inlines.at(-1)?.t === 'Space') return wrapped(wrap, inlines.slice(0, -1)).concat(inlines.slice(-1));
  return inlines.length > 0 ? [wrap(inlines)] : inlines;
}

/** One list after another, with a word that spans the two made whole. */
function joined(before: Inline[], after: Inline[]): Inline[] {
  const last = before.at(-1);
  if (!last || !after[0]) return last ? before : after;
  return last.t === 'Str' && after[0].t === 'Str'
    ? before.slice(0, -1).concat(Str(last.c + after[0].c), after.slice(1))
    : before.concat(after);
}

const WRAPPERS: Partial<Record<TextStyle, (inlines: Inline[]) => Inline>> = {
  bold: Strong,
  sub: Subscript,
  sup: Superscript,
  smallCaps: SmallCaps,
};

function renderNode(node: RichNode, italic: boolean, quotes: number): Inline[] {
  if (typeof node === 'string') return inlinesOf(node);
  const { style, children } = node;
  if (style === 'link') {
    const url = children.filter((child) => typeof child === 'string').join('');
    return [
      Link(
        attr('', url.startsWith('www.') ? [] : ['uri']),
        [Str(url)],
        [url.replace(/^www\./, 'https://www.'), ''],
      ),
    ];
  }
  if (style === 'quote')
    return [Quoted({ t: quotes % 2 ? 'SingleQuote' : 'DoubleQuote' }, render(children, italic, quotes + 1))];
  const inner = render(children, italic !== (style === 'italic'), quotes);
  const wrap = WRAPPERS[style];
  return wrap ? wrapped(wrap, inner) : inner;
}

/** Italics within italics are roman, so `Emph` goes only around the stretches that stay italic. */
function render(nodes: readonly RichNode[], italic: boolean, quotes: number): Inline[] {
  let inlines: Inline[] = [];
  let slanted: Inline[] = [];
  nodes.forEach((node) => {
    if (italic && !holdsItalics(node)) slanted = joined(slanted, renderNode(node, false, quotes));
    else {
      inlines = joined(joined(inlines, wrapped(Emph, slanted)), renderNode(node, italic, quotes));
      slanted = [];
    }
  });
  return joined(inlines, wrapped(Emph, slanted));
}

/** Marked text as Pandoc inlines, with quotation marks and italics that alternate as they nest. */
export function typeset(text: string): Inline[] {
  const nodes = parseRich(markQuotations(text));
  tuckPunctuation(nodes);
  return render(nodes, false, 0);
}
