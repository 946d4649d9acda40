import {
  attr,
  Div,
  Header,
  HorizontalRule,
  inlinesOf,
  Para,
  RawBlock,
  textOf,
  type Block,
} from '../pandoc/ast.js';
import { LIST_MARKERS } from '../pandoc/outline.js';
import { foldWords } from '../record/fold.js';
import { anchorOf, type ListPart } from './entry.js';
import { looksLikeEntry } from './old-entries.js';
import type { SectionPlan } from './section.js';

const BODY_CLASSES = ['csl-bib-body', 'hanging-indent'];

const slug = (text: string): string => foldWords(text).replaceAll(' ', '-');

/** A group's heading, or else a rule that sets it apart from the group before. */
function opener({ heading, id }: ListPart, isFirst: boolean, level: number, inMarkdown: boolean): Block[] {
  if (!heading) return isFirst ? [] : [HorizontalRule()];
  return [
    Header(
      Math.min(level + 1, 6),
      inMarkdown ? attr() : attr(`refs-${slug(id)}`, ['unnumbered']),
      inlinesOf(heading),
    ),
  ];
}

/** Whether the next run would take each entry for one, as it may not in an unusual style. */
const isRecognisable = ({ entries }: ListPart): boolean =>
  entries.every(({ inlines }) => looksLikeEntry(textOf(inlines)));

/** For markdown: headings and plain paragraphs. */
export function markdownSection(parts: readonly ListPart[], plan: SectionPlan, title: string): Block[] {
  return [
    ...(plan.needsHeading ? [Header(plan.level, attr(), inlinesOf(title))] : []),
    ...(plan.marksStart ? [RawBlock('markdown', LIST_MARKERS.start)] : []),
    ...parts.flatMap((part, at) => [
      ...opener(part, at === 0, plan.level, true),
      ...part.entries.map(({ inlines }) => Para(inlines)),
    ]),
    ...(plan.marksEnd || !parts.every(isRecognisable) ? [RawBlock('markdown', LIST_MARKERS.end)] : []),
  ];
}

/** For every other format: citeproc's structure, which templates and style sheets know. */
export function structuredSection(
  parts: readonly ListPart[],
  plan: SectionPlan,
  title: string,
  inLatex: boolean,
): Block[] {
  const entries = (part: ListPart): Block[] =>
    part.entries.map(({ entry, inlines }) => Div(attr(anchorOf(entry), ['csl-entry']), [Para(inlines)]));
  const isFlat = parts.length <= 1 && !parts[0]?.heading;
  const content = parts.flatMap((part, at) =>
    isFlat
      ? entries(part)
      : [...opener(part, at === 0, plan.level, false), Div(attr('', BODY_CLASSES), entries(part))],
  );
  return [
    ...(plan.needsHeading ? [Header(plan.level, attr(slug(title), ['unnumbered']), inlinesOf(title))] : []),
    // LaTeX makes a list of `#refs`, and a list cannot start with a heading.
    Div(attr(isFlat || !inLatex ? 'refs' : '', ['references', ...(isFlat ? BODY_CLASSES : [])]), content),
  ];
}
