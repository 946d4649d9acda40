// The benchmark: node test/bench/run.js [CORPUS]. It needs a native pandoc, and GNU time for peak memory.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND, reviewsIn } from '../corpus.js';
import { EXTENSIONS, library, records, review } from './generate.js';

const folder = mkdtempSync(join(tmpdir(), 'gen-bib-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
// Extra certificates can triple the time that Node takes to start.
delete process.env.NODE_EXTRA_CA_CERTS;

function save(name, content) {
  writeFileSync(join(folder, name), content, { mode: 0o755 });
  return join(folder, name);
}

function run({ words: [program, ...rest], input }) {
  const stdin = input ? openSync(input, 'r') : 'ignore';
  const start = performance.now();
  const result = spawnSync(program, rest, { stdio: [stdin, 'pipe', 'pipe'], maxBuffer: 2 ** 30 });
  const ms = performance.now() - start;
  if (input) closeSync(stdin);
  return { ...result, ms };
}

function succeed(job) {
  const result = run(job);
  if (result.status === 0) return result;
  console.error(`failed: ${job.words.join(' ')}\n${result.error?.message ?? result.stderr}`);
  process.exit(1);
}

const median = (values) => {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
};

/** Runs the jobs in turn, round after round, so that a slow moment hits them alike. The first run gives the memory. */
function measure(jobs, rounds) {
  const peaks = jobs.map(
    (job) =>
      Number(
        String(run({ ...job, words: ['time', '-f', '%M', ...job.words] }).stderr)
          .trim()
          .split('\n')
          .at(-1),
      ) / 1024,
  );
  const times = Array.from({ length: rounds }, () => jobs.map((job) => succeed(job).ms));
  return jobs.map((_, at) => {
    const all = times.map((round) => round[at]);
    return { all, ms: median(all), mb: peaks[at] };
  });
}

/** Two jobs are compared within each round, since a machine's speed drifts between rounds. */
const ratioOf = (one, other) => median(one.all.map((ms, round) => ms / other.all[round]));

const shown = ({ ms, mb }) => `${ms.toFixed(0)} ms, ${Number.isNaN(mb) ? '?' : mb.toFixed(0)} MB`;
const times = (ratio) => `${ratio.toFixed(2)}x`;
const print = (label, ...cells) =>
  console.log([label.padEnd(30), ...cells.map((cell) => cell.padEnd(27))].join('').trimEnd());

const FLOOR = save('floor.cjs', `#!/usr/bin/env node\n${readFileSync(new URL('floor.js', import.meta.url))}`);
const bibliographies = (files) => files.map((file) => `--bibliography=${file}`);
const toDocx = (text, files, ...how) => ({
  words: ['pandoc', text, ...bibliographies(files), ...how, '-o', join(folder, 'out.docx')],
});

function asFilter(program, text, files) {
  const json = succeed({ words: ['pandoc', text, ...bibliographies(files), '-t', 'json'] }).stdout;
  return { words: [process.execPath, program, 'docx'], input: save(`input-${performance.now()}.json`, json) };
}

/** The same text with keys, for citeproc. A library that it aborts on is converted first. */
function peer(text, files) {
  const [keyed, clean] = [join(folder, 'keyed.md'), join(folder, 'clean.bib')];
  succeed({ words: [COMMAND, text, ...files, '--cite', '-o', keyed] });
  writeFileSync(
    keyed,
    readFileSync(keyed, 'utf8').replace(
      /^---\n[^]*?\n---\n/,
      (front) => `---\n${/^nocite:.*\n(?: .*\n)*/m.exec(front)?.[0] ?? 'lang: en\n'}---\n`,
    ),
  );
  if (
    run({ words: ['pandoc', ...bibliographies(files), '--citeproc', save('probe.md', '[@none]')] }).status ===
    0
  )
    return toDocx(keyed, files, '--citeproc');
  succeed({ words: [COMMAND, 'convert', ...files, '-o', clean] });
  return toDocx(keyed, [clean], '--citeproc');
}

/** The keyed text has no old list of references, so neither has ours. */
function withPeer(text, files) {
  const bare = save(
    'bare.md',
    readFileSync(text, 'utf8').replace(/^## References\n[^]*?(?=^## |(?![^]))/m, ''),
  );
  return [toDocx(bare, files, '--filter', COMMAND), peer(bare, files)];
}

function oneReview({ review: text, libraries }) {
  const [ours, floor] = measure([asFilter(COMMAND, text, libraries), asFilter(FLOOR, text, libraries)], 21);
  const [docx, floorDocx] = measure(
    [COMMAND, FLOOR].map((filter) => toDocx(text, libraries, '--filter', filter)),
    11,
  );
  const [bareDocx, peerDocx] = measure(withPeer(text, libraries), 21);
  return { ours, floor, docx, floorDocx, bareDocx, peerDocx };
}

function compare(label, results, own, other) {
  const middle = (name) => ({
    ms: median(results.map((one) => one[name].ms)),
    mb: median(results.map((one) => one[name].mb)),
  });
  print(
    label,
    shown(middle(own)),
    shown(middle(other)),
    times(median(results.map((one) => ratioOf(one[own], one[other])))),
  );
}

function scale(label, small, large) {
  const [one, ten] = measure([small, large], 3);
  print(label, shown(one), shown(ten), `${times(ratioOf(ten, one))}, ${times(ten.mb / one.mb)}`);
}

console.log(
  `${cpus().length} x ${cpus()[0].model}, Node ${process.version}, ${String(succeed({ words: ['pandoc', '--version'] }).stdout).split('\n')[0]}`,
);
const generated = {
  review: save('review.md', review(90)),
  libraries: [save('library.bib', library('bib', records(120)))],
};
const corpus = process.argv[2] ? reviewsIn(process.argv[2]) : [];

for (const [name, reviews] of [
  ['Generated review', [generated]],
  [`Median of ${corpus.length} reviews`, corpus],
]) {
  if (reviews.length === 0) continue;
  const results = reviews.map(oneReview);
  print(`\n${name}`.padEnd(31), 'gen-bib', 'other', 'ratio');
  compare('filter process / floor', results, 'ours', 'floor');
  compare('DOCX / with floor filter', results, 'docx', 'floorDocx');
  compare('DOCX / citeproc', results, 'bareDocx', 'peerDocx');
}

const [real = generated] = corpus;
const padded = [...real.libraries, save('padding.bib', library('bib', records(20_120).slice(120)))];
const [ours, theirs] = measure(withPeer(real.review, padded), 5);
print('\n20,000 more records'.padEnd(31), 'gen-bib', 'citeproc', 'times faster');
print('DOCX', shown(ours), shown(theirs), times(ratioOf(theirs, ours)));

print('\nScaling'.padEnd(31), 'once', 'ten times', 'ratio of time, memory');
const withText = (name, text) => asFilter(COMMAND, save(name, text), generated.libraries);
scale('text, 900 paragraphs', withText('a.md', review(900)), withText('b.md', review(9000)));
for (const [kind, unit] of [
  ['capitalised words', 'Word '],
  ['open parentheses', '( '],
  ['citations', 'Bababa (1960), '],
]) {
  scale(
    `10,000 ${kind}`,
    withText('a.md', `${unit.repeat(10_000)}(1960)`),
    withText('b.md', `${unit.repeat(100_000)}(1960)`),
  );
}
const sized = (extension) =>
  [2000, 20_000].map((count) => save(`${count}.${extension}`, library(extension, records(count))));
for (const extension of EXTENSIONS)
  scale(
    `2,000 records, .${extension}`,
    ...sized(extension).map((file) => asFilter(COMMAND, generated.review, [file])),
  );
const merging = (file) => ({
  words: [COMMAND, 'merge', file, file.replace(/bib$/, 'ris'), '--quiet', '-o', join(folder, 'merged.bib')],
});
scale('merge, 2 x 2,000 records', ...sized('bib').map(merging));
