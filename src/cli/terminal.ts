import { groupBy } from '../collections.js';
import { STDERR, write } from '../host/streams.js';
import { inAnyLanguage } from '../language/vocabulary.js';
import type { Options } from '../pipeline/options.js';
import { counted, printable, type Place, type Problem } from '../problem.js';
import { foldWords } from '../record/fold.js';
import type { Report } from '../report/report.js';

export function say(message: string): void {
  write(STDERR, `gen-bib: ${printable(message)}\n`);
}

export function placeText({ file, line, column }: Place): string {
  return file ? `${[file, line, line && column].filter(Boolean).join(':')}: ` : '';
}

const problemText = (problem: Problem): string =>
  `${placeText(problem)}${problem.severity}: ${problem.message}`;

/** The same for each place of one citation, whether it is "Lee and Wu's (2020)" or "(Lee & Wu, 2020)". */
function gistOf(problem: Problem): string {
  const [, quoted, rest = ''] = /^"(.+?)": (.*)/s.exec(problem.message) ?? [];
  if (!quoted) return problem.column ? problem.message : problemText(problem);
  // The works that fit tell an ambiguity, however it is worded.
  if (problem.code === 'ambiguous-citation') return rest;
  const words = foldWords(quoted.replace(/['’]s\b/g, '')).split(' ');
  return `${words.filter((word) => !inAnyLanguage('joiner').has(word)).join(' ')}: ${rest}`;
}

/** A summary line, then each problem on a line of its own. One that recurs is said once. */
export function printProblems(
  summary: string | undefined,
  problems: readonly Problem[],
  { quiet }: Options = {},
): void {
  const shown = problems.filter(({ severity }) => !quiet || severity === 'error');
  const alike = groupBy(shown, gistOf);
  const lines = [...alike.values()].map(
    (same) => `${problemText(same[0] as Problem)}${same.length > 1 ? ` (${same.length} times)` : ''}`,
  );
  const all = [...(summary && !quiet ? [summary] : []), ...lines];
  if (all.length > 0) say(all.join('\ngen-bib: '));
}

export function summaryOf({ listed, citations, uncited }: Report): string {
  const count = (wanted: string): number => citations.filter(({ status }) => status === wanted).length;
  return `${counted(listed.length, 'work')} listed from ${counted(citations.length, 'citation')}; ${count('unresolved')} unresolved, ${count('ambiguous')} ambiguous; ${counted(uncited.length, 'record')} not cited`;
}

export function matchLines({ citations }: Report, file?: string): string[] {
  const matched = citations.filter(({ status }) => status === 'matched');
  return matched.map(
    ({ text, keys, line, column }) => `${placeText({ file, line, column })}"${text}" is ${keys.join(', ')}`,
  );
}

/** The report in brief, for the filter and the export. Returns the exit status. */
export function printBrief(report: Report, options: Options, file?: string): number {
  const incomplete = report.problems.filter(({ code }) => code === 'incomplete-record');
  const folds = incomplete.length > 3 && !options.verbose;
  const folded: Problem = {
    severity: 'warning',
    code: 'incomplete-record',
    message: `${incomplete.length} listed records lack a field that Chicago needs; "gen-bib check" names them`,
  };
  printProblems(
    summaryOf(report),
    folds ? [...report.problems.filter(({ code }) => code !== 'incomplete-record'), folded] : report.problems,
    options,
  );
  if (options.verbose && !options.quiet) matchLines(report, file).forEach(say);
  return report.problems.some(({ severity }) => severity === 'error') ? 1 : 0;
}
