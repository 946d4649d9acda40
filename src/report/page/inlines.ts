import type { Inline, Node } from '../../pandoc/ast.js';
import { element, type Content } from './html.js';

/** What the place of some inlines decides. */
export interface Setting {
  /** Whether a link may be live: one link cannot hold another. */
  links: boolean;
  footnote(node: Node<'Note'>): Content;
  description(node: Node<'Image'>): Content;
}

const TAGS = {
  Emph: 'em',
  Strong: 'strong',
  Underline: 'u',
  Strikeout: 's',
  Superscript: 'sup',
  Subscript: 'sub',
} as const;

const WEB_ADDRESS = /^https?:\/\//i;

/** Raw HTML or TeX is shown as its source. A comment is not for readers. */
export function rawHtml(source: string): Content {
  return !/^\s*<!--(?:(?!-->)[^])*-->\s*$/.test(source) && element('code', { class: 'raw' }, source);
}

function inlineHtml(node: Inline, setting: Setting): Content {
  const inner = (inlines: readonly Inline[]): Content => inlinesHtml(inlines, setting);
  switch (node.t) {
    case 'Str':
      return node.c;
    case 'Space':
    case 'SoftBreak':
      return ' ';
    case 'LineBreak':
      return '\n';
    case 'Quoted':
      return node.c[0].t === 'SingleQuote' ? ['‘', inner(node.c[1]), '’'] : ['“', inner(node.c[1]), '”'];
    case 'SmallCaps':
      return element('span', { class: 'small-caps' }, inner(node.c));
    case 'Cite':
    case 'Span':
      return inner(node.c[1]);
    case 'Code':
      return element('code', {}, node.c[1]);
    case 'Math':
      return element('code', { class: 'math' }, node.c[1]);
    case 'RawInline':
      return rawHtml(node.c[1]);
    case 'Link': {
      const [, label, [href]] = node.c;
      if (!setting.links || !WEB_ADDRESS.test(href)) return inner(label);
      return element('a', { href, rel: 'noreferrer' }, inlinesHtml(label, { ...setting, links: false }));
    }
    case 'Image':
      return element('span', { class: 'image' }, setting.description(node));
    case 'Note':
      return setting.footnote(node);
    default:
      return Object.hasOwn(TAGS, node.t) && element(TAGS[node.t], {}, inner(node.c));
  }
}

export function inlinesHtml(inlines: readonly Inline[], setting: Setting): Content {
  return inlines.map((node) => inlineHtml(node, setting));
}
