import type { Locate } from '../manuscript.js';
import { FENCED_CODE } from './align-blocks.js';

const CONTEXT = 24;
// What the source has and a run's text has not: comments, code, link targets, tags, note marks, attributes, formulas.
const UNSEEN =
  /<!--[^]{0,20000}?-->|`[^`\n]*`|(?<=\])\([^()\s]*(?:\([^()\s]*\)[^()\s]*)*\)|<[^<>\n]{1,300}>|\[\^[^\]\s]{1,50}\]|\{[#.][^{}\n]*\}|\$[^\s$][^$\n]{0,200}(?<=\S)\$(?!\d)|&\w{2,8};/g;

const skeleton = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, '');
const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/**
 * Finds citations in a markdown source, since pandoc's AST keeps no positions. Both sides are cut down to
 * letters and digits, which markup does not change, and searched in reading order.
 */
export function sourceLocator(source: string, file: string): Locate {
  const visible = source.replace(FENCED_CODE, blank).replace(UNSEEN, blank);
  const places: { line: number; column: number; at: number }[] = [];
  let stream = '';
  visible.split('\n').forEach((line, index) => {
    for (const word of line.matchAll(/[\p{L}\p{N}]+/gu)) {
      places.push({ line: index + 1, column: word.index + 1, at: stream.length });
      stream += word[0];
    }
  });
  const wordAt = new Map(places.map((place) => [place.at, place]));

  const cursors = { body: 0, notes: 0, list: 0 };
  const missing = new Set<string>();
  return (run, start, end, key) => {
    const cursor = run.inList ? 'list' : run.inNote ? 'notes' : 'body';
    const own = skeleton(key ?? run.text.slice(start, end));
    const before = key ? '' : skeleton(run.text.slice(Math.max(0, start - CONTEXT), start));
    const after = key ? '' : skeleton(run.text.slice(end, end + CONTEXT));
    for (const [lead, tail] of [
      [before, after],
      [before, ''],
      ['', after],
      ['', ''],
    ] as const) {
      const needle = lead + own + tail;
      for (const from of missing.has(needle) ? [] : [Math.max(0, cursors[cursor] - lead.length), 0]) {
        const at = stream.indexOf(needle, from);
        const word = at < 0 ? undefined : wordAt.get(at + lead.length);
        if (at < 0 && from === 0) missing.add(needle);
        if (!word) continue;
        cursors[cursor] = word.at + 1;
        return { file, line: word.line, column: word.column };
      }
    }
    return { file };
  };
}
