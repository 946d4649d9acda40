import type { WordPackage } from '../package/package.js';

const PARTS_WITH_IDS = ['footnotes', 'endnotes', 'comments', 'header', 'footer', 'styles', 'numbering'];

/** Hands out numbers that no bookmark, comment or tracked change of the document has. Comments may be `freed`. */
export function idCounter(docx: WordPackage, freed: readonly number[] = []): () => number {
  const freedIds = new Set(freed);
  const used = new Set<number>();
  for (const { source } of [docx.main, ...PARTS_WITH_IDS.flatMap((kind) => docx.related(kind))])
    for (const { 1: digits, index } of source.matchAll(/:id=["'](\d+)/g)) {
      // Some programs number comments and tracked changes apart.
      const isFreed =
        freedIds.has(Number(digits)) &&
        /^<\w+:comment/.test(source.slice(source.lastIndexOf('<', index), index));
      if (!isFreed) used.add(Number(digits));
    }
  let id = 0;
  return () => {
    while (used.has(id)) id++;
    return id++;
  };
}

const OWN_ID = /<\w+:id [^<>]*>|(<\w+:(?:ins|del|moveFrom|moveTo|\w+Change)\s[^<>]*?:id=["'])\d+/g;

/** For a second copy of some XML: its tracked changes get new ids, and its content controls none. */
export const withNewIds = (xml: string, nextId: () => number): string =>
  xml.replace(OWN_ID, (_, opening?: string) => (opening ? `${opening}${nextId()}` : ''));
