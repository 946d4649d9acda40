import { isDocument, type PandocDocument } from './ast.js';

// Most of pandoc's JSON is the gaps between words. Joining the words before parsing, and parting them
// again after printing, leaves a tenth of the nodes to build, walk and collect.

const GAP = '"},{"t":"Space"},{"t":"Str","c":"';
/** What joining could not undo: a word that is empty or holds a space, or a space after a break. */
const IRREGULAR = /"Str","c":"(?:"|[^"\\ ]*(?:\\.[^"\\ ]*)* )|"t":"\w+"\},\{"t":"Space"/;
const JOINED_WORDS = /\{"t":"Str","c":"[^"\\]*(?:\\.[^"\\]*)*"\}/g;
const EMPTY_WORD = /\{"t":"Str","c":""\},|,\{"t":"Str","c":""\}/g;

/** Parses a document, in which a `Str` may then hold spaces. `print` gives its JSON as pandoc would have it. */
export function parseDocument(json: string): { document: PandocDocument; print: () => string } | undefined {
  const joins = !IRREGULAR.test(json);
  let document: unknown;
  try {
    document = JSON.parse(joins ? json.split(GAP).join(' ') : json);
  } catch {
    return undefined;
  }
  if (!isDocument(document)) return undefined;
  const parted = (words: string): string => {
    const apart = words.replaceAll(' ', GAP);
    // An edit may have cut at a gap.
    return words.includes(':" ') || words.endsWith(' "}') ? apart.replace(EMPTY_WORD, '') : apart;
  };
  return {
    document,
    print: () => (joins ? JSON.stringify(document).replace(JOINED_WORDS, parted) : JSON.stringify(document)),
  };
}
