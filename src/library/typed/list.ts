import { clueTable, weigh } from '../../evidence/clue.js';
import { warning, type Place, type Problem } from '../../problem.js';
import { fold } from '../../record/fold.js';
import { plain } from '../../record/rich-text.js';
import { creators, type Work } from '../../record/work.js';
import { readEntry, type Reading } from './entry.js';
import type { Head } from './head/head.js';
import { isNumbered } from './head/label.js';
import type { Line, Passage } from './passages/split.js';
import { rule, trimmed, words } from './patterns.js';
import { NO_TEXT, type CitingWords } from './setting.js';

/** An entry of a typed list, read with its neighbours in view. */
export interface TypedEntry<L extends Line = Line> {
  lines: L[];
  /** As typed, on one line and without marks. */
  text: string;
  /** Absent if the entry cannot be read. */
  work?: Work;
  /** The stretches of its text that no field holds. With any, it is partly read. */
  unplaced: () => string[];
  /** Whether its year follows its names, as in styles that are ordered by both. */
  hasEarlyDate: boolean;
  /** Whether it has a number, and so is in the order of citation. */
  isNumbered: boolean;
  /** A dash that stands for the authors before, and their names as an earlier entry has them. */
  dash?: { written: string; names: string };
}

const SHOWN = 60;
const EDITOR_MARK = rule(() => `(?:, | \\()${words('editorMark')}\\)?$`);

export function excerpt(text: string, length = SHOWN): string {
  return text.length > length ? `${text.slice(0, length).replace(/\s+\S*$/, '')}…` : text;
}

/** A name with no comma after a surname, such as "Coast Watch", "Tides UK" or "Bea Welk", with the list that it stands in. */
interface DirectName {
  name: string;
  reading: Reading;
  listInverts: boolean;
  citing: CitingWords;
}

const isCitedInWhole = ({ lead, date = '' }: Head, citing: CitingWords): boolean =>
  citing.hasExactly(lead, date);

export const BODY_CLUES = clueTable<DirectName>({
  'the list puts surnames first': [2, ({ listInverts }) => listInverts,
    'Welk, B. (2003). Gulls. Quay. ¶ Coast Watch (2011). Salt. https://example.org => Coast Watch'],
  'it is its own publisher, or in its own address': [3, ({ name, reading }) => fold(reading.head.rest).includes(fold(name)),
    'Coast Watch (2011). Salt. Ghent: Coast Watch. => Coast Watch'],
  'the work is a page on the web, or a report': [1, ({ reading }) => /webpage|report/.test(reading.work.type),
    'Welk, B. (2003). Gulls. Quay. ¶ Coast Watch (2011). Salt. https://example.org => Coast Watch'],
  'one name of three words': [1, ({ name, reading }) => reading.work.author?.length === 1 && name.split(' ').length > 2,
    'Welk, B. (2003). Gulls. Quay. ¶ North Coast Watch (2011). Salt. Ghent: Quay. => North Coast Watch'],
  'the text cites the whole name': [1, ({ reading, citing }) => isCitedInWhole(reading.head, citing),
    '(Stad Tolby 2011) || Welk, B. (2003). Gulls. Quay. ¶ Stad Tolby (2011). Salt. Ghent: Quay. => Stad Tolby'],
  'a word in capitals': [1, ({ name }) => /^[A-Z]{2,} /.test(name),
    'Welk, B. (2003). Gulls. Quay. ¶ UK Tides (2011). Salt. Ghent: Quay. => UK Tides'],
  'an initial or a list': [-9, ({ name }) => /[.,;]/.test(name),
    'Welk, B. (2003). Gulls. Quay. ¶ I. Varga (2011). Salt. https://example.org => Varga/I.'],
  'the work is a thesis': [-9, ({ reading }) => reading.work.type === 'thesis',
    'Welk, B. (2003). Gulls. Quay. ¶ Ilona Maria Varga (2011). Salt. PhD thesis, Ghent. => Varga/Ilona Maria'],
  'the work is an article': [-1, ({ reading }) => !!reading.work.volume,
    'Welk, B. (2003). Gulls. Quay. ¶ Ilona Maria Varga (2011). Salt. Coast 4, 1-9. => Varga/Ilona Maria'],
}); // prettier-ignore
const BODY = 3;
/** The share of such names that a list may have, and still be one that puts surnames first. */
const MOST_DIRECT = 0.2;

/** Tells a body from a person where only its entry or the list's habit can. */
function settleBodies(readings: readonly Reading[], citing: CitingWords): void {
  const named = readings.filter(({ head }) => head.by === 'people');
  const direct = named.filter(({ head }) => !head.names?.form.inverted);
  const listInverts = direct.length <= Math.max(named.length * MOST_DIRECT, Math.min(2, named.length / 2));
  // A person is not cited with initials after the surname.
  const bare = named.filter(
    ({ head }) => head.names?.form.inverted && !head.lead.includes(',') && isCitedInWhole(head, citing),
  );
  for (const reading of [...direct, ...bare]) {
    const name = trimmed(reading.head.lead);
    const areFullNames = reading.work.author?.every(({ given }) => given);
    if (areFullNames && weigh(BODY_CLUES, { name, reading, listInverts, citing }).sum >= BODY)
      reading.work.author = [{ literal: name }];
  }
}

/** Gives an entry that starts with a dash the authors of the last that named any. */
function repeatAuthors({ head, work }: Reading, named: Reading): TypedEntry['dash'] {
  const before = creators(named.work);
  work[head.isEdited ? 'editor' : 'author'] = head.names
    ? [...before.slice(0, head.dash?.split(', ').length), ...head.names.people]
    : before;
  return { written: head.dash ?? '', names: named.head.lead.replace(EDITOR_MARK(), '') };
}

/** A citation needs a name or a title to go by, and a record with neither a date nor a source is a guess. */
function isReadable({ work, isDated, head }: Reading): boolean {
  const isNamed = creators(work).length > 0 || (head.by === 'nobody' && !!work.title);
  return (
    isNamed &&
    (isDated ||
      !!(work.title && (work.URL ?? work.accessed ?? work.DOI ?? work.publisher ?? work['container-title'])))
  );
}

/** Reads the passages of a list. Those that are no entries come back unread. */
export function readList<L extends Line>(passages: readonly Passage<L>[]): TypedEntry<L>[] {
  const readings = passages.map(({ kind, text, setting }) =>
    kind === 'entry' ? readEntry(text, setting) : undefined,
  );
  settleBodies(
    readings.filter((reading) => reading !== undefined),
    passages[0]?.setting.citing ?? NO_TEXT,
  );
  let named: Reading | undefined;
  return passages.map(({ lines, text, kind }, at) => {
    const reading = readings[at];
    const by = reading?.head.by;
    const dash = reading && named && by === 'same' ? repeatAuthors(reading, named) : undefined;
    // After an entry whose authors are not known, neither are those of a dash.
    if (by === 'people' || by === 'body') named = reading;
    else if (by === 'nobody' || kind === 'scrap') named = undefined;
    return {
      lines,
      text: plain(text),
      work: reading && isReadable(reading) ? reading.work : undefined,
      unplaced: () => reading?.unplaced() ?? [],
      hasEarlyDate: reading?.head.date !== undefined,
      isNumbered: isNumbered(text),
      dash,
    };
  });
}

export function unreadableEntry({ text }: TypedEntry, place: Place): Problem {
  const message = `cannot read this as an entry, so no citation can match it; if it is one, give it its authors, year and title: ${excerpt(text, 200)}`;
  return warning('unreadable-entry', message, place);
}

/** The entries as a library. What no field holds is not lost: the record's note has the whole entry. */
export function asRecords<E extends TypedEntry>(
  entries: readonly E[],
  placeOf: (entry: E) => Place,
): { works: Work[]; problems: Problem[] } {
  const works: Work[] = [];
  const problems: Problem[] = [];
  for (const entry of entries) {
    const { work, text } = entry;
    const unplaced = entry.unplaced();
    const source = placeOf(entry);
    if (work) works.push({ ...work, source, ...(unplaced.length > 0 && { note: text }) });
    else problems.push(unreadableEntry(entry, source));
    if (!work || unplaced.length === 0) continue;
    const quoted = unplaced.map((part) => `"${excerpt(part)}"`).join(', ');
    problems.push(
      warning(
        'repaired-record',
        `this entry is partly read: found no field for ${quoted}, so the record's note has the whole entry; check its fields`,
        source,
      ),
    );
  }
  return { works, problems };
}
