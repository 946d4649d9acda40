import { groupBy } from '../collections.js';
import { forEachNode, type Inline, type PandocDocument } from '../pandoc/ast.js';
import { GenBibError } from '../problem.js';
import { compareText } from '../record/fold.js';
import { surname } from '../record/person.js';
import { creators, yearLabel } from '../record/work.js';
import type { Entry } from './entry.js';

/** Gives a document that lists some CSL items, in the style of that XML. */
export type RunCiteproc = (
  items: readonly object[],
  style: string,
  language?: string,
) => Promise<PandocDocument>;

/** Refuses a style that cannot go with author-year prose, or that would need the network. */
function checkStyle(xml: string, file: string): void {
  const format = /citation-format=["'](numeric|note|label)["']/.exec(xml)?.[1];
  const kind =
    format ??
    (/<style[^>]*class=["']note["']/.test(xml)
      ? 'note'
      : /<citation[ >](?:(?!<\/citation>)[^])*<(?:text|number) variable=["']citation-number/.test(xml) &&
        'numeric');
  const fail = (message: string): GenBibError => new GenBibError('usage', message, { file });
  if (kind)
    throw fail(
      `this is a ${kind} style, so the citations in the text must change too; set gen-bib-cite (--cite), and run --citeproc after the filter`,
    );
  if (xml.includes('independent-parent'))
    throw fail('this style only points to another one; download that one, and name it instead');
  if (!xml.includes('<bibliography')) throw fail('this is no CSL style with a reference list; name another');
}

/** Citeproc letters by its own order, and the list must have the letters that the text uses. */
function setLetter(inlines: Inline[], { work, letter }: Entry): void {
  const year = new RegExp(
    `(?<![\\w/.-])${String(work.issued?.year ?? 'n\\.d\\.')}(?:-?[a-z](?![\\w]))?(?!\\d)`,
  );
  let done = false;
  forEachNode(inlines, 'Str', (word) => {
    if (done || !year.test(word.c)) return;
    word.c = word.c.replace(year, (found) =>
      letter
        ? found.replace(/-?[a-z]$/, '') + (work.issued ? letter : `-${letter}`)
        : found.replace(/-?[a-z]$/, ''),
    );
    done = true;
  });
}

/** Has pandoc's citeproc format the entries, whose CSL items are `items`, and gives them in the style's order. */
export async function formatWithCiteproc(
  entries: readonly Entry[],
  items: readonly object[],
  style: { xml: string; file: string },
  runCiteproc: RunCiteproc,
  language?: string,
): Promise<Map<Entry, Inline[]>> {
  checkStyle(style.xml, style.file);
  const { blocks: list } = await runCiteproc(
    items.map((item, at) => ({ ...item, id: `item${at}` })),
    style.xml,
    language,
  );
  const formatted: [Entry, Inline[]][] = [];
  forEachNode(list, 'Div', ({ c: [[id], blocks] }) => {
    const entry = entries[Number(/^ref-item(\d+)$/.exec(id)?.[1])];
    if (entry)
      formatted.push([
        entry,
        blocks.flatMap((block) => (block.t === 'Para' || block.t === 'Plain' ? block.c : [])),
      ]);
  });
  for (const [entry, inlines] of formatted) setLetter(inlines, entry);
  const label = ([{ work }]: [Entry, Inline[]]): string =>
    `${creators(work).map(surname).join()} ${yearLabel(work)}`;
  const lettered = groupBy(
    formatted.filter(([{ letter }]) => letter),
    label,
  );
  for (const group of lettered.values()) group.sort(([a], [b]) => compareText(a.letter, b.letter));
  return new Map(formatted.map((one) => (one[0].letter ? (lettered.get(label(one))?.shift() ?? one) : one)));
}
