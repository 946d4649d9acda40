import { GenBibError } from '../problem.js';
import { readBibtex } from './bibtex/read.js';
import type { Reader, ReadResult } from './mapping.js';

type Read = (...input: Parameters<Reader>) => ReadResult | Promise<ReadResult>;

interface Format {
  /** What only this format has. Of several signs in a file, the earliest decides. */
  sign: RegExp;
  /** Each reader loads its libraries only when a file needs it. */
  load: () => Promise<{ read: Read }>;
}

async function readStructured(text: string, file: string): Promise<ReadResult> {
  const [{ parseItems }, { readCsl }, { isDataset, readDataset }] = await Promise.all([
    import('./structured.js'),
    import('./csl/read.js'),
    import('./dataset/read.js'),
  ]);
  const items = await parseItems(text, file);
  return (isDataset(items) ? readDataset : readCsl)(items, file);
}

const readBibtexText: Read = (text, file) => readBibtex(Buffer.from(text), file);

const FORMATS: Format[] = [
  { sign: /^[ \t]*@[ \t]*[A-Za-z]{1,40}\s{0,9}[{(]/m, load: () => Promise.resolve({ read: readBibtexText }) },
  { sign: /^[ \t]*TY\s{1,3}-/m, load: () => import('./tagged/ris.js') },
  { sign: /^ {0,3}PMID- ?\d/m, load: () => import('./tagged/medline.js') },
  { sign: /^[ \t]*%0\s+[A-Za-z]/m, load: () => import('./tagged/enw.js') },
  { sign: /^PT [A-Z] *$/m, load: () => import('./tagged/web-of-science.js') },
  { sign: /^RT [A-Z][a-z]/m, load: () => import('./tagged/refworks.js') },
  { sign: /<rdf:RDF[\s>]/, load: () => import('./xml/zotero-rdf.js') },
  { sign: /<records[\s>]/, load: () => import('./xml/endnote.js') },
  {
    sign: /(?<![^])\s*(?:\[\s*[{\]]|\{\s*["}])|^(?:references|records|items):|^ {0,4}-\s{1,9}(?:\{ ?)?["']?[\w-]{1,30}["']?:\s/m,
    load: () => Promise.resolve({ read: readStructured }),
  },
];

/** How a whole record starts in each format of tagged lines. */
const RECORD_STARTS = [/^TY {2}- [A-Z]+ *$/m, /^PMID- \d+ *\nOWN /m, /^%0 [A-Z][A-Za-z ]+\n%/m];

/** Refuses exports of two formats in one file, of which one reader would take the second for a long field. */
export function refuseMixedFormats(text: string, file: string): void {
  const [, second] = RECORD_STARTS.map((start) => text.search(start))
    .filter((at) => at >= 0)
    .sort((a, b) => a - b);
  if (second === undefined) return;
  const message = 'records in another format start here; put them in a file of their own, and name both';
  throw new GenBibError('unreadable-input', message, {
    file,
    line: text.slice(0, second).split('\n').length,
  });
}

/** The reader for a text, by its content alone. What shows no other sign is tried as a table. */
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
  return (await import('./table/csv.js')).read;
}
