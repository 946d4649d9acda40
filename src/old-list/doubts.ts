import { isSignature } from '../library/typed/passages/own-text.js';
import { excerpt } from '../library/typed/list.js';
import { warning, type Place, type Problem } from '../problem.js';
import { fold } from '../record/fold.js';
import { shareOfTitle, unreadEntry } from '../record/likeness/entry.js';
import { leadName } from '../record/work.js';
import { rowsIn, type ListRow } from './arrange.js';
import type { OldPassage } from './passages.js';
import type { ListPlan } from './plan.js';

// Where a plan loses nothing, and may yet not be what the author meant.

type PlaceOf = (passage: OldPassage) => Place;

function guessedParts({ arrangement }: ListPlan, here: Place): Problem[] {
  return arrangement.guessed.map(([{ entry }, subheading]) => {
    const message = `the entry of "${entry.work.id}" is put under "${subheading.plain}"; if it belongs elsewhere, move it, and it will stay there`;
    return warning('placed-entry', message, here);
  });
}

/** A paragraph after the last entry may be its annotation, which another entry would now seem to have. */
function strandedText(plan: ListPlan, placeOf: PlaceOf): Problem[] {
  const [last, [text]] = [plan.entries.at(-1), plan.arrangement.closing];
  const { passages } = plan.section;
  if (!last || !text || rowsIn(plan.arrangement).at(-1)?.old === last) return [];
  const follows = passages[passages.indexOf(text) - 1] === (last.attached.at(-1) ?? last.passage);
  if (!follows || !/^(?:prose|unknown)$/.test(text.kind) || isSignature(text.plain)) return [];
  const message = `this text stays after the list, which now ends with another entry; if it belongs to "${excerpt(last.text, 40)}", move it there: ${excerpt(text.plain)}`;
  return [warning('placed-entry', message, placeOf(text))];
}

/** A second entry of a work stays for what hangs on it. One in a heading or a table is not edited at all. */
function doubledWorks(plan: ListPlan, placeOf: PlaceOf): Problem[] {
  const { section, arrangement } = plan;
  const twice = ({ entry }: ListRow, why: string, passage: OldPassage): Problem =>
    warning(
      'duplicate-entry',
      `"${entry.work.id}" is in the list twice, since ${why}; remove one`,
      placeOf(passage),
    );
  const repeats = arrangement.parts.flatMap(({ rows }) =>
    rows.flatMap((row, at) =>
      row.old && row.entry === rows[at - 1]?.entry
        ? twice(row, 'your own text hangs on an entry of it', row.old.passage)
        : [],
    ),
  );
  const unedited = [...section.passages, ...section.beyond].filter(
    ({ kind }) => kind === 'heading' || kind === 'fixture',
  );
  const opensWith = (text: string, { entry: { work } }: ListRow): boolean =>
    leadName(work) !== '' &&
    fold(text.slice(0, 60)).startsWith(leadName(work)) &&
    shareOfTitle(unreadEntry(text), work) === 1;
  const hidden = rowsIn(plan.arrangement).flatMap((row) => {
    const passage =
      !row.old && unedited.find(({ plain }) => plain.split('\n').some((line) => opensWith(line, row)));
    return passage ? twice(row, 'this entry is no plain paragraph, and stays', passage) : [];
  });
  return [...repeats, ...hidden];
}

function entriesTakenForNotes({ entries, arrangement }: ListPlan, placeOf: PlaceOf): Problem[] {
  return [...entries.flatMap(({ attached }) => attached), ...arrangement.closing]
    .filter(({ kind }) => kind === 'entry')
    .map((note) => {
      const message = `this is taken for your own text, so it stays as typed; if it is an entry, move it to its place in the alphabet: ${note.plain}`;
      return warning('kept-entry', message, placeOf(note));
    });
}

export function doubtsOf(plan: ListPlan, placeOf: PlaceOf, here: Place): Problem[] {
  return [
    ...guessedParts(plan, here),
    ...strandedText(plan, placeOf),
    ...doubledWorks(plan, placeOf),
    ...entriesTakenForNotes(plan, placeOf),
  ];
}
