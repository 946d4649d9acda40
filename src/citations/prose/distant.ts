import { best } from '../../record/collections.js';
import { startsLower } from '../../record/fold.js';
import type { Catalogue } from '../catalogue.js';
import { Agreement, findCandidates, type Candidate } from '../match-authors.js';
import { namedTitleLength } from '../match-title.js';
import { isNameWord, likelyNames, readAuthors, type WrittenAuthors } from './authors.js';
import { clauseBefore, isCalendarYear, speaksOfWork } from './cues.js';
import type { Token } from './tokens.js';
import {
  FUNCTION_WORDS,
  LABELS,
  OBJECT_MARKERS,
  POSSESSIVE_PRONOUNS,
  REPORTING_VERBS,
  WORDLIKE_NAMES,
  WORK_NOUNS,
} from './words.js';
import type { YearMention } from './years.js';

// Finds the author of a year that has no name beside it.

const NEAR = 60;
const SAME_SENTENCE = 300;
const MENTIONS_EACH_SIDE = 10;

export interface Attribution {
  authors: WrittenAuthors;
  candidates: Candidate[];
  /** Whether the sentence says that the year is this author's, or the two only stand close. */
  certain: boolean;
}

/** Whether a capitalised word may be here for the sake of the sentence, and no name. */
function isDoubtful({ names, more, possessive, last }: WrittenAuthors, tokens: readonly Token[]): boolean {
  const [name] = names;
  const word = name?.words.at(-1)?.lower ?? '';
  if (names.length > 1 || more || possessive) return false;
  if (FUNCTION_WORDS.has(word) || LABELS.has(word))
    return name?.opensSentence === true || LABELS.has(word) || word.length < 2;
  const reports = tokens.slice(last + 1, last + 3).some((token) => REPORTING_VERBS.test(token.lower));
  return name?.opensSentence === true && name.words.length === 1 && WORDLIKE_NAMES.has(word) && !reports;
}

/** Every list of names in a run, in order. */
export function findMentions(tokens: readonly Token[], catalogue: Catalogue): WrittenAuthors[] {
  const mentions: WrittenAuthors[] = [];
  for (let at = tokens.length - 1; at >= 0; at--) {
    const token = tokens[at];
    const mayEnd =
      token?.kind === 'possessive' ||
      isNameWord(token, catalogue) ||
      /^(?:al|co|oth)/.test(token?.lower ?? '');
    const authors = mayEnd ? readAuthors(tokens, at, catalogue) : undefined;
    if (!authors) continue;
    if (!isDoubtful(authors, tokens)) mentions.push(authors);
    at = likelyNames(authors)[0]?.first ?? at;
  }
  return mentions.reverse();
}

function firstAfter(mentions: readonly WrittenAuthors[], offset: number): number {
  let [low, high] = [0, mentions.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((mentions[middle]?.end ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A year without a name beside it, and what its sentence says of it. */
class Setting {
  /** Whether it stands in brackets of its own, as a citation's year does. */
  readonly bracketed: boolean;
  /** Whether it is plainly a publication's year. */
  readonly cued: boolean;
  readonly clause: Token[];
  readonly hasPronoun: boolean;

  constructor(
    readonly tokens: readonly Token[],
    readonly year: YearMention,
    private readonly taken: ReadonlySet<number>,
  ) {
    this.bracketed =
      year.opensBracket && /^[)\],;:]$/.test(tokens[year.last + 1]?.text ?? '') && !year.endYear;
    this.cued = this.bracketed || speaksOfWork(tokens, year);
    this.clause = clauseBefore(tokens, year);
    const near = this.clause.slice(this.bracketed ? 0 : -4);
    this.hasPronoun =
      this.cued && near.some(({ lower }) => POSSESSIVE_PRONOUNS.has(lower) || /^s?he$/.test(lower));
  }

  isBefore = ({ end }: WrittenAuthors): boolean => end <= this.year.start;
  isTaken = ({ last }: WrittenAuthors): boolean => this.taken.has(last);
  inClause = (authors: WrittenAuthors): boolean =>
    this.isBefore(authors) && authors.end > (this.clause[0] ?? this.year).start;
  inSentence = ({ last }: WrittenAuthors): boolean =>
    this.tokens[last]?.sentence === this.tokens[this.year.first]?.sentence;
  gap = (authors: WrittenAuthors): number =>
    this.isBefore(authors) ? this.year.start - authors.end : authors.start - this.year.end;
  wordBefore = (authors: WrittenAuthors): string =>
    this.tokens[(likelyNames(authors)[0]?.first ?? 0) - 1]?.lower ?? '';

  /** "Smith's long account (2013)" */
  owns = (authors: WrittenAuthors): boolean =>
    authors.possessive &&
    this.inClause(authors) &&
    !this.tokens[authors.last]?.titled &&
    (this.bracketed || this.year.first - authors.last < 4);

  /** "Smith argues", "introduced by Smith" */
  reports = (authors: WrittenAuthors): boolean => {
    const first = likelyNames(authors)[0]?.first ?? 0;
    const words =
      this.wordBefore(authors) === 'by'
        ? this.tokens.slice(Math.max(0, first - 2), first)
        : this.tokens.slice(authors.last + 1, authors.last + 3);
    return (
      this.inSentence(authors) &&
      words.some(
        ({ lower }) =>
          REPORTING_VERBS.test(lower) || (this.wordBefore(authors) === 'by' && WORK_NOUNS.has(lower)),
      )
    );
  };

  reaches(authors: WrittenAuthors): boolean {
    const tied = this.cued && this.isBefore(authors);
    const isClose =
      this.gap(authors) <= NEAR ||
      (tied && (this.hasPronoun || (this.inSentence(authors) && this.gap(authors) <= SAME_SENTENCE)));
    // A name that has a year already takes another only where the sentence goes on about it.
    const isFree =
      !this.isTaken(authors) ||
      (tied && (this.hasPronoun || (this.bracketed && !this.tokens[authors.last]?.bracket)));
    return isClose && isFree;
  }
}

/** The best of the nearby names that have a record of the year. */
function chooseKnown(
  setting: Setting,
  around: readonly WrittenAuthors[],
  catalogue: Catalogue,
): Attribution | undefined {
  const { tokens, year, bracketed, cued, clause } = setting;
  const titleContext = [...clause, ...(bracketed ? [] : tokens.slice(year.last + 1, year.last + 20))];
  const hasOwner = around.some(setting.owns);
  const options = around.flatMap((authors) => {
    const candidates = findCandidates(authors, year, catalogue);
    const titled = candidates.some(({ work }) => namedTitleLength(work, titleContext) > 0);
    const agreement = Math.max(0, ...candidates.map((one) => one.agreement));
    // In "Unlike Smith, Jones's account (2013)", the year is Jones's even if only Smith is in the library.
    const mayClaim =
      setting.reaches(authors) &&
      (!hasOwner || setting.inClause(authors)) &&
      agreement >= (cued ? Agreement.firstOnly : Agreement.partial);
    if (!titled && !mayClaim) return [];
    const merits = [
      titled,
      setting.owns(authors),
      setting.inSentence(authors),
      agreement === Agreement.exact,
      !setting.isTaken(authors),
      !cued || setting.isBefore(authors),
      !OBJECT_MARKERS.has(setting.wordBefore(authors)),
    ];
    return [
      {
        authors,
        candidates,
        titled,
        score: merits.reduce((sum, holds) => sum * 2 + Number(holds), 0) * 1e6 - setting.gap(authors),
      },
    ];
  });
  const [chosen] = best(options, ({ score }) => score);
  if (!chosen) return undefined;
  const { authors, candidates, titled } = chosen;
  const hasRival = options.some(
    (other) => other.candidates[0]?.work !== candidates[0]?.work && setting.inSentence(other.authors),
  );
  const namesOtherTitle = bracketed && clause.at(-1)?.titled === true && clause.at(-1)?.kind !== 'mark';
  const said =
    setting.owns(authors) ||
    setting.hasPronoun ||
    setting.reports(authors) ||
    (cued && setting.inSentence(authors));
  return { authors, candidates, certain: titled || (said && !hasRival && !namesOtherTitle) };
}

/** The names that the sentence plainly gives the year to, though the library has no such work. */
function chooseUnknown(
  setting: Setting,
  around: readonly WrittenAuthors[],
  catalogue: Catalogue,
): WrittenAuthors | undefined {
  const { tokens, year, bracketed, cued, clause } = setting;
  const free = around.filter(
    (authors) => setting.inSentence(authors) && !setting.isTaken(authors) && !tokens[authors.last]?.titled,
  );
  const [team] = best(
    free.filter((authors) => authors.more && setting.gap(authors) <= NEAR),
    (authors) => -setting.gap(authors),
  );
  if (!cued) return team && setting.reports(team) ? team : undefined;
  const isKnown = ({ names }: WrittenAuthors): boolean =>
    names.some(({ words }) => catalogue.knowsName(words.at(-1)?.text ?? ''));
  const followsTitle = bracketed && clause.at(-1)?.titled === true;
  const isSubject = (authors: WrittenAuthors): boolean =>
    setting.inClause(authors) && (authors.names.length > 1 || isKnown(authors));
  const hasLocator =
    bracketed && tokens[year.last + 2]?.kind === 'number' && tokens[year.last + 1]?.text === ',';
  const followsName = bracketed && !followsTitle && !startsLower(clause.at(-1)?.text ?? '');
  return (
    around.find(setting.owns) ??
    team ??
    (followsName
      ? undefined
      : free.find((authors) => setting.reports(authors) && (setting.isBefore(authors) || !bracketed))) ??
    (followsTitle || setting.hasPronoun || (bracketed && !followsName)
      ? free.findLast(isSubject)
      : undefined) ??
    (followsTitle ? free.find(isKnown) : undefined) ??
    (hasLocator ? free.find(setting.isBefore) : undefined)
  );
}

/**
 * Whose year it is. `taken` holds the last tokens of names that have a year of their own.
 * An attribution without candidates says that the text cites a work that the library lacks.
 */
export function attribute(
  tokens: readonly Token[],
  year: YearMention,
  mentions: () => WrittenAuthors[],
  taken: ReadonlySet<number>,
  catalogue: Catalogue,
): Attribution | undefined {
  const setting = new Setting(tokens, year, taken);
  // The year of "Doe v. Roe (1973)" is the court's, whoever discusses it.
  const isCase =
    setting.clause.slice(-8).some(({ text }) => text === 'v' || text === 'vs') &&
    !startsLower(setting.clause.at(-1)?.text ?? '');
  if (isCase || (!setting.bracketed && isCalendarYear(tokens, year))) return undefined;
  const next = firstAfter(mentions(), year.start);
  const around = mentions().slice(Math.max(0, next - MENTIONS_EACH_SIDE), next + MENTIONS_EACH_SIDE);
  const known = chooseKnown(setting, around, catalogue);
  const authors = known ? undefined : chooseUnknown(setting, around, catalogue);
  return known ?? (authors && { authors, candidates: [], certain: true });
}
