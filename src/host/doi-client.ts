import { setTimeout as sleep } from 'node:timers/promises';
import { EnvHttpProxyAgent, fetch, type Dispatcher, type Response } from 'undici';
import { isObject, type JsonObject } from '../library/structured.js';
import { GenBibError, messageOf } from '../problem.js';
import { RequestPace } from './request-pace.js';

/** The proxy that the first of these variables names, in lower case or in capitals; else ''. */
function proxyIn(...names: string[]): string {
  const name = names.flatMap((lower) => [lower, lower.toUpperCase()]).find((one) => process.env[one]);
  const value = name && process.env[name];
  if (!value) return '';
  const address = value.includes('://') ? value : `http://${value}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return address;
  // The value may hold a password, so it is not repeated.
  throw new GenBibError(
    'usage',
    `${name} names a proxy that fetch cannot use; give it an http:// or https:// one, or unset it`,
  );
}

/** Sends each request through the proxy that the environment names for it, if any. Node's own `fetch` does not. */
function proxyDispatcher(resolver: string): Dispatcher {
  const httpsProxy = proxyIn('https_proxy', 'http_proxy', 'all_proxy');
  const httpProxy = /^http:/i.test(resolver) ? proxyIn('http_proxy', 'all_proxy') : httpsProxy;
  return new EnvHttpProxyAgent({ httpProxy, httpsProxy, proxyTunnel: false });
}

// The only code that uses the network.

/** For a client that gives an address. An anonymous one makes one request at a time. */
export const MOST_AT_ONCE = 3;
const ATTEMPTS = 3;
const ATTEMPTS_IF_REFUSED = 4;
const MOST_REFUSALS = 3;
const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 120_000;
const MAX_REPLY_BYTES = 20 * 2 ** 20;

/** What doi.org and the agencies behind it mean by a status. */
const STATUSES = new Map([
  [204, 'its agency has no metadata for it'],
  [404, 'no such DOI'],
  [406, 'its agency does not serve CSL JSON'],
  [407, 'the proxy wants a name and a password'],
  [429, 'the server has had too many requests'],
]);

export type Lookup = { item: JsonObject } | { failure: string; mayPass?: boolean; isRefusal?: boolean };

/** Retry-After holds seconds or a date. */
function requestedWait(response: Response): number | undefined {
  const value = response.headers.get('retry-after') ?? '';
  const wait = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

function rootCause(error: unknown): string {
  const { cause } = error as Error;
  return cause instanceof Error ? rootCause(cause) : messageOf(error);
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
  private readonly pace: RequestPace;
  private readonly dispatcher: Dispatcher;
  private readonly userAgent: string;
  /** How many lookups in a row the server has refused to the last. */
  private refusals = 0;

  /** With `mailto`, the agencies know whom to write to, and allow more. */
  constructor(
    private readonly resolver: string,
    private readonly timeoutMs: number,
    mailto?: string,
  ) {
    this.pace = new RequestPace(mailto ? MOST_AT_ONCE : 1);
    this.dispatcher = proxyDispatcher(resolver);
    // Unlike a parameter in the address, a header survives doi.org's redirection to the agency.
    this.userAgent = mailto ? `gen-bib (mailto:${mailto})` : 'gen-bib';
  }

  /** Asks for a DOI's metadata by content negotiation, and tries again after a passing fault. */
  async lookUp(doi: string): Promise<Lookup> {
    if (this.refusals >= MOST_REFUSALS) return { failure: 'the server refuses all requests for now' };
    const result = await this.attempt(doi, 1);
    this.refusals = 'failure' in result && result.isRefusal ? this.refusals + 1 : 0;
    return result;
  }

  private async attempt(doi: string, count: number): Promise<Lookup> {
    const result = await this.pace.run(() => this.request(doi, count));
    if ('item' in result || !result.mayPass) return result;
    if (count >= (result.isRefusal ? ATTEMPTS_IF_REFUSED : ATTEMPTS)) return result;
    await sleep(FIRST_WAIT_MS * count);
    return this.attempt(doi, count + 1);
  }

  private async request(doi: string, attempt: number): Promise<Lookup> {
    const path = doi
      .split('/')
      .map((part) => encodeURIComponent(part))
      .join('/');
    try {
      const response = await fetch(`${this.resolver.replace(/\/$/, '')}/${path}`, {
        headers: { accept: 'application/vnd.citationstyles.csl+json', 'user-agent': this.userAgent },
        signal: AbortSignal.timeout(this.timeoutMs),
        dispatcher: this.dispatcher,
      });
      this.pace.follow((name) => response.headers.get(name));
      if (response.status === 200) return await readItem(response);
      await response.body?.cancel();
      return this.failure(response, attempt);
    } catch (error) {
      const failure =
        (error as Error).name === 'TimeoutError' ? 'no reply in time' : `no connection (${rootCause(error)})`;
      return { failure, mayPass: true };
    }
  }

  /** What a status means for this lookup. The pace of all others changes with it. */
  private failure(response: Response, attempt: number): Lookup {
    const { status } = response;
    const failure = `${STATUSES.get(status) ?? 'the server failed'} (HTTP ${status})`;
    const isRefusal = status === 429;
    if (!isRefusal && status !== 408 && status < 500) return { failure };
    if (isRefusal) this.pace.slowDown();
    const waitMs = requestedWait(response) ?? (isRefusal ? FIRST_WAIT_MS * 2 ** attempt : 0);
    if (waitMs > LONGEST_WAIT_MS)
      return { failure: `${failure}, and asks for a wait of ${Math.ceil(waitMs / 1000)} s`, isRefusal };
    this.pace.pause(waitMs);
    return { failure, mayPass: true, isRefusal };
  }
}
