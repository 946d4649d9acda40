import { expect, test } from 'vitest';
import { bib, EVERYTHING, renewed } from '../helpers.js';
import { PRINTED, renewedList, TYPED } from './drafts.js';

const TEXT = 'Varga (2011) and Oduya (2019) disagree.';

test.each([
  ['a remark', '', ' I doubt the figures in this one.'],
  ['an order', '', ' Check page 40'],
  ['a remark in brackets', '', ' [in Hungarian]'],
  ['a remark that starts as a source does', '', ' In my view the best book on salt.'],
  ['a short remark', '', ' Recommended by Anna.'],
  ['a tag', '', ' #toread'],
  ['a rating', '', ' ⭐⭐'],
  ['a closing asterisk', '', '\\*'],
  ['a line through it', '~~', '~~'],
  ['a highlight', '<mark>', '</mark>'],
  ['a class', '[', ']{.todo who="me"}'],
  ['a link', '', ' [PDF](files/salt.pdf)'],
  ['a picture', '', ' ![](cover.png)'],
  ['a note', '', '^[Lent to Bea.]'],
  ['a comment', '', ' <!-- reread -->'],
  ['an asterisk', '\\*', ''],
  ['an anchor', '[]{#salt}', ''],
  ['an anchor in HTML', '<a id="salt"></a>', ''],
])('%s goes with its entry to its new place', async (_, before, after) => {
  const { list, codes } = await renewedList(TEXT, [before + TYPED.varga + after, TYPED.oduya]);
  expect(list).toEqual([PRINTED.oduya, before + PRINTED.varga + after]);
  expect(codes).toEqual([]);
});

test('an asterisk that markdown takes for emphasis is still one', async () => {
  const { list, codes } = await renewedList('Varga (2011).', [`*${TYPED.varga}`]);
  expect([list, codes]).toEqual([[`\\*${PRINTED.varga}`], []]);
});

test('a task keeps its tick', async () => {
  const { list } = await renewedList(TEXT, [`- [x] ${TYPED.varga}\n- [ ] ${TYPED.oduya}`]);
  expect(list).toEqual([`- [ ] ${PRINTED.oduya}\n- [x] ${PRINTED.varga}`]);
});

test('a link on a name is on the whole of that name', async () => {
  const { list } = await renewedList('Varga (2011).', [
    TYPED.varga.replace('Varga, I. ', '[Varga, I. ](https://example.org/v)'),
  ]);
  expect(list).toEqual([PRINTED.varga.replace('Varga, Ilona', '[$&](<https://example.org/v>)')]);
});

test('a link on the title is on the new title', async () => {
  const linked = TYPED.varga.replace('*Salt roads*', '[*Salt roads*](files/salt.pdf)');
  const { list } = await renewedList('Varga (2011).', [linked]);
  expect(list).toEqual([PRINTED.varga.replace('*Salt Roads*', '[*Salt Roads*](<files/salt.pdf>)')]);
});

test.each([
  ['a DOI', `${TYPED.oduya} https://doi.org/10.5555/cs.4`, 'https://doi.org/10.5555/cs.4'],
  [
    'a date of access',
    `${TYPED.oduya} Available at: https://example.org/t (Accessed: 3 May 2020).`,
    '3 May 2020',
  ],
  ['one in Portuguese', `${TYPED.oduya} Acesso em: 20 jul. 2016.`, 'jul. 2016'],
  ['a count of pages', `${TYPED.oduya} 252 p.`, '252'],
  ['a series', `${TYPED.oduya} (Harbour Papers, 6).`, 'Harbour Papers'],
  ['an issue', TYPED.oduya.replace('4*', '4*(37)'), '37'],
  ['other pages', TYPED.oduya.replace('1-20', '31-58'), '31-58'],
])('%s that only the old entry has is named, and not carried', async (_, typed, named) => {
  const { list, codes, messages } = await renewedList('Oduya (2019).', [typed]);
  expect(list).toEqual([PRINTED.oduya]);
  expect(codes).toEqual(['removed-text']);
  expect(messages).toContain(named);
});

test('annotations go with their entries, and a new entry takes none', async () => {
  const [weak, main] = ['This one is weak on winter.', 'This one is my main source.'];
  const { list } = await renewedList(`${TEXT} So does Welk (2003).`, [TYPED.varga, main, TYPED.oduya, weak]);
  expect(list).toEqual([PRINTED.oduya, weak, PRINTED.varga, main, PRINTED.welk]);
});

test('an entry of another work by that author in that year stays, and its citation is ambiguous', async () => {
  const herring = 'Oduya, P. (2019). Herring in winter. *Fish Letters, 9*, 33-41.';
  const { list, codes, messages } = await renewedList('Herring leave (Oduya, 2019).', [herring]);
  expect(messages).toContain('; name the title in the sentence');
  expect(list).toEqual([herring, PRINTED.oduya]);
  expect(codes).toEqual(['ambiguous-citation', 'kept-entry']);
});

test('an entry whose title holds a listed title is another work', async () => {
  const law = 'Welk, Bruno, and Karl Ansel. 2003. "Gulls and the Law." *Coast Studies* 3 (1): 1–20.';
  const { list } = await renewedList('Welk (2003), and Welk and Ansel (2003).', [PRINTED.welk, law]);
  expect(list).toEqual([PRINTED.welk, law]);
});

test.each([
  [
    'a wrapped line that looks like an entry',
    ['Ansel, Karl. 1998. Lessons from the Last\nFlood (1953). Ghent: Pier.'],
  ],
  [
    'its book in a paragraph of its own',
    ['Ansel, K. (1998). Ice and floods. In', 'Smith, J. and Jones, K. (eds.), Water. Oslo: Pax, pp. 1-20.'],
  ],
  [
    'a place and a year that look like a second entry',
    ['Ansel, K. 1998. Ice. In Floods. Lisbon, Portugal, 1997. pp. 1-9.'],
  ],
])('an only copy with %s stays whole', async (_, entry) => {
  const { list, codes } = await renewedList('Varga (2011) and Ansel (1998).', [TYPED.varga, ...entry]);
  expect(list).toEqual([...entry, PRINTED.varga]);
  expect(codes).toEqual(['unresolved-citation', 'kept-entry']);
});

test.each([
  ['cites', 'Useful on salt. Compare Oduya (2019).'],
  ['is short, in a list with no order', 'Very useful'],
  ['is a further work, which markdown takes for a numbered list', '2015. *Brine*. Ghent: Quay.'],
])('a paragraph that %s goes with the entry above it', async (_, note) => {
  const { list } = await renewedList(`${TEXT} So does Welk (2003).`, [
    TYPED.varga,
    note,
    TYPED.oduya,
    TYPED.welk,
  ]);
  expect(list).toEqual([PRINTED.oduya, PRINTED.varga, note, PRINTED.welk]);
});

test('the letters of the old list say which work is which', async () => {
  const library = bib('r | Abel, K | 2001 | Rivers\nz | Abel, K | 2001 | Zebra Mussels');
  const draft =
    '(Abel 2001a; Abel 2001b)\n\n## References\n\nAbel, K. (2001a). Zebra mussels.\n\nAbel, K. (2001b). Rivers.\n';
  const { text } = await renewed(draft, library);
  expect(text).toMatch(/2001a. “Zebra Mussels.”\n\n.*2001b. “Rivers.”/);
  expect((await renewed(text, library)).text).toBe(text);
});

test('an entry of an earlier run is no note, though it has no author and no year, and is filed by its second word', async () => {
  const library = bib(
    'w | Welk, B | 2003 | Gulls\nz | | | The Zebra Mussel Survey | url = {https://example.org/z}',
  );
  const { text } = await renewed(`${EVERYTHING}\nText.\n`, library);
  expect(text).toMatch(/Welk[^]*Zebra/);
  expect((await renewed(text, library)).text).toBe(text);
});

test('a letter that the old list lacks goes to the work that is left over', async () => {
  const library = bib('m | Abel, K | 2001 | Moles\nr | Abel, K | 2001 | Rivers\nz | Abel, K | 2001 | Zebras');
  const draft =
    '(Abel 2001a, 2001b, 2001c)\n\n## References\n\nAbel, K. (2001a). Zebras.\n\nAbel, K. (2001b). Rivers.\n';
  expect((await renewed(draft, library)).text.match(/(?<=2001)\w\. “\w+/g)).toEqual([
    'a. “Zebras',
    'b. “Rivers',
    'c. “Moles',
  ]);
});

test('a paragraph that could be the source of an entry that is right already stays', async () => {
  const draft =
    '(Abel 2001)\n\n## References\n\nAbel, K. 2001. “Moles.”\n\nCoast Statistical Yearbook, Quay Press, several editions.\n';
  expect((await renewed(draft, bib('m | Abel, K | 2001 | Moles'))).text).toBe(draft);
});

test('an entry that is cited under another year than its record has names that record', async () => {
  const { messages } = await renewedList('Oduya (2019) and Varga (2010).', [
    TYPED.oduya,
    TYPED.varga.replace('2011', '2010'),
  ]);
  expect(messages).toContain('differs from the record "varga" in its year');
});

test('a medium is a word of the old style, so it is neither carried nor named', async () => {
  const typed = 'ODUYA, P., 2019. Tide tables. Coast Studies [online], vol. 4, pp. 1-20.';
  expect(await renewedList('Oduya (2019).', [typed])).toMatchObject({ list: [PRINTED.oduya], codes: [] });
});

test('an entry with no title is known by its identifier', async () => {
  const library = '@misc{k, author = {Kerb, A.}, year = 2010, eprint = {1001.0001}, archiveprefix = {arXiv}}';
  const { text } = await renewed(
    'So (Kerb 2010).\n\n## References\n\nKerb, A. 2010, arXiv:1001.0001\n',
    library,
  );
  expect(text.match(/1001.0001/g)).toHaveLength(1);
});
