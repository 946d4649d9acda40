import { memoised } from '../collections.js';
import { parseDate } from './date.js';
import { fold } from './fold.js';
import { doiUrl, normaliseUrl } from './identifiers.js';
import { citedNames, isOthers, OTHERS, type Person } from './person.js';
import { creators, yearLabel, type CitedAs, type Work } from './work.js';

// A record that was merged from several answers to each one's year, authors and address. It does so through
// stand-ins for the lost records, so that matching and listing treat them as they did before the merge.

const origins = new WeakMap<Work, { stored: Work; form: CitedAs }>();

/** `work` as `form` has it. */
function recast(work: Work, { issued, letter, author, url }: CitedAs): Work {
  const dated = issued?.year && issued.year === work.issued?.year ? work.issued : issued;
  return {
    ...work,
    issued: dated,
    'year-suffix': letter,
    ...(author && (work.editor && !work.author ? { editor: author } : { author })),
    URL: url ?? work.URL,
    citedAs: undefined,
  };
}

/** A record for each other way in which `work` is cited. */
export const standInsOf = memoised((stored: Work): Work[] =>
  (stored.citedAs ?? []).map((form) => {
    const standIn = { ...recast(stored, form), ids: form.key ? [form.key] : [] };
    origins.set(standIn, { stored, form });
    return standIn;
  }),
);

/** The record as its library has it. */
export function storedRecord(work: Work): Work {
  return origins.get(work)?.stored ?? work;
}

/** Does for a stand-in what was done to its stored record to give `whole`. */
export function likewise(work: Work, whole: Work): Work {
  const form = origins.get(work)?.form;
  return form ? { ...recast(whole, { ...form, url: undefined }), citedAs: whole.citedAs } : whole;
}

const namesAsCited = (work: Work): string => fold(citedNames(creators(work), 2));
const yearAsCited = (work: Work): string => yearLabel(work) + (work['year-suffix'] ?? '');
const addressesOf = ({ URL, DOI }: Work): string[] => [URL ?? [], DOI ? doiUrl(DOI) : []].flat();

function differences(part: Work, key: string | undefined, merged: Work): CitedAs[] {
  const own = addressesOf(merged).map(normaliseUrl);
  const urls = addressesOf(part).filter((url) => !own.includes(normaliseUrl(url)));
  const otherNames = creators(part).length > 0 && namesAsCited(part) !== namesAsCited(merged);
  const isOther = otherNames || yearAsCited(part) !== yearAsCited(merged);
  const form: CitedAs = {
    issued: part.issued && (part.issued.year ? { year: part.issued.year } : part.issued),
    letter: part['year-suffix'],
    author: otherNames ? creators(part) : undefined,
    key: isOther && key !== merged.id ? key : undefined,
  };
  return urls.length > 0 ? urls.map((url) => ({ ...form, url })) : isOther ? [form] : [];
}

/** The ways to cite `parts` that would not reach the record which was merged from them. */
export function otherWaysToCite(merged: Work, parts: readonly Work[]): CitedAs[] | undefined {
  const forms = parts.flatMap((part) => [
    ...differences(part, part.id, merged),
    ...(part.citedAs ?? []).flatMap((form) => differences(recast(part, form), form.key, merged)),
  ]);
  const byText = new Map(forms.map((form) => [writeCitedAs([form]), form]));
  return forms.length > 0 ? [...byText.keys()].sort().flatMap((text) => byText.get(text) ?? []) : undefined;
}

function writeName(person: Person): string {
  if (isOthers(person)) return 'et al.';
  // As in RIS, a final comma marks a body.
  const parts = person.literal ? [`${person.literal},`] : [person.family, person.given, person.suffix];
  return parts.filter(Boolean).join(', ').replace(/[;|]/g, ' ');
}

function parseName(text: string): Person {
  if (text === 'et al.') return OTHERS;
  if (text.endsWith(',')) return { literal: text.slice(0, -1) };
  const [family, given, suffix] = text.split(', ');
  return { family, ...(given && { given }), ...(suffix && { suffix }) };
}

/** "(2007) @early | Doe, Jo; Roe, Al (2008a) @other <https://example.org/a>". */
export function writeCitedAs(forms: readonly CitedAs[]): string {
  const write = ({ issued, letter = '', author, key, url }: CitedAs): string =>
    [
      author?.map(writeName).join('; '),
      `(${issued?.year ?? issued?.literal ?? 'n.d.'}${issued?.year ? letter : ''})`,
      key && !/\s/.test(key) && `@${key}`,
      url && `<${url}>`,
    ]
      .filter(Boolean)
      .join(' ');
  return forms.map(write).join(' | ');
}

const FORM = /^(?:(?<names>.+) )?\((?<date>[^()]+)\)(?: @(?<key>\S+))?(?: <(?<url>\S+)>)?$/;

function parseForm(text: string): CitedAs | undefined {
  const { names, date = '', key, url } = FORM.exec(text)?.groups ?? {};
  const issued = parseDate(date);
  if (!issued && date !== 'n.d.') return undefined;
  const letter = /^\d{4}([a-z]+)$/.exec(date)?.[1];
  return { issued, letter, author: names?.split('; ').map(parseName), key, url };
}

/** Nothing, unless the whole text is as `writeCitedAs` writes it. */
export function parseCitedAs(text: string): CitedAs[] | undefined {
  const forms = text.split(' | ').map(parseForm);
  return forms.every((form) => form !== undefined) ? forms : undefined;
}
