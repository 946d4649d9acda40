import { followsList, isFurtherReading, isListHeading } from '../../language/list-words.js';
import { plain } from '../../record/rich-text.js';
import { cleanText } from '../clean-text.js';
import type { ReadResult } from '../mapping.js';
import { asRecords, readList } from './list.js';
import { withoutMarkdown } from './markdown.js';
import { splitPassages, type Line } from './passages/split.js';

interface FileLine extends Line {
  number: number;
}

const headingLevel = (line = ''): number => /^(#{1,6}) /.exec(line)?.[1]?.length ?? 0;
const isHeading = ({ text }: Line): boolean => text.length < 60 && isListHeading(plain(text));

function linesOf(text: string): FileLine[] {
  const all = text.split('\n').map((line) => line.trim());
  return all.flatMap((line, at) => {
    const opens = !all[at - 1] || headingLevel(all[at - 1]) > 0 ? 'paragraph' : undefined;
    return line ? [{ text: withoutMarkdown(cleanText(line)), opens, number: at + 1 }] : [];
  });
}

/** The lines under the list's heading, or all if there is none, but no headings. */
function listIn(lines: readonly FileLine[]): FileLine[] {
  const heading = lines.findIndex(isHeading);
  const level = headingLevel(lines[heading]?.text);
  const endsList = ({ text }: Line): boolean =>
    (headingLevel(text) > 0 && headingLevel(text) <= level) ||
    (text.length < 30 && followsList(plain(text)) && !isFurtherReading(plain(text)));
  const below = lines.slice(heading + 1);
  const end = below.findIndex(endsList);
  return below.slice(0, end < 0 ? undefined : end).filter(({ text }) => headingLevel(text) === 0);
}

/** Reads a text file of typed entries. Gives nothing for a text that is mostly something else. */
export function readTypedFile(text: string, file: string): ReadResult | undefined {
  const passages = splitPassages(listIn(linesOf(text)));
  const entries = readList(passages.filter(({ kind }) => kind !== 'label' && kind !== 'placeholder'));
  const size = (some: typeof entries): number => some.reduce((sum, entry) => sum + entry.text.length, 0);
  if (size(entries.filter(({ work }) => work)) * 2 <= size(entries)) return undefined;
  return asRecords(entries, ({ lines: [first] }) => ({ file, line: first?.number }));
}
