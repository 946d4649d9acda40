import type { WordDocument } from '../document.js';
import { managerOfList } from './managers.js';

/** The XML of Word's own sources. A file that neither cites nor lists them has them only from its template. */
export function sourcesOf({ docx, citations, fields }: WordDocument): string[] {
  const managers = [...citations.map(({ manager }) => manager), ...fields.map(managerOfList)];
  const parts = managers.some((manager) => manager?.name === 'Word') ? docx.related('customXml') : [];
  return parts.filter(({ root }) => /(?:^|:)Sources$/.test(root.name)).map(({ source }) => source);
}
