import { GenBibError } from '../../problem.js';
import type { PandocOption } from './arguments.js';

export interface Conversion {
  input: string | Uint8Array;
  options: PandocOption[];
  /** The name of the file to make. Its extension names the format, unless `options` do. */
  outputName: string;
  /** Where images and other resources are looked for. */
  resourceFolders?: string[];
  /** A scratch folder. The media inside an input are left there, under the paths that the document uses. */
  folder: string;
}

export interface Converted {
  output: Buffer;
  warnings: string[];
}

export type RunPandoc = (conversion: Conversion) => Promise<Converted>;

export function pandocFailure(cause: string): GenBibError {
  return new GenBibError('pandoc', `pandoc failed: ${cause.trim().replace(/^ERROR: /, '')}`);
}
