import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Compression } from '../manuscript/word/package/zip.js';
import { openWord, type WordManuscript } from '../pipeline/word.js';

export const ZLIB: Compression = {
  inflate: (packed, size) => inflateRawSync(packed, { maxOutputLength: size }),
  deflate: (content) => deflateRawSync(content),
  checksum: (content) => crc32(content),
};

export const openWordFile = (bytes: Uint8Array, file: string): Promise<WordManuscript> =>
  openWord(bytes, file, ZLIB);
