// The manual's way from the document to a typed client, in a project that has TypeScript 7.

import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { readPage, samplesOf } from '../docs/samples.ts';
import { startProgram } from '../support/examples.ts';
import { fixture } from '../support/paths.ts';
import { succeed } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { outside } from './consumer.ts';

const PAGE = 'docs/schemas.md';

test('a client is typed from the document, and the server takes its call', async () => {
  const loaders = ['--import', 'tsx', '--import', pathToFileURL(fixture('free-port.js')).href];
  const cwd = scratch({ 'server.ts': samplesOf(PAGE)[0].code });
  const server = await startProgram(process.execPath, [...loaders, 'server.ts'], { cwd }, /\d\.\n/);
  onTestFinished(server.stop);
  const origin = `http://127.0.0.1:${/\d+/.exec(server.output)}`;

  const project = outside();
  onTestFinished(() => rmSync(project, { recursive: true }));
  const [, commands, client] = /### A typed client.*?```sh\n(.*?)```.*?```typescript\n(.*?)```/s.exec(readPage(PAGE));
  const wrong = "// @ts-expect-error\nvoid (() => client.POST('/notes', { body: { text: 7 } }));";
  const files = {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "nodenext", "target": "es2023" } }',
    'openapi.json': await (await fetch(`${origin}/openapi.json`)).text(),
    'client.ts': client.replace('http://127.0.0.1:3000', origin) + wrong,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  await succeed(project, 'sh', '-ec', `npm install typescript@7\n${commands}npx tsc`);
  expect(await succeed(project, process.execPath, 'client.js')).toBe('Milk\n');
});
