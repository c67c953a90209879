import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { isFile } from '../declaring/modules.js';
import { type Inspector, madeChannel } from '../inspection/inspector.js';
import { WARNING_NAME } from '../running/step-errors.js';
import type { Invocation } from './arguments.js';
import { inTime, started } from './contain.js';

/** How long an app that has loaded without a router is given to make one, after connecting to its database, say. */
const STARTING_SECONDS = 5;

export interface App {
  readonly routers: readonly Inspector[];
  readonly exports: ReadonlyMap<string, unknown>;
}

/** Imports a file, and finds the routers to report on. */
export async function loadApp({ file, exportName, factoryName }: Invocation): Promise<App> {
  const path = resolve(file);
  if (!isFile(path)) throw new Error(`There is no file ${path}`);
  const made: Inspector[] = [];
  madeChannel.subscribe((inspector) => made.push(inspector as Inspector));
  const loading = (work: Promise<unknown>, what: string): Promise<unknown> =>
    inTime(work, file).catch((error) => {
      throw isRouteWarning(error) ? error : new Error(`Cannot ${what}. ${loadFailure(error, path)}`);
    });

  const namespace = Object(await loading(import(pathToFileURL(path).href), `load ${file}`));
  // What a CommonJS module exports is found under `default`, and one compiled from an ES module has its own there.
  const exports = new Map([...Object.entries(namespace), ...Object.entries(Object(namespace.default))]);
  const routerOf = (value: unknown): Inspector | undefined =>
    made.find(({ router }) => value !== undefined && (router === value || router === Object(value).router));

  let chosen = exports.get(exportName ?? 'default');
  if (factoryName !== undefined) {
    const factory = exports.get(factoryName);
    if (typeof factory !== 'function')
      throw new Error(`${file} exports no function ${factoryName}. ${listOf(exports)}`);
    const result = await loading((async () => factory())(), `call ${factoryName}`);
    chosen = exportName === undefined ? result : Object(result)[exportName];
  }
  const only = routerOf(chosen);
  if (only) return { routers: [only], exports };
  if (exportName !== undefined) throw new Error(`${file} exports no router ${exportName}. ${listOf(exports)}`);

  // A file that only starts a server may add its routes after an await of its own.
  if (![...exports.values()].some(routerOf)) {
    const patience = made.length > 0 ? 0.25 : STARTING_SECONDS;
    await Promise.race([started, sleep(patience * 1000, undefined, { ref: false })]);
  }
  const routers = made.filter(({ isMounted }) => !isMounted);
  if (routers.length > 0) return { routers, exports };
  const factory = [...exports].find(([, value]) => typeof value === 'function')?.[0];
  throw new Error(
    `${file} makes and exports no router. Export what truecastRouter() returns, as in: export default router` +
      (factory ? `\nIf a function makes it, add --call ${factory}` : ''),
  );
}

export function isRouteWarning(error: unknown): boolean {
  return error instanceof Error && error.name === WARNING_NAME;
}

function listOf(exports: ReadonlyMap<string, unknown>): string {
  const names = [...exports.keys()].filter((name) => name !== 'module.exports').slice(0, 20);
  return `Its exports are: ${names.join(', ') || 'none'}`;
}

function loadFailure(error: unknown, path: string): string {
  if (!(error instanceof Error)) return `It threw ${String(error)}`;
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION' || code?.includes('TYPESCRIPT')) {
    return `${error.message}\nFor TypeScript, install tsx and put NODE_OPTIONS="--import tsx" before the command`;
  }
  const ours = resolve(__dirname, '..');
  const lines = (error.stack ?? error.message).split('\n');
  const own = lines
    .filter((line) => !/^\s+at /.test(line) || !(line.includes('node:') || line.includes(ours)))
    .join('\n');
  return (error.name === 'SyntaxError' && !/:\d+/.test(own) && placeOfSyntaxError(path)) || own;
}

/**
 * Node tells where a syntax error in an ES module is only when that ends the process. So the app is loaded once more, in
 * a process of its own, where the first import throws before any of its modules can run.
 */
function placeOfSyntaxError(path: string): string | undefined {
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
