// The benchmark. It needs a native pandoc, and GNU time for peak memory. docs/figures.md gives its settings.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { COMMAND, reviewsIn } from '../corpus.js';
import { docx, p } from '../manuscript/word/docx.js';
import { annotatedRecords, EXTENSIONS, library, review, shortRecords } from './generate.js';
import { folder, measure, median, print, ratioOf, run, save, shown, succeed, times } from './measure.js';

const { CORPUS, PAPER, ONLY } = process.env;
const ROUNDS = Number(process.env.ROUNDS) || 11;
/** For the jobs that take seconds. */
const FEW_ROUNDS = Math.ceil(ROUNDS / 4);
const LARGE = 20_000;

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

const withoutOldList = (text) =>
  save('bare.md', readFileSync(text, 'utf8').replace(/^## References\n[^]*?(?=^## |(?![^]))/m, ''));

/** The keyed text has no old list of references, so neither has ours. */
function withPeer(text, files) {
  const bare = withoutOldList(text);
  return [toDocx(bare, files, '--filter', COMMAND), peer(bare, files)];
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

const heading = (title, ...columns) => print(`\n${title}`.padEnd(31), ...columns);

function scale(label, small, large) {
  const [one, ten] = measure([small, large], FEW_ROUNDS);
  print(label, shown(one), shown(ten), `${times(ratioOf(ten, one))}, ${times(ten.mb / one.mb)}`);
}

const generated = {
  review: save('review.md', review(90)),
  libraries: [save('library.bib', library('bib', annotatedRecords(120)))],
};
const corpus = CORPUS ? reviewsIn(CORPUS) : [generated];
const paper = PAPER
  ? { review: join(PAPER, 'paper.md'), libraries: [join(PAPER, 'library.json')] }
  : generated;

function shortLibrary(extension, count = LARGE) {
  const name = `short-${count}.${extension}`;
  return existsSync(join(folder, name))
    ? join(folder, name)
    : save(name, library(extension, shortRecords(count)));
}

function oneReview({ review: text, libraries }) {
  const filters = [COMMAND, FLOOR];
  const [ours, floor] = measure(
    filters.map((filter) => asFilter(filter, text, libraries)),
    ROUNDS,
  );
  const [ourDocx, floorDocx] = measure(
    filters.map((filter) => toDocx(text, libraries, '--filter', filter)),
    ROUNDS,
  );
  const [ourJob, peerJob] = withPeer(text, libraries);
  const bareFloor = toDocx(withoutOldList(text), libraries, '--filter', FLOOR);
  const [bareDocx, peerDocx, bareFloorDocx] = measure([ourJob, peerJob, bareFloor], ROUNDS);
  return { ours, floor, ourDocx, floorDocx, bareDocx, peerDocx, bareFloorDocx };
}

function reviews() {
  heading(CORPUS ? `Median of ${corpus.length} reviews` : 'Generated review', 'gen-bib', 'other', 'ratio');
  const results = corpus.map(oneReview);
  compare('filter process / floor', results, 'ours', 'floor');
  compare('DOCX / with floor filter', results, 'ourDocx', 'floorDocx');
  compare('the same, no old list', results, 'bareDocx', 'bareFloorDocx');
  compare('DOCX / citeproc', results, 'bareDocx', 'peerDocx');
}

function libraries() {
  heading('DOCX, 20,000 more records', 'gen-bib', 'other', 'ratio');
  const row = (label, jobs, rounds = ROUNDS) => {
    const [ours, other] = measure(jobs, rounds);
    print(label, shown(ours), shown(other), times(ratioOf(ours, other)));
  };
  const padded = (extension) => [...paper.libraries, shortLibrary(extension)];
  const ourDocx = (extension) => toDocx(paper.review, padded(extension), '--filter', COMMAND);
  for (const extension of ['json', 'bib'])
    row(`short, .${extension} / citeproc`, withPeer(paper.review, padded(extension)));
  for (const extension of ['ris', 'csv', 'xml'])
    row(`short, .${extension} / our .bib`, [extension, 'bib'].map(ourDocx));
  const [first] = corpus;
  const padding = save('padding.bib', library('bib', annotatedRecords(LARGE + 120).slice(120)));
  row('annotated .bib / citeproc', withPeer(first.review, [...first.libraries, padding]), FEW_ROUNDS);
}

function scaling() {
  heading('Scaling', 'once', 'ten times', 'ratio of time, memory');
  const withText = (name, text) => asFilter(COMMAND, save(name, text), generated.libraries);
  scale('text, 900 paragraphs', withText('a.md', review(900)), withText('b.md', review(9000)));
  for (const [kind, unit] of [
    ['capitalised words', 'Word '],
    ['open parentheses', '( '],
    ['citations', 'Bababa (1960), '],
  ]) {
    const repeated = (count) => withText('a.md', `${unit.repeat(count)}(1960)`);
    scale(`10,000 ${kind}`, repeated(10_000), repeated(100_000));
  }
  for (const extension of EXTENSIONS) {
    const withRecords = (count) =>
      asFilter(COMMAND, generated.review, [...generated.libraries, shortLibrary(extension, count)]);
    scale(`2,000 records, .${extension}`, withRecords(LARGE / 10), withRecords(LARGE));
  }
}

function merge() {
  heading('merge, each record twice', '2,000 works', '20,000 works', 'ratio of time, memory');
  for (const [kind, records] of Object.entries({ short: shortRecords, annotated: annotatedRecords })) {
    const merging = (count) => {
      const files = ['bib', 'ris'].map((extension) =>
        save(`${count}.${extension}`, library(extension, records(count))),
      );
      return { words: [COMMAND, 'merge', ...files, '--quiet', '-o', join(folder, 'merged.bib')] };
    };
    scale(`${kind}, .bib and .ris`, merging(LARGE / 10), merging(LARGE));
  }
}

function word() {
  heading('Word files', 'once', 'ten times', 'ratio of time, memory');
  const [bib] = generated.libraries;
  const marking = (count) => {
    const file = save(`${count}.docx`, docx(p('It is so (Nobody 1999). '.repeat(count))));
    return { words: [COMMAND, 'check', file, bib, '-o', join(folder, 'marked.docx')], status: 1 };
  };
  scale('5,000 comments, one paragraph', marking(5000), marking(50_000));
  const refused = {
    'empty paragraphs': () => '<w:p/>'.repeat(8_000_000),
    'empty runs': () => p('<w:r/>'.repeat(20_000_000)),
    text: () => p('a “word” '.repeat(10_000_000)),
  };
  for (const [kind, body] of Object.entries(refused)) {
    const job = { words: [COMMAND, 'check', save('large.docx', docx(body())), bib], status: 2 };
    print(`refusing: ${kind}`, shown(measure([job], FEW_ROUNDS)[0]));
  }
}

const SECTIONS = { reviews, libraries, scaling, merge, word };
const wanted = ONLY ? ONLY.split(',') : Object.keys(SECTIONS);
if (!wanted.every((name) => name in SECTIONS)) {
  console.error(`ONLY is "${ONLY}"; name some of ${Object.keys(SECTIONS).join(',')}`);
  process.exit(2);
}
const [pandoc] = String(succeed({ words: ['pandoc', '--version'] }).stdout).split('\n');
console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}, ${pandoc}`);
for (const name of wanted) SECTIONS[name]();
