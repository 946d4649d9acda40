// Scores the reader of typed entries: node test/accuracy/typed-lists.js STRINGS.json | PAPERS
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { execaSync } from 'execa';
import { COMMAND, reviewsIn } from '../corpus.js';

/** The figures last recorded, in per cent. A lower one fails the run. */
const FLOORS = {
  'core author-date, tuned on': [98.3, 86.4],
  'core other, tuned on': [87.1, 64.6],
  'gold author-date, held out': [98.0, 84.7],
  'gold author-date, tuned on': [98.9, 90.0],
  'gold other, held out': [92.9, 72.5],
  'gold other, tuned on': [94.9, 75.7],
  papers: [99.8],
};
const FIELDS = ['family', 'year', 'title', 'container', 'volume', 'pages'];

const scratch = mkdtempSync(join(tmpdir(), 'gen-bib-typed-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

function genBib(command, name, content, ...words) {
  writeFileSync(join(scratch, name), content);
  const run = execaSync('node', [COMMAND, command, name, ...words], { cwd: scratch, reject: false });
  if (run.exitCode > 1) throw new Error(run.stderr);
  return run.stdout;
}

const fold = (text = '') =>
  String(text)
    .replace(/<\/?[a-z]+>/g, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

function report(name, counts, total, measures) {
  const shares = counts.map((count) => (100 * count) / total);
  const figures = shares.map(
    (share, at) => `${measures[at]} ${counts[at]} of ${total}, ${share.toFixed(1)}%`,
  );
  console.log(`${name}: ${figures.join('; ')}`);
  if (shares.some((share, at) => Number(share.toFixed(1)) < (FLOORS[name]?.[at] ?? 0))) process.exitCode = 1;
}

/** "1477-81" is "1477-1481". */
const wholeRange = (pages = '') =>
  pages.replace(/(\d+)-(\d+)$/, (_, first, last) => `${first}-${first.slice(0, -last.length)}${last}`);

function fieldsOf({ author, editor, issued, title, volume, page, ...item }) {
  const { family, literal, 'non-dropping-particle': particle = '' } = (author ?? editor ?? [])[0] ?? {};
  const year = issued?.['date-parts']?.[0][0];
  return {
    family: literal ?? particle + (family ?? ''),
    year,
    title,
    container: item['container-title'],
    volume,
    pages: page,
  };
}

/** Converts the strings as one text file. A numbered line after each tells which records are whose. */
function readStrings(strings) {
  const lines = strings.flatMap(({ text }, at) => [
    text.replace(/\s+/g, ' '),
    `Mark Institute (2000). “Mark ${at}.”`,
  ]);
  genBib('convert', 'list.txt', lines.join('\n\n'), '-o', 'list.json');
  const items = JSON.parse(readFileSync(join(scratch, 'list.json'), 'utf8'));
  const markOf = (item) => /^Mark (\d+)$/.exec(item?.title ?? '')?.[1];
  const read = new Map(items.map((item, at) => [markOf(items[at + 1]), markOf(item) ? {} : fieldsOf(item)]));
  return strings.map((_, at) => read.get(String(at)) ?? {});
}

function wrongFields(labels, read) {
  const own = { ...labels, pages: wholeRange(labels.pages) };
  // A dash for the authors before has no surname of its own.
  const isScored = (field) => field !== 'family' || !/^[—–_-]+\./.test(labels.text);
  return FIELDS.filter((field) => isScored(field) && fold(own[field]) !== fold(read[field]));
}

/** The strings of `gold` with an odd hash are held out. Their errors are never printed, so they stay unseen. */
function scoreStrings(file) {
  const strings = JSON.parse(readFileSync(file, 'utf8'));
  const read = readStrings(strings);
  const groups = new Map();
  for (const [at, labels] of strings.entries()) {
    const isTunedOn = labels.set === 'core' || createHash('sha256').update(labels.text).digest()[0] % 2 === 0;
    const name = `${labels.set} ${labels.style}, ${isTunedOn ? 'tuned on' : 'held out'}`;
    const wrong = wrongFields(labels, read[at]);
    groups.set(name, [...(groups.get(name) ?? []), wrong]);
    if (isTunedOn && wrong.length > 0 && process.env.VERBOSE)
      console.log(`${wrong.join(', ')}: ${labels.text}`);
  }
  for (const [name, all] of [...groups].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const named = all.filter((wrong) => !wrong.includes('family') && !wrong.includes('year'));
    const counts = [named.length, all.filter((wrong) => wrong.length === 0).length];
    report(name, counts, all.length, ['surname and year', 'all six fields']);
  }
}

const asMarkdown = (text) => text.replace(/\s+/g, ' ').replace(/[\\*_[\]<>`$@~^|#]/g, '\\$&');

/** Checks each paper with its own typed list appended, and no library. */
function scorePapers(corpus) {
  let [found, total] = [0, 0];
  for (const { folder, review } of reviewsIn(corpus)) {
    const { cited, typed = [] } = JSON.parse(readFileSync(join(folder, 'labels.json'), 'utf8'));
    if (typed.length === 0) continue;
    const head = `${readFileSync(review, 'utf8').trimEnd()}\n\n# References\n\n`;
    const list = typed.map(({ text }) => asMarkdown(text)).join('\n\n');
    const { entries } = JSON.parse(genBib('check', 'paper.md', head + list, '--json'));
    const firstLine = head.split('\n').length;
    const citedKeys = new Set(
      entries.filter((one) => one.cited).map(({ line }) => typed[(line - firstLine) / 2]?.key),
    );
    for (const keys of cited) {
      const entry = typed.find(({ key }) => keys.includes(key));
      if (!entry) continue;
      total++;
      if (keys.some((key) => citedKeys.has(key))) found++;
      else console.log(`${basename(folder)}: not found to be cited: ${entry.text.slice(0, 100)}`);
    }
  }
  if (total > 0) report('papers', [found], total, ['cited entries found to be cited']);
}

(process.argv[2]?.endsWith('.json') ? scoreStrings : scorePapers)(process.argv[2]);
