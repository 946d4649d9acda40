import type { Inline } from '../../pandoc/ast.js';
import { groupBy, unique } from '../../collections.js';
import { fold } from '../../record/fold.js';
import { citedNames, surname, type Person } from '../../record/person.js';
import { styled } from '../../record/rich-text.js';
import { mainTitle } from '../../record/title.js';
import { creators } from '../../record/work.js';
import { isLegal } from '../../record/work-type.js';
import type { Entry } from '../entry.js';
import type { Edition } from './editions.js';
import { hasItalicTitle, originalYear, yearWithLetter } from './format.js';
import { typeset } from './typography.js';

function yearOf({ work, letter }: Entry): string {
  const original = originalYear(work);
  return (original ? `[${original}] ` : '') + yearWithLetter(work, letter);
}

const withGiven = (people: readonly Person[], shorten: (given: string) => string): Person[] =>
  people.map((person) => (person.given ? { family: `${shorten(person.given)} ${surname(person)}` } : person));

/** How each entry is cited in the text. Where two would look alike, names and then given names are added. */
export function inTextLabels(
  entries: readonly Entry[],
  edition: Edition,
): Map<Entry, { names: Inline[]; year: string }> {
  const most = edition.namesInText;
  const ways: ((people: readonly Person[]) => string)[] = [
    ...[1, 2, 3, 4].map((shown) => (people: readonly Person[]) => citedNames(people, most, shown)),
    (people) =>
      citedNames(
        withGiven(people, (given) => `${given.charAt(0)}.`),
        most,
      ),
    (people) => citedNames(withGiven(people, String), most),
    (people) => citedNames(people, Infinity),
  ];
  const namesOf = ({ work }: Entry, way = ways[0]): string => {
    const title = work['title-short'] ?? mainTitle(work.title ?? work.id);
    if (isLegal(work.type))
      return work.type === 'legal_case' ? styled('italic', work.title ?? '') : (work.title ?? '');
    return way?.(creators(work)) || styled(hasItalicTitle(work, edition) ? 'italic' : 'quote', title);
  };
  const labels = new Map<Entry, { names: Inline[]; year: string }>();
  for (const alike of groupBy(entries, (entry) => fold(namesOf(entry) + yearOf(entry))).values()) {
    const way = ways.find(
      (one) => unique(alike.map((entry) => fold(namesOf(entry, one)))).length === alike.length,
    );
    for (const entry of alike)
      labels.set(entry, { names: typeset(namesOf(entry, way)), year: yearOf(entry) });
  }
  return labels;
}
