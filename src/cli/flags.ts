import { parseArgs } from 'node:util';
import { OPTIONS, type Options } from '../pipeline/options.js';
import { messageOf, usageError } from '../problem.js';

interface FlagSpec {
  value?: string;
  short?: string;
  multiple?: boolean;
  help: string;
}

/** Flags that only the command has. The rest come from the filter's options. */
const COMMAND_FLAGS = {
  output: { value: 'FILE', short: 'o', help: 'where to write, in the format that the extension names' },
  'cited-bib': { value: 'FILE', help: 'also write the cited records as BibTeX' },
  bibliography: { value: 'FILE', multiple: true, help: 'the same as --library' },
  csl: { value: 'FILE', help: 'format the list in a CSL style' },
  track: { help: 'write the list into a DOCX as tracked changes' },
  json: { help: 'check: print the report as JSON' },
  uncited: { help: 'check: also report records that are not cited' },
  explain: {
    value: 'TEXT',
    help: 'check: say why each citation, year or entry with this text was read as it was',
  },
  diff: { help: 'write nothing, and print what would change in the review' },
  check: { help: 'write nothing, and fail if the review, or what build makes, is out of date' },
  resolver: { value: 'URL', help: 'fetch: ask this server instead of https://doi.org' },
  mailto: {
    value: 'ADDRESS',
    help: 'fetch: your e-mail address, for which the agencies allow more requests',
  },
  timeout: { value: 'SECONDS', help: 'fetch: how long to wait for a reply (default 20)' },
  'reference-docx': { help: "print the path of the DOCX styles, for pandoc's --reference-doc" },
  help: { short: 'h', help: 'print this help' },
  version: { short: 'v', help: 'print the version' },
} satisfies Record<string, FlagSpec>;

export const FLAGS: Record<string, FlagSpec> = { ...OPTIONS, ...COMMAND_FLAGS };
export type FlagName = keyof Options | keyof typeof COMMAND_FLAGS;

export interface Invocation {
  files: string[];
  options: Options;
  flags: Partial<
    Record<'output' | 'cited-bib' | 'csl' | 'explain' | 'resolver' | 'mailto' | 'timeout', string>
  > &
    Partial<
      Record<'track' | 'diff' | 'json' | 'uncited' | 'check' | 'reference-docx' | 'help' | 'version', boolean>
    >;
  /** The names of all flags given. */
  given: string[];
  /** What follows `--`. */
  pandocWords: string[];
}

export function parseFlags(words: readonly string[]): Invocation {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  const config = Object.fromEntries(
    Object.entries(FLAGS).map(([name, { value, short, multiple = false }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), multiple, ...(short && { short }) },
    ]),
  );
  try {
    const { values, positionals } = parseArgs({
      args: words.slice(0, end),
      options: config,
      allowPositionals: true,
    });
    const options = Object.fromEntries(Object.entries(values).filter(([name]) => name in OPTIONS)) as Options;
    const library = [values.library ?? [], values.bibliography ?? []].flat().map(String);
    return {
      files: [...positionals, ...library],
      options: { ...options, library: undefined },
      flags: values,
      given: Object.keys(values),
      pandocWords: words.slice(end + 1),
    };
  } catch (error) {
    const cause = messageOf(error).replace(/\.\s[^]*/, '');
    throw usageError(cause.startsWith('Unknown') ? `${cause} (pandoc's own options go after --)` : cause);
  }
}
