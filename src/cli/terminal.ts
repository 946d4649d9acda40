import { writeSync } from 'node:fs';
import { inAnyLanguage } from '../language/vocabulary.js';
import type { Options } from '../pipeline/options.js';
import { counted, type Place, type Problem } from '../problem.js';
import { groupBy } from '../collections.js';
import { foldWords } from '../record/fold.js';
import type { Report } from '../report/report.js';

export const [STDOUT, STDERR] = [1, 2];

/** Waits a moment for the other end of a pipe that does not block. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

/** Writes all of a text. A reader that has closed the pipe has had all that it wants. */
export function write(descriptor: number, text: string | Buffer): void {
  const bytes = typeof text === 'string' ? Buffer.from(text) : text;
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'EOF') return;
      if (code !== 'EAGAIN') throw error;
      pause();
    }
  }
}

/** A document's text must not be able to steer the terminal. */
export const printable = (text: string): string =>
  text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f\uFDD0-\uFDEF]/g, '');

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
