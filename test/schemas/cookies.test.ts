import cookieParser from 'cookie-parser';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { expressHosts, hosts } from '../support/hosts.ts';
import { describeRoute, validatorOf } from './documents.ts';
import { custom, kits } from './kits.ts';

describe.each(hosts)('cookies on $name', (host) => {
  const show = host.reply(({ valid }) => valid.cookies);
  const send = async (cookies, header) => {
    const app = await host.serve(host.served(host.Router().get('/', { cookies }, show)));
    return app.get('/').set(header === undefined ? {} : { cookie: header });
  };

  describe.each(kits)('with $library', ({ object, text, number, literal, finish }) => {
    test('those that the schema names are decoded, and others do no harm', async () => {
      const header = '_ga=%E0%A4%A; bare; name="A%20b=c"; __proto__=x; size=5; size=6';
      expect((await send(finish(object({ name: text, size: number })), header)).body).toEqual({
        name: 'A b=c',
        size: 5,
      });
    });

    test('a missing or wrong one gets a 400 that does not quote it', async () => {
      const schema = finish(object({ theme: literal('dark') }));
      for (const header of [undefined, 'theme=secret-value', 'theme=q']) {
        const { status, body, text } = await send(schema, header);
        expect([status, body.errors]).toMatchObject([400, [{ in: 'cookies', path: ['theme'] }]]);
        expect(text).not.toMatch(/secret-value|\bq\b/);
      }
    });
  });

  test("a strict schema is not given other cookies, and the app's own message cannot quote one", async () => {
    expect((await send(z.strictObject({ a: z.string() }), 'a=1; b=2')).body).toEqual({ a: '1' });
    const quoting = [
      z.object({ id: z.uuid({ error: ({ input }) => `${input} is no UUID` }) }),
      custom((value) => ({ issues: [{ message: `Refused ${JSON.stringify(value)}` }] })),
    ];
    for (const schema of quoting)
      expect((await send(schema, 'id=se%22cret')).body.errors).toMatchObject([{ message: 'It is not valid' }]);
  });
});

test.each(expressHosts)("on $name, cookie-parser's signed cookies are not taken for plain ones", async (host) => {
  const router = host.router().get('/in', (_req, res) => res.cookie('user', 'ann', { signed: true }).end());
  router.get('/', { cookies: z.record(z.string(), z.string()) }, (req, res) =>
    res.json([req.valid.cookies, req.signedCookies]),
  );
  const app = await host.serve(cookieParser('secret'), router);
  const [signed] = (await app.get('/in')).headers['set-cookie'][0].split(';');
  await app
    .get('/')
    .set('cookie', `${signed}; a=j:{}`)
    .expect([{ a: 'j:{}' }, { user: 'ann' }]);
  await app
    .get('/')
    .set('cookie', signed.replace('ann', 'eve'))
    .expect([{}, { user: false }]);
});

test('cookies are in the document, and their faults fit its 400', async () => {
  const { parameters, responses, components, problems } = await describeRoute({
    cookies: z.object({ session: z.string(), size: z.number().optional() }),
  });
  expect([parameters, problems]).toEqual([
    [
      { name: 'session', in: 'cookie', required: true, schema: { type: 'string' } },
      { name: 'size', in: 'cookie', required: false, schema: { type: 'number' } },
    ],
    [],
  ]);
  const isValid = validatorOf({ components }, responses[400].content['application/problem+json'].schema);
  expect(isValid({ title: '', status: 400, detail: '', errors: [{ in: 'cookies', path: [], message: '' }] })).toBe(
    true,
  );
});
