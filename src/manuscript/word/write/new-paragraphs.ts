import { neighbours } from '../../../collections.js';
import type { Block } from '../../../pandoc/ast.js';
import type { Paragraph } from '../document.js';
import type { WordPackage } from '../package/package.js';
import { child, escaped, property, tag } from '../package/xml.js';
import { isPageBreak } from '../read/pieces.js';
import { stretchesOf, type Format } from '../stretch.js';
import type { Anchors } from './anchors.js';
import type { Look, Looks } from './looks.js';
import { propertiesOf, propertiesXml, without, type Properties } from './properties.js';
import type { Revisions } from './revisions.js';

interface NewRun {
  xml: string;
  link?: string;
}

const FORMAT_PROPERTIES: Record<Format, Properties> = {
  Strong: { 'w:b': tag('w:b'), 'w:bCs': tag('w:bCs') },
  Emph: { 'w:i': tag('w:i'), 'w:iCs': tag('w:iCs') },
  Underline: { 'w:u': property('w:u', 'single') },
  Strikeout: { 'w:strike': tag('w:strike') },
  SmallCaps: { 'w:smallCaps': tag('w:smallCaps') },
  Superscript: { 'w:vertAlign': property('w:vertAlign', 'superscript') },
  Subscript: { 'w:vertAlign': property('w:vertAlign', 'subscript') },
};

/** An address of any other kind might run a program or open a file when it is clicked. */
export const isSafeLink = (link: string | undefined): link is string =>
  /^(?:https?|ftp|mailto):/i.test(link ?? '');

export const textXml = (text: string, name = 'w:t'): string =>
  tag(name, { 'xml:space': 'preserve' }, escaped(text));

export const runXml = (properties: Properties, content: string): string =>
  tag('w:r', {}, propertiesXml('w:rPr', properties) + content);

const fieldMark = (type: string): string => runXml({}, tag('w:fldChar', { 'w:fldCharType': type }));

/** Makes the XML of the paragraphs that a list gains. */
export class NewParagraphs {
  constructor(
    private readonly docx: WordPackage,
    private readonly looks: Looks,
    private readonly revisions: Revisions,
  ) {}

  /** A heading, an entry, or the rule between two groups. */
  of(block: Block, anchors?: Anchors): string {
    const { looks } = this;
    if (block.t !== 'Header' && block.t !== 'Para') return this.paragraph(looks.rule(), [], anchors);
    const [look, inlines] =
      block.t === 'Header' ? [looks.heading(block.c[0]), block.c[2]] : [looks.entry(), block.c];
    const runs = stretchesOf(inlines).map(({ text, formats, link }) => {
      const base = isSafeLink(link) ? looks.link(look.run) : look.run;
      const properties = formats.reduce((all, format) => ({ ...all, ...FORMAT_PROPERTIES[format] }), base);
      return { xml: runXml(properties, textXml(text)), link };
    });
    return this.paragraph(look, runs, anchors);
  }

  /** An old paragraph for another place, with its own text and formatting. */
  copyOf({ part, properties, pieces }: Paragraph, anchors?: Anchors): string {
    const runs = pieces.flatMap(({ element, text, node, link }): NewRun[] => {
      if (node?.t === 'Math') return [{ xml: part.xmlOf(element) }];
      if ((!text && node?.t !== 'Code') || isPageBreak(element)) return [];
      return [{ xml: runXml(propertiesOf(part, child(element.parent, 'w:rPr')), part.xmlOf(element)), link }];
    });
    const look = {
      paragraph: propertiesOf(part, properties),
      run: propertiesOf(part, child(properties, 'w:rPr')),
    };
    return this.paragraph(look, runs, anchors);
  }

  /** An empty paragraph. */
  spacer(look: Look): string {
    return this.paragraph(look, []);
  }

  private paragraph(look: Look, runs: readonly NewRun[], anchors?: Anchors): string {
    const mark = propertiesXml('w:rPr', {
      ...without(look.run, 'rStyle'),
      'w:ins': this.revisions.inserted(),
    });
    const content = neighbours(runs, ({ link }) => link).map(([link, own]) =>
      this.linked(own.map(({ xml }) => xml).join(''), link),
    );
    const properties = propertiesXml('w:pPr', { ...look.paragraph, 'w:rPr': mark });
    return tag(
      'w:p',
      {},
      [properties, ...(anchors?.before ?? []), ...content, ...(anchors?.after ?? [])].join(''),
    );
  }

  private linked(runs: string, link: string | undefined): string {
    const { docx, revisions } = this;
    if (!isSafeLink(link)) return revisions.inserted(runs);
    const address = link.replace(/[\s"\\]/g, encodeURIComponent);
    if (!revisions.tracked) {
      const namespace = 'xmlns:r' in docx.main.root.attributes ? undefined : docx.relationshipNamespace;
      return tag('w:hyperlink', { 'xmlns:r': namespace, 'r:id': docx.linkTo(address) }, runs);
    }
    // A `w:hyperlink` cannot be tracked, and would stay behind when the change is rejected. Word too writes a field.
    const instruction = runXml({}, textXml(` HYPERLINK "${address}" `, 'w:instrText'));
    return revisions.inserted(
      fieldMark('begin') + instruction + fieldMark('separate') + runs + fieldMark('end'),
    );
  }
}
