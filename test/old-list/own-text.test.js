import { describe, expect, test } from 'vitest';
import { bib, convert, filter, folderWith, genBib, read, render } from '../helpers.js';
import { bold, docx, heading, p } from '../manuscript/word/docx.js';
import { ENTRIES, linesOf, OLD_LIST, TEXT, write } from '../manuscript/word/manuscripts.js';

const LIBRARY = bib('d | Doe, J | 2020 | Cars');
const [CITE, ENTRY, OLD] = ['So (Doe 2020).', 'Doe, J. 2020. “Cars.”', 'Doe, J. (2020). Cars. Kerb.'];
const OTHER = 'Poe, E. (1845). Birds. Quay.';
const CAPTION = `Figure 1. A road. Adapted from ${OLD}`;
const APPENDIX = 'Appendix A: Studies excluded from the review';
const LIKE_AN_IMPRINT = 'Excluded Studies: Wrong Design';
const text = (blocks) => `${[CITE, ...blocks].join('\n\n')}\n`;
/** A case in which only the old entry changes. */
const around = (name, before, after) => [name, [...before, OLD, ...after], [...before, ENTRY, ...after]];

describe.each([
  around('a caption that quotes an entry', ['## References'], [CAPTION]),
  around('a bold line like an imprint', ['## References'], [`**${LIKE_AN_IMPRINT}**`]),
  around('an appendix under a bold line', ['## References'], [`**${APPENDIX}**`, OTHER]),
  around('an appendix under a plain line', ['## References'], [`${APPENDIX}.`, OTHER]),
  [
    'what is indented under a bulleted entry',
    [
      '## References',
      `- ${OLD}\n    - My summary: cars matter.\n    - Chapter 2`,
      '    A paragraph of mine.',
    ],
    [
      '## References',
      `- ${ENTRY}\n    - My summary: cars matter.\n    - Chapter 2`,
      '    A paragraph of mine.',
    ],
  ],
  [
    'a note under a nested entry, unlike the rest of an entry',
    ['## References', `- ${OLD}`, '  <https://example.org/cars>', `  - ${OTHER}\n    - I liked it.`],
    ['## References', `- ${ENTRY}`, `  - ${OTHER}\n    - I liked it.`],
  ],
  around("an appendix's own list", ['# References'], ['# Appendix', '## References', OTHER]),
  around("an appendix's list of the same level", ['## References'], ['# Appendix', '## References', OTHER]),
  around("an appendix's list after a bibliography", ['# Bibliography'], ['# Annex', '## References', OTHER]),
  around('a later list of a lower level', ['# References'], ['# Survey', '## References', OTHER]),
  around(
    "a chapter's list before the main one",
    ['# One', '## References', OTHER, '# Appendix', '# References'],
    [],
  ),
  around(
    'an essay under the same title',
    ['# References', 'They are aliases.', '# End', '## References'],
    [],
  ),
])('%s stays', (_, before, after) => {
  test('in the AST', async () => {
    const once = await render((await filter(text(before), LIBRARY)).document, 'markdown');
    expect(await convert(once, 'markdown', 'markdown')).toBe(
      await convert(text(after), 'markdown', 'markdown'),
    );
  });

  test('in the file, also on a second run', async () => {
    const folder = folderWith({ 'a.md': text(before), 'l.bib': LIBRARY });
    for (const run of [1, 2]) {
      await genBib(folder, ['a.md']);
      expect(read(folder, 'a.md'), `run ${run}`).toBe(text(after));
    }
  });
});

test.each([
  ['a caption that quotes an entry', [p(CAPTION)]],
  ["an appendix's own list", [heading('Appendix'), heading('References', 2), p(OTHER)]],
  ['a bold line like an imprint', [p(bold(LIKE_AN_IMPRINT)), p(OTHER)]],
  ['an appendix under a bold line', [p(bold(APPENDIX)), p(OTHER), p(OLD)]],
])('%s stays in a DOCX', async (_, after) => {
  const { body, bytes } = await write(docx([p(TEXT), heading('References'), ...OLD_LIST, ...after]));
  expect((await linesOf(bytes)).slice(2, 5)).toEqual(Object.values(ENTRIES));
  expect(body).toContain(after.join(''));
});

test('the notes under an entry that is kept as typed stay once', async () => {
  const old = ['As Poe (1845) says.', '## References', `- ${OTHER}\n  - I liked it.\n- ${OLD}`];
  const folder = folderWith({ 'a.md': text(old), 'l.bib': LIBRARY });
  await genBib(folder, ['a.md']);
  expect(read(folder, 'a.md')).toBe(text([...old.slice(0, 2), `- ${ENTRY}\n- ${OTHER}\n  - I liked it.`]));
});
