import { expect, test } from 'vitest';
import { bib, folderWith, genBib } from '../helpers.js';

const LIBRARY = bib(`
  m18 | Moss, Al | 2018 | Salt Roads
  m19 | Moss, Al | 2019 | Brine
  ml18 | Moss, Al and Lee, Bo | 2018 | Gulls
  wa | Wu, An | 2020 | Quiet Streets
  wb | Wu, An | 2020 | Loud Lanes`);

async function explained(text, words, library = ['l.bib']) {
  const folder = folderWith({ 'a.md': text, ...(library.length > 0 && { 'l.bib': LIBRARY }) });
  return (await genBib(folder, ['check', 'a.md', ...library, '--explain', words])).stdout;
}

test('a citation has its form, its clues, and why each record won or lost', async () => {
  expect(await explained('As Moss (2018) and Lee (2001) say.', 'moss'))
    .toBe(`a.md:1:4: "Moss (2018)" is matched
  form: narrative, with the names "Moss"
      +20  a record fits
     = 20  listed (20 makes a citation)
  records:
    won   "m18" (Moss 2018, Salt Roads): its authors and year fit
    lost  "ml18" (Moss and Lee 2018, Gulls): its co-authors fit less well
    lost  "m19" (Moss 2019, Brine): its year is another
`);
});

test.each([
  ['It is so (Orr et al. 2001).', 'Orr', /is unresolved[^]*\+30 {2}"et al\."[^]*none has such an author/],
  ["Wu's *Loud Lanes* (2020) is short.", 'Wu', /lost {2}"wa".*names the chosen record's title/],
  ['It was held in Tolby (2012).', 'Tolby', /2012 in .* is no citation[^]*-20 {2}a place[^]*left alone/],
  ['Moss was born in 2018.', '2018', /is no citation\n.*a date.*an event/],
  ['See [@m19].', 'm19', /form: a key[^]*won {3}"m19"/],
  ['See Moss (2018).', 'Orr', /^no citation, year or entry has the words "Orr"\n$/],
])('%s', async (text, words, expected) => {
  expect(await explained(text, words)).toMatch(expected);
});

test.each([[[]], [['l.bib']]])('an entry has its fields, with the libraries %j', async (library) => {
  const text = 'So (Orr 2001).\n\n# References\n\nOrr, P. (2001). Nets. *Coast, 4*, 1-20. Shelf 7b.\n';
  expect(await explained(text, 'Nets', library)).toMatch(
    /^a\.md:5: the entry "Orr, P[^]*author: Orr, P\.\n {2}issued: 2001\n {2}title: Nets\n[^]*no field for: Shelf 7b/,
  );
});

test('--explain and --json exclude each other', async () => {
  const { exitCode, stderr } = await genBib(folderWith(), ['check', 'a.md', '--explain', 'x', '--json']);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('leave out --json')]);
});
