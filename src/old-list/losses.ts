import { textOf } from '../pandoc/ast.js';
import { inlinesBetween } from '../pandoc/rewrite.js';
import { warning, type Place, type Problem, type ProblemCode } from '../problem.js';
import { EDITIONS } from '../references/chicago/editions.js';
import { formatEntry } from '../references/chicago/format.js';
import { typeset } from '../references/chicago/typography.js';
import { isGeneratedHeading } from './arrange.js';
import { renew } from './renewal.js';
import { doubtsOf } from './doubts.js';
import type { OldEntry } from './list.js';
import { firstLeafOf, inlinesOfPassage, type OldPassage } from './passages.js';
import type { ListPlan } from './plan.js';
import { quotation } from './transcript.js';

// What a plan takes out of a document: the messages that name it, and whether a library could give it back.

/** "Varga, Ilona. 2011a. " */
const OWN_SHAPE = /^[^\d]+\. (?:\(\d{4}\) )?(?:\d{4}[a-z]?|n\.d\S*|[A-Z][a-z ]+(?:-[a-z])?)\.? \S/;

function messagesOn(entry: OldEntry, { fates, renewals }: ListPlan): [ProblemCode, string][] {
  const fate = fates.get(entry);
  if (fate?.is === 'removed')
    return [
      [
        'removed-entry',
        `the old list loses this entry; to keep it, ${fate.record ? 'cite it or name it in nocite' : 'cite it'}: ${quotation(entry.passage)}`,
      ],
    ];
  if (fate?.is === 'kept') {
    const message = fate.reason
      ? `no citation is matched to this entry, but ${fate.reason}, so it stays as typed; cite it by author and year, or remove it`
      : fate.like
        ? `this entry is cited and differs from the record "${fate.like.id}" in its year, so it stays as typed; correct one of them`
        : 'this entry is cited and no library has it, so it stays as typed; add the work to the library to have it renewed';
    return [['kept-entry', `${message}: ${entry.text}`]];
  }
  if (renewals.get(entry)?.isPartlyRead) {
    const message = `the record "${fate?.listed.work.id ?? ''}" holds only a part of this entry, so it stays as typed; to have it printed anew, complete the record and remove its note`;
    return [['kept-entry', `${message}: ${entry.text}`]];
  }
  const leftovers = renewals.get(entry)?.leftovers.map((text) => `"${text}"`) ?? [];
  const message = `the entry of "${fate?.listed.work.id ?? ''}" is printed anew from its record, which lacks ${leftovers.join(', ')}; if that is right, add it to the record`;
  return leftovers.length > 0 ? [['removed-text', message]] : [];
}

/** A warning for each entry that goes or stays as typed, and for all else that the old list said and the new one does not. */
export function problemsOf(plan: ListPlan, placeOf: (passage: OldPassage) => Place, here: Place): Problem[] {
  const { entries, arrangement, secondHeading, section } = plan;
  const dropped = arrangement.dropped.filter((one) => one.plain && !isGeneratedHeading(one));
  const heading = textOf(secondHeading).trim();
  return [
    ...entries.flatMap((entry) =>
      messagesOn(entry, plan).map(([code, message]) => warning(code, message, placeOf(entry.passage))),
    ),
    ...dropped.map((one) => {
      const what =
        one.kind === 'placeholder'
          ? 'the list takes the place of this text'
          : 'the list has other sections now, and loses this subheading';
      return warning('removed-text', `${what}: ${quotation(one)}`, placeOf(one));
    }),
    ...(heading && heading !== section.title
      ? [warning('removed-text', `its entries join the list, so this heading goes: ${heading}`, here)]
      : []),
    ...doubtsOf(plan, placeOf, here),
  ];
}

/** What records print anew, and the headings that gen-bib gives anew. */
export function printedAnew({
  entries,
  fates,
  replacements,
  arrangement,
  section,
  secondHeading,
}: ListPlan): unknown[] {
  const repeated = entries.filter((entry) => fates.get(entry)?.is === 'repeated');
  const bodies = replacements.map(({ span }) => inlinesBetween(span.inlines, span.start, span.end));
  const headings = arrangement.dropped.filter(isGeneratedHeading).map((one) => firstLeafOf(one).block);
  return [
    ...bodies,
    ...repeated.map(({ passage }) => inlinesOfPassage(passage)),
    ...headings,
    section.isRetitled && section.heading,
    secondHeading,
  ];
}

/** Whether a plan takes out or changes words that a person typed. An entry that gen-bib wrote can be written again. */
export function losesTypedWords({ entries, fates, renewals, arrangement, replacements }: ListPlan): boolean {
  // In a CSL style, the entries that are still right show whose the list is.
  const current = entries.filter((entry) => renewals.get(entry)?.isCurrent).length;
  const isOwn = ({ text }: OldEntry): boolean =>
    OWN_SHAPE.test(text) ||
    (current > 0 && !entries.some((one) => renewals.get(one)?.isCurrent && OWN_SHAPE.test(one.text)));
  const rewritten = new Set(
    replacements.filter(({ span }) => span.start < span.end).map(({ span }) => span.inlines),
  );
  const loses = (entry: OldEntry): boolean => {
    const [fate, renewal] = [fates.get(entry), renewals.get(entry)];
    if (renewal) return !renewal.isCurrent && (renewal.leftovers.length > 0 || !isOwn(entry));
    if (fate?.is !== 'removed')
      return !!entry.typed().dash && rewritten.has(entry.passage.lines[0]?.span?.inlines ?? []);
    if (!fate.record || !isOwn(entry)) return true;
    const again = renew(entry, fate.record, typeset(formatEntry(fate.record, '', EDITIONS['chicago-17'])));
    return again.carries || again.leftovers.length > 0;
  };
  return entries.some(loses) || arrangement.dropped.some((one) => one.plain !== '');
}
