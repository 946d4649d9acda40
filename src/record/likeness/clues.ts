import type { Clue } from '../../evidence/clue.js';
import { differentEditions, editionNumber } from '../edition.js';
import { normaliseUrl, parseUrl } from '../identifiers.js';
import { isPartOfBook, isPeriodical, type WorkType } from '../work-type.js';
import type { Work } from '../work.js';
import { registrant, type Comparison, type Profile } from './comparison.js';
import { isSequel, isStockTitle, numberedApart, type TitleLikeness, type TitleProfile } from './titles.js';
import { sameVenue } from './venues.js';

/** What the clues must add up to. The same first author, year and short title just reach it. */
export const ENOUGH = 10;
const NEVER = -Infinity;

const WEEKS_IN_A_YEAR = 53;
const FRONT_PAGES = 20;
const WHOLE_WORKS: ReadonlySet<WorkType> = new Set(['book', 'thesis', 'report']);

type Test = (pair: Comparison) => boolean;
type TextOf = (work: Work) => string | number | undefined;

const same =
  (valueOf: TextOf): Test =>
  ({ a, b }) =>
    !!valueOf(a.work) && valueOf(a.work) === valueOf(b.work);
const differs =
  (valueOf: TextOf): Test =>
  ({ a, b }) =>
    !!valueOf(a.work) && !!valueOf(b.work) && valueOf(a.work) !== valueOf(b.work);
const either = ({ a, b }: Comparison, test: (one: Profile, other: Profile) => boolean): boolean =>
  test(a, b) || test(b, a);
const titles =
  (test: (short: TitleProfile, long: TitleProfile) => boolean): Test =>
  ({ a, b }) =>
    !!a.title && !!b.title && a.title.key !== b.title.key && test(a.title, b.title);

/** The longer a title, the less likely that it is given twice. */
function lengthOf(title: TitleProfile): 'stock' | 'short' | 'middling' | 'long' {
  const words = title.words.split(' ').length;
  return isStockTitle(title) ? 'stock' : words < 4 ? 'short' : words < 8 ? 'middling' : 'long';
}
const titleIs =
  (likeness: TitleLikeness, length: ReturnType<typeof lengthOf>): Test =>
  ({ title, a }) =>
    title === likeness && !!a.title && lengthOf(a.title) === length;

const sameArxivId: Test = ({ a, b }) => !!a.arxiv && a.arxiv === b.arxiv;
const sameIsbn: Test = ({ a, b }) => !!a.isbns?.some((isbn) => b.isbns?.includes(isbn));
const sameAddress = same(({ URL }) => URL && normaliseUrl(URL));
const sameRegistrant = same(({ DOI }) => registrant(DOI));
const samePlace: Test = ({ volume, pages }) => volume === true && pages === 'same range';
const inOneBook: Test = (pair) => !!pair.venue && either(pair, ({ work }) => isPartOfBook(work.type));
const samePublisher: Test = ({ a: { work: a }, b: { work: b }, venue }) =>
  venue === undefined && !!a.publisher && !!b.publisher && sameVenue(a.publisher, b.publisher);

/** A column has the same early pages in every issue; an article's pages are its own in the volume. */
const mayBeColumn: Test = ({ a }) => (a.pages?.first ?? 0) <= FRONT_PAGES;

/** With one title and the same pages, two records of one key, or of the same authors and journal, are copies. */
const areCopies: Test = (pair) =>
  pair.title === 'same' &&
  samePlace(pair) &&
  (same(({ id }) => id)(pair) ? !mayBeColumn(pair) : isOneArticle(pair));

/** A volume has each page once, unless its issues start anew, as supplements of abstracts do. */
const isOneArticle: Test = (pair) =>
  pair.authors === 'same' &&
  (pair.coauthors ?? 1) === 1 &&
  !!pair.venue &&
  !titleIs('same', 'stock')(pair) &&
  (pair.issue ?? !mayBeColumn(pair));

const isOneBook: Test = (pair) =>
  pair.title === 'same' && samePublisher(pair) && !either(pair, ({ work }) => work.type !== 'book');

const areOtherChapters: Test = (pair) =>
  pair.title === 'similar' && !pair.pages && either(pair, ({ work }) => work.type === 'chapter');

/** Whether different issue numbers may be the databases' doing, and not two issues. */
const issueIsUnsure: Test = (pair) => {
  const isSupplement = ({ work }: Profile): boolean => /supp|\bs\d/i.test(work.issue ?? '');
  // So high a number may be a database's own.
  const isRunning = either(pair, ({ issue }) => Number(issue) > WEEKS_IN_A_YEAR);
  const hasOwnPages = titleIs('same', 'long')(pair) && /^same/.test(pair.pages ?? '') && !mayBeColumn(pair);
  return isRunning || hasOwnPages || isSupplement(pair.a) !== isSupplement(pair.b);
};

/** "Editorial" is told from the next only by its issue, its pages or its book. */
const isUnplaced: Test = (pair) =>
  titleIs('same', 'stock')(pair) && !pair.issue && !pair.pages && !inOneBook(pair);

const isNoticeOf = (notice: Profile, work: Profile): boolean =>
  !!notice.title?.isNotice && !work.title?.isNotice;

/** A book that states no edition is the first. */
const isLaterEdition = ({ work, year = 0 }: Profile, first: Profile): boolean =>
  !!work.edition && editionNumber(work.edition) !== 1 && !first.work.edition && year > (first.year ?? year);

/** Where nothing else places a column or a post, its date does. */
const otherDate: Test = (pair) =>
  !either(pair, ({ volume, isPreprint, work }) => !!volume || isPreprint || WHOLE_WORKS.has(work.type)) &&
  (differs(({ issued }) => issued?.month)(pair) || differs(({ issued }) => issued?.day)(pair));

const otherPageOfOneSite: Test = (pair) =>
  !either(pair, ({ work, container, isPreprint }) => !!container || isPreprint || work.type === 'book') &&
  same(({ URL }) => parseUrl(URL ?? '')?.host)(pair) &&
  !sameAddress(pair);

const wholeAndPart: Test = (pair) =>
  either(pair, ({ work }, part) => {
    const isPart = isPeriodical(part.work.type)
      ? !!(part.volume ?? part.pages)
      : isPartOfBook(part.work.type) && !!part.pages;
    return WHOLE_WORKS.has(work.type) && !work['container-title'] && isPart;
  });

const otherNumber = differs(({ type, number }) =>
  /^(?:report|patent|standard|clinical-trial)$/.test(type) ? number?.replace(/\D/g, '') : undefined,
);

/** `name` says what is the same, or what differs. */
const clue = (name: string, weight: number, holds: Test): Clue<Comparison> => ({ name, weight, holds });

/** One of these is the whole reason for a merge, where it holds. */
export const IDENTIFIERS: readonly Clue<Comparison>[] = [
  clue('DOI', 20, ({ doi }) => doi === true),
  clue('arXiv id', 20, sameArxivId),
  clue('PubMed id', 20, same(({ PMID }) => PMID)),
  clue('ISBN', 8, sameIsbn),
]; // prettier-ignore

/** These leave no doubt, so records that they part are not reported as related. */
export const EDITIONS: readonly Clue<Comparison>[] = [
  clue('editions', NEVER, ({ a, b }) => differentEditions(a.work, b.work)),
  clue('editions', NEVER, (pair) => either(pair, isLaterEdition)),
  clue('versions', NEVER, (pair) => !pair.a.isPreprint && differs(({ version }) => version)(pair)),
];

const FOR: readonly Clue<Comparison>[] = [
  clue('author',    3, ({ authors }) => authors === 'same'),
  clue('author',    2, ({ authors }) => authors === 'namesake' || authors === 'akin'),
  clue('author',    1, ({ coauthors = 0 }) => coauthors >= 0.5),
  clue('year',      2, ({ yearsApart }) => yearsApart === 0),
  clue('year',      2, ({ a, b }) => !a.year && !b.year),
  clue('title',     8, titleIs('same', 'long')),
  clue('title',     6, titleIs('same', 'middling')),
  clue('title',     5, titleIs('same', 'short')),
  clue('title',     2, titleIs('same', 'stock')),
  clue('title',     6, titleIs('misspelt', 'long')),
  clue('title',     4, titleIs('misspelt', 'middling')),
  clue('title',     2, titleIs('misspelt', 'short')),
  clue('title',     1, ({ title }) => title === 'extended'),
  clue('book',      3, inOneBook),
  clue('journal',   1, (pair) => !!pair.venue && !inOneBook(pair)),
  clue('publisher', 1, samePublisher),
  clue('volume',    1, ({ volume }) => volume === true),
  clue('issue',     1, ({ issue }) => issue === true),
  clue('pages',     7, (pair) => pair.pages === 'same range' && !mayBeColumn(pair)),
  clue('pages',     3, (pair) => pair.pages === 'same range' && mayBeColumn(pair)),
  clue('pages',     2, ({ pages }) => pages === 'same start'),
  clue('address',   3, sameAddress),
]; // prettier-ignore

const AGAINST: readonly Clue<Comparison>[] = [
  // A publisher gives a work one DOI, but an archive may give it another.
  clue('DOIs',       NEVER, (pair) => pair.doi === false && sameRegistrant(pair) && !areCopies(pair)),
  clue('DOIs',          -8, (pair) => pair.doi === false && !isOneBook(pair) && !areCopies(pair)),
  // A database often gives a book the DOI of one of its reviews, and a publisher may register an article twice.
  clue('DOIs',          -1, (pair) => pair.doi === false && (isOneBook(pair) || areCopies(pair))),
  clue('arXiv ids',  NEVER, ({ a, b }) => !!a.arxiv && !!b.arxiv && a.arxiv !== b.arxiv),
  clue('PubMed ids',   -12, differs(({ PMID }) => PMID)),
  clue('numbers',      -12, otherNumber),
  clue('year letters',  -6, (pair) => pair.yearsApart === 0 && differs((work) => work['year-suffix'])(pair)),

  // Another title on the very same pages is a translation.
  clue('titles',     NEVER, (pair) => pair.title === 'other' && !samePlace(pair)),
  clue('titles',        -2, ({ title }) => title === 'other' || title === 'similar'),
  // The chapters of a book, or the abstracts of a meeting, may all carry its DOI.
  clue('titles',     NEVER, ({ title = 'same', pages }) => title !== 'same' && pages === 'other'),
  clue('titles',     NEVER, ({ title, authors }) => (title === 'similar' || title === 'extended') && authors === 'other'),
  clue('titles',     NEVER, areOtherChapters),
  clue('titles',     NEVER, (pair) => !samePlace(pair) && titles(numberedApart)(pair)),
  clue('titles',        -6, titles(isSequel)),
  clue('titles',        -6, (pair) => !pair.doi && either(pair, isNoticeOf)),
  clue('titles',        -2, isUnplaced),
  // Without a title, only an identifier tells.
  clue('titles',     NEVER, (pair) => !pair.title && !IDENTIFIERS.some((one) => one.holds(pair))),

  clue('authors',      -12, ({ authors }) => authors === 'other'),
  clue('authors',       -1, ({ authors }) => authors === 'incomparable'),
  clue('authors',       -3, ({ authors, coauthors }) => authors === 'same' && coauthors === 0),
]; // prettier-ignore

/** When and where each appeared. A publisher may move an article, and a record may err, under one DOI. */
const ELSEWHERE: readonly Clue<Comparison>[] = [
  clue('years',         -3, ({ yearsApart, volume }) => yearsApart === 1 && !!volume),
  clue('years',         -5, ({ yearsApart, volume }) => yearsApart === 1 && !volume),
  clue('years',        -10, ({ yearsApart = 0 }) => yearsApart > 1),
  clue('years',         -2, ({ a, b }) => !a.year !== !b.year),
  clue('dates',         -6, otherDate),
  clue('kinds',         -6, wholeAndPart),
  clue('venues',        -6, (pair) => pair.venue === false && !samePlace(pair)),
  clue('volumes',      -12, ({ volume }) => volume === false),
  clue('issues',       -12, (pair) => pair.issue === false && !issueIsUnsure(pair)),
  clue('issues',        -2, (pair) => pair.issue === false && issueIsUnsure(pair)),
  clue('pages',        -12, ({ pages }) => pages === 'other'),
  clue('pages',         -2, ({ pages }) => pages === 'renumbered'),
  clue('addresses',     -4, otherPageOfOneSite),
]; // prettier-ignore

const CLUES = [...IDENTIFIERS, ...EDITIONS, ...FOR, ...AGAINST];
const ALL_CLUES = [...CLUES, ...ELSEWHERE];

const isIdentified: Test = (pair) =>
  !!pair.doi && pair.title === 'same' && !titleIs('same', 'stock')(pair) && pair.authors !== 'other';

/** The clues that bear on a pair. */
export const cluesFor = (pair: Comparison): Clue<Comparison>[] => (isIdentified(pair) ? CLUES : ALL_CLUES);
