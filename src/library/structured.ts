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

/** The lines on which objects open at each depth. Refuses deep nesting before any parser meets it. */
function objectLines(text: string, file: string): number[][] {
  const lines: number[][] = [[], [], []];
  let depth = 0;
  let line = 1;
  let inString = false;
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

function itemsOf(data: unknown): unknown[] {
  return asList(isObject(data) ? (LIST_KEYS.map((key) => data[key]).find(Array.isArray) ?? [data]) : data);
}

async function yamlItems(text: string, file: string): Promise<Item[]> {
  const { data, lineOf } = (await import('./yaml.js')).parseYaml(text, file);
  return itemsOf(data).map((value) => ({ value, line: lineOf(value) }));
}

/** The records of a JSON or YAML file: a list, a list under `references`, or one record. */
export async function parseItems(text: string, file: string): Promise<Item[]> {
  if (!/^\s*(?:\[\s*(?:\{\s*["}]|\]|$)|\{\s*")/.test(text)) return yamlItems(text, file);
  const lines = objectLines(text, file);
  try {
    const data: unknown = JSON.parse(text);
    return itemsOf(data).map((value, at) => ({ value, line: lines[Array.isArray(data) ? 1 : 2]?.[at] }));
  } catch (error) {
    // YAML forgives a final comma and a comment, and knows the line of any other fault.
    return yamlItems(text, file).catch((fault: unknown) => {
      const line = fault instanceof GenBibError ? fault.problem.line : undefined;
      const cause = messageOf(error).replace(/ in JSON at.*|, (?:\.\.\.)?".*/s, '');
      throw new GenBibError('unreadable-input', `not valid JSON (${cause}); mend it`, { file, line });
    });
  }
}
