import { setImmediate as tick } from 'node:timers/promises';
import { truecastRouter } from '@truecast/express';
import FindMyWay, { type HTTPMethod } from 'find-my-way';
import { millisecondsOf } from '../measure.ts';
import { type Sample, samplesFor } from '../samples.ts';
import { TABLES } from '../tables.ts';

export interface DeclaringResult {
  declaring: number;
  checking: number;
  /** Asking once for each route, which finishes whatever a router puts off. */
  firstUse: number;
  megabytes: number;
}

interface Subject {
  declare(): void;
  finds(sample: Sample): boolean;
}

const [name = '', count = ''] = process.argv.slice(2);
const routes = TABLES.tenfold().slice(0, Number(count));
const samples = samplesFor(routes, 'hits');
let answered = 0;
const handler = (): void => void answered++;

const SUBJECTS: Record<string, () => Subject> = {
  truecast() {
    const router = truecastRouter();
    return {
      declare() {
        for (const { method, pattern } of routes) router[method.toLowerCase() as 'get'](pattern, handler);
      },
      finds: ({ method, target }) =>
        isAnswered(() => router({ method, url: target, path: target } as never, {} as never, () => {})),
    };
  },
  'find-my-way'() {
    const router = FindMyWay();
    return {
      declare() {
        for (const { method, pattern } of routes) router.on(method as HTTPMethod, pattern, handler);
      },
      finds: ({ method, target }) =>
        isAnswered(() => router.lookup({ method, url: target, headers: {} } as never, {} as never)),
    };
  },
};

function isAnswered(request: () => void): boolean {
  const before = answered;
  request();
  return answered > before;
}

async function bytesInUse(): Promise<number> {
  // Array buffers are given back a little after the collection that frees them.
  for (let round = 0; round < 3; round++) await tick(globalThis.gc?.());
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function findAll(subject: Subject): void {
  if (!samples.every(subject.finds)) throw new Error(`${name} misses a route`);
}

const subject = (SUBJECTS[name] as () => Subject)();
// Reading a joined string flattens it, which would be counted against the router.
for (const text of [...routes.map(({ pattern }) => pattern), ...samples.map(({ target }) => target)]) Number(text);
const before = await bytesInUse();

const declaring = millisecondsOf(subject.declare);
// truecast checks the table on the next turn of the event loop.
const declared = performance.now();
await tick();
const checking = performance.now() - declared;
const firstUse = millisecondsOf(() => findAll(subject));
const megabytes = ((await bytesInUse()) - before) / 2 ** 20;
// This also keeps the router alive until it has been weighed.
findAll(subject);
process.send?.({ declaring, checking, firstUse, megabytes } satisfies DeclaringResult);
