import { isDocument, type PandocDocument } from '../../pandoc/ast.js';

// Most of pandoc's JSON is the gaps between words. Joining the words before parsing, and parting them
// again after printing, leaves a tenth of the nodes to build, walk and collect. Both are done on the
// bytes (as Latin-1), so that only the joined text is decoded and encoded.

const GAP = '"},{"t":"Space"},{"t":"Str","c":"';
const PARAGRAPH = '{"t":"Para"';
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

/** Where the last paragraph starts before which nothing has changed, in the joined text and in the bytes. */
function unchangedUpTo(bytes: string, before: string, after: string): { inText: number; inBytes: number } {
  let inText = 0;
  let inBytes = 0;
  for (;;) {
    const next = before.indexOf(PARAGRAPH, inText + 1);
    if (next < 0 || before.slice(inText, next) !== after.slice(inText, next)) return { inText, inBytes };
    inText = next;
    inBytes = bytes.indexOf(PARAGRAPH, inBytes + 1);
  }
}

/**
 * Parses a document, in which a `Str` may then hold spaces. `print` gives its JSON as pandoc would have it,
 * in pieces: what stands before the first change is the input itself.
 */
export function parseDocument(json: Buffer): { document: PandocDocument; print: () => Buffer[] } | undefined {
  const bytes = json.toString('latin1');
  const joins = !IRREGULAR.test(bytes);
  const text = (joins ? Buffer.from(bytes.replace(GAPS, ' '), 'latin1') : json).toString();
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch {
    return undefined;
  }
  const print = (): Buffer[] => {
    const printed = JSON.stringify(document);
    const { inText, inBytes } = unchangedUpTo(bytes, text, printed);
    const rest = Buffer.from(printed.slice(inText));
    return [
      json.subarray(0, inBytes),
      joins ? Buffer.from(rest.toString('latin1').replace(JOINED_WORDS, parted), 'latin1') : rest,
    ];
  };
  return isDocument(document) ? { document, print } : undefined;
}
