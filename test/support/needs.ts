import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// Debian keeps PostgreSQL's server out of PATH.
const POSTGRES = '/usr/lib/postgresql';
const OTHER_FOLDERS = existsSync(POSTGRES)
  ? readdirSync(POSTGRES).map((version) => join(POSTGRES, version, 'bin'))
  : [];

/** The path of a program that a test needs. Without it the test skips, unless REQUIRE_PROGRAMS is set. */
export function needs(program, skip) {
  const path = [...process.env.PATH.split(delimiter), ...OTHER_FOLDERS]
    .map((folder) => join(folder, program))
    .find(existsSync);
  if (path) return path;
  const reason = `${program} is not installed`;
  if (process.env.REQUIRE_PROGRAMS) throw new Error(`${reason}, and REQUIRE_PROGRAMS forbids skipping this test`);
  process.stderr.write(`Skipped a test: ${reason}\n`);
  skip(reason);
}
