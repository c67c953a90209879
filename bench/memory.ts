import { printTable, times, whole } from './print.ts';
import { MAKERS, numbersFrom } from './programs.ts';

const COUNT = 10_000;

/** Prints the megabytes that the routers hold once they have been checked, and again after a request to each. */
const programFor = (maker: string): string => `
  const make = ${maker};
  const inUse = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
  const held = () => new Promise((resolve) => setTimeout(() => resolve((inUse() - before) / 2 ** 20), 10));
  let answered = 0;
  const handler = () => answered++;
  globalThis.top = make().get('/:id/first', handler);
  const before = inUse();
  for (let at = 0; at < ${COUNT}; at++) top.use('/mount' + at, make().get('/:id', handler));
  held().then(async (unused) => {
    for (let at = 0; at < ${COUNT}; at++) top({ method: 'GET', url: '/mount' + at + '/7' }, {}, () => {});
    const used = await held();
    if (answered !== ${COUNT}) throw new Error('Wrong routes ran');
    console.log(unused, used);
  });`;

/** What many small routers hold. */
export async function memory(): Promise<void> {
  const sizes = Object.values(MAKERS).map((maker) => numbersFrom(programFor(maker), '--expose-gc').map(Math.round));
  const [theirs = []] = sizes;
  const rows = Object.keys(MAKERS).map((name, row) => [
    name,
    ...(sizes[row] ?? []).flatMap((size, column) => [whole(size), times(size / (theirs[column] ?? 0))]),
  ]);
  const heading = ['', 'at the start', "over Express's router", 'after a request to each', "over Express's router"];
  printTable(`Megabytes for ${whole(COUNT)} mounted routers with one route each`, heading, rows);
}
