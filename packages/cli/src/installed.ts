// Finds the packages of truecast that the app has installed, and their version.

import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { isFile } from '@truecast/core/internal';
import { readJson } from './text-files.js';

/** The main files of core and the adapters, with core first. Empty for an app that has none. `file` is its entry file. */
export function installedFiles(file: string): string[] {
  // In a monorepo, the package with the routes may be the only one that depends on truecast.
  const places = [realpathSync(file), __filename];
  const adapters = ['@truecast/express', '@truecast/koa'].flatMap((name) => find(name, places));
  // An install from a git URL has core as the main file of `truecast-router`.
  const cores = ['@truecast/core', 'truecast-router'].flatMap((name) => find(name, [...adapters, ...places]));
  return cores.length > 0 ? [...cores, ...adapters] : [];
}

function find(name: string, places: readonly string[]): string | [] {
  for (const place of places) {
    try {
      return createRequire(place).resolve(name);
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
