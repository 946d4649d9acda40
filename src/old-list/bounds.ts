import { lazy, neighbours } from '../collections.js';
import { isArticle } from '../language/vocabulary.js';
import { withoutLabel } from '../library/typed/head/label.js';
import { isLabel } from '../library/typed/passages/recognise.js';
import type { Layout } from '../manuscript/manuscript.js';
import type { Block } from '../pandoc/ast.js';
import { fold, foldWords, wordsOf } from '../record/fold.js';
import { firstLeafOf, type OldPassage } from './passages.js';
import { transcriptOf } from './transcript.js';

// Where a list ends, short of the end of its section.

/** In characters: the co-authors between a name and its year. */
const NAMES = 60;

const isEntry = ({ kind }: OldPassage): boolean => kind === 'entry';
const initialsOf = ({ plain: text }: OldPassage): string => fold(withoutLabel(text.slice(0, 40))).slice(0, 3);

/** Whether the alphabet starts again between two entries. A dash or a year in the place of names does not say. */
export function restartsAlphabet(before: OldPassage | undefined, after: OldPassage): boolean {
  const isNamed = (one: OldPassage): boolean => /^[^\s\d_‐-―−⸺⸻-]/.test(withoutLabel(one.plain));
  return !!before && isNamed(before) && isNamed(after) && initialsOf(after) < initialsOf(before);
}

/** Whether a folded text has an entry's first word shortly before one of its years. */
export function isNamedIn(text: string, { plain }: OldPassage): boolean {
  const name = wordsOf(withoutLabel(plain.slice(0, NAMES))).find(
    (word) => word.length > 1 && !isArticle(word),
  );
  const years = plain.match(/\b\d{4}/g) ?? [];
  return text
    .split(` ${name ?? '-'} `)
    .slice(1)
    .some((rest) => years.some((year) => rest.slice(0, NAMES).includes(year)));
}

/**
 * What follows a page break is not the list, unless it is more of its entries: those of the same live list, or some
 * that the text cites. Where the text cites none by name, the alphabet must go on.
 */
function endAtPage(passages: readonly OldPassage[], textBefore: () => string, layout?: Layout): number {
  const isCited = (one: OldPassage): boolean => isEntry(one) && isNamedIn(textBefore(), one);
  return passages.findIndex((passage, at) => {
    if (!passage.lines[0]?.startsPage) return false;
    const [earlier, later] = [
      passages.slice(0, at),
      passages.slice(passage.kind === 'fixture' ? at + 1 : at),
    ];
    const [before, next] = [earlier.findLast(isEntry), later[0]];
    if (!next || !isEntry(next)) return !(next && before && isLabel(next.plain));
    if (!before || layout?.liveListOf(firstLeafOf(next).block)) return false;
    const isRepeat = (one: OldPassage): boolean => earlier.some(({ plain }) => plain === one.plain);
    if (later.some((one) => isCited(one) && !isRepeat(one))) return false;
    return earlier.some(isCited) || restartsAlphabet(before, next);
  });
}

/**
 * A Word manuscript often has no heading after its list. So the list ends at the first table, figure or line like a
 * heading after which entries do not go on. A table's note may look like one entry, but not like two.
 */
function endAtInterruption(passages: readonly OldPassage[], layout: Layout): number {
  const isPicture = (one: OldPassage): boolean =>
    one.kind === 'fixture' && one.plain === '' && firstLeafOf(one).block.t === 'Div';
  const weightOf = (one: OldPassage): number =>
    one.kind === 'heading' || isPicture(one)
      ? 1
      : one.kind === 'fixture' || (!isEntry(one) && layout.isBoldLine(firstLeafOf(one).block))
        ? 2
        : 0;
  const rows = neighbours(passages, (one) => weightOf(one) > 0);
  let end = -1;
  for (const [at, [interrupts, interruptions]] of rows.entries()) {
    if (!interrupts) continue;
    const row = rows[at + 1]?.[1] ?? [];
    const entries = row.filter(isEntry).length;
    const opensWithEntry = !!row[0] && isEntry(row[0]);
    const goesOn =
      entries >= Math.max(...interruptions.map(weightOf)) && entries * (opensWithEntry ? 3 : 2) >= row.length;
    end = goesOn ? -1 : end < 0 ? passages.indexOf(interruptions[0] as OldPassage) : end;
    if (!goesOn && (entries < row.length || interruptions.some(({ kind }) => kind === 'fixture'))) break;
  }
  return end;
}

/** How many of a section's passages may belong to its list. An end marker says so, and is the last of them. */
export function lengthOfList(
  passages: readonly OldPassage[],
  before: readonly Block[],
  layout?: Layout,
): number {
  // Word hides its marker, so an author may have typed more entries after it.
  const marker = layout
    ? passages.findLastIndex(({ kind }, at) => kind === 'end' && passages[at + 1]?.kind !== 'entry')
    : passages.findIndex(({ kind }) => kind === 'end');
  if (marker >= 0) return marker + 1;
  const ends = [
    endAtPage(
      passages,
      lazy(() => ` ${foldWords(transcriptOf(before))} `),
      layout,
    ),
    layout ? endAtInterruption(passages, layout) : -1,
  ];
  return Math.min(passages.length, ...ends.filter((end) => end >= 0));
}
