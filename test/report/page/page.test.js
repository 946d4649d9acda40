/* global document, getComputedStyle, innerHeight, window */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { bib, folderWith, genBib, read } from '../../helpers.js';
import { docx, item, MANAGERS, p } from '../../manuscript/word/docx.js';
import { CHROMIUM, launchBrowser } from './browser.js';

const LIBRARY = bib(`
d | Doe, J | 2020 | Cars | doi = {10.5555/cars}
d2 | Doe, J | 2022 | Vans
z | Moss, A | 2010 | Zoos
y | Moss, A | 2010 | The Yards
t | Tarn, I and Ried, E | 2011 | Lakes
n | Nash, O | 2001 | Unsung
u | Unwin, B | 2002 | Unread`).concat('\n@book{thin, author = {Vogel, U}, year = 2019, title = {Thin}}\n');

const FILLER = 'Nothing is cited here.\n\n'.repeat(40);
const REVIEW = `---
title: On *Cars*
abstract: It follows Doe (2020).
nocite: "@n, @lost"
---

# First

As 'the *late* Doe' knew, *Doe* (2020, 2022) holds.[^a] So does Moss (2010).

${FILLER}| Study | Result |
| --- | --- |
| Tarn and Quill (2011) | Vogel (2019) |

- See [@d; @gone].

${FILLER}Last, Nobody *et al.* (1999).

## References

Doe, J. 2020. "Cars."

[^a]: But see Doe (2019).
`;

/** Runs `check -o` on the first file, and gives the page's address with the report. */
async function report(files, ...words) {
  const folder = folderWith(files);
  const run = await genBib(folder, ['check', Object.keys(files)[0], '--json', '-o', 'report.html', ...words]);
  return { folder, url: pathToFileURL(join(folder, 'report.html')).href, ...JSON.parse(run.stdout) };
}

describe.skipIf(!CHROMIUM)('the page, in Chromium', () => {
  let browser, page, sample;
  /** All that a page asks for beside itself, or complains of. */
  const events = [];
  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage();
    page.on('request', (request) => !request.isNavigationRequest() && events.push(request.url()));
    page.on('console', (message) => events.push(message.text()));
    page.on('pageerror', (error) => events.push(error.message));
    sample = await report({ 'a.md': REVIEW, 'l.bib': LIBRARY }, '--uncited');
  });
  afterEach(() => expect(events.splice(0)).toEqual([]));
  afterAll(() => browser.close());

  async function open({ url } = sample, { width = 1200, media = 'screen' } = {}) {
    await page.setViewportSize({ width, height: 700 });
    await page.emulateMedia({ media });
    await page.mouse.move(0, 0);
    await page.goto(url);
  }

  const texts = (selector) => page.locator(selector).allTextContents();
  const marks = () =>
    page.$$eval('.mark', (all) => all.map((mark) => `${mark.classList[1]}: ${mark.textContent}`));
  const isInSight = (selector) =>
    page.$eval(selector, (one) => {
      const { top, bottom } = one.getBoundingClientRect();
      return top > document.querySelector('nav').offsetHeight && bottom < innerHeight;
    });

  test('it has the text, with each citation marked by its status', async () => {
    await open();
    expect(await marks()).toEqual([
      'matched: Doe (2020)',
      'matched: Doe (2020',
      'matched: 2022',
      'ambiguous: Moss (2010)',
      'unresolved: Doe (2019)',
      'doubtful: Tarn and Quill (2011)',
      'matched: Vogel (2019)',
      'unresolved: [@d; @gone]',
      'unresolved: Nobody et al. (1999)',
    ]);
    expect(await texts('#text p')).toContain(
      'As ‘the late Doe’ knew, Doe (2020, 2022) holds.1 So does Moss (2010).',
    );
    expect(await texts('#text em')).toEqual(['Cars', 'late', 'Doe', 'et al.']);
    expect(await page.textContent('#text')).not.toContain('References');
  });

  test('the summary counts what the report holds', async () => {
    await open();
    expect(await page.textContent('.verdict')).toBe('5 citations to settle, and 4 warnings to look at.');
    expect(await texts('.tally b')).toEqual(['5', '1', '1', '3']);
  });

  test('every problem is shown once: beside its words, beside its entry, or at the end', async () => {
    await open();
    const messages = sample.problems.map(({ message }) => message);
    expect((await texts('.message')).sort()).toEqual(messages.sort());
    expect(await texts('#text .note b')).toEqual([
      'Ambiguous citation',
      'Unresolved citation',
      'Author mismatch',
      'Unresolved citation',
      'Unresolved citation',
    ]);
    expect(await texts('.passage:has([data-key="thin"]) .note b')).toEqual(['Incomplete record']);
    expect(await texts('#others .note b')).toEqual([
      'Unresolved citation',
      'Outdated references',
      'Uncited record',
    ]);
  });

  test('the list says how often each entry is cited, and leads back to each place', async () => {
    await open();
    expect(await page.$$eval('.entry', (all) => all.map(({ dataset }) => dataset.key))).toEqual(
      sample.listed,
    );
    expect(await texts('.entry:is([data-key="d"], [data-key="d2"], [data-key="n"]) .count')).toEqual([
      'Cited 3 times',
      'Cited once',
      'Listed without a citation',
    ]);
    await page.click('[data-key="d"] .mentions a:last-child');
    expect([await page.textContent(':target'), await isInSight(':target')]).toEqual(['[@d; @gone]', true]);
  });

  test('a citation shows its entries under the pointer and in focus, until Escape', async () => {
    await open();
    await page.hover('#mark-1');
    expect(await page.innerText('#card')).toBe('Doe, J. 2020. “Cars.” https://doi.org/10.5555/cars.');
    await page.focus('.mark.ambiguous');
    expect(await page.innerText('#card')).toMatch(/The Yards[^]*Zoos|Zoos[^]*The Yards/);
    await page.keyboard.press('Escape');
    expect(await page.isVisible('#card')).toBe(false);
  });

  test('keys step through every problem in reading order, and go round', async () => {
    await open();
    const { length } = sample.problems;
    for (let number = 1; number <= length; number++) {
      await page.keyboard.press('n');
      expect(await page.textContent('#position')).toBe(`${number} of ${length}`);
      expect(await isInSight('.current:focus')).toBe(true);
    }
    await page.keyboard.press('n');
    expect(await page.textContent(':focus')).toBe('Moss (2010)');
    await page.keyboard.press('p');
    expect(await page.textContent('#position')).toBe(`${length} of ${length}`);
  });

  test('the buttons step through one kind, and the summary leads to a problem', async () => {
    await open();
    await page.selectOption('#kind', 'unresolved-citation');
    await page.press('#next', 'Enter');
    await page.keyboard.press('Enter');
    expect(await texts('#position, .mark.current')).toEqual(['2 of 4', '[@d; @gone]']);
    await page.click('#previous');
    expect(await page.textContent('.mark.current')).toBe('Doe (2019)');
    await page.click('.index a:has-text("Nobody")');
    expect(await isInSight('.mark.current:focus')).toBe(true);
  });

  test('on a phone nothing overflows, and a problem shows at its words', async () => {
    await open(sample, { width: 340 });
    await page.keyboard.press('n');
    expect(await page.innerText('#card')).toContain('2 works fit');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  });

  test('in print the controls go, the problems stay, and each status has a line of its own', async () => {
    await open(sample, { media: 'print' });
    expect(await page.isVisible('nav')).toBe(false);
    expect(await page.locator('.note:visible').count()).toBe(sample.problems.length);
    const lines = await page.$$eval('.sample', (all) =>
      all.map((one) => getComputedStyle(one).textDecorationStyle),
    );
    expect(lines).toEqual(['solid', 'dotted', 'double', 'wavy']);
  });

  test('without its script, every link still leads somewhere', () => {
    const html = read(sample.folder, 'report.html');
    expect(html).toContain('id="stepper" hidden');
    const targets = [...html.matchAll(/<a [^>]*href="#([^"]*)"/g)].map(([, id]) => id);
    expect(targets.length).toBeGreaterThan(20);
    for (const id of targets) expect(html.split(` id="${id}"`), id).toHaveLength(2);
  });

  test("a document's and a library's text stays text, and nothing is loaded", async () => {
    const markup = '<img src=x onerror=window.ran=1></p><script>window.ran=1</script>';
    const review = `---\nlang: '"><b>'\n---\n
Doe (2020) says ${markup} \`${markup}\` [here](javascript:window.ran=1) <!-- private -->
![A map](https://example.invalid/a.png) [Roe <u> (2021)](https://example.invalid/"onfocus="window.ran=1).

<style>body { display: none }</style>`;
    const author = [{ family: 'Doe' }];
    const record = {
      id: '"><i>',
      type: 'book',
      author,
      issued: 2020,
      title: 'a < b & "c"',
      URL: 'javascript:1',
    };
    await open(await report({ 'a<b>.md': review, 'l.json': JSON.stringify([record]) }, 'l.json'));
    expect(await page.innerText('#text')).toContain(`${markup} here`);
    expect(await page.textContent('h1')).toBe('Citations in a<b>.md');
    expect(await page.content()).not.toContain('private');
    const foreign = 'main :is(img, script, style, u, i, [onfocus], [href^="javascript"])';
    expect([await page.locator(foreign).count(), await page.evaluate(() => window.ran)]).toEqual([
      0,
      undefined,
    ]);
  });

  test('words that may be a citation are marked, and are not counted as one', async () => {
    const text =
      'Unwin, whose views on this and on a great many other matters are well known to all of us, made the point in 2002.';
    await open(await report({ 'a.md': `Doe (2020). ${text}`, 'l.bib': LIBRARY }));
    expect(await marks()).toEqual(['matched: Doe (2020)', expect.stringMatching(/^flagged: .*2002$/)]);
    expect(await texts('.tally b, #text .note b')).toEqual(['1', '0', '0', '0', 'Possible citation']);
  });

  const TYPED = `Doe (2020) and Tarn (2011).

## References

- Doe, J. (2020). Cars. *Street Studies*, 3, 1–9.
- Tarn, I. (2011). *Lakes*. Ghent: Cobble.
- Zahn, B. (1999). *Teeth*. Bonn: Cobble.
- Zahn, B. (1999). *Teeth*. Bonn: Cobble.
`;

  test("a document's own list is shown whole and as typed, each entry with its problems", async () => {
    await open(await report({ 'a.md': TYPED }));
    expect(await texts('#text p, #text li, #text h4')).toEqual(['Doe (2020) and Tarn (2011).']);
    expect(await texts('#list :is(.count, .note b)')).toEqual([
      'Cited once',
      'Cited once',
      'Not cited',
      'Uncited entry',
      'Not cited',
      'Uncited entry',
      'Duplicate entry',
    ]);
    expect(await page.textContent('.index dd a')).toBe('1 Zahn 1999');
    await page.hover('#mark-1');
    expect(await page.innerText('#card')).toBe('Doe, J. (2020). Cars. Street Studies, 3, 1–9.');
  });

  test("an entry that is kept as typed stands among the library's, with its warning", async () => {
    await open(await report({ 'a.md': TYPED, 'l.bib': bib('d | Doe, J | 2020 | Cars') }, 'l.bib'));
    expect(await texts('#list p[id], #list .note b')).toEqual([
      'Doe, J. 2020. “Cars.”',
      'Tarn, I. (2011). Lakes. Ghent: Cobble.',
      'Kept entry',
    ]);
  });

  test("a reference manager's field is one mark, which shows all that it cites", async () => {
    const items = [item('Doe, Jo', 2020, 'Cars'), item('Roe, Al', 2021, 'Poems')];
    await open(await report({ 'a.docx': docx(p('So ', MANAGERS.Zotero.cite('[1, 2]', ...items), '.')) }));
    expect([await marks(), await texts('.count')]).toEqual([
      ['matched: [1, 2]'],
      ['Cited once', 'Cited once'],
    ]);
    await page.hover('.mark');
    expect(await page.innerText('#card')).toMatch(/Cars[^]*Poems/);
  });

  test.each(['docx', 'html'])('it is made from %s too', async (extension) => {
    const folder = folderWith({ 'a.md': 'So *Doe* (2020).^[And Nobody (1999).]', 'l.bib': LIBRARY });
    await genBib(folder, ['a.md', '-o', `b.${extension}`]);
    await genBib(folder, ['check', `b.${extension}`, '-o', 'report.html']);
    await open({ url: pathToFileURL(join(folder, 'report.html')).href });
    expect(await marks()).toEqual(['matched: Doe (2020)', 'unresolved: Nobody (1999)']);
  });
});
