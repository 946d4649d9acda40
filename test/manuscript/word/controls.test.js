import { describe, expect, test } from 'vitest';
import { controlWith, docx, field, heading, p } from './docx.js';
import { ENTRIES, linesOf, RIGHT, TEXT, TYPED, write } from './manuscripts.js';

const plainText = (...items) => controlWith('<w:text/>', ...items);
const controlsIn = (body) => body.match(/<w:sdt>.*?<\/w:sdt>/g) ?? [];
const LINES = [TEXT, 'References', ...Object.values(ENTRIES)];

describe.each(['', '--track'])('with the flags "%s"', (flags) => {
  test.each(['<w:text/>', '<w:showingPlcHdr/>', '<w:comboBox/>'])(
    'the list stands after a heading in a control of %s',
    async (kind) => {
      const titled = controlWith(kind, heading('References'));
      const { body, bytes } = await write(docx([p(TEXT), titled, p()]), flags);
      expect([await linesOf(bytes), controlsIn(body)]).toEqual([LINES, [titled]]);
    },
  );

  test('a control of plain text gains no entry, and one that is printed anew leaves it', async () => {
    const right = plainText(p(...RIGHT.held));
    const original = docx([p(TEXT), heading('References'), right, plainText(p(TYPED.ruiz)), p()]);
    const { body, bytes } = await write(original, flags);
    expect(await linesOf(bytes)).toEqual(LINES);
    expect(controlsIn(body)).toEqual(flags ? [right, expect.not.stringContaining('<w:ins')] : [right]);
    if (flags) expect(await linesOf(bytes, 'reject')).toEqual(await linesOf(original));
  });
});

test('a control goes with the one entry that it held', async () => {
  const old = [p(TYPED.abara), p(TYPED.held), p(TYPED.ruiz), controlWith('', p(TYPED.uncited))];
  const { body, bytes } = await write(docx([p(TEXT), heading('References'), ...old]));
  expect([await linesOf(bytes), controlsIn(body)]).toEqual([LINES, []]);
});

test('a list stays in a control of rich text', async () => {
  const { body } = await write(docx([p(TEXT), heading('References'), controlWith('', p(TYPED.held)), p()]));
  expect(controlsIn(body)).toEqual([expect.stringMatching(/Abara, Nkem.*Held, Tobias.*Ruiz, Marta/)]);
});

test("the control around Word's own list goes with its field", async () => {
  const list = controlWith('<w:bibliography/>', p(field(' BIBLIOGRAPHY ', TYPED.held)));
  const { body, bytes, messages } = await write(docx([p(TEXT), heading('References'), list, p()]));
  expect([await linesOf(bytes), controlsIn(body)]).toEqual([LINES, []]);
  expect(messages).toContain("Word's live list is replaced");
});
