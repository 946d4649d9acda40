import { readList, type TypedEntry } from '../../library/typed/list.js';
import type { Kind } from '../../library/typed/passages/recognise.js';
import { splitPassages } from '../../library/typed/passages/split.js';
import type { Locate } from '../../manuscript/manuscript.js';
import type { Block, Inline, PandocDocument } from '../../pandoc/ast.js';
import { collectRuns, OPAQUE, type Run } from '../../pandoc/runs.js';
import type { Place } from '../../problem.js';
import type { Work } from '../../record/work.js';
import { oldLines, type OldLine } from '../lines.js';

/** A passage of the document's own list, read and found in its source. */
export interface OwnEntry extends TypedEntry<OldLine> {
  kind: Kind;
  place: Place;
}

/** How much of a line is searched for: enough to tell it from its neighbours, and then what markup cannot upset. */
const SEARCHED = [200, 30];

function placeOf({ start }: OldLine, run: Run, locate: Locate): Place {
  const [text = ''] = run.text.slice(start, start + Math.max(...SEARCHED)).split(OPAQUE);
  let place: Place = {};
  for (const length of SEARCHED)
    if (place.line === undefined)
      place = locate({ ...run, inList: true }, start, start + Math.min(length, text.length));
  return { file: place.file, line: place.line };
}

/** Reads some blocks of a document as a typed list. Every passage comes back, whether it is an entry or not. */
export function readOwnEntries(
  document: PandocDocument,
  blocks: readonly Block[],
  locate: Locate,
): OwnEntry[] {
  const runs = new Map<Inline[], Run>(collectRuns(document, new Set()).map((run) => [run.inlines, run]));
  const passages = splitPassages(oldLines(blocks));
  return readList(passages).map((entry, at) => {
    const [first] = entry.lines;
    const run = first && runs.get(first.paragraph);
    const place = first && run ? placeOf(first, run, locate) : {};
    if (entry.work) entry.work.source = place;
    return { ...entry, kind: passages[at]?.kind ?? 'prose', place };
  });
}

export const worksOf = (entries: readonly OwnEntry[]): Work[] => entries.flatMap(({ work }) => work ?? []);

/** Without labels and remarks. Text between two entries counts as one, unless such notes are the list's rule. */
export function meantAsEntries(passages: readonly OwnEntry[]): OwnEntry[] {
  const inner = passages.slice(
    passages.findIndex(({ work }) => work) + 1,
    passages.findLastIndex(({ work }) => work),
  );
  const texts = inner.filter(({ kind }) => kind === 'prose' || kind === 'unknown' || kind === 'placeholder');
  const isAnnotated = texts.length > 1 && texts.length * 2 >= worksOf(passages).length;
  const doubtful = new Set(isAnnotated ? [] : texts);
  return passages.filter((one) => one.kind === 'entry' || one.kind === 'scrap' || doubtful.has(one));
}
