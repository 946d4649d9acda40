import { readSync, writeSync } from 'node:fs';

export const [STDOUT, STDERR] = [1, 2];

/** Waits a moment for the other end of a pipe that does not block. */
function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

/** Writes all of a text. A reader that has closed the pipe has had all that it wants. */
export function write(descriptor: number, text: string | Uint8Array): void {
  const bytes = typeof text === 'string' ? Buffer.from(text) : text;
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'EOF') return;
      if (code !== 'EAGAIN') throw error;
      pause();
    }
  }
}

export function readStdin(): Buffer {
  let buffer = Buffer.allocUnsafe(1 << 22);
  for (let size = 0; ;) {
    if (size === buffer.length) buffer = Buffer.concat([buffer], size * 4);
    try {
      const length = readSync(0, buffer, size, buffer.length - size, null);
      if (length === 0) return buffer.subarray(0, size);
      size += length;
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return buffer.subarray(0, size);
      pause();
    }
  }
}
