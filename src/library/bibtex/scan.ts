import { warning, type Problem } from '../../problem.js';
import { MONTHS } from '../../record/date.js';
import { matchAt } from '../../record/fold.js';
import { lineCounter } from '../../encoding.js';
import { addField, type Fields } from '../mapping.js';
import { withoutComments } from './comments.js';
import type { RawEntry } from './entry.js';
import { strayRecords } from './strays.js';

export interface Scanned {
  entries: RawEntry[];
  /** What its own `@string`s define. */
  macros: Map<string, string>;
  comments: string[];
  problems: Problem[];
  /** Whether it uses a macro that it does not define. */
  lacksMacros: boolean;
  /** Whether it has an entry type that is more than a word, which other programs refuse. */
  hasOddTypes: boolean;
}

interface Body {
  fields: Fields;
  end: number;
  /** What was wrong but could be mended. */
  repairs: string[];
  /** What was past repair. */
  fault?: string;
  closed: boolean;
}

const FIELD_NAME = /([^\s=,{}"#%()][^=,{}"#%\n]{0,80}?)\s*=\s*/y;
const BETWEEN_FIELDS = /(?:[\s,]+|%[^\n]*)*/y;
const BARE_VALUE = /(?:[^,#{}\n)%]|%(?=[\dA-F]{2}))*/y;
const CONCATENATION = /(?:\s|%.*\n)*#(?:\s|%.*\n)*/y;
const FIELD_ON_NEW_LINE = /\n[ \t]*[\w-]{1,40}[ \t]*=[ \t]*[{"\d]/g;
const USUAL_HEAD = String.raw`[ \t]*[A-Za-z]{1,40}\s{0,9}[{(]`;
/** Programs also write "@web_page{" and "@['JournalArticle']{". A field must follow these. */
const ODD_HEAD = String.raw`[^\n@{}()=]{0,80}\{(?=[^{}=@]{0,300}=)`;
export const ENTRY_HEAD = `@(?:${USUAL_HEAD}|${ODD_HEAD})`;
/** An entry that starts a line, or follows the brace that closed the one before. */
const NEXT_ENTRY = new RegExp(String.raw`(?:\n|(?<=\},?))[ \t]*${ENTRY_HEAD}`, 'g');
// A value may quote an entry, so an entry that does not close is tried again with this many more.
const QUOTED_ENTRIES = 2;

const MONTH_MACROS = new Map(
  MONTHS.flatMap((month) => [month, month.slice(0, 3)].map((name) => [name.toLowerCase(), month] as const)),
);

/** The index of the brace that closes the one at `open`, or -1. */
export function closingBrace(text: string, open: number, honourEscapes = true): number {
  const braces = /[{}]/g;
  braces.lastIndex = open;
  for (let depth = 0; braces.test(text);) {
    const at = braces.lastIndex - 1;
    if (honourEscapes && text[at - 1] === '\\' && text[at - 2] !== '\\') continue;
    depth += text[at] === '{' ? 1 : -1;
    if (depth === 0) return at;
  }
  return -1;
}

/** The closing quote is the first outside braces that ends the value, so inner quotes are forgiven. */
function closingQuote(text: string, open: number): number {
  const marks = /\\.|[{}]|"(?=[ \t]*(?:[,#})%\n]|$))/g;
  let depth = 0;
  for (let mark = matchAt(marks, text, open + 1); mark; mark = marks.exec(text)) {
    if (mark[0] === '"' && depth <= 0) return mark.index;
    depth += mark[0] === '{' ? 1 : mark[0] === '}' ? -1 : 0;
  }
  return -1;
}

/** Reads `name = value` pairs. A macro keeps its outer spaces, since it may be joined to another. */
function readBody(
  text: string,
  expand: (macro: string) => string | undefined,
  isMacro: boolean,
  escapes: boolean,
): Body {
  const body: Body = { fields: new Map(), end: text.length, repairs: [], closed: false };
  let at = 0;
  let value = '';
  for (;;) {
    BETWEEN_FIELDS.lastIndex = at;
    if (BETWEEN_FIELDS.test(text)) at = BETWEEN_FIELDS.lastIndex;
    if (text[at] === '}' || text[at] === ')') return Object.assign(body, { end: at + 1, closed: true });
    const field = matchAt(FIELD_NAME, text, at);
    if (!field) {
      const next = matchAt(FIELD_ON_NEW_LINE, text, at);
      const skipped = text.slice(at, next?.index).trim();
      if (!next && !skipped.includes('}')) break;
      body.repairs.push(`could not read "${skipped.slice(0, 40).replace(/\s+/g, ' ')}"`);
      if (!next) return { ...body, closed: true };
      at = next.index;
      continue;
    }
    const name = (field[1] ?? '').toLowerCase();
    at += field[0].length;
    value = '';
    for (;;) {
      if (text[at] === '{' || text[at] === '"') {
        const close = text[at] === '{' ? closingBrace(text, at, escapes) : closingQuote(text, at);
        if (close < 0) return { ...body, fault: `the value of "${name}" is never closed` };
        value += text.slice(at + 1, close);
        at = close + 1;
      } else {
        const written = matchAt(BARE_VALUE, text, at)?.[0] ?? '';
        const word = written.trim();
        const expansion = /^[A-Za-z]/.test(word) ? expand(word.toLowerCase()) : word;
        if (expansion === undefined) body.repairs.push(`no @string defines "${word}"`);
        value += expansion ?? word;
        at += written.length;
      }
      const joint = matchAt(CONCATENATION, text, at);
      if (!joint) break;
      at += joint[0].length;
      if (value.length > text.length + 100_000) return { ...body, fault: `"${name}" expands without bound` };
    }
    if (isMacro) body.fields.set(name, [value]);
    else addField(body.fields, name, withoutComments(name, value));
  }
  // An unclosed brace makes one value swallow the fields after it, and the entry's own brace.
  if (matchAt(FIELD_ON_NEW_LINE, value, 0)) return { ...body, fault: 'a brace is never closed' };
  return { ...body, repairs: [...body.repairs, 'its closing brace is missing'] };
}

/** The fields of an entry that is known to be well-formed, and to use no macro but a month's. */
export function splitFields(body: string): Fields {
  return readBody(body, (name) => MONTH_MACROS.get(name), false, true).fields;
}

/** The key is all that comes before the first field's name, so it may hold spaces and commas. */
function keyLength(text: string): number {
  const head = /^[^={}]*/.exec(text)?.[0] ?? '';
  if (text[head.length] !== '=') return head.replace(/\)\s*$/, '').length;
  return Math.max(head.lastIndexOf(','), head.trimEnd().lastIndexOf('\n')) + 1;
}

/**
 * Splits a BibTeX file into entries in one pass. A fault costs at most the entry that holds it.
 * `outside` has the macros of other files.
 */
export function scanBibtex(text: string, file: string, outside?: ReadonlyMap<string, string>): Scanned {
  const macros = new Map<string, string>();
  const scanned: Scanned = {
    entries: [],
    macros,
    comments: [],
    problems: [],
    lacksMacros: false,
    hasOddTypes: false,
  };
  const expand = (name: string): string | undefined => {
    const own = macros.get(name) ?? MONTH_MACROS.get(name);
    scanned.lacksMacros ||= own === undefined;
    return own ?? outside?.get(name);
  };
  const starts = new RegExp(String.raw`^[ \t]*%.*|(${ENTRY_HEAD})`, 'gm');
  const lineAt = lineCounter(text);
  let boundary = -1;
  let bracesBalance = true;
  let readUpTo = 0;
  const boundaryAfter = (at: number): number => matchAt(NEXT_ENTRY, text, at)?.index ?? text.length;
  const skipTo = (at: number): void => {
    const skipped = text.slice(readUpTo, at);
    if (!/\w/.test(skipped)) return;
    for (const problem of strayRecords(skipped, file, lineAt(readUpTo))) scanned.problems.push(problem);
  };

  for (let start = starts.exec(text); start; start = starts.exec(text)) {
    const head = start[1];
    if (!head) continue;
    skipTo(start.index);
    // Of a list of types, the first counts.
    const type = head.replace(/,.*|[^A-Za-z]/g, '').toLowerCase();
    const isBraced = head.endsWith('{');
    const open = starts.lastIndex;
    const line = lineAt(start.index);
    scanned.hasOddTypes ||= !/^@\s*[A-Za-z]+\s*.$/.test(head);
    if (boundary < open) boundary = boundaryAfter(open);

    if (type === 'comment' || type === 'preamble') {
      const close: number = isBraced && bracesBalance ? closingBrace(text, open - 1) : -1;
      bracesBalance &&= close >= 0 || !isBraced;
      readUpTo = starts.lastIndex = close < 0 ? boundary : close + 1;
      const unbraced = (): string =>
        text.slice(open, boundary).replace(/[{}]/g, '').trim().replace(/\)$/, '');
      scanned.comments.push(close < 0 ? `@${type}{${unbraced()}}` : text.slice(start.index, close + 1));
      continue;
    }

    const keyEnd = type === 'string' ? 0 : keyLength(text.slice(open, boundary));
    const key = text.slice(open, open + keyEnd).replace(/^\s+|[\s,]+$/g, '');
    const read = (limit: number, escapes: boolean): Body =>
      readBody(text.slice(open + keyEnd, limit), expand, type === 'string', escapes);
    let body = read(boundary, true);
    for (let more = 0, limit = boundary; !body.closed && more <= QUOTED_ENTRIES; more++) {
      const retry = read(limit, more > 0);
      if (retry.closed && retry.repairs.length === 0) body = retry;
      limit = boundaryAfter(limit + 1);
    }
    readUpTo = starts.lastIndex = open + keyEnd + body.end;
    if (text[boundary] === '\n' && readUpTo > boundary)
      body.repairs.push('one of its values holds what looks like another entry');

    const place = { file, line };
    const name = `@${type}{${key}}`;
    if (body.fault) {
      scanned.problems.push(
        warning('invalid-record', `skipped ${name}: ${body.fault}; mend the entry`, place),
      );
      continue;
    }
    if (body.repairs.length > 0) {
      scanned.problems.push(
        warning(
          'repaired-record',
          `kept ${name}, but ${body.repairs.join(', and ')}; check the entry`,
          place,
        ),
      );
    }
    if (type !== 'string') scanned.entries.push({ type, key, fields: body.fields, line });
    else for (const [macro, [value = '']] of body.fields) macros.set(macro, value);
  }
  skipTo(text.length);
  return scanned;
}
