/**
 * The words that the grammar knows, by the part that they play. Each list is in lower case and parted by white
 * space. `_` is a space inside an entry, and braces multiply: `show{,s,ed}` is three entries. An entry that ends
 * in a stop is an abbreviation, whose stop ends no sentence.
 */
export interface Words {
  // Lists of authors
  /** What joins two authors. A language whose styles put a semicolon there lists that too. */
  joiner: string;
  etAl: string;
  /** What follows a joiner in place of further names: "and colleagues". */
  colleagues: string;
  /** "Jr.", and the like after a surname. */
  nameSuffix: string;
  /** What may stand inside one surname, though it looks like a joiner: "Ortega y Gasset". */
  surnameLink: string;
  /** The forms of "Saint" in a surname. */
  saint: string;
  honorific: string;
  editor: string;
  /** Stands for the authors last cited. */
  idem: string;
  /** Stands for authors who are not named. */
  anonymous: string;
  /** Small words of titles and of bodies' names, which acronyms pass over. */
  connector: string;
  /** Too common in bodies' names to stand alone for one. */
  bodyWord: string;

  // Years
  undated: string;
  forthcoming: string;
  /** Not yet accepted, and so often in no library. */
  draft: string;
  /** Comes between the two years of a reprint: "1785; trans. 1998". */
  reissue: string;
  /** Ends the open span of a work that is kept up to date: "2018–onward". */
  onward: string;
  month: string;
  season: string;
  /** Gives one year to several authors: "(both 2020)". */
  both: string;
  respectively: string;

  // Around a citation
  /** Introduces a citation, and may stand between a bracket and its year. */
  signal: string;
  /** Says that a source is named next: "according to". */
  attribution: string;
  /** Stands between a work and the one through which it is known: "apud". */
  secondHand: string;
  locator: string;
  /** Other abbreviations. */
  abbreviation: string;
  /** Between a team and where it works. */
  affiliation: string;
  /** Between an author and a co-author who is named apart. */
  with: string;
  together: string;
  /** Starts a list of separate people: "such as". */
  enumerator: string;
  between: string;

  // Small words
  /** Has a capital only where it starts a sentence, and is then no part of a name. These also tell the language. */
  functionWord: string;
  article: string;
  /** Shows that a noun follows, and no person's name. Only a language that capitalises its nouns needs these. */
  determiner: string;
  /** Loses its vowel to the next word: the "l" of "l'étude". */
  elision: string;
  possessivePronoun: string;
  personalPronoun: string;
  /** Before a year or a place. */
  in: string;
  of: string;
  /** Before the doer of a passive. */
  by: string;
  /** Before a topic. */
  about: string;
  /** After it, a person is spoken of, and does not speak. */
  objectMarker: string;
  versus: string;

  // Signs of a work
  /** A published thing: "her 1998 book". */
  publication: string;
  /** What a published thing holds: "her 1998 argument". */
  content: string;
  reportingVerb: string;
  publishingVerb: string;

  // Signs of something else
  /** A capitalised word that stands before a number without being its author. */
  label: string;
  /** A surname that is also a word, and so proves nothing by its capital at the start of a sentence. */
  wordlikeName: string;
  /** Makes the year after it a point in time. */
  timeWord: string;
  /** The two ends of "from 1990 to 1995". */
  from: string;
  until: string;
  /** Makes "in 1950" a date in a life or in history. */
  eventVerb: string;
  /** Makes a year an event's. */
  eventNoun: string;
  /** What a number counts, or what was counted in a year. */
  measure: string;
  /** A source that no list holds: "personal communication". */
  communication: string;
  /** What is had with a person, and is listed only by those who keep a record of it: "interview". */
  conversation: string;
  placeNoun: string;
  /** A film, a product or another dated thing that people name without citing it. */
  artefact: string;
  /** A rank in taxonomy. */
  rank: string;
}

export type WordClass = keyof Words;

/** Endings that tell what a word is, listed as words are. */
export interface Endings {
  /** Makes a genitive without an apostrophe. */
  genitive: string;
  /** Of a word that may open a sentence before a surname, and is no given name: "Economist", "Following". */
  description: string;
  /** Of a long word that is a noun, in a language that capitalises those. */
  noun: string;
  /** What a case or a plural adds to the words of a body's name: "des Statistischen Bundesamtes". */
  inflection: string;
  /** Of a compound that names a body: "Wissenschaftsrat". */
  body: string;
}

/** The words of a typed reference list, listed as `Words` are. One that ends in `*` is the start of a word. */
export interface ListWords {
  /** The list's heading. */
  heading: string;
  /** A noun that makes any short line over entries such a heading. One that starts with `*` may end a compound. */
  headWord: string;
  /** Makes such a heading that of credits, which cite their works and do not list them: "Image sources". */
  picture: string;
  /** Headings that end the list even from a level below. */
  afterList: string;
  /** Headings over entries that are not the list: they are advice, and nothing need cite them. */
  furtherReading: string;
  /** The nouns of a label over a part of the list: "Primary sources". */
  partLabel: string;
  /** What stands in for a list that is yet to be made. */
  placeholder: string;
  /** What opens a caption or a note on the document itself. */
  caption: string;
  /** Before the year of birth, in a note on an author. */
  born: string;
  /** What an author works as, or where: "Professor", "Department". */
  post: string;
  /** The writer's own person, which an entry has only in its title. */
  firstPerson: string;
  /** Words that a sentence has and a title seldom does. */
  sentenceWord: string;
  /** In the name of an organisation, besides `bodyWord`. */
  body: string;
  /** After the names of editors. */
  editorMark: string;
  editedBy: string;
  translatedBy: string;
  /** How the names of the twelve months begin, in their order. */
  monthOrder: string;
  /** Before the book that holds a chapter. */
  within: string;
  volume: string;
  /** After the number of a set's volumes. */
  volumes: string;
  issue: string;
  /** Before the number that an article has in place of pages. */
  articleNumber: string;
  pages: string;
  /** An issue on one theme, which is no part of the periodical's name. */
  specialIssue: string;
  edition: string;
  /** Before the word for a thesis. */
  degree: string;
  thesis: string;
  report: string;
  unpublished: string;
  meeting: string;
  periodical: string;
  publisher: string;
  /** Between a newspaper's name and its day. */
  dated?: string;
  /** After an ordinal that is written with a stop: "19. Jahrhundert". */
  counted?: string;
  /** Where many publishers are, to tell "Paris, Quay" from "Quay, Paris". */
  city: string;
  /** What a law calls itself, before its number or its year. */
  law: string;
  /** Before the first year of a reprint. */
  firstPublished: string;
  /** Before an address. */
  availableAt: string;
  /** Before the day on which it was read. */
  accessed: string;
  /** What says only how a work was read: "[online]". */
  medium: string;
  /** What sort of work it is, in square brackets after its title: data, a program, or anything else. */
  dataset: string;
  software: string;
  description: string;
  version: string;
  /** Other words whose stop ends no part of an entry. */
  shortened: string;
}

/** All that gen-bib knows of one language. */
export interface Language {
  /** ISO 639-1 */
  code: string;
  /** Whether a capital is no sign of a name. */
  capitalisesNouns: boolean;
  words: Words;
  endings: Endings;
  list: ListWords;
}
