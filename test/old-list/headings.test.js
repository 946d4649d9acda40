import { expect, test } from 'vitest';
import { folderWith, genBib, renewed } from '../helpers.js';
import { LIBRARY, PRINTED } from './drafts.js';

const TEXT = 'Salt came first, by road and then by sea, as has long been known (Varga 2011; Welk 2003).';
const [VARGA, WELK] = ['Varga, I. (2011). Salt roads. Quay.', 'Welk, B. (2003). Gulls. Quay.'];

async function entriesIn(...blocks) {
  const folder = folderWith({ 'a.md': [TEXT, ...blocks].join('\n\n') });
  const { stdout } = await genBib(folder, ['check', 'a.md', '--json']);
  return stdout ? JSON.parse(stdout).entries.map(({ key }) => key?.replace(/\d.*/, '')) : 'no list';
}

test.each([
  '## Verwendete Literatur',
  '## Sources et bibliographie',
  '# List of Works Consulted',
  '**6. Literatur- und Quellenverzeichnis**',
  '**7.0 Bibliography / Sources used**',
  '**R E F E R E N C E S**',
  'Forschungsliteratur:',
])('%s heads a list', async (heading) => {
  expect(await entriesIn(heading, VARGA, WELK)).toEqual(['varga', 'welk']);
});

test('a line heads a list whose first entry is odd, or under a label', async () => {
  expect(await entriesIn('**Bibliography**', 'Old maps, various.', VARGA, WELK)).toEqual(['varga', 'welk']);
  expect(await entriesIn('**Bibliography**', '*Maps and unpublished sources*', VARGA)).toEqual(['varga']);
});

test('a head word within a list is a label, and beside it heads more entries', async () => {
  expect(await entriesIn('**Quellen und Darstellungen**', VARGA, '**II. Gedruckte Quellen**', WELK)).toEqual([
    'varga',
    'welk',
  ]);
  expect(await entriesIn('## Literatur', VARGA, '## Internetquellen', WELK)).toEqual(['varga', 'welk']);
});

test('a head word is not enough over prose, or in the middle of the text', async () => {
  expect(await entriesIn('## Literature review', 'Varga (2011) argues that salt came first.')).toBe(
    'no list',
  );
  expect(await entriesIn('Little is cited here.', VARGA, WELK)).toBe('no list');
  expect(await entriesIn('My sources are these:', VARGA, WELK)).toBe('no list');
  expect(await entriesIn('## Sources', 'Last, Varga et al. (2011).')).toBe('no list');
  expect(await entriesIn('## Sources of the images', VARGA, WELK)).toBe('no list');
  expect(await entriesIn('## Data sources', VARGA, WELK, '## Results', TEXT)).toBe('no list');
});

test('a list heading over a part of a list is a subheading, so no entry is listed twice', async () => {
  const list = ['### Literatur', PRINTED.varga, '### Internetquellen', PRINTED.welk].join('\n\n');
  const text = `${TEXT}\n\n## Quellenverzeichnis\n\n${list}\n`;
  expect((await renewed(text, LIBRARY)).text).toBe(text);
});

test("the author's address ends a list", async () => {
  const address = ['Anschrift des Verfassers:', 'Dr. Al Roe, Kaistraße 12, 14467 Tolbach'];
  expect(await entriesIn('## Literatur', VARGA, WELK, ...address)).toEqual(['varga', 'welk']);
});

test('a collaboration is cited without its members', async () => {
  const text =
    'So (Tide Collaboration 2011).\n\n# References\n\nTide Collaboration, Varga, I. 2011, ApJ, 67, 1\n';
  const { stdout } = await genBib(folderWith({ 'a.md': text }), ['check', 'a.md', '--json']);
  expect(JSON.parse(stdout).problems).toEqual([]);
});
