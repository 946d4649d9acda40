import { isAscii, matchAt } from '../../record/fold.js';
import { CLOSE, opening, plain, styled, type TextStyle } from '../../record/rich-text.js';
import { decodeHtml, decodeJsonEscapes, safeCharacters } from '../clean-text.js';
import { MAX_NESTING } from '../limits.js';
import { JOURNAL_MACROS } from './journal-macros.js';
import { spellOutKey } from './keys.js';
import { closingBrace } from './scan.js';
import {
  ACCENTS,
  ENCLOSING_COMMANDS,
  LIGATURES,
  SKIPPED_ARGUMENTS,
  STYLE_COMMANDS,
  STYLE_SWITCHES,
  SYMBOLS,
} from './tex-commands.js';

/** What `decodeTex` has left undecoded. */
export const MARKED_TEX = new RegExp(`${opening('tex')}([^${CLOSE}]*)${CLOSE}`, 'g');
const SPECIAL = /\\([A-Za-z]+|[^])|[{}$~]|---?|``?|''/g;
const ACCENTED = /\s*(?:\{\s*(\\[ijoOlL]\b|[^\\{}\s])?\s*\}|(\\[ij]\b)(?:\{\}| )?|([^\\{}\s]))/y;
const LENGTH = / ?-?[\d.]+ ?(?:pt|em|ex|mm|cm|mu) ?/y;
/** What may stand between a command and its argument. */
const OPTIONS = /\*?(?:\[[^\]]{0,40}\])? ?/y;
/** As in pandoc, "$5 and $10" is no formula. */
const FORMULAS = [
  /\$[^\s$](?:[^$]{0,300}[^\s$\\])?\$(?!\d)/,
  // One with a command or a script may have inner spaces.
  /\$[^$\n]{0,40}(?:\\[A-Za-z]|[_^])[^$\n]{0,40}\$(?!\d)/,
  // No price starts with a sign, so a number may follow: "$\pm$0.1".
  /\$[\\^_{<>=][^$\n]{0,40}(?<!\\)\$/,
];
export const MATH = new RegExp(`(?:${FORMULAS.map(({ source }) => source).join('|')})`, 'y');

/** Text decoded so far inside one pair of braces. */
interface Group {
  text: string;
  style?: TextStyle;
  /** How many switches such as `\em` end with the group. */
  switches: number;
  isArgument: boolean;
}

function closeGroup({ text, style, switches, isArgument }: Group): string {
  const content = text + CLOSE.repeat(switches);
  if (style) return styled(style, content);
  // Braces matter only around a word that headline capitals would change.
  const protects = !isArgument && content !== 'and' && /(?:^| )[a-z][^A-Z ]*(?: |$)/.test(plain(content));
  return protects ? styled('keepCase', content) : content;
}

/** The end of the braced argument at `at`; `at` itself when there is none. */
function argumentEnd(tex: string, at: number): number {
  return tex[at] === '{' ? at + closingBrace(tex.slice(at, at + 2000), 0) + 1 : at;
}

/** Decodes a command that opens no group, and says where it ends. */
function decodeCommand(tex: string, name: string, start: number, after: number): [text: string, end: number] {
  const accent = ACCENTS.get(name);
  const accented = accent ? matchAt(ACCENTED, tex, after) : null;
  if (accent && accented) {
    const base = accented[1] ?? accented[2] ?? accented[3];
    const letter = base
      ?.replace(/^\\([ij])/, '$1')
      .replace(/^\\(.)/, (_, symbol: string) => SYMBOLS.get(symbol) ?? '');
    return [letter ? letter + accent : name, after + accented[0].length];
  }
  const symbol = SYMBOLS.get(name);
  if (symbol !== undefined) return [symbol, after + (/^[A-Za-z]/.test(name) && tex[after] === ' ' ? 1 : 0)];
  const journal = JOURNAL_MACROS.get(name);
  if (journal) return [journal, after];
  // A box with nothing in it, or a change of type with no argument.
  if (STYLE_COMMANDS.has(name)) return ['', after + (tex[after] === ' ' ? 1 : 0)];
  const glue = /^(?:kern|hskip)$/.test(name) && matchAt(LENGTH, tex, after);
  if (glue) return [name === 'kern' ? '' : ' ', after + glue[0].length];
  const open = after + (matchAt(OPTIONS, tex, after)?.[0].length ?? 0);
  const close = argumentEnd(tex, open);
  const argument = tex.slice(open + 1, close - 1);
  if (close > open) {
    const skipped = SKIPPED_ARGUMENTS.get(name);
    const marks = ENCLOSING_COMMANDS.get(name);
    if (skipped !== undefined) return [skipped, close];
    if (marks) return [marks.join(decodeMarkup(argument)), close];
    if (/^(?:uppercase|MakeUppercase)$/.test(name)) return [decodeMarkup(argument).toUpperCase(), close];
    if (name === 'url') return [decodeVerbatim(argument), close];
    if (name === 'bibstring') return [spellOutKey(argument), close];
  }
  let end = argumentEnd(tex, after);
  for (let next = argumentEnd(tex, end); next > end; next = argumentEnd(tex, end)) end = next;
  return [styled('tex', tex.slice(start, end)), end];
}

function decodeMarkup(tex: string): string {
  const outer: Group[] = [];
  let group: Group = { text: '', switches: 0, isArgument: true };
  const open = (isArgument: boolean, style?: TextStyle): void => {
    if (outer.length >= MAX_NESTING) return;
    outer.push(group);
    group = { text: '', style, switches: 0, isArgument };
  };
  const close = (): void => {
    const parent = outer.pop();
    if (parent) group = { ...parent, text: parent.text + closeGroup(group) };
  };

  let at = 0;
  for (let found = matchAt(SPECIAL, tex, 0); found; found = matchAt(SPECIAL, tex, at)) {
    const [token, name] = found;
    group.text += tex.slice(at, found.index);
    at = found.index + token.length;
    const switched = name === undefined ? undefined : STYLE_SWITCHES.get(name);
    if (name !== undefined && STYLE_COMMANDS.has(name) && /^ ?\{/.test(tex.slice(at, at + 2))) {
      open(true, STYLE_COMMANDS.get(name));
      at = tex.indexOf('{', at) + 1;
    } else if (switched) {
      group.text += opening(switched);
      group.switches++;
      if (tex[at] === ' ') at++;
    } else if (name !== undefined) {
      const [text, end] = decodeCommand(tex, name, found.index, at);
      group.text += text;
      at = end;
    } else if (token === '{') {
      // BibTeX does not protect a group that starts with a command.
      open(tex[at] === '\\' || tex[found.index - 1] === '}' || tex.startsWith('{}', at));
    } else if (token === '}') {
      close();
    } else if (token === '$') {
      const math = matchAt(MATH, tex, found.index)?.[0];
      group.text += math ? styled('tex', math) : '$';
      at = found.index + (math?.length ?? 1);
    } else if (token === '~') {
      // After a space or a slash it is no tie: "about ~50", "/~user".
      group.text += /[\s/(]/.test(tex[found.index - 1] ?? ' ') ? '~' : ' ';
    } else {
      group.text += LIGATURES.get(token) ?? token;
    }
  }
  group.text += tex.slice(at);
  while (outer.length > 0) close();
  return closeGroup(group);
}

/**
 * Decodes the TeX that nearly all libraries keep to: braces, escapes, accents, dashes and emphasis.
 * Formulas and other commands are marked, for `tex-parser.ts` to decode if the record is ever printed.
 */
export function decodeTex(raw: string): string {
  const tex = decodeJsonEscapes(safeCharacters(raw));
  if (!/[\\{}$~`]|--|''/.test(tex)) return decodeHtml(tex);
  const text = decodeMarkup(tex);
  return decodeHtml(isAscii(text) ? text : text.normalize('NFC'));
}

/** An address or identifier, less the escapes and wrappers that exporters add. */
export function decodeVerbatim(raw: string): string {
  return safeCharacters(raw)
    .trim()
    .replace(/^\\(?:url|href)\{([^}]*)\}.*$/s, '$1')
    .replace(
      /\{\\(?:([_%&#~])|textunderscore)\}|\\([_%&#$~])(?:\{\})?/g,
      (_, a?: string, b?: string) => a ?? b ?? '_',
    )
    .replace(/^\{(.*)\}$/s, '$1')
    .replaceAll('&amp;', '&');
}
