import { delimiter, dirname, posix, win32 } from 'node:path';

/** One of pandoc's options, by its long name, with the words that it was given as. */
export interface PandocOption {
  name: string;
  value?: string;
  words: string[];
}

const SHORT: Record<string, string> = {
  f: 'from', r: 'from', t: 'to', w: 'to', o: 'output', M: 'metadata', V: 'variable', d: 'defaults', F: 'filter',
  L: 'lua-filter', c: 'css', H: 'include-in-header', B: 'include-before-body', A: 'include-after-body',
  T: 'title-prefix', s: 'standalone', C: 'citeproc', N: 'number-sections', i: 'incremental', p: 'preserve-tabs',
}; // prettier-ignore

const SWITCHES = new Set(['s', 'C', 'N', 'i', 'p']);
const SYNONYMS: Record<string, string> = {
  read: 'from',
  write: 'to',
  toc: 'table-of-contents',
  lof: 'list-of-figures',
  lot: 'list-of-tables',
};

export function option(name: string, value?: string): PandocOption {
  return { name, value, words: [value === undefined ? `--${name}` : `--${name}=${value}`] };
}

/** Reads pandoc's command line. It names no input, so a word that is no option is the value of the one before. */
export function parsePandocArguments(words: readonly string[]): PandocOption[] {
  const options: PandocOption[] = [];
  for (const word of words) {
    const [, long, value] = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    const [, short, attached] = /^-([A-Za-z])(.*)$/s.exec(word) ?? [];
    const last = options.at(-1);
    if (long) options.push({ name: SYNONYMS[long] ?? long, value, words: [word] });
    else if (short && attached && SWITCHES.has(short))
      options.push(...parsePandocArguments([`-${short}`, `-${attached}`]));
    else if (short)
      options.push({ name: SHORT[short] ?? short, value: attached || undefined, words: [word] });
    else if (last && last.value === undefined)
      Object.assign(last, { value: word, words: [...last.words, word] });
    else options.push({ name: word, words: [word] });
  }
  return options;
}

const FOR_READING = new Set(
  `from metadata metadata-file bibliography csl shift-heading-level-by track-changes abbreviations tab-stop
   preserve-tabs strip-comments indented-code-classes default-image-extension resource-path`.split(/\s+/),
);

/** Whether an option acts on the way in, and so before the references are added. */
export function isForReading({ name }: PandocOption): boolean {
  return FOR_READING.has(name);
}

/** Where the files that a document names are looked for. As in pandoc, a later `--resource-path` comes first. */
export function resourceFolders(document: string, options: readonly PandocOption[]): string[] {
  const paths = options.filter(({ name }) => name === 'resource-path').reverse();
  return [...paths.flatMap(({ value = '' }) => value.split(delimiter)), dirname(document), '.'];
}

/** Where pandoc looks for a user's CSL styles by name. */
export function styleFolders(
  home: string,
  { platform, env }: Pick<NodeJS.Process, 'platform' | 'env'>,
): string[] {
  if (platform === 'win32')
    return [win32.join(env.APPDATA ?? win32.join(home, 'AppData/Roaming'), 'pandoc/csl')];
  const data = env.XDG_DATA_HOME ?? posix.join(home, '.local/share');
  return [posix.join(data, 'pandoc/csl'), posix.join(home, '.pandoc/csl')];
}
