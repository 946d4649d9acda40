import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { GenBibError, usageError } from '../problem.js';
import { causeOf, isWordFile } from './files.js';
import { removeOnDeath } from './pandoc/scratch.js';
import { STDOUT, write } from './streams.js';

export function isSameFile(a: string, b: string): boolean {
  // On Windows, the numbers of two files may differ only in digits that a double drops.
  const [one, other] = [a, b].map((file) =>
    fs.existsSync(file) ? fs.statSync(file, { bigint: true }) : undefined,
  );
  return !!one && one.ino === other?.ino && one.dev === other.dev;
}

export function refuseToOverwrite(output: string | undefined, inputs: Iterable<string | undefined>): void {
  for (const input of output ? inputs : []) {
    if (input && isSameFile(output ?? '', input))
      throw usageError(`${input} is an input, and would be overwritten; name another output`);
  }
}

/** An output that is being written. A file changes only at `commit`. */
interface Sink {
  write(content: string | Uint8Array): void;
  commit?(): void;
  close?(): void;
  /** Where the content lies until then. */
  temporary?: string;
}

function sinkOf(descriptor: number): Sink {
  return {
    write: (content) => {
      fs.writeFileSync(descriptor, content);
    },
    close: () => {
      fs.closeSync(descriptor);
    },
  };
}

function replacementOf(file: string, old: fs.Stats | undefined): Sink {
  if (old) fs.accessSync(file, fs.constants.W_OK);
  else fs.mkdirSync(dirname(file), { recursive: true });
  const target = old ? fs.realpathSync(file) : file;
  const temporary = join(
    dirname(target),
    `.${basename(target).slice(0, 60)}.${crypto.randomUUID().slice(0, 8)}.tmp`,
  );
  const descriptor = fs.openSync(temporary, 'wx', old?.mode);
  return {
    ...sinkOf(descriptor),
    temporary,
    commit() {
      fs.fsyncSync(descriptor);
      if (old && process.getuid?.() === 0) fs.fchownSync(descriptor, old.uid, old.gid);
      if (old) fs.fchmodSync(descriptor, old.mode);
      fs.renameSync(temporary, target);
    },
    close() {
      fs.closeSync(descriptor);
      fs.rmSync(temporary, { force: true });
    },
  };
}

function open(file: string | undefined): Sink {
  if (file === undefined || file === '-')
    return {
      write: (content) => {
        write(STDOUT, content);
      },
    };
  const old = fs.statSync(file, { throwIfNoEntry: false });
  // A device or a pipe, such as /dev/stdout, cannot be replaced.
  return old && !old.isFile() ? sinkOf(fs.openSync(file, 'w')) : replacementOf(file, old);
}

function writing<T>(file: string | undefined, step: () => T): T {
  try {
    return step();
  } catch (error) {
    const isDenied = /^E(?:ACCES|PERM)$/.test((error as NodeJS.ErrnoException).code ?? '');
    const cause = isDenied ? 'the file or its folder is read-only; write elsewhere with -o' : causeOf(error);
    throw new GenBibError('unwritable-output', `cannot write it: ${cause}`, { file });
  }
}

/** Writes a file whole or not at all, with its mode kept; to stdout when there is none. */
export function writeOutput(file: string | undefined, content: string | Uint8Array): void {
  const sink = writing(file, () => open(file));
  try {
    writing(file, () => {
      sink.write(content);
      sink.commit?.();
    });
  } finally {
    sink.close?.();
  }
}

/** The same for content that is made bit by bit, and may be too large to hold. */
export async function streamOutput(
  file: string | undefined,
  parts: Iterable<string> | AsyncIterable<string>,
): Promise<void> {
  const sink = writing(file, () => open(file));
  const dismiss = sink.temporary ? removeOnDeath(sink.temporary) : undefined;
  try {
    for await (const part of parts)
      writing(file, () => {
        sink.write(part);
      });
    writing(file, () => sink.commit?.());
  } finally {
    sink.close?.();
    dismiss?.();
  }
}

/** Word's "~$" takes the place of up to two letters of a long name. The last is LibreOffice's. */
const lockNames = (name: string): string[] => [
  ...[0, 1, 2].map((cut) => `~$${name.slice(cut)}`),
  `.~lock.${name}#`,
];

/** Refuses to replace a file that a word processor has open, since its next save would undo the change. */
export function refuseIfOpen(file: string): void {
  if (!isWordFile(file) || !fs.existsSync(file)) return;
  const lock = [file, fs.realpathSync(file)]
    .flatMap((path) => lockNames(basename(path)).map((name) => join(dirname(path), name)))
    .find((path) => fs.existsSync(path));
  if (!lock) return;
  const message = `it is open in Word or LibreOffice; close it, or write a copy with -o. If it is not open, delete the lock file ${lock}`;
  throw new GenBibError('unwritable-output', message, { file });
}

/** Saves a file's content beside it, under the first of FILE.bak, FILE.bak2, … that is free, and gives that name. */
export function saveBackup(file: string, content: Uint8Array): string {
  for (let number = 1; ; number++) {
    const backup = `${file}.bak${number > 1 ? number : ''}`;
    if (fs.lstatSync(backup, { throwIfNoEntry: false })) continue;
    writing(backup, () => {
      // It fails, and does not overwrite, if another run has just taken the name.
      fs.writeFileSync(backup, content, { flag: 'wx', mode: fs.statSync(file).mode, flush: true });
    });
    return backup;
  }
}

/** Throws unless a file may be replaced, so that nothing is done for a run that must fail. */
export function refuseReadOnly(file: string): void {
  writing(file, () => {
    fs.accessSync(file, fs.constants.W_OK);
  });
}
