import { capitalise } from '../../record/fold.js';
import { arxivId, isPreprint } from '../../record/identifiers.js';
import { broaderType, isPartOfBook, type WorkType } from '../../record/work-type.js';
import type { Work } from '../../record/work.js';
import { bookAuthors, credits, nameList } from './credits.js';
import type { Edition } from './editions.js';
import {
  chapterOf,
  editionOf,
  holding,
  howPublished,
  journalSeries,
  placeInSet,
  placesOf,
  publication,
  seriesOf,
  versionOf,
  volumeOf,
} from './facts.js';
import { fullDate, italic, join, labelled, quoted, range, sentences, type Piece } from './pieces.js';

/** What follows the title in an entry of one kind, a piece to a sentence. */
type Template = (work: Work, edition: Edition) => Piece[];

const opening = (piece: Piece): Piece => piece && capitalise(piece);
const creditSentences: Template = (work, edition) => credits(work, edition).map(capitalise);

/** "Review of *Title*, by Al Roe" */
function reviewed(work: Work, edition: Edition): Piece {
  const authors = work['reviewed-author'] && `by ${nameList(work['reviewed-author'], edition)}`;
  return work['reviewed-title'] && join(', ', `Review of ${italic(work['reviewed-title']) || ''}`, authors);
}

/** "*Journal*, n.s., 3 (2): 10–19" */
function placeInJournal(work: Work): string {
  const series = journalSeries(work);
  const journal = join(', ', italic(work['container-title']), series);
  const volume = range(work.volume);
  const issue = range(work.issue);
  // Databases give the first of the month where they know no day.
  const day = issue && !work.DOI && (work.issued?.day ?? 0) > 1 && fullDate(work.issued);
  const numbers = volume
    ? join(series ? ', ' : ' ', journal, join(' ', volume, issue && `(${issue})`))
    : join(' ', join(', ', journal, issue && `no. ${issue}`), day && `(${day})`);
  return join((volume ?? issue) ? ': ' : ', ', numbers, range(work.page));
}

const dated: Template = (work, edition) => [
  reviewed(work, edition),
  join(', ', italic(work['container-title']), fullDate(work.issued, edition.repeatsYear), range(work.page)),
];

const article: Template = (work, edition) => {
  const journal = work['container-title'];
  // Only its date leads to an issue without numbers. With a DOI, the article is online ahead of its issue.
  if (journal && work.issued?.month && !(work.volume ?? work.issue ?? work.DOI))
    return [...creditSentences(work, edition), ...dated(work, edition)];
  const special = quoted(work['volume-title']);
  const source = special
    ? [join(', ', `In ${special}`, ...credits(work, edition), 'special issue', placeInJournal(work))]
    : [...creditSentences(work, edition), placeInJournal(work)];
  return [reviewed(work, edition), ...source, !journal && work.publisher];
};

const news: Template = (work, edition) =>
  (work.volume && !work.issued?.month ? article : dated)(work, edition);

/** A whole issue, under its own title or else under its journal's. */
const periodical: Template = (work, edition) => [
  ...creditSentences(work, edition),
  work['container-title']
    ? join(', ', work.title && 'Special issue', placeInJournal(work))
    : opening(join(', ', volumeOf(work), labelled('no.', range(work.issue)))),
  !work['container-title'] && publication(work, edition),
];

const book: Template = (work, edition) => [
  ...creditSentences(work, edition),
  opening(editionOf(work)),
  versionOf(work),
  placeInSet(work),
  seriesOf(work),
  publication(work, edition),
  work.medium,
];

/** "Lecture at Event, Venue, April 26, 2000" */
function occasion(work: Work, edition: Edition, kind?: string): string {
  const event = work['event-title'];
  const presented =
    event && kind && !/\b(?:at|to)$/.test(kind) && (/presented|given/.test(kind) ? 'at' : 'presented at');
  const when = work['event-date'] ?? work.issued;
  const date = fullDate(when, edition.repeatsYear || when?.year !== work.issued?.year);
  return capitalise(join(', ', join(' ', kind, presented, event), work['event-place'], date));
}

const talk: Template = (work, edition) => {
  const place = work['event-place'] ?? work['publisher-place'];
  const event = work['event-title'] ?? work['container-title'];
  const kind = work.genre ?? (howPublished(work) || undefined);
  return [
    ...creditSentences(work, edition),
    occasion(
      { ...work, 'event-title': event, 'event-place': join(', ', work.publisher, placesOf(place)) },
      edition,
      kind,
    ),
    work['container-title'] !== event && work['container-title'],
    work.genre && howPublished(work),
  ];
};

const chapter: Template = (work, edition) => {
  const container = italic(work['container-title']);
  const pages = (edition.chapterPages || work.type === 'paper-conference') && range(work.page);
  const inSet = !!work['main-title'];
  const volume = !inSet && work.volume;
  const place =
    volume && pages
      ? `${volume}:${pages}`
      : pages || join(', ', !inSet && volumeOf(work), !work.page && chapterOf(work));
  const source = container
    ? `In ${container}`
    : work['event-title'] && occasion(work, edition, work.genre ?? 'Paper');
  const people = [bookAuthors(work, edition), ...credits(work, edition)];
  const repeatsPlace = !container && !work.publisher && work['publisher-place'] === work['event-place'];
  return [
    opening(join(', ', source, ...people, editionOf(work), place)),
    inSet && placeInSet(work),
    seriesOf(work),
    !repeatsPlace && publication(work, edition),
  ];
};

const thesis: Template = (work) => [join(', ', work.genre ?? 'Thesis', work.publisher)];

const report: Template = (work, edition) => {
  const kind = work.genre ?? work['collection-title'] ?? work['container-title'];
  const number = kind && edition.placeOfPublication ? work.number : labelled('No.', work.number);
  return [
    ...creditSentences(work, edition),
    opening(editionOf(work)),
    versionOf(work),
    join(' ', kind, number),
    howPublished(work),
    publication(work, edition),
  ];
};

const preprint: Template = (work) => {
  const id = arxivId(work);
  const named = work['container-title'] ?? work.publisher ?? (howPublished(work) || work.archive);
  const server =
    id && (!named || /arxiv|corr/i.test(named))
      ? `arXiv:${id}`
      : join(' ', named?.replace(/^arxiv(?: preprint)?$/i, 'arXiv'), work.number);
  return [/preprint/i.test(server) ? server : join(', ', 'Preprint', server)];
};

const webPage: Template = (work, edition) => {
  const site =
    work.type === 'post-weblog' && work['container-title']
      ? `${italic(work['container-title']) || ''} (blog)`
      : work['container-title'];
  const owner = work.publisher !== work['container-title'] && publication(work, edition);
  const source = sentences(howPublished(work), site, owner).replace(/(?<![A-Z])\.$/, '');
  return [
    join(edition.beforeWebDate, source, fullDate(work.issued, edition.repeatsYear)).replace('.. ', '. '),
  ];
};

/** "US Patent 4,586,960, filed June 26, 1984, and issued May 6, 1986" */
const patent: Template = (work) => {
  const kind = work.genre ?? (/patent/i.test(work.number ?? '') ? undefined : 'Patent');
  const where = work.jurisdiction ?? work.authority ?? placesOf(work['publisher-place']);
  const filed = fullDate(work.submitted) ?? work.submitted?.year;
  const date = fullDate(work.issued);
  const isRequest = /application|request/i.test(kind ?? '');
  const dates = join(', and ', !!filed && `filed ${filed}`, date && join(' ', !isRequest && 'issued', date));
  return [
    opening(join(', ', join(' ', kind, work.number, where && `(${where})`), dates)),
    howPublished(work),
    work.publisher,
  ];
};

/** A film, a recording or a programme. */
const recording: Template = (work, edition) => {
  const whole = italic(work['container-title']);
  const aired = work.type === 'broadcast' && fullDate(work.issued, edition.repeatsYear);
  return [
    ...creditSentences(work, edition),
    opening(editionOf(work)),
    join(', ', whole, volumeOf(work), whole ? labelled('no.', work.number) : undefined),
    opening(join(' ', work.genre, !whole && work.number)),
    howPublished(work),
    join(', ', publication(work, edition), aired),
    join(', ', work.medium, work.dimensions),
  ];
};

/** A letter or an interview is known by its day, and by where it is kept. */
const exchange: Template = (work, edition) => {
  const to = work.recipient && `to ${nameList(work.recipient, edition)}`;
  const date = fullDate(work.issued, edition.repeatsYear);
  return [
    ...creditSentences(work, edition),
    opening(join(', ', join(' ', work.genre, to), work['container-title'], range(work.page), date)),
    howPublished(work),
    publication(work, edition),
    holding(work),
  ];
};

const HELD_TYPES = new Set<WorkType>(['manuscript', 'collection', 'graphic', 'map']);

const other: Template = (work, edition) => [
  ...creditSentences(work, edition),
  opening(editionOf(work)),
  versionOf(work),
  work.type === 'clinical-trial'
    ? join(' ', 'Clinical trial', work.number)
    : opening(join(' ', work.genre, work.number)),
  join(', ', work['container-title'], opening(volumeOf(work)), range(work.page)),
  (work['event-title'] ?? work['event-date']) && occasion(work, edition),
  join(', ', work.medium, work.dimensions, work.scale),
  HELD_TYPES.has(work.type) && holding(work),
  howPublished(work),
  publication(work, edition),
];

const TEMPLATES: Partial<Record<WorkType, Template>> = {
  'article-journal': article,
  'article-magazine': news,
  'article-newspaper': news,
  periodical,
  book,
  classic: book,
  musical_score: book,
  pamphlet: book,
  thesis,
  report,
  patent,
  speech: talk,
  event: talk,
  performance: talk,
  motion_picture: recording,
  broadcast: recording,
  song: recording,
  interview: exchange,
  personal_communication: exchange,
  webpage: webPage,
  post: webPage,
  'post-weblog': webPage,
};

const SPOKEN = /\b(?:lecture|talk|speech|address|keynote|presentation|presented|poster|seminar)\b/i;

/** BibTeX has no type for a talk, so one is an unpublished or unsorted work with an occasion. */
function isTalk(work: Work): boolean {
  if (work.type !== 'manuscript' && work.type !== 'document') return false;
  if (work['container-title'] ?? work.number ?? work.archive) return false;
  const hasVenue = work['event-place'] && work['event-place'] !== work['publisher-place'];
  return !!(work['event-title'] ?? hasVenue) || SPOKEN.test(work.genre ?? work.howpublished ?? '');
}

export function templateOf(work: Work): Template {
  const { type } = work;
  if (isPreprint(work)) return preprint;
  if (isPartOfBook(type)) return chapter;
  if (isTalk(work)) return talk;
  if (type === 'document' && work['container-title'] && work.volume) return article;
  return TEMPLATES[type] ?? TEMPLATES[broaderType(type)] ?? other;
}
