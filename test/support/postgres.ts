import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import pg from 'pg';
import { expect, onTestFinished } from 'vitest';
import { freePort, startProgram } from './examples.ts';
import { needs } from './needs.ts';
import { run } from './run.ts';

/** Starts an empty PostgreSQL server on loopback, for one test. `env` names it to the driver. */
export async function startPostgres(skip) {
  const initdb = needs('initdb', skip);
  const cwd = mkdtempSync(join(tmpdir(), 'postgres-'));
  chmodSync(cwd, 0o777);
  // It refuses to run as root.
  const options = { cwd, ...(process.getuid() === 0 && { uid: 65534, gid: 65534 }) };
  expect(await run(initdb, ['-U', 'test', '-A', 'trust', '--no-sync', 'data'], options)).toMatchObject({ code: 0 });
  const port = String(await freePort());
  const args = ['-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', '', '-F'];
  const { child } = await startProgram(
    join(dirname(initdb), 'postgres'),
    args,
    { ...options, env: { LC_ALL: 'C' } },
    /ready to accept/,
  );
  const client = new pg.Client({ host: '127.0.0.1', port, user: 'test', database: 'postgres' });
  onTestFinished(async () => {
    await client.end();
    await new Promise((done) => child.once('close', done).kill('SIGINT'));
    rmSync(cwd, { recursive: true });
  });
  await client.connect();
  return { client, env: { PGHOST: '127.0.0.1', PGPORT: port, PGUSER: 'test', PGDATABASE: 'postgres' } };
}
