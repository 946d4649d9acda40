import { typeNamed } from '../../record/work-type.js';
import { BOOK_LIKE, IN_BOOK, NOT_BOOK } from '../conditions.js';
import { editedBook, row } from '../mapping.js';
import { taggedReader } from './lines.js';

const ROWS = [
  row('T1', 'title'),
  row('A1', 'author'),
  row('A2', 'editor', BOOK_LIKE),
  row('YR', 'year'),
  row('FD', 'issued'),
  row('FD', 'month'),
  row('RD', 'accessed'),
  row('T2', 'container-title', IN_BOOK),
  row('JF JO T2', 'container-title', NOT_BOOK),
  row('VO', 'volume'),
  row('IS', 'issue'),
  row('SP', 'page', NOT_BOOK),
  row('OP', 'last-page'),
  row('ED', 'edition'),
  row('PB', 'publisher'),
  row('PP', 'publisher-place'),
  row('DO', 'DOI'),
  row('UL LK', 'URL'),
  row('SN', 'standard-number'),
  row('LA', 'language'),
  row('AB', 'abstract'),
  row('NO', 'note'),
  row('K1', 'keyword'),
];

export const read = taggedReader({ tagged: /^([A-Z][A-Z\d]) (?! - )(.*)/, head: 'RT' }, ROWS, (fields) =>
  typeNamed(editedBook(fields, fields.get('RT')?.[0], 'A1', 'A2')),
);
