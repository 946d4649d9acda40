import { paragraphOf, type WordDocument } from '../document.js';
import { WordPackage } from '../package/package.js';
import { valueOf } from '../package/xml.js';
import type { Compression } from '../package/zip.js';
import { StoryReader } from './blocks.js';
import { Styles } from './styles.js';

const TITLE_STYLES = ['title', 'subtitle', 'author', 'date'];

/** As in pandoc, the title block is metadata, and does not count when paragraphs are numbered. */
function takeTitleBlock(document: WordDocument): void {
  const { meta, blocks } = document.ast;
  for (let [block] = blocks; block; [block] = blocks) {
    const paragraph = paragraphOf(document, block);
    const style = document.styles.nameOf(valueOf(paragraph?.properties, 'w:pStyle'));
    // Only the title is searched for citations, and an author's note may hold some.
    const hasNote = paragraph?.pieces.some(({ node }) => node?.t === 'Note');
    if (!TITLE_STYLES.includes(style) || (hasNote && !style.endsWith('title'))) return;
    const earlier = meta[style]?.t === 'MetaBlocks' ? meta[style].c : [];
    meta[style] = { t: 'MetaBlocks', c: [...earlier, block] };
    blocks.shift();
  }
}

export function readWord(bytes: Uint8Array, file: string, compression: Compression): WordDocument {
  const docx = new WordPackage(bytes, file, compression);
  const document: WordDocument = {
    docx,
    styles: new Styles(docx.related('styles')[0]),
    ast: { 'pandoc-api-version': [1, 23], meta: {}, blocks: [] },
    paragraphs: new Map(),
    origins: new Map(),
    fields: [],
    citations: [],
  };
  const body = new StoryReader(document, docx.main);
  document.ast.blocks = body.blocksIn(docx.body);
  takeTitleBlock(document);
  document.fields = body.fields.all.filter(({ isClosed }) => isClosed);
  return document;
}
