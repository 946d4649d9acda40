import type { Attr, Block, Inline, PandocJson } from 'pandoc-filter';

export type { Block, Inline, Citation as PandocCitation, PandocMetaValue as MetaValue } from 'pandoc-filter';
export { Cite, Div, Emph, Header, HorizontalRule, Link, Para, Quoted, RawBlock } from 'pandoc-filter';
export { SmallCaps, Span, Str, Strong, Subscript, Superscript } from 'pandoc-filter';

/** A whole document in pandoc's JSON form. */
export type PandocDocument = PandocJson;
export type Meta = PandocJson['meta'];
export type Node<T extends string> = Extract<Inline | Block, { t: T }>;

export const attr = (id = '', classes: string[] = [], pairs: [string, string][] = []): Attr => [
  id,
  classes,
  pairs,
];

export function isDocument(value: unknown): value is PandocDocument {
  const document = value as Partial<PandocDocument> | null;
  return (
    Array.isArray(document?.blocks) && typeof document.meta === 'object' && 'pandoc-api-version' in document
  );
}

const SPACE = { t: 'Space' } as Inline;

/** Plain text as words and spaces. */
export function inlinesOf(text: string): Inline[] {
  const inlines: Inline[] = [];
  text.split(' ').forEach((word, at) => {
    if (at > 0) inlines.push(SPACE);
    if (word) inlines.push({ t: 'Str', c: word });
  });
  return inlines;
}

/** The text of any part of a document, without its notes. Unlike `stringify`, it copies no node. */
export function textOf(part: unknown): string {
  if (Array.isArray(part)) return part.map(textOf).join('');
  if (typeof part !== 'object' || part === null) return '';
  const node = part as Inline | Block;
  switch (node.t) {
    case 'Str':
      return node.c;
    case 'Space':
    case 'SoftBreak':
    case 'LineBreak':
      return ' ';
    case 'Code':
    case 'Math':
    case 'RawInline':
      return node.c[1];
    case 'Quoted':
      return node.c[0].t === 'SingleQuote' ? `‘${textOf(node.c[1])}’` : `“${textOf(node.c[1])}”`;
    case 'Para':
    case 'Plain':
      return `${textOf(node.c)}\n`;
    case 'Note':
      return '';
    default:
      return textOf(node.c);
  }
}

/** Calls `visit` on every node of one type. */
export function forEachNode<T extends string>(part: unknown, type: T, visit: (node: Node<T>) => void): void {
  if (typeof part !== 'object' || part === null) return;
  if ((part as { t?: string }).t === type) visit(part as Node<T>);
  for (const child of Object.values(part)) forEachNode(child, type, visit);
}

/** Makes each link a plain span of its words, in place. */
export function unlink(inlines: readonly Inline[]): void {
  forEachNode(inlines, 'Link', (link) => Object.assign(link, { t: 'Span', c: [attr(), link.c[1]] }));
}

/** The items of a bulleted or numbered list. */
export function itemsOf(block: Block): Block[][] | undefined {
  return block.t === 'BulletList' ? block.c : block.t === 'OrderedList' ? block.c[1] : undefined;
}

/** The inlines of a paragraph or a heading. */
export function inlinesIn(block: Block | undefined): Inline[] | undefined {
  return block?.t === 'Para' || block?.t === 'Plain'
    ? block.c
    : block?.t === 'Header'
      ? block.c[2]
      : undefined;
}

export function holdsNode(part: unknown, ...types: string[]): boolean {
  if (typeof part !== 'object' || part === null) return false;
  return (
    types.includes((part as { t?: string }).t ?? '') ||
    Object.values(part).some((child) => holdsNode(child, ...types))
  );
}

/** Whether a Span has a class or an attribute that a person gave it, and not citeproc. */
export const isMarkedByHand = ({ c: [[, classes, pairs]] }: Node<'Span'>): boolean =>
  pairs.length > 0 || classes.some((name) => !/^(?:nocase$|csl-)/.test(name));
