import { isatty } from 'node:tty';
import type { Wording } from '../citations/find/citation.js';
import { refuseToOverwrite, writeOutput } from '../host/output.js';
import { readReview, type Review } from '../host/review.js';
import { STDOUT, write } from '../host/streams.js';
import { INVISIBLE, OPAQUE } from '../pandoc/runs.js';
import { printable, usageError } from '../problem.js';
import { foldWords } from '../record/fold.js';
import { findingsOf, type Finding } from '../report/findings.js';
import { isUnsettled } from '../report/report.js';
import type { Invocation } from './flags.js';
import { matchLines, placeText, summaryOf } from './terminal.js';

const BEFORE = 50;
const AFTER = 40;
const COLOURS = { error: '1;31', warning: '1;33', place: '1' };
type Paint = (colour: keyof typeof COLOURS, text: string) => string;

/** The sentence around a citation, and a line of carets under the citation. */
function excerpt(
  { run: { text }, start, end, form, text: written }: Wording,
  paint: (text: string) => string,
): string {
  const tidy = (part: string): string =>
    printable(part)
      .replaceAll(INVISIBLE, '')
      .replaceAll(OPAQUE, '…')
      .replaceAll('\u00a0', ' ')
      .normalize('NFC');
  const lead = text.slice(Math.max(0, start - BEFORE), start).replaceAll(INVISIBLE, '');
  const sentence = lead.replace(/^.*[a-z\d)]{2}[.?!]["”]? (?=[A-Z“]|$)/s, '');
  const before = tidy(
    sentence.length < lead.length || start <= BEFORE ? sentence : lead.replace(/^\S*/, '…'),
  );
  const tail = text.slice(end, end + AFTER);
  const ending = /^.*?[.?!]["”]?(?= [A-Z“]|$)/s.exec(tail)?.[0];
  const after = tidy(ending ?? (end + AFTER >= text.length ? tail : tail.replace(/\s*\S*$/, '…')));
  const own = tidy(form === 'key' ? written : text.slice(start, end));
  return `    ${before}${own}${after}\n    ${' '.repeat(before.length)}${paint('^'.repeat(own.length))}\n`;
}

/** The findings as a compiler would print them. */
function printFindings({ analysis: { report }, inputs, file }: Review, findings: readonly Finding[]): void {
  const { quiet, verbose } = inputs.options;
  const coloured = isatty(STDOUT) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  const paint: Paint = (colour, text) => (coloured ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text);
  const blocks = findings.flatMap(({ problem, subject }) => {
    const { severity, message, code } = problem;
    const head = `${paint('place', printable(placeText(problem)))}${paint(severity, `${severity}:`)} ${printable(message)} [${code}]\n`;
    return quiet && severity !== 'error'
      ? []
      : [head + (subject ? excerpt(subject, (carets) => paint(severity, carets)) : '')];
  });
  const closing = quiet ? [] : [...(verbose ? matchLines(report, file) : []), summaryOf(report)];
  write(STDOUT, blocks.join('') + closing.map((line) => `${printable(line)}\n`).join(''));
}

async function printExplanations({ analysis }: Review, text: string): Promise<void> {
  const blocks = (await import('../report/explain.js'))
    .explanationsOf(analysis, text)
    .map(({ place, heading, lines }) => [placeText(place) + heading, ...lines].join('\n  '));
  const nothing = `no citation, year or entry has the words "${text}"`;
  write(STDOUT, `${printable(blocks.join('\n\n') || nothing)}\n`);
}

/** `gen-bib check`: reports the problems, and changes no input. With `-o`, it also shows them in a copy. */
export async function run(invocation: Invocation): Promise<number> {
  const { output, json, uncited, explain } = invocation.flags;
  if (explain !== undefined && (json ?? !foldWords(explain)))
    throw usageError(
      json ? '--explain prints text, so leave out --json' : '--explain needs a name, a year or other words',
    );
  const markCopy =
    output === undefined ? undefined : (await import('../host/marked-copy.js')).markerFor(output);
  const review = await readReview(invocation, { acceptsOwnList: true });
  const findings = findingsOf(review.analysis, !!uncited);
  const problems = findings.map(({ problem }) => problem);
  if (markCopy) {
    refuseToOverwrite(output, [review.file, ...review.inputs.library.files]);
    writeOutput(output, await markCopy(review.analysis, findings));
  }
  if (json) write(STDOUT, `${JSON.stringify({ ...review.analysis.report, problems }, undefined, 2)}\n`);
  else if (explain) await printExplanations(review, explain);
  else printFindings(review, findings);
  return problems.some(isUnsettled) ? 1 : 0;
}
