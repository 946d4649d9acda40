import { expect, test } from 'vitest';
import { bib, folderWith, genBib } from '../helpers.js';

const LIBRARY = bib('a | Doe, J | 2020 | Cars\nb | Doe, J | 2020 | Poems\nr | Roe, A | 2021');
const TEXT = 'So says Doe (2020), as Jo Doe put it in her 2020 book (DOE, 2020). Roe doubted it again, 2021.';

async function messagesFor(file) {
  const folder = folderWith({ 'a.md': TEXT, 'l.bib': LIBRARY });
  await genBib(folder, ['a.md', 'l.bib', '-o', 'a.docx']);
  return (await genBib(folder, [file, 'l.bib', '-o', 'b.docx'])).stderr;
}

test('the advice fits the format', async () => {
  expect(await messagesFor('a.md')).toContain('{.no-citation}');
  const forWord = await messagesFor('a.docx');
  expect(forWord).toMatch(/write "Doe \(2020a\)"/);
  expect(forWord).toContain('name the words with --ignore');
  expect(forWord).not.toMatch(/@key|no-citation/);
});

test('one ambiguity is one line of the brief output, with its count', async () => {
  const lines = (await messagesFor('a.md')).split('\n').filter((line) => line.includes('works fit'));
  expect(lines).toEqual([expect.stringMatching(/"Doe \(2020\)": 2 works fit.* \(\d times\)$/)]);
});
