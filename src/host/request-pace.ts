import { setTimeout as sleep } from 'node:timers/promises';

/** The gap between requests after a refusal. It doubles with each refusal, and shrinks with each success. */
const CAUTION_MS = { least: 250, most: 2000, shrinks: 0.9 };
/** Requests do not arrive as evenly as they leave. */
const MARGIN = 1.1;
const LONGEST_GAP_MS = 60_000;

const positive = (text: string | null): number | undefined => {
  const number = Number.parseFloat(text ?? '');
  return number > 0 ? number : undefined;
};

/** When the next request may start: within the limits that servers announce, and slower after a refusal. */
export class RequestPace {
  private running = 0;
  private lastStart = 0;
  private resumeAt = 0;
  private announcedGapMs = 0;
  private cautionMs = 0;
  /** Until a server has said what it allows, there is one request at a time. */
  private atOnce = 1;
  private line = Promise.resolve();
  private onFinish?: () => void;

  constructor(private mostAtOnce: number) {}

  /** Makes a request in its turn. */
  async run<T>(request: () => Promise<T>): Promise<T> {
    await (this.line = this.line.then(() => this.start()));
    try {
      return await request();
    } finally {
      this.running--;
      this.onFinish?.();
    }
  }

  private async start(): Promise<void> {
    const wait = (): number =>
      Math.max(this.resumeAt, this.lastStart + Math.max(this.announcedGapMs, this.cautionMs)) - Date.now();
    while (this.running >= this.atOnce || wait() > 0)
      await (wait() > 0 ? sleep(wait()) : new Promise<void>((resolve) => (this.onFinish = resolve)));
    this.running++;
    this.lastStart = Date.now();
  }

  /** Takes note of a reply's limits, in the headers that Crossref sends. */
  follow(header: (name: string) => string | null): void {
    const limit = positive(header('x-rate-limit-limit'));
    const seconds = positive(header('x-rate-limit-interval'));
    if (limit && seconds) this.announcedGapMs = Math.min((MARGIN * 1000 * seconds) / limit, LONGEST_GAP_MS);
    this.atOnce = this.mostAtOnce = Math.min(
      this.mostAtOnce,
      positive(header('x-concurrency-limit')) ?? Infinity,
    );
    this.cautionMs *= CAUTION_MS.shrinks;
  }

  /** Every request waits, not only the one that was told to. */
  pause(milliseconds: number): void {
    this.resumeAt = Math.max(this.resumeAt, Date.now() + milliseconds);
  }

  slowDown(): void {
    this.atOnce = this.mostAtOnce = 1;
    this.cautionMs = Math.min(Math.max(2 * this.cautionMs, CAUTION_MS.least), CAUTION_MS.most);
  }
}
