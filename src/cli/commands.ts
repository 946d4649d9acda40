import { readFileSync } from 'node:fs';
import { packageFile, REFERENCE_DOCX } from '../host/package-files.js';
import { STDOUT, write } from '../host/streams.js';
import { readOptions } from '../pipeline/options.js';
import { usageError } from '../problem.js';
import { ADD, COMMANDS } from './command-table.js';
import { parseFlags, type FlagName } from './flags.js';
import { help } from './help.js';

export async function runCommand(words: readonly string[]): Promise<number> {
  const invocation = parseFlags(words);
  const { flags, given, files } = invocation;
  const version = (): string =>
    (JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string }).version;
  const asksHelp = flags.help ?? (words.length === 0 || words[0] === 'help');
  const answer = asksHelp
    ? help()
    : flags.version
      ? `gen-bib ${version()}`
      : flags['reference-docx'] && REFERENCE_DOCX;
  if (answer) {
    write(STDOUT, `${answer}\n`);
    return 0;
  }
  const command = COMMANDS.get(files[0] ?? '') ?? ADD;
  const name = command === ADD ? 'gen-bib REVIEW' : `gen-bib ${files.shift() ?? ''}`;
  const stray = given.find((flag) => !command.flags.includes(flag as FlagName));
  if (stray) throw usageError(`--${stray} is no option of "${name}"`);
  if (files.length === 0) throw usageError(`no file is named; usage: gen-bib ${command.usage[0]?.[0] ?? ''}`);
  if (invocation.pandocWords.length > 0 && !command.flags.includes('library'))
    throw usageError(`"${name}" runs no pandoc, so nothing may follow --`);
  return (await command.load()).run({ ...invocation, options: readOptions({}, invocation.options) });
}
