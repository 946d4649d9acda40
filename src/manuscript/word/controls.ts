import { memoised } from '../../collections.js';
import { ancestorsOf, child, findAll, named, type XmlElement } from './package/xml.js';

/** The kinds that hold one plain value or one citation, and the sign that a control shows only its prompt. */
const isNarrowKind = ({ name }: XmlElement): boolean =>
  /:(?:text|comboBox|dropDownList|date|checkbox|picture|equation|citation|showingPlcHdr)$/.test(name);

/** Whether an element is a content control that can take no further paragraph, no link and no comment. */
export const isNarrowControl = (element: XmlElement): boolean =>
  element.name === 'w:sdt' && !!child(element, 'w:sdtPr')?.children.some(isNarrowKind);

/** The outermost such control around an element. */
export const narrowControlAround = (element: XmlElement): XmlElement | undefined =>
  ancestorsOf(element).findLast(isNarrowControl);

const holdsOneBlock = memoised((control: XmlElement) => findAll(control, named('w:p', 'w:tbl')).length === 1);

/** The content controls that hold a paragraph and no other, from the inside out. */
export const controlsOf = (paragraph: XmlElement): XmlElement[] =>
  ancestorsOf(paragraph).filter((one) => one.name === 'w:sdt' && holdsOneBlock(one));
