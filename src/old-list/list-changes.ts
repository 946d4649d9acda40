import { remarksIn, sentenceStarts } from './remarks.js';
import { kindsOfParagraphs, splitPassages } from '../library/typed/passages/split.js';
import { textOf } from '../pandoc/ast.js';
import { warning, type Place, type Problem } from '../problem.js';
import { groupBy } from '../collections.js';
import { fold } from '../record/fold.js';
import { plain } from '../record/rich-text.js';
import type { ListPart } from '../references/entry.js';
import { Successors } from './old-and-new.js';
import { notesOf, oldLines, type OldLine } from './lines.js';
import type { Section } from './place.js';

/** How the old list stands to the new one. */
export interface Changes {
  differs: boolean;
  /** How many old entries were compared. */
  compared: number;
  /** Those that the new list has nothing for. */
  lost: string[];
  /** What the author added to entries that the new list replaces, each with the work that it is about. */
  remarks: { remark: string; key: string }[];
}

const UNCHANGED: Changes = { differs: false, compared: 0, lost: [], remarks: [] };
const wording = (lines: readonly OldLine[]): string =>
  lines
    .map(({ inlines }) => textOf(inlines))
    .join(' ')
    .trim();

/** "Lee, B. (2001). Lanes" or "Lee, Bo. 2001. Lanes" */
const DATED_NAME = /^[^\s\d,]+, [^\d:]{1,80}[.)]? \(?\d{4}[a-z]?\)?\. \S/;

/** An entry that follows another on its line, as happens to text from a PDF. */
function secondEntryIn(text: string): string | undefined {
  const firstYear = text.search(/\d{4}/);
  const start = sentenceStarts(text).find(
    (at) => at > firstYear && DATED_NAME.test(text.slice(at, at + 120)),
  );
  const rest = firstYear >= 0 && start ? text.slice(start) : undefined;
  return rest && kindsOfParagraphs([rest])[0] === 'entry' ? rest : undefined;
}

export function compareLists(section: Section, parts: readonly ListPart[]): Changes {
  const lines = oldLines(section.old);
  if (lines.length === 0) return UNCHANGED;
  const successors = new Successors(parts);
  // Most runs find the list that the last one wrote, and then no entry need be told from the next.
  const isAsWritten =
    [...groupBy(lines, ({ paragraph }) => paragraph).values()].map((own) => fold(wording(own))).join() ===
    successors.texts.join();
  if (isAsWritten && notesOf(lines).length === 0) return UNCHANGED;

  const old = splitPassages(lines).map((passage) => {
    const text = wording(passage.lines);
    return { text, notes: notesOf(passage.lines), successor: successors.of(text), kind: passage.kind };
  });
  return {
    differs: old.map(({ text }) => fold(text)).join() !== successors.texts.join(),
    compared: old.length,
    lost: old.flatMap(({ text, notes, successor, kind }) => {
      if (!successor) return kind === 'placeholder' ? [] : [[text, ...notes].join(' ')];
      const next = successor.entry.typed ? undefined : secondEntryIn(text);
      return next && !successors.of(next) ? [next] : [];
    }),
    remarks: old.flatMap(({ text, notes, successor }) => {
      if (!successor || successor.entry.typed) return [];
      const { work } = successor.entry;
      const isListed = (sentence: string): boolean =>
        successors.texts.some((own) => own.includes(fold(sentence)));
      const added = remarksIn(text, plain(work.title ?? ''), textOf(successor.inlines)).filter(
        (sentence) => !isListed(sentence),
      );
      const remark = [...added, ...notes].join(' ');
      return remark ? [{ remark, key: work.id }] : [];
    }),
  };
}

/** A warning for each thing that the old list said and the new one does not. */
export function lossesOf({ lost, remarks }: Changes, place: Place): Problem[] {
  return [
    ...lost.map(
      (text) =>
        `the old list loses this entry; to keep it, have it in the library, and cite it or name it in nocite: ${text}`,
    ),
    ...remarks.map(
      ({ remark, key }) =>
        `the old entry of "${key}" loses this remark; to keep it, give it a paragraph of its own: ${remark}`,
    ),
  ].map((message) => warning('removed-entry', message, place));
}
