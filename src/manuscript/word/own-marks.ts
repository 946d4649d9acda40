import type { XmlElement } from './package/xml.js';

// What gen-bib leaves in a document, and knows again on its next run.

/** The author of its comments and tracked changes. */
export const AUTHOR = 'gen-bib';

/** The style of the line between two groups of entries. */
export const RULE_STYLE = 'Bibliography Rule';

/** How the bookmarks start that stand for the comments around a list. Word hides a name that starts with "_". */
export const MARKER_BOOKMARKS = { start: '_GenBibList', end: '_GenBibEnd' };

/** How the bookmarks start that each keep a work out of the list, as its manager was told to. */
export const OMITTED_BOOKMARK = '_GenBibOmit';

export function markerOf({ name, attributes }: XmlElement): 'start' | 'end' | undefined {
  const own = name === 'w:bookmarkStart' ? attributes['w:name'] : undefined;
  return own === MARKER_BOOKMARKS.start ? 'start' : own?.startsWith(MARKER_BOOKMARKS.end) ? 'end' : undefined;
}
