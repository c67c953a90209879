// A schema's own failure is an error for the app. vitest fails the run for an unhandled rejection, which would end a
// real process.

import { setTimeout as sleep } from 'node:timers/promises';
import Joi from 'joi';
import Joi17 from 'joi17';
import Joi180 from 'joi180';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { hosts } from '../support/hosts.ts';
import { kits, withKit } from './kits.ts';

const throws = () => {
  throw new Error('password of the db');
};
const rejects = () => sleep(2).then(throws);

describe.each([hosts[0], hosts[2]])('on $name', (host) => {
  const serve = (query) => host.serve(host.router().get('/', { query }, host.reply('through')));
  const expectAppError = async (query) => {
    const app = await serve(query);
    await app.get('/?a=1&b=2&list=1&list=2').expect(500);
    await sleep(10);
    expect(app.messages()).toEqual([expect.stringContaining('password of the db')]);
  };

  describe.for(kits)('with $library', (kit) => {
    test.for([
      ['a check', ({ object, check, text }) => object({ a: check(text, throws) })],
      ['a transform', ({ object, transform, text }) => object({ a: transform(text, throws) })],
      ["an item's check", ({ object, list, check, text }) => object({ list: list(check(text, throws)) })],
      [
        "a union's check",
        ({ object, union, list, check, text }) => object({ a: union(check(text, throws), list(text)) }),
      ],
    ])('%s that throws is no 400', async ([, build], { skip }) => {
      const schema = withKit(kit, build, skip);
      // Joi would refuse the keys that the case does not name.
      await expectAppError(kit.finish(schema.unknown?.() ?? schema));
    });
  });

  const together = (z) => [
    z.object({ a: z.string().refine(rejects), b: z.string().transform(throws) }),
    z.object({ a: z.string().refine(rejects), b: z.string().refine(throws) }),
    z.object({ a: z.string().transform(rejects), b: z.preprocess(throws, z.any()) }),
    z.object({ a: z.string().refine(rejects).refine(throws) }),
    z.object({ a: z.string().refine(rejects), b: z.lazy(() => z.string().superRefine(throws)) }),
    z.object({ list: z.array(z.string().refine((item) => (item === '1' ? rejects() : throws()))) }),
    z.object({ list: z.tuple([z.string().refine(rejects), z.string().refine(throws)]) }),
    z.record(
      z.string(),
      z.any().refine((item) => (item === '1' ? rejects() : throws())),
    ),
    z.object({ a: z.string().refine(rejects) }).and(z.object({ b: z.string().refine(throws) })),
    z.object({ a: z.union([z.string().refine(rejects), z.string().refine(throws)]) }),
    z.object({ a: z.union([z.string().refine(throws), z.string()]) }),
    z.object({ a: z.string().refine(rejects), none: z.string().default(throws) }),
  ];

  test.each([
    ...together(z),
    ...together(z3),
    mini.object({ a: mini.string().check(mini.refine(rejects)), b: mini.string().check(mini.refine(throws)) }),
    v.objectAsync({ a: v.pipeAsync(v.string(), v.checkAsync(rejects)), b: v.pipe(v.string(), v.transform(throws)) }),
    yup.object({ a: yup.string().test(rejects), b: yup.string().test(throws) }),
    yup.object({ a: yup.string().test(rejects), b: yup.string().test(rejects) }),
    ...[Joi, Joi180, Joi17].flatMap((Joi) => [
      Joi.object({ a: Joi.string().external(rejects) }).unknown(),
      Joi.object({ a: Joi.string().external(throws) }).unknown(),
      Joi.object({ a: Joi.string().external(rejects), b: Joi.string().custom(throws) }).unknown(),
    ]),
  ])('failures in one request end no process (%#)', (query) => expectAppError(query));

  test.each([Joi, Joi180, Joi17])('an async custom(), which Joi would not await, is an error (%#)', async (Joi) => {
    const app = await serve(Joi.object({ a: Joi.array().items(Joi.string().custom(async () => throws())) }));
    await app.get('/?a=1').expect(500);
    expect(app.messages()).toEqual([expect.stringContaining('Use external()')]);
  });

  test.each([Joi, Joi180, Joi17])('what Joi is told to report is still a 400 (%#)', async (Joi) => {
    const passes = async () => {};
    for (const a of [
      Joi.string().custom((_, { message }) => message('It is taken')),
      Joi.string().external((_, { message }) => message('It is taken')),
      Joi.string().min(5).error(new Error('It is taken')),
      Joi.string().min(5).error(new Error('It is taken')).external(passes),
      Joi.string().external((text) => Joi.string().min(5).message('It is taken').validateAsync(text)),
    ])
      await (await serve(Joi.object({ a }))).get('/?a=1').expect(400, /It is taken/);
  });
});
