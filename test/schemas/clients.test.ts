// Holds the document and the server together: what a client makes of the one is what the other takes.

import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import multer from 'multer';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { COMPILERS, compile } from '../support/compile.ts';
import { hosts } from '../support/hosts.ts';
import { node } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { expectValid, info, problemsIn } from './documents.ts';
import { convertingKits } from './kits.ts';

const WHEN = '2030-01-02T03:04:05.000Z';

function apiOf(host, { text, literal, list, union, object, date, file, finish }) {
  const tagged = (_key, value) => (value instanceof File ? `file ${value.name} of ${value.size}` : value);
  const echo = host.reply(({ valid }) => {
    const [{ since, ...others }] = Object.values(valid);
    return JSON.stringify({ ...others, year: since?.getUTCFullYear() }, tagged);
  });
  const search = finish(object({ tag: list(text), filter: object({ state: text }), since: date }));
  const pet = finish(
    union(object({ kind: literal('cat'), since: date }), object({ kind: literal('dog'), name: text })),
  );
  const album = finish(object({ cover: file(9), photos: list(file(9)), tag: list(text) }));
  return host
    .router()
    .use(...(host.express ? [host.express.json(), host.express.urlencoded({ extended: false })] : [bodyParser()]))
    .get('/search', { query: search }, echo)
    .post('/search', { body: search, bodyType: 'application/x-www-form-urlencoded' }, echo)
    .post('/pets', { body: pet }, echo)
    .post('/albums', { body: album }, (host.express ? multer : koaMulter)().any(), echo);
}

const CLIENT = `
  import axios from 'axios';
  import createClient, { createQuerySerializer } from 'openapi-fetch';
  import type { paths } from './api.js';

  const file = new File(['abc'], 'a.txt');
  const search = { tag: ['a'], filter: { state: 'open' }, since: '${WHEN}' };
  const album = { cover: file, photos: [file], tag: ['a'] };
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const toForm = (body: object) => {
    const form = new FormData();
    for (const [name, values] of Object.entries(body)) for (const value of [values].flat()) form.append(name, value);
    return form;
  };

  for (const baseUrl of process.argv.slice(2)) {
    const typed = createClient<paths>({ baseUrl });
    const asText = { parseAs: 'text' } as const;
    const plain = axios.create({ baseURL: baseUrl, proxy: false, responseType: 'text' });
    const dated = { ...search, since: new Date(search.since) };
    const answers = await Promise.all([
      typed.GET('/search', { params: { query: search }, ...asText }),
      plain.get('/search', { params: dated }),
      // openapi-fetch leaves the encoding of a form to its caller.
      typed.POST('/search', { body: search, headers, bodySerializer: createQuerySerializer(), ...asText }),
      plain.post('/search', dated, { headers }),
      typed.POST('/pets', { body: { kind: 'cat', since: search.since }, ...asText }),
      plain.post('/pets', { kind: 'cat', since: dated.since }),
      typed.POST('/albums', { body: album, bodySerializer: toForm, ...asText }),
      // As postForm() does in a browser. Node's default, the package form-data, takes no File.
      plain.post('/albums', axios.toFormData(album, new FormData())),
    ]);
    console.log(\`[\${answers.map(({ data }) => data)}]\`);
    // @ts-expect-error: a dog needs a name
    void (() => typed.POST('/pets', { body: { kind: 'dog' } }));
  }`;

describe.each(convertingKits)('with $library', (kit) => {
  test('a generated client and axios make calls that every host takes as they were meant', async () => {
    const routers = hosts.map((host) => apiOf(host, kit));
    const [document, ...others] = routers.map((router) => router.openapi({ info }));
    await expectValid(document);
    expect([problemsIn(document), others]).toEqual([[], others.map(() => document)]);

    const transform = ({ format }) => (format === 'binary' ? ts.factory.createTypeReferenceNode('File') : undefined);
    const files = { 'api.ts': astToString(await openapiTS(document, { transform })), 'client.ts': CLIENT };
    expect(await compile(COMPILERS[0], files, { types: ['node'] })).toBe('');

    const apps = await Promise.all(hosts.map((host, at) => host.serve(routers[at])));
    const urls = apps.map(({ port }) => `http://127.0.0.1:${port}`);
    const { stdout, stderr } = await node(['--import', 'tsx', 'client.ts', ...urls], { cwd: scratch(files) });
    const search = { tag: ['a'], filter: { state: 'open' }, year: 2030 };
    const album = { cover: 'file a.txt of 3', photos: ['file a.txt of 3'], tag: ['a'] };
    const meant = [search, search, { kind: 'cat', year: 2030 }, album].flatMap((one) => [one, one]);
    expect(stderr).toBe('');
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual(hosts.map(() => meant));
  });
});
