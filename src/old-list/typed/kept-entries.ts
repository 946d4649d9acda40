import type { Citation } from '../../citations/find/citation.js';
import { excerpt } from '../../library/typed/list.js';
import { sentenceStarts } from '../remarks.js';
import { inlinesOf, Para, type Block } from '../../pandoc/ast.js';
import type { Run } from '../../pandoc/runs.js';
import { warning, type Problem } from '../../problem.js';
import { groupBy } from '../../collections.js';
import { fold, foldWords } from '../../record/fold.js';
import { makeKey, uniqueKeys } from '../../record/keys.js';
import { surname } from '../../record/person.js';
import { mainTitleKey } from '../../record/title.js';
import { creators, leadName, yearLabel, type Work } from '../../record/work.js';
import { spellOutDash, type Entry, type ListPart, type TypedCopy } from '../../references/entry.js';
import { describesWork } from '../old-and-new.js';
import { paragraphsOf } from '../lines.js';
import type { OwnEntry } from './entries.js';

/** The text's citations as the library resolved them, and the way to resolve them against other records. */
export interface Cited {
  citations: readonly Citation[];
  runs: readonly Run[];
  findAmong: (works: readonly Work[], runs: readonly Run[]) => Citation[];
}

const NEAR_YEARS = 1;

const isUnresolved = ({ works }: Citation): boolean => works.length === 0;
const yearPlace = ({ layout, start }: Citation): number => layout?.year.start ?? start;

/** A citation that nothing fits keeps the entry that it narrowly misses, unless the library has that work. */
function nearMisses({ suggestions, year }: Citation, inLibrary: Citation | undefined): Work[] {
  const isNear = (work: Work): boolean => !(Math.abs(Number(yearLabel(work)) - Number(year)) > NEAR_YEARS);
  const isHeld = (work: Work): boolean =>
    !!inLibrary?.suggestions.some((held) => describesWork(work.title ?? '', held));
  return suggestions.filter((work) => isNear(work) && !isHeld(work));
}

/** Whether an old entry has exactly the cited authors, where the library has only another work by the first. */
function fitsBetter({ works, remarks }: Citation, inLibrary: Citation): boolean {
  const isInexact = (own: Citation['remarks']): boolean => own.some(({ code }) => code === 'author-mismatch');
  const isOther = ({ title = '' }: Work): boolean =>
    !inLibrary.works.some((held) => describesWork(title, held));
  return isInexact(inLibrary.remarks) && !isInexact(remarks) && works.every(isOther);
}

/** The works of the old list that the text cites where the library had no answer, or a worse one. */
function citedInVain(works: readonly Work[], { citations, runs, findAmong }: Cited): Set<Work> {
  const byRun = groupBy(citations, ({ run }) => run);
  const years = [...new Set(works.map(yearLabel))];
  const searched = runs.filter(
    (run) => !!byRun.get(run)?.some(isUnresolved) || years.some((year) => run.text.includes(year)),
  );
  const again = findAmong(works, searched);
  return new Set(
    again.flatMap((citation) => {
      const first = byRun
        .get(citation.run)
        ?.find(
          (one) =>
            yearPlace(one) === yearPlace(citation) &&
            one.letter === citation.letter &&
            one.key === citation.key,
        );
      if (first && !isUnresolved(first)) return fitsBetter(citation, first) ? citation.works : [];
      return isUnresolved(citation) ? nearMisses(citation, first) : citation.works;
    }),
  );
}

/** Whether a citation names an entry in so many words, for an entry that cannot be read or a citation by key. */
export function mentions({ key, author, year }: Citation, { work, text }: OwnEntry): boolean {
  if (key)
    return (
      !!work &&
      leadName(work) !== '' &&
      [leadName(work), yearLabel(work)].every((part) => fold(key).includes(part))
    );
  if (work?.issued && creators(work).length > 0) return false;
  const opening = fold(text.slice(0, author.length + 40));
  const hasYear = text.includes(year) || !/\d{4}/.test(text);
  return hasYear && fold(author) !== '' && opening.includes(fold(author));
}

/**
 * Whether an entry's text, or a sentence of it, opens with the cited author and goes on to the year. So an entry
 * stays even if it was misread, or shares its line with another.
 */
function holdsEntryOf({ author, year, letter = '' }: Citation, { text }: OwnEntry): boolean {
  if (!author || !/^\d/.test(year) || !text.includes(year + letter)) return false;
  const opensWithAuthor = (at: number): boolean =>
    `${foldWords(text.slice(at, at + author.length + 4))} `.startsWith(`${foldWords(author)} `) &&
    text.includes(year + letter, at);
  return sentenceStarts(text).some(opensWithAuthor);
}

/** The entries that must stay: the text cites them, and the new list has nothing for them. */
export function entriesToKeep(
  entries: readonly OwnEntry[],
  cited: Cited,
  listed: readonly Entry[],
): OwnEntry[] {
  const identity = (work: Work): string =>
    `${leadName(work)} ${yearLabel(work)} ${fold(work.title ?? '') || mainTitleKey(work)}`;
  const held = new Set(listed.map(({ work }) => identity(work)));
  const missing = entries.filter(({ work }) => !work || !held.has(identity(work)));
  const works = missing.flatMap(({ work }) => work ?? []);
  for (const [work, key] of uniqueKeys(
    works.map((work) => Object.assign(work, { id: makeKey(work, 1) })),
    listed.map(({ key }) => key),
  ))
    work.id = key;
  const inVain = citedInVain(works, cited);
  const unresolved = cited.citations.filter(isUnresolved);
  const staying = new Set(
    missing.filter(
      (entry) =>
        (!!entry.work && inVain.has(entry.work)) || unresolved.some((citation) => mentions(citation, entry)),
    ),
  );
  const isServed = ({ author, year }: Citation): boolean =>
    [...staying].some(
      ({ work }) => work && yearLabel(work) === year && fold(author).includes(leadName(work)),
    );
  const unserved = unresolved.filter((citation) => !isServed(citation));
  return entries.filter(
    (entry) => staying.has(entry) || unserved.some((citation) => holdsEntryOf(citation, entry)),
  );
}

/** An old entry in a new list. What cannot be read is filed under its first words. */
export function asTypedEntry(own: OwnEntry, next?: OwnEntry): Entry {
  const { work: read, text, lines, place, dash } = own;
  const work: Work = read ?? {
    id: fold(excerpt(text, 30)),
    type: 'document',
    author: [{ literal: text }],
    source: place,
  };
  const typed: TypedCopy = {
    blocks: paragraphsOf(lines),
    line: place.line,
    nextLine: next ? (next.place.line ?? NaN) : Infinity,
    dash,
  };
  return { work, key: work.id, silent: false, letter: work['year-suffix'] ?? '', typed };
}

function withNames([first, ...rest]: Block[], dash: NonNullable<TypedCopy['dash']>): Block[] {
  const [word, ...more] = first?.t === 'Para' ? first.c : [];
  const opening =
    word?.t === 'Str'
      ? inlinesOf(spellOutDash(word.c, dash))
      : [...inlinesOf(dash.names), ...(word ? [word] : [])];
  return [Para([...opening, ...more]), ...rest];
}

/** A dash stands for the authors before it. Where those are now others, it gives way to the names that it stood for. */
export function settleDashes(parts: readonly ListPart[]): void {
  const authors = ({ work }: Entry): string => fold(creators(work).map(surname).join());
  for (const { entries } of parts)
    entries.forEach((listed, at) => {
      const [{ typed }, before] = [listed.entry, entries[at - 1]?.entry];
      if (!typed?.dash) return;
      if (before && authors(before) === authors(listed.entry)) delete typed.dash;
      else typed.blocks = withNames(typed.blocks, typed.dash);
    });
}

export function keptEntry({ text, place }: OwnEntry, { typed }: Entry): Problem {
  const how = typed?.dash ? 'as typed, but with its authors for its dash' : 'as typed';
  const message = `this entry is cited and no library has it, so it stays ${how}; add the work to the library to have it renewed: ${text}`;
  return warning('kept-entry', message, place);
}
