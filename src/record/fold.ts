const NON_ASCII = /[^ -~]/;

/** Letters that Unicode does not decompose. */
const PLAIN_LETTERS: Record<string, string> = {
  ø: 'o', ł: 'l', ß: 'ss', đ: 'd', ð: 'd', ı: 'i', æ: 'ae', œ: 'oe', þ: 'th', ħ: 'h', ς: 'σ',
}; // prettier-ignore

const SPELT_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa', đ: 'dj' };

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

/** Lower-case words without accents or punctuation, one space apart. */
export function foldWords(text: string): string {
  if (/^[A-Za-z]*$/.test(text)) return text.toLowerCase();
  const lower = text.toLowerCase().replace(/['’ʼ‘`´\uFDD0-\uFDEF]/g, '');
  const letters = isAscii(lower)
    ? lower
    : lower
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[\u0300-\u036f\u00ad]/g, '')
        .replace(/[øłßđðıæœþħς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
        .replace(/[\u2010-\u2027]/g, ' ');
  // Unicode classes are slow to compile, and most text has no need of them.
  return letters.replace(isAscii(letters) ? /[^a-z0-9]+/g : /[^\p{L}\p{N}\p{M}]+/gu, ' ').trim();
}

/** The same words as a list, without any that are to be left out. */
export function wordsOf(text: string, skipped?: ReadonlySet<string>): string[] {
  return foldWords(text)
    .split(' ')
    .filter((word) => word !== '' && !skipped?.has(word));
}

/** Letters and digits alone, for comparing and for sorting letter by letter. */
export function fold(text: string): string {
  return foldWords(text).replaceAll(' ', '');
}

/** The folded ways to write a name: "Müller" is "muller" and "mueller", but "Xue" is never "xu". */
export function spellings(name: string): string[] {
  const folded = fold(name);
  if (isAscii(name)) return [folded];
  const lower = name.normalize('NFC').toLowerCase();
  const speltOut = fold(lower.replace(/[äöüøåđ]/g, (letter) => SPELT_OUT[letter] ?? letter));
  return speltOut === folded ? [folded] : [folded, speltOut];
}

/** An order that no locale changes. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function startsUpper(word: string): boolean {
  const first = word.charAt(0);
  return first !== first.toLowerCase();
}

export function startsLower(word: string): boolean {
  const first = word.charAt(0);
  return first !== first.toUpperCase();
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Whether two folded words differ by a slip: one edit, or two in a long word. */
export function nearlySame(a: string, b: string): boolean {
  const shortest = Math.min(a.length, b.length);
  return withinEdits(a, b, shortest < 3 ? 0 : shortest < 7 ? 1 : 2);
}

function withinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const skip = (inA: number, inB: number): boolean =>
    withinEdits(a.slice(at + inA), b.slice(at + inB), edits - 1);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at];
  return skip(1, 1) || skip(1, 0) || skip(0, 1) || (swapped && skip(2, 2));
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
