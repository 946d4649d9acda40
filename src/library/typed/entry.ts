import { lazy } from '../../collections.js';
import type { WorkDate } from '../../record/date.js';
import { wordsOf } from '../../record/fold.js';
import { wordsOfRecord } from '../../record/likeness/entry.js';
import { OTHERS, type Person } from '../../record/person.js';
import { parseRich, plain, styled, type RichNode } from '../../record/rich-text.js';
import type { Work } from '../../record/work.js';
import { fullDate, readDate, YEAR } from './dates.js';
import { takeAddresses } from './fields/addresses.js';
import { takeLateDate } from './fields/late-date.js';
import { misfitsOf } from './fields/misfits.js';
import { Remainder } from './fields/remainder.js';
import { takeSource } from './fields/source.js';
import { readTitle, type Title } from './fields/title.js';
import { citedName, readHead, type Head } from './head/head.js';
import { withoutLabel } from './head/label.js';
import { readNames } from './head/names.js';
import { leftoversIn } from './leftovers.js';
import { rule, trimmed, words } from './patterns.js';
import { ALONE, type Setting } from './setting.js';
import { opensHost } from './signs.js';

/** One entry, read by itself. */
export interface Reading {
  /** Every value is from the entry's text. It has no key and no place yet. */
  work: Work;
  head: Head;
  /** Whether the entry gives a date, or says that there is none. */
  isDated: boolean;
  /** The stretches that no field holds. With any, the entry is partly read. */
  unplaced: () => string[];
}

/** No real entry is longer after its names. What is beyond stays unplaced, so that reading is linear. */
const LONGEST = 1500;
/** "ApJ, 650, 102": a periodical and its numbers, in a style that gives no title. */
const UNTITLED = /^[\s.,]*(?:[A-Z][\w&]*\.? ?){1,5}(?:,? \d{4})?, \d+, [A-Z]?\d+(?:[-–]\d+)?[\s.\u0001]*$/;
/** "Coast. Res. 83, 3370 (1999)": the same, where the name is abbreviated. */
const UNTITLED_ABBREVIATED = /^, (?:[A-Z][a-z]{0,6}\. ){2,5}[A-E]? ?\d{1,4}(?:, | \(\d{4}\) )(?:pp?\. )?\d/;
const FIRST_PUBLISHED = rule(() => `[([]?${words('firstPublished')}(?: in)? (${YEAR})(?:[)\\]]|(?=\\.?$))`);
const ET_AL = rule(() => `^${words('etAl')}`);
const ENDS_IN_DATE = rule(() => `(?:([,.] | \\()|(?<= )|^)(${fullDate()})\\)?$`);

function italicsOf(marked: string): string[] {
  const flat = (node: RichNode): string =>
    typeof node === 'string' ? node : node.children.map(flat).join('');
  const stretches = parseRich(marked.replace(/\uFDEF( ?)\uFDD0/g, '$1')).filter(
    (node) => typeof node !== 'string',
  );
  return stretches.map((node) => trimmed(flat(node))).filter((one) => one.length > 1);
}

/** The title with the italics that lie inside it, such as a species' name. */
function withItalics({ text, style }: Title, italics: readonly string[]): string {
  const inner = style === 'italic' ? [] : italics.filter((one) => one.length < text.length && one.length > 3);
  return inner.reduce((title, one) => title.replace(one, () => styled('italic', one)), text);
}

/** "2011, in Welk B., ed., Salt Roads": a chapter, in a style that gives no title. */
const opensWithHost = (text: string): boolean => /^, [a-z]/.test(text) && opensHost(text.slice(2));

/** The title stands where the authors would, or after them, unless the style gives none. */
function takeTitle({ by, lead, law }: Head, rest: Remainder, italics: readonly string[]): Title {
  if (law) return { text: lead, style: 'plain', rest: rest.text };
  if (by === 'nobody' && lead !== '') {
    const title = readTitle(lead, italics);
    rest.text = `${title.rest} ${rest.text}`;
    return title;
  }
  if (UNTITLED.test(rest.text) || UNTITLED_ABBREVIATED.test(rest.text) || opensWithHost(rest.text))
    return { text: '', style: 'plain', rest: rest.text };
  const title = readTitle(rest.text, italics);
  rest.text = title.rest;
  return title;
}

/** With no other date, the one that the title ends in. It stays in the title too, unless a mark sets it off. */
function takeDateOfTitle(title: Title): string | undefined {
  const found = ENDS_IN_DATE().exec(title.text);
  if (found && (found[1] ?? found.index === 0)) title.text = title.text.slice(0, found.index);
  return found?.[2];
}

/** The date after the names, else the likeliest later one, else a year of the title or of a visit by which it is cited. */
function takeDate(
  head: Head,
  title: Title,
  rest: Remainder,
  { citing }: Setting,
  accessed?: WorkDate,
): string | undefined {
  const years = title.text.match(new RegExp(YEAR, 'g')) ?? [];
  if (head.date ?? (head.law && years[0])) return head.date ?? years[0];
  const isCited = (year: string): boolean => citing.has(citedName(head), year);
  const others = accessed?.year ? [...years, String(accessed.year)] : years;
  return takeLateDate(rest, isCited) ?? takeDateOfTitle(title) ?? others.find(isCited);
}

/** A year that opens the italics, as in "*1984*. Quay, 1949", is the title's if another follows. */
function withoutDateOfTitle(head: Head, italics: readonly string[]): Head {
  const { date = '', rest } = head;
  const year = /^[ .,]*(\d{4})/.exec(date)?.[1];
  const isTitle = !!year && italics.some((one) => one.startsWith(year)) && /\b\d{4}\.?$/.test(rest);
  return isTitle ? { ...head, date: undefined, rest: date + rest } : head;
}

/** With no date to end them, names may seem to go on into a title: "Bea Welk, *Salt and Roads*". Its italics end them. */
function headOutsideItalics(text: string, italics: readonly string[], setting: Setting): Head {
  const head = readHead(text, setting);
  const title = italics.find((one) => one.includes(' ') && !ET_AL().test(one));
  const start = title ? text.indexOf(`, ${title}`) : -1;
  if (head.date !== undefined || start < 0 || start >= head.lead.length) return head;
  const names = readNames(`${text.slice(0, start)}.`, undefined, setting);
  return names
    ? { by: 'people', lead: text.slice(0, start), names, isEdited: names.areEditors, rest: text.slice(start) }
    : head;
}

function peopleOf({ by, lead, names, unread }: Head): Person[] | undefined {
  if (by === 'body') return [{ literal: trimmed(lead) }];
  return names && unread && /[,;&]/.test(unread) ? [...names.people, OTHERS] : names?.people;
}

function definedFields<T extends object>(fields: T): T {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined && value !== ''),
  ) as T;
}

/** What a rule took out of the text, and gave to no field. This does not trust the rules, but holds the text against the record. */
function droppedWords(text: string, head: Head, work: Work, unplaced: readonly string[]): string[] {
  const known = new Set([...wordsOfRecord(work), ...wordsOf(unplaced.join(' '))]);
  const verbatim = [work.title, work['container-title'], work.URL, ...unplaced, head.lead]
    .map((part) => plain(part ?? ''))
    .join(' ');
  return leftoversIn(text.slice(0, LONGEST), known, work).filter((left) => !verbatim.includes(trimmed(left)));
}

/** Reads an entry on one line, whose italics are marked as in `rich-text.ts`. */
export function readEntry(marked: string, setting = ALONE): Reading {
  const italics = italicsOf(marked).slice(0, 20);
  const text = withoutLabel(plain(marked));
  const head = withoutDateOfTitle(headOutsideItalics(text, italics, setting), italics);
  const length = head.rest.length > LONGEST ? head.rest.lastIndexOf(' ', LONGEST) + 1 : LONGEST;
  const rest = new Remainder(head.rest.slice(0, length));
  const addresses = takeAddresses(rest);
  const firstYear = rest.take(FIRST_PUBLISHED())?.[1];
  const title = takeTitle(head, rest, italics);
  const date = takeDate(head, title, rest, setting, addresses.accessed);
  const { issued, letter, original = Number(firstYear) } = date ? readDate(date) : {};

  const source = takeSource(rest, {
    title,
    italics,
    hasUrl: !!addresses.URL,
    hasDoi: !!addresses.DOI,
    issued,
  });
  const fields = definedFields({
    issued,
    ...source,
    ...addresses,
    ...(addresses.eprint && !source['container-title'] && { type: 'article' as const }),
    ...(head.law && { type: 'legislation' as const, 'title-short': head.law }),
    [head.isEdited && !source.editor ? 'editor' : 'author']: peopleOf(head),
    title: withItalics(title, italics),
    'year-suffix': letter,
    'original-date': original ? { year: original } : undefined,
  });
  const work = { ...fields, id: '', source: {} };
  const left = [
    trimmed(head.unread ?? ''),
    ...rest.unplaced(),
    ...misfitsOf(work),
    head.rest.slice(length),
  ].filter(Boolean);
  return {
    work,
    head,
    isDated: date !== undefined,
    unplaced: lazy(() => [...left, ...droppedWords(text, head, work, left)]),
  };
}
