// Lets the installed adapters patch Express and Koa as the app loads them, to record its apps and routes.

import Module, { createRequire } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import { type Inspector, routerCreatedChannel } from '../inspector.js';
import { isFile } from '../router/declaring/modules.js';
import { formatSource, type Source } from '../router/table/source.js';
import { type HostReader, ownValues, type ReaderFactory } from './host-reader.js';

/** Stack depth to capture. A framework can put many frames between the app's line and the call to the router. */
const MAX_FRAMES = 60;

/** What is recorded while the app loads. */
export interface Watched {
  readonly readers: readonly HostReader[];
  /** An inspector for each truecast router that has been made. */
  readonly inspectors: readonly Inspector[];
  /** The Express or Koa app that a value is, or is the request listener of. */
  appOf(value: unknown): ReturnType<HostReader['appOf']>;
  /** The inspector of the truecast router that a value is. */
  routerOf(value: unknown): Inspector | undefined;
  /** Whether a file is the app's own, and not a package's. */
  isAppFile(file: string): boolean;
}

export async function watchHosts(file: string): Promise<Watched> {
  const inspectors: Inspector[] = [];
  routerCreatedChannel.subscribe((inspector) => inspectors.push(inspector as Inspector));
  const files = ['express', 'koa'].flatMap((host) => readerFile(host, file) ?? []);
  const ours = [resolve(__dirname, '..'), ...files.map(dirname)];
  const isAppFile = (place: string): boolean =>
    /^(?:\/|[A-Za-z]:)/.test(place) &&
    !ours.some((directory) => place.startsWith(dirname(directory) + sep)) &&
    [undefined, packageOf(file)].includes(packageOf(place));
  const readers = files.map((own) => (require(own).readerOf as ReaderFactory)(() => currentSource(isAppFile)));

  onModuleLoad((module, load) => {
    load();
    // Skip a module whose `module.exports` is a getter. It may return a new value each time, and no host does this.
    if (!ownValues(module).exports) return;
    const watched = readers.reduce((exports, reader) => reader.watch(exports), module.exports);
    if (watched !== module.exports) module.exports = watched;
  });
  for (const reader of readers) await reader.prepare?.(file);
  return {
    readers,
    inspectors,
    appOf: (value) => readers.map((reader) => reader.appOf(value)).find(Boolean),
    routerOf: (value) => inspectors.find((one) => one.isServedBy(value)),
    isAppFile,
  };
}

/** Returns the directory of the `node_modules` package that contains a file, if any. */
export function packageOf(file: string): string | undefined {
  return /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
}

/** Wraps the execution of every CommonJS module, whether required or imported. `around` must call `load()`. */
export function onModuleLoad(around: (module: Module, load: () => void, file: string) => void): void {
  const prototype = Module.prototype as Module & { _compile(code: string, file: string, ...rest: unknown[]): void };
  const { _compile } = prototype;
  prototype._compile = function (code, file, ...rest) {
    around(this, () => _compile.call(this, code, file, ...rest), file);
  };
}

/** Finds an adapter's `reader.js`. In an install from a git URL, the adapters are folders next to core. */
function readerFile(host: string, app: string): string | undefined {
  const beside = resolve(__dirname, '../..', host, 'reader.js');
  for (const from of isFile(beside) ? [] : [__filename, app]) {
    try {
      return join(dirname(createRequire(from).resolve(`@truecast/${host}/package.json`)), 'dist/reader.js');
    } catch {
      // The adapter does not resolve from this location, so try the next one.
    }
  }
  return isFile(beside) ? beside : undefined;
}

function currentSource(isAppFile: (place: string) => boolean): Source {
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, 'stackTraceLimit', MAX_FRAMES);
  const error = new Error();
  Reflect.set(Error, 'stackTraceLimit', limit);
  return {
    get stack() {
      return String(error.stack)
        .split('\n')
        .find((line) => isAppFile(formatSource({ stack: line })));
    },
  };
}
