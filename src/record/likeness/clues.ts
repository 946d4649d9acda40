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

/** `name` says what is the same, or what differs. `test/record/likeness-clues.test.js` explains the examples. */
function clue(name: string, weight: number, holds: Test, example: string): Clue<Comparison> {
  return { name, weight, holds, example };
}

/** One of these is the whole reason for a merge, where it holds. */
export const IDENTIFIERS: readonly Clue<Comparison>[] = [
  clue('DOI', 20, ({ doi }) => doi === true,
    'unplaced, doi=10.5555/a | -author, -year => one work'),
  clue('arXiv id', 20, sameArxivId,
    'bare, eprint=1101.00001, eprinttype=arxiv | year=2013 => one work'),
  clue('PubMed id', 20, same(({ PMID }) => PMID),
    'unplaced, pmid=12345 | -author, year=2012 => one work'),
  clue('ISBN', 8, sameIsbn,
    'book, isbn=9780306406157 | year=2012 => one work'),
]; // prettier-ignore

/** These leave no doubt, so records that they part are not reported as related. */
export const EDITIONS: readonly Clue<Comparison>[] = [
  clue('editions', NEVER, ({ a, b }) => differentEditions(a.work, b.work),
    'book, edition=2 | edition=3 => two works'),
  clue('editions', NEVER, (pair) => either(pair, isLaterEdition),
    'book, isbn=9780306406157 | year=2012, edition=2 => two works'),
  clue('versions', NEVER, (pair) => !pair.a.isPreprint && differs(({ version }) => version)(pair),
    'bare, type=software, version=1.0 | version=2.0 => two works'),
]; // prettier-ignore

const FOR: readonly Clue<Comparison>[] = [
  clue('author',    3, ({ authors }) => authors === 'same',
    'bare | publisher=Quay => one work'),
  clue('author',    2, ({ authors }) => authors === 'namesake' || authors === 'akin',
    'bare, title=MIDDLING | author=Ada, Tarn => one work'),
  clue('author',    1, ({ coauthors = 0 }) => coauthors >= 0.5,
    'bare, author=Tarnowski, Ada and Welk, Bo | author=Tarnowsky, Ada and Welk, Bo => one work'),
  clue('year',      2, ({ yearsApart }) => yearsApart === 0,
    'book | -publisher => one work'),
  clue('year',      2, ({ a, b }) => !a.year && !b.year,
    'book, -year | -publisher => one work'),
  clue('title',     8, titleIs('same', 'long'),
    'unplaced | -journal => one work'),
  clue('title',     6, titleIs('same', 'middling'),
    'unplaced, title=MIDDLING | -journal => one work'),
  clue('title',     5, titleIs('same', 'short'),
    'book | title=SHORT: A Field Guide => one work'),
  clue('title',     2, titleIs('same', 'stock'),
    'article, title=Editorial, -pages | journal=Coast Stud. => one work'),
  clue('title',     6, titleIs('misspelt', 'long'),
    'unplaced | title=Counting gulls on the northen shore during two hard winters => one work'),
  clue('title',     4, titleIs('misspelt', 'middling'),
    'unplaced, title=MIDDLING | title=Counting gulls on northen shores => one work'),
  clue('title',     2, titleIs('misspelt', 'short'),
    'article, title=SHORT, -pages | title=Northen Gulls => one work'),
  clue('title',     1, ({ title }) => title === 'extended',
    'article, -number, pages=101 | title=Counting gulls on the northern shore => one work'),
  clue('book',      3, inOneBook,
    'chapter, title=Introduction | pages=1-9 => one work'),
  clue('journal',   1, (pair) => !!pair.venue && !inOneBook(pair),
    'unplaced, title=SHORT | author=Ada, Tarn => one work'),
  clue('publisher', 1, samePublisher,
    'book | author=Ada, Tarn => one work'),
  clue('volume',    1, ({ volume }) => volume === true,
    'unplaced, volume=12 | year=2012 => one work'),
  clue('issue',     1, ({ issue }) => issue === true,
    'article, title=MIDDLING, -pages | -author => one work'),
  clue('pages',     7, (pair) => pair.pages === 'same range' && !mayBeColumn(pair),
    'article | title=Möwen zählen => one work'),
  clue('pages',     3, (pair) => pair.pages === 'same range' && mayBeColumn(pair),
    'article, title=SHORT, pages=3-9, -number | year=2012 => one work'),
  clue('pages',     2, ({ pages }) => pages === 'same start',
    'article, title=Editorial, -number | pages=101 => one work'),
  clue('address',   3, sameAddress,
    'bare, title=MIDDLING, url=https://example.org/gulls | -year => one work'),
]; // prettier-ignore

const AGAINST: readonly Clue<Comparison>[] = [
  // A publisher gives a work one DOI, but an archive may give it another.
  clue('DOIs',       NEVER, (pair) => pair.doi === false && sameRegistrant(pair) && !areCopies(pair),
    'book, title=Collected Papers, doi=10.5555/a | doi=10.5555/b => two, but alike'),
  clue('DOIs',          -8, (pair) => pair.doi === false && !isOneBook(pair) && !areCopies(pair),
    'unplaced, doi=10.5555/a | doi=10.4444/b => two, but alike'),
  // A database often gives a book the DOI of one of its reviews, and a publisher may register an article twice.
  clue('DOIs',          -1, (pair) => pair.doi === false && (isOneBook(pair) || areCopies(pair)),
    'book, title=Poems, doi=10.5555/a | author=Tarn, Eva, doi=10.4444/b => two, but alike'),
  clue('arXiv ids',  NEVER, ({ a, b }) => !!a.arxiv && !!b.arxiv && a.arxiv !== b.arxiv,
    'bare, eprint=1101.00001, eprinttype=arxiv | eprint=1107.00002 => two, but alike'),
  clue('PubMed ids',   -12, differs(({ PMID }) => PMID),
    'unplaced, title=Harbour Notes, pmid=12345 | pmid=12399 => two, but alike'),
  clue('numbers',      -12, otherNumber,
    'book, type=techreport, title=Quarterly Survey, number=7 | number=8 => two, but alike'),
  clue('year letters',  -6, (pair) => pair.yearsApart === 0 && differs((work) => work['year-suffix'])(pair),
    'bare, title=Harbour Notes, year=2011a | year=2011b => two, but alike'),

  // Another title on the very same pages is a translation.
  clue('titles',     NEVER, (pair) => pair.title === 'other' && !samePlace(pair),
    'unplaced, doi=10.5555/a | title=Eel weirs => two with one DOI'),
  clue('titles',        -2, ({ title }) => title === 'other' || title === 'similar',
    'article, -pages | title=Counting terns on the northern shore => two works'),
  // The chapters of a book, or the abstracts of a meeting, may all carry its DOI.
  clue('titles',     NEVER, ({ title = 'same', pages }) => title !== 'same' && pages === 'other',
    'chapter, pages=5-19, doi=10.5555/a | title=More on SHORT, pages=20-39 => two with one DOI'),
  clue('titles',     NEVER, ({ title, authors }) => (title === 'similar' || title === 'extended') && authors === 'other',
    'article, pages=88, doi=10.5555/a | author=Moss, Di, title=Gulls in hard winters => two with one DOI'),
  clue('titles',     NEVER, areOtherChapters,
    'chapter, title=MIDDLING, doi=10.5555/a | title=Counting terns on northern shores => two with one DOI'),
  clue('titles',     NEVER, (pair) => !samePlace(pair) && titles(numberedApart)(pair),
    'unplaced, title=SHORT: Part 1, doi=10.5555/a | title=SHORT: Part 2 => two with one DOI'),
  clue('titles',        -6, titles(isSequel),
    'book | title=SHORT: Part 2 => two, but alike'),
  clue('titles',        -6, (pair) => !pair.doi && either(pair, isNoticeOf),
    'unplaced | title=Erratum: LONG => two, but alike'),
  clue('titles',        -2, isUnplaced,
    'unplaced, title=Editorial, volume=12, author=Tarn, Ada and Welk, Bo | journal=Coast Stud. => two, but alike'),
  // Without a title, only an identifier tells.
  clue('titles',     NEVER, (pair) => !pair.title && !IDENTIFIERS.some((one) => one.holds(pair)),
    'article, -title, pages=88 | pages=88-89 => two works'),

  clue('authors',      -12, ({ authors }) => authors === 'other',
    'article, pages=44 | author=Moss, Di => two works'),
  clue('authors',       -1, ({ authors }) => authors === 'incomparable',
    'unplaced, title=Harbour Notes | author={Kerb Forum} => two works'),
  clue('authors',       -3, ({ authors, coauthors }) => authors === 'same' && coauthors === 0,
    'bare, author=Tarn, Ada and Welk, Bo | author=Tarn, Ada and Moss, Di => two, but alike'),
]; // prettier-ignore

/** When and where each appeared. A publisher may move an article, and a record may err, under one DOI. */
const ELSEWHERE: readonly Clue<Comparison>[] = [
  clue('years',         -3, ({ yearsApart, volume }) => yearsApart === 1 && !!volume,
    'unplaced, title=Harbour Notes, volume=12 | year=2012 => two works'),
  clue('years',         -5, ({ yearsApart, volume }) => yearsApart === 1 && !volume,
    'unplaced, title=The year on the coast | year=2012 => two works'),
  clue('years',        -10, ({ yearsApart = 0 }) => yearsApart > 1,
    'unplaced, title=The year on the coast | year=2015 => two works'),
  clue('years',         -2, ({ a, b }) => !a.year !== !b.year,
    'unplaced, title=The year on the coast | -year => two, but alike'),
  clue('dates',         -6, otherDate,
    'unplaced, title=Harbour Notes, month=3 | month=4 => two, but alike'),
  clue('kinds',         -6, wholeAndPart,
    'article | type=phdthesis, -journal, -volume, -number, -pages => two, but alike'),
  clue('venues',        -6, (pair) => pair.venue === false && !samePlace(pair),
    'unplaced | journal=Moor Abstracts => two, but alike'),
  clue('volumes',      -12, ({ volume }) => volume === false,
    'unplaced, title=Harbour Notes, volume=12 | volume=13 => two, but alike'),
  clue('issues',       -12, (pair) => pair.issue === false && !issueIsUnsure(pair),
    'article, title=Harbour Notes, pages=3-6 | number=4 => two, but alike'),
  clue('issues',        -2, (pair) => pair.issue === false && issueIsUnsure(pair),
    'unplaced, title=SHORT, number=3 | number=Suppl 1 => two, but alike'),
  clue('pages',        -12, ({ pages }) => pages === 'other',
    'article, title=Harbour Notes, -number, pages=3-6 | pages=213-214 => two, but alike'),
  clue('pages',         -2, ({ pages }) => pages === 'renumbered',
    'unplaced, title=Harbour Notes, pages=1-4 | pages=213-214 => two, but alike'),
  clue('addresses',     -4, otherPageOfOneSite,
    'bare, title=About Us, url=https://example.org/museum | url=https://example.org/zoo => two, but alike'),
]; // prettier-ignore

const CLUES = [...IDENTIFIERS, ...EDITIONS, ...FOR, ...AGAINST];
export const ALL_CLUES = [...CLUES, ...ELSEWHERE];

const isIdentified: Test = (pair) =>
  !!pair.doi && pair.title === 'same' && !titleIs('same', 'stock')(pair) && pair.authors !== 'other';

/** The clues that bear on a pair. */
export const cluesFor = (pair: Comparison): Clue<Comparison>[] => (isIdentified(pair) ? CLUES : ALL_CLUES);
