import {
  arxivId,
  doiInUrl,
  eprintUrl,
  findArxivId,
  findIsbns,
  normaliseUrl,
  parseUrl,
  pubmedIdInUrl,
} from '../../record/identifiers.js';
import type { Work } from '../../record/work.js';
import { isbnInUrl } from './hosts.js';

// Identifiers as "kind:value", by which a link or a key finds its record.

/** What an address says of its work, in the order in which it is trusted. */
export function identifiersOfUrl(url: URL): string[] {
  const { href } = url;
  const ids = {
    doi: doiInUrl(href),
    arxiv: findArxivId(href),
    isbn: isbnInUrl(url),
    pmid: pubmedIdInUrl(href),
    pmc: /\/(PMC\d+)/.exec(href)?.[1],
    url: normaliseUrl(href),
  };
  // A chapter's DOI holds the ISBN of its book.
  return Object.entries(ids).flatMap(([kind, id]) =>
    id && !(kind === 'isbn' && /[_.]\d+$/.test(ids.doi ?? '')) ? [`${kind}:${id}`] : [],
  );
}

export function identifiersOfWork(work: Work): string[] {
  const url = parseUrl(work.URL ?? eprintUrl(work) ?? '');
  const own = { doi: work.DOI, arxiv: arxivId(work), pmid: work.PMID, pmc: work.PMCID };
  return [
    ...Object.entries(own).flatMap(([kind, id]) => (id ? [`${kind}:${id}`] : [])),
    ...findIsbns(work.ISBN ?? '').map((isbn) => `isbn:${isbn}`),
    ...(url ? identifiersOfUrl(url) : []),
  ];
}

/** The addresses that keys such as "doi:10.5555/1" stand for, as Manubot has them. */
const KEY_ADDRESSES = new Map([
  ['doi', 'https://doi.org/'],
  ['arxiv', 'https://arxiv.org/abs/'],
  ['pmid', 'https://pubmed.ncbi.nlm.nih.gov/'],
  ['pubmed', 'https://pubmed.ncbi.nlm.nih.gov/'],
  ['pmc', 'https://pmc.ncbi.nlm.nih.gov/articles/'],
  ['pmcid', 'https://pmc.ncbi.nlm.nih.gov/articles/'],
  ['url', ''],
]);

/** What a key says of its work, if it is an identifier or an address. */
export function identifiersOfKey(key: string): string[] {
  const [, kind = '', value = ''] = /^(\w+):(.+)/.exec(key) ?? [];
  if (kind.toLowerCase() === 'isbn') return findIsbns(value).map((isbn) => `isbn:${isbn}`);
  const base = KEY_ADDRESSES.get(kind.toLowerCase());
  const url = parseUrl(base === undefined ? key : base + value);
  return url ? identifiersOfUrl(url) : [];
}
