// What the tests of Word files share: a library, its entries as an author typed them, and ways to run and look.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parseFlags } from '../../../src/cli/flags.ts';
import { readReview } from '../../../src/host/review.ts';
import { withList } from '../../../src/pipeline/write-list.ts';
import { convert, folderWith, genBib } from '../../helpers.js';
import { bodyOf, italic, item, p, partsOf } from './docx.js';

export const LIBRARY = `
@book{abara, author = {Abara, Nkem}, year = 2015, title = {Quiet Crossings}, publisher = {Cobble Books}, address = {Ghent}}
@book{held, author = {Held, Tobias}, year = 2017, title = {Mending the Way}, publisher = {Cobble Books}, address = {Ghent}}
@article{ruiz, author = {Ruiz, Marta}, year = 2019, title = {Kerbs \\& <Gutters>}, journal = {Street Studies},
  volume = 4, pages = {1--9}, doi = {10.5555/st.4}}
`;

export const ENTRIES = {
  abara: 'Abara, Nkem. 2015. Quiet Crossings. Ghent: Cobble Books.',
  held: 'Held, Tobias. 2017. Mending the Way. Ghent: Cobble Books.',
  ruiz: 'Ruiz, Marta. 2019. “Kerbs & <Gutters>.” Street Studies 4: 1–9. https://doi.org/10.5555/st.4.',
};

export const TEXT = 'Lanes matter (Abara 2015; Held 2017), says Ruiz (2019).';
export const TYPED = {
  abara: 'Abara, N. (2015). Quiet crossings. Cobble Books.',
  held: 'Held, T. (2017). Mending the way. Cobble Books.',
  ruiz: 'Ruiz, M. (2019). Kerbs & gutters. Street Studies, 4, 1-9.',
  uncited: 'Moss, E. (1999). Old towpaths. Barge Press.',
};
/** Entries as gen-bib would write them, in an author's own runs. */
export const RIGHT = {
  abara: ['Abara, Nkem. 20', '15. ', italic('Quiet Crossings'), '. Ghent: Cobble Books.'],
  held: ['Held, Tobias. 2017. ', italic('Mending '), italic('the Way'), '. Ghent: Cobble Books.'],
};
export const OLD_LIST = [p(TYPED.abara), p(TYPED.held), p(TYPED.uncited)];

export const ITEMS = {
  abara: item('Abara, Nkem', 2015, 'Quiet Crossings'),
  held: item('Held, Tobias', 2017, 'Mending the Way'),
  oduya: item('Oduya, Wanjiru; Brandt, Søren', 2021, 'Bridges & Tolls <Revisited>'),
};

/** Runs the command in a folder with `a.docx` and these files, and gives the bytes of `out.docx` if it is named, else of `a.docx`. */
export async function run(bytes, words, files = { 'l.bib': LIBRARY }) {
  const folder = folderWith({ 'a.docx': bytes, ...files });
  const result = await genBib(folder, words.split(' '));
  const name = result.exitCode < 2 && words.includes('out.docx') ? 'out.docx' : 'a.docx';
  return { ...result, folder, bytes: readFileSync(join(folder, name)) };
}

async function writeOnce(bytes, flags, files) {
  const folder = folderWith({ 'a.docx': bytes, ...files });
  const invocation = parseFlags([join(folder, 'a.docx'), ...flags.split(' ').filter(Boolean)]);
  const review = await readReview(invocation);
  const written = (await withList(review.analysis, !!invocation.flags.track))?.bytes ?? bytes;
  const messages = review.analysis.report.problems.map(({ message }) => message);
  return { bytes: Buffer.from(written), messages: messages.join('\n') };
}

/** Writes the list in process, and sees that a second run changes no byte. */
export async function write(bytes, flags = '', files = { 'l.bib': LIBRARY }) {
  const once = await writeOnce(bytes, flags, files);
  const twice = await writeOnce(once.bytes, flags, files);
  expect(bodyOf(twice.bytes)).toBe(bodyOf(once.bytes));
  expect(twice.bytes.equals(once.bytes)).toBe(true);
  return { ...once, body: bodyOf(once.bytes), parts: partsOf(once.bytes) };
}

/** The paragraphs as pandoc reads them. */
export async function linesOf(bytes, changes = 'accept') {
  const text = await convert(bytes, 'docx', 'plain', ['track-changes', changes]);
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}
