import { unique } from '../../collections.js';
import { toUtf8 } from '../../encoding.js';
import type { WordDocument } from './document.js';
import { OMITTED_BOOKMARK } from './own-marks.js';
import type { WordPackage } from './package/package.js';
import { findAll, named } from './package/xml.js';
import type { Field } from './read/fields.js';
import { managerOfList } from './read/managers.js';

// Zotero's list names the cited works that it is told to leave out. Once it is plain text, bookmarks do.

const OMITTED = /"omitted":\s*\[((?:\s*\[[^\]]*\]\s*,?)*)/;

/** A bookmark's name is too short for an address. */
const bookmarkFor = (uri: string, { compression }: WordPackage): string =>
  OMITTED_BOOKMARK + compression.checksum(toUtf8(uri)).toString(16);

function bookmarksFor(lists: readonly Field[], docx: WordPackage): string[] {
  const uris = lists.flatMap(({ instruction }) => OMITTED.exec(instruction)?.[1]?.match(/"[^"]*"/g) ?? []);
  return unique(uris.map((uri) => bookmarkFor(uri.replace(/["\\]/g, ''), docx)));
}

function presentBookmarks({ main, body }: WordPackage): string[] {
  const starts = main.source.includes(OMITTED_BOOKMARK) ? findAll(body, named('w:bookmarkStart')) : [];
  return starts.map(({ attributes }) => attributes['w:name'] ?? '');
}

/** The names of the bookmarks to add when some lists become plain text. */
export function omissionBookmarks(lists: readonly Field[], docx: WordPackage): string[] {
  const present = new Set(presentBookmarks(docx));
  return bookmarksFor(lists, docx).filter((name) => !present.has(name));
}

/** Tells the addresses of the works that are left out. A live list has the say, if there is one. */
export function omissionTest({ docx, fields }: WordDocument): (uri: string) => boolean {
  const lists = fields.filter((field) => managerOfList(field) && field.instruction.includes('{'));
  const names = new Set(lists.length > 0 ? bookmarksFor(lists, docx) : presentBookmarks(docx));
  return (uri) => names.size > 0 && names.has(bookmarkFor(uri, docx));
}
