import { setFlagsFromString } from 'node:v8';

// V8's flags differ between its releases, so each is set only where a gain was measured.

interface Tuning {
  /** A run is done before a larger young heap, or compiling a function or a pattern a second time, could pay for itself. */
  shortRun: string;
  /** With thousands of records, they do. */
  largeInput: string;
}

const TUNINGS: Record<string, Tuning> = {
  '11.3': {
    shortRun:
      '--interrupt-budget=4000000 --no-lazy-feedback-allocation --no-regexp-tier-up --semi-space-growth-factor=1 --no-parallel-scavenge',
    largeInput: '--interrupt-budget=132000 --semi-space-growth-factor=16 --parallel-scavenge',
  },
};

/** In bytes. */
const LARGE_INPUT = 1 << 21;

let tuning: Tuning | undefined;

export function tuneForShortRun(): void {
  tuning = TUNINGS[process.versions.v8.split('.', 2).join('.')];
  if (tuning) setFlagsFromString(tuning.shortRun);
}

/** Undoes the tuning for a short run, if an input of this size shows that it is none. */
export function tuneForInput(bytes: number): void {
  if (tuning && bytes > LARGE_INPUT) setFlagsFromString(tuning.largeInput);
}

/** Left to itself, V8 lets the heap grow to four times what is in use before it collects. */
export function tuneForLittleMemory(): void {
  setFlagsFromString('--heap-growing-percent=20');
}
