import { toUtf8 } from '../encoding.js';
import { GenBibError } from '../problem.js';
import { readBibtex } from './bibtex/read.js';
import { ENTRY_HEAD } from './bibtex/scan.js';
import type { Reader, ReadResult } from './mapping.js';
import { LEADING_COMMENTS, parseItems } from './structured.js';

type Read = (...input: Parameters<Reader>) => ReadResult | Promise<ReadResult>;

interface Format {
  /** What only this format has. Of several signs in a file, the earliest decides. */
  sign: RegExp;
  /** Each reader loads its libraries only when a file needs it. */
  load: () => Promise<{ read: Read }>;
}

async function readStructured(text: string, file: string): Promise<ReadResult> {
  const [{ readCsl }, { isDataset, readDataset }] = await Promise.all([
    import('./csl/read.js'),
    import('./dataset/read.js'),
  ]);
  const { items, isYaml, problems } = await parseItems(text, file);
  const result = isDataset(items) ? readDataset(items, file) : readCsl(items, file, isYaml);
  return { ...result, problems: [...problems, ...result.problems] };
}

async function readTableOrList(...input: Parameters<Reader>): Promise<ReadResult> {
  const [text, file] = input;
  try {
    return (await import('./table/csv.js')).read(...input);
  } catch (error) {
    const list =
      error instanceof GenBibError && (await import('./typed/text-file.js')).readTypedFile(text, file);
    if (list) return list;
    throw error;
  }
}

const readBibtexText: Read = (text, file) => readBibtex(toUtf8(text), file);

const JSON_START = new RegExp(String.raw`${LEADING_COMMENTS.source}(?:\[\s*(?:[{\]]|//|/\*)|\{\s*["}])`);

const KEY = String.raw`["']?[\w-]{1,30}["']?:\s`;
const YAML_PREAMBLE = String.raw`^(?:[ \t]*(?:[#%].*|---[ \t]*)?\n)*`;
/** A list of records or a map that holds one. Notes and other prose have lists too, but no titles in them. */
const YAML_START = new RegExp(
  String.raw`${YAML_PREAMBLE}(?: {0,4}-\s{1,9}(?:\{ ?)?(?=${KEY})|(?:(?=${KEY})[^]*?\n)?(?:references|records|items):)(?=[^]*?\b(?:title|id|authors?)["']?:\s)`,
);

const FORMATS: Format[] = [
  { sign: new RegExp(`^[ \\t]*${ENTRY_HEAD}`, 'm'), load: () => Promise.resolve({ read: readBibtexText }) },
  { sign: /^[ \t]*TY\s{1,3}-/m, load: () => import('./tagged/ris.js') },
  { sign: /^ {0,3}PMID- ?\d/m, load: () => import('./tagged/medline.js') },
  { sign: /^[ \t]*%0\s+[A-Za-z]/m, load: () => import('./tagged/enw.js') },
  { sign: /^PT [A-Z] *$/m, load: () => import('./tagged/web-of-science.js') },
  { sign: /^RT [A-Z][a-z]/m, load: () => import('./tagged/refworks.js') },
  { sign: /<rdf:RDF[\s>]/, load: () => import('./xml/zotero-rdf.js') },
  { sign: /<records[\s>]/, load: () => import('./xml/endnote.js') },
  { sign: /<(?:\w+:)?Sources\s[^<>]*\/bibliography["']/, load: () => import('./xml/word-sources.js') },
  { sign: /<Trials_downloaded_from_ICTRP|<Trial>\s*</, load: () => import('./xml/ictrp.js') },
  { sign: JSON_START, load: () => Promise.resolve({ read: readStructured }) },
  { sign: YAML_START, load: () => Promise.resolve({ read: readStructured }) },
];

/** The reader for a text, by its content alone. What shows no sign is tried as a table, and then as typed entries. */
export async function readerFor(text: string): Promise<Read> {
  // The sign is nearly always at the top, so most files are not searched to their end.
  for (const head of [text.slice(0, 300), text.slice(0, 20_000), text]) {
    const found = FORMATS.map((format) => ({ format, at: head.search(format.sign) })).filter(
      ({ at }) => at >= 0,
    );
    const [first] = found.sort((a, b) => a.at - b.at);
    const firstLine = head.slice(0, head.indexOf('\n'));
    const isTable = /(?:^|[,;\t])"?(?:title|authors?)"?[,;\t]/i.test(firstLine) && !/[{[<]/.test(firstLine);
    if (isTable) break;
    if (first) return (await first.format.load()).read;
  }
  return readTableOrList;
}
