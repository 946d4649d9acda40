import { SaxesParser } from 'saxes';
import { decodeHTMLStrict } from 'entities';
import { warning, type Problem } from '../../problem.js';
import { MAX_NESTING, tooDeep } from '../limits.js';

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: (XmlElement | string)[];
  line: number;
}

const MAX_FAULTS = 20;

/** Mends what exporters get wrong: a bare "&" or "<", HTML's entities, control characters. */
function repair(xml: string): string {
  return xml
    .replace(/[\0-\x08\x0b\x0c\x0e-\x1f]/g, ' ')
    .replace(
      /<!\[CDATA\[[^]{0,1000000}?\]\]>|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-f]+);)(\w{1,30};)?|<(?![A-Za-z_/!?])/gi,
      (found) => {
        if (found.startsWith('<')) return found === '<' ? '&lt;' : found;
        // An entity that the file declares itself stays as text: none is ever loaded or expanded.
        return decodeHTMLStrict(found).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
      },
    );
}

/**
 * Hands over each element that `isRecord` picks as soon as it closes, and keeps no others.
 * It is also asked about what lies `within` a record that far down, whose end tag may be lost. A fault costs at most the record that holds it.
 */
export function readElements(
  xml: string,
  file: string,
  isRecord: (name: string, attributes: Record<string, string>, within: number) => boolean,
  onRecord: (element: XmlElement) => void,
): Problem[] {
  const problems: Problem[] = [];
  const parser = new SaxesParser();
  const open: XmlElement[] = [];
  const blankLines = /^\s*/.exec(xml)?.[0].split('\n').length ?? 1;
  const line = (): number => parser.line + blankLines - 1;
  let depth = 0;
  let faulty = false;

  const addText = (text: string): void => void open.at(-1)?.children.push(text);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_NESTING) throw tooDeep(file, line());
    const startsRecord = isRecord(name, attributes, open.length);
    if (open.length === 0 && !startsRecord) return;
    if (startsRecord && open[0]) onRecord(open.splice(0)[0] as XmlElement);
    const element: XmlElement = { name, attributes, children: [], line: line() };
    open.at(-1)?.children.push(element);
    open.push(element);
    if (open.length === 1) faulty = false;
  });
  parser.on('closetag', () => {
    depth--;
    const element = open.pop();
    if (element && open.length === 0) onRecord(element);
  });
  parser.on('error', (error) => {
    const unmatched = /unmatched closing tag: (.*)\./.exec(error.message)?.[1];
    const endsRecord = !!unmatched && isRecord(unmatched, {}, 1);
    // One wrong tag leaves the outer ones unmatched, which is no new fault.
    const isNew = !faulty && (!unmatched || endsRecord || problems.length === 0);
    faulty = (faulty || isNew) && !endsRecord;
    if (!isNew || problems.length > MAX_FAULTS) return;
    const cause = error.message.replace(/^\d+:\d+: |\.$/g, '');
    const which = problems.length < MAX_FAULTS ? 'the record here' : 'this record and others after it';
    const message = `malformed XML (${cause}); ${which} may be incomplete or missing, so export it again`;
    problems.push(warning('invalid-record', message, { file, line: line() }));
  });
  parser.write(repair(xml.trimStart())).close();
  return problems;
}

export function childElements(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => typeof child !== 'string');
}

/** The text of an element and all within it. `wrap` may add markup for an inner element. */
export function textOf(element: XmlElement, wrap?: (inner: XmlElement, text: string) => string): string {
  let text = '';
  for (const child of element.children)
    text += typeof child === 'string' ? child : (wrap?.(child, textOf(child, wrap)) ?? textOf(child));
  return text;
}

/** An element's name without its prefix. */
export const localName = ({ name }: Pick<XmlElement, 'name'>): string => name.replace(/^.*:/, '');
