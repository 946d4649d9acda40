import { describe, expect, test } from 'vitest';
import { bib, filter, folderWith, genBib, read, render } from '../helpers.js';

const LIBRARY = bib('v | Varga, I | 2011 | Salt Roads\na | Abel, K | 2001 | Nets');
const [VARGA, ABEL] = ['Varga, I. 2011. “Salt Roads.”', 'Abel, K. 2001. “Nets.”'];
const OLD_VARGA = 'Varga, I. (2011). *Salt roads*. Quay.';
const ODUYA = 'Oduya, P. (2019).  "Tide" tables. _Coast, 4_, 1--20.';
const BOTH = 'Varga (2011) and Oduya (2019) disagree.';
const text = (body, list) => `${[body, '## References', ...list].join('\n\n')}\n`;

const CASES = [
  ['in its sorted place', `${BOTH} So does Abel (2001).`, [OLD_VARGA, ODUYA], [ABEL, ODUYA, VARGA]],
  [
    'from a list with one to a line',
    BOTH,
    [`Nemec, A. (2000). Gulls. Quay.\n${ODUYA}\n${OLD_VARGA}`],
    [ODUYA, VARGA],
  ],
  [
    'with its bullet, and the remark under it',
    BOTH,
    [`- ${OLD_VARGA}\n- ${ODUYA}\n  - I lost a page here.`],
    [`- ${ODUYA}\n  - I lost a page here.\n- ${VARGA}`],
  ],
  [
    'with its wrapped lines, its second paragraph and its address',
    BOTH,
    [
      OLD_VARGA,
      'Oduya, P. (2019). *Tide\ntables* of the',
      'north. Coast, 4, 1-20.',
      '<https://example.org/t>',
    ],
    ['Oduya, P. (2019). *Tide\ntables* of the', 'north. Coast, 4, 1-20.', '<https://example.org/t>', VARGA],
  ],
  ['when the citation is a year off', 'Varga (2011) and Oduya (2018).', [ODUYA, OLD_VARGA], [ODUYA, VARGA]],
  [
    'when a body wrote it',
    'Varga (2011) and the National Academy of Tides (1999).',
    [
      'National Academy of Tides (1999). Salt. Quay.',
      'National Academy of Roads (1999). Dust. Quay.',
      OLD_VARGA,
    ],
    ['National Academy of Tides (1999). Salt. Quay.', VARGA],
  ],
  [
    'when its title was taken for its year',
    'Varga (2011) and Oduya (1949).',
    ['Oduya, Paul. *1984*. Quay, 1949.', OLD_VARGA],
    ['Oduya, Paul. *1984*. Quay, 1949.', VARGA],
  ],
  ['when it shares a line with another', BOTH, [`${OLD_VARGA} ${ODUYA}`], [ODUYA, VARGA]],
  [
    'when the library has only a work with other co-authors',
    'Varga (2011), and Varga and Oduya (2011).',
    [OLD_VARGA, 'Varga, M., & Oduya, P. (2011). *Brine*. Quay.'],
    [VARGA, 'Varga, M., & Oduya, P. (2011). *Brine*. Quay.'],
  ],
  [
    'with its dash, after the same author',
    'Varga (2011, 2015).',
    [OLD_VARGA, '———. (2015). Brine. Quay.'],
    [VARGA, '———. (2015). Brine. Quay.'],
  ],
  [
    'with the author for its dash, when the entry before it goes',
    BOTH,
    ['Oduya, P. (2010). Moons. Quay.', '———. (2019). Tide tables. Quay.', OLD_VARGA],
    ['Oduya, P. (2019). Tide tables. Quay.', VARGA],
  ],
  [
    'when the library has only the work with the other letter',
    'Varga (2011a) and Varga (2011b).',
    ['Varga, I. (2011a). Brine. Quay.', 'Varga, I. (2011b). Salt roads. Quay.'],
    ['Varga, I. (2011a). Brine. Quay.', 'Varga, I. 2011b. “Salt Roads.”'],
  ],
];

describe.each(CASES)('a cited entry that no library has stays %s', (_, body, before, after) => {
  test('in the file, and a second run changes nothing', async () => {
    const folder = folderWith({ 'a.md': text(body, before), 'l.bib': LIBRARY });
    for (const run of [1, 2]) {
      const { stderr } = await genBib(folder, ['a.md']);
      expect(read(folder, 'a.md'), `run ${run}`).toBe(text(body, after));
      expect(stderr).toMatch(/a\.md:\d+: warning: this entry is cited and no library has it/);
    }
  });
});

test('in the AST it keeps its inlines, and its citation stays unresolved', async () => {
  const { document, codes, listed } = await filter(text(BOTH, [ODUYA, VARGA]), LIBRARY, {
    format: 'html',
  });
  expect([codes, listed]).toEqual([['unresolved-citation', 'kept-entry'], ['v']]);
  expect(await render(document, 'html')).toMatch(/“Tide” tables\. <em>Coast, 4<\/em>[^]*Salt Roads/);
});

test('a remark among bullets stays in the AST too, and is searched for citations', async () => {
  const list = [`- ${OLD_VARGA}\n- I must read Abel (2001) again.`];
  const { document, listed } = await filter(text('So (Varga 2011).', list), LIBRARY);
  expect(listed).toEqual(['a', 'v']);
  expect(await render(document, 'plain')).toMatch(/Salt Roads\.”\s+- +I must read/);
});

test('it stays beside the list that citeproc is to make', async () => {
  const { document } = await filter(text(BOTH, [ODUYA, OLD_VARGA]), LIBRARY, { cite: true });
  expect((await render(document, 'plain')).match(/tables|Salt roads/g)).toEqual(['tables']);
});

test('it gives way once the library has the work', async () => {
  const library = `${LIBRARY}${bib('o | Oduya, P | 2019 | Tide Tables')}`;
  const { document, codes } = await filter(text(BOTH, [ODUYA, VARGA]), library);
  expect([codes, await render(document, 'plain')]).toEqual([
    ['removed-text'],
    expect.not.stringContaining('Coast'),
  ]);
});

test('check fails on its citation, and finds the list up to date', async () => {
  const folder = folderWith({ 'a.md': text(BOTH, [ODUYA, VARGA]), 'l.bib': LIBRARY });
  const { stdout, exitCode } = await genBib(folder, ['check', 'a.md', '--json']);
  const { problems, entries } = JSON.parse(stdout);
  expect([exitCode, problems.map(({ code }) => code)]).toEqual([1, ['unresolved-citation', 'kept-entry']]);
  expect(entries).toMatchObject([
    { line: 5, cited: true },
    { key: 'v', line: 7, cited: true },
  ]);
});

test.each([
  [
    'a review of a listed work',
    [OLD_VARGA, 'Zorn, A. (2012). A review of Varga, I. (2011), Salt roads. *Coast*, 3, 1–10.'],
  ],
  ['an entry on the line of a listed one', [`${OLD_VARGA} Zorn, A. (2012). *Paths*. Quay.`]],
])('%s is named when it goes', async (_, list) => {
  const { problems } = await filter(text('So (Varga 2011).', list), LIBRARY);
  expect(problems.filter(({ code }) => code === 'removed-entry')).toMatchObject([
    { message: expect.stringMatching(/: Zorn, A/) },
  ]);
});
