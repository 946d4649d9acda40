// What the example of a clue gives. In an example, "¶" starts a paragraph and "|" a line, and "TEXT ||" is the citing text.
import { readList } from '../../../src/library/typed/list.ts';
import { withoutMarkdown } from '../../../src/library/typed/markdown.ts';
import { splitPassages } from '../../../src/library/typed/passages/split.ts';
import { CitingWords } from '../../../src/library/typed/setting.ts';
import { plain } from '../../../src/record/rich-text.ts';
import { creators } from '../../../src/record/work.ts';
import { spelt } from './reading.js';

function passagesOf(input, lead = '') {
  const [list, citing = ''] = input.split(' || ').reverse();
  const lines = (lead + list)
    .split(' ¶ ')
    .flatMap((paragraph) =>
      paragraph
        .split(' | ')
        .map((line, at) => ({ text: withoutMarkdown(line), opens: at === 0 ? 'paragraph' : undefined })),
    );
  return splitPassages(lines, new CitingWords(() => citing));
}

/** A clue of a field is to show that it changes the field, so each passage is read as an entry. */
const lastWork = (input, lead) =>
  readList(passagesOf(input, lead).map((passage) => ({ ...passage, kind: 'entry' }))).at(-1).work ?? {};
const afterYear = (input) => lastWork(input, 'Varga, I. (2011). ');

export const names = (input) => spelt(creators(lastWork(input)));

/** The input is what follows the title. */
export const year = (input) => String(lastWork(input, 'Varga I. Salt roads. ').issued?.year);

/** The input is what follows the year, unless it starts with its author. */
export const title = (input) =>
  plain((/^Varga/.test(input) ? lastWork(input) : afterYear(input)).title ?? '');
export const container = (input) => afterYear(input)['container-title'] ?? '';

/** The input is what follows "In". */
export const host = (input) => container(`Salt roads. In ${input}`);

/** "entry, prose" */
export const kinds = (input) =>
  passagesOf(input)
    .map(({ kind }) => kind)
    .join(', ');

/** How many lines each passage has: "2 + 1". */
export const lengths = (input) =>
  passagesOf(input)
    .map(({ lines }) => lines.length)
    .join(' + ');
