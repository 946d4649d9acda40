import { expect, test } from 'vitest';
import { bib, convert, filter, listFor, render } from '../../helpers.js';

const TWINS = bib(`
  zoo | Moss, Al | 2010 | Zoo Streets
  alleys | Moss, Al | 2010 | The Alleys
  james | Alex, James | 2016
  jeff | Alex, Jeffrey C. | 2016
  wa | Wang, A and Chen, B and Li, C | 2022
  wb | Wang, D and Zhao, E and Li, F and Wu, G | 2022
  duo | Gross, Ann and Meyer, Lu | 2009
  undated | Hoag, Sam |
  key1999 | Late, Kim | 2001
`);

const first = async (text, library = TWINS) => {
  const result = await filter(text, library);
  return {
    ...result.citations[0],
    message: result.problems[0]?.message,
    codes: result.codes,
    listed: result.listed,
  };
};

test('only the cited works are listed', async () => {
  expect(await filter('(Gross and Meyer 2009)', TWINS)).toMatchObject({
    listed: ['duo'],
    uncited: expect.arrayContaining(['zoo', 'wa']),
  });
});

test.each([
  ['Moss (2010)', ['zoo', 'alleys'], '"Moss (2010b)" or "Moss (2010a)"'],
  ['Alex (2016)', ['james', 'jeff'], '"James Alex (2016)" or "Jeffrey C. Alex (2016)"'],
  ['Wang et al. (2022)', ['wa', 'wb'], '"Wang, Zhao, et al. (2022)"'],
])('%s is ambiguous: all are listed, with what to write', async (text, keys, advice) => {
  const citation = await first(text);
  expect(citation).toMatchObject({ status: 'ambiguous', keys, codes: ['ambiguous-citation'] });
  expect(citation.message).toContain(advice);
  expect(citation.listed.toSorted()).toEqual(keys.toSorted());
});

test.each([
  ['James Alex (2016)', 'james'],
  ['J. C. Alex (2016)', 'jeff'],
  ['(Wang, Zhao, et al. 2022)', 'wb'],
  ['(D. Wang et al., 2022)', 'wb'],
  ['Economist Gross and Meyer (2009)', 'duo'],
  ['Wang, Chen, and Li (2022)', 'wa'],
  ['In *Zoo Streets*, Moss (2010) says so.', 'zoo'],
  ['Moss (2010), in "The Alleys", says so.', 'alleys'],
])('%s is settled', async (text, key) => {
  expect(await first(text)).toMatchObject({ status: 'matched', keys: [key], codes: [] });
});

test('a topic that happens to be a title settles nothing', async () => {
  expect(await first('On zoo streets, Moss (2010) says so.')).toMatchObject({ status: 'ambiguous' });
});

test.each([
  'Gross (2009)',
  'Gross and Meier (2009)',
  'Gross and Nobody (2009)',
  'Gross et al. (2009)',
  'Z. Gross and Meyer (2009)',
  'Eric Gross and Meyer (2009)',
])('%s lists the one candidate, and warns', async (text) =>
  expect(await first(text)).toMatchObject({ status: 'matched', keys: ['duo'], codes: ['author-mismatch'] }),
);

test.each([
  ['Gross and Meyer (2008)', 'duo'],
  ['Meyer and Gross (2009)', 'duo'],
  ['Grosz and Meyer (2009)', 'duo'],
  ['Hoag (2020)', 'undated'],
  ['Late (1999)', 'key1999'],
])('%s is unresolved, with a suggestion', async (text, key) => {
  expect(await first(text)).toMatchObject({ status: 'unresolved', keys: [], suggestions: [key], listed: [] });
});

test('letters follow the order of the titles, and an inferred one is a warning', async () => {
  expect(await first('Moss (2010b)')).toMatchObject({
    keys: ['zoo'],
    codes: ['inferred-letter'],
    listed: ['zoo'],
  });
  expect(await listFor('Moss (2010b)', TWINS)).toEqual(['Moss, Al. 2010b. “Zoo Streets.”']);
});

test('a title in the text decides the letters', async () => {
  expect(await listFor('See *Zoo Streets* (Moss 2010a). Then Moss (2010b).', TWINS)).toEqual([
    'Moss, Al. 2010a. “Zoo Streets.”',
    'Moss, Al. 2010b. “The Alleys.”',
  ]);
});

test("a record's own letter comes first", async () => {
  const library = bib('z | Moss, Al | 2010 | Zoo | year_suffix = {a}\na | Moss, Al | 2010b | Alleys');
  expect(await filter('Moss (2010a, 2010b)', library)).toMatchObject({ listed: ['z', 'a'], codes: [] });
});

test('a letter beyond the records is unresolved', async () => {
  const { citations } = await filter('Gross and Meyer (2009a, 2009b)', TWINS);
  expect(citations.map(({ status }) => status)).toEqual(['matched', 'unresolved']);
});

test('strict mode makes errors of what is unsettled, and of nothing else', async () => {
  const { problems } = await filter('Moss (2010), Nobody (2001), Gross (2009).', TWINS, { strict: true });
  expect(problems.map(({ severity }) => severity)).toEqual(['error', 'error', 'warning']);
});

test("the keys come back from citations that pandoc's citeproc wrote", async () => {
  const names = [
    'Abara',
    'de la Cruz',
    'Østby',
    "O'Hara",
    'Müller-Lenz',
    'van Dijk',
    'Nguyen',
    'He',
    'Santos Silva',
  ];
  const references = Array.from({ length: 45 }, (_, at) => ({
    id: `k${at}`,
    type: 'book',
    title: `Volume ${at}`,
    issued: { 'date-parts': [[1990 + Math.floor(at / 9)]] },
    author: Array.from({ length: 1 + (at % 5) }, (__, place) => ({
      family: names[(at + place * 2) % 9],
      given: 'Kim',
    })),
  }));
  const forms = ['[@A]', '@A says', '[see @A, 12; also @B, chap. 3]', '@A [p. 1693] says', '[@A; @B]'];
  const sentences = references
    .slice(0, 36)
    .map((_, at) => `So ${forms[at % 5].replace('A', `k${at}`).replace('B', `k${(at + 7) % 36}`)}.`);
  const source = `---\n${JSON.stringify({ references, 'suppress-bibliography': true })}\n---\n\n${sentences.join('\n\n')}`;
  const { citations, codes } = await filter(
    await convert(source, 'markdown', 'plain', 'citeproc'),
    JSON.stringify(references),
  );
  expect(citations.flatMap(({ keys }) => keys).sort()).toEqual(sentences.join(' ').match(/k\d+/g).sort());
  expect(codes.filter((code) => code !== 'incomplete-record')).toEqual([]);
});

test('link-citations links each citation to its entry, and changes no word', async () => {
  const text =
    "Gross and Meyer (2009, 3) and *James Alex* (2016) agree (see Late 2001; Nobody 1999), as does Late's long book (2001).";
  const { document } = await filter(`---\nlink-citations: true\n---\n\n${text}`, TWINS, { format: 'html' });
  const html = await render({ ...document, blocks: document.blocks.slice(0, 1) }, 'html');
  expect(html).toBe(
    '<p>Gross and Meyer (<a href="#ref-duo">2009</a>, 3) and <a href="#ref-james"><em>James Alex</em> (2016)</a> agree (see <a href="#ref-key1999">Late 2001</a>; Nobody 1999), as does Late’s long book (<a href="#ref-key1999">2001</a>).</p>\n',
  );
});

test('a record with its names swapped is suggested', async () => {
  expect(await first('Sam (2020)', bib('k | Hoag, Sam | 2020'))).toMatchObject({
    status: 'unresolved',
    suggestions: ['k'],
  });
});

test.each([
  [String.raw`So (\[Anonymous\] 2019).`, '[Anonymous] 2019'],
  [String.raw`So (Poe 1845; \[Anonymous\], 2019).`, '[Anonymous], 2019'],
  [String.raw`So, as \[Anonymous\] (2019) says.`, '[Anonymous] (2019)'],
  [String.raw`So (\[Hawkes\] 1834).`, '[Hawkes] 1834'],
])('a name may stand in square brackets: %s', async (text, written) => {
  const { citations } = await filter(text, bib('a | {[Anonymous]} | 2019\nh | Hawkes, James | 1834'));
  expect(citations.find(({ status }) => status === 'matched')?.text).toBe(written);
});
