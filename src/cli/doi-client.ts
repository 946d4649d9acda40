import { setTimeout as sleep } from 'node:timers/promises';
import { isObject, type JsonObject } from '../library/structured.js';
import { messageOf } from '../problem.js';

// The only code that uses the network.

const ATTEMPTS = 3;
const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 120_000;
const MAX_REPLY_BYTES = 20 * 2 ** 20;

/** What doi.org and the agencies behind it mean by a status. None of these is worth a retry. */
const FINAL_STATUSES = new Map([
  [204, 'its agency has no metadata for it'],
  [404, 'no such DOI'],
  [406, 'its agency does not serve CSL JSON'],
]);

export type Lookup = { item: JsonObject } | { failure: string; retryAfterMs?: number };

/** Retry-After holds seconds or a date. */
function requestedWait(response: Response): number {
  const value = response.headers.get('retry-after') ?? '';
  return Math.max(0, /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now() || 0);
}

async function readItem(response: Response): Promise<Lookup> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > MAX_REPLY_BYTES) return { failure: 'the reply is too large' };
    chunks.push(chunk);
  }
  try {
    const item: unknown = JSON.parse(Buffer.concat(chunks).toString());
    if (isObject(item) && (item.title ?? item.author)) return { item };
  } catch {
    // An agency without content negotiation sends its landing page.
  }
  return { failure: 'the reply is not CSL JSON' };
}

export class DoiClient {
  /** When the server will take requests again. Every request waits for it, not only the one refused. */
  private resumeAt = 0;

  constructor(
    private readonly resolver: string,
    private readonly timeoutMs: number,
  ) {}

  /** Asks for a DOI's metadata by content negotiation, and tries again after a passing fault. */
  async lookUp(doi: string, attempt = 1): Promise<Lookup> {
    while (Date.now() < this.resumeAt) await sleep(this.resumeAt - Date.now());
    const result = await this.request(doi);
    if ('item' in result || result.retryAfterMs === undefined || attempt === ATTEMPTS) return result;
    if (result.retryAfterMs > LONGEST_WAIT_MS)
      return {
        failure: `${result.failure}, and asks for a wait of ${Math.ceil(result.retryAfterMs / 1000)} s`,
      };
    this.resumeAt = Math.max(this.resumeAt, Date.now() + result.retryAfterMs);
    await sleep(FIRST_WAIT_MS * attempt);
    return this.lookUp(doi, attempt + 1);
  }

  private async request(doi: string): Promise<Lookup> {
    const path = doi
      .split('/')
      .map((part) => encodeURIComponent(part))
      .join('/');
    try {
      const response = await fetch(`${this.resolver.replace(/\/$/, '')}/${path}`, {
        headers: { accept: 'application/vnd.citationstyles.csl+json', 'user-agent': 'gen-bib' },
        signal: AbortSignal.timeout(this.timeoutMs),
      });
      const { status } = response;
      if (status === 200) return await readItem(response);
      await response.body?.cancel();
      const failure = `${FINAL_STATUSES.get(status) ?? 'the server failed'} (HTTP ${status})`;
      return status === 429 || status === 408 || status >= 500
        ? { failure, retryAfterMs: requestedWait(response) }
        : { failure };
    } catch (error) {
      const { name, cause = error } = error as Error;
      return {
        failure: name === 'TimeoutError' ? 'no reply in time' : `no connection (${messageOf(cause)})`,
        retryAfterMs: 0,
      };
    }
  }
}
