import { wordSet } from '../../record/fold.js';
import { typeNamed } from '../../record/work-type.js';
import {
  BOOK,
  BOOK_LIKE,
  CASE,
  DOI_IN_LINK,
  GREY,
  IF_CITATION_KEY,
  IN_PERIODICAL,
  LEGAL,
  NOT_BOOK,
  NUMBERED,
  ORIGINAL_IN_NOTE,
  PAGED,
} from '../conditions.js';
import { addField, editedBook, row, type Fields, type Reader } from '../mapping.js';
import { SketchedRecords } from '../sketch.js';
import { childElements, readElements, textOf, type XmlElement } from './tree.js';

const ROWS = [
  row('label', 'id', IF_CITATION_KEY),
  row('title alt-title secondary-title', 'title', { when: (work) => !work.title }),
  row('short-title', 'title-short'),
  row('authors', 'author'),
  row('tertiary-authors', 'editor', BOOK),
  row('secondary-authors editors', 'editor', BOOK_LIKE),
  row('subsidiary-authors translators', 'translator', { when: (work) => work.type !== 'paper-conference' }),
  row('year', 'year'),
  row('date', 'issued'),
  row('date', 'month'),
  row('access-date', 'accessed'),
  row('secondary-authors', 'container-title', CASE),
  row('secondary-title full-title', 'container-title', NOT_BOOK),
  row('abbr-1 alt-title', 'container-title-short', IN_PERIODICAL),
  row('secondary-title', 'collection-title', BOOK),
  row('tertiary-title', 'collection-title', BOOK_LIKE),
  row('volume', 'volume'),
  row('num-vols', 'number-of-volumes', BOOK),
  row('number isbn', 'number', NUMBERED),
  row('number issue', 'issue', { when: (work) => !work.number }),
  row('pages', 'page', PAGED),
  row('custom7', 'page', IN_PERIODICAL),
  row('edition', 'edition', BOOK_LIKE),
  row('work-type', 'genre', GREY),
  row('section', 'section', LEGAL),
  row('publisher', 'authority', LEGAL),
  row('publisher', 'publisher'),
  row('pub-location', 'publisher-place'),
  row('electronic-resource-num', 'DOI'),
  row('related-urls web-urls url', 'URL'),
  row('related-urls web-urls url', 'DOI', DOI_IN_LINK),
  row('isbn', 'standard-number', { when: (work) => !work.number }),
  row('custom2', 'PMCID'),
  row('language', 'language'),
  row('abstract', 'abstract'),
  row('notes', 'note'),
  row('notes', 'note-fields', ORIGINAL_IN_NOTE),
  row('keyword', 'keyword'),
];

const FACES = { italic: 'i', superscript: 'sup', subscript: 'sub' };
const BOOKKEEPING = wordSet('database source-app foreign-keys ref-type');
const MARKUP = wordSet('style i b sub sup');

const unindented = (text: string): string => text.replace(/[ \t]*\n[ \t]+/g, ' ');

function withFaces(style: XmlElement, text: string): string {
  const faces = Object.entries(FACES).filter(([face]) => style.attributes.face?.includes(face));
  return faces.reduce((inner, [, tag]) => `<${tag}>${inner}</${tag}>`, text);
}

const isMarkup = (child: XmlElement | string): boolean => typeof child === 'string' || MARKUP.has(child.name);

/** Each leaf is a field under its own name; an author or an address goes under its list's name. */
function collect(element: XmlElement, fields: Fields): void {
  for (const child of element.children) {
    if (typeof child === 'string' || BOOKKEEPING.has(child.name)) continue;
    if (!child.children.every(isMarkup)) collect(child, fields);
    else {
      const listed = child.name === 'author' || (child.name === 'url' && element.name.endsWith('-urls'));
      const text = textOf(child, child.name.endsWith('title') ? withFaces : undefined);
      const isWrapped = text.includes('\n') && child.name !== 'electronic-resource-num';
      addField(fields, listed ? element.name : child.name, isWrapped ? unindented(text) : text);
    }
  }
}

export const read: Reader = (text, file) => {
  const records = new SketchedRecords(ROWS, file);
  const problems = readElements(
    text,
    file,
    (name) => name === 'record',
    (record) => {
      const fields: Fields = new Map();
      collect(record, fields);
      // Each program numbers the types in its own way, so only the name counts.
      const typeName = childElements(record).find(({ name }) => name === 'ref-type')?.attributes.name;
      const type = typeNamed(editedBook(fields, typeName, 'authors', 'secondary-authors'));
      records.add({ fields, type, line: record.line });
    },
  );
  return records.result(problems);
};
