import { startsLower } from '../../record/fold.js';

// What the text says, as the resolver is handed it.

export interface Span {
  start: number;
  end: number;
}

/** A year as the text cites it. `year` is "2020", "n.d." or "forthcoming". */
export interface CitedYear {
  year: string;
  letter?: string;
  /** The first year of a reprint: 1785 in "1785/1998". */
  original?: string;
}

export interface Word extends Span {
  kind: 'word' | 'initial' | 'number' | 'year' | 'possessive' | 'mark';
  text: string;
  /** In italics or in quotation marks, as a title would be. */
  titled: boolean;
}

/** Capitalised words that may be one person: "Jane Ann Smith", "van Dijk", "J. Smith". */
export interface WrittenName {
  words: readonly Word[];
  /** How many of the first words may be a preposition, and no particle: the "de" of "a tabela de Silva". */
  prepositions: number;
  /** Whether a word before the surname is there for some other reason than to be a given name. */
  isNoGivenName(word: Word): boolean;
}

/** A way to take the written names as a work's authors. */
export interface Reading {
  names: readonly WrittenName[];
  /** Only the likely reading may differ from the record in more than a co-author. */
  likely: boolean;
  /** Whether it leaves out a name that may well be an author's. */
  doubtful: boolean;
}

/** A list of names. Which of its readings gives the authors is the library's to say. */
export interface WrittenAuthors {
  readings: readonly Reading[];
  /** The names of the likely reading. */
  names: readonly WrittenName[];
  /** "et al." or, as `words`, "and colleagues". */
  more?: 'et al.' | 'words';
  /** The words up to the last name, whatever their case, for a body's name or a title. */
  phrase: readonly Word[];
}

export const isCapitalised = ({ kind, text }: Word): boolean => kind === 'word' && !startsLower(text);
