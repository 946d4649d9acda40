import { LIST_ITEM, sourceOutline, type SourceItem } from '../manuscript/markdown/outline.js';
import { annotationsAmong } from './annotations.js';
import type { Judge } from './section.js';

/** A line of a markdown file, with its number there. */
export interface NumberedLine {
  line: number;
  text: string;
}

const TAB = '    ';

const isBlank = (text = ''): boolean => text.trim() === '';
const indentOf = (text: string): number => text.search(/\S|$/);
const joined = (lines: readonly NumberedLine[]): string => lines.map(({ text }) => text).join('\n');

/** Without its entry above it, an indented block would be read as code. */
function outdented(lines: readonly NumberedLine[], markerWidth: number): NumberedLine[] {
  const spaced = lines.map(({ line, text }) => ({
    line,
    text: text.replace(/^[ \t]+/, (indent) => indent.replaceAll('\t', TAB)),
  }));
  const first = indentOf(spaced[0]?.text ?? '');
  const depth = first < markerWidth + TAB.length ? first : markerWidth;
  return spaced.map(({ line, text }) => ({ line, text: text.slice(Math.min(depth, indentOf(text))) }));
}

function annotationLines(item: readonly NumberedLine[], judge: Judge): NumberedLine[] {
  const marker = LIST_ITEM.exec(item[0]?.text ?? '')?.[0];
  const from = item.findIndex(
    ({ text }, at) =>
      at > 0 && !isBlank(text) && (isBlank(item[at - 1]?.text) || LIST_ITEM.test(text.trimStart())),
  );
  if (!marker || from < 0) return [];
  const lines = outdented(item.slice(from), marker.length);
  const blocks = sourceOutline(joined(lines));
  const stays = annotationsAmong(
    joined(item.slice(0, from)).slice(marker.length),
    blocks.map((block) => ({
      text: block.text().replace(LIST_ITEM, ''),
      isItem: LIST_ITEM.test(block.text()),
    })),
    judge,
  );
  return blocks.flatMap(({ line }, at) => {
    const own = lines.slice(line - 1, (blocks[at + 1]?.line ?? Infinity) - 1);
    return stays[at] ? own : annotationLines(own, judge);
  });
}

/** The lines that the author has indented under a bulleted or numbered entry, ready to stand without it. */
export function annotationsUnder(item: SourceItem, judge: Judge): NumberedLine[] {
  const lines = item.kind === 'text' ? item.written().split(/\r\n|\r|\n/) : [];
  return annotationLines(
    lines.map((text, at) => ({ line: item.line + at, text })),
    judge,
  );
}
