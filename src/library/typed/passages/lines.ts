import { startsLower } from '../../../record/fold.js';
import { plain } from '../../../record/rich-text.js';
import { wordTest } from '../patterns.js';
import { isJoiner } from '../wording.js';

// How a line ends, and how it joins the next.

const FINAL_MARK = /(?<!\b[A-Z])[.?!\]”">\d]$|\D\)$/;
const ADDRESS = /:\/\/|^<?www\.|\b10\.\d{4,9}\//;
/** No address ends so, but for a slash. */
const CUT_ADDRESS = /[/_=?&%-]$/;
const PIECE_OF_ADDRESS = /[/_=?%]|\d-\d|\w\.[a-z]{3,4}\b/;

const leadsOn = wordTest('connector', 'article', 'joiner', 'volume', 'issue', 'pages');
export const lastWord = (line: string): string => line.slice(line.lastIndexOf(' ') + 1);

/** Whether a line stops where no entry could: at a comma, a hyphen or a word such as "of" or "pp.". */
export function breaksOff(line: string): boolean {
  const word = lastWord(line);
  const isExtent = /\d ?pp?\.$/.test(line.slice(-6));
  const isSmall =
    startsLower(word) ||
    (word.length > 1 &&
      word === word.toUpperCase() &&
      !word.endsWith('.') &&
      / [A-ZÀ-Þ]{4,}\S* \S+$/.test(line));
  return /[,:;&(–-]$/.test(word) || (isSmall && !isExtent && leadsOn(word.replace(/\.$/, '')));
}

/** Whether a line ends as an entry may: in a stop that is no initial's, a number or an address. */
export function isFinished(line: string): boolean {
  return (FINAL_MARK.test(lastWord(line)) || lastWord(line).includes('/')) && !breaksOff(line);
}

export const leavesBracketOpen = (line: string): boolean => /[([][^()[\]]{0,60}$/.test(line);

/** Whether a line starts with the rest of the address that the one before ends in. */
export function continuesAddress(before: string, line: string): boolean {
  const [address, [first = '', second = '(']] = [lastWord(before), line.split(' ', 2)];
  if (!ADDRESS.test(address) || /[>)\]]\.?$/.test(address) || /^(?:doi:|<?https?:|<?www\.)/i.test(first))
    return false;
  if (address.endsWith('://')) return true;
  // "van Dijk, T." and "Varga/Welk (2011)" start entries.
  const standsAlone = /^[([]/.test(second) && !/^[([]\d{4}/.test(second);
  const isPiece = PIECE_OF_ADDRESS.test(first) && !/^[A-ZÀ-Þ][a-zà-ÿ]+\//.test(first);
  return CUT_ADDRESS.test(address)
    ? (isPiece && !/^\(?\d{4}/.test(second)) || (standsAlone && /^[a-z\d]/.test(first))
    : isPiece && standsAlone;
}

/** Two lines as one. A word or an address that was cut is whole again. */
export function joined(before: string, line: string): string {
  const [ending, start] = [plain(before.slice(-400)), plain(line)];
  const isCutWord =
    /\w-$/.test(ending) &&
    /^\w/.test(start) &&
    !isJoiner(start.split(' ', 1).join('')) &&
    !/^or /.test(start);
  return before + (isCutWord || continuesAddress(ending, start) ? '' : ' ') + line;
}
