import { createServer } from 'node:http';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { DoiClient } from '../../src/host/doi-client.ts';

const ITEM = JSON.stringify({ title: 'Kelp' });
const PROXY_VARIABLES = ['http_proxy', 'https_proxy', 'all_proxy', 'no_proxy'];

beforeEach(() => {
  for (const name of PROXY_VARIABLES) vi.stubEnv(name, '').stubEnv(name.toUpperCase(), '');
});
afterEach(() => vi.unstubAllEnvs());

/** A server on loopback that notes each request, and how many were open at once. */
async function serve(answer = () => [200]) {
  const seen = { requests: [], most: 0 };
  let open = 0;
  const server = createServer(({ url, headers }, reply) => {
    const count = seen.requests.push({ url, agent: headers['user-agent'], at: Date.now() });
    seen.most = Math.max(seen.most, ++open);
    setTimeout(() => {
      open--;
      reply.writeHead(...answer(count)).end(ITEM);
    }, 50);
  });
  server.on('connect', ({ url }, socket) => {
    seen.requests.push({ url });
    socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(seen, { address: `http://127.0.0.1:${server.address().port}` });
}

function lookUp(count, resolver, mailto) {
  const client = new DoiClient(resolver, 5000, mailto);
  return Promise.all(Array.from({ length: count }, (_, at) => client.lookUp(`10.5555/${at}`)));
}

test('an anonymous client makes one request at a time', async () => {
  const server = await serve(() => [200, { 'x-concurrency-limit': '5' }]);
  await lookUp(4, server.address);
  expect([server.most, server.requests[0].agent]).toEqual([1, 'gen-bib']);
});

test.each([
  [{}, 3],
  [{ 'x-concurrency-limit': '2' }, 2],
])('one with an address makes more, within the limit: %o', async (headers, most) => {
  const server = await serve(() => [200, headers]);
  await lookUp(10, server.address, 'ada@example.org');
  expect(server.most).toBeGreaterThan(1);
  expect(server.most).toBeLessThanOrEqual(most);
  expect(server.requests[0].agent).toBe('gen-bib (mailto:ada@example.org)');
});

test('the announced rate is kept', async () => {
  const server = await serve(() => [200, { 'x-rate-limit-limit': '5', 'x-rate-limit-interval': '1s' }]);
  const start = Date.now();
  await lookUp(6, server.address, 'ada@example.org');
  expect(server.requests[5].at - start).toBeGreaterThanOrEqual(1000);
});

test('a refusal without Retry-After halts all requests, and they go on one at a time', async () => {
  const server = await serve((count) => [count === 1 ? 429 : 200]);
  const results = await lookUp(3, server.address, 'ada@example.org');
  expect([results.every(({ item }) => item), server.most]).toEqual([true, 1]);
  expect(server.requests[1].at - server.requests[0].at).toBeGreaterThanOrEqual(1000);
});

test('a server that keeps refusing is left alone', async () => {
  const server = await serve(() => [429, { 'retry-after': '3600' }]);
  const client = new DoiClient(server.address, 5000);
  const failures = [];
  for (const name of 'abcd') failures.push((await client.lookUp(`10.5555/${name}`)).failure);
  expect([failures[0], failures[3], server.requests.length]).toEqual([
    expect.stringContaining('a wait of 3600 s'),
    'the server refuses all requests for now',
    3,
  ]);
});

test('requests go through the proxy, unless no_proxy names the host', async () => {
  const [server, proxy] = [await serve(), await serve()];
  vi.stubEnv('HTTP_PROXY', proxy.address.replace('http://', ''));
  await lookUp(1, server.address);
  expect([proxy.requests, server.requests]).toMatchObject([[{ url: `${server.address}/10.5555/0` }], []]);
  vi.stubEnv('no_proxy', '127.0.0.1');
  await lookUp(1, server.address);
  expect([proxy.requests.length, server.requests.length]).toEqual([1, 1]);
});

test("a secure address is tunnelled, and the proxy's refusal is told", async () => {
  const [server, proxy] = [await serve(), await serve()];
  vi.stubEnv('https_proxy', proxy.address);
  const [{ failure }] = await lookUp(1, server.address.replace('http:', 'https:'));
  expect([proxy.requests[0].url, failure]).toEqual([
    new URL(server.address).host,
    expect.stringContaining('407'),
  ]);
});

test('a proxy of another kind is refused by name', async () => {
  const server = await serve();
  vi.stubEnv('ALL_PROXY', server.address.replace('http:', 'socks5:'));
  expect(() => new DoiClient(server.address, 5000)).toThrow('ALL_PROXY names a proxy that fetch cannot use');
});
