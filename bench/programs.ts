// Runs a small CommonJS program in a cold process, for the suites that measure start-up and memory.

import { execFileSync } from 'node:child_process';

/** The source of a function that makes each kind of router. */
export const MAKERS = {
  "Express's router": "require('express').Router",
  'truecastRouter()': "require('@truecast/express').truecastRouter",
  Router: "require('@truecast/express').Router",
};

/** Returns the numbers that the program prints. */
export function numbersFrom(program: string, ...flags: string[]): number[] {
  const args = [...flags, '--input-type=commonjs', '--eval', program];
  const output = execFileSync(process.execPath, args, { cwd: import.meta.dirname, timeout: 300_000, encoding: 'utf8' });
  return output.split(' ').map(Number);
}
