import { OPTIONS } from '../pipeline/options.js';
import { ADD, COMMANDS } from './command-table.js';
import { FLAGS } from './flags.js';

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

export function help(): string {
  const usages = [ADD, ...COMMANDS.values()].flatMap(({ usage }) =>
    usage.map(([words, does]) => [`gen-bib ${words}`, does] as const),
  );
  const flags = Object.entries(FLAGS).map(
    ([name, { short, value, help: text }]) =>
      [`${short ? `-${short}, ` : ''}--${name} ${value ?? ''}`, text] as const,
  );
  return `gen-bib adds a Chicago author-date reference list for the works that a text cites.

Usage:
  pandoc review.md --filter gen-bib --bibliography library.bib -o review.docx
${table(usages)}

Options (the first ${Object.keys(OPTIONS).length} are also metadata keys, as in -M gen-bib-strict):
${table(flags)}

With no library named, it takes literature-all.bib beside the review, or the only .bib file there.
With none of these, check uses the review's own typed list and live citations, which convert also reads.
Exit status: 0 done; 1 problems found by check, build, --check or --strict; 2 wrong usage or unreadable input.`;
}
