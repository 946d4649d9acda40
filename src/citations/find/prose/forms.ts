import { author, authors, joint, names, others, team } from './authors.js';
import { carelessName, name } from './names.js';
import {
  after,
  either,
  maybe,
  notAfter,
  notBefore,
  part,
  repeat,
  seq,
  token,
  whole,
  type Rule,
} from './pattern.js';
import {
  capitalised,
  close,
  comma,
  dash,
  inBracket,
  initial,
  itemStart,
  joiner,
  lowerCase,
  mark,
  monthAndDay,
  number,
  open,
  possessive,
  role,
  shaped,
  stop,
  titled,
  year,
  yearOpening,
} from './rules.js';

// The forms of a citation whose authors stand with its year. To add one, add a row.

export interface Form {
  name: string;
  /** The tests run each example against a small library, and expect this form to find these keys. */
  example: string;
  cites: string;
  /** What stands before the year, and what must follow it. */
  lead: Rule;
  trail?: Rule;
  /** How far the form alone shows a citation, where the library lacks the work. See `evidence/weigh.ts`. */
  weight: number;
  /** Set where the same words often mean something else: only a record with exactly these authors will do. */
  exact?: boolean;
  /** Set where the work is listed with a warning. */
  doubtful?: boolean;
  /** Whether the year is each `member`'s, or belongs to the one that has the same place in the list. */
  shared?: 'each' | 'respectively';
}

export const NARRATIVE = 20;
const IN_BRACKET = 10;

const editors = either(seq(maybe(comma), role('editor')), seq(open, role('editor'), close));
/** A title in the place of the authors ends in a quotation mark, or is cut short. */
const titleEnd = either(seq(maybe(mark(',?')), mark('”"’»')), mark('…'), repeat(stop, 3, 3));
const source = seq(authors, maybe(either(editors, titleEnd)));

/** What leads from the authors to a year inside the same brackets, and to one in brackets of its own. */
const toItemYear = seq(maybe(maybe(stop), comma), maybe(mark('“')), inBracket);
const toYear = either(yearOpening, toItemYear);
const intoBracket = seq(either(open, comma), inBracket);

const acronym = shaped(/^[A-Z][\w&/-]*[A-Z][a-z]?$/);
const inBrackets = (rule: Rule): Rule => seq(open, rule, close);
const knownPerson = token((word, { lexicon }) => lexicon.catalogue.knowsPerson(word.text));
/** A journal, a conference, a publisher or an employer. */
const venue = seq(name, notAfter(knownPerson));
const imprint = seq(maybe(name, mark(':')), name, maybe(either(joiner, role('of')), name), comma);
const title = whole(repeat(titled, 1, 30));

const member = part('member', seq(author, maybe(others), maybe(possessive)));
const members = whole(seq(repeat(seq(member, joint), 1, 5), member));
const nextInList = either(seq(maybe(comma), joiner), mark(',;'));

const journal = either(
  seq(maybe(comma), title),
  seq(comma, repeat(either(capitalised, initial, stop, role('connector')), 1, 12)),
);
const volumeAndPage = seq(number, maybe(inBrackets(number)), mark(':'), number, maybe(dash, number));

/** Where the library has a work for several of them, the first of the best is taken. */
export const FORMS: readonly Form[] = [
  {
    name: 'one year for each author',
    example: 'Moss and Lee (2018 and 2019, respectively)',
    cites: 'moss18 lee19',
    lead: seq(members, open, repeat(seq(part('earlier', year), nextInList), 0, 5)),
    trail: seq(repeat(seq(nextInList, part('later', year)), 0, 5), maybe(comma), role('respectively')),
    shared: 'respectively',
    weight: NARRATIVE + 1,
  },
  {
    name: 'one year for all',
    example: 'Moss and Lee (both 2019)',
    cites: 'moss19 lee19',
    lead: seq(members, intoBracket, role('both'), maybe(role('in', 'of'))),
    shared: 'each',
    weight: NARRATIVE,
  },
  {
    name: 'a co-author named apart',
    example: 'Moss, together with Lee (2020)',
    cites: 'mossLee20',
    lead: seq(
      names,
      maybe(either(comma, open)),
      repeat(either(role('together'), joiner), 0, 3),
      role('with'),
      authors,
      toYear,
    ),
    exact: true,
    weight: 0,
  },
  {
    name: 'a title and its publisher',
    example: '(Moss, *Salt Roads* [Tolby, 2018]: 12)',
    cites: 'moss18',
    lead: seq(
      authors,
      comma,
      title,
      either(seq(open, maybe(imprint)), seq(comma, maybe(imprint))),
      inBracket,
    ),
    weight: NARRATIVE + 1,
  },
  {
    name: 'a team and its employer',
    example: 'Wu et al. at the Kerb Forum (2021)',
    cites: 'wu21',
    lead: seq(team, role('affiliation'), maybe(role('article')), venue, yearOpening),
    weight: 0,
  },
  {
    name: 'a team and its venue',
    example: '(Wu et al., Kerb Forum, 2021)',
    cites: 'wu21',
    lead: seq(team, intoBracket, venue, maybe(comma)),
    trail: either(close, mark(',;')),
    weight: 0,
  },
  {
    name: 'a season',
    example: 'Lee (Fall 2019)',
    cites: 'lee19',
    lead: seq(authors, intoBracket, role('season'), maybe(role('of'))),
    exact: true,
    weight: 0,
  },
  {
    name: 'a month',
    example: 'Lee (May 2019)',
    cites: 'lee19',
    // After a body's name, a month more often dates what the body did.
    lead: seq(authors, after(either(knownPerson, others)), intoBracket, monthAndDay),
    exact: true,
    weight: 0,
  },
  {
    name: 'editors',
    example: 'Moss and Lee (eds, 2020)',
    cites: 'mossLee20',
    lead: seq(authors, open, role('editor'), maybe(comma), inBracket),
    weight: NARRATIVE,
  },
  {
    name: 'narrative',
    example: 'Moss and Lee (2020)',
    cites: 'mossLee20',
    lead: seq(source, yearOpening),
    weight: NARRATIVE,
  },
  {
    name: 'in brackets',
    example: '(see Moss; Lee, 2020, p. 12; Wu et al. 2021)',
    cites: 'mossLee20 wu21',
    lead: seq(source, toItemYear),
    weight: IN_BRACKET,
  },
  {
    name: 'in running text',
    example: 'Lee 2019 says so.',
    cites: 'lee19',
    lead: seq(authors, maybe(editors), maybe(comma), notAfter(inBracket)),
    weight: 0,
  },
  {
    name: 'a body and its acronym',
    example: '(Kerb Forum [KF], 2021)',
    cites: 'forum21',
    lead: seq(authors, inBrackets(acronym), toYear),
    weight: NARRATIVE,
  },
  {
    name: 'an acronym after its body',
    example: 'The forum for kerbs (KF) (2021)',
    cites: 'forum21',
    lead: seq(inBrackets(part('name', acronym)), toYear),
    weight: 0,
  },
  {
    name: "a venue's acronym",
    example: 'Lee (NeurIPS 2019)',
    cites: 'lee19',
    lead: seq(authors, intoBracket, acronym, maybe(comma)),
    weight: 0,
  },
  {
    name: 'a slip of punctuation',
    example: '(Wu et al.; 2021)',
    cites: 'wu21',
    lead: seq(authors, mark(';:.'), maybe(comma), inBracket),
    exact: true,
    weight: -NARRATIVE,
  },
  {
    name: 'a name in lower case',
    example: '(lee 2019)',
    cites: 'lee19',
    lead: seq(itemStart, part('name', carelessName), after(lowerCase), toItemYear),
    weight: -NARRATIVE,
  },
  {
    name: 'the last of several people',
    example: 'Both Kant and Lee (2019)',
    cites: 'lee19',
    lead: seq(
      either(
        seq(role('both', 'between'), name),
        seq(role('enumerator'), name, repeat(seq(comma, name), 1, 8), maybe(comma)),
      ),
      joiner,
      author,
      yearOpening,
    ),
    // In "both Kant and Lee (2019) and Wu (2021)", the first two are one of the pair.
    trail: notBefore(seq(close, joiner)),
    exact: true,
    doubtful: true,
    weight: -NARRATIVE,
  },
  {
    name: 'a place of publication, as taxonomists give it',
    example: 'Moss, Trans. Kerb Soc. 17: 235. 2018.',
    cites: 'moss18',
    lead: seq(authors, journal, maybe(comma), volumeAndPage, mark('.,')),
    exact: true,
    weight: -NARRATIVE,
  },
];
