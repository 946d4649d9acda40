import { startsLower } from '../../../../record/fold.js';
import { creators } from '../../../../record/work.js';
import { mayNameTitle, namedTitleLength } from '../../../resolve/match-title.js';
import { isCapitalised } from '../../../resolve/written.js';
import type { Authors } from '../authors.js';
import { after, either, maybe, notAfter, repeat, seq, token } from '../pattern.js';
import { comma, plays, role, titled, word, workNoun, yearOpening } from '../rules.js';
import type { Token } from '../tokens.js';
import {
  afterNames,
  afterYear,
  all,
  any,
  beforeNames,
  beforeYear,
  not,
  type Pairing,
  type YearCase,
} from './cases.js';
import { isPossessive } from './names-position.js';
import { clauseOf, hasPages, isBracketed } from './year-position.js';
import { speaksOfWork } from './year.js';

// What a sentence says of a year and of a name that stands apart from it.

/** In characters. */
const NEAR = 60;
export const FAR = 300;
/** In tokens. */
const TITLE_REACH = 20;

/** What is known of a year before any name is tried. */
export interface Surroundings {
  clause: Token[];
  /** Whether it is plainly a publication's year. */
  isCued: boolean;
  /** Whether "his" or "she" speaks of its author. */
  hasPronoun: boolean;
  /** What its own brackets follow, if it has any. */
  follows?: 'title' | 'name' | 'word';
  /** The lists of names around it. */
  mentions: readonly Authors[];
  /** Whether a list has a year of its own already. */
  isTaken(authors: Authors): boolean;
  /** Names right beside it that no record has. They may be a title or a topic: "Smith's Ethics of Walking (1991)". */
  beside?: Authors;
}

export interface Apart extends Pairing {
  around: Surroundings;
}

export function surroundingsOf(
  subject: YearCase,
  known: Pick<Surroundings, 'mentions' | 'isTaken' | 'beside'>,
): Surroundings {
  const clause = clauseOf(subject);
  const bracketed = isBracketed(subject);
  const isCued = bracketed || speaksOfWork(subject);
  const last = bracketed ? clause.at(-1) : undefined;
  const isPronoun = (one: Token): boolean => plays(one, 'possessivePronoun', 'personalPronoun');
  return {
    ...known,
    clause,
    isCued,
    hasPronoun: isCued && clause.slice(bracketed ? 0 : -4).some(isPronoun),
    follows: last && (last.titled ? 'title' : startsLower(last.text) ? 'word' : 'name'),
  };
}

export const isBefore = ({ authors, year }: Pairing): boolean => authors.last.at < year.at;
export const distance = (one: Pairing): number =>
  isBefore(one) ? one.year.start - one.authors.end : one.authors.start - one.year.end;
export const inSentence = ({ authors, year }: Pairing): boolean => authors.last.sentence === year.sentence;
export const inOneBracket = ({ authors, year }: Pairing): boolean =>
  !!year.bracket && authors.last.bracket === year.bracket;
export const isNear = (one: Pairing): boolean => distance(one) <= NEAR;
export const inClause = (one: Apart): boolean =>
  isBefore(one) && one.authors.last.at >= (one.around.clause[0] ?? one.year).at;
export const isCued = ({ around }: Apart): boolean => around.isCued;
export const hasPronoun = ({ around }: Apart): boolean => around.hasPronoun;
export const followsTitle = ({ around }: Apart): boolean => around.follows === 'title';
export const followsName = ({ around }: Apart): boolean => around.follows === 'name';
export const isTaken = ({ around, authors }: Apart): boolean => around.isTaken(authors);

/** Whether a name is an author's in the library, and not merely a word in the name of some body. */
export const isKnown = ({ passage, authors }: Pairing): boolean =>
  authors.names.some(({ surname }) =>
    passage.lexicon.catalogue.named(surname.text).some((work) => !creators(work)[0]?.literal?.includes(' ')),
  );
export const fitsOnlyBodies = ({ candidates }: Pairing): boolean =>
  candidates.every(({ work }) => !!creators(work)[0]?.literal);

/** "Smith's long account (2013)" */
export const owns = all<Apart>(
  ({ authors }) => authors.possessive && !authors.last.titled,
  inClause,
  any<Apart>(isBracketed, ({ authors, year }) => year.at - authors.last.at < 4),
);
/** "Smith's *A Title* (2013)" */
export const ownsTitle = all<Apart>(followsTitle, owns, afterNames(titled));
export const someoneElse =
  (holds: (other: Apart) => boolean) =>
  (one: Apart): boolean =>
    one.around.mentions.some((authors) => authors !== one.authors && holds({ ...one, authors }));

/** "Smith argues", "introduced by Smith", "according to Smith" */
export const reports = all<Pairing>(
  inSentence,
  any(
    all(not(beforeNames(role('by'))), afterNames(seq(maybe(word), role('reportingVerb')))),
    beforeNames(either(seq(either(role('reportingVerb'), workNoun), role('by')), role('attribution'))),
  ),
);

const clauseOpensWithIn = ({ around: { clause } }: Apart): boolean => !!clause[0] && plays(clause[0], 'in');
/** Only one mark stands between the name and the year's clause. */
const precedesClause = ({ around, authors }: Apart): boolean => around.clause[0]?.at === authors.last.at + 2;
const restOfClause = seq(
  repeat(
    token(({ text }) => text !== ','),
    0,
    4,
  ),
  comma,
);
const followsClause = (one: Apart): boolean =>
  beforeNames(
    seq(
      token((own) => own === one.year),
      restOfClause,
    ),
  )(one);

/** The year lies in a phrase that hangs on the name: "In her 1962 essay, Smith", "Smith, in *A Title* (1962)". */
export const frames = all<Apart>(clauseOpensWithIn, not(isPossessive), (one) =>
  isBefore(one) ? precedesClause(one) : followsClause(one),
);

/** The words in which a title of the year's work may be named: its clause, and what leads to it from the name. */
function titleContext({ passage: { tokens }, around, authors, year }: Apart): Token[][] {
  const lead = year.at - authors.last.at <= TITLE_REACH ? tokens.slice(authors.last.at + 1, year.at) : [];
  const isOwn = !lead.some(({ kind }) => kind === 'year') && !around.follows;
  const tail = around.follows ? [] : tokens.slice(year.at + 1, year.at + TITLE_REACH);
  return [[...around.clause, ...tail], isOwn ? lead : []];
}

export const namesTitle = (one: Apart): boolean =>
  titleContext(one).some((words) => one.candidates.some(({ work }) => namedTitleLength(work, words) > 0));
export const unlessTitled = (holds: (one: Apart) => boolean): ((one: Apart) => boolean) =>
  all(holds, not(namesTitle));

export const titleIsKnown = ({ passage, year, around }: Apart): boolean =>
  passage.lexicon.catalogue
    .dated(year.date.year, (work) => mayNameTitle(work, around.clause))
    .some((work) => namedTitleLength(work, around.clause) > 0);

/** "Her later work (2015)" and "her 2015 book", but not "their 2015 survey", which may be when it was run. */
export const isTheirWork = all<Apart>(
  hasPronoun,
  any(afterYear(role('publication')), beforeYear(seq(role('publication'), yearOpening))),
);
/** The paragraph goes on about someone: with a pronoun, or with a year and a page after a quotation. */
export const goesOnAbout = all<Apart>(isBefore, any(hasPronoun, hasPages));
export const isLastNamed = (one: Apart): boolean =>
  one.around.mentions.findLast(({ last }) => last.at < one.year.at) === one.authors;

/** "Nobody claimed in 2014" tells when someone spoke, unless the library knows them as an author. */
export const namesWork = all<Apart>(
  isCued,
  any<Apart>(
    isKnown,
    not(beforeYear(seq(role('reportingVerb'), notAfter(role('publishingVerb')), maybe(word), role('in')))),
  ),
);

/** From an owner to the year there is nothing but a title without italics. */
export const leadsToTitle = afterNames(
  seq(
    repeat(
      either(token((one) => isCapitalised(one) || one.kind === 'mark' || plays(one, 'connector'))),
      1,
      16,
    ),
    after(word),
    yearOpening,
  ),
);
export const hasNamesBeside = ({ around }: Apart): boolean => !!around.beside;

/** "Smith's death (1990)", but not "Smith's account of war (1990)". */
export function followsEvent({ around: { clause, follows } }: Apart): boolean {
  const isTopic = clause.some((one) => plays(one, 'of', 'about', 'until', 'publication', 'content'));
  return !!follows && follows !== 'title' && plays(clause.at(-1) as Token, 'eventNoun') && !isTopic;
}
