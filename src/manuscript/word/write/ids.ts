import type { WordPackage } from '../package/package.js';

/** Hands out numbers that no bookmark, comment or tracked change of the document has, or that are `freed`. */
export function idCounter(docx: WordPackage, freed: readonly number[] = []): () => number {
  const parts = [
    docx.main,
    ...['footnotes', 'endnotes', 'comments', 'header', 'footer'].flatMap((kind) => docx.related(kind)),
  ];
  const used = new Set(
    parts.flatMap(({ source }) => [...source.matchAll(/:id=["'](\d+)/g)].map(([, id]) => Number(id))),
  );
  for (const id of freed) used.delete(id);
  let id = 0;
  return () => {
    while (used.has(id)) id++;
    return id++;
  };
}
