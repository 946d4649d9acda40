import type { Citation } from '../../citations/find/citation.js';
import { textOf, type Block, type Inline, type MetaValue, type Node } from '../../pandoc/ast.js';
import { cutInlines } from '../../pandoc/rewrite.js';
import { unique } from '../../collections.js';
import { element, type Attributes, type Content, type Html } from './html.js';
import { inlinesHtml, rawHtml, type Setting } from './inlines.js';
import { lookOf, type Mark } from './marks.js';
import { noteId, withNotes, type Note, type Notes } from './notes.js';
import { tableHtml } from './table.js';

export interface TextSources {
  marks: ReadonlyMap<Inline[], Mark[]>;
  notes: Notes;
  /** The blocks that the page leaves out. */
  hidden: ReadonlySet<Block>;
  /** The ids of the entries that a citation means. */
  entryIds(citation: Citation): string[];
}

/** Writes a document's text with its marks. Each paragraph is followed by its problems and its footnotes. */
export class MarkedText {
  /** The id of each citation's mark, once that is written. */
  readonly markIds = new Map<Citation, string>();
  private markCount = 0;
  private footnoteCount = 0;
  /** What waits for the end of the passage that is being written. */
  private passage?: { notes: Note[]; footnotes: [number, Block[]][] };

  constructor(private readonly sources: TextSources) {}

  blocks(blocks: readonly Block[]): Content {
    return blocks.map((block) => !this.sources.hidden.has(block) && this.block(block));
  }

  /** A field of the metadata, each of whose lines becomes an element of this name. */
  field(value: MetaValue, name = 'p'): Content {
    if (value.t === 'MetaInlines') return this.paragraph(name, value.c);
    if (value.t === 'MetaBlocks') return this.blocks(value.c);
    if (value.t === 'MetaString') return element(name, { dir: 'auto' }, value.c);
    return value.t !== 'MetaBool' && Object.values(value.c).map((item) => this.field(item, name));
  }

  private mark(mark: Mark, words: Content): Html {
    const id = `mark-${++this.markCount}`;
    const notes = this.sources.notes.take(mark.findings);
    this.passage?.notes.push(...notes);
    for (const citation of mark.citations) this.markIds.set(citation, id);
    const targets = [
      ...notes.map(noteId),
      ...unique(mark.citations.flatMap((one) => this.sources.entryIds(one))),
    ];
    const attributes: Attributes = {
      class: `mark ${lookOf(mark)}`,
      id,
      href: `#${targets[0] ?? id}`,
      'aria-describedby': targets.join(' '),
      'data-problems': notes.length > 0 && notes.map(({ number }) => number).join(', '),
    };
    return element('a', attributes, words);
  }

  private inlines(inlines: Inline[], links = true): Content {
    const setting = (mayLink: boolean): Setting => ({
      links: mayLink,
      footnote: ({ c }) => {
        this.passage?.footnotes.push([++this.footnoteCount, c]);
        return element('sup', { class: 'call' }, this.footnoteCount);
      },
      description: ({ c }) => this.inlines(c[1], mayLink),
    });
    const marks = this.sources.marks.get(inlines) ?? [];
    if (marks.length === 0) return inlinesHtml(inlines, setting(links));
    const cuts = marks.flatMap(({ start, end }) => [start, end]);
    // Every other piece is a mark's.
    return cutInlines(inlines, cuts).map((piece, at) => {
      const mark = at % 2 === 1 && marks[(at - 1) / 2];
      const words = inlinesHtml(piece, setting(links && !mark));
      return mark ? this.mark(mark, words) : words;
    });
  }

  /** A paragraph or a table, with what it calls for. One inside another leaves that to the outer one. */
  private withMargin(write: () => Html): Content {
    if (this.passage) return write();
    const passage = (this.passage = { notes: [], footnotes: [] as [number, Block[]][] });
    const block = write();
    this.passage = undefined;
    const footnotes = passage.footnotes.map(([number, blocks]) =>
      element('div', { class: 'footnote', 'data-number': number }, this.blocks(blocks)),
    );
    return [withNotes(block, passage.notes), footnotes];
  }

  private paragraph(name: string, inlines: Inline[]): Content {
    return this.withMargin(() => element(name, { dir: 'auto' }, this.inlines(inlines)));
  }

  private items(name: string, items: readonly Block[][]): Html[] {
    const isShown = (blocks: Block[]): boolean => blocks.some((block) => !this.sources.hidden.has(block));
    return items.filter(isShown).map((blocks) => element(name, {}, this.blocks(blocks)));
  }

  private figure({ c: [, [, caption], content] }: Node<'Figure'>): Html {
    // Pandoc repeats the caption as the description of a lone image.
    const isRepeated = content.length === 1 && textOf(caption) !== '' && textOf(content) === textOf(caption);
    const shown = isRepeated ? element('span', { class: 'image' }) : this.blocks(content);
    return element('figure', {}, shown, element('figcaption', {}, this.blocks(caption)));
  }

  private block(block: Block): Content {
    switch (block.t) {
      case 'Para':
      case 'Plain':
        return this.paragraph('p', block.c);
      case 'Header':
        // The page's own headings take the first two levels.
        return this.paragraph(`h${Math.min(block.c[0] + 2, 6)}`, block.c[2]);
      case 'LineBlock':
        return element(
          'div',
          { class: 'lines' },
          block.c.map((line) => this.paragraph('p', line)),
        );
      case 'CodeBlock':
        return element('pre', {}, block.c[1]);
      case 'RawBlock':
        return rawHtml(block.c[1]);
      case 'BlockQuote':
        return element('blockquote', {}, this.blocks(block.c));
      case 'BulletList':
        return element('ul', {}, this.items('li', block.c));
      case 'OrderedList':
        return element('ol', { start: block.c[0][0] }, this.items('li', block.c[1]));
      case 'DefinitionList':
        return element(
          'dl',
          {},
          block.c.map(([term, meanings]) => [
            element('dt', {}, this.paragraph('p', term)),
            this.items('dd', meanings),
          ]),
        );
      case 'HorizontalRule':
        return element('div', { class: 'rule', role: 'separator' });
      case 'Table':
        return this.withMargin(() => tableHtml(block, (blocks) => this.blocks(blocks)));
      case 'Figure':
        return this.figure(block);
      case 'Div':
        return this.blocks(block.c[1]);
      default:
        return undefined;
    }
  }
}
