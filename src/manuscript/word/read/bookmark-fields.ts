import { memoised } from '../../../collections.js';
import type { WordPackage } from '../package/package.js';
import type { XmlElement } from '../package/xml.js';

// So that LibreOffice can share a file, a manager may use bookmarks in place of fields.

const MANAGED = /^(?:ZOTERO_|CSL_|Mendeley_)/;

const propertiesOf = memoised((docx: WordPackage) => docx.customProperties());

/** The instruction that a bookmark stands for. It is cut up among the custom properties that are numbered after it. */
export function instructionOfBookmark({ attributes }: XmlElement, docx: WordPackage): string {
  const name = attributes['w:name'] ?? '';
  if (!MANAGED.test(name)) return '';
  const properties = propertiesOf(docx);
  let instruction = '';
  for (let at = 1; properties.has(`${name}_${at}`); at++)
    instruction += properties.get(`${name}_${at}`) ?? '';
  return instruction;
}
