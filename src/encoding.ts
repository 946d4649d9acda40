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

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });

export const fromUtf8 = (bytes: Uint8Array): string => UTF8.decode(bytes);
export const toUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** A call takes only so many arguments. */
const UNITS_AT_ONCE = 8192;

/** A character for each number. */
export function fromUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += UNITS_AT_ONCE)
    text += String.fromCharCode(...units.subarray(at, at + UNITS_AT_ONCE));
  return text;
}

export function toBytes(latin1: string): Uint8Array {
  const bytes = new Uint8Array(latin1.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = latin1.charCodeAt(at);
  return bytes;
}

export const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a === b || (a.length === b.length && a.every((byte, at) => byte === b[at]));

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 200);
  if (!head.includes(0)) return undefined;
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > head.length / 4 && zeros(0) === 0) return 'utf-16le';
  return zeros(0) > head.length / 4 && zeros(1) === 0 ? 'utf-16be' : undefined;
}

/** Reads UTF-8 or UTF-16, with or without a mark. Bytes that are neither are Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = utf16Order(bytes);
  if (encoding) {
    const view = viewOf(bytes);
    const units = new Uint16Array(bytes.length >> 1).map((_, at) =>
      view.getUint16(2 * at, encoding === 'utf-16le'),
    );
    return { text: fromUnits(units), encoding };
  }
  const utf8 = fromUtf8(bytes);
  if (!utf8.includes('\uFFFD') || isUtf8(bytes)) return { text: utf8, encoding: 'utf-8' };
  // Files joined with `cat` mix both, so each valid sequence is still read as UTF-8.
  const pieces = fromUnits(bytes).split(new RegExp(`(${UTF8_SEQUENCES.source})`));
  const text = pieces.map((piece, at) => (at % 2 ? fromBytes(piece) : fromWindows1252(piece)));
  return { text: text.join(''), encoding: pieces.length > 1 ? 'mixed' : 'windows-1252' };
}

/** The inverse of `decodeText`. What Windows-1252 lacks becomes a character reference. */
export function encodeText(text: string, encoding: Exclude<Encoding, 'mixed'>): Uint8Array {
  if (encoding === 'utf-8') return toUtf8(text);
  if (encoding === 'windows-1252') return toBytes(toWindows1252(text));
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++)
    view.setUint16(2 * at, text.charCodeAt(at), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

/** Decodes UTF-8 that is held with a character for each byte, which is the quickest form to read a file into. */
export function fromBytes(latin1: string): string {
  return latin1.replace(/[\x80-\xff]+/g, (bytes) => fromUtf8(toBytes(bytes)));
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
    /^[ÄÅ][’”–—ŠŽ]$/.test(garbled) ? garbled : fromBytes(toWindows1252(garbled)),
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

/** Of any input, and of what a DOCX unpacks to. */
export const MAX_FILE_BYTES = 256 * 1024 * 1024;
