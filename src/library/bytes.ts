/** A file's content. It may be read on demand, so a part is good only until the next is asked for. A Buffer is one. */
export interface Bytes {
  length: number;
  subarray(start: number, end: number): Buffer;
}

export const WINDOW_BYTES = 1 << 20;

/** The content in parts of about a window each, cut before `mark` where that starts a line. */
export function* windowsOf(bytes: Bytes, mark: string): Generator<{ window: Buffer; offset: number }> {
  for (let offset = 0, size = WINDOW_BYTES; offset < bytes.length;) {
    const end = Math.min(offset + size, bytes.length);
    const window = bytes.subarray(offset, end);
    const length = end === bytes.length ? window.length : window.lastIndexOf(`\n${mark}`) + 1;
    if (length > 0) yield { window: window.subarray(0, length), offset };
    offset += length;
    size = length > 0 ? WINDOW_BYTES : size * 2;
  }
}
