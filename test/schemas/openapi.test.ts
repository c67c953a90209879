import { secured, truecastRouter } from '@truecast/express';
import fc from 'fast-check';
import openapiTS, { astToString } from 'openapi-typescript';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { TABLES } from '../../bench/tables.ts';
import { COMPILERS, compile } from '../support/compile.ts';
import { expressHosts, hosts } from '../support/hosts.ts';
import { assertProperty } from '../support/property.ts';
import { node } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { bearer, expectValid, final, info, problemsIn } from './documents.ts';
import { bareValibot, libraries } from './libraries.ts';

const problemsOf = (router, options) => problemsIn(router.openapi({ info, ...options }));

function notesApi(host, { id, filter, key, login, tree }) {
  const echo = (part) => host.reply((subject) => subject.valid[part]);
  const requireToken = host.secured((subject) => subject.get('authorization') === 'Bearer demo', { token: bearer });
  const notes = host.router();
  notes.get(
    '/',
    { name: 'listNotes', query: filter, responses: { 200: filter }, openapi: { tags: ['notes'] } },
    echo('query'),
  );
  notes.put(
    '/{id:\\d+}/{tab?}',
    { name: 'saveNote', params: id, headers: key, body: tree, responses: { 200: tree } },
    echo('body'),
  );
  notes.delete('/:key', final).get('/hidden', { openapi: false }, final);
  const router = host.router().guard('/api/*', [requireToken], { except: ['POST /api/login'] });
  return router.post('/api/login', { body: login }, final).use('/api/orgs/:org/notes', notes);
}

describe.each(libraries)('the document with $library', (library) => {
  test.each(hosts)('is valid, and has every route, on $name', async (host) => {
    const document = notesApi(host, library).openapi({ info, servers: [{ url: '/' }] });
    await expectValid(document);
    const base = '/api/orgs/{org}/notes';
    const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => `${method} ${path}`),
    );
    expect(operations).toEqual([
      'post /api/login',
      `get ${base}`,
      `put ${base}/{id}/{tab}`,
      `put ${base}/{id}`,
      `delete ${base}/{id}`,
    ]);
    expect(document).toMatchObject({ servers: [{ url: '/' }], components: { securitySchemes: { token: bearer } } });
    expect(document).not.toHaveProperty('x-truecast-problems');
    expect(JSON.stringify(document)).not.toMatch(/\$defs|"#"|\$schema/);

    const { post } = document.paths['/api/login'];
    expect([post.security, Object.keys(post.responses)]).toEqual([undefined, ['400', '415', 'default']]);
    expect(document.paths[base].get).toMatchObject({
      operationId: 'listNotes',
      tags: ['notes'],
      security: [{ token: [] }],
      responses: { 200: {}, 400: {}, 403: {} },
    });
    const { operationId, parameters } = document.paths[`${base}/{id}`].put;
    expect([operationId, parameters.map((one) => `${one.in} ${one.name}`)]).toEqual([
      'saveNote_2',
      ['path org', 'path id', 'header x-key'],
    ]);
    expect(JSON.stringify(parameters[1].schema)).toContain('^(?:\\\\d+)$');
  });

  test('makes a client that compiles, and calls the app', async () => {
    const [host] = expressHosts;
    const router = notesApi(host, library);
    const { port } = await host.serve(host.express.json(), router);
    const files = {
      'api.ts': astToString(await openapiTS(router.openapi({ info }))),
      'client.ts': `
        import createClient from 'openapi-fetch';
        import type { paths } from './api.js';
        const client = createClient<paths>({ baseUrl: 'http://127.0.0.1:${port}', headers: { authorization: 'Bearer demo' } });
        const params = { path: { org: 'a', id: '7' }, header: { 'x-key': 'k' } };
        const body = { name: 'a', children: [{ name: 'b', children: [] }] };
        const saved = await client.PUT('/api/orgs/{org}/notes/{id}', { params, body });
        const listed = await client.GET('/api/orgs/{org}/notes', { params: { path: { org: 'a' }, query: { tag: ['x'] } } });
        // @ts-expect-error: a child needs a name
        const refused = await client.PUT('/api/orgs/{org}/notes/{id}', { params, body: { name: 'a', children: [{ children: [] }] } });
        console.log(saved.data?.children[0]?.name, listed.data?.tag?.[0], refused.error?.errors[0]?.path.join());`,
    };
    expect(await compile(COMPILERS[0], files, { types: ['node'] })).toBe('');
    expect(await node(['--import', 'tsx', 'client.ts'], { cwd: scratch(files) })).toMatchObject({
      stdout: 'b x children,0,name\n',
    });
  });

  test('reports a date, and splits a query that refers to itself', async () => {
    const router = truecastRouter().post('/', { query: library.tree, body: library.date }, final);
    expect(problemsOf(router)).toEqual([expect.stringMatching(/^POST \/: The body schema does not convert/)]);
    const document = router.openapi({ info });
    expect(document.paths['/'].post.parameters.map(({ name }) => name).sort()).toEqual(['children', 'name']);
    await expectValid(document);
  });
});

test("the document of GitHub's table is valid", async () => {
  const router = truecastRouter();
  for (const { method, pattern } of TABLES.github()) router.map(method, pattern, final);
  const document = router.openapi({ info });
  expect(Object.values(document.paths).flatMap(Object.keys)).toHaveLength(TABLES.github().length);
  await expectValid(document);
});

test.each(hosts)("a Router's document has the patterns of the host, on $name", async (host) => {
  const users = host
    .Router()
    .get('/', final)
    .get('/:id(\\d+)', final)
    .put('/:id{.:format}', { body: libraries[0].login }, final);
  const document = host
    .Router()
    .guard('/users', [host.secured(() => true, { token: bearer })])
    .use('/users', host.served(users))
    .openapi({ info });
  expect(Object.keys(document.paths)).toEqual(['/users', '/users/{id}', '/users/{id}.{format}']);
  expect(document.paths['/users/{id}'].put.security).toEqual([{ token: [] }]);
  await expectValid(document);
});

test('different schemas under one id get different names, and the same one is defined once', () => {
  const Note = z.object({ text: z.string().default('') }).meta({ id: 'Note' });
  const Other = z.object({ size: z.number() }).meta({ id: 'Note' });
  const within = (schema) => z.object({ note: schema });
  const router = truecastRouter().post('/a', { body: within(Note), responses: { 200: within(Note) } }, final);
  const { components } = router
    .post('/b', { body: within(Note) }, final)
    .post('/c', { body: within(Other) }, final)
    .openapi({ info });
  expect(Object.keys(components.schemas)).toEqual(['Note', 'InvalidInput', 'NoteOutput', 'NoteInput']);
  expect([components.schemas.Note.required, components.schemas.NoteOutput.required]).toEqual([undefined, ['text']]);
});

test.each([
  [(router) => router.get('/:id', final).get('/me', final), /GET \/me: It is unreachable/],
  [(router) => router.get('/a/*', final), /wildcard with no name/],
  [(router) => router.get('/a/*:path', final), /wildcard \{path\} takes several/],
  [(router) => router.get(/a/, final), /RegExp has no path template/],
  [(router) => router.get('/{id:\\d+}', final).get('/:slug', final), /GET \/:slug: It has the same path template as/],
  [(router) => router.purge('/a', final), /no method PURGE/],
  [(router) => router.post('/a', { body: bareValibot.login }, final), /toStandardJsonSchema/],
  [
    (router) => router.get('/a', { responses: { 200: libraries[0].id } }, final),
    /200 response schema does not convert/,
  ],
  [
    (router) => router.get('/:a/b', final).guard('/admin', [secured(() => true, { token: bearer })]),
    /Only some of its paths need token/,
  ],
])('what it cannot say is reported (%#)', async (declare, problem) => {
  const router = declare(truecastRouter({ onProblem: 'ignore' }).put('/', final));
  expect(problemsOf(router)).toEqual([expect.stringMatching(problem)]);
  await expectValid(router.openapi({ info }));
});

test('libraryOptions reach the converter, and a {} that it then gives is reported', () => {
  const router = truecastRouter().post('/', { body: libraries[0].date }, final);
  expect(problemsOf(router, { libraryOptions: { unrepresentable: 'any' } })).toEqual([
    expect.stringContaining('says nothing of when'),
  ]);
  expect(() => router.openapi({})).toThrow(/a title and a version/);
  expect(() => secured(final, { token: 'bearer' })).toThrow(/security schemes by name/);
});

test.each([hosts[0], hosts[2]])(
  "on $name, an operation's path reaches its route, and its security agrees with explain",
  (host) => {
    const path = (segments) =>
      fc.array(fc.constantFrom(...segments), { maxLength: 2 }).map((parts) => `/${parts.join('/')}`);
    const prefix = path(['a', 'b', ':org']).filter((text) => !text.includes(':org/:org'));
    const pattern = fc
      .tuple(path(['a', 'b']), fc.constantFrom('', '/:id', '/{id:\\d+}', '/{id?}', '/:id/a'))
      .map((parts) => parts.join('').replace('//', '/'));
    const items = (depth) =>
      fc.array(
        fc.oneof(
          fc.record({
            kind: fc.constant('route'),
            method: fc.constantFrom('get', 'post'),
            pattern,
            isSecured: fc.boolean(),
          }),
          fc.record({ kind: fc.constantFrom('guard', 'excepting guard', 'group', 'empty group', 'use'), prefix }),
          ...(depth > 0 ? [fc.record({ kind: fc.constant('mount'), prefix, items: items(depth - 1) })] : []),
        ),
        { minLength: 1, maxLength: 5 },
      );
    let secure = 0;
    assertProperty(
      400,
      fc.property(items(2), (program) => {
        let count = 0;
        const step = () => {
          const name = `scheme${count++}`;
          return host.secured({ name, invoke: host.pass([], '') }, { [name]: bearer });
        };
        const routerOf = (items) => {
          const router = host.router();
          const add = (method, text, ...before) => router[method](text, { name: `route${count++}` }, ...before, final);
          for (const { kind, method, pattern, isSecured, prefix, items: inner } of items) {
            const under = `${prefix}/a`.replace('//', '/');
            if (kind === 'route') add(method, pattern, ...(isSecured ? [step()] : []));
            else if (kind === 'use' || kind === 'mount') router.use(prefix, inner ? routerOf(inner) : step());
            else if (kind.endsWith('guard'))
              router.guard(prefix, [step()], { except: kind === 'guard' ? [] : [`POST ${under}`] });
            else router.group(prefix, () => kind === 'group' && add('get', under), [step()]);
          }
          return router;
        };
        const router = routerOf(program);
        for (const [template, operations] of Object.entries(router.openapi({ info }).paths)) {
          for (const [method, { operationId, security = [{}], parameters = [] }] of Object.entries(operations)) {
            const valueFor = (name) => (parameters.find((one) => one.name === name).schema.pattern ? '7' : 'x');
            const { route, middleware } = router.explain(
              method,
              template.replace(/\{(\w+)\}/g, (_, name) => valueFor(name)),
            );
            expect(route?.name, `${method} ${template}`).toBe(operationId.split('_')[0]);
            // With two choices, the first has all that some path needs, and the last what every path does.
            const [most, least] = [security[0], security.at(-1)].map(Object.keys);
            expect(most).toEqual(expect.arrayContaining(middleware));
            expect(middleware).toEqual(expect.arrayContaining(least));
            secure += middleware.length;
          }
        }
      }),
    );
    expect(secure).toBeGreaterThan(300);
  },
);
