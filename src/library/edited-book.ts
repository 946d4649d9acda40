import type { Fields } from './mapping.js';

/** EndNote keeps an edited book's editors in the authors' field; this moves them. Returns the type's name. */
export function editedBook(
  fields: Fields,
  typeName: string | undefined,
  authorTag: string,
  editorTag: string,
): string | undefined {
  const people = fields.get(authorTag);
  if (people && /^(?:edited book|edbook|book, edited)$/i.test(typeName ?? '')) {
    fields.set(editorTag, people).delete(authorTag);
  }
  return typeName;
}
