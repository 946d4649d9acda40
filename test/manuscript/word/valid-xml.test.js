import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../helpers.js';
import * as word from './docx.js';
import { ITEMS, RIGHT, TEXT, TYPED, write } from './manuscripts.js';

const { docx, p, set, heading, partsOf } = word;

test.each(['', '--track'])('what is copied repeats the id of no tracked change, with "%s"', async (flags) => {
  const bullet = (id) => `<w:numPr><w:numId w:val="1"/><w:ins w:id="${id}" w:author="A"/></w:numPr>`;
  const formula = '<m:oMath><w:ins w:id="3" w:author="A"><m:r><m:t>x</m:t></m:r></w:ins></m:oMath>';
  const old = [
    set(bullet(1), TYPED.uncited, ' ', formula),
    ...[RIGHT.abara, RIGHT.held].map((one, at) => set(bullet(4 + at), ...one)),
  ];
  const { body } = await write(docx([p(`${TEXT} See Moss (1999).`), heading('References'), ...old]), flags);
  expect(word.repeatedIds(body)).toEqual([]);
});

describe('in the strict form of the format', () => {
  const toStrict = (xml) =>
    xml.replace(
      /schemas.openxmlformats.org\/(wordprocessingml|officeDocument)\/2006/g,
      'purl.oclc.org/ooxml/$1',
    );
  const strict = (...made) =>
    word.zipOf(
      Object.fromEntries(Object.entries(partsOf(docx(...made))).map(([name, xml]) => [name, toStrict(xml)])),
    );

  test('an indent has a start, and no left', async () => {
    const { parts } = await write(strict(p(TEXT)));
    expect(parts['word/styles.xml']).toContain('<w:ind w:start="720" w:hanging="720"/>');
  });

  test('a length with a unit is understood', async () => {
    const styles = word.style(
      'Lit',
      'Bibliography',
      '<w:pPr><w:ind w:start="36pt" w:hanging="36pt"/></w:pPr>',
    );
    expect((await write(strict(p(TEXT), { styles }))).body).not.toContain('<w:ind');
  });
});

test.each([
  ['https://example.org/100%/a%20b', 'https://example.org/100%25/a%20b'],
  ['https://example.org/a#b#c', 'https://example.org/a#b%23c'],
  ['https://example.org/<a>?b[]=c|d', 'https://example.org/%3Ca%3E?b%5B%5D=c%7Cd'],
  ['http://example.org, http://example.com', 'http://example.org'],
  ['http://example.org,example.com/a', undefined],
  ['http://example.org)', undefined],
  ['http:///example.org', undefined],
])('the address %s links to a URI, or to nothing', async (URL, target) => {
  const files = { 'l.json': JSON.stringify([{ id: 'held', ...ITEMS.held, URL }]) };
  const flags = `${join(folderWith(files), 'l.json')} `;
  const { parts } = await write(docx(p('Held (2017)')), flags);
  expect(/Target="(http[^"]*)"/.exec(parts['word/_rels/document.xml.rels'])?.[1]).toBe(target);
  const { body } = await write(docx(p('Held (2017)')), `${flags}--track`);
  expect(/HYPERLINK &quot;(.*?)&quot;/.exec(body)?.[1]).toBe(target);
});
