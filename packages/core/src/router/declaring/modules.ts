import { statSync } from 'node:fs';
import { basename, extname, isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getOrInsert } from '../../matcher/cache.js';
import type { HostTraits } from '../table/host-traits.js';
import { makeStep, type Role, type Step } from '../table/step.js';
import { loadDefault } from './load-module.js';
import { readStep } from './read-step.js';

type Directories = Partial<Record<'controllers' | 'models', string | URL | undefined>>;

const EXTENSIONS = ['.js', '.mjs', '.cjs', '.ts'];
const OPTION_FOR = {
  'before-handler': 'controllers',
  undecided: 'controllers',
  handler: 'controllers',
  group: 'models',
  use: 'models',
} as const;

/** Turns what the app passed as a handler or middleware into a step. A string names a module, which is loaded later. */
export class Modules {
  private readonly directories: Record<keyof Directories, string | undefined>;
  private exports: Map<string, Promise<{ value: unknown }>> | null = null;

  constructor(
    { controllers, models }: Directories,
    private readonly host: HostTraits,
    private readonly onModule?: () => void,
  ) {
    this.directories = { controllers: toPath(controllers), models: toPath(models) };
  }

  /**
   * Makes a step of a handler, middleware or module name. Throws if it cannot be called, or names a missing file. With
   * `mustHandle`, loading the module fails if it turns out to export an error handler.
   */
  read(value: unknown, role: Role, subject: () => string, location: string, mustHandle = false): Step {
    if (typeof value !== 'string') return readStep(value, role, this.host, subject, location);
    const file = this.find(value, role, subject());
    const name = isAbsolute(value) ? basename(file, extname(file)) : value;
    const load = async (): Promise<void> => {
      const exported = await this.exportOf(file);
      const loaded = readStep(exported.value, step.role, this.host, () => `The default export of ${file}`, location);
      if (mustHandle && loaded.kind === 'error-handler') {
        throw new TypeError(
          `${file} is an error handler. After a handler with schemas, import it and pass the function`,
        );
      }
      // Cached plans already refer to this step object, so it is changed in place.
      Object.assign(step, loaded, { name });
    };
    this.onModule?.();
    const step = makeStep('unloaded', name, load, { role, location });
    return step;
  }

  private find(name: string, role: Role, subject: string): string {
    const option = OPTION_FOR[role];
    const directory = this.directories[option];
    const naming = `${subject} names the module ${JSON.stringify(name)}`;
    if (!isAbsolute(name)) {
      if (directory === undefined)
        throw new TypeError(`${naming}, but the router has no ${option} option to say where it is`);
      if (['', '..'].includes(relative(directory, resolve(directory, name)).split(sep)[0] ?? '')) {
        throw new TypeError(`${naming}, which is not inside the ${option} directory. Use an absolute path for that`);
      }
    }
    const base = resolve(directory ?? '', name);
    const file = filesFor(base).find(isFile);
    if (file) return file;
    throw new Error(`${naming}, but there is no file ${base}${filesFor(base)[0] === base ? '' : '.{js,mjs,cjs,ts}'}`);
  }

  /** The promise is kept, so requests that arrive together share one load and one instance. */
  private exportOf(file: string): Promise<{ value: unknown }> {
    this.exports ??= new Map();
    return getOrInsert(this.exports, file, loadDefault);
  }
}

export function isModuleFile(base: string): boolean {
  return filesFor(base).some(isFile);
}

function filesFor(base: string): string[] {
  return (EXTENSIONS.includes(extname(base)) ? ['', ...EXTENSIONS] : EXTENSIONS).map((ending) => base + ending);
}

function toPath(place: string | URL | undefined): string | undefined {
  if (place === undefined) return undefined;
  return resolve(typeof place === 'string' && !place.startsWith('file:') ? place : fileURLToPath(place));
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
