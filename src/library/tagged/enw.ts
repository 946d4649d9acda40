import { typeNamed } from '../../record/work-type.js';
import {
  BOOK,
  BOOK_LIKE,
  CASE,
  DOI_IN_LINK,
  GREY,
  IF_CITATION_KEY,
  IN_BOOK,
  LEGAL,
  NOT_BOOK,
  NOT_LEGAL,
  NUMBERED,
  PAGED,
} from '../conditions.js';
import { row } from '../mapping.js';
import { editedBook } from '../edited-book.js';
import { taggedReader } from './reader.js';

const ROWS = [
  row('%F', 'id', IF_CITATION_KEY),
  row('%T %Q', 'title'),
  row('%!', 'title-short'),
  row('%A', 'author'),
  row('%E', 'container-title', CASE),
  row('%E', 'editor', NOT_LEGAL),
  row('%Y', 'editor', { when: ({ type }) => type === 'book' || type === 'paper-conference' }),
  row('%?', 'translator'),
  row('%H', 'author'),
  row('%D', 'year'),
  row('%8', 'issued'),
  row('%8', 'month'),
  row('%[', 'accessed'),
  row('%B', 'container-title', IN_BOOK),
  row('%J %B', 'container-title', NOT_BOOK),
  row('%B', 'collection-title', BOOK),
  row('%S', 'collection-title', { when: (work) => work.type === 'book' || !!work['container-title'] }),
  row('%S', 'container-title', { when: (work) => !work['collection-title'] }),
  row('%V', 'volume'),
  row('%N', 'number', NUMBERED),
  row('%N', 'issue', { when: (work) => !work.number }),
  row('%P', 'page', PAGED),
  row('%7', 'edition', BOOK_LIKE),
  row('%9', 'genre', GREY),
  row('%&', 'section', LEGAL),
  row('%I', 'authority', LEGAL),
  row('%I', 'publisher'),
  row('%C', 'publisher-place'),
  row('%R', 'DOI'),
  row('%U %>', 'URL'),
  row('%U', 'DOI', DOI_IN_LINK),
  row('%@', 'standard-number'),
  row('%G', 'language'),
  row('%X', 'abstract'),
  row('%Z', 'note'),
  row('%K', 'keyword'),
];

export const read = taggedReader(
  { tagged: /^[ \t]*(%[^\s])(?:\s(.*)|$)/, head: '%0', headMayFollow: true, malformed: /^%/ },
  ROWS,
  (fields) => typeNamed(editedBook(fields, fields.get('%0')?.[0], '%A', '%E')),
);
