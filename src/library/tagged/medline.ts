import { cleanText, collapseSpace } from '../clean-text.js';
import { BOOK, IN_BOOK, OUTSIDE_PERIODICAL } from '../conditions.js';
import { VENDOR_DIALECT } from '../converters.js';
import { row } from '../mapping.js';
import { taggedReader } from './lines.js';

const pickDoi = { pick: (value: string) => (value.endsWith('[doi]') ? value : undefined) };

const ROWS = [
  row('PMID', 'PMID'),
  row('TI', 'title'),
  row('BTI', 'title', BOOK),
  row('BTI', 'container-title', IN_BOOK),
  row('FAU', 'author'),
  row('FED ED', 'editor'),
  row('DP', 'issued'),
  row('JT TA', 'container-title'),
  row('TA', 'container-title-short'),
  row('CTI', 'collection-title'),
  row('VI', 'volume'),
  row('IP', 'issue'),
  row('PG', 'page'),
  // An electronic location such as "e80092" stands for the pages; a publisher's long id does not.
  row('LID', 'page', { pick: (value) => /^([a-z]{0,5}\d{1,10})(?: \[pii\])?$/.exec(value)?.[1] }),
  row('EN', 'edition'),
  row('PB', 'publisher'),
  row('PL', 'publisher-place', OUTSIDE_PERIODICAL),
  row('LID AID', 'DOI', pickDoi),
  row('PMC', 'PMCID'),
  row('IS ISBN', 'standard-number'),
  row('LA', 'language'),
  row('AB', 'abstract'),
  row('MH OT', 'keyword'),
];

/** Makes one list of the authors: a short name (AU) yields to its full one, and a group (CN) keeps its place. */
function asAuthor(tag: string, value: string, previousTag?: string): [tag: string, value: string] {
  if (tag === 'CN') return ['FAU', `${value.trim().replace(/\.$/, '')},`];
  return tag === 'AU' ? ['FAU', previousTag === 'FAU' ? '' : value] : [tag, value];
}

export const read = taggedReader(
  { tagged: /^ {0,3}([A-Z]{4}|[A-Z]{3} ?|[A-Z]{2} {1,2})-(?: (.*)|$)/, head: 'PMID', revise: asAuthor },
  ROWS,
  (fields) => (!fields.has('BTI') ? 'article-journal' : fields.has('TI') ? 'chapter' : 'book'),
  {
    ...VENDOR_DIALECT,
    // Lines are wrapped at a fixed width, so a line break means nothing.
    text: (raw) => cleanText(raw.replaceAll('\n', ' ')),
    keywords: (values) => values.map(cleanText),
    names: (raw) =>
      raw.endsWith(',')
        ? [{ literal: collapseSpace(cleanText(raw.slice(0, -1))) }]
        : VENDOR_DIALECT.names(raw),
  },
);
