import { GenBibError, messageOf } from '../problem.js';
import { MAX_NESTING, tooDeep } from './limits.js';

export type JsonObject = Record<string, unknown>;

export interface Item {
  value: unknown;
  line?: number;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
}

/** A string or a number as text; anything else is empty. */
export function scalarText(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** The lines on which objects open at each depth. Refuses deep nesting before any parser meets it. */
function objectLines(text: string, file: string): number[][] {
  const lines: number[][] = [[], [], []];
  let [depth, line, inString] = [0, 1, false];
  for (const [mark] of text.matchAll(/\\.|["[\]{}\n]/g)) {
    if (mark === '\n') [line, inString] = [line + 1, false];
    else if (mark === '"') inString = !inString;
    else if (inString || mark.length > 1) continue;
    else if (mark === ']' || mark === '}') depth--;
    else {
      if (mark === '{') lines[depth]?.push(line);
      if (++depth > MAX_NESTING) throw tooDeep(file, line);
    }
  }
  return lines;
}

const LIST_KEYS = ['references', 'items', 'records'];

async function parseYaml(text: string, file: string): Promise<{ data: unknown; lines: number[] }> {
  const { parseAllDocuments, isMap, isSeq, isNode, LineCounter } = await import('yaml');
  const deep = new RegExp(`^[ ?-]{${MAX_NESTING * 2}}`, 'm').exec(text);
  if (deep) throw tooDeep(file, lineAt(text, deep.index));
  const lineCounter = new LineCounter();
  // Every scalar stays text: a volume "007" or a language "no" is what it says.
  const [document] = parseAllDocuments(text, {
    lineCounter,
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'silent',
  });
  const [error] = document?.errors ?? [];
  const fail = (cause: string, line?: number): GenBibError =>
    new GenBibError('unreadable-input', `not valid YAML (${cause}); mend it`, { file, line });
  if (error) throw fail(error.message, lineAt(text, error.pos[0]));
  const root = document?.contents;
  const list = isMap(root) ? LIST_KEYS.map((key): unknown => root.get(key)).find(isSeq) : root;
  const lines = isSeq(list)
    ? list.items.map((item) => lineCounter.linePos((isNode(item) && item.range?.[0]) || 0).line)
    : [];
  try {
    const data: unknown = document?.toJS();
    // An alias inside its own anchor makes a cycle, which this refuses.
    JSON.stringify(data);
    return { data, lines };
  } catch (cause) {
    throw fail(messageOf(cause).split('\n', 1).join(''));
  }
}

/** Parses JSON or YAML. `lines` are those of the items of its list of records, where it has one. */
async function parseStructured(text: string, file: string): Promise<{ data: unknown; lines: number[] }> {
  const lines = objectLines(text, file);
  if (!/^\s*(?:\[\s*(?:\{\s*["}]|\]|$)|\{\s*")/.test(text)) return parseYaml(text, file);
  try {
    const data: unknown = JSON.parse(text);
    return { data, lines: (Array.isArray(data) ? lines[1] : lines[2]) ?? [] };
  } catch (error) {
    // YAML forgives a final comma and a comment, and knows the line of any other fault.
    return parseYaml(text, file).catch((fault: unknown) => {
      const line = fault instanceof GenBibError ? fault.problem.line : undefined;
      const cause = messageOf(error).replace(/ in JSON at.*|, (?:\.\.\.)?".*/s, '');
      throw new GenBibError('unreadable-input', `not valid JSON (${cause}); mend it`, { file, line });
    });
  }
}

/** The records of a JSON or YAML file: a list, a list under `references`, or one record. */
export async function parseItems(text: string, file: string): Promise<Item[]> {
  const { data, lines } = await parseStructured(text, file);
  const list = isObject(data) ? (LIST_KEYS.map((key) => data[key]).find(Array.isArray) ?? [data]) : data;
  return asList(list).map((value, at) => ({ value, line: lines[at] }));
}
