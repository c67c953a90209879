import { fromRoot } from './paths.ts';
import { node } from './run.ts';
import { scratch } from './scratch.ts';

export const BIN = fromRoot('packages/cli/bin/truecast.js');

/** Runs the command among some files. */
export const truecast = (files, line, env) =>
  node([BIN, ...line.split(' ').filter(Boolean)], { cwd: scratch(files), env });

/** What `routes` lists, as `GET /users`. */
export async function listed(files, line) {
  const { stdout, stderr } = await truecast(files, `routes ${line} --json`);
  return stdout ? JSON.parse(stdout).map(({ methods, pattern }) => `${methods} ${pattern}`) : stderr;
}

/** What `audit` finds open, as `GET /users`. */
export async function open(files, line) {
  const { stdout, stderr } = await truecast(files, `audit ${line} --json`);
  const rows = stdout && JSON.parse(stdout).filter(({ result }) => result === 'open');
  return rows ? rows.map(({ method, pattern }) => `${method} ${pattern}`) : stderr;
}

/** What `check` finds, as `warning unreachable /users/me`. */
export async function found(files, line) {
  const { stdout, stderr } = await truecast(files, `check ${line} --json`);
  return stdout ? JSON.parse(stdout).map(({ level, kind, pattern }) => `${level} ${kind} ${pattern}`) : stderr;
}

/** Runs the command in one of the apps of `fixtures/starter-kits`. */
export const inStarterKit = (name, args, env) =>
  node([BIN, ...args], { cwd: fromRoot(`test/fixtures/starter-kits/${name}`), env });

/** The rows of a table, with ` | ` between the cells. */
export const rowsOf = (stdout) =>
  stdout
    .split('\n\n')[0]
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(/ {2,}/).join(' | '));

/** For `NODE_OPTIONS`: a file that makes the command's streams pass for a terminal. */
export const TERMINAL = `if (process.argv[1].endsWith('truecast.js'))
  for (const stream of [process.stdin, process.stdout, process.stderr]) Object.assign(stream, { isTTY: true, hasColors: () => false });`;
