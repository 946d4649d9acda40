import { isUtf8 } from 'node:buffer';
import {
  closeSync,
  existsSync,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
  type Stats,
} from 'node:fs';
import { extname, isAbsolute, join, resolve } from 'node:path';
import { lazy } from '../collections.js';
import { MAX_FILE_BYTES } from '../encoding.js';
import { WINDOW_BYTES, type Bytes, type ByteTools } from '../library/bytes.js';
import { joinLibraries, parseLibrary, type Library } from '../library/library.js';
import type { ReadResult } from '../library/mapping.js';
import { asTyped } from '../pandoc/metadata.js';
import { GenBibError, messageOf } from '../problem.js';
import { readStdin } from './streams.js';
import { tuneForInput } from './tuning.js';

const USUAL_LIBRARY = 'literature-all.bib';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder; check the path',
  ENOTDIR: 'no such file or folder; check the path',
  EISDIR: 'this is a folder; name a file',
  EACCES: 'permission denied; change the permissions, or name another file',
  EPERM: 'permission denied; change the permissions, or name another file',
  EROFS: 'the file system is read-only; write elsewhere with -o',
  ENOSPC: 'the disk is full; make room and try again',
};

/** A file system's error in plain words. */
export function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

const unreadable = (message: string, file: string): GenBibError =>
  new GenBibError('unreadable-input', message, { file });

function reading<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw unreadable(`cannot read it: ${causeOf(error)}`, file);
  }
}

function examine(file: string): Stats {
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(file))
    throw unreadable('this is a URL, and gen-bib works offline; download the file and name the copy', file);
  const stats = reading(file, () => statSync(file));
  if (stats.size <= MAX_FILE_BYTES) return stats;
  throw unreadable(
    `larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB; split it into several files`,
    file,
  );
}

/** What stands for stdin or stdout, in the place of a file's name. */
export const PIPE = '-';
const stdin = lazy(readStdin);

export function readBytes(file: string): Buffer {
  if (file === PIPE) return stdin();
  examine(file);
  return reading(file, () => readFileSync(file));
}

/** Fills `buffer` from a place in a file, and says what the file is like by then. */
function readInto(buffer: Buffer, file: string, position: number): Stats {
  const descriptor = openSync(file, 'r');
  try {
    for (let done = 0, length = 1; length > 0 && done < buffer.length; done += length)
      length = readSync(descriptor, buffer, done, buffer.length - done, position + done);
    return fstatSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

const TOOLS: ByteTools = {
  latin1: (part, start, end) => (part as Buffer).toString('latin1', start, end),
  isUtf8,
};

/** A large library is read through one window, since most of it is never looked at twice. */
function openBytes(file: string): Bytes {
  if (file === PIPE) return Object.assign(stdin(), { tools: TOOLS });
  const { size, mtimeMs } = examine(file);
  tuneForInput(size);
  if (size <= WINDOW_BYTES) return Object.assign(readBytes(file), { tools: TOOLS });
  const window = Buffer.allocUnsafe(WINDOW_BYTES);
  const subarray = (start: number, end: number): Buffer => {
    const part =
      end - start > WINDOW_BYTES ? Buffer.allocUnsafe(end - start) : window.subarray(0, end - start);
    const now = reading(file, () => readInto(part, file, start));
    if (now.size !== size || now.mtimeMs !== mtimeMs)
      throw unreadable('it changed while gen-bib ran; run again', file);
    return part;
  };
  return { length: size, subarray, tools: TOOLS };
}

/** The file that a path in the metadata means, in the first of `folders` that has it. */
export function findFile(path: string, folders: readonly string[]): string {
  const spellings = [path, asTyped(path)];
  const tried = folders.flatMap((folder) =>
    spellings.map((one) => (isAbsolute(one) ? one : join(folder, one))),
  );
  return tried.find((one) => existsSync(one)) ?? asTyped(path);
}

/** The libraries that a folder offers: the usual one, else its `.bib` files. */
export function librariesIn(folder: string): string[] {
  if (existsSync(join(folder, USUAL_LIBRARY))) return [USUAL_LIBRARY];
  return readdirSync(folder)
    .filter((name) => /^[^.].*\.bib$/i.test(name))
    .sort();
}

/** With no library named: the usual one, else the only `.bib` file in the folder. */
export function discoverLibrary(folder: string, needed = true): string[] {
  const found = librariesIn(folder);
  if (found.length === 1 || (found.length === 0 && !needed)) return found.map((name) => join(folder, name));
  const others = found.length > 0 ? `several .bib files (${found.join(', ')})` : 'no other .bib file';
  const message = `no library named, and ${resolve(folder)} has no ${USUAL_LIBRARY} and ${others}; name one after the review, or give pandoc --bibliography FILE`;
  throw new GenBibError('usage', message);
}

/** A `.doc` counts too, so that the Word reader can say what it is. */
export const isWordFile = (file: string): boolean => /^\.docx?$/i.test(extname(file));

async function readLibrary(file: string, columns?: readonly string[]): Promise<ReadResult> {
  if (!isWordFile(file)) return parseLibrary(openBytes(file), file, columns);
  const { manuscript, records } = await (await import('./word.js')).openWordFile(readBytes(file), file);
  const own = (await import('../old-list/records.js')).ownRecords(manuscript, records);
  if (own.works.length > 0) return own;
  throw unreadable(
    'it has no list of entries, and no live citations that hold records; name a library',
    file,
  );
}

/**
 * The records of `inline` come before those of the files, and those of `own` after them. `readDocument` has the first
 * try at each file.
 */
export async function readLibraries(
  files: readonly string[],
  columns?: readonly string[],
  inline: readonly ReadResult[] = [],
  own: readonly ReadResult[] = [],
  readDocument?: (file: string) => Promise<ReadResult | undefined>,
): Promise<Library> {
  const parts: ReadResult[] = [];
  for (const file of new Map(files.map((one) => [resolve(one), one])).values())
    parts.push((await readDocument?.(file)) ?? (await readLibrary(file, columns)));
  return joinLibraries([...inline, ...parts, ...own]);
}
