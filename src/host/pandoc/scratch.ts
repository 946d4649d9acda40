import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GenBibError } from '../../problem.js';

function makeFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'gen-bib-'));
  } catch {
    const message = 'cannot make a temporary folder here; set TMPDIR to a folder that you can write to';
    throw new GenBibError('unwritable-output', message, { file: tmpdir() });
  }
}

/**
 * Starts a process that removes a path once this one has died, which closes its input, and gives a function that
 * dismisses it. A signal handler could do the same, but runs only when Node is idle, so a busy run would not stop.
 */
export function removeOnDeath(path: string): () => void {
  const sweeper = spawn('/bin/sh', ['-c', 'read -r _; command -p rm -rf -- "$1"', 'gen-bib', path], {
    // Out of the reach of Ctrl-C. It holds stderr, so that whoever reads that to its end finds the path gone.
    detached: true,
    stdio: ['pipe', 'ignore', 'inherit'],
  }).on('error', () => undefined);
  return () => sweeper.pid && sweeper.kill();
}

/** Lends a new temporary folder. It holds a copy of the text, so it is removed even after an interrupt. */
export async function withScratchFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = makeFolder();
  const dismiss = removeOnDeath(folder);
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
    dismiss();
  }
}
