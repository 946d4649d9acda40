import { warning, type Problem } from '../../problem.js';
import { addField, type Fields } from '../mapping.js';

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

export interface TaggedRecord {
  fields: Fields;
  line: number;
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

function taggedLines(text: string, syntax: LineSyntax, onMalformed: (line: number) => void): TaggedLine[] {
  const lines: TaggedLine[] = [];
  let afterBlank = true;
  text.split('\n').forEach((content, at) => {
    const [, tag, value = ''] = syntax.tagged.exec(content) ?? syntax.tagged.exec(untypeset(content)) ?? [];
    const previous = lines.at(-1);
    const trimmed = content.trim();
    if (tag) lines.push({ tag: tag.trim(), value, line: at + 1, afterBlank });
    else if (syntax.malformed?.test(content)) onMalformed(at + 1);
    // After a blank line, only running text goes on; anything else stands between records.
    else if (previous && trimmed && (!afterBlank || previous.value.length > 200))
      previous.value += `\n${trimmed}`;
    afterBlank = !trimmed || (afterBlank && !tag);
  });
  return lines;
}

/** Groups lines into records. Untagged lines continue a value, and text between records is skipped. */
export function splitRecords(text: string, syntax: LineSyntax, file: string): [TaggedRecord[], Problem[]] {
  const problems: Problem[] = [];
  const lines = taggedLines(text, syntax, (line) =>
    problems.push(
      warning('repaired-record', 'skipped a line with a malformed tag; correct the tag', { file, line }),
    ),
  );
  const groups: TaggedLine[][] = [];
  let [current, hasHead]: [TaggedLine[], boolean] = [[], false];
  const finish = (carried: TaggedLine[] = []): void => {
    if (hasHead || current.length > 1) groups.push(current);
    [current, hasHead] = [carried, false];
  };
  for (const line of lines) {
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

  const records = groups.map((group) => {
    const fields: Fields = new Map();
    group.forEach(({ tag, value }, at) => {
      addField(fields, ...(syntax.revise?.(tag, value, group[at - 1]?.tag) ?? [tag, value]));
    });
    return { fields, line: group[0]?.line ?? 1 };
  });
  return [records, problems];
}
