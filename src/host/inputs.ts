import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { dataText, type Library } from '../library/library.js';
import type { ReadResult } from '../library/mapping.js';
import { treeManuscript } from '../manuscript/tree.js';
import type { Meta, PandocDocument } from '../pandoc/ast.js';
import { metaData, metaList } from '../pandoc/metadata.js';
import { analyse } from '../pipeline/analyse.js';
import { applyAnalysis } from '../pipeline/filter.js';
import { readOptions, type Inputs, type Options } from '../pipeline/options.js';
import { GenBibError, type Place } from '../problem.js';
import type { Group } from '../references/groups/definition.js';
import { PRESETS } from '../references/groups/presets.js';
import type { Analysis } from '../report/analysis.js';
import { discoverLibrary, findFile, librariesIn, readBytes, readLibraries } from './files.js';
import { styleFolders } from './pandoc/arguments.js';
import { valuesMatching } from './patterns.js';

export interface Origin {
  /** Where paths in the metadata are looked for. */
  folders: string[];
  /** The document's own name, if it is known. A library is looked for beside it, or else in the first folder. */
  file?: string;
  /** Libraries named on the command line, which stand in for the metadata's. */
  libraries?: string[];
  /** Whether it is an error to find no library at all. */
  needsLibrary?: boolean;
  /** Whether the document's own list will do for one, as it does where nothing is written. */
  acceptsOwnList?: boolean;
  /** The records in the document's live citations. */
  fieldRecords?: ReadResult;
}

async function inlineReferences({ references }: Meta, file = 'metadata'): Promise<ReadResult[]> {
  if (references?.t !== 'MetaList') return [];
  const { readCsl } = await import('../library/csl/read.js');
  return [
    readCsl(
      references.c.map((item) => ({ value: metaData(item, true) })),
      file,
    ),
  ];
}

/** As in pandoc, a record in the metadata takes the place of a file's record with the same key. */
function withoutOverridden(library: Library, inline: readonly ReadResult[]): Library {
  const own = new Set(inline.flatMap(({ works }) => works));
  if (own.size === 0) return library;
  const keys = new Set([...own].map(({ id }) => id));
  return { ...library, works: library.works.filter((work) => own.has(work) || !keys.has(work.id)) };
}

async function readGroups(groups: unknown, origin: Origin): Promise<Group[]> {
  if (groups === undefined || groups === '' || groups === 'false') return [];
  const preset = typeof groups === 'string' && PRESETS.get(groups);
  if (preset) return preset;
  const { parseGroups } = await import('../references/groups/definition.js');
  if (typeof groups !== 'string') return parseGroups(groups, () => ({ file: origin.file }));

  const file = findFile(groups, origin.folders);
  if (!existsSync(file)) {
    throw new GenBibError(
      'invalid-groups',
      `"${groups}" is neither a file nor a preset; the presets are ${[...PRESETS.keys()].join(', ')}`,
    );
  }
  const { parseYaml } = await import('../library/yaml.js');
  const { data, lineOf } = parseYaml(dataText(readBytes(file), file).text, file, true);
  const placeOf = (path: PropertyKey[]): Place => {
    const parts = [data];
    for (const key of path) parts.push((parts.at(-1) as Record<PropertyKey, unknown> | undefined)?.[key]);
    return { file, line: parts.map(lineOf).findLast(Boolean) };
  };
  const besideFile = (style?: string): string | undefined =>
    style?.endsWith('.csl') ? findFile(style, [dirname(file)]) : style;
  return parseGroups(data, placeOf).map((group) => ({
    ...group,
    template: besideFile(group.template),
  }));
}

/** The libraries named, else the one beside the document. One with records of its own needs none. */
function libraryFiles(named: readonly string[], origin: Origin): string[] {
  const folder = origin.file ? dirname(origin.file) : (origin.folders[0] ?? '.');
  const hasRecords = !!origin.fieldRecords?.works.length;
  const others = named.filter((file) => resolve(file) !== resolve(origin.file ?? ''));
  if (others.length < named.length && !hasRecords && !origin.acceptsOwnList) {
    const message =
      'its own list cannot be the library for a new one; make a library of it with "gen-bib convert", and check that';
    throw new GenBibError('usage', message, { file: origin.file });
  }
  if (named.length > 0) return others;
  if (hasRecords && librariesIn(folder).length !== 1) return [];
  return discoverLibrary(folder, origin.needsLibrary !== false && !origin.acceptsOwnList);
}

export async function readInputs(meta: Meta, options: Options, origin: Origin): Promise<Inputs> {
  const { folders, libraries = [], fieldRecords } = origin;
  const groups = await readGroups(options.groups, origin);
  const bibliography = new Map(metaList(meta.bibliography).map((path) => [path, findFile(path, folders)]));
  const own = (options.library ?? []).map((path) => findFile(path, folders));
  const inline = await inlineReferences(meta, origin.file);
  const named = libraries.length > 0 ? libraries : [...own, ...bibliography.values()];
  const files = inline.length > 0 ? named : libraryFiles(named, origin);
  const library = await readLibraries(files, options.columns, inline, fieldRecords && [fieldRecords]);
  const readStyle = (name: string): { xml: string; file: string } => {
    const home = process.getBuiltinModule('node:os').homedir();
    const searched = [...folders, ...styleFolders(home, process)];
    const file = findFile(/\.csl$|:\/\//.test(name) ? name : `${name}.csl`, searched);
    return { xml: dataText(readBytes(file), file).text, file };
  };
  return {
    options,
    library: withoutOverridden(library, inline),
    bibliography,
    groups,
    usesOwnList: !!origin.acceptsOwnList && files.length === 0 && inline.length === 0,
    readStyle,
    runCiteproc: async (...request) => (await import('./pandoc/citeproc.js')).runCiteproc(...request),
    matchPattern: valuesMatching,
  };
}

/** The whole filter: changes `document`, whose paths are relative to `folder`. */
export async function filterDocument(
  document: PandocDocument,
  format: string,
  folder: string,
  overrides?: Options,
): Promise<[Analysis, Options]> {
  const options = readOptions(document.meta, overrides);
  const inputs = await readInputs(document.meta, options, { folders: [folder] });
  const analysis = await analyse(treeManuscript(document), inputs);
  await applyAnalysis(analysis, inputs, format);
  return [analysis, options];
}
