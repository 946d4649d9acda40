import { unique } from '../collections.js';
import type { Work } from './work.js';

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Drops the sentence's punctuation from the end of an identifier, but not a bracket of its own. */
function withoutTrailingPunctuation(text: string): string {
  const trimmed = text.slice(0, 300).replace(/[.,;:"'/]+$/, '');
  const unopened = /^[^(]*\)$|^[^[]*\]$|^[^<]*>$/.test(trimmed);
  return unopened ? withoutTrailingPunctuation(trimmed.slice(0, -1)) : trimmed;
}

const BARE_DOI = /^10\.\d{4,9}\/[\w./-]{0,250}\w$/;

/** The DOI in a field, in lower case, whatever prefix or remark surrounds it. */
export function findDoi(text: string): string | undefined {
  if (BARE_DOI.test(text)) return text.toLowerCase();
  const decoded = text.includes('%') ? percentDecoded(text) : text;
  const found = /(?<![\d.])10\. ?\d[\d.]{0,20} ?\/ ?\S+/.exec(decoded.replace(/\[doi\]/gi, ' '))?.[0];
  if (!found) return undefined;
  const [own = ''] = found.replaceAll(' ', '').split(/https?:\/\/|[;,]10\.\d{4}|PMID:|PMCID:/);
  const doi = withoutTrailingPunctuation(own).toLowerCase();
  return doi.includes('/') ? doi : undefined;
}

export function parseUrl(text: string): URL | undefined {
  return /^(?:https?|ftp):\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
}

/** Whether a host is `domain` or lies under it. */
export function isUnder(host: string, domain: string): boolean {
  return host === domain || host.endsWith(`.${domain}`);
}

export function isDoiUrl(text: string): boolean {
  return /^(?:https?:\/\/(?:[\w-]+\.)?doi\.org\/|doi:)/i.test(text);
}

/** What publishers put after a DOI, to name a view of the work. */
const VIEW =
  /(?:[/.](?:full|abstract|abs|e?pdf|html?|xml|meta|full-text|fulltext|figures|references|supplementary-material))+$/;

/** The DOI in a resolver's address, or in the path of a publisher's. */
export function doiInUrl(text: string): string | undefined {
  if (isDoiUrl(text)) return findDoi(text.replace(/[?#].*/, ''));
  const path = /\/(10\.\d{4,9}(?:\/|%2f)[^?#]+)|[?&](?:id|doi)=(10\.\d{4,9}[^&#]+)/i.exec(text);
  return findDoi(path?.[1] ?? path?.[2] ?? '')
    ?.replace(VIEW, '')
    .replace(/^(10\.(?:1101|64898)\/[\d.]+)v\d+\b.*/, '$1')
    .replace(/^(10\.1093\/\w+\/[a-z]+\d+)\/\d+(?:\/.*)?$/, '$1');
}

/**
 * What the DOI in an address may be, longest first. Nothing marks where a DOI ends and a publisher's own
 * path or version starts, so only a library can tell.
 */
export function possibleDois(url: string): string[] {
  const doi = doiInUrl(url);
  if (!doi) return [];
  const parts = doi.split('/');
  const cuts = isDoiUrl(url)
    ? [doi]
    : parts.slice(1).map((_, at) => parts.slice(0, parts.length - at).join('/'));
  return unique(cuts.flatMap((cut) => [cut, cut.replace(/(?<=\d)[._-]?v\d+(?:\.[a-z+.-]+)?$/, '')]));
}

const EPRINT_ADDRESSES = new Map([
  ['jstor', 'https://www.jstor.org/stable/'],
  ['pubmed', 'https://pubmed.ncbi.nlm.nih.gov/'],
  ['pmid', 'https://pubmed.ncbi.nlm.nih.gov/'],
  ['pmc', 'https://pmc.ncbi.nlm.nih.gov/articles/'],
  ['pmcid', 'https://pmc.ncbi.nlm.nih.gov/articles/'],
  ['hdl', 'https://hdl.handle.net/'],
  ['googlebooks', 'https://books.google.com/books?id='],
]);

/** Where the archive that holds a work's `eprint` shows it. */
export function eprintUrl({ eprint, archive = '' }: Work): string | undefined {
  const base = EPRINT_ADDRESSES.get(archive.toLowerCase().replaceAll(' ', ''));
  return base && eprint && /^[\w./-]+$/.test(eprint) ? base + eprint : undefined;
}

export function doiUrl(doi: string): string {
  return `https://doi.org/${doi.replace(/[%<>"#?\s\\]/g, encodeURIComponent)}`;
}

const ARXIV_ID = String.raw`(\d{4}\.\d{4,5}|[a-z-]+(?:\.[a-z]{2})?/\d{7})(?:v\d+)?(?!\d)`;
const BARE_ARXIV_ID = new RegExp(`^(?:abs/)?${ARXIV_ID}$`, 'i');
const NAMED_ARXIV_ID = new RegExp(String.raw`arxiv(?:\.org/(?:abs|pdf|html)/|[:. ] ?)${ARXIV_ID}`, 'i');

/** An arXiv id without its version, from "arXiv:…", an address or a DOI. */
export function findArxivId(text: string | undefined): string | undefined {
  return text && /xiv/i.test(text) ? NAMED_ARXIV_ID.exec(text)?.[1]?.toLowerCase() : undefined;
}

/** The DOI by which a link can be looked up. */
export function doiOfLink(url: string): string | undefined {
  const arxiv = findArxivId(url);
  return arxiv ? `10.48550/arXiv.${arxiv}` : doiInUrl(url);
}

export function bareArxivId(text: string): string | undefined {
  return BARE_ARXIV_ID.exec(text)?.[1]?.toLowerCase() ?? findArxivId(text);
}

export function arxivId(work: Work): string | undefined {
  const { eprint, archive = 'arxiv', DOI, URL, volume, number, page, howpublished } = work;
  const container = work['container-title'] ?? work.publisher ?? '';
  const own = eprint && /arxiv/i.test(archive) ? bareArxivId(eprint) : undefined;
  const named =
    own ??
    findArxivId(DOI) ??
    findArxivId(URL) ??
    findArxivId(container) ??
    findArxivId(volume) ??
    findArxivId(number) ??
    findArxivId(page) ??
    findArxivId(howpublished);
  if (named || !/^(?:arxiv|corr)\b/i.test(container)) return named;
  return bareArxivId(volume ?? '') ?? bareArxivId(number ?? '');
}

const PREPRINT_SERVER = /^(?:[a-z]*[ra]xiv|ssrn|corr$|research square|(?:osf )?preprints?\b|philarchive)/i;

/** Whether a work is known only from a preprint server, however its record is typed. */
export function isPreprint(work: Work): boolean {
  if (work.type === 'article') return true;
  const container = work['container-title'];
  if (container) return PREPRINT_SERVER.test(container);
  if (work.type !== 'document' && work.type !== 'article-journal' && work.type !== 'webpage') return false;
  return PREPRINT_SERVER.test(work.howpublished ?? work.publisher ?? '') || arxivId(work) !== undefined;
}

export function isPreprintDoi(doi: string): boolean {
  return /^10\.(?:48550|2139|31234|31235|31219|21203|20944|64898)\/|^10\.1101\/\d/.test(doi);
}

function isbn13(digits: string): string | undefined {
  const values = Array.from(digits, (digit) => (/x/i.test(digit) ? 10 : Number(digit)));
  const sum = (list: number[], weight: (at: number) => number): number =>
    list.reduce((total, value, at) => total + value * weight(at), 0);
  const alternating = (at: number): number => (at % 2 ? 3 : 1);
  if (values.length === 13) return sum(values, alternating) % 10 === 0 ? digits : undefined;
  if (sum(values, (at) => 10 - at) % 11 !== 0) return undefined;
  const stem = [9, 7, 8, ...values.slice(0, 9)];
  return stem.join('') + String((10 - (sum(stem, alternating) % 10)) % 10);
}

/** Every ISBN with a right check digit, in its 13-digit form. */
export function findIsbns(text: string): string[] {
  const found = text.match(/(?<![\dA-Za-z])(?:97[89][- ]?)?(?:\d[- ]?){9}[\dXx](?![\dA-Za-z])/g) ?? [];
  return found.flatMap((written) => isbn13(written.replace(/[- ]/g, '')) ?? []);
}

/** ISSNs with their remarks: "1234-5678 (Print) 5678-1234 (Electronic)" holds two. */
export function findIssns(text: string): string[] {
  return text.match(/(?<![\d-])\d{4}-?\d{3}[\dXx](?![\d-])(?: ?\([^)]{1,20}\))?/g) ?? [];
}

export function pubmedIdInUrl(text: string): string | undefined {
  return /^https?:\/\/(?:pubmed\.ncbi\.nlm\.nih\.gov|(?:www\.)?ncbi\.nlm\.nih\.gov\/pubmed)\/(\d+)/i.exec(
    text,
  )?.[1];
}

/** An address without what does not change the page: scheme, "www.", tracking, fragment, final slash. */
export function normaliseUrl(text: string): string | undefined {
  const url = parseUrl(text);
  if (!url) return undefined;
  const query = [...url.searchParams].filter(([name]) => !/^(?:utm_\w+|fbclid|gclid)$/.test(name));
  const path = percentDecoded(url.pathname).split('/').filter(Boolean).join('/');
  return `${url.host.replace(/^www\./, '')}/${path}?${query.map(String).sort().join('&')}`;
}
