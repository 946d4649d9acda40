import { startsLower } from '../../record/fold.js';
import { renderRich, type TextStyle } from '../../record/rich-text.js';
import { closingBrace } from './scan.js';
import { MATH } from './tex.js';

const SPELT_OUT = new Map([
  ['\\', '\\textbackslash{}'],
  ['~', '\\textasciitilde{}'],
  ['^', '\\textasciicircum{}'],
  ['`', '\\textasciigrave{}'],
  ['{', '\\textbraceleft{}'],
  ['}', '\\textbraceright{}'],
]);

const COMMANDS: Partial<Record<TextStyle, string>> = {
  italic: '\\emph',
  bold: '\\textbf',
  smallCaps: '\\textsc',
  sub: '\\textsubscript',
  sup: '\\textsuperscript',
  keepCase: '',
};

function isBalanced(text: string): boolean {
  return closingBrace(`{${text}}`, 0, false) === text.length + 1;
}

/** Plain text as TeX. Letters stay Unicode. */
export function escapeTex(text: string): string {
  // BibTeX counts even an escaped brace, so one without a partner is spelt out.
  const special = isBalanced(text) ? /([&%$#_{}])|[\\~^`]/g : /([&%$#_])|[\\~^`{}]/g;
  return text
    .replace(special, (character, simple?: string) =>
      simple ? `\\${simple}` : (SPELT_OUT.get(character) ?? ''),
    )
    .replace(/([-'])(?=\1)/g, '$1{}');
}

/** Braces the capitals that BibTeX and pandoc would lower, and the first letters that pandoc would raise. */
function protectCapitals(text: string, atStart: boolean): string {
  return text
    .split(/([\p{L}\p{N}]+)/u)
    .map((piece, at, pieces) => {
      // The empty group tells our reader that these braces are not the author's.
      const startsSentence = at === 1 && atStart ? true : /[:.?!]\W*\s$/.test(pieces[at - 1] ?? '');
      if (at % 2 === 1 && startsSentence && startsLower(piece)) return `{{}${piece}}`;
      const rest = atStart && at === 1 ? piece.slice(1) : piece;
      return rest === rest.toLowerCase() ? escapeTex(piece) : `{${piece}}`;
    })
    .join('')
    .replace(/(?<=[\p{L}\p{N}])\} \{(?!\{)/gu, ' ');
}

/** Marked text as TeX. */
export function encodeTex(text: string, isTitle = false): string {
  let leaves = 0;
  return renderRich(
    text,
    (leaf, parent) => {
      const atStart = leaves++ === 0 && !parent;
      if (parent === 'tex') return keepTex(leaf);
      return isTitle && parent !== 'keepCase' ? protectCapitals(leaf, atStart) : escapeTex(leaf);
    },
    (style, inner) => (COMMANDS[style] === undefined ? inner : `${COMMANDS[style]}{${inner}}`),
  );
}

/** TeX as its author wrote it, but for the bare "%" and the lone "$" that other readers trip on. */
export function keepTex(tex: string): string {
  if (!isBalanced(tex) || tex.endsWith('\\')) return escapeTex(tex);
  const tokens = new RegExp(String.raw`\\url\{[^}]*\}|\\[^]|${MATH.source}|[%$]`, 'g');
  return tex.replace(tokens, (token) => {
    if (token.startsWith('\\')) return token;
    return token.length === 1 ? `\\${token}` : token.replace(/(?<!\\)%/g, '\\%');
  });
}

/** An address or identifier, in which only a brace without a partner can do harm. */
export function encodeVerbatim(text: string): string {
  return (isBalanced(text) ? text : text.replace(/[{}]/g, encodeURIComponent)).replace(/\\$/, '%5C');
}

/** One entry, a field to a line. */
export function layOutEntry(type: string, key: string, fields: Iterable<readonly [string, string]>): string {
  const lines = [...fields].map(([name, value]) => `  ${name} = {${value}}`);
  return `@${type}{${key},\n${lines.join(',\n')}\n}\n`;
}
