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
  {
    name: "the work's title",
    example: 'Moss is best known for Salt Roads (2018). => moss18',
    weight: { known: 80 },
    holds: namesTitle,
  },
  {
    name: 'near the year',
    example: 'Moss takes up the question in a short book (2018). => moss18',
    weight: { known: 11 },
    holds: isNear,
  },
  {
    name: 'in one sentence',
    example: 'Moss is less hopeful in a later essay (2018). => moss18',
    weight: { known: 8 },
    holds: inSentence,
  },
  {
    name: "a publication's year",
    example: 'Moss makes the same point in a 2018 essay. => moss18',
    weight: { known: 7, unknown: 10 },
    holds: all(isCued, inSentence, any(isBefore, isNear)),
  },
  {
    name: 'far, but tied by the sentence',
    example:
      'Moss, who spent ten winters among the ferrymen of the northern estuaries, is less hopeful (2018). => moss18',
    weight: { known: 11 },
    holds: all<Apart>(isCued, isBefore, not(isNear), any(goesOnAbout, isWithinReach)),
  },
  {
    name: 'spoken of in an earlier sentence',
    example: 'Moss is less hopeful. He expects the ferries to close (2018). => moss18',
    weight: { known: 11 },
    holds: all(goesOnAbout, not(inSentence)),
  },
  {
    name: 'a possessive',
    example: "Quill's long account (2016) is the fullest. => ?Quill 2016",
    weight: 15,
    holds: owns,
  },
  {
    name: 'a reporting verb',
    example: 'In 2018, Moss showed that tolls had fallen. => moss18',
    weight: { known: 7 },
    holds: all(isNear, reports),
  },

  {
    name: 'a team near the year',
    example: 'In a later survey (2016), Quill et al. counted the ferries again. => ?Quill 2016',
    weight: { unknown: 12 },
    holds: all<Apart>(isTeam, inSentence, isNear),
  },
  {
    name: 'a name that reports something',
    example: 'Quill argues that the tolls were too high (2016). => ?Quill 2016',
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
    example: 'Quill and Varga reach the same result (2016). => ?Quill 2016',
    weight: { unknown: 10 },
    holds: all<Apart>(inClause, any(followsTitle, hasPronoun, followsWord), any(isList, isKnown)),
  },
  {
    name: 'an author near a title',
    example: 'Moss returned to the subject in a second book, *Slack Water* (2022). => ?Moss 2022',
    weight: { unknown: 10 },
    holds: all<Apart>(followsTitle, inSentence, not(inClause), isKnown),
  },
  {
    name: 'a phrase that hangs on the name',
    example: 'In her 2016 essay, Quill takes the other side. => ?Quill 2016',
    weight: { unknown: 10 },
    holds: all<Apart>(any(followsTitle, hasPronoun), frames, not(titleIsKnown)),
  },
  {
    name: 'a page of an author under discussion',
    example: 'Moss is blunt. The tolls were "a tax on the poor" (2016, p. 12). => ?Moss 2016',
    weight: { unknown: 20 },
    holds: all<Apart>(hasPages, isBefore, any(isTaken, isKnown)),
  },
  {
    name: 'another work of the author just cited',
    example:
      'Quill (2012) counted the ferries. Her later book (2016) adds the barges. => ?Quill 2012, ?Quill 2016',
    weight: { unknown: 20 },
    holds: all(isTheirWork, isTaken, isLastNamed),
  },

  ...APART_OBJECTIONS,

  {
    name: 'cited already',
    example: 'Moss anticipates Lee (2020) in a short book (2019). => lee20, moss19, ~',
    weight: { known: -1 },
    holds: isTaken,
  },
  {
    name: 'other co-authors',
    example: 'Lee answered Moss and Quill in a short book (2019). => lee19, ~',
    weight: { known: -1 },
    holds: ({ candidates }) => candidates[0]?.agreement !== Agreement.exact,
  },
  {
    name: 'named after the year',
    example: 'Moss takes up the question in a short book (2019), as Lee urged. => moss19, ~',
    weight: { known: -1 },
    holds: all(isCued, not<Apart>(isBefore)),
  },
  {
    name: 'spoken of, and not speaking',
    example: 'Moss takes issue with Lee in a short book (2019). => moss19, ~',
    weight: { known: -1 },
    holds: beforeNames(role('objectMarker')),
  },

  {
    name: 'a later possessive',
    example: "Moss's reply to Quill's essay (2018) is brief. => moss18, ~",
    casts: 'doubt',
    holds: unlessTitled(hasLaterOwner),
  },
  {
    name: 'a title that the work has not',
    example: 'Moss takes this up in *Slack Water* (2018). => moss18, ~',
    casts: 'doubt',
    holds: unlessTitled(all<Apart>(followsTitle, ({ around }) => around.clause.at(-1)?.kind !== 'mark')),
  },
  {
    name: 'other names in a topic',
    example: "Moss's study of Tolby (2018) is the fullest. => moss18, ~",
    casts: 'doubt',
    holds: unlessTitled(all<Apart>(hasNamesBeside, not(leadsToTitle))),
  },
];
