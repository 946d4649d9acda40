import { readFileSync } from 'node:fs';
import { packageFile, REFERENCE_DOCX } from '../host/package-files.js';
import { STDOUT, write } from '../host/streams.js';
import { OPTIONS, readOptions } from '../pipeline/options.js';
import { usageError } from '../problem.js';
import { FLAGS, parseFlags, type FlagName, type Invocation } from './flags.js';

interface Command {
  usage: [words: string, does: string][];
  flags: FlagName[];
  load(): Promise<{ run: (invocation: Invocation) => Promise<number> }>;
}

const FOR_REVIEWS = [...Object.keys(OPTIONS), 'bibliography', 'csl'] as FlagName[];
const FOR_LIBRARIES: FlagName[] = ['output', 'columns', 'quiet', 'verbose'];

const ADD: Command = {
  usage: [
    ['REVIEW [LIBRARY...]', 'write the list into a .md or .docx file'],
    ['REVIEW [LIBRARY...] --diff | --check', 'only show, or test, what that would change'],
    ['REVIEW [LIBRARY...] -o OUT [-- PANDOC-ARGS]', 'export to .docx, .md, .html, .tex, .odt, ...'],
  ],
  flags: [...FOR_REVIEWS, 'output', 'cited-bib', 'track', 'diff', 'check'],
  load: () => import('./add.js'),
};

const COMMANDS = new Map<string, Command>([
  [
    'check',
    {
      usage: [
        ['check REVIEW [LIBRARY...] [--json]', 'report problems, and write nothing'],
        ['check REVIEW [LIBRARY...] -o OUT.html', 'also show them in the text, on one page'],
        ['check REVIEW.docx [LIBRARY...] -o OUT.docx', 'also show them as comments, in a copy'],
      ],
      flags: [...FOR_REVIEWS, 'json', 'uncited', 'output'],
      load: () => import('./check.js'),
    },
  ],
  [
    'convert',
    {
      usage: [['convert FILE... [-o OUT]', 'write every record as .bib or CSL .json']],
      flags: FOR_LIBRARIES,
      load: () => import('./convert.js'),
    },
  ],
  [
    'merge',
    {
      usage: [['merge FILE... [-o OUT]', 'the same, with duplicates merged']],
      flags: FOR_LIBRARIES,
      load: () => import('./merge.js'),
    },
  ],
  [
    'build',
    {
      usage: [['build DATASET [-o OUT.bib] [--check]', 'validate a dataset, write canonical BibTeX']],
      flags: ['output', 'check', 'quiet', 'verbose'],
      load: () => import('./build.js'),
    },
  ],
  [
    'fetch',
    {
      usage: [['fetch REVIEW [LIBRARY...] [-o NEW.bib]', 'look up cited links that the library lacks']],
      flags: [...FOR_LIBRARIES, 'library', 'bibliography', 'resolver', 'mailto', 'timeout'],
      load: () => import('./fetch.js'),
    },
  ],
]);

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

function help(): string {
  const usages = [ADD, ...COMMANDS.values()].flatMap(({ usage }) =>
    usage.map(([words, does]) => [`gen-bib ${words}`, does] as const),
  );
  const flags = Object.entries(FLAGS).map(
    ([name, { short, value, help: text }]) =>
      [`${short ? `-${short}, ` : ''}--${name} ${value ?? ''}`, text] as const,
  );
  return `gen-bib adds a Chicago author-date reference list for the works that a text cites.

Usage:
  pandoc review.md --filter gen-bib --bibliography library.bib -o review.docx
${table(usages)}

Options (the first ${Object.keys(OPTIONS).length} are also metadata keys, as in -M gen-bib-strict):
${table(flags)}

With no library named, it takes literature-all.bib beside the review, or the only .bib file there.
With none of these, check uses the review's own typed list and live citations, which convert also reads.
Exit status: 0 done; 1 problems found by check, build, --check or --strict; 2 wrong usage or unreadable input.`;
}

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
