import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../../../src/encoding.ts';
import { ZLIB } from '../../../src/host/word.ts';
import { WordPackage } from '../../../src/manuscript/word/package/package.ts';
import { LIMITS } from '../../../src/manuscript/word/package/size.ts';
import { readZip, writeZip, zipEntry } from '../../../src/manuscript/word/package/zip.ts';
import { readWord } from '../../../src/manuscript/word/read/read.ts';
import { textOf } from '../../../src/pandoc/ast.ts';
import { GenBibError } from '../../../src/problem.ts';
import { docx, fieldStart, note, p, partsOf, zipOf } from './docx.js';

const SOUND = docx(p('Łódź 🚲'));
const MAIN = 'word/document.xml';
const open = (bytes) => new WordPackage(bytes, 'a.docx', ZLIB);
const withMain = (change) => zipOf({ ...partsOf(SOUND), [MAIN]: change(partsOf(SOUND)[MAIN]) });
const withEntry = (more) =>
  Buffer.from(
    writeZip([
      ...readZip(SOUND, '', ZLIB),
      { ...zipEntry(Buffer.from('x'), Buffer.from('x'), ZLIB), ...more },
    ]),
  );
const COMPOUND = Buffer.from('d0cf11e0a1b11ae1', 'hex');

test.each([
  ['an empty file', Buffer.alloc(0), 'is empty'],
  ['a .doc', COMPOUND, 'old Word file'],
  ['a password', Buffer.concat([COMPOUND, Buffer.from('EncryptedPackage', 'utf16le')]), 'password'],
  [
    'a password on the zip',
    withEntry({}).fill(
      1,
      withEntry({}).lastIndexOf('PK\x01\x02') + 8,
      withEntry({}).lastIndexOf('PK\x01\x02') + 9,
    ),
    'password',
  ],
  ['RTF', Buffer.from('{\\rtf1 Text}'), 'RTF'],
  ['text', Buffer.from('Just text.'), 'no zip archive'],
  ['half a file', SOUND.subarray(0, SOUND.length / 2), 'damaged (its zip archive is cut short'],
  ['a wrong checksum', withEntry({ checksum: 1 }), 'damaged (x does not unpack'],
  ['too much', withEntry({ size: MAX_FILE_BYTES }), 'more than the limit of 256 MB'],
  [
    'more than it declares',
    withEntry({ packed: deflateRawSync(Buffer.alloc(2 ** 22)) }),
    'does not unpack to its size',
  ],
  ['another kind of archive', zipOf({ 'content.xml': '<a/>' }), 'holds no Word document'],
  ['a spreadsheet', withMain(() => '<workbook/>'), 'holds no Word document'],
  ['malformed XML', withMain((xml) => xml.replace('</w:p>', '')), `${MAIN} is malformed XML`],
  [
    'an entity',
    withMain((xml) => xml.replace('?>', '?><!DOCTYPE a [<!ENTITY e "x">]>').replace('Łódź', '&e;')),
    'malformed XML',
  ],
])('%s is refused with its cause', (_, bytes, cause) => {
  expect(() => open(bytes)).toThrow(cause);
});

test.each([
  ['paragraphs', '<w:p/>', 'limit of 200,000 paragraphs'],
  ['XML elements', '<a/>', 'limit of 2,500,000 XML elements'],
  ['characters of text', 'a', 'limit of 12,000,000 characters of text'],
])('a small file that unpacks to too many %s is refused by name', (measure, unit, cause) => {
  const bytes = docx(p(unit.repeat(LIMITS[measure] + 1)));
  expect(() => open(bytes)).toThrow(cause);
});

test('so is one with too much in its field codes', () => {
  const code = `<w:r><w:instrText>${'a'.repeat(LIMITS['characters of field codes'] + 1)}</w:instrText></w:r>`;
  expect(() => open(docx(p(code)))).toThrow('limit of 60,000,000 characters of field codes');
});

test('too much XML is refused before it is decoded', () => {
  const main = zipEntry(Buffer.from(MAIN), Buffer.alloc(LIMITS['bytes of XML'], 0xff), ZLIB);
  const others = readZip(SOUND, '', ZLIB).filter(({ name }) => String(name) !== MAIN);
  expect(() => open(writeZip([...others, main]))).toThrow('limit of 150,000,000 bytes of XML');
});

test.each([
  ['elements', '<w:sdt>'.repeat(201) + '</w:sdt>'.repeat(201)],
  ['fields', p(fieldStart('PAGE').repeat(201))],
])('%s that pile up are refused', (_, body) => {
  expect(() => readWord(docx(body), 'a.docx', ZLIB)).toThrow('nested more than 200 deep');
});

test('a note is read once, however many marks it has', () => {
  const bytes = docx(p('Text.', note(1), note(1)), { footnotes: [p('Aside.')] });
  expect(JSON.stringify(readWord(bytes, 'a.docx', ZLIB).ast).match(/Aside/g)).toEqual(['Aside']);
});

test('a file with any byte changed is refused, or gives the same text', () => {
  const property = fc.property(fc.nat(SOUND.length - 1), fc.nat(255), (at, value) => {
    try {
      return (
        textOf(readWord(Buffer.from(SOUND).fill(value, at, at + 1), 'a.docx', ZLIB).ast.blocks) ===
        'Łódź 🚲\n'
      );
    } catch (error) {
      return error instanceof GenBibError;
    }
  });
  fc.assert(property, { seed: 13, numRuns: 400 });
});

test('sizes may be given in the form of Zip64', () => {
  const bytes = Buffer.from(writeZip([zipEntry(Buffer.from('x'), Buffer.from('text'), ZLIB)]));
  const [listing, end] = [bytes.indexOf('PK\x01\x02'), bytes.indexOf('PK\x05\x06')];
  bytes.fill(0xff, listing + 24, listing + 28).writeUInt16LE(12, listing + 30);
  const extra = Buffer.from('010008000400000000000000', 'hex');
  const [entry] = readZip(Buffer.concat([bytes.subarray(0, end), extra, bytes.subarray(end)]), '', ZLIB);
  expect(entry.content.toString()).toBe('text');
});

const utf16 = (xml) => Buffer.from(`\ufeff${xml.replace('UTF-8', 'UTF-16')}`, 'utf16le');

test.each([
  ['a byte-order mark', (xml) => Buffer.from(`\ufeff${xml}`)],
  ['UTF-16', utf16],
  ['UTF-16 with the high byte first', (xml) => utf16(xml).swap16()],
  ['indented XML', (xml) => Buffer.from(xml.replace(/></g, '>\r\n  <'))],
])('an edit changes no other byte of a part with %s', async (_, write) => {
  const edited = open(withMain(write));
  edited.main.insert(edited.body.children[0].end, '<w:p/>');
  const [saved, before] = [unzipSync(await edited.save())[MAIN], write(partsOf(SOUND)[MAIN])];
  const added = write('<w:p/>').subarray(write('').length);
  const at = Buffer.from(saved).indexOf(added);
  expect(Buffer.concat([saved.subarray(0, at), saved.subarray(at + added.length)])).toEqual(before);
});

test("other prefixes than Word's are read, and new XML is declared", async () => {
  const edited = open(withMain((xml) => xml.replace(/\bw([:=])(?!"1)/g, 'ns0$1')));
  edited.main.insert(edited.body.contentStart, p('New'));
  const saved = await edited.save();
  expect(textOf(readWord(saved, 'a.docx', ZLIB).ast.blocks)).toBe('New\nŁódź 🚲\n');
  expect(partsOf(saved)[MAIN]).toMatch(/<ns0:document xmlns:w="http[^"]+main" xmlns:ns0=/);
});
