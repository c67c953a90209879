import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { setImmediate as tick } from 'node:timers/promises';
import { type TruecastRouter, truecastRouter } from '@truecast/express';
import { median, millisecondsOf, steady } from './measure.ts';
import { printTable, times, whole } from './print.ts';

const response = new ServerResponse(new IncomingMessage(new Socket()));
let answered = 0;
const handler = (): void => void answered++;

/** Shows that two costs do not grow with the table. Requests are handed straight to the router, with no socket. */
export async function growth(): Promise<void> {
  await addingAmong(1000);
  const row = (label: string, few: number, many: number): string[] => [
    label,
    whole(few),
    whole(many),
    times(many / few),
  ];
  printTable(
    'Growth, in nanoseconds',
    ['', 'few', 'many', 'many over few'],
    [
      row(
        'Adding a route, checking it and asking for it, among 100 or 10,000',
        await addingAmong(100),
        await addingAmong(10_000),
      ),
      row('A request through one group, among 5 or 500', requestAmong(5), requestAmong(500)),
    ],
  );
}

async function addingAmong(count: number): Promise<number> {
  const router = truecastRouter();
  for (let at = 0; at < count; at++) router.get(`/old${at}/:id`, handler);
  await tick();
  const costs: number[] = [];
  for (let at = 0; at < 100; at++) {
    const start = performance.now();
    router.get(`/new${at}/:id`, handler);
    await tick();
    ask(router, `/new${at}/7`);
    costs.push((performance.now() - start) * 1e6);
  }
  return median(costs);
}

function requestAmong(count: number): number {
  const router = truecastRouter();
  const areas = Array.from({ length: count }, (_, at) => `/area${1000 + at}`);
  for (const area of areas) router.group(area, () => router.get(`${area}/:id`, handler), [() => true]);
  const targets = Array.from({ length: 1000 }, (_, at) => `${areas[at % count]}/7`);
  return steady(500, () => millisecondsOf(() => targets.map((target) => ask(router, target))) * 1000);
}

function ask(router: TruecastRouter, url: string): void {
  const before = answered;
  router({ method: 'GET', url, path: url } as never, response as never, () => {});
  if (answered === before) throw new Error(`No route answered ${url}`);
}
