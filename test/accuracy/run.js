// Runs the scorers that a corpus has answer keys for: node test/accuracy/run.js CORPUS
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

function scorersFor(corpus) {
  if (!existsSync(corpus)) return ['reviews'];
  if (statSync(corpus).isFile()) return ['typed-lists'];
  const names = readdirSync(corpus);
  if (names.some((name) => name.endsWith('.labels.json'))) return ['duplicates'];
  // One key for a folder of documents, where a review has one of its own.
  if (names.includes('labels.json') && !names.some((name) => /\.bib$|^library\./.test(name)))
    return ['articles'];
  const hasPapers = ['', ...names].some((name) => existsSync(join(corpus, name, 'library.json')));
  return hasPapers ? ['papers', 'typed-lists'] : ['reviews'];
}

const corpus = process.argv[2] ?? '';
for (const scorer of scorersFor(corpus)) {
  const script = fileURLToPath(new URL(`${scorer}.js`, import.meta.url));
  const { status } = spawnSync(process.execPath, [script, corpus], { stdio: 'inherit' });
  process.exitCode ||= status ?? 1;
}
