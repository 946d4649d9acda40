import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** One folder for all that the tests write, removed when they end. */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'gen-bib-tests-'));
  chmodSync(folder, 0o755);
  process.env.GEN_BIB_SCRATCH = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
