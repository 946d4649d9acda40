import { textOf } from '../../../pandoc/ast.js';
import { paragraphOf, type Paragraph, type WordDocument } from '../document.js';
import { RULE_STYLE } from '../own-marks.js';
import type { XmlElement } from '../package/parse.js';
import type { Part } from '../package/part.js';
import { child, property, tag, twipsOf, valueOf } from '../package/xml.js';
import { isBoldLine } from '../read/layout.js';
import { styleFinder } from './new-styles.js';
import { only, propertiesOf, without, type Properties } from './properties.js';

/** How a paragraph and its plain text are set. */
export interface Look {
  paragraph: Properties;
  run: Properties;
}

const TYPEFACE = 'rFonts noProof color spacing kern sz szCs lang';
const HEADING_TYPEFACE = `${TYPEFACE} rStyle b bCs i iCs caps smallCaps u`;
/** Half an inch, in twentieths of a point. */
const HANGING = 720;
const WITH_NEXT = { 'w:keepNext': tag('w:keepNext') };
const UNNUMBERED = tag('w:numPr', {}, property('w:ilvl', 0) + property('w:numId', 0));

function commonest(weighed: readonly (readonly [Properties, number])[]): Properties {
  const totals = new Map<string, [Properties, number]>();
  for (const [properties, weight] of weighed) {
    const key = Object.values(properties).join('');
    totals.set(key, [properties, weight + (totals.get(key)?.[1] ?? 0)]);
  }
  return [...totals.values()].sort(([, a], [, b]) => b - a)[0]?.[0] ?? {};
}

/** The look that most of the text of some paragraphs has. */
function commonLook(paragraphs: readonly Paragraph[], typeface: string): Look {
  const layouts = paragraphs.map(({ part, properties, inlines }) => {
    const layout = without(propertiesOf(part, properties), 'pageBreakBefore framePr rPr sectPr pPrChange');
    return [layout, textOf(inlines).length] as const;
  });
  const typefaces = paragraphs.flatMap(({ part, pieces }) =>
    pieces.map(({ element, text, link }) => {
      // Some managers make a link of all of an entry, so links count, but for little.
      const run = only(propertiesOf(part, child(element.parent, 'w:rPr')), typeface);
      return [run, text.length / (link ? 100 : 1)] as const;
    }),
  );
  return { paragraph: commonest(layouts), run: commonest(typefaces) };
}

const colourOf = (paragraph: Paragraph): string | undefined =>
  commonLook([paragraph], 'color').run['w:color'];

/** The looks of what is added to a document: like what it has, else in styles that are added as they are needed. */
export class Looks {
  private readonly styleId;
  private readonly text: Paragraph[];
  private entryLook?: Look;

  constructor(
    private readonly document: WordDocument,
    private readonly oldEntries: readonly Paragraph[],
  ) {
    this.styleId = styleFinder(document);
    this.text = document.ast.blocks
      .flatMap((block) => (block.t === 'Div' ? block.c[1] : [block]))
      .flatMap((block) => paragraphOf(document, block) ?? []);
  }

  entry(): Look {
    this.entryLook ??= this.oldEntries.length > 0 ? this.oldLook() : this.bibliography();
    return this.entryLook;
  }

  /** For an entry that is printed anew: it keeps its own colour, and a highlight on any of its words. */
  entryLike(old: Paragraph | undefined): Look {
    const { paragraph, run } = this.entry();
    if (!old) return { paragraph, run };
    const highlight = old.pieces
      .map(({ element }) => child(element.parent, 'w:rPr', 'w:highlight'))
      .find(Boolean);
    return { paragraph, run: { ...run, 'w:color': colourOf(old), 'w:highlight': old.part.xmlOf(highlight) } };
  }

  /** Like the last heading of that level, or in a document with no styled headings, like its last bold line. */
  heading(level: number): Look {
    const { styles } = this.document;
    const levelOf = ({ properties }: Paragraph): number | undefined => styles.headingLevel(properties);
    const model =
      this.text.findLast((one) => levelOf(one) === level) ??
      (this.text.some(levelOf) ? undefined : this.text.findLast(isBoldLine));
    const { paragraph, run } = model ? commonLook([model], HEADING_TYPEFACE) : this.headingStyle(level);
    const styleId = model ? valueOf(model.properties, 'w:pStyle') : styles.idOf(`heading ${level}`);
    const outline = model && !levelOf(model) ? { 'w:outlineLvl': property('w:outlineLvl', level - 1) } : {};
    const numbering = { 'w:numPr': this.isNumbered(styleId) ? UNNUMBERED : undefined };
    return { paragraph: { ...paragraph, ...outline, ...numbering, ...WITH_NEXT }, run };
  }

  rule(): Look {
    const line = tag('w:bottom', { 'w:val': 'single', 'w:sz': 6, 'w:space': 1, 'w:color': 'auto' });
    const paragraph = { 'w:pBdr': tag('w:pBdr', {}, line) };
    return this.inStyle(this.styleId({ name: RULE_STYLE, type: 'paragraph', paragraph }));
  }

  /** A link's run, in the typeface of the text around it. */
  link(around: Properties): Properties {
    const run = { 'w:color': property('w:color', '0563C1'), 'w:u': property('w:u', 'single') };
    const id = this.styleId({ name: 'Hyperlink', type: 'character', run });
    return { ...without(around, 'color'), 'w:rStyle': property('w:rStyle', id) };
  }

  /** A colour that most entries lack marks the few. */
  private oldLook(): Look {
    const { paragraph, run } = commonLook(this.oldEntries, TYPEFACE);
    const coloured = this.oldEntries.filter((one) => colourOf(one) === run['w:color']);
    return { paragraph, run: coloured.length * 2 > this.oldEntries.length ? run : without(run, 'color') };
  }

  private inStyle(id: string, paragraph: Properties = {}, run: Properties = {}): Look {
    return { paragraph: { 'w:pStyle': property('w:pStyle', id), ...paragraph }, run };
  }

  private isNumbered(styleId: string | undefined): boolean {
    return this.document.styles.propertiesOf(styleId, 'w:pPr').some((layer) => child(layer, 'w:numPr'));
  }

  /** The style of the longest paragraph, which a journal's template may set apart from "Normal". */
  private bodyStyle(): string | undefined {
    const [longest] = this.text.toSorted((a, b) => b.inlines.length - a.inlines.length);
    const id = valueOf(longest?.properties, 'w:pStyle');
    const { styles } = this.document;
    return id && !this.isNumbered(id) && !styles.headingLevel(longest?.properties)
      ? id
      : styles.idOf('Normal');
  }

  private bibliography(): Look {
    const { docx, styles } = this.document;
    const side = docx.isStrict ? 'w:start' : 'w:left';
    const hanging = { 'w:ind': tag('w:ind', { [side]: HANGING, 'w:hanging': HANGING }) };
    const paragraph = { ...hanging, 'w:spacing': tag('w:spacing', { 'w:after': 120 }) };
    const id = this.styleId({
      name: 'Bibliography',
      type: 'paragraph',
      basedOn: this.bodyStyle(),
      paragraph,
    });
    const indent = styles.propertiesOf(id, 'w:pPr').flatMap((layer) => child(layer, 'w:ind') ?? [])[0];
    const hangs = !styles.has(id) || twipsOf(indent?.attributes['w:hanging']) > 0;
    // Many authors set their typeface on the text itself, and leave the styles as they came.
    const { run } = commonLook(this.text, 'rFonts sz szCs');
    return this.inStyle(id, hangs ? {} : hanging, run);
  }

  private headingStyle(level: number): Look {
    const paragraph = {
      ...WITH_NEXT,
      'w:spacing': tag('w:spacing', { 'w:before': 240, 'w:after': 120 }),
      'w:outlineLvl': property('w:outlineLvl', level - 1),
    };
    const basedOn = this.document.styles.idOf('Normal');
    const run = { 'w:b': tag('w:b') };
    return this.inStyle(
      this.styleId({ name: `heading ${level}`, type: 'paragraph', basedOn, paragraph, run }),
    );
  }
}

/** The look of a paragraph's mark, for a copy of it in another place. */
export function lookOfMark(part: Part, paragraph: XmlElement | undefined): Look {
  const properties = child(paragraph, 'w:pPr');
  return {
    paragraph: without(propertiesOf(part, properties), 'pageBreakBefore'),
    run: propertiesOf(part, child(properties, 'w:rPr')),
  };
}
