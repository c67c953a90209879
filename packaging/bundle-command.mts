// Makes the JavaScript of the command. Its libraries go inside it: as dependencies, they could have npm upgrade the
// copies that the app's Express or Koa uses.

import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type InputOptions, type Plugin } from 'rolldown';

const PACKAGES = join(import.meta.dirname, '../../packages');
const dir = join(PACKAGES, 'cli/dist');

/** Core is chosen when the command runs. What the command needs of the adapters is copied from their source. */
const imports: Plugin = {
  name: 'truecast',
  resolveId(id) {
    const [, name, path] = /^@truecast\/(\w+)(.*)/.exec(id) ?? [];
    if (name === 'core') return { id: './core.js', external: true };
    return name ? join(PACKAGES, name, `src${path}.ts`) : null;
  },
};

for (const file of readdirSync(dir)) if (file.endsWith('.js')) rmSync(join(dir, file));

const shared: InputOptions = {
  cwd: PACKAGES,
  platform: 'node',
  external: [/^express\b/],
  makeAbsoluteExternalsRelative: false,
};
const output = { dir, format: 'cjs', strict: true, chunkFileNames: '[name].js' } as const;
const input = ['main', 'job', 'preload'].map((name) => `cli/src/${name}.ts`);
const builds = [
  await build({ ...shared, input, plugins: [imports], output }),
  await build({ ...shared, input: 'cli/src/core.cts', external: ['./own-core.js'], output }),
  await build({ ...shared, input: { 'own-core': 'core/src/internal.ts' }, output }),
];

const modules = builds.flatMap((one) => one.output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])));
const libraries = new Set(modules.flatMap((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? []));
const licenses = [...libraries].map((folder) => {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one)) ?? 'LICENSE';
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8')}`;
});
writeFileSync(join(dir, 'LICENSES.txt'), licenses.sort().join('\n\n'));
