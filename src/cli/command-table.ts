import { OPTIONS } from '../pipeline/options.js';
import type { FlagName, Invocation } from './flags.js';

export interface Command {
  usage: [words: string, does: string][];
  examples: [words: string, does: string][];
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
  examples: [
    ['paper.md library.bib', 'write the list into paper.md'],
    ['paper.docx library.ris --track', 'renew a Word list, as tracked changes'],
    ['- library.bib < in.md > out.md', 'read markdown from a pipe'],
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
      examples: [
        ['check paper.docx', 'check the citations against the typed list'],
        ['check paper.md library.bib -o report.html', 'against a library, with a page to read'],
        ['check paper.docx --explain Moss', 'ask why a citation was read as it was'],
      ],
      flags: [...FOR_REVIEWS, 'json', 'uncited', 'explain', 'output'],
      load: () => import('./check.js'),
    },
  ],
  [
    'convert',
    {
      usage: [['convert FILE... [-o OUT]', 'write every record as .bib or CSL .json']],
      examples: [
        ['convert export.ris -o library.bib', 'make BibTeX of an export'],
        ['convert paper.docx -o library.json', "make a library of a document's own list"],
      ],
      flags: FOR_LIBRARIES,
      load: () => import('./convert.js'),
    },
  ],
  [
    'merge',
    {
      usage: [['merge FILE... [-o OUT]', 'write every work once, with its duplicates merged']],
      examples: [
        ['merge scopus.ris pubmed.nbib -o all.bib', 'join two searches'],
        ['merge library.bib -o clean.bib --verbose', 'remove duplicates, and name each'],
      ],
      flags: FOR_LIBRARIES,
      load: () => import('./merge.js'),
    },
  ],
  [
    'build',
    {
      usage: [['build DATASET [-o OUT.bib] [--check]', 'validate a dataset, write canonical BibTeX']],
      examples: [
        ['build records.yaml -o library.bib', 'write the library'],
        ['build records.yaml -o library.bib --check', 'fail if it is out of date'],
      ],
      flags: ['output', 'check', 'quiet', 'verbose'],
      load: () => import('./build.js'),
    },
  ],
  [
    'fetch',
    {
      usage: [['fetch REVIEW [LIBRARY...] [-o NEW.bib]', 'look up cited links that the library lacks']],
      examples: [['fetch paper.md library.bib -o new.bib', 'ask doi.org for the missing records']],
      flags: [...FOR_LIBRARIES, 'library', 'bibliography', 'resolver', 'mailto', 'timeout'],
      load: () => import('./fetch.js'),
    },
  ],
]);
