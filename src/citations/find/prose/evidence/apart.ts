import type { Clue } from '../../../../evidence/clue.js';
import { Agreement } from '../../../resolve/match-authors.js';
import { seq } from '../pattern.js';
import { number, plays, role, yearOpening } from '../rules.js';
import { all, any, beforeNames, beforeYear, not } from './cases.js';
import { isCalledArtefact } from './lookalikes.js';
import {
  distance,
  FAR,
  followsEvent,
  followsName,
  followsTitle,
  frames,
  goesOnAbout,
  hasNamesBeside,
  hasPronoun,
  inClause,
  inOneBracket,
  inSentence,
  isBefore,
  fitsOnlyBodies,
  isCued,
  isKnown,
  isLastNamed,
  isNear,
  isTaken,
  isTheirWork,
  leadsToTitle,
  namesTitle,
  namesWork,
  owns,
  ownsTitle,
  reports,
  someoneElse,
  titleIsKnown,
  unlessTitled,
  type Apart,
} from './surroundings.js';
import { NEVER } from './verdict.js';
import { hasPages, isBracketed } from './year-position.js';
import { followsPreposition } from './year.js';

// Whether a year with no name beside it belongs to a name farther off.

/** Enough to outweigh nearness, but not a title. */
const AGAINST = -40;

export const APART_CLUES: readonly Clue<Apart>[] = [
  { name: "the work's title", weight: { known: 80 }, holds: namesTitle },
  { name: 'near', weight: { known: 11 }, holds: isNear },
  { name: 'in one sentence', weight: { known: 8 }, holds: inSentence },
  {
    name: "a publication's year",
    weight: { known: 7, unknown: 10 },
    holds: all(isCued, inSentence, any(isBefore, isNear)),
  },
  {
    name: 'far, but tied by the sentence',
    weight: { known: 11 },
    holds: all<Apart>(
      isCued,
      isBefore,
      not(isNear),
      any(
        goesOnAbout,
        all(inSentence, (one) => distance(one) <= FAR),
      ),
    ),
  },
  {
    name: 'spoken of in an earlier sentence',
    weight: { known: 11 },
    holds: all(goesOnAbout, not(inSentence)),
  },
  { name: 'a possessive', weight: 15, holds: owns },
  { name: 'a reporting verb', weight: { known: 7 }, holds: all(isNear, reports) },

  {
    name: 'a team',
    weight: { unknown: 12 },
    holds: all<Apart>(({ authors }) => !!authors.more, inSentence, isNear),
  },
  {
    name: 'a speaker',
    weight: { unknown: 11 },
    holds: all<Apart>(
      reports,
      not(followsName),
      any(isBefore, not(isBracketed)),
      any(namesWork, ({ authors }) => !!authors.more),
    ),
  },
  {
    name: "the clause's subject",
    weight: { unknown: 10 },
    holds: all<Apart>(
      inClause,
      any(followsTitle, hasPronoun, ({ around }) => around.follows === 'word'),
      any(({ authors }) => authors.isList, isKnown),
    ),
  },
  {
    name: 'an author near a title',
    weight: { unknown: 10 },
    holds: all<Apart>(followsTitle, inSentence, not(inClause), isKnown),
  },
  {
    name: 'a phrase that hangs on the name',
    weight: { unknown: 10 },
    holds: all<Apart>(any(followsTitle, hasPronoun), frames, not(titleIsKnown)),
  },
  {
    name: 'a page of an author under discussion',
    weight: { unknown: 20 },
    holds: all<Apart>(hasPages, isBefore, any(isTaken, isKnown)),
  },
  {
    name: 'another work of the author just cited',
    weight: { unknown: 20 },
    holds: all(isTheirWork, isTaken, isLastNamed),
  },

  {
    name: 'a name that has a year already',
    weight: { known: AGAINST },
    holds: all<Apart>(
      isTaken,
      not(goesOnAbout),
      not(all<Apart>(isBefore, isBracketed, ({ authors }) => !authors.last.bracket)),
    ),
  },
  {
    name: 'a name that has its work already',
    weight: { unknown: AGAINST },
    holds: all<Apart>(isTaken, not(hasPages), not(isTheirWork)),
  },
  { name: "someone else's title", weight: { known: AGAINST }, holds: someoneElse(ownsTitle) },
  // In "Unlike Smith, Jones's account (2013)", the year is Jones's even if only Smith is in the library.
  { name: "someone else's clause", weight: { known: AGAINST }, holds: all(not(inClause), someoneElse(owns)) },
  {
    name: 'other names beside the year',
    weight: { known: AGAINST, unknown: NEVER },
    holds: all(hasNamesBeside, not(owns)),
  },
  {
    name: 'other names between',
    weight: { unknown: NEVER },
    holds: all<Apart>(hasNamesBeside, not(leadsToTitle)),
  },
  {
    name: 'other co-authors, and a bare year',
    weight: { known: AGAINST },
    holds: all<Apart>(not(isCued), ({ candidates }) => (candidates[0]?.agreement ?? 0) < Agreement.partial),
  },
  {
    name: 'a body, and a bare year',
    weight: { known: AGAINST },
    holds: all<Apart>(fitsOnlyBodies, not(isCued), not(reports), not(owns), not(inOneBracket)),
  },
  {
    name: 'a point in time, in another sentence',
    weight: { known: AGAINST },
    holds: all<Apart>(followsPreposition, not(inSentence)),
  },
  { name: 'a word of a title', weight: { unknown: NEVER }, holds: ({ authors }) => authors.last.titled },
  { name: "a journal's volume", weight: { unknown: NEVER }, holds: beforeYear(seq(number, yearOpening)) },
  { name: 'an event', weight: { unknown: NEVER }, holds: followsEvent },
  {
    name: 'a film or a product',
    weight: { unknown: NEVER },
    holds: all<Apart>(
      any(followsTitle, followsName),
      any<Apart>(isCalledArtefact, ({ around }) =>
        around.clause.some((one) => !one.titled && plays(one, 'artefact')),
      ),
    ),
  },
  {
    name: 'a noun',
    weight: { unknown: NEVER },
    holds: all<Apart>(
      ({ passage }) => passage.lexicon.vocabulary.language.capitalisesNouns,
      not(isKnown),
      ({ authors }) => !authors.more && !authors.possessive,
    ),
  },

  { name: 'cited already', weight: { known: -1 }, holds: isTaken },
  {
    name: 'other co-authors',
    weight: { known: -1 },
    holds: ({ candidates }) => candidates[0]?.agreement !== Agreement.exact,
  },
  { name: 'named after the year', weight: { known: -1 }, holds: all(isCued, not<Apart>(isBefore)) },
  { name: 'spoken of, and not speaking', weight: { known: -1 }, holds: beforeNames(role('objectMarker')) },

  {
    name: 'a later possessive',
    casts: 'doubt',
    holds: unlessTitled((one) =>
      someoneElse((other) => owns(other) && other.authors.start > one.authors.end)(one),
    ),
  },
  {
    name: 'a title that the work has not',
    casts: 'doubt',
    holds: unlessTitled(all<Apart>(followsTitle, ({ around }) => around.clause.at(-1)?.kind !== 'mark')),
  },
  {
    name: 'other names in a topic',
    casts: 'doubt',
    holds: unlessTitled(all<Apart>(hasNamesBeside, not(leadsToTitle))),
  },
];
