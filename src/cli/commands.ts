import { existsSync, readFileSync } from 'node:fs';
import { packageFile, REFERENCE_DOCX } from '../host/package-files.js';
import { STDOUT, write } from '../host/streams.js';
import { readOptions } from '../pipeline/options.js';
import { usageError } from '../problem.js';
import { ADD, COMMANDS } from './command-table.js';
import { parseFlags, type FlagName } from './flags.js';
import { commandHelp, commandLike, generalHelp } from './help.js';

/** Throws if a word that is no file is nearly a command. */
export function refuseMistyped(word: string): void {
  const meant = existsSync(word) ? undefined : commandLike(word);
  if (meant && meant !== word) throw usageError(`"${word}" is no file or command; did you mean "${meant}"?`);
}

function helpFor([first = '', second = '']: readonly string[]): string {
  const name = first === 'help' ? second : first;
  refuseMistyped(name);
  const command = COMMANDS.get(name);
  return command ? commandHelp(command) : generalHelp();
}

export async function runCommand(words: readonly string[]): Promise<number> {
  const invocation = parseFlags(words);
  const { flags, given, files } = invocation;
  const version = (): string =>
    (JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string }).version;
  const asksHelp = flags.help ?? (words.length === 0 || words[0] === 'help');
  const answer = asksHelp
    ? helpFor(files)
    : flags.version
      ? `gen-bib ${version()}`
      : flags['reference-docx'] && REFERENCE_DOCX;
  if (answer) {
    write(STDOUT, `${answer}\n`);
    return 0;
  }
  refuseMistyped(files[0] ?? '');
  const command = COMMANDS.get(files[0] ?? '') ?? ADD;
  const name = command === ADD ? 'gen-bib REVIEW' : `gen-bib ${files.shift() ?? ''}`;
  const stray = given.find((flag) => !command.flags.includes(flag as FlagName));
  if (stray) throw usageError(`--${stray} is no option of "${name}"`);
  if (files.length === 0) throw usageError(`no file is named; usage: gen-bib ${command.usage[0]?.[0] ?? ''}`);
  if (invocation.pandocWords.length > 0 && !command.flags.includes('library'))
    throw usageError(`"${name}" runs no pandoc, so nothing may follow --`);
  return (await command.load()).run({ ...invocation, options: readOptions({}, invocation.options) });
}
