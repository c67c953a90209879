// Puts the built packages together in `dist/`, which is what an install from a git URL gets. npm can install only
// the root of a repository that way, so there the adapters reach core by a relative path.

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');
const DIST = join(ROOT, 'dist');
const CORE_IMPORT = /(?<=(?:from |import\(|require\()['"])@truecast\/core(?:\/(\w+))?(?=['"])/g;

function copy(from: string, to: string, change: (text: string) => string, mode = 0o644): void {
  mkdirSync(dirname(to), { recursive: true });
  writeFileSync(to, change(readFileSync(from, 'utf8')), { mode });
}

rmSync(DIST, { recursive: true, force: true });

/** Whether a built file is among the `files` of its package. */
function isPublished(file: string, patterns: readonly string[]): boolean {
  const path = `dist/${file.replaceAll(sep, '/')}`;
  return patterns.some((pattern) => {
    const [start = '', end] = pattern.split('*');
    if (end === undefined) return path === start;
    return path.startsWith(start) && path.endsWith(end) && !path.includes('/', start.length);
  });
}

for (const name of ['core', 'express', 'koa', 'cli']) {
  const built = join(ROOT, 'packages', name, 'dist');
  const { files } = JSON.parse(readFileSync(join(built, '../package.json'), 'utf8'));
  for (const file of readdirSync(built, { recursive: true, encoding: 'utf8' })) {
    if (!isPublished(file, files)) continue;
    const to = join(DIST, name, file);
    const core = relative(dirname(to), join(DIST, 'core')).replaceAll(sep, '/');
    // All that declarations take from `host` is in `api`, as core's own `exports` say too.
    const pathOf = (entry = 'index'): string => (entry === 'host' && file.endsWith('ts') ? 'api/index' : entry);
    copy(join(built, file), to, (text) => text.replace(CORE_IMPORT, (_, entry) => `${core}/${pathOf(entry)}.js`));
  }
}

const command = join(ROOT, 'packages/cli/bin/truecast.js');
copy(command, join(DIST, 'truecast.js'), (text) => text.replace('../dist/', './cli/'), 0o755);
