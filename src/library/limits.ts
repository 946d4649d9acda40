import { GenBibError } from '../problem.js';

export const MAX_NESTING = 200;

export function tooDeep(file: string, line?: number): GenBibError {
  const message = `nested more than ${MAX_NESTING} deep, which no real library is; export it again`;
  return new GenBibError('unreadable-input', message, { file, line });
}
