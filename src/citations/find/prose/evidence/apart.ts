import type { Clue } from '../../../../evidence/clue.js';
import { Agreement } from '../../../resolve/match-authors.js';
import { role } from '../rules.js';
import { APART_OBJECTIONS } from './apart-objections.js';
import { all, any, beforeNames, not } from './cases.js';
import { isList, isTeam } from './names-position.js';
import {
  distance,
  FAR,
  followsName,
  followsTitle,
  frames,
  goesOnAbout,
  hasNamesBeside,
  hasPronoun,
  inClause,
  inSentence,
  isBefore,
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
  reports,
  someoneElse,
  titleIsKnown,
  unlessTitled,
  type Apart,
} from './surroundings.js';
import { hasPages, isBracketed } from './year-position.js';

// Whether a year with no name beside it belongs to a name farther off.

const isWithinReach = all(inSentence, (one) => distance(one) <= FAR);
const followsWord = ({ around }: Apart): boolean => around.follows === 'word';
const hasLaterOwner = (one: Apart): boolean =>
  someoneElse((other) => owns(other) && other.authors.start > one.authors.end)(one);

export const APART_CLUES: readonly Clue<Apart>[] = [
  { name: "the work's title", weight: { known: 80 }, holds: namesTitle },
  { name: 'near the year', weight: { known: 11 }, holds: isNear },
  { name: 'in one sentence', weight: { known: 8 }, holds: inSentence },
  {
    name: "a publication's year",
    weight: { known: 7, unknown: 10 },
    holds: all(isCued, inSentence, any(isBefore, isNear)),
  },
  {
    name: 'far, but tied by the sentence',
    weight: { known: 11 },
    holds: all<Apart>(isCued, isBefore, not(isNear), any(goesOnAbout, isWithinReach)),
  },
  {
    name: 'spoken of in an earlier sentence',
    weight: { known: 11 },
    holds: all(goesOnAbout, not(inSentence)),
  },
  { name: 'a possessive', weight: 15, holds: owns },
  { name: 'a reporting verb', weight: { known: 7 }, holds: all(isNear, reports) },

  {
    name: 'a team near the year',
    weight: { unknown: 12 },
    holds: all<Apart>(isTeam, inSentence, isNear),
  },
  {
    name: 'a name that reports something',
    weight: { unknown: 11 },
    holds: all<Apart>(
      reports,
      not(followsName),
      any(isBefore, not(isBracketed)),
      any<Apart>(namesWork, isTeam),
    ),
  },
  {
    name: "the clause's subject",
    weight: { unknown: 10 },
    holds: all<Apart>(inClause, any(followsTitle, hasPronoun, followsWord), any(isList, isKnown)),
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

  ...APART_OBJECTIONS,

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
    holds: unlessTitled(hasLaterOwner),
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
