import { trimmed } from '../patterns.js';
import { endsInAbbreviation, firstSentenceOf } from '../wording.js';
import { GAP } from './remainder.js';

/** A place where a title may end. */
export interface Cut {
  at: 'stop' | 'question' | 'comma' | 'bracket' | 'gap' | 'space' | 'end';
  before: string;
  after: string;
  /** `after` up to its first full stop, and up to its first mark of any kind. */
  sentence: string;
  phrase: string;
  /** The full stops in `before`. */
  stopsPassed: number;
  /** Whether the entry is in a style that parts everything with commas. */
  isPartedByCommas: boolean;
  italics: readonly string[];
}

const CLOSED = `[”"’]?(?=[ ,.${GAP}]|$)`;
const MARKS: Record<Cut['at'], string> = {
  stop: `\\.${CLOSED}`,
  question: `[?!]${CLOSED}`,
  comma: ',(?= )',
  gap: `(?: \\()?${GAP}`,
  bracket: ' (?=[([]|In: )',
  // Some styles put no mark before "PhD thesis".
  space: ' (?=(?:Ph\\.? ?D|M\\.?(?:A|Sc))\\.? [A-Za-z])',
  end: '$',
};
const KINDS = Object.keys(MARKS) as Cut['at'][];
const MARK = new RegExp(KINDS.map((kind) => `(${MARKS[kind]})`).join('|'), 'g');
const PHRASE_END = new RegExp(`[,:${GAP}]|(?<=\\w{5})\\. `);
const MOST_CUTS = 40;

/** The places where the title that a text starts with may end. It cannot go on past a part that is taken. */
export function cutsOf(text: string, known: Pick<Cut, 'italics' | 'isPartedByCommas'>): Cut[] {
  const cuts: Cut[] = [];
  let stopsPassed = 0;
  for (const match of text.matchAll(MARK)) {
    const { 0: mark, index } = match;
    const at = KINDS.find((_, group) => match[group + 1] !== undefined) ?? 'end';
    const isOwnMark = at === 'question' || (at === 'stop' && mark.length > 1);
    const before = text.slice(0, index + (isOwnMark ? mark.length : 0));
    const after = text.slice(index + mark.length).replace(/^[ .,]+(?:[–—-] )?|^[–—-] /, '');
    const [phrase = ''] = after.split(PHRASE_END, 1);
    if (trimmed(before))
      cuts.push({ at, before, after, sentence: firstSentenceOf(after), phrase, stopsPassed, ...known });
    if (cuts.length === MOST_CUTS || (at === 'gap' && cuts.length > 0)) break;
    if (at === 'stop' && !endsInAbbreviation(before)) stopsPassed++;
  }
  return cuts;
}
