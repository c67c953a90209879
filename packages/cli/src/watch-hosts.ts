// Lets the readers patch Express and Koa as the app loads them, to record its apps and routes.

import Module from 'node:module';
import { resolve, sep } from 'node:path';
import { formatSource, type Inspector, routerCreatedChannel, type Source } from '@truecast/core/internal';
import { expressReader } from './express/reader.js';
import { type HostReader, ownValues } from './host-reader.js';
import { koaReader } from './koa/reader.js';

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

export async function watchHosts(file: string, installed: readonly string[]): Promise<Watched> {
  const inspectors: Inspector[] = [];
  routerCreatedChannel.subscribe((inspector) => inspectors.push(inspector as Inspector));
  // A package that is linked is in no `node_modules`.
  const ours = [__filename, ...installed].map((one) => resolve(one, '../..') + sep);
  const isAppFile = (place: string): boolean =>
    /^(?:\/|[A-Za-z]:)/.test(place) &&
    !ours.some((directory) => place.startsWith(directory)) &&
    [undefined, packageOf(file)].includes(packageOf(place));
  const readers = [expressReader, koaReader].map((readerOf) => readerOf(() => currentSource(isAppFile)));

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
