import { typeNamed, type WorkType } from '../../record/work-type.js';
import { NOT_BOOK, OUTSIDE_PERIODICAL } from '../conditions.js';
import { row, type Fields } from '../mapping.js';
import { taggedReader } from './lines.js';

/** The same tags head the columns of the tab-delimited export. */
export const WEB_OF_SCIENCE_ROWS = [
  row('TI', 'title'),
  row('AF AU BF BA CA GP', 'author'),
  row('CA GP', 'more-authors'),
  row('BE ED', 'editor'),
  row('PY', 'year'),
  row('PD', 'month'),
  row('EA', 'issued'),
  row('SO', 'container-title', NOT_BOOK),
  row('JI J9', 'container-title-short'),
  row('SE', 'collection-title'),
  row('CT', 'event-title'),
  row('VL', 'volume'),
  row('IS', 'issue'),
  row('BP PS', 'page'),
  row('EP', 'last-page'),
  row('AR', 'page'),
  row('PU', 'publisher'),
  row('PI', 'publisher-place', OUTSIDE_PERIODICAL),
  row('DI', 'DOI'),
  row('SN EI BN', 'standard-number'),
  row('PM', 'PMID'),
  row('LA', 'language'),
  row('AB', 'abstract'),
  row('DE ID', 'keyword'),
];

export function webOfScienceType(fields: Fields): WorkType | undefined {
  return /chapter/i.test(fields.get('DT')?.[0] ?? '') ? 'chapter' : typeNamed(fields.get('PT')?.[0]);
}

export const read = taggedReader(
  { tagged: /^(?!FN |VR |EF\s*$|.. {2}- )([A-Z][A-Z\d])(?: (.*)|$)/, head: 'PT', end: 'ER' },
  WEB_OF_SCIENCE_ROWS,
  webOfScienceType,
);
