import type { PandocOption } from './arguments.js';
import { pandocFailure } from './conversion.js';

// The embedded pandoc has no command line. It takes a defaults file, whose keys differ here and there.

export type Defaults = Record<string, unknown>;

/** One option as it was given. `file` hands a file over, and gives its new name. */
interface Given {
  name: string;
  value?: string;
  file: (path: string) => string;
}
type Rule = (given: Given, before: Defaults) => Defaults;

function required({ name, value }: Given): string {
  if (value === undefined) throw pandocFailure(`--${name} needs a value`);
  return value;
}

function wholeNumber({ name }: Given, text: string): number {
  if (!/^-?\d+$/.test(text)) throw pandocFailure(`--${name} takes a whole number, not "${text}"`);
  return Number(text);
}

const path = (given: Given): string => given.file(required(given));
const appended = (list: unknown, item: unknown): unknown[] => [list ?? [], item].flat();

const addTo =
  (key: string, read: (given: Given) => unknown): Rule =>
  (given, before) => ({ [key]: appended(before[key], read(given)) });

/** `KEY=VALUE`, `KEY:VALUE` or a bare key, which is true. A repeated key makes a list. */
const pairIn =
  (key: string): Rule =>
  (given, before) => {
    const [, field = '', text = 'true'] = /^([^=:]*)(?:[=:](.*))?$/s.exec(required(given)) ?? [];
    const value = /^(?:true|false)$/.test(text) ? text === 'true' : text;
    const map = (before[key] ?? {}) as Defaults;
    return { [key]: { ...map, [field]: Object.hasOwn(map, field) ? appended(map[field], value) : value } };
  };

/** Each rule, after the names of the options that it is for. */
const RULES: [string, Rule][] = [
  [
    `ascii citeproc embed-resources epub-title-page fail-if-warnings file-scope html-q-tags incremental link-images
     list-of-figures list-of-tables list-tables listings number-sections preserve-tabs reference-links sandbox
     section-divs self-contained standalone strip-comments table-of-contents`,
    ({ name, value }) => ({ [name]: value !== 'false' }),
  ],
  [
    `default-image-extension email-obfuscation eol epub-subdirectory figure-caption-position from markdown-headings
     reference-location table-caption-position title-prefix to top-level-division track-changes wrap`,
    (given) => ({ [given.name]: required(given) }),
  ],
  [
    'columns dpi epub-chapter-level shift-heading-level-by slide-level split-level tab-stop toc-depth',
    (given) => ({ [given.name]: wholeNumber(given, required(given)) }),
  ],
  [
    'abbreviations citation-abbreviations csl epub-cover-image epub-metadata reference-doc template',
    (given) => ({ [given.name]: path(given) }),
  ],
  [
    'bibliography include-after-body include-before-body include-in-header',
    (given, before) => addTo(given.name, path)(given, before),
  ],
  ['epub-embed-font', addTo('epub-fonts', path)],
  ['lua-filter', addTo('filters', path)],
  ['metadata-file', addTo('metadata-files', path)],
  ['syntax-definition', addTo('syntax-definitions', path)],
  ['css', addTo('css', required)],
  ['metadata', pairIn('metadata')],
  ['variable', pairIn('variables')],
  ['natbib biblatex', ({ name }) => ({ 'cite-method': name })],
  [
    'gladtex katex mathjax mathml webtex',
    ({ name, value }) => ({ 'html-math-method': { method: name, url: value } }),
  ],
  ['no-highlight', () => ({ 'syntax-highlighting': 'none' })],
  [
    'highlight-style syntax-highlighting',
    (given) => ({ 'syntax-highlighting': given.value?.endsWith('.theme') ? path(given) : required(given) }),
  ],
  [
    'number-offset',
    (given) => ({
      'number-sections': true,
      'number-offset': required(given)
        .split(',')
        .map((part) => wholeNumber(given, part)),
    }),
  ],
  ['indented-code-classes', (given) => ({ [given.name]: required(given).split(/[\s,]+/) })],
  ['id-prefix', (given) => ({ 'identifier-prefix': required(given) })],
  ['quiet', () => ({ verbosity: 'ERROR' })],
  ['verbose', () => ({ verbosity: 'INFO' })],
];

const RULE_FOR = new Map(RULES.flatMap(([names, rule]) => names.split(/\s+/).map((name) => [name, rule])));

export function defaultsOf(options: readonly PandocOption[], file: Given['file']): Defaults {
  const defaults: Defaults = {};
  for (const { name, value, words } of options) {
    const rule = RULE_FOR.get(name);
    if (!rule) {
      const written = words[0]?.replace(/=.*/s, '') ?? name;
      throw pandocFailure(
        `the embedded pandoc cannot take ${written}; if that is spelt right, install a native one from pandoc.org`,
      );
    }
    Object.assign(defaults, rule({ name, value, file }, defaults));
  }
  return defaults;
}
