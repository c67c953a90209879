import { interleaved, typical } from './measure.ts';
import { printTable, times } from './print.ts';
import { numbersFrom } from './programs.ts';

/** Each loads a package and declares one route. The hosts' routers have no constraints. */
const PROGRAMS: Record<string, string> = {
  "Express's router": "require('router')().get('/:id', () => {})",
  '@koa/router': "new (require('@koa/router').Router)().get('/:id', () => {})",
  '@truecast/express': "require('@truecast/express').truecastRouter().get('/:id', () => {})",
  '@truecast/koa': "require('@truecast/koa').truecastRouter().get('/:id', () => {})",
  '@truecast/express, with a constraint': "require('@truecast/express').truecastRouter().get('/{id:\\\\d+}', () => {})",
};

export async function starting({ runs }: { runs: number }): Promise<void> {
  const results = await interleaved(Object.keys(PROGRAMS), runs * 7, async (name) => {
    // Every app has `node:http` loaded anyway.
    const source = `require('node:http'); const start = performance.now(); ${PROGRAMS[name]}; console.log(performance.now() - start)`;
    return numbersFrom(source);
  });
  const costs = [...results].map(([name, list]) => ({ name, cost: Number(typical(list.flat()).toFixed(1)) }));
  const rows = costs.map(({ name, cost }) => [name, cost.toFixed(1), times(cost / (costs[0]?.cost ?? 0))]);
  printTable(
    'Loading a router and declaring a route, in a cold process',
    ['', 'milliseconds', "over Express's router"],
    rows,
  );
}
