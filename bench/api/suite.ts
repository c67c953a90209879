import { type Burst, burstsOf, type Load } from '../load.ts';
import { median } from '../measure.ts';
import { printTable } from '../print.ts';
import { LIBRARIES, type LibraryName } from './libraries.ts';
import { apiRoutes, featureRoutes, type Route } from './routes.ts';

const SERVER = new URL('server.ts', import.meta.url);
const KINDS = ['by hand', 'truecastRouter()', 'Router'];
const HOSTS = ['Express', 'Koa'];

interface Options {
  runs: number;
  /** Only the rows whose host, library and label match, as in `Koa Zod 4 Cookies`. */
  only: RegExp;
}

/** A whole API behind one gate, beside the same checks by hand. */
export async function api({ runs, only }: Options): Promise<void> {
  const rows: string[][] = [];
  let labels: string[] = [];
  for (const library of ['Zod 4', 'Zod 3', 'Valibot', 'Joi'] as const) {
    for (const host of HOSTS.filter((one) => only.test(`${one} ${library}`))) {
      const others = host === 'Koa' && library === 'Zod 4' ? ['Fastify', 'Hono'] : [];
      const apps = [...KINDS.map((kind) => `${host} ${kind}`), ...others];
      const results = await measure(apps, library, 'api', apiRoutes(library), runs);
      labels = [...results.keys()];
      for (const [at, app] of apps.entries()) {
        const all = [...results.values()];
        const mean = all.reduce((product, bursts) => product * ratioOf(bursts, at), 1) ** (1 / all.length);
        rows.push([`${app}, ${library}`, ...all.map((bursts) => costOf(bursts[at])), mean.toFixed(2)]);
      }
    }
  }
  printTable('A whole API, in µs of processor time for a request', ['', ...labels, 'times the requests by hand'], rows);
}

/** Each thing that a request can meet, beside the same thing by hand. */
export async function features({ runs, only }: Options): Promise<void> {
  const rows: string[][] = [];
  for (const library of Object.keys(LIBRARIES) as LibraryName[]) {
    const routes = featureRoutes(library);
    for (const host of HOSTS) {
      const chosen = routes.filter(({ label }) => only.test(`${host} ${library} ${label}`));
      const apps = KINDS.map((kind) => `${host} ${kind}`);
      for (const [label, bursts] of chosen.length > 0 ? await measure(apps, library, 'features', chosen, runs) : [])
        rows.push([
          `${host}, ${library}: ${label}`,
          costOf(bursts[0]),
          ...[1, 2].map((at) => ratioOf(bursts, at).toFixed(2)),
        ]);
    }
  }
  printTable('Each feature, in times the requests by hand', ['', 'by hand, µs', ...KINDS.slice(1)], rows);
}

/** The bursts of each app, for each label. */
async function measure(
  apps: string[],
  library: LibraryName,
  table: string,
  routes: Route[],
  runs: number,
): Promise<Map<string, Burst[][]>> {
  const labels = [...new Set(routes.map(({ label }) => label))];
  const loads = labels.map((label): Load => {
    const own = routes.filter((route) => route.label === label);
    const requests = own.map(({ method = 'get', request }) => ({
      ...request,
      method: method.toUpperCase(),
      headers: { authorization: 'Bearer ann', ...request.headers },
    }));
    return { connections: 16, pipelining: 1, requests, status: own[0]?.status ?? 200 };
  });
  const results = await burstsOf(
    SERVER,
    apps.map((app) => JSON.stringify([app, library, table])),
    loads,
    runs,
  );
  return new Map(labels.map((label, at) => [label, results[at] ?? []]));
}

function costOf(bursts: Burst[] = []): string {
  return median(bursts.map(({ microseconds }) => microseconds)).toFixed(1);
}

/** Each burst is compared with the first app's of the same turn, so a change of the machine's speed cancels out. */
function ratioOf([byHand = [], ...others]: Burst[][], at: number): number {
  return median(
    (others[at - 1] ?? byHand).map((burst, turn) => (byHand[turn] as Burst).microseconds / burst.microseconds),
  );
}
