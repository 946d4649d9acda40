// Builds Word files as Word and the reference managers write them.
import { zipOf } from './archive.js';

export * from './archive.js';

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006';
const NAMESPACES = Object.entries({
  w: 'http://schemas.openxmlformats.org/wordprocessingml/2006/main',
  r: `${OFFICE}/relationships`,
  m: `${OFFICE}/math`,
  mc: 'http://schemas.openxmlformats.org/markup-compatibility/2006',
  wp: 'http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing',
  a: 'http://schemas.openxmlformats.org/drawingml/2006/main',
  wps: 'http://schemas.microsoft.com/office/word/2010/wordprocessingShape',
  w14: 'http://schemas.microsoft.com/office/word/2010/wordml',
  w15: 'http://schemas.microsoft.com/office/word/2012/wordml',
  v: 'urn:schemas-microsoft-com:vml',
})
  .map(([prefix, name]) => `xmlns:${prefix}="${name}"`)
  .join(' ');
const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

export const escape = (text) => text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/"/g, '&quot;');
const base64 = (text) => Buffer.from(text).toString('base64');

export const r = (text, properties = '') =>
  `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${escape(text)}</w:t></w:r>`;
/** What does not start with "<" is text. */
const content = (items) => items.map((item) => (item.startsWith('<') ? item : r(item))).join('');
export const set = (properties, ...items) => `<w:p><w:pPr>${properties}</w:pPr>${content(items)}</w:p>`;
export const p = (...items) => (items.length > 0 ? `<w:p>${content(items)}</w:p>` : '<w:p/>');
export const styled = (id, ...items) => set(`<w:pStyle w:val="${id}"/>`, ...items);
export const heading = (text, level = 1) => styled(`berschrift${level}`, text);
export const italic = (text) => r(text, '<w:i/>');
export const bold = (text) => r(text, '<w:b/>');
export const link = (id, ...items) => `<w:hyperlink r:id="${id}">${content(items)}</w:hyperlink>`;
export const note = (id, kind = 'footnote') => `<w:r><w:${kind}Reference w:id="${id}"/></w:r>`;
export const PAGE_BREAK = '<w:r><w:br w:type="page"/></w:r>';
export const section = (more = '') => `<w:sectPr><w:pgSz w:w="11906" w:h="16838"/>${more}</w:sectPr>`;

let revision = 900;
const by = () => `w:id="${++revision}" w:author="Ines Varga" w:date="2024-03-01T10:00:00Z"`;
export const ins = (...items) => `<w:ins ${by()}>${content(items)}</w:ins>`;
export const del = (...items) =>
  `<w:del ${by()}>${content(items)
    .replace(/w:t\b/g, 'w:delText')
    .replace(/w:instrText/g, 'w:delInstrText')}</w:del>`;
export const deletedMark = () => `<w:rPr><w:del ${by()}/></w:rPr>`;

export const bookmark = (id, name, ...items) =>
  `<w:bookmarkStart w:id="${id}" w:name="${name}"/>${content(items)}<w:bookmarkEnd w:id="${id}"/>`;
export const commented = (id, ...items) =>
  `<w:commentRangeStart w:id="${id}"/>${content(items)}<w:commentRangeEnd w:id="${id}"/><w:r><w:commentReference w:id="${id}"/></w:r>`;
export const comment = (id, text, author = 'Ines Varga') =>
  `<w:comment w:id="${id}" w:author="${author}"><w:p w14:paraId="0000000${id}">${r(text)}</w:p></w:comment>`;

export function table(...rows) {
  const cells = (row) => row.map((cell) => `<w:tc>${cell.startsWith('<') ? cell : p(cell)}</w:tc>`).join('');
  const grid = '<w:gridCol w:w="3000"/>'.repeat(rows[0].length);
  return `<w:tbl><w:tblPr/><w:tblGrid>${grid}</w:tblGrid>${rows.map((row) => `<w:tr>${cells(row)}</w:tr>`).join('')}</w:tbl>`;
}

export const controlWith = (properties, ...items) =>
  `<w:sdt><w:sdtPr>${properties}</w:sdtPr><w:sdtContent>${content(items)}</w:sdtContent></w:sdt>`;
export const control = (tag, ...items) => controlWith(`<w:tag w:val="${tag}"/>`, ...items);

export function textBox(text) {
  const inner = `<w:txbxContent>${p(text)}</w:txbxContent>`;
  const size = 'cx="2700000" cy="500000"';
  const shape = `<wps:wsp><wps:cNvSpPr txBox="1"/><wps:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"/></wps:spPr><wps:txbx>${inner}</wps:txbx><wps:bodyPr/></wps:wsp>`;
  const drawing = `<w:drawing><wp:inline><wp:extent ${size}/><wp:docPr id="1" name="Box"/><a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">${shape}</a:graphicData></a:graphic></wp:inline></w:drawing>`;
  const older = `<w:pict><v:shape><v:textbox>${inner}</v:textbox></v:shape></w:pict>`;
  return `<w:r><mc:AlternateContent><mc:Choice Requires="wps">${drawing}</mc:Choice><mc:Fallback>${older}</mc:Fallback></mc:AlternateContent></w:r>`;
}

const mark = (type, inner = '') => `<w:r><w:fldChar w:fldCharType="${type}">${inner}</w:fldChar></w:r>`;
const instruction = (text) =>
  text
    .match(/[^]{1,97}/g)
    .map((piece) => `<w:r><w:instrText xml:space="preserve">${escape(piece)}</w:instrText></w:r>`)
    .join('');
export const fieldStart = (text) => mark('begin') + instruction(text) + mark('separate');
export const FIELD_END = mark('end');
export const field = (text, ...items) => fieldStart(text) + content(items) + FIELD_END;

/** A CSL item from "Family, Given; Family, Given", a year, a title and any more. */
export const item = (names, year, title, more) => ({
  type: 'book',
  author: names.split('; ').map((name) => ({ family: name.split(', ')[0], given: name.split(', ')[1] })),
  issued: { 'date-parts': [[String(year)]] },
  title,
  publisher: 'Cobble Books',
  'publisher-place': 'Ghent',
  ...more,
});

const cslItems = (items, idOf) =>
  items.map((one, at) => ({
    id: idOf(one, at),
    uris: [`http://example.org/items/${encodeURIComponent(one.author?.[0].family + one.title)}`],
    itemData: { id: idOf(one, at), ...one },
  }));

function endNoteXml(items) {
  const record = ({ author, issued, title, publisher, 'publisher-place': place }) => {
    const [names, [[year]]] = [
      author.map(({ family, given }) => `${family}, ${given}`),
      issued['date-parts'],
    ];
    const authors = names.map((name) => `<author>${escape(name)}</author>`).join('');
    return `<Cite><Author>${escape(author[0].family)}</Author><Year>${year}</Year><RecNum>${title.length}</RecNum><record><rec-number>${title.length}</rec-number><foreign-keys><key app="EN" db-id="x9v2">${title.length}</key></foreign-keys><ref-type name="Book">6</ref-type><contributors><authors>${authors}</authors></contributors><titles><title>${escape(title)}</title></titles><dates><year>${year}</year></dates><pub-location>${place}</pub-location><publisher>${publisher}</publisher></record></Cite>`;
  };
  return `<EndNote>${items.map(record).join('')}</EndNote>`;
}

const wrapped = (start) => (paragraphs) =>
  paragraphs.join('').replace(/^<w:p>(?:<w:pPr>.*?<\/w:pPr>)?/, (opening) => opening + fieldStart(start)) +
  p(FIELD_END);

/** The instructions of the bookmarks that stand for fields, which `docx` stores as custom properties. */
const bookmarked = new Map();

export function fieldAsBookmark(text, ...items) {
  const name = `ZOTERO_BREF_b${bookmarked.size}`;
  bookmarked.set(name, text);
  return bookmark(500 + bookmarked.size, name, ...items);
}

function customProperties(xml) {
  const names = [...xml.matchAll(/w:name="(ZOTERO_BREF_\w+)"/g)].map(([, name]) => name);
  const pieces = names.flatMap((name) =>
    bookmarked
      .get(name)
      .match(/[^]{1,255}/g)
      .map((piece, at) => [`${name}_${at + 1}`, piece]),
  );
  const properties = pieces.map(
    ([name, piece], at) =>
      `<property fmtid="{D5CDD505-2E9C-101B-9397-08002B2CF9AE}" pid="${at + 2}" name="${name}"><vt:lpwstr>${escape(piece)}</vt:lpwstr></property>`,
  );
  return (
    names.length > 0 &&
    `<Properties xmlns="${OFFICE}/custom-properties" xmlns:vt="${OFFICE}/docPropsVTypes">${properties.join('')}</Properties>`
  );
}

export const zoteroItem = (items, more = {}) =>
  `ZOTERO_ITEM CSL_CITATION ${JSON.stringify({ citationItems: cslItems(items, ({ title }) => title.length).map((one) => ({ ...one, ...more })) })}`;
export const zoteroList = (...omitted) =>
  `ZOTERO_BIBL ${JSON.stringify({ uncited: [], omitted: cslItems(omitted, String).map(({ uris }) => uris), custom: [] })} CSL_BIBLIOGRAPHY`;

/** Each manager's citation of some items, and its list of some paragraphs. */
export const MANAGERS = {
  Zotero: {
    cite: (text, ...items) => field(` ADDIN ${zoteroItem(items)} `, text),
    list: wrapped(` ADDIN ${zoteroList()} `),
  },
  'Zotero (bookmarks)': {
    cite: (text, ...items) => fieldAsBookmark(zoteroItem(items), text),
    list(paragraphs) {
      const [start, end] = fieldAsBookmark(zoteroList()).split(/(?<=>)/);
      return paragraphs
        .join('')
        .replace('<w:p>', `$&${start}`)
        .replace(/<\/w:p>$/, `${end}$&`);
    },
  },
  Mendeley: {
    cite: (text, ...items) =>
      field(
        `ADDIN CSL_CITATION ${JSON.stringify({ citationItems: cslItems(items, (_, at) => `ITEM-${at + 1}`) })}`,
        text,
      ),
    list: wrapped('ADDIN Mendeley Bibliography CSL_BIBLIOGRAPHY '),
  },
  'Mendeley Cite': {
    cite(text, ...items) {
      const citationItems = items.map((one) => ({
        id: base64(one.title),
        itemData: { id: base64(one.title), ...one },
      }));
      return control(`MENDELEY_CITATION_v3_${base64(JSON.stringify({ citationItems }))}`, text);
    },
    list: (paragraphs) => control('MENDELEY_BIBLIOGRAPHY', ...paragraphs, p('\u00a0')),
  },
  EndNote: {
    cite(text, ...items) {
      const shown = field(' HYPERLINK \\l "_ENREF_1" ', text);
      if (items.length === 1) return field(` ADDIN EN.CITE ${endNoteXml(items)}`, shown);
      const data = `<w:fldData xml:space="preserve">${base64(`${endNoteXml(items)}\0`).replace(/.{76}/g, '$&\r\n')}</w:fldData>`;
      const nested = mark('begin', data) + instruction(' ADDIN EN.CITE.DATA ') + FIELD_END;
      return (
        mark('begin', data) + instruction(' ADDIN EN.CITE ') + nested + mark('separate') + shown + FIELD_END
      );
    },
    list: wrapped(' ADDIN EN.REFLIST '),
  },
  'EndNote 25': {
    cite: (text, ...items) =>
      mark('begin', `<w:fldData>${base64(`${endNoteXml(items)}\0`)}</w:fldData>`) +
      instruction(' ADDIN EN.JS.CITE ') +
      mark('separate') +
      r(text) +
      FIELD_END,
    list: (paragraphs) => control('EndNote.ReferenceList', ...paragraphs),
  },
};

/** Word's own sources, from items by their tags. */
function sourcesXml(items) {
  const person = ({ family, given }) =>
    `<b:Person><b:Last>${family}</b:Last><b:First>${given}</b:First></b:Person>`;
  const record = ({ author, issued, title, publisher, 'publisher-place': place }) =>
    `<b:SourceType>Book</b:SourceType><b:Author><b:Author><b:NameList>${author.map(person).join('')}</b:NameList></b:Author></b:Author><b:Title>${escape(title)}</b:Title><b:Year>${issued['date-parts']}</b:Year><b:City>${place}</b:City><b:Publisher>${publisher}</b:Publisher>`;
  const sources = Object.entries(items).map(
    ([tag, one]) => `<b:Source><b:Tag>${tag}</b:Tag>${one ? record(one) : ''}</b:Source>`,
  );
  return `<b:Sources xmlns:b="${OFFICE}/bibliography">${sources.join('')}</b:Sources>`;
}

export const wordCitation = (words, text) => controlWith('<w:citation/>', field(` CITATION ${words} `, text));

export const style = (id, name, more = '', type = 'paragraph') =>
  `<w:style w:type="${type}" w:styleId="${id}"><w:name w:val="${name}"/>${more}</w:style>`;
/** With the ids that a German Word gives. */
const STYLES = [
  style('Standard', 'Normal'),
  style('Titel', 'Title', '<w:rPr><w:sz w:val="44"/></w:rPr>'),
  style('Beschriftung', 'caption'),
  style('Hervorhebung', 'Emphasis', '<w:rPr><w:i/></w:rPr>', 'character'),
  ...[1, 2].map((level) =>
    style(`berschrift${level}`, `heading ${level}`, `<w:rPr><w:b/><w:sz w:val="${34 - 4 * level}"/></w:rPr>`),
  ),
].join('');

function notes(kind, texts) {
  const separators = ['separator', 'continuationSeparator'].map(
    (type, at) =>
      `<w:${kind} w:type="${type}" w:id="${at - 1}"><w:p><w:r><w:${type}/></w:r></w:p></w:${kind}>`,
  );
  const own = texts?.map(
    (text, at) =>
      `<w:${kind} w:id="${at + 1}">${text.replace('<w:p>', `$&<w:r><w:${kind}Ref/></w:r>`)}</w:${kind}>`,
  );
  return own && [...separators, ...own].join('');
}

/** A DOCX with these blocks. `links` are addresses by their ids, and the other options are the content of parts. */
export function docx(
  blocks,
  { links = {}, styles = '', footnotes, endnotes, sources, ending = section(), ...others } = {},
) {
  const parts = Object.entries({
    styles: styles === null ? undefined : STYLES + styles,
    footnotes: notes('footnote', footnotes),
    endnotes: notes('endnote', endnotes),
    ...others,
  }).filter(([, xml]) => xml !== undefined);
  const rootOf = (kind) => ({ header: 'w:hdr', commentsExtended: 'w15:commentsEx' })[kind] ?? `w:${kind}`;
  const partXml = (kind, xml) => `<${rootOf(kind)} ${NAMESPACES}>${xml}</${rootOf(kind)}>`;
  const relationship = (id, kind, target, more = '') =>
    `<Relationship Id="${id}" Type="${OFFICE}/relationships/${kind}" Target="${escape(target)}"${more}/>`;
  const relationships = (all) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${all.join('')}</Relationships>`;
  const override = (name, type) =>
    `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${type}+xml"/>`;
  const custom = customProperties([blocks, footnotes ?? []].flat().join(''));
  return zipOf({
    ...(sources && { 'customXml/item1.xml': sourcesXml(sources) }),
    ...(custom && { 'docProps/custom.xml': PROLOGUE + custom }),
    '[Content_Types].xml': `${PROLOGUE}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${override('document', 'document.main')}${parts.map(([kind]) => override(kind, kind)).join('')}</Types>`,
    '_rels/.rels':
      PROLOGUE +
      relationships([
        relationship('rId1', 'officeDocument', 'word/document.xml'),
        ...(custom ? [relationship('rId2', 'custom-properties', 'docProps/custom.xml')] : []),
      ]),
    'word/document.xml':
      PROLOGUE + partXml('document', `<w:body>${[blocks].flat().join('')}${ending}</w:body>`),
    'word/_rels/document.xml.rels':
      PROLOGUE +
      relationships([
        ...parts.map(([kind]) => relationship(kind, kind, `${kind}.xml`)),
        ...(sources ? [relationship('sources', 'customXml', '../customXml/item1.xml')] : []),
        ...Object.entries(links).map(([id, address]) =>
          relationship(id, 'hyperlink', address, ' TargetMode="External"'),
        ),
      ]),
    ...Object.fromEntries(parts.map(([kind, xml]) => [`word/${kind}.xml`, PROLOGUE + partXml(kind, xml)])),
  });
}
