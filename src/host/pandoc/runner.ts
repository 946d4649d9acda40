import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { RunPandoc } from './conversion.js';

function isOnPath(program: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, program), constants.X_OK);
      return folder !== '';
    } catch {
      return false;
    }
  });
}

/** Runs the pandoc on PATH, or else the embedded one. */
export const runPandoc: RunPandoc = async (conversion) => {
  const isNative = isOnPath(process.platform === 'win32' ? 'pandoc.exe' : 'pandoc');
  const { run } = await (isNative ? import('./native.js') : import('./embedded.js'));
  return run(conversion);
};
