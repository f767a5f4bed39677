// npm run soak -- [--requests=100000] [--seconds=1200]
// It fails on a wrong or crossed response, an unhandled rejection, an iterator left open, or a heap that grows.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { liveHeap } from './heap.js';
import { startServers } from './servers.js';
import { EDITED, FILES, feeds, KINDS, localsFor } from './site.js';
import { viewsWith } from './views.js';

const CLIENTS = 64;
const ROUNDS = 10;
/** Until then V8 is still compiling and optimising. */
const WARM_ROUNDS = 3;
const MOST_GROWTH_MB = 3;
const REQUESTS_PER_EDIT = 250;

const { values } = parseArgs({
  options: { requests: { type: 'string', default: '100000' }, seconds: { type: 'string', default: '1200' } },
});
const [requests, seconds] = [values.requests, values.seconds].map(Number);
assert(requests >= 1000 && seconds > 0, '--requests must be 1000 or more, and --seconds more than 0');

setTimeout(() => assert.fail(`not finished after ${seconds} seconds`), seconds * 1000).unref();
process.on('unhandledRejection', (cause) => {
  throw new Error('an unhandled rejection', { cause });
});

const views = viewsWith(FILES);

let version = -1;
function edit() {
  version++;
  for (const [path, sourceOf] of Object.entries(EDITED)) writeFileSync(join(views, path), sourceOf(version));
}
edit();

/** Its length shares no factor with the number of servers, so that each kind meets each of them. */
const MIX = Object.entries(KINDS).flatMap(([name, { share }]) => Array(share).fill(name));
const kindOf = (id) => MIX[id % MIX.length];

/** The requests whose clients leave as soon as the server has them. */
const leaving = new Map();

function route(url) {
  const id = Number(url.slice(1));
  const { view, options } = KINDS[kindOf(id)];
  leaving.get(id)?.destroy();
  return { view, options, shared: { user: `u${id}` }, locals: localsFor(id) };
}

/** Besides the failures that the soak causes, Koa reports what a socket says when its client has gone. */
function report(error) {
  const isExpected = error.status === 503 || ['UNBALANCED_TAG', 'ECONNRESET', 'EPIPE'].includes(error.code);
  if (!isExpected) process.nextTick(assert.fail, error);
}

const servers = await startServers({ views, route, report });
const agent = new Agent({ keepAlive: true });

function send(port, id, drop) {
  return new Promise((resolve) => {
    const result = { status: undefined, body: '', isWhole: false };
    const request = get({ host: '127.0.0.1', port, path: `/${id}`, agent }, (response) => {
      result.status = response.statusCode;
      response.setEncoding('utf8').on('data', (chunk) => {
        result.body += chunk;
        if (drop === 'on data') request.destroy();
      });
      response.on('close', () => resolve({ ...result, isWhole: response.complete }));
    });
    request.on('error', () => resolve(result));
    if (drop === 'on arrival') leaving.set(id, request);
  }).finally(() => leaving.delete(id));
}

const counts = Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, 0]));
/** The version that each server with the cache on has kept: the first, as it is asked for before any edit. */
const KEPT_VERSION = 0;

async function check(id) {
  const { name, port, cache } = servers[id % servers.length];
  const kind = kindOf(id);
  const oldest = version;
  const response = await send(port, id, KINDS[kind].drop);
  const versions = cache ? [KEPT_VERSION] : Array.from({ length: version - oldest + 1 }, (_, n) => oldest + n);
  if (!KINDS[kind].isRight(response, id, versions))
    assert.fail(`${name}: a wrong response to request ${id} (${kind}): ${JSON.stringify(response).slice(0, 1000)}`);
  counts[kind]++;
}

let sent = 0;
async function sendUpTo(last, mayEdit) {
  const client = async () => {
    while (sent < last) {
      if (mayEdit && sent % REQUESTS_PER_EDIT === 0) edit();
      await check(sent++);
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
}

const start = performance.now();
await sendUpTo(MIX.length * servers.length, false);
const heaps = [];
for (let round = 1; round <= ROUNDS; round++) {
  await sendUpTo(Math.round((requests * round) / ROUNDS), true);
  // The renders whose clients left are still finishing, and idle sockets would count as heap.
  agent.destroy();
  await sleep(200);
  assert.equal(feeds.open, 0, 'async iterators were left open');
  heaps.push(await liveHeap());
}
for (const { server } of servers) server.close();

const growth = heaps.at(-1) - heaps[WARM_ROUNDS - 1];
console.table(counts);
console.log(`${sent} right responses and ${version} edits in ${((performance.now() - start) / 1000).toFixed(0)} s`);
console.log(`Heap after each tenth, in MB: ${heaps.map((heap) => heap.toFixed(1)).join(' ')}`);
assert(growth < MOST_GROWTH_MB, `the heap grew by ${growth.toFixed(1)} MB once warm`);
