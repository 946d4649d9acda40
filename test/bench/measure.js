import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const folder = mkdtempSync(join(tmpdir(), 'gen-bib-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
// Extra certificates can triple the time that Node takes to start.
delete process.env.NODE_EXTRA_CA_CERTS;

export function save(name, content) {
  writeFileSync(join(folder, name), content, { mode: 0o755 });
  return join(folder, name);
}

export function run({ words: [program, ...rest], input }) {
  const stdin = input ? openSync(input, 'r') : 'ignore';
  const start = performance.now();
  const result = spawnSync(program, rest, { stdio: [stdin, 'pipe', 'pipe'], maxBuffer: 2 ** 30 });
  const ms = performance.now() - start;
  if (input) closeSync(stdin);
  return { ...result, ms };
}

export function succeed(job) {
  const result = run(job);
  if (result.status === (job.status ?? 0)) return result;
  console.error(`failed: ${job.words.join(' ')}\n${result.error?.message ?? result.stderr}`);
  process.exit(1);
}

export const median = (values) => {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
};

/** Runs the jobs in turn, round after round, so that a slow moment hits them alike. The first run gives the memory. */
export function measure(jobs, rounds) {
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
export const ratioOf = (one, other) => median(one.all.map((ms, round) => ms / other.all[round]));

export const shown = ({ ms, mb }) => `${ms.toFixed(0)} ms, ${Number.isNaN(mb) ? '?' : mb.toFixed(0)} MB`;
export const times = (ratio) => `${ratio.toFixed(2)}x`;
export const print = (label, ...cells) =>
  console.log([label.padEnd(30), ...cells.map((cell) => cell.padEnd(27))].join('').trimEnd());
