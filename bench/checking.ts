import { interleaved, median } from './measure.ts';
import { printTable, times, whole } from './print.ts';
import { MAKERS, numbersFrom } from './programs.ts';

const SIZES = [6000, 60_000];

/** Each declares the route number `at`, among many that are alike. */
const LAYOUTS: Record<string, string> = {
  'One path, handlers that call next()': "router.get('/a', (req, res, next) => next())",
  'One path, handlers that answer': "router.get('/a', (req, res) => res.end())",
  'One path, with middleware': "router.get('/a', (req, res, next) => next(), (req, res, next) => next())",
  'Captures that differ in name': "router.get('/:a' + at, (req, res, next) => next())",
  'A router for each, on one prefix': "router.use('/a', make().get('/b' + at, (req, res, next) => next()))",
  'A router for each, all with one path': "router.use('/a', make().get('/', (req, res, next) => next()))",
  'Middleware before each route':
    "router.use('/a' + at, (req, res, next) => next()).get('/a' + at, (req, res) => res.end())",
  'One path under a guard, with middleware between': `{
    if (at === 0) router.guard ? router.guard('/a', [pass]) : router.use('/a', pass);
    router.use('/a', pass).get('/a', (req, res, next) => next());
  }`,
  'A group for each, on one prefix': `router.group
    ? router.group('/a', () => router.get('/a', (req, res) => res.end()), [pass])
    : router.get('/a', pass, (req, res) => res.end())`,
};

/** Prints the milliseconds from the first declaration to the first answer, and then those of `check()` alone. */
const programFor = (maker: string, layout: string, size: number, asks: boolean): string => `
  const [make, app] = [${maker}, require('express')()];
  const pass = (req, res, next) => next();
  const start = performance.now();
  const router = make();
  for (let at = 0; at < ${size}; at++) ${layout};
  if (${asks}) app.use(router, (req, res) => res.end()).listen(0, '127.0.0.1', function () {
    require('node:http').get({ host: '127.0.0.1', port: this.address().port, path: '/a' }, () => done(start));
  });
  else done(performance.now(), router.check());
  function done(since) { require('node:fs').writeSync(1, String(performance.now() - since)); process.exit(); }`;

/** What the search for mistakes adds to start-up, where many routes are alike. */
export async function checking({ runs }: { runs: number }): Promise<void> {
  const [few = 0, many = 0] = SIZES;
  const rows: string[][] = [];
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    const programs = [
      ...Object.values(MAKERS).map((maker) => programFor(maker, layout, few, true)),
      ...SIZES.map((size) => programFor(MAKERS['truecastRouter()'], layout, size, false)),
    ];
    const results = await interleaved(programs, runs, async (program) => numbersFrom(program, '--no-warnings'));
    const costs = [...results.values()].map((list) => Math.round(median(list.flat())));
    rows.push([name, ...costs.map(whole), times((costs[4] ?? 0) / (costs[3] ?? 0))]);
  }
  const heading = [...Object.keys(MAKERS), `check() of ${whole(few)}`, `of ${whole(many)}`, 'growth'];
  printTable(
    `Milliseconds to the first answer with ${whole(few)} routes, and for check() alone`,
    ['', ...heading],
    rows,
  );
}
