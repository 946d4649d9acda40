import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { joinLibraries, parseLibrary } from '../../src/library/library.ts';
import { GenBibError } from '../../src/problem.ts';
import { filter, fixture, read, readRecords } from '../helpers.js';

const TITLE = /Kerbs[^]*?corners/;
const sample = (name) => read(fixture('libraries'), name);

/** What stands before a sample's record, the record, and what follows it. */
const RECORD_IN = {
  csv: /^(.*\n)([^]*)()$/,
  tsv: /^(.*\n)([^]*)()$/,
  json: /^(\s*\[)([^]*)(\]\s*)$/,
  yaml: /^([^]*?references:\n)([^]*?)((?:^(?:---|\.\.\.)\n)?)(?![^])/m,
  xml: /^([^]*?)(<record>[^]*<\/record>|<Trial>[^]*<\/Trial>|<b:Source>[^]*<\/b:Source>)([^]*)$/,
  rdf: /^([^]*?<rdf:RDF[^>]*>)([^]*)(<\/rdf:RDF>\s*)$/,
};

describe.each(readdirSync(fixture('libraries')).filter((name) => name.startsWith('sample.')))(
  '%s',
  (name) => {
    const extension = name.split('.').at(-1);
    const [, head, record, tail] = (RECORD_IN[extension] ?? /^()([^]*)()$/).exec(sample(name));
    const MARKS = ['Alder', 'Birch', 'Cedar', 'Dogwood'];
    const records = MARKS.map((mark) => record.replace(TITLE, mark));
    const libraryOf = (some) => head + some.join(extension === 'json' ? ',' : '\n') + tail;

    /** The records that are neither read nor warned about. */
    async function lostInSilence(some) {
      const text = libraryOf(some);
      const { works, problems } = await readRecords(text).catch((error) => {
        if (error instanceof GenBibError) return { works: [], problems: [error.problem] };
        throw error;
      });
      // A record whose own title is damaged is known by the count alone.
      if (problems.length > 0 || works.length >= MARKS.length) return [];
      return MARKS.filter((mark) => text.includes(mark) && !works.some(({ title }) => title?.includes(mark)));
    }

    test('all its records are read', async () => {
      const { works, problems } = await readRecords(libraryOf(records));
      expect([works.map(({ title }) => title.split(':')[0]), problems]).toEqual([MARKS, []]);
    });

    test('whatever befalls one record, each is read or warned about', async () => {
      const lines = record.split('\n').length;
      const junk = fc.string({ unit: fc.constantFrom(...'{}[]<>"\'_@,:-\n 1'), maxLength: 3 });
      // Most that can hide a record happens at its start or its end.
      const place = fc.oneof(fc.nat(14), fc.integer({ min: -14, max: -1 }), fc.nat(record.length));
      const damage = fc.oneof(
        fc.tuple(place, fc.nat(4), junk).map(
          ([at, lost, put]) =>
            (text) =>
              text.slice(0, at) + put + text.slice(at).slice(lost),
        ),
        fc.nat(lines).map((line) => (text) => text.split('\n').toSpliced(line, 1).join('\n')),
      );
      const isAccountedFor = async (which, harm) => {
        expect(await lostInSilence(records.with(which, harm(records[which])))).toEqual([]);
      };
      await fc.assert(fc.asyncProperty(fc.nat(MARKS.length - 1), damage, isAccountedFor), {
        seed: 11,
        numRuns: 200,
      });
    });

    test.each(['sample.bib', 'sample.ris', 'sample.wos.txt'])(
      'a record of %s after them too',
      async (other) => {
        const text = `${libraryOf(records)}\n${sample(other).replace(TITLE, 'Elm')}`;
        const { works, problems } = await readRecords(text).catch((error) => ({
          works: [],
          problems: [error.problem],
        }));
        expect(problems.length > 0 || works.some(({ title }) => title.startsWith('Elm'))).toBe(true);
      },
    );
  },
);

test.each([
  ['web_page', 'webpage'],
  ['book_section', 'chapter'],
  ["['JournalArticle', 'Review']", 'article-journal'],
  ['journal-article ', 'article-journal'],
  ['Conference Paper', 'paper-conference'],
  ['', 'document'],
])('@%s is an entry', async (written, type) => {
  const entry = (key) => `@${written}{${key},\n title = {T}, booktitle = {B}}\n`;
  const { works, problems } = await readRecords(entry('a') + entry('b'));
  expect([works, problems]).toMatchObject([
    [
      { id: 'a', type },
      { id: 'b', type },
    ],
    [],
  ]);
});

test.each([
  ['an entry without its @', '@book{a, title = {A}}\nbook{b,\n title = {B}}', 3],
  ['fields after a brace too many', '@book{a,\n title = {A}},\n year = 2000}', 3],
  ['RIS after BibTeX', '@book{a, title = {A}}\nTY  - BOOK\nTI  - B\nER  -', 2],
  ['BibTeX after RIS', 'TY  - BOOK\nTI  - A\nER  -\n@book{b, title = {B}}', 4],
  ['two records under one head', 'TY  - BOOK\nTI  - A\nPY  - 2000\nTI  - B\nPY  - 2001\nER  -', 4],
  ['YAML without its dash', 'references:\n- title: A\n  id: a\n  title: A\n', 4],
])('%s is a warning with its line', async (_, content, line) => {
  const { works, problems } = await readRecords(content);
  expect([works, problems]).toMatchObject([[{ title: 'A' }], [{ code: 'invalid-record', line }]]);
});

test.each([
  [
    'comments and addresses between entries',
    'Mail a@my-host (work)\n% title = {Old}\n@book{a, title={A}} @book{b, title={B}}',
  ],
  ['MEDLINE that has lost a first line', 'PMID- 1\nTI  - A\nDP  - 2000\n\nOWN - NLM\nTI  - B\nDP  - 2001'],
  ['two YAML documents', '---\nreferences:\n- title: A\n---\nreferences:\n- title: B\n'],
  ['JSON after a comment', '// From the shelf\n# and more\n[{"title": "A"}, {"title": "B"}]'],
  ['JSON with comments in it', '/* From\nthe shelf */ [\n// one\n{"title": "A"},\n{"title": "B"},]'],
])('%s', async (_, content) => {
  const { works, problems } = await readRecords(content);
  expect([works.map(({ title }) => title), problems]).toEqual([['A', 'B'], []]);
});

test.each([
  'Notes\n\n- todo: buy ink\n- then: [rest',
  '- Monday: buy ink\nand more: here: too',
  '<?xml version="1.0"?>\n<shelf>\n- title: x: y\n</shelf>',
])('%j is in no known format', (content) => expect(readRecords(content)).rejects.toThrow(/not a library/));

describe('BibTeX files that draw on one another', () => {
  const FILES = {
    'refs.bib':
      '@article{a, title = {A}, journal = jws}\n@inproceedings{b, author = {Doe, Jo}, title = {B}, crossref = {conf}}',
    'conf.bib': '@proceedings{conf, title = {Paths}, year = 2019, publisher = cob}',
    'abbr.bib': '@string{jws = "Wall Studies"} @string{cob = "Cobble"}',
  };
  const libraryOf = async (names) =>
    joinLibraries(await Promise.all(names.map((name) => parseLibrary(Buffer.from(FILES[name]), name))));

  test.each([[Object.keys(FILES)], [Object.keys(FILES).reverse()]])(
    'are read in the order %j',
    async (names) => {
      const library = await libraryOf(names);
      const byKey = Object.fromEntries(library.asWritten().map((work) => [work.id, work]));
      expect([byKey, library.problems]).toMatchObject([
        {
          a: { 'container-title': 'Wall Studies' },
          b: { 'container-title': 'Paths', issued: { year: 2019 }, publisher: 'Cobble' },
        },
        [],
      ]);
    },
  );

  test('are no library if they hold strings alone', () =>
    expect(libraryOf(['abbr.bib'])).rejects.toThrow(/holds no records/));

  test('give citeproc whole records, since it reads each file apart', async () => {
    const text = `---\nbibliography: [${Object.keys(FILES)}]\n---\n\n(Doe 2019)`;
    const { document } = await filter(text, '', { files: FILES, library: [], cite: true });
    expect(JSON.stringify(document.meta.references)).toContain('Cobble');
  });
});

test.each([
  ['references:\n- title: "Alder\n- title: "Birch: x"\n', [2]],
  ["references:\n- id: a\n  title: 'Alder\n  note: x\n- id: b\n  title: Birch'\n", [3]],
  ['references:\n- title: "Alder\n    trees: a guide"\n- title: Birch\n', []],
])('a YAML quotation that swallows a key is a warning: %j', async (content, lines) => {
  const { problems } = await readRecords(content);
  expect(problems.filter(({ message }) => message.includes('quotation')).map(({ line }) => line)).toEqual(
    lines,
  );
});
