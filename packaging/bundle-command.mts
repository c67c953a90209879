// Makes the JavaScript of the command. Its libraries go inside it: as dependencies, they could have npm upgrade the
// copies that the app's Express or Koa uses.

import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type InputOptions, type Plugin } from 'rolldown';

const PACKAGES = join(import.meta.dirname, '../../packages');
const dir = join(PACKAGES, 'cli/dist');

/** What the command needs of the adapters is copied from their source. So is core, unless it is to be `external`. */
function sources(core: 'external' | 'copied'): Plugin {
  const resolveId: Plugin['resolveId'] = (id) => {
    const [, name, path] = /^@truecast\/(\w+)(.*)/.exec(id) ?? [];
    if (name === 'core' && core === 'external') return { id: './core.js', external: true };
    return name ? join(PACKAGES, name, `src${path}.ts`) : null;
  };
  return { name: 'truecast', resolveId };
}

for (const file of readdirSync(dir)) if (file.endsWith('.js')) rmSync(join(dir, file));

const shared: InputOptions = {
  cwd: PACKAGES,
  platform: 'node',
  external: [/^express\b/],
  makeAbsoluteExternalsRelative: false,
};
const output = { dir, format: 'cjs', strict: true, chunkFileNames: '[name].js' } as const;
const builds = [
  // The command's own process needs two small functions of core, and loading all of it would double its time.
  await build({ ...shared, input: 'cli/src/main.ts', plugins: [sources('copied')], output }),
  // In the app's process, core is the app's own copy.
  await build({ ...shared, input: ['cli/src/job.ts', 'cli/src/preload.ts'], plugins: [sources('external')], output }),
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
