import { encodeText, fromUnits } from '../../../encoding.js';
import { GenBibError } from '../../../problem.js';

const refusal = (message: string, file: string): GenBibError =>
  new GenBibError('unreadable-input', message, { file });

export const damaged = (cause: string, file: string): GenBibError =>
  refusal(`the file is damaged (${cause}); open it in Word and save it again, or take an earlier copy`, file);

export const protectedByPassword = (file: string): GenBibError =>
  refusal('it is protected by a password; remove that in Word (File, Info, Protect Document)', file);

export const tooLarge = (limit: number, file: string): GenBibError =>
  refusal(
    `it unpacks to more than the limit of ${limit / 2 ** 20} MB; compress its pictures, or split it`,
    file,
  );

export const noWordDocument = (file: string): GenBibError =>
  refusal('this is a zip archive, but holds no Word document; give it its right extension', file);

const SAVE_AS_DOCX = 'open it in Word and save it as .docx';
/** Office's older container, which also holds a DOCX that has a password. */
const COMPOUND_FILE = '\xd0\xcf\x11\xe0';

/** Says what a file is instead, unless it starts as a zip archive does. */
export function refuseOtherFormats(bytes: Uint8Array, file: string): void {
  const head = fromUnits(bytes.subarray(0, 5));
  if (head.startsWith('PK')) return;
  if (head === '') throw refusal('the file is empty; save or download it again', file);
  if (head === '{\\rtf') throw refusal(`this is an RTF file; ${SAVE_AS_DOCX}`, file);
  if (!head.startsWith(COMPOUND_FILE))
    throw refusal(`it is damaged, or no DOCX at all, since it is no zip archive; ${SAVE_AS_DOCX}`, file);
  if (fromUnits(bytes).includes(fromUnits(encodeText('EncryptedPackage', 'utf-16le'))))
    throw protectedByPassword(file);
  throw refusal(`this is an old Word file (.doc); ${SAVE_AS_DOCX}`, file);
}
