import type { Clue } from '../../../../evidence/clue.js';
import { isCountry } from '../../../../language/countries.js';
import { Agreement } from '../../../resolve/match-authors.js';
import { isCapitalised } from '../../../resolve/written.js';
import { name } from '../names.js';
import { after, either, maybe, notAfter, repeat, seq, type Rule } from '../pattern.js';
import { capitalised, close, comma, itemEnd, mark, plays, role, shaped, word } from '../rules.js';
import { afterYear, all, any, beforeNames, beforeYear, not, type Pairing } from './cases.js';
import { isByBody, isList, isOneWord, isTeam } from './names-position.js';
import { isAuthority, isOld, isSpecimen, mayBeSpecimen } from './taxonomy.js';
import { NEVER } from './verdict.js';
import { hasComma, opensBracket } from './year-position.js';
import { isCommunication } from './year.js';

// A name with a year that cites nothing.

const SENTENCE_REACH = 25;

/** "(Interview Smith 2020)", "(e-mail from Smith, 2020)", "(Smith 2020, interview)" */
const isConversation = all<Pairing>(
  not(isTeam),
  any<Pairing>(
    ({ authors }) => authors.first !== authors.surname && plays(authors.first, 'conversation'),
    beforeNames(
      seq(role('conversation'), maybe(either(mark(',:'), role('with', 'of'))), maybe(role('honorific'))),
    ),
    afterYear(seq(comma, maybe(word), role('conversation'), itemEnd)),
  ),
);

/** Where one of these holds and nothing is listed, the year is nobody else's either. */
export const NO_WORK_CLUES: readonly Clue<Pairing>[] = [
  {
    name: "a taxon's authority",
    example: 'The commonest snail was *Littorina grisea* (Quill, 1822). =>',
    weight: { unknown: NEVER },
    holds: isAuthority,
  },
  {
    name: "a taxon's authority, with other co-authors than the record",
    example: 'The commonest snail was *Littorina grisea* (Tarn & Quill, 1850). =>',
    weight: { known: NEVER },
    holds: all(({ candidates }) => (candidates[0]?.agreement ?? 0) < Agreement.misspelt, isAuthority),
  },
  {
    name: "a specimen's number",
    example: 'We examined one sheet, A. Moss 2018 (TLB). =>',
    weight: NEVER,
    holds: isSpecimen,
  },
  {
    name: "a number with a collection's code",
    example: 'The only fruiting sheet is Quill et al. 1987 (TLB). =>',
    weight: { unknown: NEVER },
    holds: mayBeSpecimen,
  },
  {
    name: 'a personal communication',
    example: 'The weir has since collapsed (Quill 2018, pers. comm.). =>',
    weight: NEVER,
    holds: isCommunication,
  },
  {
    name: 'an interview or a call',
    example: 'The ferry never paid its way (Quill 2020, interview). =>',
    weight: { unknown: NEVER },
    holds: isConversation,
  },
];

const calledSo = repeat(either(mark(',:“'), role('enumerator', 'of', 'article')), 0, 2);
/** ", a film" or "is a small town" after the brackets. */
const apposition = (noun: 'artefact' | 'placeNoun'): Rule =>
  seq(close, either(comma, role('functionWord')), role('functionWord'), repeat(word, 0, 2), role(noun));

function sentenceSpeaksOfPlaces({ passage: { tokens, lexicon }, year, authors }: Pairing): boolean {
  const around = tokens.slice(Math.max(0, year.at - SENTENCE_REACH), year.at + SENTENCE_REACH);
  return around.some(
    (one) =>
      one.sentence === year.sentence &&
      (plays(one, 'placeNoun', 'eventVerb') ||
        (one !== authors.surname && isCapitalised(one) && isCountry(one.text, lexicon.vocabulary.language))),
  );
}

const namesCountry = ({ passage: { lexicon }, authors: { names, surname } }: Pairing): boolean =>
  !lexicon.catalogue.knowsPerson(surname.text) &&
  isCountry(
    names
      .at(-1)
      ?.words.slice(names.at(-1)?.prepositions)
      .map(({ text }) => text)
      .join(' ') ?? '',
    lexicon.vocabulary.language,
  );

const isCalledPlace = any<Pairing>(
  beforeNames(seq(role('placeNoun'), calledSo)),
  afterYear(apposition('placeNoun')),
);
/** "was born in Tolby (1950)" */
const isSceneOfEvent = all(
  not(isList),
  beforeNames(seq(role('eventVerb'), repeat(word, 0, 3), role('in', 'until'))),
);
const followsPlaceWord = beforeNames(seq(role('in', 'until', 'from'), maybe(role('article'))));
/** A country may also be the author of its laws and reports. */
const isCountryAsPlace = all(any(followsPlaceWord, sentenceSpeaksOfPlaces), namesCountry);
const isPlace = all<Pairing>(opensBracket, any(isCalledPlace, isSceneOfEvent, isCountryAsPlace));

export const isCalledArtefact = afterYear(either(apposition('artefact'), seq(close, role('artefact'))));

const makerName = seq(capitalised, notAfter(role('functionWord', 'signal')), role('artefact'));
const stateCode = seq(comma, shaped(/^[A-Z]{2}$/));
/** "(Acme Inc., Tolby, 2010)", "(Acme, Austin, TX, 2021)" */
const namesMaker = beforeYear(
  seq(either(makerName, stateCode), repeat(seq(comma, name), 0, 3), maybe(comma)),
);
const isArtefact = any<Pairing>(beforeNames(seq(role('artefact'), calledSo)), isCalledArtefact, namesMaker);

/** "the Treaty of Ghent" */
const followsKindOfThing = beforeNames(seq(role('eventNoun', 'label'), after(capitalised), role('of')));
/** "Treaty Seven" */
const startsWithKindOfThing = all(not(isOneWord), ({ authors }) =>
  plays(authors.first, 'eventNoun', 'artefact'),
);
/** "the Paris Agreement" */
const takesArticle = all(beforeNames(role('article')), not(any(isOneWord, isList, isByBody)));
const isNamedThing = all<Pairing>(opensBracket, any(followsKindOfThing, startsWithKindOfThing, takesArticle));

/** What a sentence shows to be a thing. An author near may still have a work of that year. */
export const THING_CLUES: readonly Clue<Pairing>[] = [
  {
    name: 'a place',
    example: 'The fair was last held in Tolby (2016). =>',
    weight: { unknown: -20 },
    holds: isPlace,
  },
  {
    name: 'a publisher, after its town',
    example: 'The guide is still in print (third edition, Tolby: Harbour University Press, 2004). =>',
    weight: { unknown: -40 },
    holds: all<Pairing>(hasComma, beforeNames(seq(comma, name, mark(':')))),
  },
  {
    name: 'a body of an earlier century',
    example: 'The town soon had its own Harbour Commission (1847). =>',
    weight: { unknown: -20 },
    holds: all<Pairing>(isOld, opensBracket, isByBody),
  },
  {
    name: 'a film or a product',
    example: 'The strike inspired the film Slack Water (1998). =>',
    weight: { unknown: -20 },
    holds: isArtefact,
  },
  {
    name: 'the name of a treaty, an event or another thing',
    example: 'The dispute ended with the Treaty of Tolby (1923). =>',
    weight: { unknown: -20 },
    holds: isNamedThing,
  },
];
