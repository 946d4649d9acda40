import { parseName } from '../../record/parse-names.js';
import { isCjk, surname } from '../../record/person.js';
import { likelyNames, readAuthors, type Lexicon, type WrittenAuthors } from './authors.js';
import type { Token } from './tokens.js';
import { FUNCTION_WORDS, LABELS, SIGNALS } from './words.js';
import type { YearMention } from './years.js';

// The names that stand right before a year: "Smith (2020)", "(Smith, 2020)", "Smith 2020".

const startsItem = (token: Token | undefined): boolean =>
  !token || /^[([;]$/.test(token.text) || SIGNALS.has(token.lower);

export function adjacentAuthors(
  tokens: readonly Token[],
  year: YearMention,
  lexicon: Lexicon,
): WrittenAuthors[] {
  let at = year.opensBracket ? (year.bracket?.open ?? 0) - 1 : year.first - 1;
  if (!year.opensBracket && tokens[at]?.text === ',') at--;
  if (/^eds?$/.test(tokens[at]?.lower ?? '')) at -= tokens[at - 1]?.text === ',' ? 2 : 1;
  // A title that stands for the author ends in its quotation mark.
  if (/^[”"]$/.test(tokens[at]?.text ?? '')) at -= /^[,?]$/.test(tokens[at - 1]?.text ?? '') ? 2 : 1;
  const alone = !year.opensBracket && !!year.bracket && startsItem(tokens[at - 1]);
  const read = (last: number): WrittenAuthors[] => {
    const authors = readAuthors(tokens, last, lexicon, alone);
    return authors ? [authors] : [];
  };
  // "World Health Organization (WHO) (2020)", "Smith and Lee (eds.) (2020)"
  const hasAside =
    /^[)\]]$/.test(tokens[at]?.text ?? '') &&
    /^[([]$/.test(tokens[at - 2]?.text ?? '') &&
    /^(?:[A-Z]{2,}|[Ee]ds?)$/.test(tokens[at - 1]?.text ?? '');
  if (hasAside) return [...read(at - 3), ...(tokens[at - 1]?.lower.startsWith('ed') ? [] : read(at - 1))];
  const isAcronym = alone && /^[A-Z]{2,}$/.test(tokens[at]?.text ?? '') && year.bracket?.open === at - 1;
  return [...read(at), ...(isAcronym ? read(at - 2) : [])];
}

const lastWord = ({ names }: WrittenAuthors): Token | undefined => names.at(-1)?.words.at(-1);
const isList = (authors: WrittenAuthors): boolean => likelyNames(authors).length > 1 || !!authors.more;

/** Whether the year stands where a citation's would, so that even "He" or "March" may be its author. */
export function mayBeCitation(authors: WrittenAuthors, year: YearMention, tokens: readonly Token[]): boolean {
  const word = lastWord(authors)?.lower ?? '';
  const before = tokens[(authors.names.at(-1)?.first ?? 0) - 1];
  if (year.opensBracket || isList(authors)) return true;
  if (!year.bracket && !/^\d/.test(year.year)) return false;
  if (!FUNCTION_WORDS.has(word) && !LABELS.has(word))
    return (
      !!year.bracket ||
      tokens[year.first - 1]?.text !== ',' ||
      !!tokens[year.last + 1]?.text.match(/^[.,;)]$/) ||
      !tokens[year.last + 1]
    );
  return !!year.bracket && (startsItem(before) || before?.text === ',');
}

/** Whether names that no record has are a citation all the same, which the user must hear of. */
export function looksLikeCitation(
  authors: WrittenAuthors,
  year: YearMention,
  tokens: readonly Token[],
  lexicon: Lexicon,
): boolean {
  const [name] = likelyNames(authors);
  const word = lastWord(authors);
  if (!name || !word || year.endYear) return false;
  if (authors.more) return true;
  if (LABELS.has(word.lower) || word.kind === 'initial') return false;
  if (FUNCTION_WORDS.has(word.lower)) return word.lower === 'he' && !year.opensBracket && !!year.bracket;
  // Italics that end before the year hold a title.
  if (word.titled && !tokens[year.first]?.titled)
    return !tokens[name.first - 1]?.titled && name.words.length === 1 && lexicon.knowsName(word.text);
  const [before, after] = [tokens[name.first - 1], tokens[year.last + 1]];
  const isBody = parseName(name.words.map(({ text }) => text).join(' ')).literal !== undefined;
  const ends = !after || /^[)\],;:]$/.test(after.text);
  if (year.opensBracket) {
    const isThing = before?.lower === 'the' && name.words.length > 1 && !isBody && !isList(authors);
    return !isThing && (ends || isList(authors) || lexicon.knowsName(word.text));
  }
  if (authors.possessive) return false;
  const known = lexicon.knowsName(word.text);
  const signalled = /^(?:see|cf|e\.g|via|also)$/.test(before?.lower ?? '');
  if (year.bracket)
    return (
      known ||
      isList(authors) ||
      signalled ||
      ((startsItem(before) || before?.text === ',') && (ends || name.words.length === 1)) ||
      (ends && isBody)
    );
  const fillsRun = !before && !after;
  return (
    tokens[year.first - 1]?.text !== ',' &&
    (signalled ||
      after?.kind === 'possessive' ||
      (known && !name.opensSentence) ||
      (fillsRun && (known || isList(authors))) ||
      (known && !!year.letter))
  );
}

/** The first author as written, without the words that only precede the name. */
export function writtenSurname(authors: WrittenAuthors, isParenthetical: boolean): string {
  const words =
    likelyNames(authors)[0]
      ?.words.filter(({ kind }) => kind !== 'initial')
      .map(({ text }) => text) ?? [];
  const name = words.join(' ');
  return isParenthetical || isCjk(name) || /^(?:v[ao]n|d[aeiu]|l[ae]) /i.test(name) || !name
    ? name
    : surname(parseName(name));
}
