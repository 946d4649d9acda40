import { neighbours } from '../collections.js';
import { textOf, type Inline } from '../pandoc/ast.js';
import { inlinesBetween } from '../pandoc/rewrite.js';
import type { Replace } from './edits.js';

/** The kinds of formatting that carry meaning, from the outside in, under pandoc's names. */
export const FORMATS = [
  'Strong',
  'Emph',
  'Underline',
  'Strikeout',
  'SmallCaps',
  'Superscript',
  'Subscript',
] as const;
export type Format = (typeof FORMATS)[number];

/** Text with one formatting throughout. Word has such stretches in a row, where pandoc nests its inlines. */
export interface Stretch {
  text: string;
  formats: readonly Format[];
  link?: string;
}

/** Inlines as the stretches that Word would hold. */
export function stretchesOf(inlines: readonly Inline[]): Stretch[] {
  const flat = (node: Inline, outer: Omit<Stretch, 'text'>): Stretch[] => {
    const within = (nodes: Inline[], inner = outer): Stretch[] => nodes.flatMap((one) => flat(one, inner));
    if (node.t === 'Link') return within(node.c[1], { ...outer, link: node.c[2][0] });
    if (node.t === 'Span') return within(node.c[1]);
    if (node.t === 'Quoted') {
      const [open, close] = node.c[0].t === 'SingleQuote' ? ['‘', '’'] : ['“', '”'];
      return [{ ...outer, text: open }, ...within(node.c[1]), { ...outer, text: close }];
    }
    if (!FORMATS.some((format) => format === node.t)) return [{ ...outer, text: textOf(node) }];
    const formats = FORMATS.filter((format) => format === node.t || outer.formats.includes(format));
    return within(node.c as Inline[], { ...outer, formats });
  };
  const words = inlines.flatMap((node) => flat(node, { formats: [] })).filter(({ text }) => text);
  return neighbours(words, ({ formats, link }) => JSON.stringify([formats, link])).map(([, own]) => ({
    formats: own[0]?.formats ?? [],
    link: own[0]?.link,
    text: own.map(({ text }) => text).join(''),
  }));
}

const WEB_ADDRESS = /^(?:https?|ftp):\/\/[\w.~:@\u00a1-\uffff-]+(?:[/?#]|$)/i;

/** An address of any other kind might run a program when it is clicked, and one with no sound host makes Word refuse the file. */
export const isSafeLink = (link: string | undefined): link is string =>
  !!link && (WEB_ADDRESS.test(link) ? URL.canParse(link) : /^mailto:[\w.+-]+@[\w.-]+(?:\?|$)/i.test(link));

/** The same text for inlines that read and look alike. */
function appearanceOf(inlines: readonly Inline[]): string {
  const lookOf = ({ formats, link }: Stretch): string => JSON.stringify([formats, isSafeLink(link)]);
  const words = neighbours(stretchesOf(inlines), lookOf).flatMap(([look, own]) =>
    (
      own
        .map(({ text }) => text)
        .join('')
        .match(/\S+/g) ?? []
    ).map((word) => [word, look]),
  );
  return JSON.stringify([textOf(inlines).replace(/\s+/g, ' ').trim(), words]);
}

/** Whether a replacement would leave a text as it reads and looks, and so would only disturb its source. */
export function changesNothing({ span: { inlines, start, end }, inlines: others }: Replace): boolean {
  const hasAnchor = others.some((node) => node.t === 'Span' && node.c[0][0] !== '');
  return !hasAnchor && appearanceOf(inlinesBetween(inlines, start, end)) === appearanceOf(others);
}
