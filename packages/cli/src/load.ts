// Imports the app's file the way `node app.js` would run it.

import { spawnSync } from 'node:child_process';
import { readFileSync, realpathSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { isModuleNamespaceObject } from 'node:util/types';
import { fieldsOf, type Inspector, WARNING_NAME } from '@truecast/core/internal';
import type { Job } from './arguments.js';
import { needsRequire } from './entry-file.js';
import { withTimeout } from './waiting.js';
import { onModuleLoad } from './watch-hosts.js';

/** The time limit for loading the controller and model modules that routes refer to by name. */
const MODULE_SECONDS = 30;

export interface LoadedFile {
  readonly exports: ReadonlyMap<string, unknown>;
  /** The value selected by `--export` and `--call`, or the default export if neither is given. */
  readonly chosen: unknown;
}

export async function loadFile({
  file,
  exportName,
  factoryName,
  isMain,
  seconds,
  installed,
}: Job): Promise<LoadedFile> {
  const path = realpathSync(file);
  const loading = (work: Promise<unknown>, what: string): Promise<unknown> =>
    withTimeout(work, file, seconds).catch((error) => {
      throw isRouteWarning(error) ? error : new Error(`Cannot ${what}. ${describeLoadError(error, path, installed)}`);
    });

  if (isMain) await makeMain(path);
  const exports = exportsOf(fieldsOf(await loading(importFile(path), `load ${file}`)));
  if (factoryName === undefined) return { exports, chosen: exports.get(exportName ?? 'default') };
  const factory = exports.get(factoryName);
  if (typeof factory !== 'function')
    throw new Error(`${file} exports no function ${factoryName}. ${describeExports(exports)}`);
  const result = await loading((async () => factory())(), `call ${factoryName}`);
  return { exports, chosen: exportName === undefined ? result : fieldsOf(result)[exportName] };
}

async function importFile(path: string): Promise<unknown> {
  try {
    const exports: unknown = needsRequire(path) ? createRequire(path)(path) : undefined;
    if (exports !== undefined && !isModuleNamespaceObject(exports)) return { default: exports };
  } catch (error) {
    // Only Node can tell that a `.ts` file is an ES module. With these errors, none of it has run.
    if (!/^ERR_REQUIRE_(?:ESM|ASYNC_MODULE)/.test(String(fieldsOf(error).code))) throw error;
  }
  return import(pathToFileURL(path).href);
}

/** Makes `path` the main module, since many apps start only `if (require.main === module)`. */
async function makeMain(path: string): Promise<void> {
  process.argv[1] = path;
  onModuleLoad((module, load, file) => {
    if (file === path) process.mainModule = Object.assign(module, { id: '.' });
    load();
  });
  if (!readFileSync(path, 'utf8').includes('import.meta.main')) return;
  // Only `runMain` sets `import.meta.main`. Importing the file afterwards returns the same module.
  Module.runMain(path);
  await sleep(100);
}

/**
 * Lists a module's exports by name. `import()` puts a CommonJS module's `module.exports` under `default`, and a module
 * compiled from ESM has its real default export inside that.
 */
export function exportsOf(namespace: Record<string, unknown>): Map<string, unknown> {
  const moduleExports = fieldsOf(namespace.default);
  // With `module.exports = app`, the properties `router`, `_router` and `parent` are internals, not exports.
  const isAppOrRouter = typeof moduleExports.use === 'function' && !moduleExports.__esModule;
  const properties = Object.entries(moduleExports).filter(
    ([name]) => !isAppOrRouter || !/^(?:_?router|parent)$/.test(name),
  );
  return new Map(
    moduleExports.__esModule
      ? [...Object.entries(namespace), ...properties]
      : [...properties, ...Object.entries(namespace)],
  );
}

export async function loadModules(routers: readonly Inspector[]): Promise<void> {
  for (const router of routers) {
    await withTimeout(router.methods().ready(), 'a controller or a model', MODULE_SECONDS).catch((error: unknown) => {
      if (!isRouteWarning(error)) throw error;
    });
  }
}

export function isRouteWarning(error: unknown): boolean {
  return error instanceof Error && error.name === WARNING_NAME;
}

export function describeExports(exports: ReadonlyMap<string, unknown>): string {
  const names = [...exports.keys()].filter((name) => name !== 'module.exports').slice(0, 20);
  return `Its exports are: ${names.join(', ') || 'none'}`;
}

function describeLoadError(error: unknown, path: string, [core = __filename]: readonly string[]): string {
  if (!(error instanceof Error)) return `It threw ${String(error)}`;
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION' || code?.includes('TYPESCRIPT')) {
    return `${error.message}\nFor TypeScript, install tsx`;
  }
  const hidden = ['node:', __dirname, dirname(core)];
  const lines = (error.stack ?? error.message).split('\n');
  const appLines = lines
    .filter((line) => !/^\s+at /.test(line) || !hidden.some((place) => line.includes(place)))
    .join('\n');
  return (error.name === 'SyntaxError' && !/:\d+/.test(appLines) && locateSyntaxError(path)) || appLines;
}

/**
 * Node prints the location of a syntax error in an ES module only when the error ends the process. So import the app
 * again in a new process, after an import that throws, so that its modules are parsed but never run.
 */
function locateSyntaxError(path: string): string | undefined {
  const source = `import 'data:text/javascript,throw 0'; import ${JSON.stringify(pathToFileURL(path).href)};`;
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', source], {
    encoding: 'utf8',
    timeout: 30_000,
  });
  return /^(?:file:\/\/)?(\S.*:\d+\n[\s\S]*?^SyntaxError: .*)$/m.exec(stderr ?? '')?.[1];
}
