// Finds the packages of truecast that the app has installed, and their version.

import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { isFile } from '@truecast/core/internal';
import { readJson } from './text-files.js';

/** An install from a git URL has core as the main file of `truecast-router`. */
const PACKAGES = ['@truecast/express', '@truecast/koa', '@truecast/core', 'truecast-router'];

/** The main files of core and the adapters, with core first. Empty for an app that has none. `file` is its entry file. */
export function installedFiles(file: string): string[] {
  const entry = realpathSync(file);
  // The package that is nearest to the app decides. pnpm puts others within reach, through NODE_PATH.
  const folders = createRequire(entry).resolve.paths('truecast') ?? [];
  const nearest = folders.flatMap((folder) => PACKAGES.filter((name) => existsSync(join(folder, name))));
  // In a monorepo, the package with the routes may be the only one that depends on truecast.
  const files = [...new Set([...nearest, ...PACKAGES])].flatMap((name) => find(name, [entry, __filename]));
  return nearest[0] === 'truecast-router' ? files : [...find('@truecast/core', files.slice(0, 1)), ...files];
}

function find(name: string, places: readonly string[]): string[] {
  for (const place of places) {
    try {
      return [createRequire(place).resolve(name)];
    } catch {
      // It may resolve from the next place.
    }
  }
  return [];
}

/** The version in the nearest package.json above a file. */
export function versionOf(file: string): string {
  const folder = dirname(file);
  const manifest = join(folder, 'package.json');
  return isFile(manifest) || folder === file ? String(readJson(manifest).version) : versionOf(folder);
}
