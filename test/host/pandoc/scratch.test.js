import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, genBib } from '../../helpers.js';

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
  '%s stops a busy run, which leaves nothing behind',
  async (signal) => {
    const folder = folderWith({ 'r.md': 'Doe (2020)' });
    const temporary = folderWith();
    // Reading a pipe that nobody writes to keeps the command as busy as any long computation.
    execFileSync('mkfifo', [join(folder, 'l.bib')]);
    const run = genBib(folder, ['r.md', 'l.bib', '-o', 'out.md'], { env: { TMPDIR: temporary } });
    const pipe = await open(join(folder, 'l.bib'), 'w');
    expect(readdirSync(temporary)).toHaveLength(1);
    run.kill(signal);
    expect((await run).signal).toBe(signal);
    await pipe.close();
    expect([readdirSync(temporary), readdirSync(folder).sort()]).toEqual([[], ['l.bib', 'r.md']]);
  },
);
