import { collapseSpace } from '../library/clean-text.js';
import { Div, textOf, type Block, type Inline } from '../pandoc/ast.js';
import { firstLeafOf, inlinesOfPassage, type OldPassage } from './passages.js';

/** The ids that citeproc and gen-bib give to a list, its groups and its entries. */
export const isGeneratedId = (id: string): boolean => /^refs?-|(?:^|__)refs$/.test(id);

/** All that a part of a document says: its words, and also its notes, links, pictures and anchors. */
export function transcriptOf(part: unknown): string {
  if (Array.isArray(part)) return part.map(transcriptOf).join('');
  if (typeof part !== 'object' || part === null) return '';
  const node = part as Inline | Block;
  switch (node.t) {
    case 'Note':
      return ` [note: ${transcriptOf(node.c).trim()}] `;
    case 'Image':
      return ` [picture: ${[transcriptOf(node.c[1]), node.c[2][0]].join(' ').trim()}] `;
    case 'Link': {
      const [label, [target]] = [transcriptOf(node.c[1]), node.c[2]];
      return label === target ? label : `${label} <${target}>`;
    }
    case 'Span':
    case 'Div': {
      const [id] = node.c[0];
      return (id && !isGeneratedId(id) ? ` {#${id}} ` : '') + transcriptOf(node.c[1]);
    }
    case 'CodeBlock':
    case 'RawBlock':
      return `${node.c[1]}\n`;
    case 'Para':
    case 'Plain':
    case 'Header':
      return `${transcriptOf(node.c)}\n`;
    case 'LineBlock':
    case 'DefinitionList':
      return node.c
        .map((item) => `${(node.t === 'LineBlock' ? [item] : item).map(transcriptOf).join('\n')}\n`)
        .join('');
    case 'Quoted':
      return `“${transcriptOf(node.c[1])}”`;
    default:
      return /^(?:Str|Space|SoftBreak|LineBreak|Code|Math|RawInline)$/.test(node.t)
        ? textOf(node)
        : transcriptOf(node.c);
  }
}

/** A passage on one line, for a message. The anchors of the Divs that hold nothing else go with it. */
export function quotation(passage: OldPassage): string {
  const { path, block } = firstLeafOf(passage);
  const anchors = path.flatMap((unit) =>
    !Array.isArray(unit) && unit.t === 'Div' && unit.c[1].length === 1 ? Div(unit.c[0], []) : [],
  );
  return collapseSpace(transcriptOf([passage.lines[0]?.span ? inlinesOfPassage(passage) : block, anchors]));
}
