import { memoised } from '../../collections.js';
import { fold } from '../fold.js';
import { arxivId, findIsbns, isPreprint, isPreprintDoi } from '../identifiers.js';
import { creators, leadName, type Work } from '../work.js';
import { compareAuthors, sharedNames, type AuthorLikeness } from './authors.js';
import { comparePages, pageSpan, type PageLikeness, type PageSpan } from './pages.js';
import { compareTitles, titleProfile, type TitleLikeness, type TitleProfile } from './titles.js';
import { sameVenue } from './venues.js';

/** What a record is compared by, free of its database's habits. */
export interface Profile {
  work: Work;
  lead: string;
  year?: number;
  title?: TitleProfile;
  isPreprint: boolean;
  arxiv?: string;
  /** A book's own. A chapter carries the ISBN of its book. */
  isbns?: string[];
  /** Where it was published. A preprint has none of these. */
  container?: string;
  volume?: string;
  issue?: string;
  pages?: PageSpan;
}

/** "12" of "12 Suppl 2" or "Vol. 012"; "spring" of "Spring". */
const numberIn = (text: string | undefined): string | undefined =>
  text && (/[1-9]\d*/.exec(text)?.[0] ?? (fold(text) || undefined));

export const profileOf = memoised((work: Work): Profile => {
  const preprint = isPreprint(work);
  const published: Partial<Work> = preprint ? {} : work;
  return {
    work,
    lead: leadName(work),
    year: work.issued?.year,
    title: titleProfile(work.title),
    isPreprint: preprint,
    arxiv: arxivId(work),
    isbns: work.type === 'book' && work.ISBN ? findIsbns(work.ISBN) : undefined,
    container: published['container-title'],
    volume: numberIn(published.volume),
    issue: numberIn(published.issue),
    pages: pageSpan(published.page),
  };
});

/** Whether a field is the same in two records; `undefined` if either lacks it. */
type Agreement = boolean | undefined;

function agree<T>(a: T | undefined, b: T | undefined, same = (x: T, y: T): boolean => x === y): Agreement {
  return a === undefined || b === undefined ? undefined : same(a, b);
}

/** Two records side by side. `a` has the shorter title. */
export interface Comparison {
  a: Profile;
  b: Profile;
  doi: Agreement;
  title?: TitleLikeness;
  authors?: AuthorLikeness;
  /** The share of co-authors in common. */
  coauthors?: number;
  yearsApart?: number;
  venue: Agreement;
  volume: Agreement;
  issue: Agreement;
  pages?: PageLikeness;
}

export const registrant = (doi = ''): string => doi.slice(0, doi.indexOf('/'));

/** A preprint's DOI says nothing against the published version's, or another server's. */
function compareDois(a: Profile, b: Profile): Agreement {
  const hasPreprintDoi = ({ work, isPreprint }: Profile): boolean =>
    isPreprint || isPreprintDoi(work.DOI ?? '');
  const areVersions =
    (hasPreprintDoi(a) || hasPreprintDoi(b)) && registrant(a.work.DOI) !== registrant(b.work.DOI);
  return areVersions ? undefined : agree(a.work.DOI, b.work.DOI);
}

/** "Spring" says nothing against "2". */
function compareNumbers(a = '', b = ''): Agreement {
  return a && b && !Number(a) === !Number(b) ? a === b : undefined;
}

/** Where a journal has no volumes, one database gives the year and another the issue. */
function compareVolumes(a: Profile, b: Profile): Agreement {
  const isYear = ({ volume, year }: Profile): boolean => volume === String(year);
  return isYear(a) === isYear(b) ? compareNumbers(a.volume, b.volume) : undefined;
}

export function compare(one: Profile, other: Profile): Comparison {
  const [a, b] = (one.title?.key.length ?? 0) <= (other.title?.key.length ?? 0) ? [one, other] : [other, one];
  const [people, others] = [creators(a.work), creators(b.work)];
  return {
    a,
    b,
    doi: compareDois(a, b),
    title: a.title && b.title && compareTitles(a.title, b.title),
    authors: compareAuthors(people, others),
    coauthors: sharedNames(people.slice(1), others.slice(1)),
    yearsApart: a.year && b.year ? Math.abs(a.year - b.year) : undefined,
    venue: agree(a.container, b.container, sameVenue),
    volume: compareVolumes(a, b),
    issue: compareNumbers(a.issue, b.issue),
    pages: a.pages && b.pages && comparePages(a.pages, b.pages, !!a.volume && !!b.volume),
  };
}
