import { lazy } from '../../../collections.js';
import { textOf, type Block } from '../../../pandoc/ast.js';
import type { Layout } from '../../manuscript.js';
import { paragraphOf, type Paragraph, type WordDocument } from '../document.js';
import type { XmlElement } from '../package/parse.js';
import { child, findAll, named, switchOf, twipsOf, valueOf } from '../package/xml.js';
import { isInk } from './inlines.js';
import { managerOfList } from './managers.js';
import { isPageBreak } from './pieces.js';

const LONGEST_HEADING = 160;
const LONGEST_BOLD_LINE = 60;

/** Whether a text in a heading's style is one. An entry that is pasted from the web often brings that style along. */
export function readsAsHeading(text: string): boolean {
  const readsAsEntry = /\d{4}/.test(text) && text.split(/[\p{L})]\.(?: |$)/u).length > 2;
  return text.trim() !== '' && text.length <= LONGEST_HEADING && !readsAsEntry;
}

/** Whether a paragraph looks like a heading that was made without a style: short, all bold, and no sentence. */
export function isBoldLine({ pieces }: Paragraph): boolean {
  const shown = pieces.filter(isInk);
  const text = pieces
    .map((piece) => piece.text)
    .join('')
    .trim();
  return (
    /\p{L}{3}/u.test(text) &&
    text.length <= LONGEST_BOLD_LINE &&
    !text.endsWith('.') &&
    shown.every(({ formats }) => formats.includes('Strong'))
  );
}

/** Whether the author has put a page break or a section break between the texts of two paragraphs. */
function startsPage(document: WordDocument, before: Block | undefined, block: Block): boolean {
  const [earlier, later] = [paragraphOf(document, before), paragraphOf(document, block)];
  if (!earlier || !later) return false;
  if (child(earlier.properties, 'w:sectPr') ?? switchOf(later.properties, 'w:pageBreakBefore')) return true;
  const [last, first] = [earlier.pieces.findLast(isInk), later.pieces.find(isInk)];
  const between = earlier.part.source.slice(last?.element.end, first?.element.start);
  return /w:type="page"|<w:sectPr/.test(between.replace(later.part.xmlOf(later.properties), ''));
}

/** A paragraph's own properties, and then those of its styles. */
const layersOf = ({ styles }: WordDocument, { properties }: Paragraph): (XmlElement | undefined)[] => [
  properties,
  ...styles.propertiesOf(valueOf(properties, 'w:pStyle'), 'w:pPr'),
];

function depthOf(document: WordDocument, block: Block): ReturnType<Layout['depthOf']> {
  const paragraph = paragraphOf(document, block);
  const layers = paragraph ? layersOf(document, paragraph) : [];
  const {
    'w:start': start,
    'w:left': left = start,
    'w:hanging': hanging,
  } = layers.map((one) => child(one, 'w:ind')).find(Boolean)?.attributes ?? {};
  const level = layers.map((one) => valueOf(one, 'w:numPr', 'w:ilvl')).find(Boolean);
  return { indent: twipsOf(left) - twipsOf(hanging), level: Number(level ?? 0) };
}

/** Tells the paragraphs that Word numbers, and does not just bullet. */
function numberingOf(document: WordDocument): (paragraph: Paragraph) => boolean {
  const definitions = lazy(() => document.docx.related('numbering')[0]?.root.children ?? []);
  const defined = (name: string, id: string | undefined): XmlElement | undefined =>
    definitions().find((one) => one.name === `w:${name}` && one.attributes[`w:${name}Id`] === id);
  return (paragraph) => {
    const layers = layersOf(document, paragraph);
    const [id, level = '0'] = ['w:numId', 'w:ilvl'].map((name) =>
      layers.map((one) => valueOf(one, 'w:numPr', name)).find(Boolean),
    );
    const levels = id
      ? defined('abstractNum', valueOf(defined('num', id), 'w:abstractNumId'))?.children
      : undefined;
    const own = levels?.find(({ attributes }) => attributes['w:ilvl'] === level);
    return !!own && !/^(?:bullet|none)$/.test(valueOf(own, 'w:numFmt') ?? '');
  };
}

/** Pandoc writes a paragraph's bookmark just before it. */
function startsBefore(paragraph: XmlElement): XmlElement[] {
  const siblings = paragraph.parent?.children ?? [];
  const before = siblings[siblings.indexOf(paragraph) - 1];
  return before?.name === 'w:bookmarkStart' ? [before] : [];
}

export function layoutOf(document: WordDocument): Layout {
  const isNumbered = numberingOf(document);
  const ifParagraph =
    (test: (paragraph: Paragraph) => boolean) =>
    (block: Block): boolean => {
      const paragraph = paragraphOf(document, block);
      return !!paragraph && test(paragraph);
    };
  return {
    isBoldLine: ifParagraph(isBoldLine),
    isNumbered: ifParagraph(isNumbered),
    depthOf: (block) => depthOf(document, block),
    startsPage: (before, block) => startsPage(document, before, block),
    pageBreakIn(inlines) {
      const shown = document.paragraphs.get(inlines)?.shown ?? [];
      const within = shown.slice(shown.findIndex(isInk), shown.findLastIndex(isInk));
      return within.find(({ piece }) => isPageBreak(piece.element))?.start;
    },
    anchorsOf: (inlines) =>
      (document.paragraphs.get(inlines)?.elements ?? [])
        .flatMap((element) => [...startsBefore(element), ...findAll(element, named('w:bookmarkStart'))])
        .flatMap(({ attributes }) => attributes['w:name'] ?? []),
    liveListOf(block) {
      const field = paragraphOf(document, block)?.pieces.find(isInk)?.fields.find(managerOfList);
      return field && { holdsUncited: /"uncited":\s*\[\s*[^\s\]]/.test(field.instruction) };
    },
    liveCitations: document.citations.map(({ span, manager }) => ({
      text: textOf(span),
      manager: manager.name,
    })),
  };
}
