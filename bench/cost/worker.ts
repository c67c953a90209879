// Times a slice of requests to one app each time that it is asked to. The requests are Node's own, with no socket.
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { setImmediate as tick } from 'node:timers/promises';
import { median } from '../measure.ts';
import { samplesFor } from '../samples.ts';
import { counts, listenerFor, routesOf, type Setup } from './apps.ts';

const ROUND_SIZE = 200;
const WARMING_ROUNDS = 400;
const SLICE_ROUNDS = 5;

const setup: Setup = JSON.parse(process.argv[2] ?? '');
const listener = listenerFor(setup);
const socket = new Socket();
// Node's HTTP parser gives interned method names, as property keys are, and a fresh string for each target.
const samples = samplesFor(routesOf(setup), setup.misses ? 'misses' : 'hits', ROUND_SIZE)
  .slice(0, ROUND_SIZE)
  .map(({ method, target }) => ({ method: Object.keys({ [method]: 0 })[0], target: Buffer.from(target) }));

function prepare({ method, target }: (typeof samples)[number]): ServerResponse {
  const req = new IncomingMessage(socket);
  req.method = method;
  req.url = target.toString('latin1');
  req.headers = { host: 'localhost' };
  return new ServerResponse(req);
}

/** Nanoseconds for one request. */
async function round(): Promise<number> {
  const responses = samples.map(prepare);
  Object.assign(counts, { passed: 0, answered: 0 });
  const start = performance.now();
  for (const res of responses) {
    const done = listener(res.req, res);
    if (done) await done;
  }
  // After its last layer, Express's router passes a request on from `setImmediate`.
  if (setup.misses) await tick();
  const cost = ((performance.now() - start) * 1e6) / ROUND_SIZE;
  // On Koa, a router's middleware runs only if a route matches.
  const passed = setup.router === 'none' || (setup.misses && setup.host === 'Koa') ? 0 : setup.middleware * ROUND_SIZE;
  if (counts.answered !== ROUND_SIZE || counts.passed !== passed)
    throw new Error(`Wrong steps ran: ${JSON.stringify(counts)}`);
  // Koa listens for the end of each response, which never comes.
  socket.removeAllListeners();
  Reflect.deleteProperty(socket, '__onFinished');
  return cost;
}

async function slice(rounds: number): Promise<number> {
  const costs: number[] = [];
  for (let count = 0; count < rounds; count++) costs.push(await round());
  await tick();
  return median(costs);
}

socket.setMaxListeners(0);
await slice(WARMING_ROUNDS);
process.on('message', async () => process.send?.(await slice(SLICE_ROUNDS)));
process.send?.('ready');
