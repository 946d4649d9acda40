// Packs the parts of a Word file, and looks into one.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

export function zipOf(parts) {
  const files = Object.entries(parts).map(([name, one]) => [
    name,
    typeof one === 'string' ? strToU8(one) : one,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(files), { mtime: new Date(2024, 0, 1) }));
}

/** Each part's text, by its name. */
export const partsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]));

export const bodyOf = (bytes) => /<w:body>([^]*)<\/w:body>/.exec(partsOf(bytes)['word/document.xml'])[1];

/** The ids that several tracked changes of a document's body share. */
export const repeatedIds = (body) =>
  [...body.matchAll(/<w:(?:ins|del|\w+Change) w:id="(\d+)"/g)]
    .map(([, id]) => id)
    .filter((id, at, all) => all.indexOf(id) < at);
