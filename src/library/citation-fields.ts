import { warning, type Place, type Problem } from '../problem.js';
import { contentSignature, leadName, yearLabel, type Work } from '../record/work.js';
import { readCsl } from './csl/read.js';
import type { Reader, ReadResult } from './mapping.js';
import { asList, isObject, scalarText, type JsonObject } from './structured.js';

/** What a reference manager has stored in one citation of a document. */
export interface StoredCitation {
  format: 'csl' | 'endnote' | 'word';
  text: string;
  place: Place;
}

/** The works that a stored citation names. */
export interface CitedItems {
  works: Work[];
  /** Whether that is all of them. */
  isWhole: boolean;
  /** The pages, and the words before and after, that the author gave its manager. */
  locators: string;
  affixes: string;
}

interface Item {
  work?: Work;
  /** What its manager knows it by. An item's `id` is none of these, since it may repeat from field to field. */
  names: string[];
  locators?: string[];
  affixes?: string[];
}

function parseJson(text: string): JsonObject {
  try {
    // Word may leave a line break of an abstract unescaped.
    const value: unknown = JSON.parse(text.replace(/[\t\r\n]/g, ' '));
    return isObject(value) ? value : {};
  } catch {
    return {};
  }
}

function cslItems(text: string, file: string): Item[] {
  return asList(parseJson(text).citationItems)
    .filter(isObject)
    .map(({ itemData, uris, uri, locator, prefix, suffix }) => {
      const values = isObject(itemData) ? [{ value: { ...itemData, id: itemData['citation-key'] } }] : [];
      return {
        work: readCsl(values, file).works[0],
        names: asList(uris ?? uri)
          .map(scalarText)
          .filter(Boolean),
        locators: [scalarText(locator)],
        affixes: [prefix, suffix].map(scalarText),
      };
    });
}

function endNoteItems(text: string, file: string, readEndNote: Reader): Item[] {
  const cites = text.split(/(?=<Cite[\s>])/).slice(1);
  return cites.map((cite) => {
    const record = /<record>[^]*<\/record>/.exec(cite)?.[0];
    const [work] = record ? readEndNote(record, file, []).works : [];
    // A copy of a library keeps its id, and then gives the same numbers to other works.
    const key = /db-id="[^"]*"/.exec(cite)?.[0];
    const number = /<RecNum>(\d+)/.exec(cite)?.[1];
    return {
      work,
      names: work && key && number ? [[key, number, leadName(work), yearLabel(work)].join(' ')] : [],
      locators: cite.match(/(?<=<Pages>)[^<]*/g) ?? [],
      affixes: cite.match(/(?<=<(?:Prefix|Suffix)>)[^<]*/g) ?? [],
    };
  });
}

/** A switch with its value, if it is of a kind that takes one, or else a word. */
const ARGUMENT = /\\([flmpsv])\s*("(?:\\.|[^"\\])*"|[^\s\\]+)|\\\S|("[^"]*"|[^\s\\]+)/gi;
const nameOfTag = (tag: string): string => `tag ${tag.replaceAll('"', '').toLowerCase()}`;

/** Word names its first source after "CITATION", and each further one after `\m`. */
function wordItems(instruction: string): Item[] {
  const given = [...instruction.replace(/^\s*CITATION/, '').matchAll(ARGUMENT)];
  const first = given.find(([, , , word]) => word)?.[3];
  const valuesOf = (switches: RegExp): string[] =>
    given.flatMap(([, name = '', value = '']) => (switches.test(name) ? value : []));
  const added = { locators: valuesOf(/[pv]/i), affixes: valuesOf(/[fs]/i) };
  return [first, ...valuesOf(/m/i)].flatMap((tag) => (tag ? { names: [nameOfTag(tag)], ...added } : []));
}

/** A source that is only a placeholder is left out, and reported where it is cited. */
async function sourceItems(parts: readonly string[], file: string): Promise<Item[]> {
  if (parts.length === 0) return [];
  const { read } = await import('./xml/word-sources.js');
  return parts.flatMap((xml) => {
    const { works, fillOut } = read(xml, file, []);
    for (const work of works) fillOut?.(work);
    return works.map((work) => ({ work, names: [nameOfTag(work.id)] }));
  });
}

function lacksRecord(place: Place): Problem {
  const message =
    'a live citation lacks the record of a work, so its text is read as if it were typed; refresh the citations with their manager';
  return warning('invalid-record', message, place);
}

/** The records in a document's citations and in Word's `sources`, each once, and for each citation the ones that it cites. */
export async function readCitationFields(
  citations: readonly StoredCitation[],
  sources: readonly string[],
  file: string,
): Promise<ReadResult & { cited: CitedItems[]; byName: ReadonlyMap<string, Work> }> {
  const hasXml = citations.some(({ format }) => format === 'endnote');
  const endNote = hasXml ? await import('./xml/endnote.js') : undefined;
  const known = new Map<string, Work>();
  const works: Work[] = [];
  const remember = ({ work, names }: Item, source: Place): void => {
    if (!work) return;
    names.push(contentSignature({ ...work, extra: undefined }));
    let own = names.map((name) => known.get(name)).find(Boolean);
    if (!own) works.push((own = { ...work, source, inField: true }));
    for (const name of names) if (!known.has(name)) known.set(name, own);
  };
  const itemsOfEach = citations.map(({ format, text, place }) => {
    if (format === 'word') return wordItems(text);
    const items =
      endNote && format === 'endnote' ? endNoteItems(text, file, endNote.read) : cslItems(text, file);
    for (const item of items) remember(item, place);
    return items;
  });
  for (const item of await sourceItems(sources, file)) remember(item, { file });
  // An item without its record may have it in another citation.
  const cited = itemsOfEach.map((items) => {
    const found = items.flatMap(({ names }) => names.map((name) => known.get(name)).find(Boolean) ?? []);
    return {
      works: [...new Set(found)],
      isWhole: items.length > 0 && found.length === items.length,
      locators: items.flatMap(({ locators = [] }) => locators).join(' '),
      affixes: items.flatMap(({ affixes = [] }) => affixes).join(' '),
    };
  });
  const problems = citations.filter((_, at) => !cited[at]?.isWhole).map(({ place }) => lacksRecord(place));
  return { works, problems, cited, byName: known };
}
