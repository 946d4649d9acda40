import { unique } from '../../../collections.js';
import type { XmlElement } from '../package/parse.js';
import type { Part } from '../package/part.js';
import { ancestorsOf, child, named } from '../package/xml.js';
import type { Field } from '../read/fields.js';
import { managerOfCitation, managerOfList } from '../read/managers.js';

// A field that spans paragraphs, as a manager's list does, cannot hold if they are changed or moved.

export const paragraphAround = (element: XmlElement): XmlElement | undefined =>
  ancestorsOf(element).find(named('w:p'));

/** The fields that must be undone when some paragraphs are `changed`, and others are added beside the `gaining` ones. */
export function brokenFields(
  fields: readonly Field[],
  changed: ReadonlySet<XmlElement>,
  gaining: readonly XmlElement[],
): Field[] {
  const touched = [...changed, ...gaining];
  return fields.filter((field) => {
    const paragraphs = unique(field.marks.map((mark) => paragraphAround(mark) ?? mark));
    const [from = 0, to = 0] = [paragraphs[0]?.start, paragraphs.at(-1)?.end];
    if (managerOfList(field)) return touched.some(({ start, end }) => from < end && start < to);
    return paragraphs.length > 1 && !managerOfCitation(field) && paragraphs.some((one) => changed.has(one));
  });
}

/** Takes away a content control around paragraphs, and leaves them. */
export function unwrap(main: Part, control: XmlElement): void {
  const content = child(control, 'w:sdtContent');
  if (!content || content.contentStart === content.end || paragraphAround(control)) return;
  main.replace({ start: control.start, end: content.contentStart }, '');
  main.replace({ start: content.contentEnd, end: control.end }, '');
}
