import type { Citation } from '../../citations/find/citation.js';
import { describe } from '../../citations/resolve/decide.js';
import { addTo, groupBy, unique } from '../../collections.js';
import { inlinesOfPassage } from '../../old-list/passages.js';
import type { Inline } from '../../pandoc/ast.js';
import type { Place } from '../../problem.js';
import type { Work } from '../../record/work.js';
import type { Entry, ListPart } from '../../references/entry.js';
import type { Analysis } from '../analysis.js';
import { element, type Content, type Html } from './html.js';
import { inlinesHtml, type Setting } from './inlines.js';
import { withNotes, type Notes } from './notes.js';

/** An entry as the page shows it. A typed one may be uncited, or even unread. */
interface Row {
  inlines: Inline[];
  entry?: Entry;
  work?: Work;
  /** Where its problems say that they lie. */
  place: Place;
  isTyped: boolean;
}

const IN_ENTRY: Setting = { links: true, footnote: () => '', description: () => '' };

const placeKey = ({ file, line }: Place): string => `${line ?? ''} ${file ?? ''}`;

const rowsOf = ({ entries }: ListPart): Row[] =>
  entries.map(({ entry, inlines }) => {
    const { work, typed } = entry;
    return { inlines, entry, work, place: work.source, isTyped: !!typed };
  });

/** The new list, or else the document's own as it was typed, with the works that it lacks after it. */
function partsOf({ parts, checked, selection }: Analysis): { heading?: string; rows: Row[] }[] {
  if (!checked) return parts.map((part) => ({ heading: part.heading, rows: rowsOf(part) }));
  const rows = checked.map((one) => ({
    inlines: inlinesOfPassage(one.passage),
    work: one.work,
    place: one.place,
    entry: one.work && selection.entryOf.get(one.work),
    isTyped: true,
  }));
  const shown = new Set(rows.map(({ entry }) => entry));
  const lacking = parts.flatMap(rowsOf).filter(({ entry }) => !shown.has(entry));
  return [
    { rows },
    ...(lacking.length > 0 ? [{ heading: 'Cited, and not in the list', rows: lacking }] : []),
  ];
}

function timesCited({ entry, work }: Row, count: number): string {
  if (!entry) return work ? 'Not cited' : 'Not read';
  return ['Listed without a citation', 'Cited once', 'Cited twice'][count] ?? `Cited ${count} times`;
}

/** The reference list, with how often and where each entry is cited. */
export class CountedList {
  private readonly parts: ReturnType<typeof partsOf>;
  private readonly ids: Map<Row, string>;
  private readonly rows: Map<Entry | undefined, Row[]>;
  private readonly citations = new Map<Entry | undefined, Citation[]>();

  constructor(private readonly analysis: Analysis) {
    this.parts = partsOf(analysis);
    const rows = this.parts.flatMap((part) => part.rows);
    this.ids = new Map(rows.map((row, at) => [row, `entry-${at + 1}`]));
    this.rows = groupBy(rows, ({ entry }) => entry);
    for (const citation of analysis.citations)
      for (const entry of this.entriesOf(citation)) addTo(this.citations, entry, citation);
  }

  private entriesOf({ works }: Citation): Entry[] {
    return unique(works.flatMap((work) => this.analysis.selection.entryOf.get(work) ?? []));
  }

  entryIds(citation: Citation): string[] {
    const rows = this.entriesOf(citation).flatMap((entry) => this.rows.get(entry) ?? []);
    return rows.flatMap((row) => this.ids.get(row) ?? []);
  }

  private rowHtml(row: Row, markIds: ReadonlyMap<Citation, string>): Html {
    const citations = this.citations.get(row.entry) ?? [];
    const links = citations.map((citation, at) => {
      const id = markIds.get(citation);
      const label = `Go to citation ${at + 1} of ${citations.length}: ${citation.text}`;
      return id && [' ', element('a', { href: `#${id}`, 'aria-label': label }, at + 1)];
    });
    return element(
      'div',
      { class: row.entry ? 'entry' : 'entry uncited', 'data-key': row.work?.id },
      element('p', { id: this.ids.get(row), dir: 'auto', tabindex: -1 }, inlinesHtml(row.inlines, IN_ENTRY)),
      element(
        'p',
        { class: 'uses', lang: 'en' },
        element('span', { class: 'count' }, timesCited(row, citations.length)),
        element('span', { class: 'mentions' }, links),
        !row.isTyped && [' ', element('code', {}, row.work?.id)],
      ),
    );
  }

  /** The problems of an entry or of its record stand beside it. */
  html(markIds: ReadonlyMap<Citation, string>, notes: Notes): Content {
    const byPlace = groupBy(
      notes.unshown().filter(({ subject }) => !subject),
      ({ problem }) => placeKey(problem),
    );
    const passageOf = (row: Row): Content => {
      // A library's records may share a line, and their problems name them.
      const own = (byPlace.get(placeKey(row.place)) ?? []).filter(
        ({ problem }) => (row.isTyped && problem.line) || problem.message.includes(`"${row.work?.id ?? ''}"`),
      );
      return withNotes(this.rowHtml(row, markIds), notes.take(own, row.work && describe(row.work)));
    };
    return this.parts.map(({ heading, rows }, at) => [
      heading ? element('h3', {}, heading) : at > 0 && element('div', { class: 'rule', role: 'separator' }),
      rows.map(passageOf),
    ]);
  }
}
