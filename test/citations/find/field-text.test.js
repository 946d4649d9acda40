import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseFlags } from '../../../src/cli/flags.ts';
import { readReview } from '../../../src/host/review.ts';
import { folderWith } from '../../helpers.js';
import { docx, field, item, MANAGERS, p, wordCitation, zoteroItem } from '../../manuscript/word/docx.js';
import { ITEMS, LIBRARY, write } from '../../manuscript/word/manuscripts.js';

const { held, abara, oduya } = ITEMS;
const dated = (year) => ({ 'date-parts': [[year]] });
const earlier = item('Held, Tobias', 2012, 'Zones');
const reprint = item('Kemp, Ida', 1998, 'Old Roads', { 'original-date': dated(1785) });
const novel = item('Kemp, Ida', 1949, '1984');
const census = item('Kemp, Ida', 2012, 'The Census of 2011');
const online = { ...held, accessed: dated(2018), DOI: '10.5555/j.2018.4' };
const undated = { ...held, issued: undefined, accessed: dated(2018) };
const body = { ...earlier, author: [{ literal: 'Wick Harbour Office' }] };
const nameless = { ...earlier, author: undefined };

/** The typed citations of a paragraph, and the problems with any of its citations. */
async function findingsIn(citation, parts) {
  const folder = folderWith({ 'a.docx': docx(p('So ', citation, '.'), parts), 'l.bib': LIBRARY });
  const { report, subjects } = (await readReview(parseFlags([join(folder, 'a.docx')]))).analysis;
  const typed = report.citations.filter(({ form }) => form !== 'field');
  return [
    ...typed.map(({ author, year }) => `${author} ${year}`),
    ...[...subjects.keys()].map(({ code, message }) => /shows \d+/.exec(message)?.[0] ?? code),
  ];
}

const shown = (text, items, more) => findingsIn(field(` ADDIN ${zoteroItem(items, more)} `, text));

test.each([
  ['(Held 2018)', [held], ['shows 2018']],
  ['(Held 2018)', [online], ['shows 2018']],
  ['(Held, 2018, p. 2017)', [held], ['shows 2018']],
  ['(Held: 2018)', [held], ['shows 2018']],
  ['(2018)', [held], ['shows 2018']],
  ['(Held 2020)', [undated], ['shows 2020']],
  ['(Kemp 2011)', [census], ['shows 2011']],
  ['(Kemp 1785/1999)', [reprint], ['shows 1999']],
  ['(WHO, 2013)', [{ ...body, title: 'WHO Rules' }], ['WHO 2013', 'shows 2013', 'unresolved-citation']],
  ['(“Zones” 2013)', [nameless], ['shows 2013']],
  ['(Abara 2017; Held 2017)', [abara, held], ['shows 2017']],
  ['(Abara 2017, Held 2015)', [abara, held], ['shows 2017', 'shows 2015']],
  ['(Held 2012, 2018)', [earlier, held], ['shows 2018']],
  ['(Held 2012; 2018)', [earlier, held], ['shows 2018']],
  ['(Held 2017; 2018)', [held], ['shows 2018']],
  ['(ODUYA; BRANDT, 2020)', [oduya], ['shows 2020']],
  ['Tobias Held, Mending the Way (Ghent: Cobble Books, 2018), 4.', [held], ['shows 2018']],
  ['Tobias Held, “Mending the Way,” Lanes 4, no. 1 (2018): 9.', [held], ['shows 2018']],
  ['T Held, ‘Mending the Way’ [2018] Lanes 9.', [held], ['shows 2018']],
  ['(Ruiz, 2019)', [held], ['Ruiz 2019', 'shows 2019']],
])('the other year in "%s" is named', async (text, items, findings) => {
  expect(await shown(text, items)).toEqual(findings);
});

test.each([
  ['[1]', [held]],
  ['[1998, 2003]', [held, abara]],
  ['[3, p. 1999]', [held]],
  ['(Held 2017a)', [held]],
  ['(Held 2017, 1999)', [held]],
  ['(Held 2017: 1999–2003)', [held]],
  ['(Held, 2017, pp. 1999, 2003)', [held]],
  ['(Held 2012; 2017)', [earlier, held]],
  ['(Held 1999)', [held], { locator: '1999' }],
  ['(Held, n.d., 1999)', [undated]],
  ['(Held 2018)', [undated]],
  ['(Kemp [1785] 1998)', [reprint]],
  ['(Held 2017 [1850])', [held]],
  ['(Kemp, 1785)', [reprint]],
  ['(Held, 1850/2017)', [held]],
  ['(WHO 2012; Held 2017)', [body, held]],
  ['(ODUYA; BRANDT, 2021)', [oduya]],
  ['Ibid., 1999.', [held]],
  ['Held, Mending the Way, 1999.', [held]],
  ['Held, Mending the Way, 1999–2003.', [held]],
  ['Held (n 3) 1999.', [held], { locator: '1999' }],
  ['Held, abs/2508.14031.', [held]],
  ['Zones (Cobble Books 2012) accessed 31 August 2018.', [{ ...nameless, accessed: dated(2018) }]],
  ['Kemp, 1984, 12.', [novel]],
  ['Kemp, The Census of 2011, 12.', [census]],
  ['Ida Kemp, Old Roads (1785; repr., Ghent: Cobble Books, 1998), 12.', [reprint]],
  [
    'Tobias Held, “Mending the Way,” Lanes 4 (2017): 1999, accessed May 2018, doi:10.5555/j.2018.4.',
    [online],
  ],
])('"%s" raises no alarm', async (text, items, more) => {
  expect(await shown(text, items, more)).toEqual([]);
});

test.each([
  ['(Held, 2017; Ruiz, 2019)', ['Ruiz 2019']],
  ['(Abara 2015; Held 2017, 12)', ['Abara 2015']],
  ['(Held 2017, Ruiz 2019)', ['Ruiz 2019']],
  ['(Held 2017; Poe 2017)', ['Poe 2017', 'unresolved-citation']],
  ['[3; see also Ruiz 2019]', ['Ruiz 2019']],
  ['Ibid.; see also Ruiz (2019).', ['Ruiz 2019']],
  ['Held, Mending the Way, 4, citing Ruiz (2019).', ['Ruiz 2019'], { suffix: ', citing Ruiz (2019)' }],
])('a citation that is typed into "%s" is found', async (text, findings, more) => {
  expect(await shown(text, [held], more)).toEqual(findings);
});

test('a page that EndNote or Word holds is no year', async () => {
  const endNote = MANAGERS.EndNote.cite('(Held 1999)', held).replace(
    '&lt;Author>',
    '&lt;Pages>1999&lt;/Pages>$&',
  );
  expect(await findingsIn(endNote)).toEqual([]);
  expect(await findingsIn(wordCitation('H \\p 1999', '(Held 1999)'), { sources: { H: held } })).toEqual([]);
});

test('the other year is named when the list is written', async () => {
  const { messages } = await write(docx(p(MANAGERS.Zotero.cite('(Held 2018)', held))));
  expect(messages).toContain('the text shows 2018, but this live citation holds the record of Held 2017');
});
