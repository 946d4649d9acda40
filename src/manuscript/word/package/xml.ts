import type { XmlElement } from './parse.js';

export type { XmlElement };

/** The first child of that name, or with more names, its first child of the next. */
export function child(element: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  let found = element;
  for (const name of path) found = found?.children.find((one) => one.name === name);
  return found;
}

export const valueOf = (element: XmlElement | undefined, ...path: string[]): string | undefined =>
  child(element, ...path)?.attributes['w:val'];

/** What a switch such as `<w:i/>` says, if it is there. */
export function switchOf(element: XmlElement | undefined, name: string): boolean | undefined {
  const found = child(element, name);
  return found && !/^(?:0|false|off|none)$/.test(found.attributes['w:val'] ?? '');
}

const TWIPS: Record<string, number> = { pt: 20, pc: 240, pi: 240, in: 1440, cm: 567, mm: 56.7 };

/** A length in twentieths of a point. The strict form of the format writes a unit. */
export const twipsOf = (length = '0'): number => parseFloat(length) * (TWIPS[length.slice(-2)] ?? 1);

/** The outermost elements within `element` that pass a test, in order. */
export function findAll(element: XmlElement | undefined, test: (one: XmlElement) => boolean): XmlElement[] {
  const found: XmlElement[] = [];
  const visit = (one: XmlElement): void => {
    if (test(one)) found.push(one);
    else one.children.forEach(visit);
  };
  element?.children.forEach(visit);
  return found;
}

export const named =
  (...names: string[]) =>
  ({ name }: XmlElement): boolean =>
    names.includes(name);

/** The elements around one, from the inside out. */
export function ancestorsOf({ parent }: XmlElement): XmlElement[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const NOT_IN_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

const escaped = (text: string): string =>
  text.replace(NOT_IN_XML, '').replace(/[&<>"]/g, (character) => ESCAPES[character] ?? '');

/** An element as XML. `content` is XML already. */
export function tag(
  name: string,
  attributes: Record<string, string | number | undefined> = {},
  content = '',
): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escaped(String(value))}"`,
  );
  return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** A property with one value, such as `<w:pStyle w:val="Title"/>`. */
export const property = (name: string, value: string | number): string => tag(name, { 'w:val': value });

export const textXml = (text: string, name = 'w:t'): string =>
  tag(name, { 'xml:space': 'preserve' }, escaped(text));
