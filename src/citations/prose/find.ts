import type { Run } from '../../pandoc/runs.js';
import { includesPage } from '../../record/pages.js';
import type { Catalogue } from '../catalogue.js';
import type { Citation } from '../citation.js';
import { findCandidates, type Candidate } from '../match-authors.js';
import { namedTitleLength } from '../match-title.js';
import { adjacentAuthors, looksLikeCitation, mayBeCitation } from './adjacent.js';
import { likelyNames, type WrittenAuthors } from './authors.js';
import { citationByTitle, citationOf, type Claim, type Passage } from './claim.js';
import { clauseBefore, speaksOfWork } from './cues.js';
import { attribute, findMentions } from './distant.js';
import { tokenise, type Token } from './tokens.js';
import { findYears, MAY_HOLD_YEAR, type YearMention } from './years.js';

/** How far apart one author's years may lie before "Smith 2020, 1693" is read as a page. */
const CAREER_YEARS = 60;
const LAST_LIKELY_YEAR = 2039;

/** Gives each year of a run to at most one list of authors. */
class RunReader implements Passage {
  private readonly claims = new Map<YearMention, Claim>();
  private readonly taken = new Set<number>();
  private mentions?: WrittenAuthors[];

  constructor(
    readonly run: Run,
    readonly tokens: readonly Token[],
    readonly catalogue: Catalogue,
  ) {}

  /** Names beside a year are settled first, so that no other year can claim them. */
  read(years: readonly YearMention[]): Citation[] {
    const unknown = years.map((year) => this.claimAdjacent(year));
    const citations = years.map((year, at) => {
      const claim = this.claims.get(year) ?? this.claimInList(year) ?? this.claimDistant(year, unknown[at]);
      if (claim) this.claims.set(year, claim);
      return claim ? citationOf(this, year, claim) : citationByTitle(this, year);
    });
    return citations.filter((citation) => citation !== undefined);
  }

  private candidatesOf(authors: WrittenAuthors, year: YearMention): Candidate[] {
    const found = findCandidates(authors, year, this.catalogue);
    return year.endYear ? found.filter(({ work }) => work.issued?.endYear === year.endYear) : found;
  }

  /** Claims a year for the names before it. Returns those names if they cite a work that the library lacks. */
  private claimAdjacent(year: YearMention): WrittenAuthors | undefined {
    const { tokens, catalogue } = this;
    const beside = year.previous
      ? []
      : adjacentAuthors(tokens, year, catalogue).filter((authors) => mayBeCitation(authors, year, tokens));
    for (const authors of beside) {
      const candidates = this.candidatesOf(authors, year);
      // In "Smith's *Reading Lee* (1971)", the name before the year is a word of the title.
      const inTitle =
        authors.phrase.at(-1)?.titled &&
        authors.phrase.at(-2)?.titled &&
        !tokens[year.first]?.titled &&
        !authors.more;
      const ownsYear =
        !inTitle ||
        candidates.some(
          ({ first }) =>
            (first.given > 0 ? first.start : first.surnameStart) <=
            (authors.phrase.find(({ titled, kind }) => titled && kind !== 'mark')?.start ?? 0),
        );
      if (candidates.length === 0 || !ownsYear) continue;
      // "Smith's 2020 book" is a work, but "Smith's 2020 tour" need not be.
      const ownsThing =
        authors.possessive &&
        !year.bracket &&
        tokens[year.last + 1]?.kind === 'word' &&
        !speaksOfWork(tokens, year);
      this.claims.set(year, { authors, candidates, adjacent: true, certain: !ownsThing });
      this.taken.add(authors.last);
      return undefined;
    }
    const unknown =
      beside.findLast((authors) => authors.more) ??
      beside.find((authors) => looksLikeCitation(authors, year, tokens, catalogue, !!this.run.row));
    if (unknown) this.taken.add(unknown.last);
    return unknown;
  }

  private claimInList(year: YearMention): Claim | undefined {
    const earlier = year.previous && this.claims.get(year.previous);
    if (!earlier || !year.previous) return undefined;
    const number = Number(year.year);
    const candidates = this.candidatesOf(earlier.authors, year);
    const isPage = (): boolean =>
      this.tokens[year.first - 1]?.text === ',' &&
      !year.letter &&
      (Math.abs(number - Number(year.previous?.year)) > CAREER_YEARS ||
        number > LAST_LIKELY_YEAR ||
        earlier.candidates.some(({ work }) => includesPage(work.page, number)));
    if (candidates.length === 0 && (year.endYear || !year.bracket || isPage())) return undefined;
    return { authors: earlier.authors, candidates, adjacent: earlier.adjacent, certain: earlier.certain };
  }

  private claimDistant(year: YearMention, unknown: WrittenAuthors | undefined): Claim | undefined {
    const { tokens, catalogue } = this;
    if (year.previous?.bracket) return undefined;
    const dangling = unknown && { authors: unknown, candidates: [], adjacent: true, certain: true };
    if (unknown && (!year.opensBracket || unknown.more || unknown.possessive)) return dangling;
    const found = attribute(
      tokens,
      year,
      () => (this.mentions ??= findMentions(tokens, catalogue)),
      this.taken,
      catalogue,
    );
    if (!unknown || !found) return found ? { ...found, adjacent: false } : dangling;
    // Capitalised words before a year may be a title or a topic: "Smith's Ethics of Walking (1991)".
    const clause = clauseBefore(tokens, year);
    const titled = found.candidates.some(({ work }) => namedTitleLength(work, clause) > 0);
    const owns =
      found.authors.possessive &&
      found.authors.end > (clause[0]?.start ?? 0) &&
      found.authors.end <= unknown.start;
    const leads =
      owns &&
      tokens
        .slice(found.authors.last + 1, unknown.last)
        .every(({ text }) => /^(?:[^a-z]|(?:of|the|and|in|on|an?|to|for)$)/.test(text));
    if (titled || leads) return { ...found, adjacent: false };
    const isOtherAuthor = likelyNames(unknown).length > 1 || found.candidates.length === 0;
    return owns && !isOtherAuthor ? { ...found, adjacent: false, certain: false } : dangling;
  }
}

/** The prose citations of a run, each with what the library says of it. A year belongs to at most one. */
export function findProseCitations(run: Run, catalogue: Catalogue): Citation[] {
  if (!MAY_HOLD_YEAR.test(run.text)) return [];
  const tokens = tokenise(run);
  return new RunReader(run, tokens, catalogue).read(findYears(tokens));
}
