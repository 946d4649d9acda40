import {
  doiInUrl,
  findArxivId,
  findDoi,
  findIsbns,
  isDoiUrl,
  parseUrl,
} from '../../../record/identifiers.js';
import type { Work } from '../../../record/work.js';
import { fullDate, readDate } from '../dates.js';
import type { Remainder } from './remainder.js';
import { rule, words } from '../patterns.js';

type Found = Pick<
  Work,
  'DOI' | 'URL' | 'ISBN' | 'ISSN' | 'PMID' | 'PMCID' | 'accessed' | 'eprint' | 'archive'
>;

const availableAt = (): string => `(?:${words('availableAt')}(?: ?:)? ?)?`;
const ADDRESS = rule(
  () => `${availableAt()}(?:doi:? ?)?<? ?((?:(?:https?|ftp)://|www\\.)[^\\s<>]+(?:<\\S+>\\S+)?) ?>?`,
);
/** "Available at SSRN: " */
const ARCHIVE = rule(
  () =>
    `${words('availableAt')} (?!${words('connector')}|${words('medium')}|url|doi)([a-z]{3,20}): ?(?=<?http)`,
);
const DOI = rule(() => `${availableAt()}(?:doi(?:\\.org/|:? ?))?(?<![\\d.])(10\\.\\d{4,9}/\\S+)`);
const ACCESSED = rule(
  () => `[[(]?${words('accessed')}(?: on)?[:,]? ?(${fullDate()})(?:,? [a-z]{2,4}:?(?= <?http))?[\\])]?`,
);
const MEDIUM = rule(() => `[[(]${words('medium')}[\\])]|(?<=\\. )${words('medium')}\\.(?= |$)`);
const ISBN = /ISBN(?:-1[03])?:? ?([\dX][\dX -]{8,15}[\dX])/i;
const ISSN = /ISSN:? ?(\d{4}-?\d{3}[\dX])/i;
const ARXIV = /(?:(?:arXiv )?preprint,? )?arXiv: ?[\w./-]+\d(?: \[[\w.-]+\])?/i;
const PMID = /(?:PubMed )?PMID:? ?(\d+)/i;
const PMCID = /(?:PMCID:? ?)?(PMC\d{4,})/;

/** Without the sentence's punctuation, but with a bracket of its own. */
function bareAddress(written: string): string {
  const address = written.replace(/[.,;:”"]{1,5}$/, '');
  const isUnopened = /^[^(]*\)$|^[^[]*\]$/.test(address);
  return isUnopened ? address.slice(0, -1).replace(/\.$/, '') : address;
}

/** Takes an entry's addresses and identifiers out of its text, with the words that lead to them. */
export function takeAddresses(text: Remainder): Found {
  const found: Found = {};
  const accessed = text.take(ACCESSED())?.[1];
  if (accessed) found.accessed = readDate(accessed).issued;
  found.archive = text.take(ARCHIVE())?.[1];
  // An entry may give both a DOI's address and a page's.
  for (const written of [text.take(ADDRESS())?.[1], text.take(ADDRESS())?.[1]]) {
    const address = bareAddress(written ?? '');
    if (isDoiUrl(address)) found.DOI ??= doiInUrl(address);
    else if (parseUrl(address) ?? /^www\./i.test(address)) found.URL ??= address;
  }
  const doi = text.take(DOI())?.[1];
  found.DOI ??= doi && findDoi(doi);
  const isbn = text.take(ISBN)?.[1];
  found.ISBN = isbn && findIsbns(isbn).length > 0 ? isbn : undefined;
  found.PMID = text.take(PMID)?.[1];
  found.PMCID = text.take(PMCID)?.[1];
  const eprint = findArxivId(text.take(ARXIV)?.[0]);
  if (eprint) Object.assign(found, { eprint, archive: 'arXiv' });
  found.ISSN = text.take(ISSN)?.[1];
  while (text.take(MEDIUM()));
  return found;
}
