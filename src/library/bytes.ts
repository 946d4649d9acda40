import { fromUnits, isUtf8 } from '../encoding.js';

/** A file's content. It may be read on demand, so a part is good only until the next is asked for. A Uint8Array is one. */
export interface Bytes {
  length: number;
  subarray(start: number, end: number): Uint8Array;
  /** The host's own, which are many times quicker than those that run anywhere. */
  tools?: ByteTools;
}

export interface ByteTools {
  /** A character for each byte of a stretch. */
  latin1: (part: Uint8Array, start: number, end: number) => string;
  isUtf8: (part: Uint8Array) => boolean;
}

export const toolsFor = ({ tools }: Bytes): ByteTools =>
  tools ?? { latin1: (part, start, end) => fromUnits(part.subarray(start, end)), isUtf8 };

export const WINDOW_BYTES = 1 << 20;
export const [AT_SIGN, LINE_FEED] = [0x40, 0x0a];

/** BibTeX in parts of about a window each, cut before a line that starts with "@". */
export function* windowsOf(bytes: Bytes): Generator<{ window: Uint8Array; offset: number }> {
  for (let offset = 0, size = WINDOW_BYTES; offset < bytes.length;) {
    const end = Math.min(offset + size, bytes.length);
    const window = bytes.subarray(offset, end);
    const opensEntry = (byte: number, at: number): boolean =>
      byte === AT_SIGN && window[at - 1] === LINE_FEED;
    const length = end === bytes.length ? window.length : Math.max(0, window.findLastIndex(opensEntry));
    if (length > 0) yield { window: window.subarray(0, length), offset };
    offset += length;
    size = length > 0 ? WINDOW_BYTES : size * 2;
  }
}
