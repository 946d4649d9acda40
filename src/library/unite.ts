import { warning, type Problem } from '../problem.js';
import { otherWaysToCite } from '../record/cited-as.js';
import { unique } from '../collections.js';
import { tagValues } from '../record/field-values.js';
import { compareText, fold, foldWords } from '../record/fold.js';
import { findIsbns } from '../record/identifiers.js';
import { citedNames } from '../record/person.js';
import { plain } from '../record/rich-text.js';
import { creators, PRINTED_FIELDS, yearLabel, type Work } from '../record/work.js';

export function joinAnnotations(texts: readonly (string | undefined)[]): string | undefined {
  const holds = (whole: string, part: string): boolean =>
    whole.includes(part) || (foldWords(whole) || whole).includes(foldWords(part) || part);
  let kept: string[] = [];
  for (const text of texts)
    if (text && !kept.some((known) => holds(known, text)))
      kept = [...kept.filter((known) => !holds(text, known)), text];
  return kept.join('\n\n') || undefined;
}

function unitedKeywords(records: readonly Work[]): string[] | undefined {
  const kind = records.flatMap((work) => tagValues(work, 'kind'))[0];
  const topics = unique(records.flatMap((work) => tagValues(work, 'topics'))).sort();
  const others = records
    .flatMap((work) => work.keyword ?? [])
    .filter((word) => !/^(?:kind|topics):/.test(word));
  const all = [
    ...(kind ? [`kind:${kind}`] : []),
    ...(topics.length > 0 ? [`topics:${topics.join(',')}`] : []),
    ...unique(others),
  ];
  return all.length > 0 ? all : undefined;
}

function comparable(work: Work): Map<string, string | undefined> {
  return new Map([
    ...[...PRINTED_FIELDS, 'DOI' as const, 'URL' as const].map((field) => [field, work[field]] as const),
    ['year', work.issued && yearLabel(work)],
    ['authors', citedNames(creators(work), Infinity)],
    ['editors', work.author && citedNames(work.editor ?? [], Infinity)],
    ['translators', citedNames(work.translator ?? [], Infinity)],
    ['ISBN', findIsbns(work.ISBN ?? '').sort()[0]],
    ['kind', tagValues(work, 'kind')[0]],
    ...(work.extra ?? []),
  ]);
}

/** What `other` says that the merged record does not. */
export function conflicts(merged: Work, other: Work): Problem[] {
  const kept = comparable(merged);
  const brief = (text: string): string =>
    plain(text)
      .replace(/\s+/g, ' ')
      .replace(/^(.{80}).+/, '$1…');
  return [...comparable(other)].flatMap(([field, value]) => {
    const own = kept.get(field) ?? '';
    if (!value || value === own || fold(value) === fold(own)) return [];
    const remedy = field === 'year' ? 'either may be cited' : 'correct it if that is wrong';
    const message = `${field} of "${merged.id}": kept "${brief(own)}", not "${brief(value)}" from "${other.id}"; ${remedy}`;
    return [warning('merge-conflict', message, other.source)];
  });
}

/** `merged`, with all that its records hold and no reference prints. The survivor is the first of them. */
export function withAnnotations(merged: Work, records: readonly Work[]): Work {
  const lastWins = records.toReversed();
  return {
    ...merged,
    citedAs: otherWaysToCite(merged, records),
    note: joinAnnotations(records.map((work) => work.note)),
    abstract: joinAnnotations(records.map((work) => work.abstract)),
    keyword: unitedKeywords(records),
    extra: new Map(lastWins.flatMap((work) => [...(work.extra ?? [])]).sort(([a], [b]) => compareText(a, b))),
    tex: new Map(lastWins.flatMap((work) => [...(work.tex ?? [])])),
  };
}
