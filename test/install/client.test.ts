// The manual's way from a running app to a typed client.

import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readPage, startSample } from '../docs/samples.ts';
import { fromRoot } from '../support/paths.ts';
import { succeed } from '../support/run.ts';
import { outside } from './consumer.ts';

const PAGE = 'docs/front-end.md';
const [, commands, forVersion7, client] =
  /## A typed client.*?```sh\n(.*?)```.*?`(@hey-api\S+)`.*?```typescript\n(.*?)```/s.exec(readPage(PAGE));

const MORE = `
  const invalid = await addScan({ body: { ...body, meta: { pages: 0 } }, auth: 'demo' });
  console.log(invalid.response?.status, invalid.error?.error.trim(), (await listScans({ query: { limit: 0 } })).data);
  void (async () => {
    // @ts-expect-error: a file is no string
    await addScan({ body: { ...body, file: 'abc' } });
    // @ts-expect-error: the query has no such field
    await listScans({ query: { size: 1 } });
    // @ts-expect-error: nor has an error
    error?.message;
    // @ts-expect-error: nor has an event
    for await (const scan of stream) scan.title;
  });`;

test.each([
  [6, commands],
  [7, commands.replace('@hey-api/openapi-ts', forVersion7)],
])(
  'with TypeScript %i, a generated client compiles strictly, and the server takes its calls',
  async (version, script) => {
    const origin = await startSample(PAGE, 'server.ts');
    const project = outside();
    onTestFinished(() => rmSync(project, { recursive: true }));
    const files = {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "nodenext", "target": "es2023" } }',
      'client.ts': client + MORE,
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
    const all = `npm install typescript@${version}\n${script.replace('http://127.0.0.1:3000', origin)}npx tsc`;
    await succeed(project, fromRoot('.ci/with-node'), '24', 'sh', '-ec', all);
    const printed = client.split('// Prints:\n')[1].replace(/^\/\/ /gm, '');
    expect(await succeed(project, process.execPath, 'client.js')).toBe(`${printed}400 The request is not valid []\n`);
  },
);
