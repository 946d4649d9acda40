import { NO_CITATION, OPAQUE, type Run } from '../../pandoc/runs.js';
import type { Span } from '../resolve/written.js';

// Stretches of text in which no citation is looked for.

/** What pandoc makes of typed punctuation, so that a text is found however it was typed. */
const TYPESET: [RegExp, string][] = [
  [/\s+/g, '\\s+'],
  [/['‘’"“”]/g, `['‘’"“”]`],
  [/(?:\\\.){3}|…/g, '(?:…|\\.{3})'],
  [/-+|[–—]/g, '(?:-+|[–—])'],
];

function patternOf(text: string): string {
  const escaped = text.trim().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const typeset = TYPESET.reduce((pattern, [typed, forms]) => pattern.replace(typed, forms), escaped);
  // A text that starts or ends with a letter is found only as whole words.
  const edge = (character: string | undefined, check: string): string =>
    /[\p{L}\p{N}]/u.test(character ?? '') ? check : '';
  return (
    edge(text.trim().at(0), '(?<![\\p{L}\\p{N}])') + typeset + edge(text.trim().at(-1), '(?![\\p{L}\\p{N}])')
  );
}

/** Finds what the author has said is no citation: a `.no-citation` span, or any of `texts`. */
export function ignoredFinder(texts: readonly string[]): (run: Run) => Span[] {
  const longestFirst = texts.filter((text) => text.trim()).sort((a, b) => b.length - a.length);
  const pattern = longestFirst.length > 0 && new RegExp(longestFirst.map(patternOf).join('|'), 'gu');
  return ({ text, extents }) => [
    ...extents.filter(({ node }) => node.t === 'Span' && node.c[0][1].includes(NO_CITATION)),
    ...Array.from(pattern ? text.matchAll(pattern) : [], ({ index, 0: found }) => ({
      start: index,
      end: index + found.length,
    })),
  ];
}

/** The run with some stretches hidden, and every offset as it was. */
export function without(run: Run, hidden: readonly Span[]): Run {
  if (hidden.length === 0) return run;
  let text = '';
  for (const { start, end } of hidden.toSorted((a, b) => a.start - b.start)) {
    if (start >= text.length) text += run.text.slice(text.length, start) + OPAQUE;
    text = text.padEnd(end);
  }
  return { ...run, text: text + run.text.slice(text.length) };
}

/** Whether `shown`, which is `run` without some stretches, lacks any of a span. */
export function isHidden({ start, end }: Span, run: Run, shown: Run): boolean {
  return shown !== run && shown.text.slice(start, end) !== run.text.slice(start, end);
}
