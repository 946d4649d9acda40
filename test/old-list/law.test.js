import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { treeManuscript } from '../../src/manuscript/tree.ts';
import { enforceLaw } from '../../src/old-list/law.ts';
import { convert, filter, parse, render, renewed } from '../helpers.js';
import * as word from '../manuscript/word/docx.js';
import { linesOf, write } from '../manuscript/word/manuscripts.js';

describe('the guard', () => {
  const BEFORE = '\\*Salt [roads](a.pdf), []{#here} ![](b.png) and nets.^[Lent.]';
  const guard = async (after, printed = [], message = '') => {
    const [old, now] = await Promise.all([BEFORE, after].map(parse));
    return () => enforceLaw(treeManuscript(old), now, printed, [{ message }]);
  };

  test.each([
    ['nets', ' and nets', ' and'],
    ['*', '\\*', ''],
    ['a pdf', '[roads](a.pdf)', 'roads'],
    ['# here', '[]{#here}', ''],
    ['picture b png', '![](b.png)', ''],
    ['note Lent', '^[Lent.]', ''],
  ])('stops a run that would lose "%s", unless a message names it', async (lost, from, to) => {
    expect(await guard(BEFORE.replace(from, to))).toThrow(`would lose "${lost}"`);
    expect(await guard(BEFORE.replace(from, to), [], lost)).not.toThrow();
  });

  test('lets go of what a record prints anew', async () => {
    expect(await guard(BEFORE.replace('Salt ', ''), [{ t: 'Str', c: 'Salt' }])).not.toThrow();
  });
});

const NAMES = ['Abel', 'Dunn', 'Kerr', 'Oduya', 'Varga', 'Welk'];
const TITLES = ['Nets', 'Kelp Ledgers', 'Harbour Lights', 'Tide Tables', 'Salt Roads', 'Winter Gulls'];
const WORKS = NAMES.map((name, at) => ({ name, year: 2001 + at, title: TITLES[at] }));

/** What may hang on an entry, around a word of its own: in markdown and in Word, before it, after it or under it. */
const THINGS = {
  remark: { after: (id) => ` I think this ${id} is good.` },
  bracket: { after: (id) => ` \\[see ${id}\\]`, inWord: (id) => ` [see ${id}]` },
  field: { after: (id) => ` https://doi.org/10.5555/${id}`, isNamed: true },
  anchor: { before: (id) => `[]{#${id}}`, inWord: (id, at) => word.bookmark(at, id), isHidden: true },
  asterisk: { before: () => '\\*', inWord: () => '*', sign: '*' },
  link: {
    after: (id) => ` [PDF](https://example.org/${id})`,
    inWord: (id) => word.r(' ') + word.field(` HYPERLINK "https://example.org/${id}" `, 'PDF'),
  },
  picture: {
    after: (id) => ` ![](${id}.png)`,
    inWord: (id) => word.textBox(id).replace('id="1"', `id="${id.slice(2)}"`),
  },
  annotation: { under: (id) => `This one is ${id} on winter, and I would read it again.` },
};

const entry = fc.record({
  isListed: fc.boolean(),
  isCited: fc.boolean(),
  isHeld: fc.constantFrom(true, true, false),
  isOwn: fc.boolean(),
  place: fc.nat(99),
  things: fc.subarray(Object.keys(THINGS), { maxLength: 3 }),
});
const draft = fc.record({
  entries: fc.array(entry, { minLength: WORKS.length, maxLength: WORKS.length }),
  layout: fc.constantFrom('paragraphs', 'bullets', 'lines', 'quotation', 'div', 'subheadings'),
  flags: fc.constantFrom('', '--track'),
});

/** The first work is cited and held, so that there is a list to write. */
function worksOf({ entries }) {
  const works = WORKS.map((work, at) => ({
    ...work,
    ...entries[at],
    ...(at === 0 && { isCited: true, isHeld: true }),
  }));
  const listed = works.filter(({ isListed }) => isListed).sort((a, b) => a.place - b.place);
  // Under a last entry alone, a paragraph could as well be the text that follows the list.
  const isAnnotated =
    listed.slice(0, -1).filter(({ things }) => things.includes('annotation')).length * 3 >=
    Math.max(1, listed.length - 1);
  let count = 0;
  for (const work of listed)
    work.hung = work.things
      .filter((name) => name !== 'annotation' || isAnnotated || work !== listed.at(-1))
      .map((name) => ({ ...THINGS[name], id: `zq${++count + 10}`, at: count }));
  const cited = works.filter(({ isCited }) => isCited).map(({ name, year }) => `${name} ${year}`);
  const library = works
    .filter(({ isHeld }) => isHeld)
    .map(
      ({ name, year, title }) =>
        `@book{${name}, author = {${name}, Ida}, year = ${year}, title = {${title}}, publisher = {Quay}}`,
    );
  return { works, listed, text: `So it is (${cited.join('; ')}).`, library: library.join('\n') };
}

const opening = ({ name, year, isOwn }) => (isOwn ? `${name}, Ida. ${year}. ` : `${name}, I. (${year}). `);
const thingsOf = ({ hung }, side, inWord) =>
  hung.flatMap((thing) => (thing[side] ? ((inWord && thing.inWord) || thing[side])(thing.id, thing.at) : []));

function markdownOf({ listed, text }, layout) {
  const entries = listed.map((work) => [
    `${thingsOf(work, 'before').join('')}${opening(work)}*${work.title}*. Quay.${thingsOf(work, 'after').join('')}`,
    ...thingsOf(work, 'under'),
  ]);
  const paragraphs = entries.flat().join('\n\n');
  const list = {
    paragraphs,
    bullets: entries.map((own) => `- ${own.join('\n  - ')}`).join('\n'),
    lines: entries.map((own) => own.join('\n\n') + (own.length > 1 ? '\n' : '')).join('\n'),
    quotation: paragraphs.replace(/^(?=.)/gm, '> ').replace(/\n\n/g, '\n>\n'),
    div: paragraphs && `::: hanging\n${paragraphs}\n:::`,
    subheadings: entries
      .map((own, at) => (at % 3 ? '' : `### Shelf ${at}\n\n`) + own.join('\n\n'))
      .join('\n\n'),
  }[layout];
  return `${text}\n\n## References\n\n${list.trimEnd()}\n\n## Appendix\n\nThe end.\n`;
}

function docxOf({ listed, text }, layout) {
  const { p, heading } = word;
  const runsOf = (work) => [
    ...thingsOf(work, 'before', true),
    opening(work),
    word.italic(work.title),
    '. Quay.',
    ...thingsOf(work, 'after', true),
  ];
  const paragraphs = listed.flatMap((work, at) => [
    ...(layout === 'subheadings' && at % 3 === 0 ? [heading(`Shelf ${at}`, 2)] : []),
    p(...runsOf(work)),
    ...thingsOf(work, 'under').map((note) => p(note)),
    ...(layout === 'quotation' ? [p()] : []),
  ]);
  const lines = listed
    .map(
      (work) =>
        p(...runsOf(work)) +
        thingsOf(work, 'under')
          .map((note) => p(note))
          .join(''),
    )
    .join('\n');
  const list = {
    lines: lines.replace(/(?<!again\.<\/w:t><\/w:r>)<\/w:p>\n<w:p>/g, '<w:r><w:br/></w:r>'),
    div: paragraphs.length > 0 && word.MANAGERS.Zotero.list(paragraphs),
  }[layout];
  return word.docx([
    p(text),
    heading('References'),
    list || paragraphs.join(''),
    heading('Appendix'),
    p('The end.'),
  ]);
}

/** Each cited work is there once, and each thing is still with its own entry, unless a message names it. */
function expectLaw({ works, listed }, written, messages) {
  const list = written.slice(written.indexOf('References'));
  const starts = works.map(({ name }) => list.indexOf(`${name}, I`));
  for (const { name, isCited, isHeld, isListed } of works)
    if (isCited && (isHeld || isListed)) expect(list.split(`${name}, I`), name).toHaveLength(2);
  for (const work of listed) {
    const start = starts[works.indexOf(work)];
    if (start < 0) expect(messages).toContain(work.title);
    for (const { id, sign = id, isNamed, isHidden, before } of work.hung) {
      const at = list.indexOf(sign === '*' ? `*${work.name}` : sign);
      if (at < 0 && (start < 0 || isNamed)) expect(messages + (isHidden ? list : '')).toContain(sign);
      else if (start >= 0) {
        const owner = before
          ? Math.min(...starts.filter((one) => one >= at))
          : Math.max(...starts.filter((one) => one < at));
        expect([sign, at >= 0, owner]).toEqual([sign, true, start]);
      }
    }
  }
  expect(list).toMatch(/Appendix[^]*The end\./);
}

describe('random things on a random old list stay with their entries or are named, and a second run changes nothing', () => {
  const check = (numRuns, run) =>
    fc.assert(
      fc.asyncProperty(draft, (one) => run(worksOf(one), one)),
      { seed: 17, numRuns: Number(process.env.RUNS ?? numRuns), endOnFailure: true },
    );

  test('in a markdown file', () =>
    check(25, async (own, { layout }) => {
      const once = await renewed(markdownOf(own, layout), own.library);
      expectLaw(own, once.text, once.messages);
      expect((await renewed(once.text, own.library)).text).toBe(once.text);
    }));

  test('in the filter', () =>
    check(15, async (own, { layout, flags }) => {
      const format = flags ? 'html' : 'markdown';
      const { document, problems } = await filter(markdownOf(own, layout), own.library, { format });
      const written = await render(document, 'markdown-smart');
      expectLaw(own, written, problems.map(({ message }) => message).join('\n'));
      const again = await filter(written, own.library, { format });
      expect(await render(again.document, 'plain')).toBe(await convert(written, 'markdown', 'plain'));
    }));

  test('in a DOCX, where rejecting tracked changes gives the old text back', () =>
    check(30, async (own, { layout, flags }) => {
      const original = docxOf(own, layout);
      const { body, bytes, messages } = await write(original, flags, { 'l.bib': own.library });
      const shown = body
        .replace(/<w:del [^>]*[^/]>.*?<\/w:del>|<mc:Fallback>.*?<\/mc:Fallback>/g, '')
        .replace(/<w:bookmarkStart [^>]*"(zq\d+)"\/>/g, '$1')
        .replace(/<[^>]*>/g, '');
      expectLaw(own, shown, messages);
      const wordsIn = async (file) =>
        (await linesOf(file, 'reject')).join(' ').replace(/zq\d+/g, '').match(/\S+/g);
      if (flags) expect(await wordsIn(bytes)).toEqual(await wordsIn(original));
    }));
});
