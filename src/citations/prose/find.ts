import { INVISIBLE, type Run } from '../../pandoc/runs.js';
import { includesPage } from '../../record/pages.js';
import { plain } from '../../record/rich-text.js';
import type { Catalogue } from '../catalogue.js';
import { resolvedTo, type Citation, type Layout, type Resolution, type Span } from '../citation.js';
import { findCandidates, type Candidate } from '../match-authors.js';
import { namedTitleLength } from '../match-title.js';
import { decide, suggest } from '../resolve.js';
import { adjacentAuthors, looksLikeCitation, mayBeCitation, writtenSurname } from './adjacent.js';
import { likelyNames, type WrittenAuthors } from './authors.js';
import { attribute, clauseBefore, findMentions } from './distant.js';
import { tokenise, type Token } from './tokens.js';
import { findYears, MAY_HOLD_YEAR, type YearMention } from './years.js';

const SENTENCE_TOKENS = 60;
/** How far apart one author's years may lie before "Smith 2020, 1693" is read as a page. */
const CAREER_YEARS = 60;
const LAST_LIKELY_YEAR = 2039;

/** Whom a year has been given to. */
interface Claim {
  authors: WrittenAuthors;
  candidates: Candidate[];
  adjacent: boolean;
  certain: boolean;
}

/** The words around a year in which a title may be named, nearest first. */
function contextsOf(tokens: readonly Token[], year: YearMention): Token[][] {
  const inSentence = (token: Token): boolean => token.sentence === tokens[year.first]?.sentence;
  const before = tokens.slice(Math.max(0, year.first - SENTENCE_TOKENS), year.first).filter(inSentence);
  const after = tokens.slice(year.last + 1, year.last + SENTENCE_TOKENS).filter(inSentence);
  const isYear = (token: Token): boolean =>
    token.kind === 'number' && /^\d{4}/.test(token.text) && !token.titled;
  const [from, to] = [before.findLastIndex(isYear) + 1, after.findIndex(isYear)];
  // A title beyond another year is that year's.
  const own = after.slice(0, to < 0 ? undefined : to);
  return [clauseBefore(tokens, year), from > 0 ? own : [...before, ...own], before.slice(from)];
}

function layoutOf(tokens: readonly Token[], year: YearMention, claim?: Claim): Layout {
  const [open, close] = [tokens[year.bracket?.open ?? -1], tokens[year.bracket?.close ?? -1]];
  const candidate = claim?.candidates[0];
  const beside = claim?.adjacent && !year.previous;
  const gap = beside
    ? tokens.slice(claim.authors.last + 1, year.first).filter(({ text }) => !/^[,([]$/.test(text))
    : [];
  return {
    year: { start: year.start, end: year.end },
    names: beside && candidate ? { start: candidate.first.surnameStart, end: claim.authors.end } : undefined,
    plainNames: !!beside && !!candidate?.plainNames && !claim.authors.possessive && gap.length === 0,
    bracket: open && close && { start: open.start, end: close.end },
    inSentence: !year.bracket || !(claim?.adjacent || year.opensBracket || year.previous),
  };
}

/** The citation from its first name to its year, with the bracket that closes "Smith (2020)". */
function spanOf(tokens: readonly Token[], year: YearMention, { authors, candidates }: Claim): Span {
  const start = candidates[0]?.first.start ?? likelyNames(authors)[0]?.words[0]?.start ?? authors.start;
  const closes = year.bracket?.close === year.last + 1 && start < (tokens[year.bracket.open]?.start ?? 0);
  return {
    start: Math.min(start, year.start),
    end: Math.max(closes ? (tokens[year.last + 1]?.end ?? 0) : year.end, authors.end),
  };
}

class RunReader {
  private readonly claims = new Map<YearMention, Claim>();
  private readonly taken = new Set<number>();
  private mentions?: WrittenAuthors[];

  constructor(
    private readonly run: Run,
    private readonly tokens: readonly Token[],
    private readonly catalogue: Catalogue,
  ) {}

  /** Names beside a year are settled first, so that no other year can claim them. */
  read(years: readonly YearMention[]): Citation[] {
    const unknown = new Map(years.map((year) => [year, this.claimAdjacent(year)]));
    return years.flatMap((year) => {
      const claim =
        this.claims.get(year) ?? this.claimInList(year) ?? this.claimDistant(year, unknown.get(year));
      if (claim) this.claims.set(year, claim);
      return claim ? [this.cite(year, claim)] : this.citeByTitle(year);
    });
  }

  private candidatesOf(authors: WrittenAuthors, year: YearMention): Candidate[] {
    return findCandidates(authors, year, this.catalogue).filter(
      ({ work }) => !year.endYear || work.issued?.endYear === year.endYear,
    );
  }

  /** Claims a year for the names before it. Returns those names if they cite a work that the library lacks. */
  private claimAdjacent(year: YearMention): WrittenAuthors | undefined {
    const { tokens, catalogue } = this;
    const beside = year.previous
      ? []
      : adjacentAuthors(tokens, year, catalogue).filter((authors) => mayBeCitation(authors, year, tokens));
    for (const authors of beside) {
      const candidates = this.candidatesOf(authors, year);
      // In "Smith's *Reading Rawls* (1971)", the name before the year is a word of the title.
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
      this.claims.set(year, { authors, candidates, adjacent: true, certain: true });
      this.taken.add(authors.last);
      return undefined;
    }
    const unknown = beside.find((authors) => looksLikeCitation(authors, year, tokens, catalogue));
    if (unknown) this.taken.add(unknown.last);
    return unknown;
  }

  private claimInList(year: YearMention): Claim | undefined {
    const earlier = year.previous && this.claims.get(year.previous);
    if (!earlier || !year.previous) return undefined;
    const [number, separator] = [Number(year.year), this.tokens[year.first - 1]?.text];
    const afterComma = separator === ',' && !year.letter;
    if (
      afterComma &&
      earlier.candidates.some(({ work }) => includesPage(work.page, number)) &&
      this.candidatesOf(earlier.authors, year).length === 0
    )
      return undefined;
    const candidates = this.candidatesOf(earlier.authors, year);
    const unlikely =
      Math.abs(number - Number(year.previous.year)) > CAREER_YEARS || number > LAST_LIKELY_YEAR;
    return candidates.length === 0 && (year.endYear || !year.bracket || (afterComma && unlikely))
      ? undefined
      : { ...earlier, candidates };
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
    // Capitalised words before a year may be a title or a topic: "Taylor's Ethics of Authenticity (1991)".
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

  /** "*After Virtue* (1981)", with its author named nowhere near. */
  private citeByTitle(year: YearMention): Citation[] {
    const clause = year.opensBracket ? clauseBefore(this.tokens, year) : [];
    const title = clause.slice(clause.findLastIndex(({ titled }) => !titled) + 1);
    const works =
      title.length > 0
        ? this.catalogue
            .dated(year.year)
            .filter((work) => namedTitleLength(work, title) > Math.min(10, (work.title?.length ?? 0) - 4))
        : [];
    if (works.length === 0) return [];
    const span = { start: title[0]?.start ?? year.start, end: this.tokens[year.last + 1]?.end ?? year.end };
    return [
      this.citation(year, span, plain(works[0]?.title ?? ''), resolvedTo(this.catalogue.distinct(works))),
    ];
  }

  private cite(year: YearMention, claim: Claim): Citation {
    const { tokens, catalogue } = this;
    const { authors, candidates } = claim;
    const resolution =
      candidates.length > 0
        ? decide(candidates, year, () => contextsOf(tokens, year), catalogue)
        : resolvedTo([], suggest(authors, year, catalogue));
    const [work] = resolution.works;
    if (work && !claim.certain) {
      const message = `listed "${work.id}" because the name stands near its year; if that is meant, write the year right after the name, and if not, reword`;
      resolution.remarks.push({ code: 'loose-citation', message });
    }
    const [chosen] = [...candidates.filter((one) => one.work === work), ...candidates];
    const settled = { ...claim, candidates: chosen ? [chosen] : [] };
    const nameEnd = authors.names
      .find(({ words }) => words.some(({ end }) => end > (chosen?.first.surnameStart ?? 0)))
      ?.words.at(-1)?.end;
    const author = chosen
      ? this.run.text.slice(chosen.first.surnameStart, nameEnd)
      : writtenSurname(authors, tokens[authors.last]?.bracket !== undefined);
    const citation = this.citation(year, spanOf(tokens, year, settled), author, resolution, settled);
    const far = citation.end - citation.start > 200;
    if (year.previous || far) {
      // A later year of a list is pointed at alone, and named with its authors.
      const names = this.run.text.slice(
        Math.min(chosen?.first.start ?? authors.start, authors.end),
        authors.end,
      );
      return {
        ...citation,
        start: year.start,
        end: year.end,
        text: `${names} ${year.year}${year.letter ?? ''}`,
      };
    }
    return citation;
  }

  private citation(
    year: YearMention,
    span: Span,
    author: string,
    resolution: Resolution,
    claim?: Claim,
  ): Citation {
    const text = this.run.text
      .slice(span.start, Math.min(span.end, span.start + 300))
      .replaceAll(INVISIBLE, '')
      .replaceAll('\u00a0', ' ');
    const { year: cited, letter, original } = year;
    return {
      form: 'prose',
      run: this.run,
      ...span,
      text,
      author,
      year: cited,
      letter,
      original,
      layout: layoutOf(this.tokens, year, claim),
      ...resolution,
    };
  }
}

/** The prose citations of a run, each with what the library says of it. A year belongs to at most one. */
export function findProseCitations(run: Run, catalogue: Catalogue): Citation[] {
  if (!MAY_HOLD_YEAR.test(run.text)) return [];
  const tokens = tokenise(run);
  return new RunReader(run, tokens, catalogue).read(findYears(tokens));
}
