import { describe, expect, test } from 'vitest';
import { option } from '../../../src/host/pandoc/arguments.ts';
import { runPandoc } from '../../../src/host/pandoc/runner.ts';
import { ZLIB } from '../../../src/host/word.ts';
import { blockMarkdown } from '../../../src/manuscript/markdown/write.ts';
import { readWord } from '../../../src/manuscript/word/read/read.ts';
import { collectRuns } from '../../../src/pandoc/runs.ts';
import { passagesOf } from '../../../src/old-list/passages.ts';
import { convert, fixture, folderWith, read } from '../../helpers.js';
import * as word from './docx.js';

const { docx, p, r, set, styled, heading, italic, bold, del, ins, field, note, table, control } = word;

const astOf = (bytes) => readWord(bytes, 'a.docx', ZLIB).ast;
const numbered = (ast) =>
  collectRuns(ast, new Set()).map(
    ({ paragraph, text }) => `${paragraph} ${text.replace(/\s+/g, ' ').trim()}`,
  );
const textsOf = (...made) => numbered(astOf(docx(...made)));

describe('the text and the numbers of its paragraphs are those that pandoc reads', () => {
  const agree = async (bytes) => {
    const theirs = numbered(JSON.parse(await convert(bytes, 'docx', 'json')));
    expect(theirs.length).toBeGreaterThan(5);
    expect(numbered(astOf(bytes))).toEqual(theirs);
  };

  test('in a file as Word writes it', () =>
    agree(
      docx(
        [
          styled('Titel', 'On Lanes'),
          heading('One'),
          p(
            'Hü',
            '<w:proofErr w:type="spellStart"/>',
            word.bookmark(1, '_GoBack', 'bn'),
            'er  (20',
            '08) & <co>',
          ),
          p(),
          p(' Kept ', del('gone (Doe 1999) '), ins('and added'), '.', note(1), ' More.', note(1, 'endnote')),
          p(
            'A',
            '<w:r><w:tab/><w:t>tab,</w:t><w:br/><w:t>a line, a non</w:t><w:noBreakHyphen/></w:r>',
            'breaking one',
          ),
          p('<w:moveFrom w:id="5" w:author="A">', r('Moved.'), '</w:moveFrom>', 'Stayed.'),
          p('<w:moveTo w:id="6" w:author="A">', r('Moved.'), '</w:moveTo>'),
          table(['Study', 'Year'], [p('Doe') + p('and Roe'), '2020']),
          control('block', p('In a control, ', control('inline', 'twice'), '.')),
          p('See ', word.link('l', 'a ', italic('page')), ', ', word.link('l', 'https://example.org/a'), '.'),
          p('On page ', field(' PAGEREF x \\h ', '7'), ' ', word.MANAGERS.Zotero.cite('(Doe, 2020)'), '.'),
          p('<w:smartTag w:element="place">', r('Ghent'), '</w:smartTag>', word.commented(0, ' is flat')),
          p('So ', '<m:oMath><m:r><m:t>x=2020</m:t></m:r></m:oMath>', ' holds.'),
        ],
        {
          links: { l: 'https://example.org/a' },
          footnotes: [p('A note (Roe 2001).') + p('Its second paragraph.')],
          endnotes: [p('An endnote.')],
          comments: word.comment(0, 'Not text (Poe 1845).'),
        },
      ),
    ));

  test('in a file that pandoc wrote', async () => {
    const input = `${read(fixture('reviews/walking'), 'review.md')}\n\nSee \`Doe (2020)\`.\n\n    Roe (2001)\n`;
    const options = [option('from', 'markdown'), option('to', 'docx')];
    await agree((await runPandoc({ input, options, outputName: 'a.docx', folder: folderWith() })).output);
  });
});

test('a text box is read once, under the number of the paragraph that it hangs on', () => {
  expect(textsOf([p('One.'), p('Two', word.textBox('Boxed (Doe 2020)'), '.'), p('Three.')])).toEqual([
    '1 One.',
    '2 Two\u2060.',
    '2 Boxed (Doe 2020)',
    '3 Three.',
  ]);
});

test('accepting the changes joins paragraphs, and drops rows and notes', () => {
  const rows = table(['Stays'], ['Goes']).replace(
    /(.*)<w:tr>/,
    '$1<w:tr><w:trPr><w:del w:id="1" w:author="A"/></w:trPr>',
  );
  const blocks = [
    set(word.deletedMark(), 'As Doe '),
    set(word.deletedMark(), del('and Roe')),
    p('(2020) says', del(note(1))),
    rows,
  ];
  expect(textsOf(blocks, { footnotes: [p('Gone.')] })).toEqual(['1 As Doe (2020) says', '2 Stays']);
});

test('formatting and links come from runs, styles and fields', () => {
  const emphasis = '<w:rStyle w:val="Hervorhebung"/>';
  const [block] = astOf(
    docx(
      p(
        italic('La'),
        r('nes', emphasis),
        r(' of ', `${emphasis}<w:i w:val="0"/>`),
        field('HYPERLINK "https://example.org" \\l "b"', bold('old')),
      ),
    ),
  ).blocks;
  expect(blockMarkdown(block)).toBe('*Lanes* of [**old**](<https://example.org#b>)');
});

test('a heading is known by its style, the style that this is based on, or its outline level', () => {
  const blocks = [
    heading('A', 2),
    styled('Own', 'B'),
    set('<w:outlineLvl w:val="2"/>', 'C'),
    set('<w:pStyle w:val="Own"/><w:outlineLvl w:val="9"/>', 'D'),
    styled('Loop', 'E'),
    heading('Pasted from the web. '.repeat(9)),
    heading('Doe, J. (2020). Cars. Ghent.'),
    heading('2.1. Walking in 2020'),
  ];
  const styles =
    word.style('Own', 'Section', '<w:basedOn w:val="berschrift1"/>') +
    word.style('Loop', 'Loop', '<w:basedOn w:val="Loop"/>');
  expect(
    astOf(docx(blocks, { styles }))
      .blocks.map(({ t, c }) => (t === 'Header' ? c[0] : '-'))
      .join(''),
  ).toBe('213----1');
});

test('a caption, a picture and a paragraph with a live citation can be no entries', () => {
  const blocks = [
    styled('Beschriftung', 'Doe, J. 2020. A map.'),
    p('Figure ', field(' SEQ Figure \\* ARABIC ', '1')),
    p(word.textBox('Boxed')),
    p('Doe, J. 2020. ', word.MANAGERS.Zotero.cite('[1]')),
  ];
  expect(passagesOf(astOf(docx(blocks)).blocks).map(({ kind }) => kind)).toEqual(Array(4).fill('fixture'));
});

test('a citation whose end is lost does not swallow the paragraphs after it', () => {
  const { citations } = readWord(
    docx([p(word.fieldStart('ADDIN EN.CITE '), '(Doe 2020)'), p('Roe (2001)')]),
    'a.docx',
    ZLIB,
  );
  expect(citations.map(({ span }) => blockMarkdown({ t: 'Para', c: [span] }))).toEqual(['(Doe 2020)']);
});
