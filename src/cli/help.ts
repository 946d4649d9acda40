import { OPTIONS } from '../pipeline/options.js';
import { nearlySame } from '../record/fold.js';
import { ADD, COMMANDS, type Command } from './command-table.js';
import { FLAGS } from './flags.js';

type Row = readonly [string, string];

function table(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

const calls = (rows: readonly Row[]): string =>
  table(rows.map(([words, does]) => [`gen-bib ${words}`, does]));

function flagTable(names: readonly string[]): string {
  const own = Object.entries(FLAGS).filter(([name]) => names.includes(name));
  return table(
    own.map(([name, { short, value, help }]) => [
      `${short ? `-${short}, ` : ''}--${name} ${value ?? ''}`,
      help,
    ]),
  );
}

export function commandHelp({ usage, examples, flags }: Command): string {
  // "fetch: " says whose a flag is, among all of them.
  const options = flagTable(flags).replace(/(?<= {2})[a-z]+: /g, '');
  return `Usage:\n${calls(usage)}\n\nExamples:\n${calls(examples)}\n\nOptions:\n${options}`;
}

export function generalHelp(): string {
  return `gen-bib adds a Chicago author-date reference list for the works that a text cites.

Usage:
  pandoc review.md --filter gen-bib --bibliography library.bib -o review.docx
${calls([ADD, ...COMMANDS.values()].flatMap(({ usage }) => usage))}

Examples ("gen-bib COMMAND --help" has those of a command):
${calls(ADD.examples)}

Options (the first ${Object.keys(OPTIONS).length} are also metadata keys, as in -M gen-bib-strict):
${flagTable(Object.keys(FLAGS))}

With no library named, it takes literature-all.bib beside the review, or the only .bib file there.
With none of these, check uses the review's own typed list and live citations, which convert also reads.
Exit status: 0 done; 1 problems found by check, build, --check or --strict; 2 wrong usage or unreadable input.`;
}

/** The command that a word misses by a slip. */
export function commandLike(word: string): string | undefined {
  return [...COMMANDS.keys(), 'help'].find((name) => nearlySame(name, word.toLowerCase()));
}
