import type { Clue } from '../../../../evidence/clue.js';
import { Agreement } from '../../../resolve/match-authors.js';
import { seq } from '../pattern.js';
import { number, plays, yearOpening } from '../rules.js';
import { all, any, beforeYear, not } from './cases.js';
import { isCalledArtefact } from './lookalikes.js';
import { isPossessive, isTeam } from './names-position.js';
import { capitalisesNouns } from './nouns.js';
import {
  followsEvent,
  followsName,
  followsTitle,
  goesOnAbout,
  hasNamesBeside,
  inClause,
  inOneBracket,
  inSentence,
  isBefore,
  fitsOnlyBodies,
  isCued,
  isKnown,
  isTaken,
  isTheirWork,
  leadsToTitle,
  owns,
  ownsTitle,
  reports,
  someoneElse,
  type Apart,
} from './surroundings.js';
import { NEVER } from './verdict.js';
import { hasPages, isBracketed } from './year-position.js';
import { followsPreposition } from './year.js';

// What speaks against giving a year to a name farther off.

/** Enough to outweigh nearness, but not a title. */
const AGAINST = -40;

/** A name in the running text may go on to another year in brackets. */
const mayHaveSecondWork = all<Apart>(isBefore, isBracketed, ({ authors }) => !authors.last.bracket);
const clauseNamesArtefact = ({ around }: Apart): boolean =>
  around.clause.some((one) => !one.titled && plays(one, 'artefact'));

export const APART_OBJECTIONS: readonly Clue<Apart>[] = [
  {
    name: 'a name that has a year already',
    example: 'Fares rose in 2018 (Moss 2019). => moss19',
    weight: { known: AGAINST },
    holds: all<Apart>(isTaken, not(goesOnAbout), not(mayHaveSecondWork)),
  },
  {
    name: 'a name that has its work already',
    example: 'Wu et al. (2021) counted the ferries in the last year of the toll (2016). => wu21',
    weight: { unknown: AGAINST },
    holds: all<Apart>(isTaken, not(hasPages), not(isTheirWork)),
  },
  {
    name: "someone else's title",
    example: "Moss admired Quill's *Slack Water* (2018). => ?Quill 2018",
    weight: { known: AGAINST },
    holds: someoneElse(ownsTitle),
  },
  // In "Unlike Smith, Jones's account (2013)", the year is Jones's even if only Smith is in the library.
  {
    name: "someone else's clause",
    example: "Unlike Moss, Quill's account (2018) ignores the tolls. => ?Quill 2018",
    weight: { known: AGAINST },
    holds: all(not(inClause), someoneElse(owns)),
  },
  {
    name: 'other names beside the year',
    example: 'Moss disagrees with Quill (2018). => ?Quill 2018',
    weight: { known: AGAINST, unknown: NEVER },
    holds: all(hasNamesBeside, not(owns)),
  },
  {
    name: 'other names between',
    example: "Moss's pupil Quill (2016) disagrees. => ?Quill 2016",
    weight: { unknown: NEVER },
    holds: all<Apart>(hasNamesBeside, not(leadsToTitle)),
  },
  {
    name: 'other co-authors, and a bare year',
    example: 'Moss and Quill rebuilt the pier in 2018. => possibly',
    weight: { known: AGAINST },
    holds: all<Apart>(not(isCued), ({ candidates }) => (candidates[0]?.agreement ?? 0) < Agreement.partial),
  },
  {
    name: 'a body, and a bare year',
    example: 'The Kerb Forum had forty members in 2021. =>',
    weight: { known: AGAINST },
    holds: all<Apart>(fitsOnlyBodies, not(isCued), not(reports), not(owns), not(inOneBracket)),
  },
  {
    name: 'a point in time, in another sentence',
    example: 'Moss was hopeful. In 2018 the ferry closed. =>',
    weight: { known: AGAINST },
    holds: all<Apart>(followsPreposition, not(inSentence)),
  },
  {
    name: 'a word of a title',
    example: '*Orla and Finn* was staged only once (1931). =>',
    weight: { unknown: NEVER },
    holds: ({ authors }) => authors.last.titled,
  },
  {
    name: "a journal's volume",
    example: "Quill's essay appeared in *Coast Studies* 12 (2016). =>",
    weight: { unknown: NEVER },
    holds: beforeYear(seq(number, yearOpening)),
  },
  {
    name: 'an event',
    example: "The school closed soon after Quill's death (1990). =>",
    weight: { unknown: NEVER },
    holds: followsEvent,
  },
  {
    name: 'a film or a product',
    example: "Quill's *Slack Water* (1998), a documentary, was shot in the harbour. =>",
    weight: { unknown: NEVER },
    holds: all<Apart>(any(followsTitle, followsName), any<Apart>(isCalledArtefact, clauseNamesArtefact)),
  },
  {
    name: 'a noun',
    example: 'de: Handel und Verkehr gingen stark zurück (2016). =>',
    weight: { unknown: NEVER },
    holds: all<Apart>(capitalisesNouns, not(any(isKnown, isTeam, isPossessive))),
  },
];
