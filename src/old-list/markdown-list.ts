import { withoutMarkdown } from '../library/typed/markdown.js';
import { LIST_ITEM, sourceOutline, type SourceItem } from '../manuscript/markdown/outline.js';
import { escaped } from '../manuscript/markdown/write.js';
import { spliceBlocks } from '../manuscript/markdown/splice.js';
import { RawBlock } from '../pandoc/ast.js';
import { GenBibError } from '../problem.js';
import { markdownSection } from './blocks.js';
import { spellOutDash, type ListPart, type TypedCopy } from '../references/entry.js';
import { amidContent, pickContent } from './refs-div.js';
import { planSection, type Judge, type SectionPlan } from './section.js';
import { annotationsUnder } from './markdown-annotations.js';

/** The old list in its source. */
interface OldSource {
  items: readonly SourceItem[];
  /** The numbers of the lines in it that are the author's notes. */
  spared: ReadonlySet<number>;
  eol: string;
}

/** The source of a kept entry, without the bullet or the number that the old list gave it. */
function sourceOf(
  { line = NaN, nextLine = NaN, dash }: TypedCopy,
  { items: old, spared, eol }: OldSource,
): string | undefined {
  const pieces = old.flatMap((item) => {
    const lines = item.kind === 'text' && item.line < nextLine ? item.written().split(/\r\n|\r|\n/) : [];
    const own = lines.filter(
      (_, at) => line <= item.line + at && item.line + at < nextLine && !spared.has(item.line + at),
    );
    const isItem = LIST_ITEM.test(lines[0] ?? '');
    return own.length > 0
      ? [own.map((text) => (isItem ? text.replace(LIST_ITEM, '').trimStart() : text)).join(eol)]
      : [];
  });
  const text = pieces
    .join(eol + eol)
    .trimEnd()
    .replace(/\\$/, '');
  // Inside a Div or a quotation, its lines have markup that is not its own.
  const isPlain =
    text !== '' && !/^(?::::|<\/?div|[>|] )/m.test(text) && old.some((item) => item.line <= line);
  return !isPlain ? undefined : dash ? spellOutDash(text, { ...dash, names: escaped(dash.names) }) : text;
}

/** The list with each kept entry as the very characters that were typed, where they can be found. */
function withSources(parts: readonly ListPart[], old: OldSource): ListPart[] {
  const asTyped = ({ entry, inlines }: ListPart['entries'][number]): ListPart['entries'][number] => {
    const text = entry.typed && sourceOf(entry.typed, old);
    return { inlines, entry: text ? { ...entry, typed: { blocks: [RawBlock('markdown', text)] } } : entry };
  };
  return parts.map((part) => ({ ...part, entries: part.entries.map(asTyped) }));
}

/** Puts the list into a markdown source. Nothing but the old list changes. */
export function spliceSection(
  source: string,
  parts: readonly ListPart[],
  parsed: SectionPlan,
  title: string,
  file: string,
): string {
  const items = sourceOutline(source);
  const judge: Judge = (paragraphs) => parsed.judge(paragraphs.map(withoutMarkdown));
  const plan = planSection(items, title, judge);
  // Writing is safe only where this reading of the source agrees with pandoc's.
  if (plan.needsHeading !== parsed.needsHeading || !plan.removed.length !== !parsed.removed.length) {
    const line = items[Math.min(plan.at, items.length) - 1]?.line;
    const message = `cannot tell where the ${title} section is; write its heading as plain "## ${title}", with a blank line before it and plain paragraphs after it`;
    throw new GenBibError('unreadable-input', message, { file, line });
  }
  const old = plan.removed.flatMap((at) => items[at] ?? []);
  const eol = /\r\n|\r|\n/.exec(source)?.[0] ?? '\n';
  const notes = old.map((item) => annotationsUnder(item, judge)).filter((lines) => lines.length > 0);
  const spared = new Set(notes.flat().map(({ line }) => line));
  const list = markdownSection(
    withSources(parts, { items: old, spared, eol }),
    { ...plan, judge: parsed.judge },
    title,
  );
  const inDiv = items.find(({ kind }) => kind === 'refs')?.content() ?? [];
  const own = pickContent(
    plan.inDiv,
    inDiv.map((item) => RawBlock('markdown', item.written())),
  );
  const after = notes.map((lines) =>
    RawBlock(
      'markdown',
      lines
        .map(({ text }) => text)
        .join(eol)
        .trimEnd(),
    ),
  );
  return spliceBlocks(source, items, plan, [...amidContent(list, plan.needsHeading, own), ...after]);
}
