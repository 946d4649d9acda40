import { lint } from 'markdownlint/sync';
import { describe, expect, test } from 'vitest';
import { addReferences } from '../../src/index.ts';
import { bib, convert, filter, fixture, folderWith, genBib, parse, read, render } from '../helpers.js';

const LIBRARY = bib('d | Doe, J | 2020 | Cars\nr | Roe, A | 2021 | Poems');
const [CITE, ENTRY, OLD] = ['So (Doe 2020).', 'Doe, J. 2020. “Cars.”', 'Roe, A. 2021. “Poems.”'];
const [START, END] = ['<!-- references -->', '<!-- end of references -->'];
const DIV = '::: {#refs}\n:::';
const text = (blocks) => `${blocks.join('\n\n')}\n`;

const CASES = [
  [
    'before a comment where what follows looks like an entry',
    [CITE, DIV, 'Poe, E. 1845. Birds.'],
    [CITE, '## References', ENTRY, END, 'Poe, E. 1845. Birds.'],
  ],
  [
    'before text that was written after it',
    ['## References', OLD, CITE, '**Appendix**', '*Note.* Means.'],
    ['## References', ENTRY, CITE, '**Appendix**', '*Note.* Means.'],
  ],
  [
    'after prose under its heading',
    ['## References', 'They are aliases, as Doe (2020) notes.', '## Next'],
    ['## References', 'They are aliases, as Doe (2020) notes.', ENTRY, '## Next'],
  ],
  [
    'after a short remark under its heading',
    [CITE, '## References', 'All translations are mine.', OLD],
    [CITE, '## References', 'All translations are mine.', ENTRY],
  ],
  [
    'before remarks that stood among the old entries',
    [CITE, '## References', OLD, '### Sources', 'I used the archive.', 'Poe, E. Birds.', OLD],
    [CITE, '## References', ENTRY, '### Sources', 'I used the archive.'],
  ],
  [
    'before thanks and a dated signature',
    [CITE, '## References', OLD, '**Acknowledgments**', 'Thanks.', 'Jo Poe, Leeds, March 2024'],
    [CITE, '## References', ENTRY, '**Acknowledgments**', 'Thanks.', 'Jo Poe, Leeds, March 2024'],
  ],
  [
    'before a sentence that ends in a date',
    [CITE, '## References', OLD, 'Finally, I checked all the links on May 3, 2024.'],
    [CITE, '## References', ENTRY, 'Finally, I checked all the links on May 3, 2024.'],
  ],
  ['in place of a placeholder', [CITE, '## References', 'To be added.'], [CITE, '## References', ENTRY]],
  [
    'in place of entries in other styles',
    [
      CITE,
      '## References',
      'Roe, Al. *Poems*. Leeds, 2021.',
      'Street Bank. *Poems*. Street Bank, 2021.',
      'Ibid., 2021, 14.',
      '[1] Roe A, Poe E. Poems. J. 2021;3:1.',
      'Al Roe, *Poems of the Road and of Other Places in the North* (Leeds: Kerb Press, 2021).',
    ],
    [CITE, '## References', ENTRY],
  ],
  [
    'into a Div of entries',
    [CITE, '## References', `::: hanging\n${OLD}\n\n${OLD}\n:::`],
    [CITE, '## References', `::: hanging\n${ENTRY}\n:::`],
  ],
  ['under a bold line', [CITE, '**References**', OLD], [CITE, '**References**', ENTRY]],
  [
    'inside its Div',
    [`::: box\n## References\n\n${OLD}\n:::`, CITE],
    [`::: box\n## References\n\n${ENTRY}\n:::`, CITE],
  ],
  [
    'before another Div',
    ['## References', OLD, `::: box\n${CITE}\n:::`],
    ['## References', ENTRY, `::: box\n${CITE}\n:::`],
  ],
  ['at the end', [CITE], [CITE, '## References', ENTRY]],
  ['at level 1 among chapters', ['# A', CITE, '# B'], ['# A', CITE, '# B', '# References', ENTRY]],
  [
    'in place of the old one',
    [CITE, '## References', OLD, '### Books', OLD, '## Appendix', 'More.'],
    [CITE, '## References', ENTRY, '### Books', '## Appendix', 'More.'],
  ],
  [
    'under an empty heading',
    [CITE, '# 7. References', '# Notes'],
    [CITE, '# 7. References', ENTRY, '# Notes'],
  ],
  ['under another usual heading', [CITE, '## Works Cited', OLD], [CITE, '## Works Cited', ENTRY]],
  [
    'after an essay called Bibliography',
    [CITE, '## Bibliography', 'An art.'],
    [CITE, '## Bibliography', 'An art.', '## References', ENTRY],
  ],
  [
    "before a note's definition",
    ['So[^n].', '## References', OLD, `[^n]: ${CITE}`],
    ['So[^n].', '## References', ENTRY, `[^n]: ${CITE}`],
  ],
  [
    'before a figure that follows the old one',
    [CITE, '## References', OLD, '![Map](m.png)'],
    [CITE, '## References', ENTRY, '![Map](m.png)'],
  ],
  [
    'not in a code fence',
    [CITE, '```\n## References\n\nx\n```'],
    [CITE, '```\n## References\n\nx\n```', '## References', ENTRY],
  ],
  ["in a Div's place", [CITE, DIV, '## Appendix'], [CITE, '## References', ENTRY, '## Appendix']],
  ["in a Div's place under its heading", [CITE, '## References', DIV], [CITE, '## References', ENTRY]],
  [
    'after a comment under a heading of its own',
    [CITE, '## Reading', DIV, 'Thanks.'],
    [CITE, '## Reading', START, ENTRY, 'Thanks.'],
  ],
];

describe.each(CASES)('the list goes %s', (_, before, after) => {
  test('in the AST, and a second run changes nothing', async () => {
    const once = await render((await filter(text(before), LIBRARY)).document, 'markdown');
    expect(await convert(once, 'markdown', 'markdown')).toBe(
      await convert(text(after), 'markdown', 'markdown'),
    );
    expect(await render((await filter(once, LIBRARY)).document, 'markdown')).toBe(once);
  });

  test('in the file, and a second run changes nothing', async () => {
    const folder = folderWith({ 'a.md': text(before), 'l.bib': LIBRARY });
    for (const run of [1, 2]) {
      await genBib(folder, ['a.md']);
      expect(read(folder, 'a.md'), `run ${run}`).toBe(text(after));
    }
  });
});

test('old entries that the new list lacks are named', async () => {
  const { problems } = await filter(text([CITE, '## References', 'Doe, J. (2020). Cars.', OLD]), LIBRARY);
  expect(problems).toMatchObject([{ code: 'removed-entry', message: expect.stringContaining('Poems') }]);
});

test('so are those that share a paragraph, one to a line', async () => {
  const { problems } = await filter(text([CITE, '## References', `${ENTRY}\n${OLD}`]), LIBRARY);
  expect(problems.map(({ message }) => message.split(': ').at(-1))).toEqual([OLD]);
});

test('a new reference-section-title replaces the heading of an earlier run', async () => {
  const front = '---\nreference-section-title: Literatur\n---';
  const folder = folderWith({ 'a.md': text([front, CITE, '## References', OLD]), 'l.bib': LIBRARY });
  await genBib(folder, ['a.md']);
  expect(read(folder, 'a.md')).toBe(text([front, CITE, '## Literatur', ENTRY]));
});

test('a list that citeproc has made in a CSL style, for keys alone, stays', async () => {
  const folder = folderWith({ 'l.bib': LIBRARY });
  const rendered = await convert('So [@d].', 'markdown', 'json', 'citeproc', [
    'bibliography',
    `${folder}/l.bib`,
  ]);
  const source = JSON.parse(rendered);
  source.meta = { csl: { t: 'MetaString', c: 'numeric.csl' } };
  expect((await addReferences(source, { folder })).document).toEqual(source);
});

test.each([
  ['nothing is cited', 'No citation.\n', ['no-citations']],
  ['the list is suppressed', `---\nsuppress-bibliography: true\n---\n\n${CITE}`, []],
])('the document is unchanged when %s', async (_, source, codes) => {
  expect(await filter(source, LIBRARY)).toMatchObject({ document: await parse(source), codes });
});

test('nocite and reference-section-title are honoured', async () => {
  const { document } = await filter(
    `---\nnocite: "@r"\nreference-section-title: Literatur\n---\n\n${CITE}`,
    LIBRARY,
  );
  expect(await render(document, 'markdown-smart')).toBe(text([CITE, '## Literatur', ENTRY, OLD]));
});

test("other formats get citeproc's structure, and the rest of the AST is as it was", async () => {
  const source = await parse(CITE);
  const { document } = await filter(CITE, LIBRARY, { format: 'json' });
  const [paragraph, , list] = document.blocks;
  expect({ ...document, blocks: [paragraph] }).toEqual(source);
  expect([list.c[0], list.c[1][0].c[0]]).toEqual([
    ['refs', ['references', 'csl-bib-body', 'hanging-indent'], []],
    ['ref-d', ['csl-entry'], []],
  ]);
});

test.each(['markdown', 'html'])('a later citeproc adds no second list to %s', async (format) => {
  const source = `---\nnocite: "@newts"\nreferences:\n- {id: c, title: Cats}\n- {id: newts, title: Newts}\n---\n\nSo [@c].`;
  const { document } = await filter(source, LIBRARY, { format });
  expect((await render(document, 'plain', 'citeproc')).match(/Newts/g)).toHaveLength(1);
});

test('the markdown passes markdownlint', async () => {
  const { document } = await filter(
    read(fixture('reviews/walking'), 'review.md'),
    read(fixture('reviews/walking'), 'library.bib'),
  );
  const { stdout } = await genBib(fixture('reviews/walking'), ['review.md', '-o', '-']);
  const strings = { filtered: `# Title\n\n${await render(document, 'markdown')}`, written: stdout };
  expect(lint({ strings, config: { 'line-length': false } })).toEqual({ filtered: [], written: [] });
});

test.each(['html', 'tex', 'docx'])(
  'an export to .%s can be exported again, with its notes and one list',
  async (extension) => {
    const folder = folderWith({ 'a.md': 'So.[^1]\n\n[^1]: A note (Doe 2020).\n', 'l.bib': LIBRARY });
    await genBib(folder, ['a.md', '-o', `b.${extension}`]);
    const { stdout, stderr } = await genBib(folder, [`b.${extension}`, '-o', '-', '--', '-t', 'plain']);
    expect([stdout.match(/References|Cars|A note/g).sort(), stderr]).toEqual([
      ['A note', 'Cars', 'References'],
      expect.not.stringContaining('warning'),
    ]);
  },
);

test('entries in a style that the next run could not tell from text end with a comment', async () => {
  const library = '@legislation{a, title = {Quiet Streets Act}}';
  const once = await render((await filter('See the Quiet Streets Act.', library)).document, 'markdown');
  expect([once.includes(END), await render((await filter(once, library)).document, 'markdown')]).toEqual([
    true,
    once,
  ]);
});
