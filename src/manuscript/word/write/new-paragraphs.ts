import { neighbours } from '../../../collections.js';
import { inlinesIn, type Block, type Inline } from '../../../pandoc/ast.js';
import { markerKind } from '../../manuscript.js';
import { isSafeLink, stretchesOf, type Format, type Stretch } from '../../stretch.js';
import { MARKER_BOOKMARKS } from '../own-marks.js';
import type { WordPackage } from '../package/package.js';
import { property, tag, textXml } from '../package/xml.js';
import type { Look, Looks } from './looks.js';
import { propertiesXml, without, type Properties } from './properties.js';
import type { Revisions } from './revisions.js';

const FORMAT_PROPERTIES: Record<Format, Properties> = {
  Strong: { 'w:b': tag('w:b'), 'w:bCs': tag('w:bCs') },
  Emph: { 'w:i': tag('w:i'), 'w:iCs': tag('w:iCs') },
  Underline: { 'w:u': property('w:u', 'single') },
  Strikeout: { 'w:strike': tag('w:strike') },
  SmallCaps: { 'w:smallCaps': tag('w:smallCaps') },
  Superscript: { 'w:vertAlign': property('w:vertAlign', 'superscript') },
  Subscript: { 'w:vertAlign': property('w:vertAlign', 'subscript') },
};

export const runXml = (properties: Properties, content: string): string =>
  tag('w:r', {}, propertiesXml('w:rPr', properties) + content);

const fieldMark = (type: string): string => runXml({}, tag('w:fldChar', { 'w:fldCharType': type }));

/** An address with all escaped that a URI cannot hold, such as a lone "%" or a second "#". */
function asUri(link: string): string {
  const fragment = link.indexOf('#');
  return link.replace(/[\s"#<>[\\\]^`{|}]|%(?![\da-f]{2})/gi, (sign, at: number) =>
    at === fragment ? sign : encodeURIComponent(sign),
  );
}

/** Makes the XML of what a document gains. */
export class NewParagraphs {
  constructor(
    private readonly docx: WordPackage,
    readonly looks: Looks,
    private readonly revisions: Revisions,
  ) {}

  /** A heading, an entry, the rule between two groups, or a list's marker. */
  of(block: Block): string {
    const { looks, revisions } = this;
    if (block.t === 'RawBlock') {
      const { start, end } = MARKER_BOOKMARKS;
      return revisions.bookmark((id) => (markerKind(block.c[1]) === 'start' ? start : `${end}${id}`));
    }
    const look =
      block.t === 'Header' ? looks.heading(block.c[0]) : block.t === 'Para' ? looks.entry() : looks.rule();
    return this.paragraph(look, this.runs(inlinesIn(block) ?? [], look));
  }

  /** A link of any kind is written if it is among `ownLinks`, which the paragraph had before. */
  runs(inlines: readonly Inline[], look: Look, ownLinks: readonly (string | undefined)[] = []): string {
    const anchors = inlines.flatMap((node) => (node.t === 'Span' && node.c[0][0]) || []);
    const linkOf = ({ link }: Stretch): string | undefined =>
      isSafeLink(link) || ownLinks.includes(link) ? link : undefined;
    const texts = neighbours(stretchesOf(inlines), linkOf).map(([link, stretches]) => {
      const base = link ? this.looks.link(look.run) : look.run;
      const runs = stretches.map(({ text, formats }) =>
        runXml(
          formats.reduce((all, format) => ({ ...all, ...FORMAT_PROPERTIES[format] }), base),
          textXml(text),
        ),
      );
      return link ? this.linked(runs.join(''), link) : this.revisions.inserted(runs.join(''));
    });
    return [...anchors.map((name) => this.revisions.bookmark((id) => `${name}${id}`)), ...texts].join('');
  }

  paragraph(look: Look, content = ''): string {
    const mark = propertiesXml('w:rPr', {
      ...without(look.run, 'rStyle'),
      'w:ins': this.revisions.inserted(),
    });
    return tag('w:p', {}, propertiesXml('w:pPr', { ...look.paragraph, 'w:rPr': mark }) + content);
  }

  private linked(runs: string, link: string): string {
    const { docx, revisions } = this;
    const address = asUri(link);
    const anchor = link.startsWith('#') ? address.slice(1) : undefined;
    if (!revisions.tracked) {
      const namespace = 'xmlns:r' in docx.main.root.attributes ? undefined : docx.relationshipNamespace;
      return tag(
        'w:hyperlink',
        anchor ? { 'w:anchor': anchor } : { 'xmlns:r': namespace, 'r:id': docx.linkTo(address) },
        runs,
      );
    }
    // A `w:hyperlink` cannot be tracked, and would stay behind when the change is rejected. Word too writes a field.
    const target = anchor ? `\\l "${anchor}"` : `"${address}"`;
    const instruction = runXml({}, textXml(` HYPERLINK ${target} `, 'w:instrText'));
    return revisions.inserted(
      fieldMark('begin') + instruction + fieldMark('separate') + runs + fieldMark('end'),
    );
  }
}
