import { startsLower } from '../../../record/fold.js';
import { PARTICLES } from '../../../record/person.js';
import { LETTER, rule, words, wordTest } from '../patterns.js';
import { isJoiner } from '../wording.js';

/**
 * The start of an entry with one character for each word or mark, so that a form of name is a short pattern:
 * "van Dijk, T. A., & LEE K" is `pW,II,&ii`.
 *
 * | Shape | Stands for | Shape | Stands for |
 * | --- | --- | --- | --- |
 * | `W` | a capitalised word | `w` | any other word |
 * | `C` | a word in capitals | `i` | a few capitals, which may be initials |
 * | `I` | an initial with its stop | `J` | Jr. and its like |
 * | `p` | a particle | `P` | a particle with a capital, which may be a name |
 * | `&` | "and", or an ellipsis | `e` | a word that joins two people or two surnames |
 * | `E` | "et al." | `R` | "(eds.)" and its like |
 * | `9` | a number | `l` | a letter in lower case with its stop |
 * | a mark | itself | | |
 */
export interface Shapes {
  shapes: string;
  /** Where each begins and ends in the text. */
  starts: number[];
  ends: number[];
}

const WORD = `[${LETTER}]+(?:(?:\\. ?[-‐‑] ?|[-‐‑]['’]?|['’´])[${LETTER}]+)*`;
const TOKEN = rule(() => `(?:['’](?=t ))?${WORD}|\\d+|(?:\\. ?){3}|\\S`, 'g');
const OTHERS = rule(() => `${words('etAl')}|${words('joiner')} (?:\\d+ )?${words('colleagues')}`, 'iy');
const ROLE = rule(
  () => `[(\\[] ?${words('editorMark')} ?[)\\]]|${words('editorMark')}(?= ?[.,:(\\d]|(?<=\\.))`,
  'iy',
);
const SUFFIX = /^(?:Jr|JR|Sr|Jnr|II|III)$/;
/** One letter, or one sound as in "Th.", or several with hyphens. */
const INITIAL = /^(?:.|[CKPSTZ]h)(?:(?:\. ?)?[-‐‑] ?.)*$/;

const isEditorWord = wordTest('editorMark');

/** Four capitals are a word, unless the surname before them is in lower case. */
function areFewCapitals(word: string, before: string): boolean {
  return word.replace(/[-‐‑. ]/g, '').length < (before === 'W' ? 5 : 4);
}

function wordShape(word: string, hasStop: boolean, before: string): string {
  const lower = word.toLowerCase();
  if (SUFFIX.test(word)) return 'J';
  if (/^['’]t$/.test(word)) return 'p';
  if (startsLower(word)) {
    if (isJoiner(word)) return word.length === 1 && !hasStop ? 'e' : '&';
    if (word.length === 1 && hasStop) return 'l';
    if (PARTICLES.has(lower)) return 'p';
    if (word.length === 1 && !hasStop) return 'e';
    // "d'Alembert", "al-Farabi"
    return word !== lower && word.length > 3 ? 'W' : 'w';
  }
  if (hasStop && INITIAL.test(word)) return 'I';
  if (word === 'AND' || word === 'And') return '&';
  const isCapitals = word !== lower && word === word.toUpperCase();
  if (isCapitals && areFewCapitals(word, before)) return 'i';
  return PARTICLES.has(lower) ? 'P' : isCapitals ? 'C' : 'W';
}

function shapeOf(token: string, hasStop: boolean, before: string): string {
  if (token === '…' || (token.length > 2 && token.startsWith('.'))) return '&';
  if (/^\d/.test(token)) return '9';
  return token.length > 1 || /[^\0-@[-`{-¿\u2000-\u2fff]/.test(token)
    ? wordShape(token, hasStop, before)
    : token;
}

/** The shape and the end of a phrase that counts as one token. */
function phraseAt(text: string, start: number, token: string, before: string): [string, number] | undefined {
  // With a capital, "ED" is initials and "Ed" a name, unless it is "Ed." after a comma.
  const isRole =
    before === ',' &&
    /^[A-Z][a-z]/.test(token) &&
    isEditorWord(token) &&
    (token.length > 2 || text[start + 2] === '.');
  if (!(startsLower(token) || '(['.includes(token) || isRole || /^E[Tt]$/.test(token))) return undefined;
  for (const [shape, pattern] of [
    ['E', OTHERS()],
    ['R', ROLE()],
  ] as const) {
    pattern.lastIndex = start;
    if (pattern.test(text)) return [shape, pattern.lastIndex];
  }
  return undefined;
}

/** The shapes of a text as far as names could go: to its first number, or its first two plain words in a row. */
export function shapesOf(text: string): Shapes {
  const found: Shapes = { shapes: '', starts: [], ends: [] };
  const tokens = TOKEN();
  let last = '';
  tokens.lastIndex = 0;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    const hasStop = text[tokens.lastIndex] === '.';
    const phrase = phraseAt(text, token.index, token[0], last);
    const shape = phrase?.[0] ?? shapeOf(token[0], hasStop, last);
    if (phrase) tokens.lastIndex = phrase[1];
    else if (hasStop && 'IJl&'.includes(shape))
      tokens.lastIndex += text[tokens.lastIndex + 1] === 'ª' ? 2 : 1;
    found.shapes += shape;
    found.starts.push(token.index);
    found.ends.push(tokens.lastIndex);
    if (shape === '9' || (shape === 'w' && last === 'w')) break;
    last = shape;
  }
  return found;
}
