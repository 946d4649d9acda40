import { printable } from '../../problem.js';

/** Markup that the page's own code made. A plain string is always text, and is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];
export type Attributes = Record<string, string | number | false | undefined>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escaped = (text: string): string => printable(text).replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? '');

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (typeof content === 'object') return content.map(markupOf).join('');
  return content === undefined || content === false ? '' : escaped(String(content));
}

/** An element that has no content, such as `meta`. Attributes without a value are left out. */
export function startTag(name: string, attributes: Attributes = {}): Html {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined || value === false ? [] : [` ${key}="${escaped(String(value))}"`],
  );
  return new Html(`<${name}${pairs.join('')}>`);
}

export function element(name: string, attributes: Attributes, ...content: Content[]): Html {
  return new Html(`${startTag(name, attributes).markup}${markupOf(content)}</${name}>`);
}
