// Makes the JavaScript of each package. Node spends far longer on finding and reading many small files than on running
// them, and a call within one file is quicker too. The code is not minified, and source maps lead back to `src`.

import { readdirSync, rmSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { build } from 'rolldown';

const PACKAGES = join(import.meta.dirname, '../../packages');

/** Core's `table/groups` is not published. A test needs it, to switch the wide reading off. */
const ENTRIES = { core: ['index', 'host', 'mirror', 'cli/main', 'table/groups'], express: ['index'], koa: ['index'] };

for (const [name, entries] of Object.entries(ENTRIES)) {
  const cwd = join(PACKAGES, name);
  const dir = join(cwd, 'dist');
  for (const file of readdirSync(dir, { recursive: true, encoding: 'utf8' }))
    if (/\.m?js(?:\.map)?$/.test(file)) rmSync(join(dir, file));

  const shared = { name: 'core', test: /src[\\/](?!cli[\\/]|(?:index|host|mirror)\.ts)/ };
  await build({
    cwd,
    platform: 'node',
    input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
    external: (id) => !id.startsWith('.') && !id.startsWith('src/') && !isAbsolute(id),
    output: {
      dir,
      format: 'cjs',
      strict: true,
      esModule: true,
      generatedCode: { symbols: false },
      sourcemap: true,
      chunkFileNames: '[name].js',
      codeSplitting: entries.length > 1 && { groups: [shared] },
    },
  });
  // `import` gets the very objects that `require` does.
  await build({
    cwd,
    input: 'src/index.mts',
    external: ['./index.js'],
    makeAbsoluteExternalsRelative: false,
    output: { file: join(dir, 'index.mjs') },
  });
}
