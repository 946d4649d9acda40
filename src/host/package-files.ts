import { fileURLToPath } from 'node:url';

/** A file of the installed package. The code runs from `dist`. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/** Pandoc's own DOCX styles, with a hanging indent for the Bibliography style. */
export const REFERENCE_DOCX = packageFile('dist/reference.docx');
