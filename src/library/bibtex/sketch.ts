/** All that indexing needs of an ordinary entry. */
export interface Sketch {
  family: string;
  given: string;
  year: number;
  doi?: string;
}

const CLOSE = String.raw`(?<!\\)\}`;
const braced = (inner: string): string =>
  String.raw`(?<!\\)\{[^{}]*${inner && `(?:${inner}[^{}]*)*`}${CLOSE}`;
const VALUE = String.raw`(?:${braced(braced(braced('')))}|\d+)`;
/** Fields that give a record another year, key or identifier, so that a sketch would miss it. */
const TELLING = String.raw`(?:author|year|doi|date|orig\w*|ids|crossref|xdata|isbn|eprint|arxiv\w*|entrysubtype)\b`;
/** Passes over other fields to the next author, year or DOI, or to the entry's end. */
const NEXT = new RegExp(
  String.raw`(?:[\s,]*(?!${TELLING})[a-z][\w-]*[ \t]*=[ \t]*${VALUE})*[\s,]*(?:(author|year|doi)[ \t]*=[ \t]*(${VALUE})|\})`,
  'iy',
);
const PLAIN_AUTHORS = /^\{([A-Z][a-z]+), ([A-Z])(?![^]* and [a-z])[^,;=]*?(?: and |\}$)/;

/**
 * Skims an entry that is well-formed and ordinary, which most are, at a fraction of the cost of reading it.
 * Gives its sketch and its length, or nothing if it needs a proper reading.
 */
export function sketchEntry(body: string): { sketch: Sketch; length: number } | undefined {
  let author: string | undefined, year: string | undefined, doi: string | undefined;
  NEXT.lastIndex = 0;
  let found = body.length < 100_000 ? NEXT.exec(body) : null;
  for (; found?.[1]; found = NEXT.exec(body)) {
    if (found[1].length === 'author'.length) author = author ? '' : found[2];
    else if (found[1].length === 'year'.length) year ??= found[2];
    else doi ??= found[2];
  }
  const name = PLAIN_AUTHORS.exec(author ?? '');
  if (!found || !name || !/^\{?[12]\d{3}\}?$/.test(year ?? '')) return undefined;
  if (doi ? !/^\{10\.\d+\/[\w./-]*\w\}$/.test(doi) : body.includes('doi.org')) return undefined;
  if (body.includes('Xiv') || body.includes('xiv') || body.includes('CoRR')) return undefined;
  const sketch = {
    family: name[1] ?? '',
    given: name[2] ?? '',
    year: parseInt(year?.startsWith('{') ? year.slice(1) : (year ?? '')),
    doi: doi?.slice(1, -1).toLowerCase(),
  };
  return { sketch, length: NEXT.lastIndex };
}
