// Makes the JavaScript of each package. Node spends far longer on finding and reading many small files than on running
// them, and a call within one file is quicker too. The code is not minified, and source maps lead back to `src`.

import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { build, type OutputChunk } from 'rolldown';

const PACKAGES = join(import.meta.dirname, '../../packages');

/** Each file to make, with its source. */
const ENTRIES: Record<string, Record<string, string>> = {
  core: {
    index: 'src/index.ts',
    host: 'src/for-adapters.ts',
    openapi: 'src/openapi/document.ts',
    internal: 'src/internal.ts',
  },
  express: { index: 'src/index.ts' },
  koa: { index: 'src/index.ts' },
};

/** Imports that are to lead to one of those files. */
const REDIRECTS = new Map([
  ['./openapi/document.js', './openapi.js'],
  ['@truecast/core', '@truecast/core/host'],
  ['@truecast/core/drop-in', '@truecast/core/host'],
]);

/** The files of core that several entries share. `require('@truecast/core')` loads the first alone. */
const SHARED = [
  { name: 'matcher', test: /src[\\/]matcher[\\/](?!comparing|path[\\/]wide|pattern[\\/]regexp)/, priority: 1 },
  { name: 'core', test: /src[\\/](?!openapi[\\/]|(?:index|for-adapters|internal)\.ts)/ },
];

function resolveId(id: string): { id: string; external: true } | null {
  const isOwn = id.startsWith('.') || id.startsWith('src/') || isAbsolute(id);
  return isOwn && !REDIRECTS.has(id) ? null : { id: REDIRECTS.get(id) ?? id, external: true };
}

/** Rolldown exports from a shared file through getters, which slows each call. No export of ours is ever reassigned. */
function renderChunk(code: string): { code: string; map: null } {
  const getter =
    /^Object\.defineProperty\(exports, "(\w+)", \{\s+enumerable: true,\s+get: function \(\) \{\s+return ([\w$]+);\s+\}\s+\}\);$/gm;
  // The getters are at the end of the file, so the source map still holds.
  return { code: code.replace(getter, 'exports.$1 = $2;'), map: null };
}

const plugins = [{ name: 'truecast', resolveId, renderChunk }];

for (const [name, input] of Object.entries(ENTRIES)) {
  const cwd = join(PACKAGES, name);
  const dir = join(cwd, 'dist');
  for (const file of readdirSync(dir, { recursive: true, encoding: 'utf8' }))
    if (/\.m?js(?:\.map)?$/.test(file)) rmSync(join(dir, file));

  const { output } = await build({
    cwd,
    platform: 'node',
    input,
    plugins,
    output: {
      dir,
      format: 'cjs',
      strict: true,
      esModule: true,
      generatedCode: { symbols: false },
      sourcemap: true,
      chunkFileNames: '[name].js',
      codeSplitting: name === 'core' && { groups: SHARED },
    },
  });
  const { exports } = output.find(({ fileName }) => fileName === 'index.js') as OutputChunk;
  // `import` gets the very objects that `require` does, so an app that uses both has one set of classes.
  writeFileSync(join(dir, 'index.mjs'), `export { ${exports.join(', ')} } from './index.js';\n`);
  copyTypesForImport(join(dir, 'index'));
}
copyTypesForImport(join(PACKAGES, 'koa/dist/drop-in/installed'));

/**
 * @koa/router declares its class once for `require` and once for `import`, and TypeScript takes those for different
 * types. A file's extension decides which of them it gets.
 */
function copyTypesForImport(file: string): void {
  writeFileSync(`${file}.d.mts`, readFileSync(`${file}.d.ts`, 'utf8').replaceAll('/installed.js', '/installed.mjs'));
}
