import { setFlagsFromString } from 'node:v8';

// V8's flags differ between its releases, so each is set only where a gain was measured.

/** A run is done before a larger young heap, or compiling a function or a pattern a second time, could pay for itself. */
const SHORT_RUN: Record<string, string> = {
  '11.3':
    '--interrupt-budget=4000000 --no-lazy-feedback-allocation --no-regexp-tier-up --semi-space-growth-factor=1 --no-parallel-scavenge',
};

export function tuneForShortRun(): void {
  const flags = SHORT_RUN[process.versions.v8.split('.', 2).join('.')];
  if (flags) setFlagsFromString(flags);
}

/** Left to itself, V8 lets the heap grow to four times what is in use before it collects. */
export function tuneForLittleMemory(): void {
  setFlagsFromString('--heap-growing-percent=20');
}
