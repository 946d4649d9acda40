import { expect, test } from 'vitest';
import * as word from './docx.js';
import { ITEMS, LIBRARY, linesOf, OLD_LIST, run, TYPED } from './manuscripts.js';

const { docx, p, italic, partsOf, zipOf, note } = word;

const mark = (bytes, files) => run(bytes, 'check a.docx -o out.docx', files);

/** Each comment as its author and the words that it is on. */
function commentsOf(bytes) {
  const parts = partsOf(bytes);
  const text = parts['word/document.xml'].replace(/<w:footnoteReference[^>]*>/g, '[note]');
  return [...parts['word/comments.xml'].matchAll(/<w:comment w:id="(\d+)" w:author="([^"]+)"/g)].map(
    ([, id, author]) => {
      const range = new RegExp(
        `<w:commentRangeStart w:id="${id}"/>(.*)<w:commentRangeEnd w:id="${id}"/>.*?<w:commentReference w:id="${id}"/>`,
      );
      return `${author}: ${range.exec(text)[1].replace(/<w:instrText.*?<\/w:instrText>|<mc:Fallback.*Fallback>|<[^>]*>/g, '')}`;
    },
  );
}

const MANUSCRIPT = docx(
  [
    p(
      word.commented(0, '🚲  Held (2017)'),
      ' and ',
      word.link('l', 'https://example.org'),
      note(1),
      ' beat Mar',
      word.del('x'),
      italic('ch'),
      'etti (2024) & co.',
    ),
    word.table(['Both', 'So (Poe 1845; Roe 2001, 2002).']),
    p('A box', word.textBox('After Loe (2003)')),
  ],
  {
    comments: word.comment(0, 'Page?'),
    links: { l: 'https://example.org' },
    footnotes: [p('But see Zoe (1999), p. 4.')],
  },
);

test("a comment stands on the words of each problem, beside the document's own, and the text is unchanged", async () => {
  const { bytes, exitCode, stdout } = await mark(MANUSCRIPT);
  expect(commentsOf(bytes)).toEqual([
    'Ines Varga: 🚲  Held (2017)',
    'gen-bib: Marxchetti (2024)',
    'gen-bib: [note]',
    'gen-bib: Poe 1845',
    'gen-bib: Roe 2001',
    'gen-bib: 2002',
    'gen-bib: After Loe (2003)',
  ]);
  expect(partsOf(bytes)['word/comments.xml']).toMatch(
    /error: &quot;Marchetti \(2024\)&quot;: no record fits.*\[unresolved-citation\]/,
  );
  expect(partsOf(bytes)['word/document.xml']).not.toMatch(
    /<w:txbxContent>(?:(?!<\/w:txbxContent>).)*comment/,
  );
  expect(await linesOf(bytes)).toEqual(await linesOf(MANUSCRIPT));
  expect([exitCode, stdout]).toEqual([1, (await run(MANUSCRIPT, 'check a.docx')).stdout]);
});

test('marking again does not double the comments, and takes away those that are settled', async () => {
  const once = await mark(MANUSCRIPT);
  expect(partsOf((await mark(once.bytes)).bytes)).toEqual(partsOf(once.bytes));
  const files = {
    'l.bib': `${LIBRARY}@book{z, author = {Zoe, A.}, year = 1999, title = {Z}, publisher = {P}, address = {A}}`,
  };
  expect(commentsOf((await mark(once.bytes, files)).bytes)).toEqual(
    commentsOf(once.bytes).filter((one) => !one.includes('[note]')),
  );
});

test('a comment that someone has answered stays, once', async () => {
  const reply = '<w15:commentEx w15:paraId="00000009" w15:paraIdParent="00000001"/>';
  const parts = partsOf((await mark(docx(p('Held (2017), Poe (1845)'), { commentsExtended: reply }))).bytes);
  parts['word/comments.xml'] = parts['word/comments.xml'].replace(
    '<w:p>',
    '<w:p xmlns:w14="x" w14:paraId="00000001">',
  );
  const again = partsOf((await mark(zipOf(parts))).bytes);
  expect(again).toEqual(parts);
});

test('a comment goes around a live citation, and not into it', async () => {
  const citation = word.MANAGERS.Zotero.cite('(Held 2016)', {
    ...ITEMS.held,
    issued: { 'date-parts': [[2016]] },
    DOI: '10.5555/h',
  });
  const { bytes } = await mark(docx(p('So ', citation, '.')), {
    'l.bib': LIBRARY.replace('year = 2017', '$&, doi = {10.5555/h}'),
  });
  expect(commentsOf(bytes)).toEqual(['gen-bib: (Held 2016)']);
  expect(word.bodyOf(bytes)).toContain(citation);
});

test('the problems of the list are on their entries, or on its heading', async () => {
  const bytes = docx([p('Abara (2015), Held (2017)'), word.heading('References'), ...OLD_LIST]);
  expect(commentsOf((await mark(bytes, {})).bytes)).toEqual([`gen-bib: ${TYPED.uncited}`]);
  expect(commentsOf((await mark(bytes)).bytes)).toEqual([`gen-bib: ${TYPED.uncited}`, 'gen-bib: References']);
});

test('a file with no problem is copied as it is', async () => {
  const sound = docx(p('Held (2017)'));
  expect(await mark(sound)).toMatchObject({ exitCode: 0, bytes: sound });
});

test.each([
  ['no-break spaces that open the paragraph', ['\u00a0\u00a0\u00a0It was argued by ']],
  [
    'spaces in a row, over several runs',
    ['It  was ', ' ', italic('  argued '), '<w:r><w:br/></w:r>', ' by   '],
  ],
  [
    'an address that is split over runs',
    [word.link('l', 'https://exa', italic('mple.org')), ' says, as does '],
  ],
  ['a live citation that shows nothing', ['So', word.field('ADDIN CitaviPlaceholder'), ' says ']],
])('a comment is on its citation after %s', async (_, before) => {
  const { bytes } = await mark(
    docx(p(...before, 'Nobody (2011) at length.'), { links: { l: 'https://example.org' } }),
  );
  expect(commentsOf(bytes)[0]).toBe('gen-bib: Nobody (2011)');
});

test('a comment that goes leaves no record in the parts beside the comments', async () => {
  const each = (record) => [1, 2].map(record).join('');
  const bytes = docx(p(word.commented(1, 'Held'), word.commented(2, ' (2017)')), {
    comments: word.comment(1, 'Old', 'gen-bib') + word.comment(2, 'Page?'),
    commentsIds: each((id) => `<w15:commentId w15:paraId="0000000${id}" w15:durableId="D${id}"/>`),
    commentsExtensible: each((id) => `<w15:commentExtensible w15:durableId="D${id}"/>`),
  });
  const parts = partsOf((await mark(bytes)).bytes);
  for (const kind of ['commentsIds', 'commentsExtensible'])
    expect(parts[`word/${kind}.xml`].match(/"D\d"/g)).toEqual(['"D2"']);
});

test('the parts of a run with tracked formatting have ids of their own', async () => {
  const change = (id) => `<w:b/><w:rPrChange w:id="${id}" w:author="A"><w:rPr/></w:rPrChange>`;
  const text = [word.r('See Poe (1845) now.', change(7)), word.commented(1, word.r(' So.', change(1)))];
  const { bytes } = await mark(docx(p(...text), { comments: word.comment(1, 'Old', 'gen-bib') }));
  const body = word.bodyOf(bytes);
  expect([body.match(/<w:rPrChange /g).length, word.repeatedIds(body)]).toEqual([4, []]);
});

test.each([
  [
    'plain text in a paragraph',
    p('So ', word.controlWith('<w:text/>', 'Poe (1845) says')),
    'Poe (1845) says',
  ],
  ['a choice from a list', p(word.controlWith('<w:dropDownList/>', 'Poe (1845)'), '.'), 'Poe (1845)'],
  ['plain text around a paragraph', word.controlWith('<w:text/>', p('Poe (1845) says')), 'Held (2017)'],
  [
    'plain text around a cell',
    word.table(['Poe (1845)']).replace(/<w:tc>.*<\/w:tc>/, (cell) => word.controlWith('<w:text/>', cell)),
    'Held (2017)',
  ],
])('a comment stays out of a control of %s', async (_, block, words) => {
  const { bytes } = await mark(docx([p('Held (2017)'), block, p('End.')]));
  expect(commentsOf(bytes)).toEqual([`gen-bib: ${words}`]);
  expect(word.bodyOf(bytes)).toContain(/<w:sdt>.*<\/w:sdt>/.exec(block)[0]);
});

test('a comment on a citation that lies around its paragraph stands within the paragraph', async () => {
  const { bytes } = await mark(
    docx(word.table(['Held (2017)', word.control('CitaviPlaceholder#1', p('(Poe 1845)'))])),
  );
  expect(commentsOf(bytes)).toEqual(['gen-bib: Poe 1845']);
  expect(word.bodyOf(bytes).replace(/<w:p>.*?<\/w:p>/g, '')).not.toContain('comment');
});
