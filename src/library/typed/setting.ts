import { addTo, lazy } from '../../collections.js';
import { foldWords } from '../../record/fold.js';
import { YEAR } from './dates.js';

// What an entry's list and its document say of it. Only hard entries ask.

/** What most of a list's clear entries do. Each is unset where they are few, or differ. */
export interface Habits {
  /** Whether the year follows the names. */
  datesEarly?: boolean;
  /** Whether the first name is written surname first. */
  inverts?: boolean;
}

export interface Setting {
  habits: () => Habits;
  citing: CitingWords;
}

/** In characters: the co-authors between a name and its year, or a body's name. */
const REACH = 120;

const yearsIn = (text: string): RegExpExecArray[] => [...text.matchAll(new RegExp(YEAR, 'g'))];

/** The words that a text has before each of its years, which are where it names the authors that it cites. */
export class CitingWords {
  private readonly byYear = lazy(() => {
    const [text, leads] = [this.text(), new Map<string, string[]>()];
    for (const { 0: year, index } of yearsIn(text)) {
      const lead = foldWords(text.slice(Math.max(0, index - REACH), index));
      // "Smith 2010, 2012" and "Smith et al. 2010" both have the name right before the year.
      addTo(leads, year, ` ${lead.replace(/(?: \d{4}[a-z]?| et al)+$/, '')} `);
    }
    return leads;
  });

  constructor(private readonly text: () => string) {}

  private leadsFor(entry: string): string[] {
    return yearsIn(entry).flatMap(([year]) => this.byYear().get(year) ?? []);
  }

  /** Whether a name stands shortly before any of the years in an entry. */
  has(name: string, entry: string): boolean {
    const words = ` ${foldWords(name)} `;
    return (
      words.length > 3 &&
      this.leadsFor(entry).some((lead) => lead.slice(-(words.length + REACH / 3)).includes(words))
    );
  }

  /** Whether a name stands right before one. */
  hasExactly(name: string, entry: string): boolean {
    const words = ` ${foldWords(name)} `;
    return words.length > 3 && this.leadsFor(entry).some((lead) => lead.endsWith(words));
  }
}

export const NO_TEXT = new CitingWords(() => '');
export const ALONE: Setting = { habits: () => ({}), citing: NO_TEXT };
