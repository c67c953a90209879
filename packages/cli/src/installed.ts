// Finds the packages of truecast that the app has installed.

import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** The main files of core and the adapters. `file` is the app's entry file. */
export function installedFiles(file: string): string[] {
  return ['@truecast/core', '@truecast/express', '@truecast/koa'].flatMap((name) => {
    try {
      return createRequire(resolve(file)).resolve(name);
    } catch {
      return [];
    }
  });
}
