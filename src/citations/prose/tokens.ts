import type { Run } from '../../pandoc/runs.js';
import { startsLower, startsUpper } from '../../record/fold.js';
import { PARTICLES } from '../../record/person.js';
import type { Span } from '../citation.js';
import { ABBREVIATIONS } from './words.js';

export interface Token extends Span {
  kind: 'word' | 'initial' | 'number' | 'possessive' | 'mark';
  /** As written, without an abbreviation's stop. */
  text: string;
  lower: string;
  /** In italics or in quotation marks, as a title would be. */
  titled: boolean;
  sentence: number;
  /** The innermost brackets around it, as the indices of their tokens. */
  bracket?: Bracket;
}

export interface Bracket {
  open: number;
  close: number;
}

// Ranges, not Unicode classes, which take longer to compile than a review takes to read.
const LETTER = 'A-Za-z\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u02bb\\u0300-\\u1fff\\u00ad\\ufffd';
const CJK = '\\u3040-\\u30ff\\u3400-\\u9fff\\uac00-\\ud7af';
const APOSTROPHE = "'’ʼ‘`´";
const TOKEN = new RegExp(
  [
    '((?:https?://|www\\.|10\\.\\d{4,9}/)[^\\s;)\\]]+)',
    `(n\\.\\s?d\\b|[eEiI]\\.[ge](?=\\.)|(?:(?!等|.[和与與].)[${CJK}]){1,40}(?:(?!等)[${CJK}](?=[和与與]))?|[${CJK}]|[${LETTER}][${LETTER}\\d]*(?:(?:[-‐‑‒–−]|[${APOSTROPHE}](?![sS](?![${LETTER}])))[${LETTER}][${LETTER}\\d]*){0,6})`,
    '(\\d+(?:(?!https?:)[A-Za-z]+)?)',
    `([${APOSTROPHE}](?:[sS](?![${LETTER}])|(?<=[sxz.].)(?![${LETTER}])))`,
    '[^\\s\\u2060]',
  ].join('|'),
  'g',
);
const NARROW = new Map(
  Object.entries({ '（': '(', '）': ')', '，': ',', '、': ',', '；': ';', '。': '.', '［': '[', '］': ']' }),
);

/** In "post-Rawls" and in a dash without spaces, the name starts after the dash. */
function nameStart(word: string): number {
  const [, before] = /^([a-z-]+)[-‐‑‒–][^a-z]/.exec(word) ?? [];
  return before && !PARTICLES.has(before) ? before.length + 1 : 0;
}

function split(text: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let found = TOKEN.exec(text); found; found = TOKEN.exec(text)) {
    let kind: Token['kind'] = found[2] ? 'word' : found[3] ? 'number' : found[4] ? 'possessive' : 'mark';
    const cut = kind === 'word' && found[0].length > 4 ? nameStart(found[0]) : 0;
    if (cut) TOKEN.lastIndex = found.index + cut;
    const written = cut
      ? found[0].slice(0, cut)
      : kind === 'mark'
        ? (NARROW.get(found[0]) ?? found[0])
        : found[0];
    const lower = written.toLowerCase();
    if (kind === 'word' && text[TOKEN.lastIndex] === '.') {
      if (written.length === 1 && startsUpper(written)) kind = 'initial';
      if (kind === 'initial' || ABBREVIATIONS.has(lower) || lower[1] === '.') TOKEN.lastIndex++;
      if (kind === 'initial' && /^-.\./.test(text.slice(TOKEN.lastIndex, TOKEN.lastIndex + 3)))
        TOKEN.lastIndex++;
    }
    tokens.push({
      kind,
      text: written,
      lower,
      start: found.index,
      end: TOKEN.lastIndex,
      titled: false,
      sentence: 0,
      bracket: undefined,
    });
  }
  return tokens;
}

function markTitles(tokens: readonly Token[], run: Run): void {
  const spans: Span[] = run.extents.filter(({ node }) => node.t === 'Emph');
  for (const quoted of run.text.matchAll(/“[^“”]{1,400}”|"[^"]{1,400}"/g)) {
    spans.push({ start: quoted.index, end: quoted.index + quoted[0].length });
  }
  let at = 0;
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    for (let token = tokens[at]; token && token.start < end; token = tokens[++at])
      token.titled = token.start >= start;
  }
}

/** Only brackets that are closed count, so a stray one does not swallow the paragraph. */
function markBrackets(tokens: readonly Token[]): void {
  const open: number[] = [];
  const pairs = new Map<number, Bracket>();
  tokens.forEach(({ text }, at) => {
    if (text === '(' || text === '[') open.push(at);
    const from = text === ')' || text === ']' ? open.pop() : undefined;
    if (from !== undefined) pairs.set(from, { open: from, close: at });
  });
  const around: Bracket[] = [];
  tokens.forEach((token, at) => {
    if (around[around.length - 1]?.close === at) around.pop();
    token.bracket = around[around.length - 1];
    const pair = token.kind === 'mark' ? pairs.get(at) : undefined;
    if (pair) around.push(pair);
  });
}

function markSentences(tokens: readonly Token[]): void {
  let sentence = 0;
  tokens.forEach((token, at) => {
    token.sentence = sentence;
    if (token.kind !== 'mark' || token.bracket || !'.?!'.includes(token.text)) return;
    const closesQuote = /[”"]/.test(tokens[at + 1]?.text ?? '');
    const next = tokens[at + (closesQuote ? 2 : 1)];
    const goesOn =
      !next ||
      startsLower(next.text) ||
      /^[(,;:[]/.test(next.text) ||
      (next.kind === 'number' && next.start === token.end);
    if (!goesOn && !(token.titled && next.titled && !closesQuote)) sentence++;
  });
}

export function tokenise(run: Run): Token[] {
  const tokens = split(run.text);
  markTitles(tokens, run);
  markBrackets(tokens);
  markSentences(tokens);
  return tokens;
}

export function startsSentence(tokens: readonly Token[], at: number): boolean {
  const before = tokens[at - 1];
  return !before || before.sentence !== tokens[at]?.sentence || /^[:“”"]$/.test(before.text);
}
