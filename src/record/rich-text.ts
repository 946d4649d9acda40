/**
 * Formatting inside a field is held as Unicode noncharacters, which readers strip from their input.
 * So no text in a library can pass for markup.
 */
const STYLES = ['italic', 'bold', 'sub', 'sup', 'smallCaps', 'keepCase', 'tex', 'quote', 'link'] as const;
export type TextStyle = (typeof STYLES)[number];
export type RichNode = string | { style: TextStyle; children: RichNode[] };

const FIRST_MARK = 0xfdd0;
const MAX_DEPTH = 20;
const MARKS = /[\uFDD0-\uFDEF]/g;
export const CLOSE = '\uFDEF';

export function opening(style: TextStyle): string {
  return String.fromCharCode(FIRST_MARK + STYLES.indexOf(style));
}

export function styled(style: TextStyle, text: string): string {
  return opening(style) + text + CLOSE;
}

export function plain(text: string): string {
  return text.replace(MARKS, '');
}

/** The tree of a marked text. Marks that do not pair up are forgiven. */
export function parseRich(text: string): RichNode[] {
  const root: RichNode[] = [];
  const parents: RichNode[][] = [];
  let current = root;
  for (const piece of text.split(/([\uFDD0-\uFDEF])/)) {
    const style = STYLES[piece.charCodeAt(0) - FIRST_MARK];
    if (piece === CLOSE) {
      current = parents.pop() ?? root;
    } else if (style) {
      parents.push(current);
      if (parents.length > MAX_DEPTH) continue;
      const children: RichNode[] = [];
      current.push({ style, children });
      current = children;
    } else if (piece) {
      current.push(piece);
    }
  }
  return root;
}

/** Writes a marked text in another notation. */
export function renderRich(
  text: string,
  leaf: (text: string, parent?: TextStyle) => string,
  wrap: (style: TextStyle, inner: string) => string,
): string {
  const render = (nodes: RichNode[], parent?: TextStyle): string =>
    nodes
      .map((node) =>
        typeof node === 'string' ? leaf(node, parent) : wrap(node.style, render(node.children, node.style)),
      )
      .join('');
  return render(parseRich(text));
}
