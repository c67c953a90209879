import { setImmediate as tick } from 'node:timers/promises';
import { createMatcher } from '@truecast/core';
import { type TruecastRouter, truecastRouter } from '@truecast/express';
import { median, millisecondsOf, steady } from './measure.ts';
import { printTable, times, whole } from './print.ts';

const handler = (): void => {};
const pass = (): boolean => true;

interface Row {
  label: string;
  sizes: [few: number, many: number];
  /** Nanoseconds for one of whatever the label says. */
  measure(size: number): number | Promise<number>;
}

const ROWS: Row[] = [
  {
    label: 'Adding a route and checking it, among 100 or 10,000',
    sizes: [100, 10_000],
    measure: (size) => adding(size, (router, at) => router.get(`/new${at}/:id`, handler)),
  },
  {
    label: 'Adding a guarded group and checking it, among 100 or 100,000 routes',
    sizes: [100, 100_000],
    measure: (size) =>
      adding(size, (router, at) => router.group(`/new${at}`, () => router.get(`/new${at}/:id`, handler), [pass])),
  },
  {
    label: 'check(), for each route, with 300 or 3,000 groups on one prefix and as many routes outside them',
    sizes: [300, 3000],
    measure(size) {
      const router = truecastRouter({ onProblem: 'ignore' });
      for (let at = 0; at < size; at++) {
        router.group('/api', () => router.get(`/api/in${at}`, handler), [() => true]).get(`/api/out${at}`, handler);
      }
      return (millisecondsOf(() => router.check()) * 1e6) / (2 * size);
    },
  },
  describing('mounts', (router, prefixes) => {
    for (const prefix of prefixes) router.use(prefix, truecastRouter().get('/:id', handler));
  }),
  describing('guarded routers with no prefix', (router, prefixes) => {
    for (const prefix of prefixes) router.use(truecastRouter().guard(prefix, [pass]).get(`${prefix}/:id`, handler));
  }),
  describing('entries in use', (router, prefixes) => {
    for (const prefix of prefixes) router.use(prefix, pass).get(`${prefix}/:id`, handler);
  }),
  describing('exceptions', (router, prefixes) => {
    router.guard('/*', [pass], { except: prefixes.map((prefix) => `GET ${prefix}/:id`) });
    for (const prefix of prefixes) router.get(`${prefix}/:id`, handler);
  }),
  {
    label: 'A lookup among 100 or 10,000 constraints with different literal starts',
    sizes: [100, 10_000],
    measure: (size) => lookupAmong(size, (at) => [`/{id:p${at}-\\d+}`, `/p${at}-7`]),
  },
  {
    label: 'A lookup among 10 or 100 constraints with no literal start',
    sizes: [10, 100],
    measure: (size) => lookupAmong(size, (at) => [`/{id:\\d+-p${at}}`, `/7-p${at}`]),
  },
];

/** Shows which costs grow with the table. Each size is measured twice, in turns, and the colder first time is dropped. */
export async function growth(): Promise<void> {
  const rows: string[][] = [];
  for (const { label, sizes, measure } of ROWS) {
    const costs: number[] = [];
    for (const size of [...sizes, ...sizes]) costs.push(Math.round(await measure(size)));
    const [few = 0, many = 0] = costs.slice(2);
    rows.push([label, whole(few), whole(many), times(many / few)]);
  }
  printTable('Growth, in nanoseconds', ['', 'few', 'many', 'many over few'], rows);
}

/** `declare` adds one route under each prefix. */
function describing(what: string, declare: (router: TruecastRouter, prefixes: string[]) => void): Row {
  return {
    label: `routes() and openapi(), for each route, with 1,000 or 10,000 ${what}`,
    sizes: [1000, 10_000],
    measure(size) {
      const router = truecastRouter({ onProblem: 'ignore' });
      const prefixes = Array.from({ length: size }, (_, at) => `/part${at}`);
      declare(router, prefixes);
      const describe = (): void => {
        const { paths } = router.openapi({ info: { title: 'Parts', version: '1' } });
        if (router.routes().length !== size || Object.keys(paths).length !== size) throw new Error('Wrong answer');
      };
      return (millisecondsOf(describe) * 1e6) / size;
    },
  };
}

/** Many small tables are measured, so that the code is as warm as it is for one large one. */
async function adding(size: number, add: (router: TruecastRouter, at: number) => unknown): Promise<number> {
  const costs: number[] = [];
  for (let tables = 0; tables < (size > 1000 ? 1 : 30); tables++) {
    const router = truecastRouter();
    for (let at = 0; at < size; at++) router.get(`/old${at}/:id`, handler);
    await tick();
    for (let at = 0; at < (size > 1000 ? 900 : 30); at++) {
      const start = performance.now();
      add(router, at);
      await tick();
      costs.push((performance.now() - start) * 1e6);
    }
  }
  return median(costs);
}

function lookupAmong(size: number, routeOf: (at: number) => [pattern: string, path: string]): number {
  const matcher = createMatcher<number>();
  const routes = Array.from({ length: size }, (_, at) => routeOf(at));
  for (const [at, [pattern]] of routes.entries()) matcher.add('GET', pattern, at);
  const lookUpAll = (): void => {
    if (!routes.every(([, path], at) => matcher.match('GET', path)?.value === at)) throw new Error('Wrong answer');
  };
  lookUpAll();
  return steady(300, () => (millisecondsOf(lookUpAll) * 1e6) / size);
}
