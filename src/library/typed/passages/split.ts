import { lazy } from '../../../collections.js';
import { fold, startsLower } from '../../../record/fold.js';
import { plain } from '../../../record/rich-text.js';
import { withoutLabel } from '../head/label.js';
import { NO_TEXT, type Setting } from '../setting.js';
import { hasYear } from '../wording.js';
import { candidateOf, OPENING, opensEntry, type Candidate } from './candidate.js';
import { habitsOf } from './habits.js';
import { startsPassage, type OpenPassage } from './line-breaks.js';
import { breaksOff, isFinished, joined } from './lines.js';
import { isLabel, kindOf, type Kind } from './recognise.js';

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
  setting: Setting;
}

type Gathered<L> = OpenPassage & { lines: L[] };

const ENDING = 300;
/** So many lines show a list's habits. */
const HABIT_LINES = 30;
const LOOKAHEAD = 300;
/** In characters. A longer paragraph was not wrapped, even in a list where others were. */
const WIDEST_LINE = 120;
/** Initials and then a year, which the title is yet to follow. */
const NAMES_AND_YEAR = /(?:\b[A-Z]{1,2}\.,? \(?|\w\.? \()\d{4}[a-z]?\)?\.?$/;
/** How many paragraphs, and what share of them, must be cut in mid-sentence to show a list that was wrapped by hand. */
const [FEWEST_CUTS, SHARE_CUT] = [2, 0.05];

/** A space that ends italics at the end of a line goes too. */
const tidy = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/ (?=\uFDEF+$)/, '')
    .trim();

function isWrappedByHand(texts: readonly string[], lines: readonly Line[]): boolean {
  const isCut = (at: number): boolean => {
    const [last = '', next = ''] = [texts[at - 1]?.slice(-ENDING), texts[at]];
    return (breaksOff(last) && !last.endsWith(':')) || (!isFinished(last) && startsLower(next));
  };
  const cuts = lines.filter(({ opens }, at) => at > 0 && opens === 'paragraph' && isCut(at));
  return cuts.length >= Math.max(FEWEST_CUTS, lines.length * SHARE_CUT);
}

/** A line with as many of the next as its first sentence needs, so that a long list of names is seen whole. */
function readAhead(texts: readonly string[], lines: readonly Line[], from: number): string {
  let ahead = texts[from] ?? '';
  // The last words of an entry, as in "Quay Press," and then "Ghent", are no part of the next one's names.
  if (breaksOff(texts[from - 1]?.slice(-ENDING) ?? '') && !ahead.includes(' ')) return ahead;
  for (let at = from + 1; at < lines.length && ahead.length < LOOKAHEAD; at++) {
    const [last = '', next = ''] = [texts[at - 1]?.slice(-ENDING), texts[at]];
    const isCut = !isFinished(last) || NAMES_AND_YEAR.test(last) || /^[(,]|^\d{4}/.test(next);
    const goesOn = lines[at]?.opens
      ? breaksOff(last) || (isCut && !hasYear(ahead) && !isLabel(last) && !opensEntry(candidateOf(next)))
      : isCut;
    if (!goesOn || lines[at]?.opens === 'item') break;
    ahead = joined(ahead, next);
  }
  return ahead;
}

function closed<L extends Line>({ lines, first }: Gathered<L>): Passage<L> {
  const { setting } = first;
  const text = lines.map((line) => tidy(line.text)).reduce(joined);
  const isAsFirstSeen = lines.length === 1 && plain(text).endsWith(first.text);
  return { lines, text, setting, kind: kindOf(isAsFirstSeen ? first : candidateOf(plain(text), setting)) };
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
          one.kind = kindOf(candidateOf(plain(one.text), one.setting), true);
      [before, between] = [passage, []];
    }
  }
  return passages;
}

/** Gathers lines into entries, however they were laid out, and tells what each passage is. `citing` is their document's text. */
export function splitPassages<L extends Line>(lines: readonly L[], citing = NO_TEXT): Passage<L>[] {
  const passages: Gathered<L>[] = [];
  const texts = lines.map((line) => tidy(plain(line.text)));
  const openings = lines.map((_, at) => readAhead(texts, lines, at));
  const setting = {
    citing,
    habits: lazy(() => habitsOf(openings.slice(0, HABIT_LINES).map((opening) => candidateOf(opening)))),
  };
  const candidates = openings.map((opening) => candidateOf(opening, setting));
  const hasWrappedLines = isWrappedByHand(texts, lines);
  const partsByParagraphs = lazy(() => {
    // A line within a long list of names starts as an entry does.
    const starts = lines.filter(
      (line, at) =>
        opensEntry(candidates[at] as Candidate) && (line.opens ?? isFinished(texts[at - 1] ?? '')),
    );
    return starts.length > 1 && starts.every(({ opens }) => opens);
  });
  for (const [at, line] of lines.entries()) {
    const [text = '', ending = ''] = [texts[at]?.slice(0, OPENING), texts[at]?.slice(-ENDING)];
    const next = candidates[at] as Candidate;
    const open = passages.at(-1);
    const last = texts[at - 1] ?? '';
    const isWrapped = hasWrappedLines && (last.length <= WIDEST_LINE || !isFinished(last.slice(-ENDING)));
    if (
      !open ||
      line.opens === 'item' ||
      startsPassage({ open, text, next, isParagraph: !!line.opens, partsByParagraphs, isWrapped })
    )
      passages.push({ lines: [line], first: next, opening: text, ending });
    else {
      open.lines.push(line);
      open.ending = joined(open.ending, ending).slice(-ENDING);
      if (open.opening.length < OPENING) open.opening = joined(open.opening, text);
    }
  }
  return withOrderInView(passages.map(closed));
}

/** What each of a row of paragraphs is. The parts of an entry that is split over several are all `entry`. */
export function kindsOfParagraphs(paragraphs: readonly string[]): Kind[] {
  const passages = splitPassages(paragraphs.map((text) => ({ text, opens: 'paragraph' as const })));
  return passages.flatMap(({ kind, lines }) => lines.map(() => kind));
}
