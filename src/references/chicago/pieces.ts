import { MONTHS, type WorkDate } from '../../record/date.js';
import { plain } from '../../record/rich-text.js';

export type Piece = string | undefined | false;

export function join(separator: string, ...pieces: Piece[]): string {
  return pieces.filter(Boolean).join(separator);
}

/** Each piece with a stop after it, unless it ends in one, or in "?" or "!". */
export function sentences(...pieces: Piece[]): string {
  return join(
    ' ',
    ...pieces.map((piece) => piece && (/[.?!]["'’”]*$/.test(plain(piece)) ? piece : `${piece}.`)),
  );
}

/** "101–123", "S1–S9", "xi–xv" */
export function range(text: string | undefined): string | undefined {
  return text?.replace(/(?<=\d)-+(?=[A-Za-z]?\d)|(?<=\b[ivxlc]+)-(?=[ivxlc]+\b|\d)/gi, '–');
}

/** "March 4, 1998"; nothing for a date without a month. */
export function fullDate(date: WorkDate | undefined, withYear = true): string | undefined {
  if (!date?.month) return undefined;
  return join(
    date.day ? ', ' : ' ',
    join(' ', MONTHS[date.month - 1], date.day?.toString()),
    withYear && date.year?.toString(),
  );
}
