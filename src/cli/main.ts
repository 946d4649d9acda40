import { fstatSync, statSync } from 'node:fs';
import { GenBibError, messageOf } from '../problem.js';
import { runFilter } from './filter.js';
import { printProblems, say } from './terminal.js';

const COMMANDS = /^(?:check|convert|merge|build|fetch|help)$/;

/** Pandoc calls a filter with the target format as its one argument, and pipes the document in. */
function isFilterCall(words: readonly string[]): boolean {
  const [format = 'json', ...more] = words;
  const fromPandoc = process.env.PANDOC_VERSION !== undefined;
  if (more.length > 0 || COMMANDS.test(format)) return false;
  if (!/^[a-z][\w+-]*$/.test(format)) return fromPandoc && format.endsWith('.lua');
  if (fromPandoc && words.length === 1) return true;
  return !statSync(format, { throwIfNoEntry: false })?.isFile() && !fstatSync(0).isCharacterDevice();
}

/** Runs the filter or a command, and gives the exit status. */
export async function main(words: readonly string[]): Promise<number> {
  try {
    if (isFilterCall(words)) return await runFilter(words[0]);
    return await (await import('./commands.js')).runCommand(words);
  } catch (error) {
    if (error instanceof GenBibError) printProblems(undefined, [error.problem]);
    else if (error instanceof RangeError)
      say('error: the input is too large or too deeply nested; split it or simplify it');
    else say(`error: ${messageOf(error)}; this is a fault in gen-bib, so please report it with the input`);
    return 2;
  }
}
