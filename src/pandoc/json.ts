import { isDocument, type PandocDocument } from './ast.js';

// Most of pandoc's JSON is the gaps between words. Joining the words before parsing, and parting them
// again after printing, leaves a tenth of the nodes to build, walk and collect. Both are done on the
// bytes (as Latin-1), so that only the joined text is decoded and encoded.

const GAP = '"},{"t":"Space"},{"t":"Str","c":"';
const GAPS = new RegExp(GAP.replaceAll('{', '\\{'), 'g');
/** What joining could not undo: a word that is empty or holds a space, or a space after a break. */
const IRREGULAR = /"Str","c":"(?:"|[^"\\ ]*(?:\\.[^"\\ ]*)* )|"t":"\w+"\},\{"t":"Space"/;
const JOINED_WORDS = /\{"t":"Str","c":"[^"\\ ]*(?:\\.[^"\\ ]*)* [^"\\]*(?:\\.[^"\\]*)*"\}/g;
const EMPTY_WORD = /\{"t":"Str","c":""\},|,\{"t":"Str","c":""\}/g;

function parted(words: string): string {
  const apart = words.replace(/ /g, GAP);
  // An edit may have cut at a gap.
  return words.includes(':" ') || words.endsWith(' "}') ? apart.replace(EMPTY_WORD, '') : apart;
}

/** Parses a document, in which a `Str` may then hold spaces. `print` gives its JSON as pandoc would have it. */
export function parseDocument(json: Buffer): { document: PandocDocument; print: () => Buffer } | undefined {
  const bytes = json.toString('latin1');
  const joins = !IRREGULAR.test(bytes);
  let document: unknown;
  try {
    document = JSON.parse((joins ? Buffer.from(bytes.replace(GAPS, ' '), 'latin1') : json).toString());
  } catch {
    return undefined;
  }
  const print = (): Buffer => {
    const printed = Buffer.from(JSON.stringify(document));
    return joins ? Buffer.from(printed.toString('latin1').replace(JOINED_WORDS, parted), 'latin1') : printed;
  };
  return isDocument(document) ? { document, print } : undefined;
}
