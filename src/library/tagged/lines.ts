import { warning, type Problem } from '../../problem.js';
import type { WorkType } from '../../record/work-type.js';
import type { Dialect } from '../converters.js';
import { addField, type Fields, type Reader, type Row } from '../mapping.js';
import { foreignRecord, RECORD_START } from '../record-starts.js';
import { SketchedRecords } from '../sketch.js';

/** How a format of "TAG value" lines marks its records. */
export interface LineSyntax {
  /** Captures a line's tag and value. */
  tagged: RegExp;
  /** The tag that each record has once. Its second appearance starts the next record. */
  head: string;
  /** Whether other tags may come before `head`; a blank line then says where a record starts. */
  headMayFollow?: boolean;
  end?: string;
  /** A line that was meant to be tagged, and is not. */
  malformed?: RegExp;
  /** Retags a line whose meaning depends on the line before it. */
  revise?: (tag: string, value: string, previousTag?: string) => [tag: string, value: string];
}

interface TaggedLine {
  tag: string;
  value: string;
  line: number;
  afterBlank: boolean;
}

/** A web page or a word processor turns the spaces and the hyphen after a tag into others. */
const untypeset = (line: string): string =>
  line.slice(0, 7).replaceAll('\u00a0', ' ').replace(/[–—]/, '-') + line.slice(7);

/** Each tagged line, with the untagged ones that continue it. */
function* taggedLines(
  text: string,
  syntax: LineSyntax,
  file: string,
  problems: Problem[],
): Generator<TaggedLine> {
  let afterBlank = true;
  let open: TaggedLine | undefined;
  for (let line = 1, start = 0, end; start < text.length; line++, start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const content = text.slice(start, end);
    if (!/\S/.test(content)) {
      afterBlank = true;
      continue;
    }
    const found = syntax.tagged.exec(content) ?? syntax.tagged.exec(untypeset(content));
    const tag = found?.[1]?.trim();
    const isForeign = tag !== syntax.head && RECORD_START.test(content);
    if (tag || isForeign) {
      if (open) yield open;
      open = tag && !isForeign ? { tag, value: found?.[2] ?? '', line, afterBlank } : undefined;
      afterBlank = false;
      if (isForeign) problems.push(foreignRecord({ file, line }));
    } else if (syntax.malformed?.test(content)) {
      const message = 'skipped a line with a malformed tag; correct the tag';
      problems.push(warning('repaired-record', message, { file, line }));
    } else if (open && (!afterBlank || open.value.length > 200)) {
      // After a blank line, only running text goes on; anything else stands between records.
      open.value += `\n${content.trim()}`;
    }
  }
  if (open) yield open;
}

/** Where one of `tags` comes for the second time, other than on the very next line; else -1. */
function repeatAt(group: readonly TaggedLine[], tags: readonly string[]): number {
  const firstAt = (wanted: string): number => group.findIndex(({ tag }) => tag === wanted);
  return group.findIndex(
    ({ tag }, at) => tags.includes(tag) && firstAt(tag) < at && group[at - 1]?.tag !== tag,
  );
}

/** Parts the records that ran together when a first line was lost: at the blank line before a second title. */
function partRunOn(group: TaggedLine[], { titles }: OwnTags): TaggedLine[][] {
  const parts = [group];
  const blanks = group.filter(({ afterBlank }, at) => afterBlank && at > 0).length;
  // In a double-spaced file, blank lines say nothing.
  if (blanks === 0 || blanks === group.length - 1) return parts;
  for (let rest = group, second; (second = repeatAt(rest, titles)) >= 0;) {
    const blank = rest.slice(0, second + 1).findLastIndex(({ afterBlank }) => afterBlank);
    if (blank <= rest.findIndex(({ tag }) => titles.includes(tag))) break;
    parts.push((rest = rest.splice(blank)));
  }
  return parts;
}

/** The tags of which one work has one each. */
export interface OwnTags {
  titles: readonly string[];
  years: readonly string[];
}

function fieldsOf(group: readonly TaggedLine[], { revise }: LineSyntax): Fields {
  const fields: Fields = new Map();
  group.forEach(({ tag, value }, at) => {
    if (revise) addField(fields, ...revise(tag, value, group[at - 1]?.tag));
    else addField(fields, tag, value);
  });
  return fields;
}

/** Hands over each record as soon as it ends, and gives the faults. Text between records is skipped. */
function splitRecords(
  text: string,
  syntax: LineSyntax,
  own: OwnTags,
  file: string,
  onRecord: (fields: Fields, line?: number) => void,
): Problem[] {
  const problems: Problem[] = [];
  const handOver = (group: TaggedLine[]): void => {
    const second = group[repeatAt(group, own.titles)];
    if (second && repeatAt(group, own.years) >= 0) {
      const message = `two records may have run together here, and only the first is read; start the second with ${syntax.head}`;
      problems.push(warning('invalid-record', message, { file, line: second.line }));
    }
    onRecord(fieldsOf(group, syntax), group[0]?.line);
  };
  let [current, hasHead]: [TaggedLine[], boolean] = [[], false];
  const finish = (carried: TaggedLine[] = []): void => {
    if (hasHead || current.length > 1 || own.titles.includes(current[0]?.tag ?? ''))
      partRunOn(current, own).forEach(handOver);
    [current, hasHead] = [carried, false];
  };
  for (const line of taggedLines(text, syntax, file, problems)) {
    if (line.tag === syntax.head && hasHead) {
      const blank =
        syntax.headMayFollow && !line.afterBlank ? current.findLastIndex((one) => one.afterBlank) : 0;
      const headAt = current.findIndex((one) => one.tag === syntax.head);
      finish(blank > headAt ? current.splice(blank) : []);
    }
    if (line.tag === syntax.end) finish();
    else current.push(line);
    hasHead ||= line.tag === syntax.head;
  }
  finish();
  return problems;
}

/** A reader for a format of tagged lines, from its syntax and its table. */
export function taggedReader(
  syntax: LineSyntax,
  rows: readonly Row[],
  typeOf: (fields: Fields) => WorkType | undefined,
  dialect?: Dialect,
): Reader {
  const tagsFor = (...targets: Row['to'][]): string[] =>
    rows.flatMap(({ from, to, when }) => (targets.includes(to) && !when ? from : []));
  const own = { titles: tagsFor('title'), years: tagsFor('year', 'issued') };
  return (text, file) => {
    const records = new SketchedRecords(rows, file, dialect);
    const problems = splitRecords(text, syntax, own, file, (fields, line) => {
      records.add({ fields, line, type: typeOf(fields) });
    });
    return records.result(problems);
  };
}
