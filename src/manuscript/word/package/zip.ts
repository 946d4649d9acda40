import {
  fromUnits,
  fromUtf8,
  joinBytes,
  MAX_FILE_BYTES,
  sameBytes,
  toBytes,
  viewOf,
} from '../../../encoding.js';
import { GenBibError } from '../../../problem.js';
import { damaged, protectedByPassword, tooLarge } from './refusals.js';

// Not fflate: it checks no checksum, unpacks past a false size, and cannot copy a file without packing it anew.

/** What the host supplies. */
export interface Compression {
  /** Throws for what unpacks to more than `size` bytes. */
  inflate(packed: Uint8Array, size: number): Uint8Array;
  deflate(content: Uint8Array): Uint8Array;
  checksum(content: Uint8Array): number;
}

/** A file of an archive, as it is stored. */
interface Stored {
  name: Uint8Array;
  flags: number;
  method: number;
  /** Time and date, in the form of MS-DOS. */
  modified: number;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

export interface ZipEntry extends Stored {
  content: Uint8Array;
}

const signature = (kind: string): Uint8Array => toBytes(`PK${kind}`);
const FILE = signature('\x03\x04');
const LISTING = signature('\x01\x02');
const END = signature('\x05\x06');
const END_64_LOCATOR = signature('\x06\x07');
const [FILE_BYTES, LISTING_BYTES, LOCATOR_BYTES] = [30, 46, 20];
const [ENCRYPTED, UTF8_NAME] = [0x1, 0x800];
const [UNPACKED, DEFLATED] = [0, 8];
const ZIP_VERSION = 20;
const FIRST_OF_1980 = 0x210000;
/** Stands for a number that is given in 64 bits elsewhere. */
const SEE_ZIP64 = 0xffffffff;

const hasAt = (bytes: Uint8Array, at: number, sign: Uint8Array): boolean =>
  sameBytes(sign, bytes.subarray(at, at + 4));
const readLong = (bytes: Uint8Array, at: number): number => Number(viewOf(bytes).getBigUint64(at, true));
const readInt = (bytes: Uint8Array, at: number): number => viewOf(bytes).getUint32(at, true);
const readShort = (bytes: Uint8Array, at: number): number => viewOf(bytes).getUint16(at, true);

function directoryStart(bytes: Uint8Array): number {
  const end = bytes.findLastIndex((byte, at) => byte === END[0] && hasAt(bytes, at, END));
  const locator = end - LOCATOR_BYTES;
  return hasAt(bytes, locator, END_64_LOCATOR)
    ? readLong(bytes, readLong(bytes, locator + 8) + 48)
    : readInt(bytes, end + 16);
}

/** `numbers`, with those that did not fit taken from the extra field of Zip64. */
function widened(numbers: number[], extra: Uint8Array): number[] {
  if (!numbers.includes(SEE_ZIP64)) return numbers;
  let at = 0;
  while (readShort(extra, at) !== 1) at += 4 + readShort(extra, at + 2);
  let taken = 0;
  return numbers.map((number) => (number === SEE_ZIP64 ? readLong(extra, at + 4 + 8 * taken++) : number));
}

function storedFiles(bytes: Uint8Array): Stored[] {
  const files: Stored[] = [];
  let at = directoryStart(bytes);
  while (hasAt(bytes, at, LISTING)) {
    const listing = bytes.subarray(at);
    const nameEnd = LISTING_BYTES + readShort(listing, 28);
    const extraEnd = nameEnd + readShort(listing, 30);
    const [size = 0, packedSize = 0, offset = 0] = widened(
      [readInt(listing, 24), readInt(listing, 20), readInt(listing, 42)],
      listing.subarray(nameEnd, extraEnd),
    );
    const start = offset + FILE_BYTES + readShort(bytes, offset + 26) + readShort(bytes, offset + 28);
    files.push({
      name: listing.subarray(LISTING_BYTES, nameEnd),
      flags: readShort(listing, 8),
      method: readShort(listing, 10),
      modified: readInt(listing, 12),
      checksum: readInt(listing, 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at += extraEnd + readShort(listing, 32);
  }
  // A listing that stops early would lose the files after it.
  if (fromUnits(bytes.subarray(at, at + 2)) !== 'PK') throw new RangeError('broken listing');
  return files;
}

function unpack(
  { method, packed, size, checksum }: Stored,
  compression: Compression,
): Uint8Array | undefined {
  try {
    const content =
      method === UNPACKED || size === 0 ? packed.subarray(0, size) : compression.inflate(packed, size);
    return compression.checksum(content) === checksum ? content : undefined;
  } catch {
    return undefined;
  }
}

/** Every file of an archive. */
export function readZip(bytes: Uint8Array, file: string, compression: Compression): ZipEntry[] {
  try {
    const files = storedFiles(bytes);
    if (files.some(({ flags }) => flags & ENCRYPTED)) throw protectedByPassword(file);
    if (files.reduce((sum, { size }) => sum + size, 0) > MAX_FILE_BYTES) throw tooLarge(MAX_FILE_BYTES, file);
    return files.map((stored) => {
      const content = unpack(stored, compression);
      if (!content) throw damaged(`${fromUtf8(stored.name)} does not unpack to its size and checksum`, file);
      return { ...stored, content };
    });
  } catch (error) {
    throw error instanceof GenBibError ? error : damaged('its zip archive is cut short or broken', file);
  }
}

export function zipEntry(
  name: Uint8Array,
  content: Uint8Array,
  compression: Compression,
  old?: ZipEntry,
): ZipEntry {
  const { flags = 0, modified = FIRST_OF_1980 } = old ?? {};
  const packed = compression.deflate(content);
  return {
    name,
    flags,
    method: DEFLATED,
    modified,
    checksum: compression.checksum(content),
    size: content.length,
    packed,
    content,
  };
}

/** Numbers in a row, each with its width in bytes. */
function numbers(...values: [value: number, width: 2 | 4][]): Uint8Array {
  return Uint8Array.from(
    values.flatMap(([value, width]) => Array.from({ length: width }, (_, at) => value >>> (8 * at))),
  );
}

/** What a file's header and its line in the listing both say. */
const description = ({ flags, method, modified, checksum, packed, size, name }: Stored): Uint8Array =>
  numbers(
    [ZIP_VERSION, 2], [flags & UTF8_NAME, 2], [method, 2], [modified, 4],
    [checksum, 4], [packed.length, 4], [size, 4], [name.length, 2], [0, 2],
  ); // prettier-ignore

export function writeZip(entries: readonly ZipEntry[]): Uint8Array {
  const files: Uint8Array[] = [];
  const listings: Uint8Array[] = [];
  let offset = 0;
  for (const entry of entries) {
    const place = numbers([0, 2], [0, 2], [0, 2], [0, 4], [offset, 4]);
    files.push(FILE, description(entry), entry.name, entry.packed);
    listings.push(LISTING, numbers([ZIP_VERSION, 2]), description(entry), place, entry.name);
    offset += FILE_BYTES + entry.name.length + entry.packed.length;
  }
  const listing = joinBytes(listings);
  const count = entries.length;
  const end = numbers([0, 4], [count, 2], [count, 2], [listing.length, 4], [offset, 4], [0, 2]);
  return joinBytes([...files, listing, END, end]);
}
