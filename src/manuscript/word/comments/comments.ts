import { lazy } from '../../../collections.js';
import type { Comments } from '../../edits.js';
import type { WordDocument } from '../document.js';
import { AUTHOR } from '../own-marks.js';
import { property, tag, textXml } from '../package/xml.js';
import { idCounter } from '../write/ids.js';
import { runXml } from '../write/new-paragraphs.js';
import { propertiesXml } from '../write/properties.js';
import { removeEarlierComments } from './earlier.js';
import { rangeFinder } from './places.js';
import { insertBetweenRuns, type Insertion } from './split-runs.js';

/** Adds Word comments to a document, in place of those of an earlier marking. Its text stays as it is. */
export function addComments(document: WordDocument, comments: Comments['comments']): void {
  const { docx, styles } = document;
  const { freedIds, answered } = removeEarlierComments(docx);
  const nextId = idCounter(docx, freedIds);
  const styled = (kind: 'w:pStyle' | 'w:rStyle', name: string): Record<string, string | undefined> => {
    const id = styles.idOf(name);
    return { [kind]: id && property(kind, id) };
  };
  const [sign, layout] = [styled('w:rStyle', 'annotation reference'), styled('w:pStyle', 'annotation text')];
  const part = lazy(() => docx.ensure('comments'));
  const rangeOf = rangeFinder(document);
  const insertions: Insertion[] = [];

  for (const { text, span } of comments) {
    const points = rangeOf(span);
    if (answered.includes(text)) answered.splice(answered.indexOf(text), 1);
    else if (points) {
      const id = { 'w:id': nextId() };
      const content =
        propertiesXml('w:pPr', layout) + runXml(sign, tag('w:annotationRef')) + runXml({}, textXml(text));
      part().append(
        tag('w:comment', { ...id, 'w:author': AUTHOR, 'w:initials': 'gb' }, tag('w:p', {}, content)),
      );
      insertions.push(
        { ...points[0], xml: tag('w:commentRangeStart', id) },
        { ...points[1], xml: tag('w:commentRangeEnd', id) + runXml(sign, tag('w:commentReference', id)) },
      );
    }
  }
  insertBetweenRuns(docx.main, insertions, nextId);
}
