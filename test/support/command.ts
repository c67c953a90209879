import { fromRoot } from './paths.ts';
import { node } from './run.ts';
import { scratch } from './scratch.ts';

export const BIN = fromRoot('packages/core/bin/truecast.js');

/** Runs the command among some files. */
export const truecast = (files, line, env) =>
  node([BIN, ...line.split(' ').filter(Boolean)], { cwd: scratch(files), env });

/** What `routes` lists, as `GET /users`. */
export async function listed(files, line) {
  const { stdout, stderr } = await truecast(files, `routes ${line} --json`);
  return stdout ? JSON.parse(stdout).map(({ methods, pattern }) => `${methods} ${pattern}`) : stderr;
}

/** What `check` finds, as `warning unreachable /users/me`. */
export async function found(files, line) {
  const { stdout, stderr } = await truecast(files, `check ${line} --json`);
  return stdout ? JSON.parse(stdout).map(({ level, kind, pattern }) => `${level} ${kind} ${pattern}`) : stderr;
}
