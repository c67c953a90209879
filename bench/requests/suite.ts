import { burstsOf } from '../load.ts';
import { median } from '../measure.ts';
import { printTable, whole } from '../print.ts';
import { samplesFor } from '../samples.ts';
import { TABLES } from '../tables.ts';

const SERVER = new URL('server.ts', import.meta.url);

export async function requests({ runs }: { runs: number }): Promise<void> {
  const requests = samplesFor(TABLES.github(), 'hits').map(({ method, target }) => ({
    method,
    path: target,
    headers: { 'x-key': 'bench' },
    // Otherwise undici would not pipeline a POST.
    idempotent: true,
    blocking: false,
  }));
  const load = { connections: 4, pipelining: 16, requests, status: 200 };
  const rows: string[][] = [];
  for (const host of ['Express', 'Koa']) {
    const apps = ['no router', 'truecast', 'its own router'].map((router) => `${host}, ${router}`);
    const [bursts = []] = await burstsOf(SERVER, apps, [load], runs);
    const rates = bursts.map((own) => Math.round(median(own.map(({ perSecond }) => perSecond))));
    for (const [at, app] of apps.entries()) {
      const [rate = 0, busy] = [rates[at], median(bursts[at]?.map(({ busy }) => busy) ?? [])];
      rows.push([app, whole(rate), (rate / (rates[0] ?? 0)).toFixed(2), `${whole(100 * busy)}%`]);
    }
  }
  printTable("Whole requests with GitHub's table", ['', 'requests a second', 'over no router', 'server busy'], rows);
}
