import { POINTERS } from '../../src/old-list/pointers.ts';
import { REMARK_CLUES } from '../../src/old-list/remarks.ts';
import { testExamples } from '../evidence/examples.js';
import { renewed } from '../helpers.js';
import { LIBRARY, PRINTED, TYPED } from './drafts.js';

async function listAfter(text, ...entries) {
  const draft = [`Oduya (2019) is first. ${text}`, '## References', ...entries].join('\n\n');
  return (await renewed(`${draft}\n`, LIBRARY)).text.split('## References')[1].trim();
}

/** The input follows an entry's title, or with "…" its pages. The result is what the new entry has after its own. */
async function carried(input) {
  const [start] = TYPED.oduya.split(' *');
  const entry = input.startsWith('…') ? TYPED.oduya + input.slice(1) : `${start} ${input}`;
  return (await listAfter('', entry)).replace(PRINTED.oduya, '').trim();
}

/** The input is "TEXT || ENTRY", with "…" for an entry of Ansel's that no library holds. */
async function fate(input) {
  const [entry, text = ''] = input.split(' || ').reverse();
  return (await listAfter(text, entry.replace('…', TYPED.ansel), TYPED.oduya)) === PRINTED.oduya
    ? 'goes'
    : 'stays';
}

testExamples({ REMARK_CLUES }, carried);
testExamples({ POINTERS }, fate);
