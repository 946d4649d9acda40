import { fromBytes, fromUtf8, normaliseLines } from '../../encoding.js';
import type { Work } from '../../record/work.js';
import { AT_SIGN, LINE_FEED, toolsFor, windowsOf, type Bytes } from '../bytes.js';
import { addField, type Fields } from '../mapping.js';
import { mayHide, Sketcher } from '../sketch.js';
import { withoutComments } from './comments.js';
import { BIBTEX_DIALECT, typeOfEntry } from './dialect.js';
import type { RawEntry } from './entry.js';
import { IDENTITY_ROWS } from './fields.js';
import { splitFields } from './scan.js';

// An entry that is well-formed and stands on its own, as most do, is only skimmed for what a sketch needs. The
// rest of its bytes are not decoded until it is asked for.

const CLOSE = String.raw`(?<!\\)\}`;
const braced = (inner: string): string =>
  String.raw`(?<!\\)\{[^{}]*${inner && `(?:${inner}[^{}]*)*`}${CLOSE}`;
const QUOTED = String.raw`"[^"{}]*(?:${braced(braced(''))}[^"{}]*)*(?<!\\)"(?=[ \t]*[,}\r\n])`;
const MONTH = String.raw`(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?=\s*[,}])`;
const VALUE = String.raw`(?:${braced(braced(braced('')))}|${QUOTED}|\d+(?=\s*[,}]))`;
const EQUALS = String.raw`[ \t]*=[ \t]*`;

const sketcher = new Sketcher(IDENTITY_ROWS, BIBTEX_DIALECT);
/** A note holds nothing for a sketch unless `mayHide` says so. */
const WANTED = [...sketcher.tags, 'entrysubtype'].filter((name) => name !== 'note').join('|');
const OTHER_FIELD = String.raw`(?!(?:${WANTED}|crossref|xdata)${EQUALS})[a-z][\w-]*${EQUALS}${VALUE}|month${EQUALS}${MONTH}`;
/** Passes over other fields to the next one that is wanted, or to the entry's end. */
const NEXT = new RegExp(
  String.raw`(?:[\s,]*(?:${OTHER_FIELD}))*[\s,]*(?:(${WANTED})${EQUALS}(${VALUE})|\}\s*$)`,
  'iy',
);
const HEAD = /^@(?!comment|preamble|string|xdata)([a-z]+)\{([\w:./+-]+),/i;
const LONGEST_ENTRY = 100_000;

/** V8 would keep a whole entry alive for the sake of a slice of it. */
const copied = (slice: string): string => ` ${slice}`.slice(1);

/** Only one entry's fields are held, so that going through a large library does not fill memory. */
let lastSplit: { entry: SkimmedEntry; fields: Fields } | undefined;

/** An entry that is split into fields only if they are asked for. */
export class SkimmedEntry implements RawEntry {
  used?: Set<string>;

  constructor(
    readonly type: string,
    readonly key: string,
    readonly line: number,
    readonly sketch: Work,
    private readonly bytes: Bytes,
    private readonly start: number,
    private readonly end: number,
  ) {}

  get fields(): Fields {
    if (lastSplit?.entry === this) return lastSplit.fields;
    const fields = splitFields(normaliseLines(fromUtf8(this.bytes.subarray(this.start, this.end))));
    for (const [name, values] of fields) fields.set(name, values.map(copied));
    lastSplit = { entry: this, fields };
    return fields;
  }
}

/** The fields that a sketch needs, of a text that is one well-formed entry. They start at `from`. */
function skimFields(text: string, from: number): Fields | undefined {
  const fields: Fields = new Map();
  NEXT.lastIndex = from;
  for (let found = NEXT.exec(text); found; found = NEXT.exec(text)) {
    const name = found[1]?.toLowerCase();
    const written = found[2] ?? '';
    if (!name) return fields;
    const value = /^\d/.test(written) ? written : written.slice(1, -1);
    addField(fields, name, withoutComments(name, fromBytes(copied(value))));
  }
  return undefined;
}

function count(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
  return found;
}

/** Where the next line that starts with "@" does. */
function nextEntry(window: Uint8Array, from: number): number {
  let at = window.indexOf(AT_SIGN, from + 1);
  while (at > 0 && window[at - 1] !== LINE_FEED) at = window.indexOf(AT_SIGN, at + 1);
  return at < 0 ? window.length : at;
}

/** Takes the ordinary entries out of a UTF-8 file. `rest` is all else, on the lines where it was. */
export function skimEntries(bytes: Bytes, file: string): { entries: SkimmedEntry[]; rest: string } {
  const entries: SkimmedEntry[] = [];
  const rest: string[] = [];
  let line = 1;
  let lineOfRest = 1;
  let depth = 0;
  const skim = (text: string, offset: number): SkimmedEntry | undefined => {
    const head = text.length < LONGEST_ENTRY && !mayHide(text) ? HEAD.exec(text) : null;
    const fields = head && skimFields(text, head[0].length);
    if (!fields) return undefined;
    const type = copied(head[1]?.toLowerCase() ?? '');
    const sketch = sketcher.sketch(fields, typeOfEntry(type, fields), { file, line }, copied(head[2] ?? ''));
    return (
      sketch &&
      new SkimmedEntry(type, sketch.id, line, sketch, bytes, offset + head[0].length, offset + text.length)
    );
  };
  const { latin1 } = toolsFor(bytes);
  for (const { window, offset } of windowsOf(bytes)) {
    for (let start = 0, end; start < window.length; start = end) {
      const text = latin1(window, start, (end = nextEntry(window, start)));
      // Inside a comment or a note, an entry is only quoted.
      const entry = depth === 0 ? skim(text, offset + start) : undefined;
      if (entry) {
        entries.push(entry);
        line += count(text, '\n');
        continue;
      }
      const decoded = normaliseLines(fromBytes(text));
      rest.push('\n'.repeat(line - lineOfRest), decoded);
      depth = Math.max(0, depth + count(text, '{') - count(text, '}'));
      lineOfRest = line += count(decoded, '\n');
    }
  }
  return { entries, rest: rest.join('') };
}
