import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { fieldsOf, messageOf } from '../../schemas/plain-object.js';
import { isClass } from './invokable.js';

/**
 * If `import()` fails with one of these codes, `require` is tried. By default jest does not support `import()`, and
 * ts-node compiles only the files that are loaded with `require`.
 */
const NEEDS_REQUIRE = /^ERR_(?:VM_DYNAMIC_IMPORT_CALLBACK_MISSING|UNKNOWN_FILE_EXTENSION)/;

/**
 * Loads a module's default export, and instantiates it if it is a class. It is returned as `{ value }`, because a
 * promise would try to resolve an export that has a `then` method.
 */
export async function loadDefault(file: string): Promise<{ value: unknown }> {
  try {
    const { default: exported } = await load(file);
    // CommonJS that was compiled from an ES module holds its default export one level down.
    const { __esModule, default: inner } = fieldsOf(exported);
    const value = __esModule ? inner : exported;
    return { value: isClass(value) ? new value() : value };
  } catch (cause) {
    throw new Error(`Cannot load ${file}: ${messageOf(cause)}`, { cause });
  }
}

async function load(file: string): Promise<{ default: unknown }> {
  const require = createRequire(file);
  // Under ts-node, `require` comes first. With `import()`, newer Node strips the types itself and fails on code meant
  // for CommonJS.
  if (file.endsWith('.ts') && Symbol.for('ts-node.register.instance') in process) {
    try {
      return { default: require(file) };
    } catch (error) {
      if (fieldsOf(error).code !== 'ERR_REQUIRE_ESM') throw error;
    }
  }
  try {
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ pathToFileURL(file).href);
  } catch (error) {
    const { code } = fieldsOf(error);
    if (!NEEDS_REQUIRE.test(String(code)) && !messageOf(error).includes('--experimental-vm-modules')) throw error;
    if (code === 'ERR_UNKNOWN_FILE_EXTENSION' && !require.extensions['.ts']) throw error;
    return { default: require(file) };
  }
}
