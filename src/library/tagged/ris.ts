import { typeNamed, type WorkType } from '../../record/work-type.js';
import {
  BOOK,
  BOOK_LIKE,
  CASE,
  DOI_IN_LINK,
  GREY,
  IF_CITATION_KEY,
  IF_DOI,
  IN_BOOK,
  IN_PERIODICAL,
  LEGAL,
  NOT_BOOK,
  NUMBERED,
  ORIGINAL_IN_NOTE,
  OUTSIDE_PERIODICAL,
  PAGED,
} from '../conditions.js';
import { editedBook, row, type Fields } from '../mapping.js';
import { taggedReader } from './lines.js';

/** The same tags may head the columns of a table. */
export const RIS_ROWS = [
  row('ID', 'id', IF_CITATION_KEY),
  row('TI T1 CT', 'title'),
  row('BT', 'title', BOOK),
  row('ST', 'title-short'),
  row('AU A1', 'author'),
  row('A1', 'more-authors'),
  // Where a book has both, A2 is the editor of its series.
  row('ED A3', 'editor', BOOK),
  // On a journal article, some vendors list the authors of its references in A2.
  row('ED A2', 'editor', BOOK_LIKE),
  row('ED', 'editor'),
  row('A4', 'translator', { when: (work) => work.type !== 'paper-conference' && work.type !== 'report' }),
  row('PY Y1', 'year'),
  row('DA', 'issued'),
  row('DA', 'month'),
  row('Y2', 'accessed'),
  row('T2 BT C3', 'container-title', IN_BOOK),
  row('A2', 'container-title', CASE),
  row('JF T2 JO JA J2 J1', 'container-title', NOT_BOOK),
  row('JA J2 JO J1', 'container-title-short', IN_PERIODICAL),
  row('T3', 'collection-title', BOOK_LIKE),
  row('T2', 'collection-title', BOOK),
  row('VL VO', 'volume'),
  row('IS M1 SN', 'number', NUMBERED),
  row('IS CP', 'issue', { when: (work) => !work.number }),
  row('SP', 'page', PAGED),
  row('EP', 'last-page'),
  row('C7', 'page'),
  row('ET', 'edition', BOOK_LIKE),
  row('ET', 'version', { when: (work) => work.type === 'software' || work.type === 'dataset' }),
  row('NV', 'number-of-volumes', BOOK),
  row('M3', 'genre', GREY),
  row('PB', 'authority', LEGAL),
  row('PB', 'publisher'),
  row('CY PP', 'publisher-place', OUTSIDE_PERIODICAL),
  row('SE', 'section', LEGAL),
  row('DO DI', 'DOI'),
  row('L3 M3 M1 N1', 'DOI', IF_DOI),
  row('UR LK L1 L2 L3 L4', 'URL'),
  row('UR LK L1 L2 L3', 'DOI', DOI_IN_LINK),
  row('SN', 'standard-number', { when: (work) => !work.number }),
  row('PM', 'PMID'),
  row('C2', 'PMCID'),
  row('LA', 'language'),
  row('AB N2', 'abstract'),
  row('N1', 'note'),
  row('N1 M2', 'note-fields', ORIGINAL_IN_NOTE),
  row('KW', 'keyword'),
];

export function risType(fields: Fields): WorkType | undefined {
  return typeNamed(editedBook(fields, fields.get('TY')?.[0], 'AU', 'ED'));
}

export const read = taggedReader(
  { tagged: /^[ \t]*([A-Z][A-Z\d])(?:\s{2}-|\s{1,3}-(?=\s|$))(.*)/, head: 'TY', end: 'ER' },
  RIS_ROWS,
  risType,
);
