import { isBodyCompound } from '../../../../language/vocabulary.js';
import { compareAuthors, namedBy } from '../../../resolve/match-authors.js';
import { isBody } from '../authors.js';
import { either, notAfter, repeat, seq, token } from '../pattern.js';
import { close, comma, isInCapitals, plays, role, word } from '../rules.js';
import { afterYear, all, any, beforeNames, not, type Pairing } from './cases.js';
import { isOneWord, isTeam } from './names-position.js';

// Where every noun has a capital, a capital before a year shows no author.

const adjective = token(({ text, roles }) => roles.size === 0 && /^[^A-Z]+e[mnrs]?$/.test(text));
/** In ", das Smith (2011) beschreibt" and ", in dem Smith (2011)", the determiner is a pronoun. */
const clauseOpening = either(comma, seq(comma, word));
const followsDeterminer = beforeNames(
  seq(notAfter(clauseOpening), role('determiner'), repeat(adjective, 0, 2)),
);

const isAuthorOfAnyYear = ({ passage, authors }: Pairing): boolean =>
  namedBy(authors, passage.lexicon.catalogue).some((work) => compareAuthors(authors, work));

/** A body takes an article as a noun does. */
const mayBeBody = ({ authors }: Pairing): boolean =>
  isBody(authors) ||
  isInCapitals(authors.surname) ||
  authors.phrase.slice(-4).some((one) => isBodyCompound(one.text)) ||
  plays(authors.surname, 'bodyWord');

export const capitalisesNouns = ({ passage }: Pairing): boolean =>
  passage.lexicon.vocabulary.language.capitalisesNouns;

const looksLikeNoun = any<Pairing>(
  ({ passage, authors }) => passage.lexicon.isNoun(authors.surname.text),
  all(followsDeterminer, isOneWord),
  beforeNames(role('between')),
);
const mayBeAuthor = any<Pairing>(afterYear(seq(close, role('reportingVerb'))), mayBeBody, isAuthorOfAnyYear);

export const isNoun = all(capitalisesNouns, not(isTeam), looksLikeNoun, not(mayBeAuthor));
