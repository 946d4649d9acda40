import { makePerson } from '../../record/parse-names.js';
import type { Person } from '../../record/person.js';
import { plain } from '../../record/rich-text.js';
import { typeNamed, type WorkType } from '../../record/work-type.js';
import { cleanText, collapseSpace } from '../clean-text.js';
import { DOI_IN_LINK, IF_DOI, IN_BOOK, NUMBERED, PAGED } from '../conditions.js';
import { VENDOR_DIALECT, type Dialect } from '../converters.js';
import { addField, row, type Fields, type Reader } from '../mapping.js';
import { SketchedRecords } from '../sketch.js';
import { childElements, localName, readElements, textOf, type XmlElement } from './tree.js';

// The sources of Word's own citations, as a DOCX or the Source Manager's Sources.xml has them.

const ROWS = [
  row('Tag', 'id'),
  row('Title', 'title'),
  row('ShortTitle', 'title-short'),
  row('Author Artist Inventor Interviewee', 'author'),
  row('Editor', 'editor'),
  row('Translator', 'translator'),
  row('Compiler', 'compiler'),
  row('BookAuthor', 'container-author'),
  row('Director', 'director'),
  row('Writer', 'script-writer'),
  row('ProducerName', 'producer'),
  row('Composer', 'composer'),
  row('Performer', 'performer'),
  row('Interviewer', 'interviewer'),
  row('Conductor Counsel', 'contributor'),
  row('Year', 'year'),
  row('Month', 'month'),
  row('Day', 'day'),
  row('Accessed', 'accessed'),
  row('BookTitle ConferenceName', 'container-title', IN_BOOK),
  row('JournalName PeriodicalTitle InternetSiteTitle PublicationTitle', 'container-title'),
  row('AlbumTitle BroadcastTitle Reporter', 'container-title'),
  row('ConferenceName', 'event-title', { when: (work) => work.type !== 'paper-conference' }),
  row('Volume', 'volume'),
  row('NumberVolumes', 'number-of-volumes'),
  row('Issue', 'issue'),
  row('ChapterNumber', 'chapter-number'),
  row('Pages', 'page', PAGED),
  row('Edition', 'edition'),
  row('Version', 'version'),
  row('ThesisType Type', 'genre'),
  row('Medium', 'medium'),
  row('Court', 'authority'),
  row('Publisher Institution ProductionCompany Distributor Broadcaster Theater', 'publisher'),
  row('City', 'publisher-place'),
  row('DOI', 'DOI'),
  row('StandardNumber', 'DOI', IF_DOI),
  row('URL', 'URL'),
  row('URL', 'DOI', DOI_IN_LINK),
  row('PatentNumber CaseNumber RecordingNumber', 'number'),
  row('StandardNumber', 'number', {
    ...NUMBERED,
    pick: (value) => (IF_DOI.pick?.(value) ? undefined : value),
  }),
  row('StandardNumber', 'standard-number', {
    pick: (value) => /^(?:IS[BS]N\S* ?)?(\d[\d -]{6,}[\dX])$/i.exec(value)?.[1],
  }),
  row('Comments', 'note'),
];

/** Word's names for types that other formats lack. */
const TYPES = new Map<string | undefined, WorkType>([
  ['ArticleInAPeriodical', 'article-magazine'],
  ['InternetSite', 'webpage'],
  ['DocumentFromInternetSite', 'webpage'],
  ['ElectronicSource', 'document'],
]);

const BOOKKEEPING = /^(?:SourceType|Guid|LCID|RefOrder|(?:Year|Month|Day)Accessed)$/;
/** Between a surname and the given names. A body's name has none. */
const NAME_JOINT = '||';

function personOf(raw: string): Person[] {
  const [family = '', given] = raw.split(NAME_JOINT).map((part) => collapseSpace(plain(cleanText(part))));
  if (family && given !== undefined) return [makePerson(family, given)];
  const literal = family || given;
  return literal ? [{ literal }] : [];
}

/** Word keeps the parts of a name apart, so nothing is guessed. */
const DIALECT: Dialect = { ...VENDOR_DIALECT, names: personOf, plainLeads: [] };

const partsOf = (element: XmlElement, ...names: string[]): string[] =>
  names.flatMap((name) =>
    childElements(element).flatMap((one) => (localName(one) === name && textOf(one).trim()) || []),
  );

function namesIn(element: XmlElement): string[] {
  const name = localName(element);
  if (name === 'Corporate') return [textOf(element)];
  if (name !== 'Person') return childElements(element).flatMap(namesIn);
  return [
    [partsOf(element, 'Last'), partsOf(element, 'First', 'Middle')]
      .map((part) => part.join(' '))
      .join(NAME_JOINT),
  ];
}

function fieldsOf(source: XmlElement): Fields {
  const fields: Fields = new Map();
  for (const element of childElements(source)) {
    const name = localName(element);
    // All people stand under "Author", each under a role.
    if (name === 'Author')
      for (const role of childElements(element))
        for (const person of namesIn(role)) addField(fields, localName(role), person);
    else if (!BOOKKEEPING.test(name)) addField(fields, name, textOf(element));
  }
  const accessed = partsOf(source, 'YearAccessed', 'MonthAccessed', 'DayAccessed');
  addField(fields, 'Accessed', accessed.join(accessed.every((part) => /^\d+$/.test(part)) ? '-' : ' '));
  return fields;
}

function typeOf(source: XmlElement): WorkType | undefined {
  const [[name], [kind = '']] = [partsOf(source, 'SourceType'), partsOf(source, 'ThesisType')];
  // Word has no type for a thesis, which is a kind of report there.
  if (name === 'Report' && /thesis|dissertation|ph\.? ?d/i.test(kind)) return 'thesis';
  return TYPES.get(name) ?? typeNamed(name);
}

export const read: Reader = (text, file) => {
  const records = new SketchedRecords(ROWS, file, DIALECT);
  const problems = readElements(
    text,
    file,
    (name) => localName({ name }) === 'Source',
    (source) => {
      records.add({ fields: fieldsOf(source), type: typeOf(source), line: source.line });
    },
  );
  return records.result(problems);
};
