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
