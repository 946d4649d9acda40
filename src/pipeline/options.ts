import type { Library } from '../library/library.js';
import type { Meta, MetaValue } from '../pandoc/ast.js';
import { asTyped, metaData, metaList, metaText } from '../pandoc/metadata.js';
import { GenBibError } from '../problem.js';
import { STYLE_NAMES, type StyleName } from '../references/chicago/editions.js';
import type { RunCiteproc } from '../references/csl.js';
import type { Group } from '../references/groups/definition.js';
import type { MatchPattern } from '../references/groups/select.js';

/** What the user can choose. Each is a metadata key after `gen-bib-`, and a flag after `--`. */
export interface Options {
  /** Libraries, in any format. */
  library?: string[];
  /** Whether an unresolved or ambiguous citation is an error. */
  strict?: boolean;
  quiet?: boolean;
  verbose?: boolean;
  style?: StyleName;
  /** Whether English titles get headline capitals. */
  'title-case'?: boolean;
  /** A preset's name, a YAML file's path, or the groups themselves. */
  groups?: unknown;
  /** Whether citations become `Cite` elements, and the list is left to what renders them. */
  cite?: boolean;
  /** `HEADER=FIELD` pairs for the columns of a CSV library. */
  columns?: string[];
  /** Texts that are no citation wherever they stand. */
  ignore?: string[];
}

interface OptionSpec {
  /** What its value is called in the help; a switch has none. */
  value?: string;
  multiple?: boolean;
  help: string;
}

export const OPTIONS: Record<keyof Options, OptionSpec> = {
  library: { value: 'FILE', multiple: true, help: 'a library, in any format; may be repeated' },
  strict: { help: 'fail on an unresolved or ambiguous citation' },
  quiet: { help: 'print no messages but errors' },
  verbose: { help: 'print every match and merge' },
  style: { value: 'NAME', help: 'chicago-17 (default) or chicago-18' },
  'title-case': { help: 'give English titles headline capitals' },
  groups: {
    value: 'FILE|PRESET',
    help: 'split the list: a YAML file, legal, multilingual or primary-secondary',
  },
  cite: { help: 'turn citations into Pandoc citations, and leave the list to citeproc' },
  columns: { value: 'HEADER=FIELD,...', multiple: true, help: "map a CSV library's own columns" },
  ignore: { value: 'TEXT', multiple: true, help: 'a text that is no citation; may be repeated' },
};

const PREFIX = 'gen-bib-';
/** Says that gen-bib, not the author, set `suppress-bibliography`, to keep citeproc from adding a second list. */
export const LISTED_KEY = `${PREFIX}listed`;

export function metaSwitch(meta: Meta, key: string): boolean | undefined {
  const text = metaText(meta[key])?.toLowerCase();
  if (text === undefined || /^(?:true|yes|on|1|false|no|off|0|)$/.test(text))
    return text === undefined ? undefined : /^(?:true|yes|on|1)$/.test(text);
  throw new GenBibError('usage', `${key} is "${text}", and must be true or false`);
}

function optionValue(name: keyof Options, meta: Meta, value: MetaValue): unknown {
  if (!OPTIONS[name].value) return metaSwitch(meta, PREFIX + name);
  if (name === 'groups' && (value.t === 'MetaList' || value.t === 'MetaMap')) return metaData(value);
  if (value.t === 'MetaMap')
    return Object.entries(value.c).map(([header, field]) => `${header}=${metaText(field) ?? ''}`);
  return OPTIONS[name].multiple ? metaList(value) : metaText(value);
}

/** The document's options, under those that `overrides` sets. */
export function readOptions(meta: Meta, overrides: Options = {}): Options {
  const options: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(meta)) {
    if (!key.startsWith(PREFIX) || key === LISTED_KEY) continue;
    const name = key.slice(PREFIX.length) as keyof Options;
    if (!Object.hasOwn(OPTIONS, name)) {
      throw new GenBibError(
        'usage',
        `unknown option ${key}; use one of ${Object.keys(OPTIONS)
          .map((known) => PREFIX + known)
          .join(', ')}`,
      );
    }
    options[name] = optionValue(name, meta, value);
  }
  // Texts to ignore add up, since a flag is for one more false alarm.
  const ignore = [...((options as Options).ignore ?? []), ...(overrides.ignore ?? [])];
  for (const [name, value] of Object.entries(overrides)) if (value !== undefined) options[name] = value;
  const { style, columns } = options as Options;
  if (style !== undefined && !STYLE_NAMES.includes(style)) {
    throw new GenBibError(
      'usage',
      `unknown style "${style}"; use ${STYLE_NAMES.join(' or ')}, or name a CSL file with csl`,
    );
  }
  return {
    ...options,
    ignore,
    columns: columns?.flatMap((pairs) => asTyped(pairs).split(/(?<==[^,]*),\s*/)),
  };
}

/** All that the pipeline needs from outside the document. */
export interface Inputs {
  options: Options;
  library: Library;
  /** The libraries that the metadata's `bibliography` names, each as written and as found. */
  bibliography: Map<string, string>;
  groups: Group[];
  /** Whether the document's own list is to stand in for a library, since there is none. */
  usesOwnList: boolean;
  readStyle(name: string): { xml: string; file: string };
  runCiteproc: RunCiteproc;
  matchPattern: MatchPattern;
}

/** The CSL style that the metadata names, under either of pandoc's keys. */
export function cslStyleName(meta: Meta): string | undefined {
  return metaText(meta.csl ?? meta['citation-style']) || undefined;
}
