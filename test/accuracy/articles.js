// Scores `gen-bib check` on articles with typed lists and no library: node test/accuracy/articles.js DIR
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { COMMAND } from '../corpus.js';

const LIMITS = { 'lists not found': 0, 'false alarms': 4, unreported: 1 };

const excess = (count, allowed) => Math.max(0, count - allowed);

function measuresOf(path, { uncited, dangling }) {
  const run = execaSync('node', [COMMAND, 'check', path, '--json'], { reject: false });
  if (run.stderr.includes('no list of entries')) return { 'lists not found': 1 };
  if (run.exitCode > 1) throw new Error(run.stderr);
  const { citations, entries } = JSON.parse(run.stdout);
  const unresolved = citations.filter(({ status }) => status === 'unresolved').length;
  const notCited = entries.filter(({ cited }) => !cited).length;
  return {
    'false alarms': excess(unresolved, dangling) + excess(notCited, uncited),
    unreported: excess(dangling, unresolved),
  };
}

const corpus = process.argv[2];
const articles = JSON.parse(readFileSync(join(corpus, 'labels.json'), 'utf8'));
const totals = Object.fromEntries(Object.keys(LIMITS).map((measure) => [measure, 0]));
for (const labels of articles)
  for (const [measure, count] of Object.entries(measuresOf(join(corpus, labels.file), labels))) {
    totals[measure] += count;
    if (count > 0) console.log(`${labels.file}: ${measure}: ${count}`);
  }

const figures = Object.entries(totals).map(([measure, count]) => `${measure}: ${count}`);
console.log(`articles: ${articles.length}, ${figures.join(', ')}`);
process.exitCode = Object.entries(LIMITS).every(([measure, most]) => totals[measure] <= most) ? 0 : 1;
