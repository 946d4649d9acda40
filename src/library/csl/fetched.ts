import { findArxivId } from '../../record/identifiers.js';
import type { Work } from '../../record/work.js';
import type { JsonObject } from '../structured.js';
import { readCsl } from './read.js';

// Crossref's replies also hold reference lists, licences and counts, and its own names for types.
const WANTED =
  'type title subtitle author editor translator issued container-title collection-title event volume issue page article-number edition version publisher ISSN ISBN language';

/** The record in a registration agency's reply for a DOI. */
export function fetchedWork(reply: JsonObject, doi: string): Work | undefined {
  const wanted = Object.fromEntries(WANTED.split(' ').map((field) => [field, reply[field]]));
  const item = {
    ...wanted,
    DOI: doi,
    'publisher-place': reply['publisher-location'] ?? reply['publisher-place'],
  };
  const [work] = readCsl([{ value: item }], doi).works;
  const eprint = findArxivId(doi);
  return work && { ...work, extra: undefined, ...(eprint && { type: 'article', eprint, archive: 'arXiv' }) };
}
