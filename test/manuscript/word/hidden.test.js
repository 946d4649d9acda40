import { describe, expect, test } from 'vitest';
import * as word from './docx.js';
import { TEXT, TYPED, write } from './manuscripts.js';

const { docx, p, r, styled, heading } = word;

describe('hidden text', () => {
  const VANISH = '<w:vanish/>';
  const styles =
    word.style('Prompt', 'Prompt', `<w:rPr>${VANISH}</w:rPr>`) +
    word.style('Aside', 'Aside', `<w:rPr>${VANISH}</w:rPr>`, 'character');
  const parts = { styles, footnotes: [p('See Abara (2015).')] };

  test.each([
    ['in a run', p('So', r(' (Abara 2015)', VANISH)), false],
    ['in a character style', p('So', r(' (Abara 2015)', '<w:rStyle w:val="Aside"/>')), false],
    ['in a paragraph style', styled('Prompt', 'See Abara (2015).'), false],
    ["on a note's mark", p('So', word.note(1).replace('<w:r>', `$&<w:rPr>${VANISH}</w:rPr>`)), false],
    ['that a run shows again', styled('Prompt', r('See Abara (2015).', '<w:vanish w:val="0"/>')), true],
    ['only on the web', p(r('See Abara (2015).', '<w:webHidden/>')), true],
  ])('%s cites only if it is printed', async (_, block, cites) => {
    const { body } = await write(docx([p('Held (2017)'), block], parts));
    expect([body.includes(block), body.includes('Quiet Crossings')]).toEqual([true, cites]);
  });

  test('after an entry stays with it', async () => {
    const remark = r(' Ask the library for a better copy of this one.', VANISH);
    const { body } = await write(docx([p(TEXT), heading('References'), p(TYPED.held, remark)]));
    expect(body).toMatch(/Held, Tobias.*<w:vanish\/>.*Ask the library/);
  });
});
