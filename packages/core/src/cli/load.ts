// Imports the app's file, as Node would run it.

import { spawnSync } from 'node:child_process';
import { readFileSync, realpathSync } from 'node:fs';
import Module from 'node:module';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { WARNING_NAME } from '../router/table/labels.js';
import type { Job } from './arguments.js';
import { withTimeout } from './waiting.js';
import { onModuleLoad } from './watch-hosts.js';

export interface LoadedFile {
  readonly exports: ReadonlyMap<string, unknown>;
  /** The export that was asked for, or what the function that was to be called has given. */
  readonly chosen: unknown;
}

export async function loadFile({ file, exportName, factoryName, isMain, seconds }: Job): Promise<LoadedFile> {
  const path = realpathSync(file);
  const loading = (work: Promise<unknown>, what: string): Promise<unknown> =>
    withTimeout(work, file, seconds).catch((error) => {
      throw isRouteWarning(error) ? error : new Error(`Cannot ${what}. ${describeLoadError(error, path)}`);
    });

  if (isMain) await makeMain(path);
  const exports = exportsOf(Object(await loading(import(pathToFileURL(path).href), `load ${file}`)));
  if (factoryName === undefined) return { exports, chosen: exports.get(exportName ?? 'default') };
  const factory = exports.get(factoryName);
  if (typeof factory !== 'function')
    throw new Error(`${file} exports no function ${factoryName}. ${describeExports(exports)}`);
  const result = await loading((async () => factory())(), `call ${factoryName}`);
  return { exports, chosen: exportName === undefined ? result : Object(result)[exportName] };
}

/** Many an app starts only if its file is the one that Node was given. */
async function makeMain(path: string): Promise<void> {
  process.argv[1] = path;
  onModuleLoad((module, load, file) => {
    if (file === path) process.mainModule = Object.assign(module, { id: '.' });
    load();
  });
  if (!readFileSync(path, 'utf8').includes('import.meta.main')) return;
  // Only this sets that flag. Importing the file a moment later gives the same module.
  Module.runMain(path);
  await sleep(100);
}

/** What a CommonJS module exports is found under `default`, and one compiled from an ES module has its own there. */
function exportsOf(namespace: Record<string, unknown>): Map<string, unknown> {
  const moduleExports: Record<string, unknown> = Object(namespace.default);
  // The router that an app holds is no export of its own.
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

export function isRouteWarning(error: unknown): boolean {
  return error instanceof Error && error.name === WARNING_NAME;
}

export function describeExports(exports: ReadonlyMap<string, unknown>): string {
  const names = [...exports.keys()].filter((name) => name !== 'module.exports').slice(0, 20);
  return `Its exports are: ${names.join(', ') || 'none'}`;
}

function describeLoadError(error: unknown, path: string): string {
  if (!(error instanceof Error)) return `It threw ${String(error)}`;
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION' || code?.includes('TYPESCRIPT')) {
    return `${error.message}\nFor TypeScript, install tsx`;
  }
  const ownDirectory = resolve(__dirname, '..');
  const lines = (error.stack ?? error.message).split('\n');
  const appLines = lines
    .filter((line) => !/^\s+at /.test(line) || !(line.includes('node:') || line.includes(ownDirectory)))
    .join('\n');
  return (error.name === 'SyntaxError' && !/:\d+/.test(appLines) && locateSyntaxError(path)) || appLines;
}

/**
 * Node tells where a syntax error in an ES module is only when that ends the process. So the app is loaded once more, in
 * a process of its own, where the first import throws before any of its modules can run.
 */
function locateSyntaxError(path: string): string | undefined {
  const source = `import 'data:text/javascript,throw 0'; import ${JSON.stringify(pathToFileURL(path).href)};`;
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', source], {
    encoding: 'utf8',
    timeout: 30_000,
  });
  return /^(?:file:\/\/)?(\S.*:\d+\n[\s\S]*?^SyntaxError: .*)$/m.exec(stderr ?? '')?.[1];
}

export function readJson(file: string): Record<string, unknown> {
  try {
    const bytes = readFileSync(file);
    // Windows PowerShell's `>` writes UTF-16. The decoder drops a byte-order mark of either kind.
    return Object(JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes)));
  } catch (error) {
    throw new Error(`Cannot read ${file} as JSON. ${(error as Error).message}`);
  }
}
