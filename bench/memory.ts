import { execFileSync } from 'node:child_process';
import { printTable, times, whole } from './print.ts';

const COUNT = 10_000;

const MAKERS: Record<string, string> = {
  "Express's router": "require('router')",
  'truecastRouter()': "require('@truecast/express').truecastRouter",
  Router: "require('@truecast/express').Router",
};

/** Prints the megabytes that the routers hold once their table has been checked, which is on the next turn. */
const programFor = (maker: string): string => `
  const make = ${maker};
  const inUse = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
  const handler = () => {};
  globalThis.top = make().get('/:id/first', handler);
  const before = inUse();
  for (let at = 0; at < ${COUNT}; at++) top.use('/mount' + at, make().get('/:id', handler));
  setTimeout(() => console.log((inUse() - before) / 2 ** 20));`;

/** What many small routers hold. */
export async function memory(): Promise<void> {
  const sizes = Object.values(MAKERS).map((maker) => {
    const args = ['--expose-gc', '--input-type=commonjs', '--eval', programFor(maker)];
    return Math.round(Number(execFileSync(process.execPath, args, { cwd: import.meta.dirname })));
  });
  const [theirs = 0] = sizes;
  const rows = Object.keys(MAKERS).map((name, at) => [name, whole(sizes[at] ?? 0), times((sizes[at] ?? 0) / theirs)]);
  printTable(`${whole(COUNT)} mounted routers with one route each`, ['', 'memory, MB', "over Express's router"], rows);
}
