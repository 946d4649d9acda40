import { CORE_SCHEMA, FAILSAFE_SCHEMA, loadAll, YAMLException } from 'js-yaml';
import { unique } from '../collections.js';
import { GenBibError } from '../problem.js';
import { MAX_NESTING, tooDeep } from './limits.js';

export interface ParsedYaml {
  /** The first of `documents`. */
  data: unknown;
  documents: unknown[];
  /** The first key of each map that the map has already had. */
  repeatedKeys: { key: string; line: number }[];
  /** The lines on which a quotation opens that runs on over further keys. */
  unclosedQuotes: number[];
  /** The line on which a map or a list of `data` starts. */
  lineOf: (part: unknown) => number | undefined;
}

interface OpenNode {
  line: number;
  start: number;
  keys?: Set<string>;
  repeated?: { key: string; line: number };
}

/** Whether aliases make the data circular, or far larger than its text. */
function expandsWithoutBound(data: unknown, budget: number): boolean {
  let left = budget;
  const overruns = (part: unknown, depth: number): boolean =>
    (left -= typeof part === 'string' ? part.length : 1) < 0 ||
    depth > MAX_NESTING ||
    (typeof part === 'object' &&
      part !== null &&
      Object.values(part).some((inner) => overruns(inner, depth + 1)));
  return overruns(data, 0);
}

/** Whether a quoted value holds a line with a key that is indented no deeper than its own. The parser forgives that. */
function swallowsKey(input: string, start: number, end: number): boolean {
  const written = input.slice(start, end);
  if (!/^ *["']/.test(written)) return false;
  const depth = input.slice(input.lastIndexOf('\n', start) + 1, start).search(/[^ -]|$/);
  return [...written.matchAll(/\n( *)(?:- +)?[\w-]+:\s/g)].some(([, indent = '']) => indent.length <= depth);
}

/** The documents of a YAML text. Unless `typed`, scalars stay text: "007" and "no" are what they say. */
export function parseYaml(text: string, file: string, typed = false): ParsedYaml {
  const lines = new WeakMap<object, number>();
  const repeatedKeys: ParsedYaml['repeatedKeys'] = [];
  const unclosedQuotes: number[] = [];
  const open: OpenNode[] = [];
  const fail = (cause: string, line?: number): GenBibError =>
    new GenBibError('unreadable-input', `not valid YAML (${cause}); mend it`, { file, line });
  let documents: unknown[];
  try {
    documents = loadAll(text, null, {
      schema: typed ? CORE_SCHEMA : FAILSAFE_SCHEMA,
      json: true,
      listener: (event, { line, result, input, position }) => {
        if (event === 'open' && open.push({ line: line + 1, start: position }) > MAX_NESTING)
          throw tooDeep(file, line + 1);
        const node = event === 'close' ? open.pop() : undefined;
        if (!node) return;
        if (typeof result === 'object' && result !== null) lines.set(result as object, node.line);
        if (node.repeated) repeatedKeys.push(node.repeated);
        if (typeof result === 'string' && line >= node.line && swallowsKey(input, node.start, position))
          unclosedQuotes.push(node.line);
        const parent = open.at(-1);
        if (!parent || typeof result !== 'string' || input[position] !== ':') return;
        if (parent.keys?.has(result)) parent.repeated ??= { key: result, line: line + 1 };
        (parent.keys ??= new Set()).add(result);
      },
    });
  } catch (error) {
    throw error instanceof YAMLException ? fail(error.reason, error.mark.line + 1) : error;
  }
  if (text.includes('*') && expandsWithoutBound(documents, 1_000_000 + text.length * 10))
    throw fail('its aliases expand without bound');
  return {
    data: documents[0],
    documents,
    repeatedKeys,
    unclosedQuotes: unique(unclosedQuotes),
    lineOf: (part) => lines.get(part as object),
  };
}
