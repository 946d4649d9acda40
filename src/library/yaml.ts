import { CORE_SCHEMA, FAILSAFE_SCHEMA, loadAll, YAMLException } from 'js-yaml';
import { GenBibError } from '../problem.js';
import { MAX_NESTING, tooDeep } from './limits.js';

export interface ParsedYaml {
  data: unknown;
  /** The line on which a map or a list of `data` starts. */
  lineOf: (part: unknown) => number | undefined;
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

/** The first document of a YAML text. Unless `typed`, scalars stay text: "007" and "no" are what they say. */
export function parseYaml(text: string, file: string, typed = false): ParsedYaml {
  const lines = new WeakMap<object, number>();
  const open: number[] = [];
  const fail = (cause: string, line?: number): GenBibError =>
    new GenBibError('unreadable-input', `not valid YAML (${cause}); mend it`, { file, line });
  let data: unknown;
  try {
    [data] = loadAll(text, null, {
      schema: typed ? CORE_SCHEMA : FAILSAFE_SCHEMA,
      json: true,
      listener: (event, { line, result }) => {
        if (event === 'open' && open.push(line + 1) > MAX_NESTING) throw tooDeep(file, line + 1);
        const start = event === 'close' ? open.pop() : undefined;
        if (start && typeof result === 'object' && result !== null) lines.set(result as object, start);
      },
    });
  } catch (error) {
    throw error instanceof YAMLException ? fail(error.reason, error.mark.line + 1) : error;
  }
  if (text.includes('*') && expandsWithoutBound(data, 1_000_000 + text.length * 10))
    throw fail('its aliases expand without bound');
  return { data, lineOf: (part) => lines.get(part as object) };
}
