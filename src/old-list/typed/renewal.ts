import type { Citation } from '../../citations/find/citation.js';
import type { Locate } from '../../manuscript/manuscript.js';
import type { PandocDocument } from '../../pandoc/ast.js';
import type { Problem } from '../../problem.js';
import { makeKey } from '../../record/keys.js';
import type { Entry, ListPart } from '../../references/entry.js';
import { Successors } from '../old-and-new.js';
import type { Section } from '../place.js';
import type { ReportedEntry } from '../../report/report.js';
import { readOwnEntries, type OwnEntry } from './entries.js';
import { asTypedEntry, entriesToKeep, keptEntry, settleDashes, type Cited } from './kept-entries.js';
import { settleLettersByList } from './letters.js';

/** An old list that a library is about to renew, read in full. Most runs need none of this, and never load it. */
export class OldEntries {
  private readonly entries: OwnEntry[];

  constructor(document: PandocDocument, section: Section, locate: Locate) {
    this.entries = readOwnEntries(document, section.old, locate);
  }

  settleLetters(citations: readonly Citation[]): void {
    settleLettersByList(citations, this.entries);
  }

  /** The list with the old entries that must stay, each in its sorted place, or nothing if none must. */
  async listWithKept(
    cited: Cited,
    listed: readonly Entry[],
    format: (entries: readonly Entry[]) => Promise<ListPart[]>,
  ): Promise<{ parts: ListPart[]; problems: Problem[] } | undefined> {
    const staying = new Set(entriesToKeep(this.entries, cited, listed));
    const kept = this.entries.flatMap((own, at) =>
      staying.has(own) ? [{ own, entry: asTypedEntry(own, this.entries[at + 1]) }] : [],
    );
    if (kept.length === 0) return undefined;
    const parts = await format([...listed, ...kept.map(({ entry }) => entry)]);
    settleDashes(parts);
    return { parts, problems: kept.map(({ own, entry }) => keptEntry(own, entry)) };
  }

  /** Each entry, with the key that the new list has its work under. */
  reported(parts: readonly ListPart[]): ReportedEntry[] {
    const successors = new Successors(parts);
    return this.entries
      .filter(({ kind }) => kind === 'entry' || kind === 'scrap')
      .map(({ text, work, place }) => {
        const entry = successors.of(text)?.entry;
        const key = entry?.work.id ?? (work ? work.id || makeKey(work, 1) : null);
        return { key, text, line: place.line, cited: !!entry && !entry.silent };
      });
  }
}
