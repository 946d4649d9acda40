import { surname, type Person } from '../../../record/person.js';
import { dateAt, YEAR } from '../dates.js';
import { DASH, LETTER, OPENING_QUOTES, rule, trimmed, words } from '../patterns.js';
import { ALONE, type Setting } from '../setting.js';
import { isIdem, isSentenceWord, plainWordCount } from '../wording.js';
import { couldNameBody, hasBodyWord, isBodyMisread, namesDivision } from './bodies.js';
import { endOfLawTitle, lawAtStart } from './law.js';
import { readNames, type Names } from './names.js';

/** What an entry starts with: who it is by and, in author-date styles, when. */
export interface Head {
  /** `same` is the authors of the entry before. With `nobody`, `lead` is a title, or empty. */
  by: 'people' | 'body' | 'same' | 'nobody';
  /** The text of that part. */
  lead: string;
  /** The people. After a dash, the co-authors. */
  names?: Names;
  /** What no field holds: the end of a list of names that cannot be read. */
  unread?: string;
  /** What stands for the same authors: a dash or "Idem", or nothing if the entry starts with its year. */
  dash?: string;
  /** Whether they are marked as editors. */
  isEdited?: boolean;
  /** The start of the title, if that is how a law is cited. */
  law?: string;
  /** As written, with the marks before it. */
  date?: string;
  /** All that follows. */
  rest: string;
}

const LONGEST_LEAD = 400;
const LONGEST_CITED_NAME = 120;
const NAME_END = /[,.:] | [=–—-] | ?[([]| (?=\d{4})/g;

const ONE_DASH = `(?:(?:${DASH}|[_―⸺⸻]){2,}|[—―⸺⸻]|${DASH}(?=[,:.]))`;
/** Some styles have a dash for each author who is repeated. */
const DASHES = rule(() => `^${ONE_DASH}(?:[,;]? (?:${words('joiner')} )?${ONE_DASH})*`);
const FIRST_WORD = /^([^\s.,:]+)\.?(?= ?[.,:(\d])/;
const JOINT = rule(() => `^[.,;]? ?(?:[,;]|${words('joiner')}) `);
const EDITOR_MARK = rule(() => `^[.,]? ?\\(?${words('editorMark')}\\)?`);
const AT_BRACKET = ' ?[([]';
const AT_MARK = '[.,] |(?<=\\d):|(?<=[.?!][”"’]?) ';
const AT_YEAR_BEFORE_TITLE = ` (?=${YEAR}[a-z]?(?:[.:] | [A-Z]))`;
/** Where a date may follow a body's name or a title. */
const BEFORE_DATE = rule(() => `${AT_BRACKET}|${AT_MARK}|${AT_YEAR_BEFORE_TITLE}`, 'g');
const HAS_WORD = rule(() => `[${LETTER}\\d]`, '');
/** A stop that is no initial's. */
const FULL_STOP = /(?<![ .][A-Z]|^.)\. /;
const QUOTATION = /^[“"][^”"]*/;
/** After names: "(Director)", or initials that were cut off. */
const STRAY_END = /^[. ]*(?:\([^()]*\)|(?:[A-Z]\. ?)*[A-Z]{1,3})\.?$/;
const MORE_NAMES = /^\.?(?:[,;]| ?\/| (?:[;&]|[a-z]{1,3}) )[^“"«:]*$/;
const BETWEEN_NAMES = rule(() => ` ?[;/] ?|^\\.?,? ${words('joiner')} (?:${words('article')} )?`);
const ENDS_IN_ROLE = rule(() => `[.,]? \\(${words('editorMark')}\\)$`);
const OPENS_TITLE = /^[ -/:;]* [^\sa-z\d(]\D{8}/;
/** "Varga I. Brine. Tolby: Quay; 2011" is not by Varga I. Brine, since it would then have no title. */
const BEFORE_ONE_WORD_TITLE = /^[^\s.,]+ [A-Z]\.(?= [^\s.,]+\. [^.:]{2,30}: [^.:]{2,60}[;,] \d{4})/;
const OPENS_NUMBERS = /^\W*(?:\d|[pnv]{1,2}\. ?\d|https?:)/;

/** A date is early when the entry goes on after it. */
function earlyDateAt(text: string, offset: number): string | undefined {
  const date = dateAt(text, offset);
  const end = offset + (date?.length ?? 0);
  return date && HAS_WORD().test(text.slice(end, end + 8)) ? date : undefined;
}

function headOf(by: Head['by'], text: string, end: number, names?: Names): Head {
  const date = earlyDateAt(text, end);
  const lead = text.slice(0, end);
  const role = by === 'body' ? ENDS_IN_ROLE().exec(lead)?.[0] : undefined;
  const isEdited = names?.areEditors === true || !!role || EDITOR_MARK().test(date ?? '');
  return {
    by,
    lead: lead.slice(0, end - (role?.length ?? 0)),
    names,
    isEdited,
    date,
    rest: text.slice(end + (date?.length ?? 0)),
  };
}

/** What stands for the authors before, if anything does. An entry under their name may just start with its year. */
function dashOf(text: string): string | undefined {
  const [word, bare = ''] = FIRST_WORD.exec(text) ?? [];
  if (isIdem(bare)) return word;
  return DASHES().exec(text)?.[0] ?? (/^[(\d]/.test(text) && earlyDateAt(text, 0) ? '' : undefined);
}

function bySameAuthors(text: string, dash: string): Head {
  const mark = EDITOR_MARK().exec(text.slice(dash.length))?.[0];
  if (mark) return { ...headOf('same', text, dash.length + mark.length), dash, isEdited: true };
  const joint = JOINT().exec(text.slice(dash.length))?.[0] ?? '';
  const from = dash.length + joint.length;
  const names = joint ? readNames(text.slice(from), (at) => !!earlyDateAt(text, from + at)) : undefined;
  // After a bare comma, a title's first words may look like a name.
  const areCoauthors = names && (joint.trim() !== ',' || earlyDateAt(text, from + names.end));
  return {
    ...(areCoauthors ? headOf('same', text, from + names.end, names) : headOf('same', text, dash.length)),
    dash,
  };
}

function byPeople(text: string, setting: Setting): Head | undefined {
  const written = BEFORE_ONE_WORD_TITLE.exec(text)?.[0] ?? text;
  const names = readNames(written, (offset) => !!earlyDateAt(text, offset), setting);
  return names && !isBodyMisread(names, text) ? headOf('people', text, names.end, names) : undefined;
}

/** Whatever stands before the first date, if that is early. */
function upToDate(text: string): Head | undefined {
  const quoted = QUOTATION.exec(text)?.[0].length ?? 0;
  for (const { index } of text.slice(0, LONGEST_LEAD).matchAll(BEFORE_DATE())) {
    if (index < quoted || !dateAt(text, index)) continue;
    const head = headOf(couldNameBody(text.slice(0, index)) ? 'body' : 'nobody', text, index);
    return head.date ? head : undefined;
  }
  return undefined;
}

/** A body's name as the first sentence of an entry whose year comes late. */
function upToFullStop(text: string): Head {
  const [lead = ''] = text
    .slice(0, LONGEST_LEAD)
    .split(FULL_STOP, 1)
    .join('')
    .split(/, [“"«]/, 1);
  const isName = lead.length < Math.min(text.length, LONGEST_LEAD) && couldNameBody(lead);
  if (!isName) return headOf('nobody', text, 0);
  const sentences = text.slice(lead.length, LONGEST_LEAD).split('. ').slice(1);
  // The last two are at least a title and a publisher.
  const count = sentences.findIndex(
    (one, at) =>
      !namesDivision(one) || at >= sentences.length - 2 || /^[^:]{1,25}: /.test(sentences[at + 1] ?? ''),
  );
  return headOf('body', text, [lead, ...sentences.slice(0, Math.max(0, count))].join('. ').length);
}

/** Whether the words before a date are one name or one title, and not a name, a title and a publisher. */
function isOneLead({ by, lead, date = '', rest }: Head): boolean {
  const isBracketed = /[([]/.test(date);
  const isBetweenCommas = date.startsWith(',') && /^, \D/.test(rest) && !lead.includes(',');
  const isClosed = date.endsWith('.') || /^[.:]/.test(rest) || isBetweenCommas;
  if (!isBracketed && !isClosed && !/^ [A-Z“"]/.test(rest)) return false;
  const [, ...divisions] = trimmed(lead).split(FULL_STOP);
  // "BRASIL. Ministério da Saúde (2011)"
  if (divisions.length > 0) {
    const isWholeEntry = OPENS_NUMBERS.test(rest) || /: [^:.]*$/.test(lead);
    return by === 'body' && !isWholeEntry && (isBracketed || divisions.every(hasBodyWord));
  }
  const followsWord = /^ \d/.test(date);
  return !followsWord || (by === 'body' && (isClosed || hasBodyWord(lead)));
}

/** After the "and" that closes a list, a comma leads to the title: "Varga, Ilona and Welk, Bea, Salt Roads (2011)". */
const isTitleAfter = ({ isClosed }: Names, unread: string): boolean =>
  isClosed && /^, [^,;&]+ [^,;&]+[^.]$/.test(unread);

/** The authors in a text, each a person or a body, if marks plainly part them. */
function authorsByMarks(text: string): Person[] | undefined {
  const parts = text.split(BETWEEN_NAMES()).filter(Boolean);
  const authors = parts.map((part): Person[] | undefined => {
    const names = readNames(part, (offset) => offset === part.length);
    if (names?.end === part.length && !isBodyMisread(names, part)) return names.people;
    return !part.includes(',') && couldNameBody(part) ? [{ literal: trimmed(part) }] : undefined;
  });
  return parts[0] !== text && authors.every((own) => own !== undefined) ? authors.flat() : undefined;
}

/** People whose list goes on to the date in a way that no form fits, as after a slip of the keys. */
function withDamagedNames({ names, lead }: Head, dated: Head): Head | undefined {
  const unread = dated.lead.slice(lead.length);
  const isSure = !!names && (names.form.inverted || names.people.length > 1);
  if (!isSure || plainWordCount(unread) > 2 || !OPENS_TITLE.test(dated.rest) || isTitleAfter(names, unread))
    return undefined;
  const goesOn = MORE_NAMES.test(unread);
  const further = goesOn ? authorsByMarks(unread) : undefined;
  const people = further ? [...names.people, ...further] : /[;/]/.test(lead) && authorsByMarks(dated.lead);
  if (people) return { ...dated, by: 'people', names: { ...names, people } };
  return goesOn || STRAY_END.test(unread) ? { ...dated, by: 'people', names, unread } : undefined;
}

/** "Tide Collaboration, Varga, I., Welk, B., et al. 2011" */
function withLeadingBody(dated: Head): Head | undefined {
  const [body = ''] = dated.lead.split(/[,;] /, 1);
  const others = dated.lead.slice(body.length + 2);
  const names = hasBodyWord(body) ? readNames(others, (at) => at === others.length) : undefined;
  if (!names?.form.hasInitials || names.end < trimmed(others).length || !couldNameBody(body))
    return undefined;
  return { ...dated, by: 'people', names: { ...names, people: [{ literal: body }, ...names.people] } };
}

/** Whether the document cites these very words with a year of the rest. A sentence that it repeats is no name. */
function isCitedAs(lead: string, rest: string, { citing }: Setting): boolean {
  const isName =
    !OPENING_QUOTES.includes(lead.charAt(0)) &&
    !/\([^)]*(?:\d{4}|$)/.test(lead) &&
    !lead.split(' ').some(isSentenceWord);
  return isName && citing.hasExactly(lead, rest);
}

/** The longest start of an entry, up to a mark, by which the text cites it. */
function asCited(text: string, setting: Setting): Head | undefined {
  const ends = Array.from(text.slice(0, LONGEST_CITED_NAME).matchAll(NAME_END), ({ index }) => index);
  const end = ends.findLast((at) => isCitedAs(text.slice(0, at), text.slice(at), setting));
  return end === undefined ? undefined : headOf('body', text, end);
}

/** What stands before an early date, where that is the names and no more. */
function beforeDate(dated: Head, people: Head | undefined, setting: Setting): Head | undefined {
  const { lead, date = '' } = dated;
  const odd = people ? withDamagedNames(people, dated) : withLeadingBody(dated);
  if (odd) return odd;
  // "Coast Watch (CW) (2011)" starts as a person's name would.
  const { form, isClosed } = people?.names ?? {};
  if (form && (form.hasInitials || (form.inverted && isClosed) || lead.includes('. '))) return undefined;
  const isCited = isCitedAs(lead, date, setting);
  // Where years come late, a bare one may be a word of the title.
  const fitsList = (): boolean =>
    /[([]/.test(date) || dated.by === 'nobody' || setting.habits().datesEarly !== false;
  if (!isCited && !(isOneLead(dated) && fitsList())) return undefined;
  // A title in the place of authors ends in a stop, and has at most a source after its date.
  const isName =
    isCited && (dated.by === 'body' || !date.startsWith('.') || /[.?!] \D/.test(dated.rest.slice(2)));
  return isName ? { ...dated, by: 'body' } : dated;
}

/** Reads the start of an entry that has no label. */
export function readHead(text: string, setting = ALONE): Head {
  const dash = dashOf(text);
  if (dash !== undefined) return bySameAuthors(text, dash);
  const law = lawAtStart(text);
  if (law) return { ...headOf('nobody', text, endOfLawTitle(text, law)), law };
  const people = byPeople(text, setting);
  if (people?.date) return people;
  const dated = upToDate(text);
  const early = dated && beforeDate(dated, people, setting);
  const head = early ?? people ?? upToFullStop(text);
  const isPlain = head.by === 'people' || (head.by === 'body' && !/[,:=]/.test(head.lead));
  return isPlain || (early && setting.habits().datesEarly) ? head : (asCited(text, setting) ?? head);
}

/** The name by which a text would cite an entry: its first surname, or its body's. */
export function citedName({ by, lead, names }: Head): string {
  const [first] = by === 'people' ? (names?.people ?? []) : [];
  return first ? surname(first) : by === 'body' ? lead : '';
}
