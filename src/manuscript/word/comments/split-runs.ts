import { addTo, groupBy } from '../../../collections.js';
import type { Part } from '../package/part.js';
import { child, textXml, type XmlElement } from '../package/xml.js';
import { withNewIds } from '../write/ids.js';
import { runContent } from '../write/revisions.js';
import type { Point } from './places.js';

/** XML that must stand between two runs. */
export interface Insertion extends Point {
  xml: string;
}

/** A run as several with the same formatting, and the insertions between them. */
function splitRun(
  part: Part,
  run: XmlElement,
  insertions: readonly Insertion[],
  nextId: () => number,
): string {
  const properties = part.xmlOf(child(run, 'w:rPr'));
  let [done, content, copies] = ['', '', 0];
  const cut = (xml = ''): void => {
    if (content)
      done += part.refilled(run, (copies++ > 0 ? withNewIds(properties, nextId) : properties) + content);
    done += xml;
    content = '';
  };
  const byElement = groupBy(insertions, ({ element }) => element);
  for (const element of runContent(run)) {
    const own = byElement.get(element) ?? [];
    const inside = own.filter(({ at }) => typeof at === 'number').sort((a, b) => Number(a.at) - Number(b.at));
    for (const { at, xml } of own) if (at === 'before') cut(xml);
    const text = inside.length > 0 ? element.text : '';
    let from = 0;
    for (const { at, xml } of inside) {
      if (at !== from) content += textXml(text.slice(from, Number(at)));
      from = Number(at);
      cut(xml);
    }
    content += from > 0 ? textXml(text.slice(from)) : part.xmlOf(element);
    for (const { at, xml } of own) if (at === 'after') cut(xml);
  }
  cut();
  return done;
}

/** Makes insertions into a part. Those at one point keep their order. */
export function insertBetweenRuns(part: Part, insertions: readonly Insertion[], nextId: () => number): void {
  const byRun = new Map<XmlElement, Insertion[]>();
  for (const insertion of insertions) {
    const { element, at, xml } = insertion;
    const run = element.parent;
    if (run?.name === 'w:r') addTo(byRun, run, insertion);
    else part.insert(at === 'before' ? element.start : element.end, xml);
  }
  for (const [run, own] of byRun) part.replace(run, splitRun(part, run, own, nextId));
}
