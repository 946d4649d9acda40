import { describe, expect, test } from 'vitest';
import { fixture, read } from '../../helpers.js';
import * as word from './docx.js';
import { ENTRIES, ITEMS, LIBRARY, linesOf, OLD_LIST, RIGHT, TEXT, TYPED, write } from './manuscripts.js';

const { docx, p, r, set, styled, heading, bold, partsOf, bookmark, commented, MANAGERS, PAGE_BREAK } = word;

const OPENING = [heading('Lanes'), p(TEXT), heading('References')];
const LIST = Object.values(ENTRIES);

const paragraphsOf = (body) => body.match(/<w:p\/>|<w:p>.*?<\/w:p>/g);
const plain = (xml) => xml.replace(/<[^>]*>/g, '');

test('only the list changes, and the styles and relationships that it needs', async () => {
  const before = [
    heading('Lanes'),
    p(TEXT, word.note(1), word.del('No.'), word.textBox('Box')),
    heading('References'),
  ];
  const after = [styled('Beschriftung', 'Table 1. Counts.'), word.table(['Lane', '3']), set(word.section())];
  const bytes = docx([...before, ...OLD_LIST, ...after], { footnotes: [p('So.')], header: p('Draft') });
  const { body, parts, messages } = await write(bytes);
  const [head, tail] = [before.join(''), after.join('') + word.section()];
  expect([body.slice(0, head.length), body.slice(-tail.length)]).toEqual([head, tail]);
  expect(paragraphsOf(body.slice(head.length, -tail.length)).map(plain)).toEqual(
    LIST.map((entry) => word.escape(entry).replace('>', '&gt;')),
  );
  expect(body).toMatch(/<w:i\/><w:iCs\/><\/w:rPr><w:t[^>]*>Mending the Way</);
  const [, id] = /<w:hyperlink r:id="(\w+)"/.exec(body);
  expect(parts['word/_rels/document.xml.rels']).toMatch(
    new RegExp(`Id="${id}"[^>]* Target="https://doi.org/10.5555/st.4"`),
  );
  const changed = Object.entries(partsOf(bytes)).filter(([name, xml]) => parts[name] !== xml);
  expect(changed.map(([name]) => name)).toEqual([
    'word/document.xml',
    'word/_rels/document.xml.rels',
    'word/styles.xml',
  ]);
  expect(messages).toContain(TYPED.uncited);
});

describe('the look', () => {
  test('of the old entries is taken, with their spacing', async () => {
    const [layout, font] = [
      '<w:ind w:left="480" w:hanging="480"/><w:jc w:val="both"/>',
      '<w:rFonts w:ascii="Arial"/><w:sz w:val="20"/>',
    ];
    const old = [TYPED.held, TYPED.uncited].map((text) => set(layout, r(text, font))).join(p());
    const written = paragraphsOf((await write(docx([...OPENING, old]))).body).slice(OPENING.length);
    expect(written.map((xml) => plain(xml).slice(0, 4))).toEqual(['Abar', '', 'Held', '', 'Ruiz']);
    expect(written[0]).toContain(`<w:pPr>${layout}`);
    expect(written[0]).toContain('<w:rFonts w:ascii="Arial"/><w:i/><w:iCs/><w:sz w:val="20"/>');
  });

  test.each([
    ['is added', '', /"Bibliography"><w:name.*w:hanging="720"/, '<w:pStyle w:val="Bibliography"/></w:pPr>'],
    [
      'is added with its part',
      null,
      /"Bibliography"><w:name.*w:hanging="720"/,
      '<w:pStyle w:val="Bibliography"/>',
    ],
    [
      'has no indent',
      word.style('Lit', 'Bibliography'),
      /"Lit"/,
      '<w:pStyle w:val="Lit"/><w:ind w:left="720" w:hanging="720"/>',
    ],
  ])('is else that of the Bibliography style, which %s', async (_, styles, definition, layout) => {
    const { body, parts, bytes } = await write(docx(p(TEXT), { styles }));
    expect(await linesOf(bytes)).toEqual([TEXT, 'References', ...LIST]);
    expect(parts['word/styles.xml']).toMatch(definition);
    expect(body.split(layout)).toHaveLength(LIST.length + 1);
  });

  test("of a new Bibliography style is based on the text's", async () => {
    const { parts } = await write(docx(styled('Text', TEXT), { styles: word.style('Text', 'Body Text') }));
    expect(parts['word/styles.xml']).toContain('<w:name w:val="Bibliography"/><w:basedOn w:val="Text"/>');
  });

  test('of a new heading is that of the others, with no number', async () => {
    const numbered = word.style(
      'Own',
      'Own',
      '<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr><w:outlineLvl w:val="0"/></w:pPr>',
    );
    const inStyle = await write(
      docx([styled('Own', 'One'), p(TEXT), styled('Own', 'Two')], { styles: numbered }),
    );
    expect(paragraphsOf(inStyle.body)[3]).toMatch(
      /"Own"\/><w:keepNext\/><w:numPr>.*<w:numId w:val="0"\/>.*>References</,
    );
    const byHand = await write(docx([set('<w:jc w:val="center"/>', bold('Methods')), p(TEXT)]));
    expect(paragraphsOf(byHand.body)[2]).toMatch(
      /"center"\/><w:outlineLvl .*<w:b\/><\/w:rPr><w:t[^>]*>References</,
    );
  });
});

describe.each(['', '--track'])('with the flags "%s"', (flags) => {
  test('a section break and a page break stay after the list, and a drawing with its entry', async () => {
    const last = set(
      word.section('<w:cols w:num="2"/>'),
      ...RIGHT.held,
      word.textBox('Box'),
      word.PAGE_BREAK,
    );
    const { body } = await write(docx([...OPENING, p(TYPED.abara), last, p('Afterword')]), flags);
    const order = body.match(/w:cols|<mc:Choice|w:type="page"|Street Studies|Afterword/g);
    expect(order).toEqual(['<mc:Choice', 'Street Studies', 'w:cols', 'w:type="page"', 'Afterword']);
  });

  test("a heading after a page break in the last entry's paragraph stays after the list", async () => {
    const last = p(TYPED.abara, PAGE_BREAK, bold('Appendix A: Questions'));
    const { bytes } = await write(docx([p(TEXT), heading('References'), last, p('How old are you?')]), flags);
    expect((await linesOf(bytes)).slice(2)).toEqual([
      ...Object.values(ENTRIES),
      'Appendix A: Questions',
      'How old are you?',
    ]);
  });

  test.each([
    ['beside its paragraph', (id, name, text) => bookmark(id, name, p(text))],
    [
      'that ends in the next',
      (id, name, text) =>
        p(`<w:bookmarkStart w:id="${id}" w:name="${name}"/>`, text) + p(`<w:bookmarkEnd w:id="${id}"/>`),
    ],
  ])('a bookmark %s stays around its entry', async (_, marked) => {
    const old = [marked(1, 'ruiz', TYPED.ruiz), marked(2, 'held', TYPED.held)];
    const { body } = await write(docx([...OPENING, ...old]), flags);
    const within = (id) =>
      plain(
        new RegExp(`Start w:id="${id}".*<w:bookmarkEnd w:id="${id}"`)
          .exec(body.replace(/<w:del [^>]*[^/]>.*?<\/w:del>/g, ''))[0]
          .replace(/^[^>]*>|<[^>]*$/g, ''),
      );
    expect(within(1)).toMatch(/^Ruiz, Marta(?!.*Held)/);
    expect(within(2)).toBe(ENTRIES.held);
  });

  test('an indented paragraph or a lower bullet goes with the entry above it', async () => {
    const notes = [
      set('<w:numPr><w:ilvl w:val="1"/><w:numId w:val="1"/></w:numPr>', 'Lanes, 1400-1800'),
      set('<w:ind w:left="720"/>', 'A classic'),
    ];
    const { bytes } = await write(
      docx([...OPENING, p(TYPED.ruiz), p(TYPED.held), notes[0], p(TYPED.abara), notes[1]], { numbering: '' }),
      flags,
    );
    const lines = (await linesOf(bytes)).slice(3);
    expect(lines).toEqual([ENTRIES.abara, 'A classic', ENTRIES.held, 'Lanes, 1400-1800', ENTRIES.ruiz]);
  });

  test('a colour and a highlight stay with their entries, and spread to no other', async () => {
    const [red, yellow] = ['<w:color w:val="FF0000"/>', '<w:highlight w:val="yellow"/>'];
    const old = [p(r(TYPED.ruiz, red)), p(r('Held', yellow), TYPED.held.slice(4))];
    const { body } = await write(docx([...OPENING, ...old]), flags);
    const marksOf = (name) =>
      [red, yellow].filter((mark) =>
        paragraphsOf(body)
          .find((one) => one.includes(name))
          .includes(mark),
      );
    expect(['Nkem', 'Tobias', 'Marta'].map(marksOf)).toEqual([[], [yellow], [red]]);
  });

  test('bookmarks, comments and notes survive, and no range ends before it starts', async () => {
    const [start, end] = bookmark(8, 'across').split(/(?<=>)/);
    const old = [
      p(start, bookmark(7, '_ENREF_1', TYPED.ruiz)),
      p(commented(1, TYPED.abara), word.note(1), end),
      p(commented(2, TYPED.uncited)),
    ];
    const parts = {
      comments: word.comment(1, 'Which edition?') + word.comment(2, 'Cited?'),
      footnotes: [p('Reissued.')],
    };
    const { body, bytes } = await write(docx([...OPENING, ...old], parts), flags);
    const marks = (id) =>
      [...body.matchAll(new RegExp(`<w:(?:bookmark|comment)(\\w+) w:id="${id}"`, 'g'))].map(
        ([, kind]) => kind,
      );
    const [range, remark] = [
      ['Start', 'End'],
      ['RangeStart', 'RangeEnd', 'Reference'],
    ];
    expect([7, 8, 1, 2].map(marks)).toEqual([range, range, remark, remark]);
    expect((await linesOf(bytes)).at(-1)).toMatch(/^\[1\] +Reissued\.$/);
    if (!flags)
      expect(body).toMatch(
        /commentRangeStart w:id="1"\/>(?:<[^>]*>)*Abara, Nkem.*_ENREF_1"\/><w:r><w:t[^>]*>Ruiz, Marta/,
      );
  });

  test.each(Object.entries(MANAGERS))(
    "%s's list is replaced with a warning, and its citations stay",
    async (name, { cite, list }) => {
      const text = p('So ', cite('(Abara, 2015; Held, 2017)', ITEMS.abara, ITEMS.held), '.');
      const original = docx([text, heading('References'), list([p(...RIGHT.abara), p(TYPED.held)])]);
      const { body, bytes, messages } = await write(original, flags, {});
      expect(messages).toMatch(
        new RegExp(`${name.replace(/ [\d(].*/, '')}'s live list is replaced .* to get the list back`),
      );
      expect(body.startsWith(text)).toBe(true);
      expect((await linesOf(bytes)).slice(1)).toEqual(['References', ENTRIES.abara, ENTRIES.held]);
      expect(body.slice(text.length).replace(/<w:del [^>]*[^/]>.*?<\/w:del>/g, '')).not.toMatch(
        flags ? /fldChar|instrText|bookmark/ : /fldChar|instrText|bookmark|w:sdt/,
      );
      if (flags) expect(await linesOf(bytes, 'reject')).toEqual(await linesOf(original));
    },
  );

  test('groups get headings or a rule, and a CSL style its own form', async () => {
    const groups = '- {id: b, heading: Books, selector: {type: book}}\n';
    const files = { 'l.bib': LIBRARY, 'g.yaml': groups, 's.csl': read(fixture('libraries'), 'plain.csl') };
    const { bytes, body } = await write(
      docx([...OPENING, ...OLD_LIST]),
      `--groups g.yaml --csl s.csl ${flags}`,
      files,
    );
    expect((await linesOf(bytes)).slice(3)).toEqual([
      'Books',
      'Abara (2015): Quiet Crossings',
      'Held (2017): Mending the Way',
      'Ruiz (2019): Kerbs & <Gutters>',
    ]);
    expect(body.match(/berschrift2|BibliographyRule/g)).toEqual(['berschrift2', 'BibliographyRule']);
  });

  test('a cited entry that no library has stays as typed, and moves to its sorted place', async () => {
    const green = '<w:color w:val="00AA00"/>';
    const typed = [
      p(r('Moss, E. (1999). ', green), word.italic('Old towpaths')),
      p(word.link('l', 'https://example.org/moss')),
    ];
    const blocks = [
      p(`${TEXT} See Moss (1999).`),
      heading('References'),
      ...typed,
      p(...RIGHT.abara),
      p(...RIGHT.held),
      p(TYPED.ruiz),
    ];
    const { bytes, body } = await write(docx(blocks, { links: { l: 'https://example.org/moss' } }), flags);
    const kept = ['Moss, E. (1999). Old towpaths', 'https://example.org/moss'];
    expect((await linesOf(bytes)).slice(2)).toEqual([ENTRIES.abara, ENTRIES.held, ...kept, ENTRIES.ruiz]);
    expect(body).toMatch(/Mending .*00AA00.*<w:i\/>.*Old towpaths.*(?:<w:hyperlink|HYPERLINK).*moss.*Kerbs/);
  });

  test('an entry that does not look like one is not added again', async () => {
    const files = { 'l.bib': `${LIBRARY}@legislation{z, title = {Zebra Crossings Act}}` };
    const { bytes } = await write(docx(p('See Held (2017) on the Zebra Crossings Act.')), flags, files);
    expect((await linesOf(bytes)).slice(2)).toEqual([ENTRIES.held, 'Zebra Crossings Act.']);
  });
});

describe('tracked changes', () => {
  const unchanged = p(...RIGHT.held);
  const blocks = [
    ...OPENING,
    p(TYPED.abara, word.ins(' Reissued.')),
    unchanged,
    p(TYPED.uncited),
    heading('Appendix'),
  ];

  test.each([
    ['--track', '--track', undefined],
    ['a document that has tracking on', '', '<w:trackRevisions/>'],
    [
      'a document that is locked for tracking',
      '',
      '<w:documentProtection w:edit="trackedChanges" w:enforcement="1"/>',
    ],
  ])('come with %s, and leave unchanged entries alone', async (_, flags, settings) => {
    const original = docx(blocks, { settings });
    const { bytes, body } = await write(original, flags);
    expect((await linesOf(bytes)).slice(3)).toEqual([...LIST, 'Appendix']);
    expect(await linesOf(bytes, 'reject')).toEqual(await linesOf(original, 'reject'));
    expect(body).toContain(unchanged);
    const ids = body.match(/ w:id="\d+"/g);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test('around a live list are settled by a later run without them, and leave no half of its field', async () => {
    const original = docx([p(TEXT), heading('References'), MANAGERS.Zotero.list(OLD_LIST)]);
    const tracked = await write(original, '--track');
    const changed = LIBRARY.replace('Quiet Crossings', 'Quiet Crossings: A Study');
    const { body } = await write(tracked.bytes, '', { 'l.bib': changed });
    const count = (type) => body.split(`w:fldCharType="${type}"`).length;
    expect([count('separate'), count('end')]).toEqual([count('begin'), count('begin')]);
    expect(body).toContain('A Study');
  });

  test('do not come when tracking is switched off', async () => {
    const { body } = await write(docx(blocks, { settings: '<w:trackRevisions w:val="false"/>' }));
    expect([body.includes('gen-bib'), body.includes(unchanged)]).toEqual([false, true]);
  });
});

test('a live list is found under any heading, and again once it is replaced', async () => {
  const { cite, list } = MANAGERS.Zotero;
  const { bytes } = await write(
    docx([p(cite('(Held 2017)', ITEMS.held)), heading('Lähteet'), list([p(TYPED.held)])]),
    '',
    {},
  );
  expect((await linesOf(bytes)).slice(1)).toEqual(['Lähteet', ENTRIES.held]);
});

test("Paperpile's links are no addresses of works, and its list is replaced with a warning", async () => {
  const links = { c: 'https://paperpile.com/c/Ab3/x+y', b: 'http://paperpile.com/b/Ab3/x' };
  const text = p('So ', word.link('c', '(Abara 2015; Held 2017)'), '.');
  const list = [TYPED.abara, TYPED.held].map((entry) => p(word.link('b', entry)));
  const { bytes, body, messages } = await write(docx([text, heading('References'), ...list], { links }));
  expect((await linesOf(bytes)).slice(2)).toEqual([ENTRIES.abara, ENTRIES.held]);
  expect([body.startsWith(text), messages]).toEqual([true, expect.stringContaining("Paperpile's live list")]);
});

test('citations by number get a warning, since the list has no numbers', async () => {
  const { messages } = await write(
    docx(p('So ', MANAGERS.EndNote.cite('[1, 2]', ITEMS.abara, ITEMS.held))),
    '',
    {},
  );
  expect(messages).toMatch(/such as "\[1, 2\]" are numbers.* in EndNote/);
});

test('an address that is no web address does not become a link', async () => {
  const library = '@online{a, author = {Held, T.}, year = 2017, title = {A}, url = {file:///c:/run.exe}}';
  const { body } = await write(docx(p('Held (2017)')), '', { 'l.bib': library });
  expect([body.includes('>Held, T. 2017'), body.includes('hyperlink')]).toEqual([true, false]);
});
