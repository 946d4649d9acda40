import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const COMMAND = fileURLToPath(new URL('../dist/gen-bib.cjs', import.meta.url));

/** The labelled reviews of a corpus: each folder with a labels.json, a markdown file and its libraries. */
export function reviewsIn(corpus) {
  const inner = existsSync(corpus ?? '')
    ? readdirSync(corpus)
        .sort()
        .map((name) => join(corpus, name))
    : [];
  const folders = [corpus ?? '', ...inner].filter((folder) => existsSync(join(folder, 'labels.json')));
  if (folders.length === 0) {
    console.error(`no folder with a labels.json in "${corpus}"; name a corpus with CORPUS=DIR`);
    process.exit(2);
  }
  return folders.map((folder) => {
    const ending = (extension) =>
      readdirSync(folder)
        .filter((name) => name.endsWith(extension))
        .sort()
        .map((name) => join(folder, name));
    const markdown = ending('.md');
    return {
      folder,
      review: markdown.find((file) => file.endsWith('-final.md')) ?? markdown[0],
      libraries: ending('.bib'),
    };
  });
}
