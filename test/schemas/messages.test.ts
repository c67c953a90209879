import { type } from 'arktype';
import { type as type2 } from 'arktype2';
import * as Effect4 from 'effect/Schema';
import * as Effect3 from 'effect3/Schema';
import Joi from 'joi';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { hosts } from '../support/hosts.ts';
import { jsonParser } from './parsers.ts';

const [host] = hosts;

async function refusalOf(body, sent, options) {
  const app = await host.serve(host.router(options).post('/', { body }, jsonParser(host), host.reply('through')));
  return (await app.post('/').send(sent).expect(400)).body;
}

const zodFields = (z) => [
  z.enum(['x', 'y']),
  z.literal('x'),
  z.number().max(5),
  z.string().email(),
  z.union([z.object({ a: z.enum(['x']) }), z.boolean()]),
];
const arkFields = (type) =>
  [
    "'x' | 'y'",
    'number < 5',
    'string.email',
    'string.json.parse',
    'string.email & /^x/',
    'string.url | number < 5',
    [{ a: "'x'" }, '|', 'boolean'],
  ].map((one) => type({ one }));

const effectFields = (S, finish) =>
  [S.Literal('x'), S.Boolean, S.NullOr(S.Struct({ a: S.Literal('x') }))].map((one) => finish(S.Struct({ one })));

const LIBRARIES = {
  'Zod 4': zodFields(z).map((one) => z.object({ one })),
  'Zod 3': zodFields(z3).map((one) => z3.object({ one })),
  Valibot: [
    v.picklist(['x', 'y']),
    v.pipe(v.number(), v.maxValue(5)),
    v.pipe(v.string(), v.email()),
    v.pipe(
      v.string(),
      v.check(() => false),
    ),
    v.pipe(v.string(), v.parseJson(), v.null()),
    v.variant('a', [v.object({ a: v.literal('x') })]),
    v.union([v.object({ a: v.literal('x') }), v.object({ b: v.string() }), v.boolean()]),
  ].map((one) => v.object({ one })),
  'ArkType 3': arkFields(type),
  'ArkType 2': arkFields(type2),
  Joi: [
    Joi.valid('x'),
    Joi.string().pattern(/^x/),
    Joi.string().pattern(/^x/, 'x'),
    Joi.string().pattern(/./, { invert: true }),
  ].map((one) => Joi.object({ one })),
  'Effect 4': effectFields(Effect4, Effect4.toStandardSchemaV1),
  'Effect 3': effectFields(Effect3, Effect3.standardSchemaV1),
  Yup: [
    yup.number().max(5),
    yup.boolean(),
    yup.date().max(new Date(0)),
    yup.tuple([yup.number(), yup.number()]),
    yup.mixed((one) => one === 0),
  ].map((one) => yup.object({ one })),
};

const SECRETS = [
  'sesame',
  'a"b\'c`\nsesame',
  '" but received "sesame',
  "', received 'sesame",
  '" fails to match the sesame',
  ') sesame (',
  987654321,
  ['sesame'],
  { a: 'sesame' },
];

test.each(Object.entries(LIBRARIES))('the messages of %s hold no value that was sent', async (_, schemas) => {
  const router = host.router().use(jsonParser(host));
  for (const [at, body] of schemas.entries()) router.post(`/${at}`, { body }, host.reply('through'));
  const app = await host.serve(router);
  for (const at of schemas.keys()) {
    for (const one of SECRETS)
      expect((await app.post(`/${at}`).send({ one }).expect(400)).text).not.toMatch(/sesame|98765/);
  }
});

test.each([
  [v.object({ one: v.picklist(['new', 'old']) }), 'Invalid type: Expected ("new" | "old")'],
  [v.object({ one: v.pipe(v.string(), v.email()) }), 'Invalid email'],
  [v.object({ one: v.number('Give a number, not "e"') }), 'Give a number, not "e"'],
  [v.object({ other: v.string() }), 'Invalid key: Expected "other" but received undefined'],
  [z3.object({ one: z3.enum(['new', 'old']) }), "Invalid enum value. Expected 'new' | 'old'"],
  [type2({ one: 'string.email' }), 'one must be an email address'],
  [Joi.object({ one: Joi.string().pattern(/^x/) }), '"one" fails to match the required pattern: /^x/'],
  [yup.object({ one: yup.number() }), 'one must be a `number` type'],
])('a short value leaves the message whole (%#)', async (body, message) => {
  expect((await refusalOf(body, { one: 'e' })).errors).toMatchObject([{ message }]);
});

test.each([
  z.object({ to: z.union([z.object({ email: z.email() }), z.object({ phone: z.string() }), z.null()]) }),
  z3.object({ to: z3.union([z3.object({ email: z3.string() }), z3.object({ phone: z3.string() })]) }),
  v.object({ to: v.union([v.object({ email: v.string() }), v.object({ phone: v.string() })]) }),
])('a failed union says what each choice has found (%#)', async (body) => {
  expect((await refusalOf(body, { to: { email: 7 } })).errors).toEqual([
    {
      in: 'body',
      path: ['to'],
      message: expect.stringMatching(/^It fits none of its choices\. email: .*string.*\. phone: /),
    },
  ]);
});

test("onInvalid is given the schemas' own issues, which stay out of the error's JSON", async () => {
  let given;
  const onInvalid = (error, _req, res) => {
    given = error;
    res.status(400).json(error);
  };
  const answer = await refusalOf(v.object({ pin: v.number() }), { pin: 'sesame' }, { onInvalid });
  expect(given.issues).toMatchObject([{ type: 'number', input: 'sesame' }]);
  expect(given.errors[0].issue).toBe(given.issues[0]);
  expect(JSON.stringify(answer)).not.toContain('sesame');
});
