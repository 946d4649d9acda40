import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | 'mixed';

export interface DecodedText {
  /** Starts with U+FEFF when the bytes had a byte-order mark. */
  text: string;
  encoding: Encoding;
}

// Bytes 0x80 to 0x9F. Node's own decoder reads them as Latin-1 in some releases.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const UTF8_SEQUENCES = /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/;

const fromWindows1252 = (latin1: string): string =>
  latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));

const toWindows1252 = (text: string): string =>
  text.replace(/[^\0-\xff]/gu, (character) => {
    const at = WINDOWS_1252.indexOf(character);
    return at < 0 ? `&#${character.codePointAt(0) ?? 0};` : String.fromCharCode(0x80 + at);
  });

function utf16Order(bytes: Buffer): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 200);
  if (!head.includes(0)) return undefined;
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > head.length / 4 && zeros(0) === 0) return 'utf-16le';
  return zeros(0) > head.length / 4 && zeros(1) === 0 ? 'utf-16be' : undefined;
}

/** Reads UTF-8 or UTF-16, with or without a mark. Bytes that are neither are Windows-1252. */
export function decodeText(input: Uint8Array): DecodedText {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const encoding = utf16Order(bytes);
  if (encoding) {
    const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
    return { text: (encoding === 'utf-16be' ? units.swap16() : units).toString('utf16le'), encoding };
  }
  const utf8 = bytes.toString();
  if (!utf8.includes('\uFFFD') || isUtf8(bytes)) return { text: utf8, encoding: 'utf-8' };
  // Files joined with `cat` mix both, so each valid sequence is still read as UTF-8.
  const pieces = bytes.toString('latin1').split(new RegExp(`(${UTF8_SEQUENCES.source})`));
  const text = pieces.map((piece, at) =>
    at % 2 ? Buffer.from(piece, 'latin1').toString() : fromWindows1252(piece),
  );
  return { text: text.join(''), encoding: pieces.length > 1 ? 'mixed' : 'windows-1252' };
}

/** The inverse of `decodeText`. What Windows-1252 lacks becomes a character reference. */
export function encodeText(text: string, encoding: Exclude<Encoding, 'mixed'>): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'windows-1252') return Buffer.from(toWindows1252(text), 'latin1');
  const units = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? units.swap16() : units;
}

/** Decodes UTF-8 that is held with a character for each byte, which is the quickest form to read a file into. */
export function fromBytes(latin1: string): string {
  return /[\x80-\xff]/.test(latin1) ? Buffer.from(latin1, 'latin1').toString() : latin1;
}

/** Without byte-order marks, and with line feeds for every kind of line end. */
export function normaliseLines(text: string): string {
  const unmarked = text.includes('\uFEFF') ? text.replaceAll('\uFEFF', '') : text;
  return unmarked.includes('\r') ? unmarked.replace(/\r{1,2}\n|\r/g, '\n') : unmarked;
}

const CONTINUATION = `[\\x80-\\xbf${WINDOWS_1252}]`;
const MOJIBAKE = new RegExp(
  `[ÂÃÄÅ]${CONTINUATION}|â[€\\x80]${CONTINUATION}|[ÐÑÎÏ]${CONTINUATION}(?:[ÐÑÎÏ]${CONTINUATION})+`,
  'g',
);

/** Undoes UTF-8 that was once read as Windows-1252: "MÃ¼ller" is "Müller". */
export function repairMojibake(text: string): string {
  return text.replace(MOJIBAKE, (garbled) =>
    // A real capital can stand before a closing quote or a dash, and Š or Ž can follow one.
    /^[ÄÅ][’”–—ŠŽ]$/.test(garbled) ? garbled : Buffer.from(toWindows1252(garbled), 'latin1').toString(),
  );
}

/** Says which line of a text a place is on. The places must come in order. */
export function lineCounter(text: string): (at: number) => number {
  let line = 1;
  let nextBreak = text.indexOf('\n');
  return (at) => {
    for (; nextBreak >= 0 && nextBreak < at; line++) nextBreak = text.indexOf('\n', nextBreak + 1);
    return line;
  };
}
