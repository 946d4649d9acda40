import { best } from '../../collections.js';
import { citedNames, surname, type Person } from '../../record/person.js';
import { plain } from '../../record/rich-text.js';
import { mainTitle } from '../../record/title.js';
import { creators, yearLabel, type Work } from '../../record/work.js';
import { citedYearOf, type Catalogue } from './catalogue.js';
import { Agreement, compareAuthors, namedBy, type Candidate } from './match-authors.js';
import { Fit, isGarbled, isMisspelling, matchPerson } from './match-name.js';
import { namedTitleLength } from './match-title.js';
import type { Resolution } from './resolution.js';
import type { CitedYear, Word, WrittenAuthors } from './written.js';

const MAX_SUGGESTIONS = 3;

/** "Smith and Lee 2020", or a title where there is no author. */
export function describe(work: Work): string {
  return `${citedNames(creators(work)) || plain(mainTitle(work.title ?? ''))} ${yearLabel(work)}`;
}

/** Of several works, those whose title is named nearest to the year. */
function namedByTitle(works: Work[], contexts: () => Word[][]): Work[] {
  for (const context of works.length > 1 ? contexts() : []) {
    const lengths = works.map((work) => namedTitleLength(work, context));
    const longest = lengths.reduce((a, b) => Math.max(a, b), 0);
    if (longest > 0) return works.filter((_, at) => lengths[at] === longest);
  }
  return works;
}

function mismatch({ work, agreement, given, first: { fit } }: Candidate): Resolution['remarks'] {
  const first = creators(work)[0];
  const listed = `listed "${work.id}"`;
  const remark = (message: string): Resolution['remarks'] => [{ code: 'author-mismatch', message }];
  // A collaboration is cited without the members who follow its name.
  const namesTeam = agreement === Agreement.firstOnly && !!first?.literal && !!creators(work)[1]?.given;
  if (agreement < Agreement.exact && !namesTeam)
    return remark(
      `${listed}, whose authors are ${citedNames(creators(work), 6, 3)}; correct the text or the record`,
    );
  if (given < 0)
    return remark(
      `${listed}, whose first author is ${first?.given ?? ''} ${first?.family ?? ''}; correct the text or the record`,
    );
  if (fit === Fit.end && first?.family?.includes('-'))
    return remark(
      `${listed}, whose first author is ${first.family}; if that is meant, write the name in full`,
    );
  return first && isGarbled(surname(first))
    ? remark(`${listed}, whose author's name is garbled; correct the record`)
    : [];
}

/** Narrows equally good candidates by year letter and by title. `contexts` are the words around, nearest first. */
export function decide(
  candidates: readonly Candidate[],
  { letter }: CitedYear,
  contexts: () => Word[][],
  catalogue: Catalogue,
): Resolution {
  const all = candidates.map(({ work }) => work);
  const lettered = letter ? all.filter((work) => work['year-suffix'] === letter) : [];
  const open = letter ? all.filter((work) => !work['year-suffix']) : all;
  const named = namedByTitle(lettered.length > 0 ? lettered : open, contexts);
  // Beside "2024a", a plain "2024" means the record that has no letter.
  const works = catalogue.distinct(best(named, (work) => Number(!work['year-suffix'])));
  const only = works.length === 1 ? candidates.find(({ work }) => work === works[0]) : undefined;
  return {
    works,
    suggestions: works.length === 0 ? catalogue.distinct(all) : [],
    remarks: only ? mismatch(only) : [],
    pool: letter && lettered.length === 0 && works.length > 0 ? catalogue.distinct(all) : undefined,
  };
}

/** Records that the writer may have meant: a year off, no year, names in another order, a near spelling. */
export function suggest(authors: WrittenAuthors, { year }: CitedYear, catalogue: Catalogue): Work[] {
  const { names } = authors;
  const distance = (work: Work): number =>
    citedYearOf(work) === 'n.d.' ? 1.5 : Math.abs(Number(citedYearOf(work)) - Number(year)) || 50;
  const otherYears = namedBy(authors, catalogue)
    .filter((work) => compareAuthors(authors, work))
    .sort((a, b) => distance(a) - distance(b));
  const written = names.flatMap(({ words }) => words.at(-1)?.text ?? []);
  const resembles = (first: Person): boolean =>
    written.includes(first.given ?? '') ||
    names.some((name) => matchPerson(name, first) ?? isMisspelling(name, first));
  const dated = catalogue.dated(year, (work) => resembles(creators(work)[0] ?? {}));
  const sameYear = (test: (people: Person[]) => boolean): Work[] =>
    dated.filter((work) => test(creators(work)));
  const reordered = sameYear((people) =>
    names.every((name) => people.slice(0, 12).some((person) => matchPerson(name, person))),
  );
  const misspelt = sameYear(([first]) => !!first && names.some((name) => isMisspelling(name, first)));
  const inverted = sameYear(([first]) => written.includes(first?.given ?? ''));
  const close = otherYears.filter((work) => distance(work) <= 2);
  const found = [...(names.length > 1 ? reordered : []), ...close, ...misspelt, ...reordered, ...inverted];
  return catalogue.distinct(found.length > 0 ? found : otherYears).slice(0, MAX_SUGGESTIONS);
}
