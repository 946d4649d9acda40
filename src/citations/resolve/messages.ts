import { warning, type Place, type Problem, type ProblemCode } from '../../problem.js';
import { unique } from '../../collections.js';
import { fold } from '../../record/fold.js';
import { doiOfLink } from '../../record/identifiers.js';
import { abbreviates, citedNames, givenWords } from '../../record/person.js';
import { plain } from '../../record/rich-text.js';
import { mainTitle } from '../../record/title.js';
import { creators, yearLabel, type Work } from '../../record/work.js';
import { statusOf, type ResolvedCitation } from './resolution.js';
import { describe } from './decide.js';

const SHOWN = 5;

const titleOf = (work: Work): string => plain(mainTitle(work.title ?? 'untitled'));

function suggestion(work: Work, { year, form }: ResolvedCitation): string {
  const undated = form !== 'key' && !work.issued && year !== 'n.d.';
  return `${describe(work)}${work['year-suffix'] ?? ''} ("${work.id}"${undated ? ', whose record has no year' : ''})`;
}

/** What citations are looked up in, and its items, as a message calls them. */
const ITEMS = { library: 'record', list: 'entry' };
export type Holder = keyof typeof ITEMS;

/** Who reads a message, so that its advice is such as they can follow. */
export interface Audience {
  holder: Holder;
  /** Whether they write markdown, and so can type a key or a span. */
  writesMarkdown: boolean;
}

const howToSilence = ({ writesMarkdown }: Audience): string =>
  writesMarkdown
    ? 'mark the words as [words]{.no-citation} or name them in gen-bib-ignore'
    : 'name the words with --ignore';

/** What to do about a remark, where that depends on the audience. */
const ADVICE: Partial<Record<ProblemCode, (citation: ResolvedCitation, audience: Audience) => string>> = {
  'loose-citation': (_, audience) =>
    `if that is meant, write the year right after the name, and if not, reword, or ${howToSilence(audience)}`,
  'inferred-letter': ({ year, letter = '' }, { holder }) =>
    `to confirm it, give that ${holder === 'list' ? `entry the year ${year}${letter}` : `record year = {${year}${letter}}`}`,
};

function unresolved(citation: ResolvedCitation, holder: Holder): string {
  const item = ITEMS[holder];
  const lacks = {
    key: `no ${item} has this key`,
    link: `no ${item} has its target or fits its label`,
    prose: `no ${item} fits`,
    field: 'it holds no record',
  };
  const remedy = doiOfLink(citation.url ?? '')
    ? `add the work to the ${holder}, or try "gen-bib fetch"`
    : `add the work to the ${holder}, or correct the citation`;
  const guesses = citation.suggestions.map((work) => suggestion(work, citation));
  return `${lacks[citation.form]}; ${guesses.length > 0 ? `did you mean ${guesses.join(' or ')}? If not, ` : ''}${remedy}`;
}

/** What to write so that only one of the works fits. */
function howToSettle(
  { works, form }: ResolvedCitation,
  letterOf: (work: Work) => string,
  { writesMarkdown }: Audience,
): string {
  if (form === 'key') return 'give each of the records a key of its own';
  const given = (work: Work): string => creators(work)[0]?.given ?? '';
  // "P." fits Peter too.
  const givens = works.map((work) => givenWords(creators(work)[0] ?? {}));
  const mayBeOne = givens.some((one) => givens.some((other) => other !== one && abbreviates(one, other)));
  const ways = [
    (work: Work): string => citedNames(creators(work)),
    (work: Work): string => citedNames(creators(work), 3, 2),
    (work: Work): string => citedNames(creators(work), 4, 3),
    (work: Work): string => (mayBeOne ? '' : `${given(work)} ${citedNames(creators(work))}`),
  ];
  const lettered = works.every((work) => letterOf(work));
  const way = lettered
    ? ways[0]
    : ways.slice(1).find((one) => unique(works.map((work) => fold(one(work)))).length === works.length);
  if (!way)
    return `name the title in the sentence, or ${writesMarkdown ? 'cite the record as [@key]' : 'give the years letters'}`;
  const forms = works.slice(0, SHOWN).map((work) => `"${way(work)} (${yearLabel(work)}${letterOf(work)})"`);
  return `write ${forms.join(' or ')}, or name the title in the sentence`;
}

/** What the user must hear of a citation. `letterOf` gives a work's year letter in the list. */
export function explain(
  citation: ResolvedCitation,
  place: Place,
  letterOf: (work: Work) => string,
  audience: Audience,
): Problem[] {
  const about = (message: string): string => `"${citation.text}": ${message}`;
  const status = statusOf(citation);
  if (status === 'unresolved')
    return [warning('unresolved-citation', about(unresolved(citation, audience.holder)), place)];
  if (status === 'matched')
    return citation.remarks.map(({ code, message }) => {
      const advice = ADVICE[code]?.(citation, audience);
      return warning(code, about(advice ? `${message}; ${advice}` : message), place);
    });
  const works = citation.works.slice(0, SHOWN).map((work) => `"${work.id}" (${titleOf(work)})`);
  const message = `${citation.works.length} works fit, and all are listed: ${works.join(', ')}; ${howToSettle(citation, letterOf, audience)}`;
  return [warning('ambiguous-citation', about(message), place)];
}

/** The warning for words that may cite works which are not listed. */
export function explainPossible(
  text: string,
  works: readonly Work[],
  place: Place,
  audience: Audience,
): Problem {
  const named = works.slice(0, SHOWN).map((work) => `${describe(work)} ("${work.id}")`);
  const message = `"${text}": this may cite ${named.join(' or ')}, which is not listed; if it does, write the year right after the name, and if not, ${howToSilence(audience)}`;
  return warning('possible-citation', message, place);
}
