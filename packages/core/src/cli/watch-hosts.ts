// Has the installed adapters watch the hosts' modules as the app loads them.

import Module, { createRequire } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import { isFile } from '../router/declaring/modules.js';
import { formatSource, type Source } from '../router/table/source.js';
import { type HostReader, ownValues, type ReaderFactory } from './host-reader.js';

/** A framework may stand between the app's line and the host's router. */
const MAX_FRAMES = 60;

export async function watchHosts(file: string): Promise<HostReader[]> {
  const files = ['express', 'koa'].flatMap((host) => readerFile(host, file) ?? []);
  const ours = [resolve(__dirname, '..'), ...files.map(dirname)];
  const isAppFile = (place: string): boolean =>
    /^(?:\/|[A-Za-z]:)/.test(place) &&
    !ours.some((directory) => place.startsWith(dirname(directory) + sep)) &&
    [undefined, packageOf(file)].includes(packageOf(place));
  const readers = files.map((own) => (require(own).readerOf as ReaderFactory)(() => currentSource(isAppFile)));

  onModuleLoad((module, load) => {
    load();
    // A getter there gives something new each time, and is no host's.
    if (!ownValues(module).exports) return;
    const watched = readers.reduce((exports, reader) => reader.watch(exports), module.exports);
    if (watched !== module.exports) module.exports = watched;
  });
  for (const reader of readers) await reader.prepare?.(file);
  return readers;
}

/** The installed package that a file is in, if any. */
function packageOf(file: string): string | undefined {
  return /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
}

/** Has `around` run the code of each CommonJS module, whether that is required or imported. */
export function onModuleLoad(around: (module: Module, load: () => void, file: string) => void): void {
  const prototype = Module.prototype as Module & { _compile(code: string, file: string, ...rest: unknown[]): void };
  const { _compile } = prototype;
  prototype._compile = function (code, file, ...rest) {
    around(this, () => _compile.call(this, code, file, ...rest), file);
  };
}

/** In an install from a git URL, the adapters stand beside core. */
function readerFile(host: string, app: string): string | undefined {
  const beside = resolve(__dirname, '../..', host, 'reader.js');
  for (const from of isFile(beside) ? [] : [__filename, app]) {
    try {
      return join(dirname(createRequire(from).resolve(`@truecast/${host}/package.json`)), 'dist/reader.js');
    } catch {
      // That adapter is not installed there.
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
