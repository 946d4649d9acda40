import { entriesOf } from '../../../language/entries.js';
import { LANGUAGES } from '../../../language/languages.js';
import type { Run } from '../../../pandoc/runs.js';
import { startsLower } from '../../../record/fold.js';
import type { Span } from '../../resolve/written.js';
import type { Lexicon } from './lexicon.js';
import { before, either, gap, matchFrom, notBefore, seq, token, type Source } from './pattern.js';
import { joinPhrases, partWords } from './phrases.js';
import { glued, mark, number, plays } from './rules.js';
import { isYear, tokenise, type Bracket, type Token, type YearToken } from './tokens.js';
import { joinYears } from './years.js';

/** A run as the grammar sees it. */
export interface Passage extends Source {
  run: Run;
  years: YearToken[];
}

let yearSigns: RegExp | undefined;

/** A quick test for whether a text is worth reading. */
export function mayHoldYear(text: string): boolean {
  yearSigns ??= new RegExp(
    LANGUAGES.flatMap(({ words }) => [words.undated, words.forthcoming, words.draft].flatMap(entriesOf))
      .map((entry) =>
        entry
          .replace(/\.(?=.)/g, '\\.\\s?')
          .replace(/\.$/, '\\.')
          .replaceAll(' ', '\\s'),
      )
      .join('|'),
    'i',
  );
  return /(?:1\d|20)\d\d/.test(text) || yearSigns.test(text);
}

const QUOTATION = /“[^“”]{1,400}”|(?<= )‘[^‘]{1,400}?’(?![a-z])|"[^"]{1,400}"|«[^«»]{1,400}»|„[^„“]{1,400}“/g;

/** Many styles set "et al." and "apud" in italics, which then show no title. */
const isSetPhrase = (word: Token): boolean =>
  plays(word, 'etAl', 'idem') || (startsLower(word.text) && plays(word, 'secondHand', 'signal'));

function markTitles(tokens: readonly Token[], run: Run): void {
  const spans: Span[] = run.extents.filter(({ node }) => node.t === 'Emph');
  for (const { index, 0: quoted } of run.text.matchAll(QUOTATION))
    spans.push({ start: index, end: index + quoted.length });
  let at = 0;
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    const inside: Token[] = [];
    for (let token = tokens[at]; token && token.start < end; token = tokens[++at])
      if (token.start >= start) inside.push(token);
    const words = inside.filter(({ kind }) => kind !== 'mark');
    if (words.length === 0 || !words.every(isSetPhrase)) for (const token of inside) token.titled = true;
  }
}

/** Only brackets that are closed count, so a stray one does not swallow the paragraph. */
function markBrackets(tokens: readonly Token[]): void {
  const opened: number[] = [];
  const pairs = new Map<number, Bracket>();
  for (const { text, at } of tokens) {
    if (text === '(' || text === '[') opened.push(at);
    const open = text === ')' || text === ']' ? opened.pop() : undefined;
    if (open !== undefined) pairs.set(open, { open, close: at });
  }
  const around: Bracket[] = [];
  for (const token of tokens) {
    if (around.at(-1)?.close === token.at) around.pop();
    token.bracket = around.at(-1);
    const pair = pairs.get(token.at);
    if (pair) around.push(pair);
  }
}

const STOPS = '.?!';
const startsSentence = token(({ text }) => !startsLower(text) && !'(,;:[”"'.includes(text));
const insideTitle = gap((left, right) => !!left?.titled && !!right?.titled);
const SENTENCE_END = seq(
  mark(STOPS),
  either(mark('”"»'), seq(notBefore(insideTitle), notBefore(seq(glued, number)))),
  before(startsSentence),
);

function markSentences(source: Source): void {
  let sentence = 0;
  let nextStart: number | undefined;
  for (const token of source.tokens) {
    if (token.at === nextStart) sentence++;
    token.sentence = sentence;
    if (token.kind === 'mark' && !token.bracket && STOPS.includes(token.text))
      nextStart = matchFrom(SENTENCE_END, source, token.at)?.to ?? nextStart;
  }
}

export function readPassage(run: Run, lexicon: Lexicon): Passage {
  const words = joinPhrases(partWords(tokenise(run.text), lexicon), run.text, lexicon);
  const tokens = joinYears({ tokens: words, lexicon }, run.text);
  tokens.forEach((token, at) => (token.at = at));
  const passage = { run, tokens, lexicon, years: tokens.filter(isYear) };
  markTitles(tokens, run);
  markBrackets(tokens);
  markSentences(passage);
  return passage;
}
