import { GenBibError, messageOf, warning, type Problem } from '../problem.js';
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

/** The white space and the comments, in any usual notation, that may stand before JSON. */
export const LEADING_COMMENTS = /^(?:\s|(?:\/\/|#|%|;).*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*/;
const COMMENT_LINES = /^[ \t]*(?:\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/)/gm;

const blanked = (comment: string): string => comment.replace(/.+/g, '');

export interface Items {
  items: Item[];
  isYaml: boolean;
  problems: Problem[];
}

const LIST_KEYS = ['references', 'items', 'records'];

function itemsOf(data: unknown): unknown[] {
  if (!isObject(data)) return asList(data);
  const lists = LIST_KEYS.map((key) => data[key]).filter(Array.isArray);
  return lists.length > 0 ? lists.flat() : [data];
}

async function yamlItems(text: string, file: string): Promise<Items> {
  const { documents, lineOf, repeatedKeys, unclosedQuotes } = (await import('./yaml.js')).parseYaml(
    text,
    file,
  );
  // Text may follow a block of metadata.
  const values = documents.filter((data, at) => at === 0 || typeof data === 'object').flatMap(itemsOf);
  const problems = repeatedKeys.map(({ key, line }) => {
    const message = `"${key}" stands twice in one map, and only its last value is read; if a new record starts here, put "- " before it`;
    return warning('invalid-record', message, { file, line });
  });
  for (const line of unclosedQuotes) {
    const message =
      'a quotation opens here and takes in the keys of the next lines, so a record may be lost; close it';
    problems.push(warning('invalid-record', message, { file, line }));
  }
  return { items: values.map((value) => ({ value, line: lineOf(value) })), isYaml: true, problems };
}

function jsonItems(text: string, file: string): Items {
  const lines = objectLines(text, file);
  const data: unknown = JSON.parse(text);
  const items = itemsOf(data).map((value, at) => ({ value, line: lines[Array.isArray(data) ? 1 : 2]?.[at] }));
  return { items, isYaml: false, problems: [] };
}

/** The records of a JSON or YAML file: a list, a list under `references`, or one record. */
export async function parseItems(text: string, file: string): Promise<Items> {
  const json = text.replace(LEADING_COMMENTS, blanked);
  if (!/^\s*(?:\[\s*(?:\{\s*["}/]|[\]/]|$)|\{\s*")/.test(json)) return yamlItems(text, file);
  try {
    return jsonItems(json, file);
  } catch (error) {
    if (error instanceof GenBibError) throw error;
    // YAML forgives a final comma, and knows the line of any other fault.
    const forgiven = await yamlItems(json.replace(COMMENT_LINES, blanked), file).catch((fault: unknown) => {
      const line = fault instanceof GenBibError ? fault.problem.line : undefined;
      const cause = messageOf(error).replace(/ in JSON at.*|, (?:\.\.\.)?".*/s, '');
      throw new GenBibError('unreadable-input', `not valid JSON (${cause}); mend it`, { file, line });
    });
    return { ...forgiven, isYaml: false };
  }
}
