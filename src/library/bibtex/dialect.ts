import { isNotAvailable, type Dialect } from '../converters.js';
import { PLAIN_LEADS } from '../plain-names.js';
import { parseBibtexNames, splitOutsideBraces } from './names.js';
import { decodeTex, decodeVerbatim } from './tex.js';

export const BIBTEX_DIALECT: Dialect = {
  text: decodeTex,
  verbatim: decodeVerbatim,
  names: parseBibtexNames,
  plainLeads: PLAIN_LEADS.bibtex,
  keywords: (values) =>
    values
      // In the tags that `build` writes, "topics:a,b" is one keyword.
      .flatMap((value) =>
        splitOutsideBraces(value, /^kind:\w+; topics:/.test(value) ? /[{};]/g : /[{};,\n]/g),
      )
      .map(decodeTex),
  addsFinalStop: false,
  isMissing: isNotAvailable,
};

import { typeNamed, WORK_TYPES, type WorkType } from '../../record/work-type.js';
import type { Fields } from '../mapping.js';

export function typeOfEntry(type: string, fields: Fields): WorkType {
  const subtype = fields.get('entrysubtype')?.[0];
  const refined = subtype && (WORK_TYPES.find((known) => known === subtype) ?? typeNamed(subtype));
  const own = type === 'letter' ? 'personal_communication' : (typeNamed(type) ?? 'document');
  if (refined && (own === 'document' || (own === 'article-journal' && refined.startsWith('article-'))))
    return refined;
  if (type === 'periodical' && !fields.has('author')) return type;
  // A chapter with a journal and no book is a mistyped article.
  const inJournal = !fields.has('booktitle') && (fields.has('journal') || fields.has('journaltitle'));
  if (own === 'chapter' && inJournal) return 'article-journal';
  // In BibTeX's @inbook, `title` names the book. So it does in a chapter that has editors and no author.
  const namesBook = type === 'inbook' || (own === 'chapter' && fields.has('editor') && !fields.has('author'));
  return namesBook && !fields.has('booktitle') ? 'book' : own;
}
