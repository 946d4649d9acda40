import { isCountry } from '../../../language/countries.js';
import { LANGUAGES } from '../../../language/languages.js';
import { isArticle } from '../../../language/vocabulary.js';
import type { Work } from '../../../record/work.js';
import { rule, trimmed, UPPER, wordTest } from '../patterns.js';
import { PUBLISHER } from '../signs.js';
import { capitalShare, endsInAbbreviation, isJoiner } from '../wording.js';
import { GAP, type Remainder } from './remainder.js';

type Imprint = Pick<Work, 'publisher' | 'publisher-place'>;

const LONGEST_NAME = 120;

const WORD = `[${UPPER}][^\\s:;,()${GAP}]*`;
/** "Ghent", "New York, NY", "Rio de Janeiro", "London and New York" */
const PLACE = `${WORD}(?:(?:,? |; | [a-z&]{1,4} )${WORD}){0,4}`;
const PLACE_FIRST = rule(() => `^\\(?(?<place>${PLACE}) ?: ?(?<publisher>[^\\s\\d][^:]*)`, '');
const IS_PLACE = rule(() => `^${PLACE}$`, '');
const ENDS_IN_PLACE = rule(() => `, ${PLACE}$`, '');

const SHORT_NAME = `${WORD}(?: (?:& )?${WORD}){0,2}`;
const DATE_OR_PAGES = ', [^,]{0,15}\\d[^,]{0,8}';
const PARTED_BY_COMMAS = rule(
  () => `^(?:${SHORT_NAME}, ){1,3}${WORD}(?: [^\\s,:]+){0,3}(?:${DATE_OR_PAGES}){0,2}[\\s.,${GAP}]*$`,
  '',
);
/** A stop after a whole word, or a label such as "v. 4". */
const GOES_BEYOND = /\w{4}\. |[a-z]\. ?\d/;

export const isCity = wordTest('city');
/** "DC", "Austria" */
const isRegion = (name: string): boolean =>
  /^[A-Z]\.?[A-Z]$/.test(name) || LANGUAGES.some((language) => isCountry(name, language));
const isEditorMark = wordTest('editorMark');
export const isEnumeration = (text: string): boolean => text.split(' ').some(isJoiner);

/** Without the brackets around it, or the half of a pair that it shares with its neighbour. */
export function unbracketed(text: string): string {
  const inner = text.replace(/^[([]/, '');
  return trimmed(/^[^(]*\)$|^[^[]*\]$/.test(inner) ? inner.slice(0, -1) : inner);
}

/** "The Roads of Salt", but not "The Hague" or "Los Angeles, CA". */
function isWordedAsTitle(place: string): boolean {
  const [first = '', ...others] = place.split(/[,;]/, 1).join('').split(' ');
  return isArticle(first) && others.length > 1 && !isEnumeration(place);
}

/** "Ghent: Quay Press" */
export function placeAndPublisher(text: string): Imprint | undefined {
  const { place, publisher } = PLACE_FIRST().exec(text)?.groups ?? {};
  const isOneSentence = !!place && !/[^\s.]{5}\. /.test(place);
  return isOneSentence && publisher && !isWordedAsTitle(place)
    ? { publisher: unbracketed(publisher), 'publisher-place': place }
    : undefined;
}

/** Whether a text is "Paris, Payot" or "Quay, Ghent, 2011", and no more. */
export const isBareImprint = (text: string): boolean =>
  PARTED_BY_COMMAS().test(text) && !GOES_BEYOND.test(text);

/** Where a final ", Recife" starts, or -1. */
export function placeAtEnd(text: string): number {
  const at = text.search(ENDS_IN_PLACE());
  return at > 0 && !isEnumeration(text.slice(at)) ? at : -1;
}

/** The sentences that are left of an entry. "Ed." is part of a publisher's name here. */
export function sentencesIn(text: Remainder): string[] {
  return text.pieces().flatMap((piece) => {
    const sentences: string[] = [];
    for (const part of piece.split('. ')) {
      const last = sentences.at(-1);
      const goesOn =
        last !== undefined &&
        (endsInAbbreviation(last) || isEditorMark(last.slice(last.lastIndexOf(' ') + 1)));
      sentences.push(goesOn ? `${sentences.pop() ?? ''}. ${part}` : part);
    }
    return sentences.map(trimmed).filter((sentence) => !/^[\d\W]*$/.test(sentence));
  });
}

/** "Quay Press, Ghent" or "Paris, Quay". Where no word tells which part is the place, it is all the publisher's. */
function partedByCommas(text: string): Imprint {
  const parts = text.split(', ');
  const [first = '', ...others] = parts;
  if (isCity(first) && others.length === 1 && isRegion(others[0] ?? '')) return { 'publisher-place': text };
  if (isCity(first)) return { 'publisher-place': first, publisher: others.join(', ') };
  const [named, city] = [parts.findLastIndex((part) => PUBLISHER().test(part)), parts.findIndex(isCity)];
  const placeAt = city > named ? city : named < 0 && parts.length > 2 ? 1 : named + 1;
  const place = parts.slice(placeAt).join(', ');
  const isPlace = placeAt > 0 && IS_PLACE().test(place) && !isEnumeration(place);
  return isPlace
    ? { publisher: parts.slice(0, placeAt).join(', '), 'publisher-place': place }
    : { publisher: text };
}

/** Takes the sentence that is likeliest to be the publisher's: by its form, by its words, or by its place. */
export function takeImprint(text: Remainder): Imprint {
  const sentences = sentencesIn(text);
  const isName = (one: string): boolean =>
    capitalShare(one) >= 0.5 && one.length < LONGEST_NAME && !/\d{3}|\[/.test(one);
  const written =
    sentences.find(placeAndPublisher) ??
    sentences.find((one) => PUBLISHER().test(one) && isName(one)) ??
    sentences.find((one) => isName(one) && one.split(', ').some(isCity)) ??
    sentences.slice(0, 1).find(isName);
  if (!written) return {};
  text.remove(written);
  return placeAndPublisher(written) ?? partedByCommas(unbracketed(written));
}

/** Takes a place that stands alone, as a meeting's does. */
export function takePlace(text: Remainder): Imprint {
  const place = sentencesIn(text).find(
    (one) => IS_PLACE().test(one) && (one.includes(', ') || !one.includes(' ')),
  );
  if (place) text.remove(place);
  return { 'publisher-place': place };
}
