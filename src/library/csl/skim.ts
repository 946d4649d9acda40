import { fromBytes, lineCounter } from '../../encoding.js';
import { addField, type Fields, type ReadResult } from '../mapping.js';
import { mayHide, SketchedRecords, Sketcher } from '../sketch.js';
import type { JsonObject } from '../structured.js';
import { addVariable, CSL_ROWS, JSON_DIALECT, recordOf, typeOfItem } from './read.js';

// Decoding and parsing a large file takes many times as long as checking its syntax. So only what a sketch
// needs is taken from each item, and the item is parsed when it is asked for.

const SPACE = String.raw`[ \n\r\t]*`;
const CHARACTERS = String.raw`[^"\\\0-\x1f]*`;
const STRING = String.raw`"${CHARACTERS}(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})${CHARACTERS})*"`;
const SCALAR = String.raw`${STRING}|-?(?:0|[1-9]\d*)(?:\.\d+)?|true|false|null`;

/** What follows a member of a list or an object that ends in `close`. */
const parting = (close: string): string => `${SPACE}(?:,${SPACE}(?![ \\n\\r\\t${close}])|(?=${close}))`;

function jsonValue(depth: number): string {
  if (depth === 0) return `(?:${SCALAR})`;
  const inner = jsonValue(depth - 1);
  const list = String.raw`\[${SPACE}(?:${inner}${parting('\\]')})*\]`;
  const object = String.raw`\{${SPACE}(?:${STRING}${SPACE}:${SPACE}${inner}${parting('\\}')})*\}`;
  return `(?:${SCALAR}|${list}|${object})`;
}

/** As deep as a date lies. */
const VALUE = jsonValue(3);
const sketcher = new Sketcher(CSL_ROWS, JSON_DIALECT);
const SKETCHED = [...sketcher.tags]
  .filter((name) => name !== 'note' && name.toUpperCase() !== 'ISSN')
  .join('|');
const WANTED = `${SKETCHED}|type|custom|authors|venue`;
const AFTER_NAME = `${SPACE}:${SPACE}`;

/** Passes over other variables to the next one that is wanted, or to the item's end. */
const NEXT = new RegExp(
  String.raw`(?:(?!"(?:${WANTED})")${STRING}${AFTER_NAME}${VALUE}${parting('\\}')})*(?:"([\w-]+)"${AFTER_NAME}(${VALUE})${parting('\\}')}|\})`,
  'y',
);
const FIRST_ITEM = new RegExp(String.raw`(?:\xef\xbb\xbf)?${SPACE}\[${SPACE}\{${SPACE}`, 'y');
const NEXT_ITEM = new RegExp(String.raw`${SPACE},${SPACE}\{${SPACE}`, 'y');
const IN_CUSTOM = new RegExp(`"(?:${SKETCHED}|type)"`);
const PLAIN_STRING = /^"[ !#-[\]-~]+"$/;
const PLAIN_YEAR = /^\{\s*"date-parts":\s*\[\s*\[\s*"?([12]\d{3})\b/;

function addSkimmed(fields: Fields, name: string, json: string): void {
  const year = name === 'issued' ? PLAIN_YEAR.exec(json)?.[1] : undefined;
  if (year) fields.set(name, [year]);
  else if (name === 'author') fields.set(name, [fromBytes(json)]);
  else if (PLAIN_STRING.test(json)) addField(fields, name, json.slice(1, -1));
  else addVariable(fields, name, JSON.parse(fromBytes(json)));
}

/** The variables of the item whose first starts at `start`, as far as a sketch needs them, and where it ends. */
function skimItem(
  text: string,
  start: number,
): { fields: Fields; isOrdinary: boolean; end: number } | undefined {
  const fields: Fields = new Map();
  let isOrdinary = true;
  NEXT.lastIndex = start;
  for (let found = NEXT.exec(text); found; found = NEXT.exec(text)) {
    const name = found[1];
    const json = found[2] ?? '';
    if (!name) return { fields, isOrdinary, end: NEXT.lastIndex };
    // These are a dataset's.
    if (name === 'authors' || name === 'venue') return undefined;
    if (name === 'custom') isOrdinary &&= !IN_CUSTOM.test(json);
    else if (fields.has(name)) isOrdinary = false;
    else addSkimmed(fields, name, json);
  }
  return undefined;
}

/**
 * Reads a list of CSL items from its UTF-8, given with a character for each byte. Gives nothing for any
 * other text, which a parser must then read or refuse.
 */
export function skimCslJson(text: string, file: string): ReadResult | undefined {
  const records = new SketchedRecords(CSL_ROWS, file, JSON_DIALECT);
  const lineAt = lineCounter(text);
  for (let opening = FIRST_ITEM, at = 0; ; opening = NEXT_ITEM) {
    opening.lastIndex = at;
    if (!opening.test(text))
      return at > 0 && /^\s*\]\s*$/.test(text.slice(at)) ? records.result() : undefined;
    const start = text.indexOf('{', at);
    const item = skimItem(text, opening.lastIndex);
    if (!item) return undefined;
    const json = text.slice(start, (at = item.end));
    const source = { file, line: lineAt(start) };
    const type = typeOfItem(item.fields.get('type')?.[0] ?? '') ?? 'document';
    const sketch = item.isOrdinary && !mayHide(json) ? sketcher.sketch(item.fields, type, source) : undefined;
    records.addSkimmed(sketch, source, () => recordOf(JSON.parse(fromBytes(json)) as JsonObject));
  }
}
