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
import { anchorOf, type ListPart } from '../references/entry.js';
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

const paragraphsOf = ({ entry, inlines }: ListPart['entries'][number]): Block[] =>
  entry.typed?.blocks ?? [Para(inlines)];

/** The entries that stay as typed, for a document whose other entries citeproc will make. */
export function typedParagraphs(parts: readonly ListPart[]): Block[] {
  return parts.flatMap(({ entries }) => entries.flatMap(({ entry }) => entry.typed?.blocks ?? []));
}

/** For markdown: headings and plain paragraphs. */
export function markdownSection(parts: readonly ListPart[], plan: SectionPlan, title: string): Block[] {
  // In an unusual style, the next run might not take an entry for one, or even take it for the author's text.
  const kinds = plan.judge(parts.flatMap(({ entries }) => entries.map(({ inlines }) => textOf(inlines))));
  const marksStart = plan.marksStart || kinds.includes('prose');
  const marksEnd = plan.marksEnd || kinds.some((kind) => kind !== 'entry');
  return [
    ...(plan.needsHeading ? [Header(plan.level, attr(), inlinesOf(title))] : []),
    ...(marksStart ? [RawBlock('markdown', LIST_MARKERS.start)] : []),
    ...parts.flatMap((part, at) => [
      ...opener(part, at === 0, plan.level, true),
      ...part.entries.flatMap(paragraphsOf),
    ]),
    ...(marksEnd ? [RawBlock('markdown', LIST_MARKERS.end)] : []),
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
    part.entries.map((one) => Div(attr(anchorOf(one.entry), ['csl-entry']), paragraphsOf(one)));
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
