import { describe, expect, test } from 'vitest';
import {
  bib,
  convert,
  EVERYTHING,
  filter,
  fixture,
  folderWith,
  listFor,
  listOf,
  parse,
  read,
  render,
} from '../helpers.js';

const BY = 'author = {Doe, Jane}, year = 2020, title = {Title}';
const people = (count) => Array.from({ length: count }, (_, at) => `F${at + 1}x, Gil`).join(' and ');
// An entry that could pass for prose has a comment before it.
const entry = async (type, fields, options) =>
  (await listOf(`@${type}{k, ${fields}}`, options)).find((line) => !line.startsWith('<!--'));

test.each([
  [
    'article',
    'journal = {J}, volume = 3, number = 2, pages = {10-19}, doi = {10.1/X}',
    '“Title.” *J* 3 (2): 10–19. <https://doi.org/10.1/x>.',
  ],
  ['article', 'journal = {J}, volume = 3, pages = {S1--S9}', '“Title.” *J* 3: S1–S9.'],
  ['article', 'journal = {J}, number = {1-2}, pages = 5', '“Title.” *J*, no. 1–2: 5.'],
  ['article', '', '“Title.”'],
  ['report', 'type = {techreport}, number = 5, edition = 2', '“Title.” 2nd ed. Technical report 5.'],
  ['book', 'address = {Leeds}, publisher = {Row \\& Little}', '*Title*. Leeds: Row & Little.'],
  [
    'book',
    'publisher = {P}, edition = {Third}, translator = {Roe, Al}, volume = 2',
    '*Title*. Translated by Al Roe. 3rd ed. Vol. 2. P.',
  ],
  ['book', 'edition = {revised}, url = {https://a.org/b_c}', '*Title*. Revised ed. <https://a.org/b_c>.'],
  [
    'incollection',
    'booktitle = {B}, editor = {Roe, Al and Poe, Ed}, pages = {1--9}, address = {L}, publisher = {P}',
    '“Title.” In *B*, edited by Al Roe and Ed Poe, 1–9. L: P.',
  ],
  ['incollection', 'journal = {J}, volume = 3, number = 1', '“Title.” *J* 3 (1).'],
  ['inproceedings', 'booktitle = {Proc}', '“Title.” In *Proc*.'],
  ['phdthesis', 'school = {Uni}', '“Title.” PhD diss., Uni.'],
  ['mastersthesis', 'school = {Uni}', '“Title.” Master’s thesis, Uni.'],
  ['techreport', 'institution = {Lab}, type = {Working Paper}, number = 7', '“Title.” Working Paper 7. Lab.'],
  ['misc', 'howpublished = {\\url{https://a.org/~b%20c}}', '“Title.” <https://a.org/~b%20c>.'],
  [
    'misc',
    'howpublished = {Talk}, note = {SECRET}, keywords = {SECRET}, abstract = {SECRET}',
    '“Title.” Talk.',
  ],
  ['whatever', 'url = {https://a.org}', '“Title.” <https://a.org>.'],
  ['misc', 'eprint = {2001.00001}, archiveprefix = {arXiv}', '“Title.” Preprint, arXiv:2001.00001.'],
  ['article', 'journal = {ArXiv}, volume = {abs/2001.00001}', '“Title.” Preprint, arXiv:2001.00001.'],
  [
    'online',
    'organization = {Site}, date = {2020-03-04}, url = {https://a.org}',
    '“Title.” Site. March 4, 2020. <https://a.org>.',
  ],
  [
    'dataset',
    'version = 2, publisher = {Archive}, doi = {10.1/d}',
    '“Title.” Version 2. Archive. <https://doi.org/10.1/d>.',
  ],
  ['misc', 'url = {javascript:alert(1)}', '“Title.”'],
])('@%s with %s', async (type, fields, expected) => {
  expect(await entry(type, `${BY}, ${fields}`)).toBe(`Doe, Jane. 2020. ${expected}`);
});

test.each([
  ['editor = {Doe, Jane}, year = 2020', 'Doe, Jane, ed. 2020. *T*.'],
  ['editor = {Doe, Jane and Roe, Al}, year = 2020', 'Doe, Jane, and Al Roe, eds. 2020. *T*.'],
  ['author = {Doe, J.}', 'Doe, J. n.d. *T*.'],
  ['year = 2020', '*T*. 2020.'],
  ['author = {Kant, I.}, year = 1998, origdate = 1785', 'Kant, I. (1785) 1998. *T*.'],
  ['author = {King, Jr., Martin and Roe, Jr., Al}', 'King, Martin, Jr., and Al Roe Jr. n.d. *T*.'],
  ['author = {{Cats and Dogs} and Müller, Lütge}', 'Cats and Dogs and Lütge Müller. n.d. *T*.'],
  ['author = {Doe, Jane and others}', 'Doe, Jane, et al. n.d. *T*.'],
  [`author = {${people(3)}}`, 'F1x, Gil, Gil F2x, and Gil F3x. n.d. *T*.'],
  [
    `author = {${people(11)}}`,
    'F1x, Gil, Gil F2x, Gil F3x, Gil F4x, Gil F5x, Gil F6x, Gil F7x, et al. n.d. *T*.',
  ],
])('a book with %s', async (fields, expected) => {
  expect(await entry('book', `title = {T}, ${fields}`)).toBe(expected);
});

test('ten authors are all named', async () => {
  expect(await entry('book', `title = {T}, author = {${people(10)}}`)).toContain('Gil F9x, and Gil F10x.');
});

test.each([
  ['article', 'Why {AV}s?', '“Why AVs?”'],
  ['article', 'On "Luck" and `Fate\'', '“On ‘Luck’ and ‘Fate.’”'],
  ['article', `Workers' Rights in the '90s`, '“Workers’ Rights in the ’90s.”'],
  ['article', 'Asking "Why?"', '“Asking ‘Why?’”'],
  ['book', 'Reading \\emph{Emma} Again!', '*Reading* Emma *Again!*'],
  ['book', 'On "Luck"', '*On “Luck”*.'],
  ['article', 'CO<sub>2</sub> in <i>E. coli</i>', '“CO~2~ in *E. coli*.”'],
])('the title of the %s %s', async (type, title, expected) => {
  expect(await entry(type, `author = {Doe, Jane}, year = 2020, title = {${title}}`)).toBe(
    `Doe, Jane. 2020. ${expected}`,
  );
});

test('text that looks like markup stays text, also when the markdown is read again', async () => {
  const title = '*a* _b_ [c](javascript:d) <script>e</script> @f \\$g\\$ # | \\textbackslash{}h';
  const line = await entry('misc', `author = {{1. Group}}, year = 2020, title = {${title}}`);
  expect(JSON.stringify(await parse(line))).not.toMatch(/Emph|Link|Raw|Cite|Math|List/);
  expect(await convert(line, 'markdown', 'plain')).toBe(
    '1. Group. 2020. “*a* _b_ [c](javascript:d) <script>e</script> @f $g$ # | \\h.”\n',
  );
});

test('entries sort by surname, given names, co-authors, year and title', async () => {
  const library = bib(`
    a | Ábel, Zed | 2000
    b | Abelard, Al | 2000
    c | De Freitas, Jo | 2000
    d | Doe, Michael E. | 1999
    e | Doe, Michael | 2001 | The Apple
    f | Doe, Michael E. | 2001 | Banana
    g | Doe, Michael |
    h | Doe, Michael and Abel, Al | 1980
    i | Doe, Nina | 1950
    j | | 2000 | The Elephant
    k | Ørsted, Al | 2000
    l | Santoni de Sio, Fi | 2000
    m | van Ham, Ca | 2000`);
  const { listed } = await filter(EVERYTHING, library.split('\n\n').reverse().join('\n\n'));
  expect(listed.join('')).toBe('abcdefghijklm');
  expect((await listOf(library)).slice(4, 6).join()).toMatch(/2001a.*2001b/);
});

describe('styles', () => {
  const library = read(fixture('libraries'), 'chicago.json');
  const plain = async (document, ...more) => (await render(document, 'plain', ...more)).trim().split('\n\n');

  test("chicago-18 agrees with the embedded pandoc's default style", async () => {
    const { run } = await import('../../src/host/pandoc/embedded.ts');
    const input = `---\n${JSON.stringify({ references: JSON.parse(library), nocite: '@*' })}\n---\n`;
    const options = Object.entries({ from: 'markdown', to: 'plain', wrap: 'none', citeproc: 'true' }).map(
      ([name, value]) => ({ name, value }),
    );
    const theirs = (
      await run({ input, options, outputName: 'out.txt', folder: folderWith() })
    ).output.toString();
    const ours = await plain(
      (await filter(EVERYTHING, library, { style: 'chicago-18', 'title-case': true })).document,
    );
    expect(ours.slice(1)).toEqual(theirs.trim().split('\n\n'));
  });

  test('headline capitals respect braces and leave other languages alone', async () => {
    const titles = bib(`
      a | A, B | 2000 | the pH of {de novo} self-made cells: a view to live by
      b | B, C | 2000 | la casa de los libros
      c | C, D | 2000 | kleine gassen | language = {german}`);
    expect((await listOf(titles, { 'title-case': true })).map((line) => /“(.*)\.”/.exec(line)[1])).toEqual([
      'The pH of de novo Self-Made Cells: A View to Live By',
      'la casa de los libros',
      'kleine gassen',
    ]);
  });

  const files = { 'plain.csl': read(fixture('libraries'), 'plain.csl') };

  test('a CSL style formats records of any format, with the letters that the text uses', async () => {
    const ris = ['Zoo', 'Alley']
      .map((title) => `TY  - BOOK\nAU  - Moss, Al\nPY  - 2010\nTI  - ${title}\nER  - \n`)
      .join('');
    const text = '---\ncsl: plain.csl\n---\n\nIn *Zoo* (Moss 2010a). Then Moss (2010b).';
    expect(await listFor(text, ris, { files })).toEqual(['Moss (2010a): *Zoo*', 'Moss (2010b): *Alley*']);
  });

  test('a numeric style asks for gen-bib-cite', async () => {
    const numeric = { 'n.csl': files['plain.csl'].replace('author-date', 'numeric') };
    await expect(
      filter('---\ncsl: n.csl\n---\n\n(A 2000)', bib('a | A, B | 2000'), { files: numeric }),
    ).rejects.toThrow(/gen-bib-cite/);
  });
});
