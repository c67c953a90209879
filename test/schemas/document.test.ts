import { secured, truecastRouter } from '@truecast/express';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { type as type2 } from 'arktype2';
import express from 'express';
import fc from 'fast-check';
import multer from 'multer';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { expressHosts } from '../support/hosts.ts';
import { assertProperty } from '../support/property.ts';
import { bearer, expectValid, final, info, problemsIn } from './documents.ts';
import { convertingKits } from './kits.ts';

const FORM = 'application/x-www-form-urlencoded';
const DATE = { type: 'string', format: 'date-time' };
const Note = z.object({ text: z.string() });

async function documentOf(router, fields) {
  const document = router.openapi({ info, ...fields });
  await expectValid(document);
  return { ...document, problems: problemsIn(document) };
}

/** The operation of one POST route, with the document's components and problems beside its own fields. */
async function operationOf(options, ...before) {
  const { paths, components, problems } = await documentOf(truecastRouter().post('/', options, ...before, final));
  return { ...paths['/'].post, components, problems };
}

const jsonOf = ({ content }) => content['application/json'].schema;

describe.each(convertingKits)(
  'the document with $library',
  ({ text, literal, list, union, object, date, file, finish }) => {
    test('a date costs nothing beside it, and is a date-time in an answer', async () => {
      const schema = finish(object({ q: text, since: date }));
      const { parameters, responses, problems } = await operationOf({ query: schema, responses: { 200: schema } });
      expect(parameters).toMatchObject(
        ['q', 'since'].map((name) => ({ name, required: true, schema: { type: 'string' } })),
      );
      expect([jsonOf(responses[200]).properties.since, problems]).toEqual([DATE, []]);
    });

    test('an object in a query or a form is a deepObject', async () => {
      const schema = finish(object({ by: object({ name: text }), tag: list(text) }));
      const { parameters, requestBody } = await operationOf({ query: schema, body: schema, bodyType: FORM });
      expect(parameters.map(({ style, explode }) => [style, explode])).toEqual([
        ['deepObject', true],
        [undefined, undefined],
      ]);
      expect(requestBody.content[FORM].encoding).toEqual({
        by: { style: 'deepObject', explode: true },
        tag: { style: 'form', explode: true },
      });
    });

    test('a file makes the body multipart', async () => {
      const { requestBody, problems } = await operationOf({ body: finish(object({ photos: list(file(3)) })) });
      expect(requestBody.content['multipart/form-data'].schema.properties.photos.items).toMatchObject({
        format: 'binary',
      });
      expect(problems).toEqual([]);
    });

    test('a union of tagged objects has a discriminator, whose mapping leads to each', async () => {
      const Pet = finish(union(object({ kind: literal('cat'), lives: text }), object({ kind: literal('guide dog') })));
      const { requestBody, responses, components } = await operationOf({ body: Pet, responses: { 200: Pet } });
      const mapping = { cat: '#/components/schemas/Cat', 'guide dog': '#/components/schemas/GuideDog' };
      for (const body of [requestBody, responses[200]])
        expect(jsonOf(body).discriminator).toEqual({ propertyName: 'kind', mapping });
      expect(components.schemas.Cat.properties).toHaveProperty('lives');
    });

    test('a union in a query gives the parameters of all its choices', async () => {
      const query = finish(union(object({ mode: literal('a'), id: text }), object({ mode: literal('b') })));
      const { parameters, problems } = await operationOf({ query });
      expect(Object.fromEntries(parameters.map(({ name, required }) => [name, required]))).toEqual({
        mode: true,
        id: false,
      });
      expect(problems).toEqual([expect.stringContaining('is a union')]);
    });
  },
);

test.each([
  z.object({ id: z.string(), when: z.date(), size: z.string().transform(Number), tags: z.set(z.string()) }),
  toStandardJsonSchema(
    v.object({
      id: v.pipe(v.string(), v.trim()),
      when: v.date(),
      size: v.pipe(v.string(), v.transform(Number)),
      tags: v.set(v.string()),
    }),
  ),
  ...[type, type2].map((type) => type({ id: 'string', when: 'Date', size: type('string').pipe(Number), tags: 'Set' })),
])('a part that JSON Schema cannot say costs that part alone, and is reported (%#)', async (schema) => {
  const { responses, problems } = await operationOf({ responses: { 200: schema } });
  expect(jsonOf(responses[200]).properties).toEqual({ id: { type: 'string' }, when: DATE, size: {}, tags: {} });
  expect(problems).toEqual([expect.stringMatching(/nothing of size\.$/), expect.stringMatching(/nothing of tags\.$/)]);
});

test("a Date in a query is a date-time, and the app's own hook is still called", async () => {
  const query = z.object({ a: z.date(), b: z.preprocess((text) => new Date(text), z.date()) });
  const override = ({ jsonSchema }) => Object.assign(jsonSchema, { title: 'seen' });
  const { paths, problems } = await documentOf(truecastRouter().get('/', { query }, final), {
    libraryOptions: { override },
  });
  expect(paths['/'].get.parameters.map(({ schema }) => schema)).toEqual(Array(2).fill({ ...DATE, title: 'seen' }));
  expect(problems).toEqual([]);
});

test("a parameter's description and deprecated stand beside its schema", async () => {
  const id = z.string().meta({ description: 'Which', deprecated: true });
  const options = { params: z.object({ id }), query: z.object({ id: id.optional() }), headers: z.object({ id }) };
  const { paths } = await documentOf(truecastRouter().get('/:id', options, final));
  expect(
    paths['/{id}'].get.parameters.map(({ description, deprecated, schema }) => [description, deprecated, schema]),
  ).toEqual(Array(3).fill(['Which', true, { type: 'string' }]));
});

test.each([
  [{ body: Note }, [], ['application/json']],
  [{ body: Note, bodyType: [FORM, 'application/json'] }, [], [FORM, 'application/json']],
  [{ body: Note }, [express.urlencoded()], [FORM]],
  [{ body: Note }, [multer().none()], ['multipart/form-data']],
  [{ body: z.string(), bodyType: 'text/csv' }, [], ['text/csv']],
  [{ bodyType: 'image/*' }, [], ['image/*']],
  [{ body: z.file().mime(['image/png', 'image/gif']) }, [], ['image/png', 'image/gif']],
  [{ body: Note, openapi: { requestBody: { content: { 'application/xml': {} } } } }, [], ['application/xml']],
  [{ body: z.string() }, [express.text({ type: 'text/csv' })], ['text/plain'], /body is a guess.*bodyType/],
  [{ body: z.instanceof(Buffer) }, [], ['application/octet-stream'], /body is a guess/],
])(
  'the media type of a body is said, shown by its parser, or reported (%#)',
  async (options, parsers, types, problem) => {
    const { requestBody, problems } = await operationOf(options, ...parsers);
    expect([Object.keys(requestBody.content), problems]).toEqual([
      types,
      problem ? [expect.stringMatching(problem)] : [],
    ]);
  },
);

test.each([
  [200, z.file().mime('application/pdf'), ['application/pdf']],
  [200, toStandardJsonSchema(v.pipe(v.file(), v.mimeType(['application/pdf']))), ['application/pdf']],
  [200, { schema: z.string(), type: 'text/csv' }, ['text/csv']],
  [200, { type: ['image/png', 'image/gif'] }, ['image/png', 'image/gif']],
  [200, z.string(), ['application/json'], /200 response is a guess/],
  [204, Note, []],
  ...[z.void(), z3.void(), v.undefined(), toStandardJsonSchema(v.void()), type('undefined'), type2('undefined')].map(
    (none) => [202, none, []],
  ),
])('so is that of a response (%#)', async (status, response, types, problem) => {
  const { responses, problems } = await operationOf({ responses: { [status]: response } });
  expect([Object.keys(responses[status].content ?? {}), problems]).toEqual([
    types,
    problem ? [expect.stringMatching(problem)] : [],
  ]);
});

test.each([
  { Location: z.string().describe('Where') },
  { Location: { description: 'Where' } },
  z.object({ Location: z.string().describe('Where') }),
])('a response may have a description and headers (%#)', async (headers) => {
  const { responses } = await operationOf({ responses: { 201: { schema: Note, description: 'Made', headers } } });
  expect(responses[201]).toMatchObject({
    description: 'Made',
    headers: { Location: { description: 'Where', schema: { type: 'string' } } },
  });
});

test.each([
  [{ bodyType: 'json' }, /bodyType must be a media type/],
  [{ bodyType: [] }, /bodyType must be a media type/],
  [{ responses: { 200: { schema: undefined } } }, /responses\.200\.schema must be a Standard Schema/],
  [{ responses: { 200: { type: 'object' } } }, /responses\.200\.type must be a media type/],
  [{ responses: { 200: { shema: Note } } }, /responses\.200 must be .*\{ schema, type, description, headers \}/],
  [{ responses: { 200: { headers: { Location: 'x' } } } }, /responses\.200\.headers must be schemas by name/],
])('bad options (%#) throw at the declaration', (options, message) => {
  expect(() => truecastRouter().post('/', options, final)).toThrow(message);
});

describe('what is written by hand', () => {
  test('takes the place of the JSON entry, and may hold schemas', async () => {
    const openapi = {
      parameters: [
        { name: 'page', in: 'query', schema: z.coerce.number() },
        { name: 'q', in: 'query' },
      ],
      responses: { 200: { content: { 'text/csv': { schema: z.string() } } }, 404: {}, 409: Note },
    };
    const { parameters, responses, problems } = await operationOf({ responses: { 200: Note }, openapi });
    expect(parameters.map(({ schema }) => schema.type)).toEqual(['number', 'string']);
    expect(responses[200]).toEqual({ description: 'OK', content: { 'text/csv': { schema: { type: 'string' } } } });
    expect([responses[404], jsonOf(responses[409]).required, problems]).toEqual([
      { description: 'Not Found' },
      ['text'],
      [],
    ]);
  });

  test('may hold schemas at the top too', async () => {
    const schemas = { Note, User: z.object({ name: z.string() }).meta({ id: 'User' }) };
    const paths = {
      '/other': { get: { responses: { 200: { content: { 'application/json': { schema: schemas.User } } } } } },
    };
    const document = await documentOf(truecastRouter(), { components: { schemas }, paths });
    expect(document.components.schemas).toEqual({
      Note: expect.objectContaining({ required: ['text'] }),
      User: expect.objectContaining({ required: ['name'] }),
    });
  });

  test('names a capture as its own route does', async () => {
    const about = (name) => ({ openapi: { parameters: [{ name, in: 'path', description: name }] } });
    const router = truecastRouter()
      .get('/a/:id', final)
      .put('/a/:key', about('key'), final)
      .get('/b/{page?}', about('page'), final);
    const { paths, problems } = await documentOf(router.get('/c', about('typo'), final));
    expect(paths['/a/{id}'].put.parameters).toMatchObject([{ name: 'id', description: 'key' }]);
    expect([paths['/b'].get.parameters, problems]).toEqual([[], [expect.stringMatching(/^GET \/c: .*parameter typo/)]]);
  });

  test('cannot make the document claim another version', async () => {
    const { openapi, problems } = await documentOf(truecastRouter().get('/', final), { openapi: '3.0.3' });
    expect([openapi, problems]).toEqual(['3.1.0', [expect.stringMatching(/3\.0\.3.*docs\/recipes\.md/)]]);
  });
});

test.each([secured(() => false, { token: bearer }), () => false])(
  "under a top-level security, a guard's exceptions need none (%#)",
  async (gate) => {
    const api = truecastRouter().post('/login', final).get('/me', final);
    const router = truecastRouter().guard('/api/*', [gate], { except: 'POST /api/login' }).use('/api', api);
    const { paths } = await documentOf(router, {
      security: [{ token: [] }],
      components: { securitySchemes: { token: bearer } },
    });
    expect(paths['/api/login'].post.security).toEqual([]);
    expect(paths['/api/me'].get.security).not.toEqual([]);
  },
);

test.each(expressHosts)(
  "routes under $name's own router are said to be left out",
  async ({ express, router, Router }) => {
    for (const make of [router, Router]) {
      const outer = make().use('/old', express.Router().get('/', final)).use('/app', express().get('/', final));
      const { problems } = await documentOf(outer.use(express.static('.')).get('/', final));
      expect(problems).toEqual([
        expect.stringMatching(/^\/app: .*sub-app.*left out/),
        expect.stringMatching(/^\/old: .*router.*left out/),
      ]);
    }
  },
);

test.each([
  [v.string(), /toStandardJsonSchema/],
  [z3.string(), /converter to JSON Schema\. Import z from zod 4\.2/],
  [yup.string(), /converter to JSON Schema\. Give its JSON Schema in the option openapi/],
])('the advice for a schema with no converter is for its library (%#)', async (body, advice) => {
  expect((await operationOf({ body })).problems).toEqual([expect.stringMatching(advice)]);
});

test('the order of the routes changes nothing but that of the paths', () => {
  const User = z.object({ name: z.string() }).meta({ id: 'User' });
  const Draft = z.object({ by: User, text: z.string().default('') }).meta({ id: 'Draft' });
  const Tree = z.object({
    get children() {
      return z.array(Tree);
    },
  });
  const inner = truecastRouter().get('/', { name: 'inner' }, final);
  const declarations = [
    (router) => router.get('/users/:id', { responses: { 200: User } }, final),
    (router) => router.put('/users/:name', { body: User }, final),
    (router) => router.get('/drafts', { responses: { 200: Draft } }, final),
    (router) =>
      router.post(
        '/drafts',
        { body: Draft },
        secured(() => true, { key: bearer }),
        final,
      ),
    (router) =>
      router.post(
        '/other',
        { body: Note.meta({ id: 'Draft' }) },
        secured(() => true, { key: { ...bearer, scheme: 'basic' } }),
        final,
      ),
    (router) => router.post('/a', { name: 'a', body: Tree }, final).get('/x/*', final),
    (router) => router.post('/b', { name: 'b', body: Tree }, final).get('/y/*', final),
    (router) => router.use('/v1', inner),
    (router) => router.use('/v2', inner),
  ];
  const textOf = (order) => {
    const { paths, ...others } = order.reduce((router, declare) => declare(router), truecastRouter()).openapi({ info });
    return JSON.stringify({
      paths: Object.keys(paths)
        .sort()
        .map((path) => [path, paths[path]]),
      ...others,
    });
  };
  const first = textOf(declarations);
  expect(Object.keys(JSON.parse(first).components.schemas).sort()).toEqual([
    'ABody',
    'Draft',
    'DraftInput',
    'DraftOutput',
    'InvalidInput',
    'User',
  ]);
  const orders = fc.shuffledSubarray(declarations, { minLength: declarations.length });
  assertProperty(
    30,
    fc.property(orders, (order) => void expect(textOf(order)).toBe(first)),
  );
});
