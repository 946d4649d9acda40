import { typeNamed } from '../../record/work-type.js';
import { DOI_IN_NOTE, GREY, NUMBERED } from '../conditions.js';
import { VENDOR_DIALECT } from '../converters.js';
import { addField, row, type Fields, type Reader } from '../mapping.js';
import { SketchedRecords } from '../sketch.js';
import { childElements, localName, readElements, textOf, type XmlElement } from './tree.js';

const ROWS = [
  row('citationKey', 'id'),
  row('description', 'id', { pick: (value) => /^Citation Key: *(\S+)/im.exec(value)?.[1] }),
  row('title', 'title'),
  row('shortTitle', 'title-short'),
  row('authors programmers presenters inventors artists cartographers interviewees podcasters', 'author'),
  row('directors', 'director'),
  row('performers', 'performer'),
  row('composers', 'composer'),
  row('interviewers', 'interviewer'),
  row('bookAuthors', 'container-author'),
  row('editors', 'editor'),
  row('translators', 'translator'),
  row('date', 'year'),
  row('dateSubmitted', 'accessed'),
  row('container-title reporter', 'container-title'),
  row('container-alternative', 'container-title-short'),
  row('series-title', 'collection-title'),
  row('series-identifier', 'collection-number'),
  row('presentedAt', 'event-title'),
  row('volume container-volume', 'volume'),
  row('number', 'number', NUMBERED),
  row('container-number', 'issue'),
  row('pages', 'page'),
  row('edition', 'edition'),
  row('numberOfVolumes', 'number-of-volumes'),
  row('version', 'version'),
  row('type', 'genre', GREY),
  row('name', 'publisher'),
  row('locality', 'publisher-place'),
  row('court', 'authority'),
  row('DOI', 'DOI'),
  row('description', 'DOI', DOI_IN_NOTE),
  row('description', 'eprint', { pick: (value) => /^arXiv: *(\S+)/im.exec(value)?.[1] }),
  row('URI', 'URL'),
  row('ISSN ISBN', 'standard-number'),
  row('language', 'language'),
  row('abstract', 'abstract'),
  row('description', 'note'),
  row('description', 'note-fields'),
  row('subject', 'keyword'),
];

function descendants(element: XmlElement, name: string): XmlElement[] {
  return childElements(element).flatMap((child) =>
    localName(child) === name ? [child] : descendants(child, name),
  );
}

const textIn = (element: XmlElement, name: string): string =>
  descendants(element, name)
    .map((found) => textOf(found))
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();

/** Flattens an item. The journal or book that it is part of may stand inside it, or elsewhere in the file. */
function collect(item: XmlElement, fields: Fields, byId: ReadonlyMap<string, XmlElement>, prefix = ''): void {
  for (const child of childElements(item)) {
    const name = localName(child);
    const text = textOf(child).trim();
    const people = descendants(child, 'Person');
    const labelled = /^(DOI|ISSN|ISBN) (.+)/s.exec(text);
    if (name === 'isPartOf') {
      const whole = childElements(child)[0] ?? byId.get(child.attributes['rdf:resource'] ?? '');
      const isSeries = whole && localName(whole) === 'Series';
      if (whole && prefix !== 'series-' && (isSeries || !prefix))
        collect(whole, fields, byId, isSeries ? 'series-' : 'container-');
    } else if (people.length > 0) {
      // A name in one piece is an organisation's, which the final comma says.
      for (const person of people)
        addField(
          fields,
          name,
          `${textIn(person, 'surname')}, ${textIn(person, 'givenName') || textIn(person, 'givenname')}`,
        );
    } else if (name === 'publisher') {
      for (const part of ['name', 'locality']) addField(fields, part, textIn(child, part));
    } else if (name === 'identifier' && (labelled ?? textIn(child, 'URI'))) {
      addField(fields, labelled?.[1] ?? 'URI', labelled?.[2] ?? text);
    } else if (name !== 'itemType') {
      addField(fields, prefix + name, text);
    }
  }
}

export const read: Reader = (text, file) => {
  const elements: XmlElement[] = [];
  const problems = readElements(
    text,
    file,
    (name, attributes, within) =>
      within === 0 ? name !== 'rdf:RDF' : within === 1 && 'rdf:about' in attributes,
    (element) => elements.push(element),
  );
  const byId = new Map(elements.map((element) => [element.attributes['rdf:about'] ?? '', element]));
  const records = new SketchedRecords(ROWS, file, { ...VENDOR_DIALECT, addsFinalStop: false });
  for (const element of elements) {
    // A journal or a collection has no type either, but nor has it authors.
    const itemType = textIn(element, 'itemType') || (textIn(element, 'authors') && localName(element));
    if (/^(?:attachment|note|annotation|)$/.test(itemType)) continue;
    const fields: Fields = new Map();
    collect(element, fields, byId);
    records.add({ fields, type: typeNamed(itemType) ?? 'document', line: element.line });
  }
  return records.result(problems);
};
