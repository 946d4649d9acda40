import { groupBy } from '../../collections.js';
import { counted } from '../../problem.js';
import type { Analysis } from '../analysis.js';
import type { Finding } from '../findings.js';
import { element, type Content, type Html } from './html.js';
import { lookOf, type Look } from './marks.js';
import { kindName, noteId, type Note } from './notes.js';

const MEANINGS: [Look, string][] = [
  ['matched', 'one work fits'],
  ['doubtful', 'listed, with a warning'],
  ['ambiguous', 'several works fit'],
  ['unresolved', 'no work fits'],
];
const LINKS_PER_KIND = 12;

const isError = ({ problem }: Finding): boolean => problem.severity === 'error';

function verdict(notes: readonly Note[], citations: number): string {
  const errors = notes.filter(isError).length;
  const warnings = notes.length - errors;
  const settled = citations > 0 ? 'Every citation is matched.' : 'No citation was found.';
  if (errors === 0) return warnings > 0 ? `${settled} ${counted(warnings, 'warning')} to look at.` : settled;
  return `${counted(errors, 'citation')} to settle${warnings > 0 ? `, and ${counted(warnings, 'warning')} to look at` : ''}.`;
}

/** How many citations have each look. It is also the key to the marks. */
function tally({ citations }: Analysis, notes: readonly Note[]): Html {
  const findings = groupBy(notes, ({ subject }) => subject);
  const byLook = groupBy(citations, (one) => lookOf({ citations: [one], findings: findings.get(one) ?? [] }));
  const items = MEANINGS.map(([look, meaning]) => {
    const count = byLook.get(look)?.length ?? 0;
    return element(
      'li',
      { class: count === 0 && 'none' },
      element('b', {}, count),
      ' ',
      element('span', { class: `sample ${look}` }, look),
      ' ',
      element('small', {}, meaning),
    );
  });
  return element('ul', { class: 'tally' }, items);
}

function indexRow(notes: readonly Note[]): Content {
  const [{ problem }] = notes as [Note];
  const links = notes
    .slice(0, LINKS_PER_KIND)
    .map((note) => [
      element(
        'a',
        { href: `#${noteId(note)}` },
        element('span', { class: 'number' }, note.number),
        ' ',
        note.topic,
      ),
      ' ',
    ]);
  const more = notes.length - LINKS_PER_KIND;
  return element(
    'div',
    { class: problem.severity },
    element(
      'dt',
      {},
      kindName(problem.code),
      ' ',
      element('small', {}, counted(notes.length, problem.severity)),
    ),
    element('dd', {}, links, more > 0 && element('small', {}, `and ${more} more`)),
  );
}

/** The notes of each code, with the errors first. */
export function byKind(notes: readonly Note[]): Note[][] {
  const ordered = [...notes.filter(isError), ...notes.filter((note) => !isError(note))];
  return [...groupBy(ordered, ({ problem }) => problem.code).values()];
}

export function summaryHtml(analysis: Analysis, notes: readonly Note[]): Content {
  const { citations, listed, uncited } = analysis.report;
  return [
    element('p', { class: 'verdict' }, verdict(notes, citations.length)),
    element(
      'p',
      {},
      `${counted(listed.length, 'work')} listed from ${counted(citations.length, 'citation')}; `,
      `${counted(uncited.length, 'record')} not cited.`,
    ),
    tally(analysis, notes),
    notes.length > 0 && element('dl', { class: 'index' }, byKind(notes).map(indexRow)),
  ];
}
