import Joi from 'joi';
import request from 'supertest';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { routerKinds } from '../support/hosts.ts';

const SECRET = 'sesame';

describe.each(routerKinds)("a gate's object in $name", ({ host, make, served }) => {
  const show = host.reply((subject) => ({ ...(subject.state ?? subject.res.locals) }));

  /** Sends a request to a gate whose function is `check`, and one to a gate whose replacement it is. */
  async function askBoth(check) {
    const failures = [];
    const appOf = (gate) => host.listener([served(make().get('/', { needs: gate }, show))], failures);
    const named = (own) => host.gate(Object.defineProperty(own, 'name', { value: 'signedIn' }), { status: 401 });
    const original = named(() => true);
    const apps = [appOf(named(async () => check())), host.replaceGate(appOf(original), original, check)];
    const responses = await Promise.all(apps.map((app) => request(app).get('/')));
    return { responses, messages: failures.map(({ error }) => error.message) };
  }

  test.each([{ user: 'Ann' }, { id: 0 }, { user: 'Ann', status: 'active' }, { status: 200, roles: [] }])(
    '%o lets the request in',
    async (values) => {
      for (const { status, body } of (await askBoth(() => values)).responses)
        expect([status, body]).toEqual([200, values]);
    },
  );

  test.each([
    {},
    { user: undefined },
    { user: null, org: null },
    { allowed: false },
    { token: '' },
    { id: Number.NaN },
  ])('%o refuses it', async (values) => {
    expect((await askBoth(() => values)).responses.map(({ status }) => status)).toEqual([401, 401]);
  });

  test.each([
    [
      'some missing values',
      () => ({ org: SECRET, membership: null }),
      /none for membership.*false.*leave membership out/,
    ],
    ['a forgotten await', () => ({ user: Promise.resolve(SECRET) }), /a promise as user\. Await it/],
    ['a forgotten await that rejects', () => ({ user: Promise.reject(new Error(SECRET)) }), /a promise as user/],
    ["an ORM's query", () => ({ user: { then: () => expect.unreachable() } }), /a promise as user/],
    ['a status', () => ({ status: 403, message: SECRET }), /failure, as its status shows.*throw an error/],
    ['a statusCode', () => ({ statusCode: '401' }), /failure, as its statusCode/],
    ['errors', () => ({ errors: [SECRET] }), /failure, as its errors/],
    ["Zod's failure", () => z.number().safeParse(SECRET), /failure, as its error /],
    ["Valibot's failure", () => v.safeParse(v.number(), SECRET), /failure, as its issues/],
    ["Joi's failure", () => Joi.number().validate(SECRET), /failure, as its error /],
  ])('%s: an error names the gate and the value, and quotes nothing', async (_, check, message) => {
    const { responses, messages } = await askBoth(check);
    expect(responses.map(({ status }) => status)).toEqual([500, 500]);
    expect(messages).toEqual([expect.stringMatching(message), expect.stringMatching(message)]);
    for (const text of messages) expect(text).toMatch(/^The gate signedIn \(.*gate-values\.test\.ts:\d+\)/);
    expect(messages.join()).not.toContain(SECRET);
  });

  test('sets nothing if it refuses', async () => {
    const seen = [];
    const spy = host.middleware((subject, next) => {
      subject.res.once('finish', () => seen.push({ ...(subject.state ?? subject.res.locals) }));
      return next();
    });
    const gate = host.gate(() => ({ org: 'red', membership: null }));
    await (await host.serve(spy, served(make().get('/', gate, show)))).get('/').expect(500);
    expect(seen).toEqual([{}]);
  });
});
