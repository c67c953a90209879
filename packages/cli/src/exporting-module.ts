// Finds the module that exports an app, so that a message can say how to look at the app without starting it.

import { relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { fieldsOf, positionOf } from '@truecast/core/internal';
import { exportsOf } from './load.js';
import { loadedFiles } from './scripts.js';
import type { Watched } from './watch-hosts.js';

/** A module whose top-level `await` is still waiting cannot be imported. */
const IMPORT_MILLISECONDS = 500;

/** Returns the arguments that name the exported app, such as `src/app.js --export default`. */
export async function findExportedApp(watched: Watched): Promise<string | undefined> {
  const { readers, isAppFile } = watched;
  const modules = Object.values(require.cache).flatMap((module) =>
    module && isAppFile(module.filename) ? { file: module.filename, namespace: { default: module.exports } } : [],
  );
  // ES modules are in no cache that can be read. Importing one that has made an app does not run it again.
  const makers = readers.flatMap((reader) =>
    reader.apps.map((app) => positionOf(reader.describe(app)?.source ?? {})?.file),
  );
  for (const file of loadedFiles().filter((one) => makers.includes(one) && !require.cache[one])) {
    const namespace = await Promise.race([
      import(pathToFileURL(file).href).catch(() => {}),
      sleep(IMPORT_MILLISECONDS),
    ]);
    if (namespace) modules.unshift({ file, namespace });
  }

  const found = modules.flatMap(({ file, namespace }) =>
    [...exportsOf(namespace)].flatMap(([name, value]) => {
      const app = watched.appOf(value);
      // A sub-app, which Express gives a `parent`, is only a part.
      return app && !fieldsOf(app).parent ? `${relative('', file)} --export ${name}` : [];
    }),
  );
  return found[0];
}
