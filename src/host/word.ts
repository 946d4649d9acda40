import { constants, crc32, deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Compression } from '../manuscript/word/package/zip.js';
import { openWord, type WordManuscript } from '../pipeline/word.js';

export const ZLIB: Compression = {
  // In one chunk, a large part is not held twice.
  inflate: (packed, size) =>
    inflateRawSync(packed, { maxOutputLength: size, chunkSize: size + constants.Z_MIN_CHUNK }),
  deflate: (content) => deflateRawSync(content),
  checksum: (content) => crc32(content),
};

export const openWordFile = (bytes: Uint8Array, file: string): Promise<WordManuscript> =>
  openWord(bytes, file, ZLIB);
