import { lazy } from '../../../collections.js';
import { fold } from '../../../record/fold.js';
import { plain } from '../../../record/rich-text.js';
import { withoutLabel } from '../head/label.js';
import { candidateOf, OPENING, opensEntry, type Candidate } from './candidate.js';
import { breaksOff, isFinished, startsPassage, type OpenPassage } from './line-breaks.js';
import { kindOf, type Kind } from './recognise.js';

/** A line under the list's heading, whose italics are marked as in `rich-text.ts`. */
export interface Line {
  text: string;
  /** What it is the first line of. An `item` has a bullet or a number that its text lacks. */
  opens?: 'paragraph' | 'item';
}

/** The lines that are one entry, or one paragraph of anything else. */
export interface Passage<L extends Line> {
  kind: Kind;
  lines: L[];
  /** On one line, with its marks. */
  text: string;
}

type Gathered<L> = OpenPassage & { lines: L[] };

const ENDING = 300;
const LOOKAHEAD = 300;
/** Initials and then a year, which the title is yet to follow. */
const NAMES_AND_YEAR = /(?:\b[A-Z]{1,2}\.,? \(?|\w\.? \()\d{4}[a-z]?\)?\.?$/;
/** A word or an address that was cut at a line's end. */
const CUT_WORD = /(?<=\w-|https?:\S{1,300}[/_=])\n(?=[a-z\d])(?!doi|and |or )/g;

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** A line with as many of the next as its first sentence needs, so that a long list of names is seen whole. */
function readAhead(texts: readonly string[], lines: readonly Line[], from: number): string {
  let ahead = texts[from] ?? '';
  for (let at = from + 1; at < lines.length && ahead.length < LOOKAHEAD; at++) {
    const [last = '', next = ''] = [texts[at - 1]?.slice(-ENDING), texts[at]];
    const goesOn = lines[at]?.opens
      ? breaksOff(last)
      : !isFinished(last) || NAMES_AND_YEAR.test(last) || /^[(,]|^\d{4}/.test(next);
    if (!goesOn || lines[at]?.opens === 'item') break;
    ahead += ` ${next}`;
  }
  return ahead;
}

function closed<L extends Line>({ lines, first }: Gathered<L>): Passage<L> {
  const text = lines
    .map((line) => tidy(line.text))
    .join('\n')
    .replace(CUT_WORD, '')
    .replaceAll('\n', ' ');
  const isAsFirstSeen = lines.length === 1 && plain(text).endsWith(first.text);
  return { lines, text, kind: kindOf(isAsFirstSeen ? first : candidateOf(plain(text))) };
}

/** Looks again at what stands between two entries: its place in the alphabet may show it to be one too. */
function withOrderInView<L extends Line>(passages: Passage<L>[]): Passage<L>[] {
  const initial = ({ text }: Passage<L>): string => fold(withoutLabel(plain(text.slice(0, 40)))).slice(0, 2);
  if (passages.every(({ kind }) => kind === 'entry')) return passages;
  let before: Passage<L> | undefined;
  let between: Passage<L>[] = [];
  for (const passage of passages) {
    if (passage.kind !== 'entry') between.push(passage);
    else if (initial(passage)) {
      const [from, to] = [before && initial(before), initial(passage)];
      for (const one of between)
        if (from && from <= initial(one) && initial(one) <= to)
          one.kind = kindOf(candidateOf(plain(one.text)), true);
      [before, between] = [passage, []];
    }
  }
  return passages;
}

/** Gathers lines into entries, however they were laid out, and tells what each passage is. */
export function splitPassages<L extends Line>(lines: readonly L[]): Passage<L>[] {
  const passages: Gathered<L>[] = [];
  const texts = lines.map((line) => tidy(plain(line.text)));
  const candidates = lines.map((_, at) => candidateOf(readAhead(texts, lines, at)));
  const partsByParagraphs = lazy(() => {
    const starts = lines.filter((_, at) => opensEntry(candidates[at] as Candidate));
    return starts.length > 1 && starts.every(({ opens }) => opens);
  });
  for (const [at, line] of lines.entries()) {
    const [text = '', ending = ''] = [texts[at]?.slice(0, OPENING), texts[at]?.slice(-ENDING)];
    const next = candidates[at] as Candidate;
    const open = passages.at(-1);
    if (
      !open ||
      line.opens === 'item' ||
      startsPassage({ open, text, next, isParagraph: !!line.opens, partsByParagraphs })
    )
      passages.push({ lines: [line], first: next, opening: text, ending });
    else {
      open.lines.push(line);
      open.ending = ending;
      if (open.opening.length < OPENING) open.opening += ` ${text}`;
    }
  }
  return withOrderInView(passages.map(closed));
}

/** What each of a row of paragraphs is. The parts of an entry that is split over several are all `entry`. */
export function kindsOfParagraphs(paragraphs: readonly string[]): Kind[] {
  const passages = splitPassages(paragraphs.map((text) => ({ text, opens: 'paragraph' as const })));
  return passages.flatMap(({ kind, lines }) => lines.map(() => kind));
}
