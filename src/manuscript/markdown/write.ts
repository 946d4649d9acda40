import { isMarkedByHand, textOf, type Block, type Inline, type Node } from '../../pandoc/ast.js';

// Pandoc's own writer differs between releases, and a file kept in version control must not.

const DELIMITERS: Record<string, string> = {
  Emph: '*',
  Strong: '**',
  Subscript: '~',
  Superscript: '^',
  Strikeout: '~~',
};

function escaped(text: string): string {
  return text.replace(/[\\*_[\]<>`$@~^|{}"]|&(?=#?\w+;)|(?<=-)-|(?<=\.\.)\./g, '\\$&');
}

function spanMarkdown(node: Node<'Span'>): string {
  const [[id, classes, pairs], inlines] = node.c;
  const attributes = [
    ...classes.map((name) => `.${name}`),
    ...pairs.map(([key, value]) => `${key}=${JSON.stringify(value)}`),
  ];
  const text = inlinesMarkdown(inlines);
  return (id && `[]{#${id}}`) + (isMarkedByHand(node) ? `[${text}]{${attributes.join(' ')}}` : text);
}

function inlineMarkdown(node: Inline): string {
  if (node.t === 'Quoted')
    return `${node.c[0].t === 'SingleQuote' ? '‘' : '“'}${inlinesMarkdown(node.c[1])}${node.c[0].t === 'SingleQuote' ? '’' : '”'}`;
  if (node.t === 'Span') return spanMarkdown(node);
  if ((node.t as string) === 'Underline') return `[${inlinesMarkdown(node.c as Inline[])}]{.underline}`;
  if (node.t === 'SmallCaps') return inlinesMarkdown(node.c);
  if (node.t === 'Link') {
    const target = node.c[2][0].replace(/[\s<>\\]/g, encodeURIComponent);
    return textOf(node.c[1]) === target && /^[a-z]+:/i.test(target)
      ? `<${target}>`
      : `[${inlinesMarkdown(node.c[1])}](<${target}>)`;
  }
  const delimiter = DELIMITERS[node.t];
  if (!delimiter) return escaped(textOf(node));
  const inner = inlinesMarkdown(node.c as Inline[]);
  const content = /^[~^]$/.test(delimiter) ? inner.trim().replaceAll(' ', '\\ ') : inner.trim();
  return content ? inner.replace(inner.trim(), () => delimiter + content + delimiter) : inner;
}

export function inlinesMarkdown(inlines: readonly Inline[]): string {
  return inlines.map(inlineMarkdown).join('');
}

/** Keeps a paragraph's first characters from starting a list, a heading or a table. */
export function safeStart(line: string): string {
  return line
    .replace(/^[#+:%=-]/, '\\$&')
    .replace(/^(\(?(?:\d+|[a-z]|[ivxlcdm]+|[IVXLCDM]{2,}))([.)])(?= |$)/, '$1\\$2');
}

/** The few kinds of block that a reference list has, as markdown. */
export function blockMarkdown(block: Block): string {
  if (block.t === 'Header') return `${'#'.repeat(block.c[0])} ${inlinesMarkdown(block.c[2])}`;
  if (block.t === 'RawBlock') return block.c[1];
  return block.t === 'Para' ? safeStart(inlinesMarkdown(block.c)) : '---';
}
