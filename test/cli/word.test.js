import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa, execaSync } from 'execa';
import { expect, test } from 'vitest';
import { BARE_PATH, folderWith, genBib, read } from '../helpers.js';
import * as word from '../manuscript/word/docx.js';
import {
  ENTRIES,
  ITEMS,
  LIBRARY,
  linesOf,
  OLD_LIST,
  run,
  TEXT,
  TYPED,
} from '../manuscript/word/manuscripts.js';

const { docx, p, heading, MANAGERS } = word;
const hasLibreOffice = !execaSync('soffice', ['--version'], { reject: false }).failed;

const PLAIN = docx([p(TEXT), heading('References'), ...OLD_LIST]);
const RICH = docx(
  [
    heading('Lanes'),
    p(word.commented(0, TEXT), word.ins(' Or not (Poe 1845).'), word.note(1), word.textBox('Box')),
    word.set(
      word.section().replace('/>', ' w:orient="landscape"/>'),
      MANAGERS.Zotero.cite('(Held 2017)', ITEMS.held),
    ),
    heading('References'),
    MANAGERS.Zotero.list(OLD_LIST),
  ],
  {
    comments: word.comment(0, 'Sure?'),
    footnotes: [p('See Zoe (1999).')],
    header: p('Draft'),
    ending: word.section('<w:lnNumType w:countBy="1"/>'),
  },
);

test('a copy is the same as the change in place, and leaves the source alone', async () => {
  const [copied, changed] = await Promise.all([run(PLAIN, 'a.docx -o out.docx'), run(PLAIN, 'a.docx')]);
  expect(copied.bytes).toEqual(changed.bytes);
  expect(readFileSync(join(copied.folder, 'a.docx'))).toEqual(PLAIN);
  expect(readdirSync(changed.folder)).toEqual(['a.docx', 'a.docx.bak', 'l.bib']);
});

test('no pandoc is run', async () => {
  const folder = folderWith({ 'a.docx': PLAIN, 'l.bib': LIBRARY });
  writeFileSync(join(folder, 'pandoc'), '#!/bin/sh\nexit 9\n', { mode: 0o755 });
  for (const words of [['check', 'a.docx'], ['a.docx']])
    expect(await genBib(folder, words, { env: { PATH: `${folder}:${BARE_PATH}` } })).toMatchObject({
      exitCode: 0,
    });
});

test.each(['~$manuscript.docx', '~$nuscript.docx', '.~lock.manuscript.docx#'])(
  'a file with the lock %s is refused in place',
  async (lock) => {
    const folder = folderWith({ 'manuscript.docx': PLAIN, 'l.bib': LIBRARY, [lock]: '' });
    expect(await genBib(folder, ['manuscript.docx'])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('open in Word'),
    });
    expect(readFileSync(join(folder, 'manuscript.docx'))).toEqual(PLAIN);
    expect(await genBib(folder, ['manuscript.docx', '-o', 'copy.docx'])).toMatchObject({ exitCode: 0 });
  },
);

test.each([
  ['a.docx --strict', 1, 'nothing was written'],
  ['a.docx --cite', 2, 'cannot work in place'],
  ['a.docx -- --track-changes=reject', 2, 'in place'],
  ['a.docx --track -o a.html', 2, '--track'],
  ['a.md --track -o b.docx', 2, '--track'],
  ['check a.md -o b.docx', 2, 'only a DOCX'],
  ['check a.docx -o a.docx', 2, 'would be overwritten'],
  ['old.doc', 2, 'old Word file'],
  ['check old.doc', 2, 'old Word file'],
  ['convert old.doc', 2, 'old Word file'],
  ['locked.docx -o a.html', 2, 'password'],
  ['convert locked.docx', 2, 'password'],
])('gen-bib %s writes nothing', async (words, exitCode, cause) => {
  const compound = Buffer.from('d0cf11e0a1b11ae1', 'hex');
  const locked = Buffer.concat([compound, Buffer.from('EncryptedPackage', 'utf16le')]);
  const files = { 'a.md': TEXT, 'l.bib': LIBRARY, 'locked.docx': locked, 'old.doc': compound };
  const result = await run(RICH, words, files);
  expect(result).toMatchObject({ exitCode, stderr: expect.stringContaining(cause), bytes: RICH });
  expect(readdirSync(result.folder)).toEqual(['a.docx', ...Object.keys(files)]);
});

test.each(['-o a.html', '--cite -o out.docx', '-o out.docx -- --toc'])(
  'an export with %s names what this file loses',
  async (flags) => {
    expect((await run(RICH, `a.docx ${flags}`)).stderr).toContain(
      'loses: 1 live citation, 1 comment, 1 tracked change, 1 drawn figure, 1 landscape section, headers, line numbers, the page size and margins.',
    );
  },
);

test('text that is embedded in another format is not passed over in silence', async () => {
  expect((await run(docx([p(TEXT), '<w:altChunk r:id="x"/>']), 'check a.docx')).stdout).toContain(
    '[unread-text]',
  );
});

test.skipIf(!hasLibreOffice)(
  'each kind of output opens in LibreOffice and in pandoc (needs LibreOffice)',
  async () => {
    const kinds = {
      added: [docx(p(TEXT), { styles: null }), 'a.docx -o out.docx'],
      replaced: [RICH, 'a.docx -o out.docx'],
      tracked: [RICH, 'a.docx --track -o out.docx'],
      marked: [RICH, 'check a.docx -o out.docx'],
      exported: [RICH, 'a.docx -o out.docx -- --toc'],
    };
    const files = {};
    for (const [kind, [bytes, words]] of Object.entries(kinds)) {
      files[`${kind}.docx`] = (await run(bytes, words)).bytes;
      expect(await linesOf(files[`${kind}.docx`]), kind).toContain(
        kind === 'marked' ? 'References' : ENTRIES.ruiz,
      );
    }
    const folder = folderWith(files);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    await execa('soffice', [profile, '--headless', '--convert-to', 'fodt', ...Object.keys(files)], {
      cwd: folder,
    });

    const opened = (kind) => read(folder, `${kind}.fodt`);
    for (const kind of ['added', 'replaced', 'tracked', 'exported'])
      expect(opened(kind), kind).toMatch(
        /Mending the Way<\/text:span>[^]*href="https:\/\/doi.org\/10.5555\/st.4"/,
      );
    for (const change of ['insertion', 'deletion'])
      expect(opened('tracked')).toMatch(
        new RegExp(`<text:${change}>\\s*<office:change-info>\\s*<dc:creator>gen-bib`),
      );
    const authors = [...opened('marked').matchAll(/<office:annotation [^>]*>\s*<dc:creator>([^<]*)/g)].map(
      ([, name]) => name,
    );
    expect(authors).toEqual(['Ines Varga', ...Array(4).fill('gen-bib')]);
  },
);

test("--diff compares the paragraphs' text, even while Word has the file open", async () => {
  const original = docx([p(TEXT), heading('References'), ...OLD_LIST]);
  const { stdout, bytes } = await run(original, 'a.docx --diff', { 'l.bib': LIBRARY, '~$a.docx': '' });
  expect(bytes.equals(original)).toBe(true);
  expect(stdout).toContain(`\n-${TYPED.uncited}\n+${ENTRIES.abara}\n`);
});
