import type { Citation } from '../citations/find/citation.js';
import { kindsOfParagraphs } from '../library/typed/passages/split.js';
import type { Locate } from '../manuscript/manuscript.js';
import type { Block, PandocDocument } from '../pandoc/ast.js';
import { findSection, type Section } from './place.js';
import type { OldEntries } from './typed/renewal.js';

/** Gives the entries of the old list. They are read at the first call, since most runs need not know their fields. */
export type ReadOldEntries = () => Promise<OldEntries>;

/** The list's place in a document, with the reader of typed entries to say what an entry is. */
export function findList(blocks: Block[], title: string): Section {
  return findSection(blocks, title, kindsOfParagraphs);
}

export function oldEntriesOnDemand(
  document: PandocDocument,
  section: Section,
  locate: Locate,
): ReadOldEntries {
  let entries: OldEntries | undefined;
  return async () =>
    (entries ??= new (await import('./typed/renewal.js')).OldEntries(document, section, locate));
}

/** Lets the old list say which work a year letter means, where no record says so. */
export async function settleLettersByOldList(
  citations: readonly Citation[],
  section: Section,
  read: ReadOldEntries,
): Promise<void> {
  if (section.old.length > 0 && citations.some(({ pool }) => pool)) (await read()).settleLetters(citations);
}
