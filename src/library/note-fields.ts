import { addTo } from '../collections.js';
import { cslName, FIELDS, OUTSIDE_CSL, type Field } from '../record/fields.js';
import { fold } from '../record/fold.js';
import { plain } from '../record/rich-text.js';

// Zotero's users put the CSL variables that it has no place for in its "Extra" field, which exports as a note.

const LINE = /\{:([\w-]+): *([^{}\n]+)\}|^ *([A-Za-z][\w -]{1,30}): *(.+)$/gm;
const NEVER_FROM_NOTE = /^(?:note|abstract|annote|citation-key)$/;

let byLabel: Map<string, Field> | undefined;

function fieldNamed(label: string): Field | undefined {
  byLabel ??= new Map(
    FIELDS.filter((field) => !OUTSIDE_CSL.has(field) && !NEVER_FROM_NOTE.test(field)).map((field) => [
      fold(cslName(field)),
      field,
    ]),
  );
  return byLabel.get(fold(label));
}

/** "Status: to read" is the user's own remark. "status: in press", "Original Date: 1785" and "Director: A || B" are not. */
function isVariable(label: string, field: Field, value: string): boolean {
  return label === cslName(field) || /[ _-]/.test(label) || value.includes('||');
}

/** The values that a note's lines give to fields. */
export function fieldsInNote(note: string): Map<Field, string[]> {
  const found = new Map<Field, string[]>();
  for (const match of plain(note).matchAll(LINE)) {
    const label = match[1] ?? match[3] ?? '';
    const value = (match[2] ?? match[4] ?? '').trim();
    const field = fieldNamed(label);
    if (field && isVariable(label, field, value)) addTo(found, field, value.replace(/ *\|\| */, ', '));
  }
  return found;
}
