import { lazy } from '../collections.js';
import {
  Div,
  Header,
  inlinesIn,
  itemsOf,
  Para,
  type Block,
  type Inline,
  type PandocDocument,
} from '../pandoc/ast.js';
import { inlinesBetween } from '../pandoc/rewrite.js';
import { Changes, contentOf } from './changes.js';
import { unitsIn, wholeOf, type Content, type Edit, type TextSpan } from './edits.js';
import { paragraphLines, type Edited, type Locate, type Manuscript } from './manuscript.js';

/** Carries out edits on an AST. What they leave alone is shared with the old one. */
class TreeEditor {
  constructor(private readonly changes: Changes) {}

  blocks(blocks: readonly Block[]): Block[] {
    return blocks.flatMap((block) => {
      const slot = this.changes.slots.get(block);
      if (!slot) return this.edited(block);
      return contentOf(slot).flatMap((one) =>
        'own' in one && one.own === block ? this.edited(block) : this.written(one),
      );
    });
  }

  written(content: Content): Block[] {
    if ('block' in content) return [content.block];
    if ('part' in content) return [Para(this.inlines(content.part))];
    if ('div' in content)
      return [
        Div(
          content.div,
          content.content.flatMap((one) => this.written(one)),
        ),
      ];
    const blocks = [content.own].flat().flatMap((block) => this.edited(block));
    return blocks.map((block) => (block.t === 'Plain' ? Para(block.c) : block));
  }

  private inlines(span: TextSpan): Inline[] {
    return this.changes
      .piecesOf(span)
      .flatMap((piece) =>
        Array.isArray(piece) ? piece : inlinesBetween(piece.inlines, piece.start, piece.end),
      );
  }

  private items(items: readonly Block[][]): Block[][] {
    return items.flatMap((item) => {
      const slot = this.changes.slots.get(item);
      const asItem = (blocks: Block[]): Block[] =>
        blocks.map((block) =>
          block.t === 'Para' && item[0]?.t === 'Plain' ? { t: 'Plain', c: block.c } : block,
        );
      const now = slot ? contentOf(slot).map((one) => asItem(this.written(one))) : [this.blocks(item)];
      return now.filter(({ length }) => length > 0 || item.length === 0);
    });
  }

  /** A block with the edits inside it. A list or a quotation that is left empty goes. */
  private edited(block: Block): Block[] {
    const inlines = inlinesIn(block);
    if (inlines) {
      if (this.changes.replacementsIn(wholeOf(inlines)).length === 0) return [block];
      const own = this.inlines(wholeOf(inlines));
      if (own.length === 0) return [];
      return [block.t === 'Header' ? Header(block.c[0], block.c[1], own) : ({ t: block.t, c: own } as Block)];
    }
    if (block.t === 'Div') return [Div(block.c[0], this.blocks(block.c[1]))];
    const items = itemsOf(block);
    const inner = items ? this.items(items) : block.t === 'BlockQuote' ? this.blocks(block.c) : undefined;
    if (!inner) return [block];
    if (inner.length === 0 && unitsIn(block)?.length) return [];
    return [{ t: block.t, c: block.t === 'OrderedList' ? [block.c[0], inner] : inner } as Block];
  }
}

export function editedTree(ast: PandocDocument, changes: Changes): PandocDocument {
  const editor = new TreeEditor(changes);
  const appended = changes.slots.get(undefined)?.after ?? [];
  return { ...ast, blocks: editor.blocks(ast.blocks).concat(appended.flatMap((one) => editor.written(one))) };
}

/** A document that is only an AST, as the filter's is. */
export function treeManuscript(ast: PandocDocument, file?: string, locate: Locate = () => ({})): Manuscript {
  const apply = (edits: readonly Edit[]): Promise<Edited> => {
    const read = lazy(() => editedTree(ast, new Changes(edits)));
    return Promise.resolve({
      read,
      texts: () => [paragraphLines(ast), paragraphLines(read())],
      problems: [],
    });
  };
  return { ast, file, locate, apply };
}
