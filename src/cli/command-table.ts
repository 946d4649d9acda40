import { OPTIONS } from '../pipeline/options.js';
import type { FlagName, Invocation } from './flags.js';

export interface Command {
  usage: [words: string, does: string][];
  flags: FlagName[];
  load(): Promise<{ run: (invocation: Invocation) => Promise<number> }>;
}

const FOR_REVIEWS = [...Object.keys(OPTIONS), 'bibliography', 'csl'] as FlagName[];
const FOR_LIBRARIES: FlagName[] = ['output', 'columns', 'quiet', 'verbose'];

export const ADD: Command = {
  usage: [
    ['REVIEW [LIBRARY...]', 'write the list into a .md or .docx file'],
    ['REVIEW [LIBRARY...] --diff | --check', 'only show, or test, what that would change'],
    ['REVIEW [LIBRARY...] -o OUT [-- PANDOC-ARGS]', 'export to .docx, .md, .html, .tex, .odt, ...'],
  ],
  flags: [...FOR_REVIEWS, 'output', 'cited-bib', 'track', 'diff', 'check'],
  load: () => import('./add.js'),
};

export const COMMANDS = new Map<string, Command>([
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
