// A response never has a field that a plain `res.json()` would hide, mask or rename.

import mongoose from 'mongoose';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { hosts } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';
import { kits, MISSING_BUILDERS } from './kits.ts';
import { ID, SECRET, sequelizeUser } from './records.ts';

const transform = (_, { _id, hash: __, card, ...json }) => ({ ...json, card: `****${card.slice(-4)}` });
const Customer = mongoose.model(
  'Customer',
  new mongoose.Schema({ name: String, hash: String, card: String }, { toJSON: { transform } }),
);
const customer = () => new Customer({ _id: ID, name: 'Ann', hash: SECRET, card: `${SECRET}4444` });
const MASKED = { name: 'Ann', card: '****4444' };

class WithGetter {
  name = 'Ann';
  get hash() {
    return SECRET;
  }
}

async function sent(host, way, schema, body) {
  const failures = [];
  const handler = (subject) =>
    way === 'reply' ? (host.express ? subject.res : subject).reply(200, body) : host.answer(subject, 200, body);
  const router = host.router().get('/', { responses: { 200: schema } }, handler);
  const response = await ask(host.listener([router], failures), 'GET', '/');
  expect(response.body).not.toContain(SECRET);
  return failures[0]?.error.message ?? JSON.parse(response.body);
}

describe.each([hosts[0], hosts[2]].flatMap((host) => ['reply', 'JSON'].map((way) => [way, host.name, host])))(
  '%s on %s',
  (way, _, host) => {
    describe.each(kits)('with $library', (kit) => {
      const Person = kit.object({ name: kit.text }, { card: kit.text, hash: kit.text });
      const send = (schema, body) => sent(host, way, kit.finish(schema), body);

      test('a masked field stays masked, and a hidden one hidden', async () => {
        expect(await send(Person, customer())).toEqual(MASKED);
        expect(await send(kit.object({ all: kit.list(Person) }), { all: [customer()] })).toEqual({ all: [MASKED] });
        expect(await send(Person, sequelizeUser())).toEqual({ name: 'Ann' });
      });

      test("so does one that a parent's toJSON hides", async () => {
        const schema = kit.object({ settings: kit.object({ theme: kit.text }, { key: kit.text }) });
        const user = sequelizeUser({ settings: { theme: 'dark', key: SECRET } });
        expect(await send(schema, user)).toEqual({ settings: { theme: 'dark' } });
      });

      test('a getter and a field that is not enumerable are not read', async () => {
        expect(await send(Person, new WithGetter())).toEqual({ name: 'Ann' });
        expect(await send(Person, Object.defineProperty({ name: 'Ann' }, 'hash', { value: SECRET }))).toEqual({
          name: 'Ann',
        });
      });

      test.skipIf(MISSING_BUILDERS[kit.library]?.includes('transform'))('a transform gets only the JSON', async () => {
        const pick = ({ it }) => ({ card: it.card, hash: it.hash });
        expect(await send(kit.transform(kit.object({ it: kit.any }), pick), { it: customer() })).toEqual({
          card: '****4444',
        });
      });

      test('a required field that only the record has is an error that names the cure', async () => {
        expect(await send(kit.object({ id: kit.text }), customer())).toMatch(
          /record has id, but its JSON.*virtuals: true/,
        );
      });
    });

    const Card = z.object({ name: z.string(), card: z.string() });
    test.each([
      [z.array(Card).min(1), () => [customer()], [MASKED]],
      [z.object({ it: Card.readonly() }), () => ({ it: customer() }), { it: MASKED }],
      [z.preprocess((row) => row, Card), customer, MASKED],
      [z.union([Card, z.custom(() => false)]), customer, MASKED],
      [z.object({ it: z.union([Card, z.instanceof(Customer)]) }), () => ({ it: customer() }), { it: MASKED }],
      [yup.object({ card: yup.ref('it.card') }), () => ({ it: customer() }), { card: '****4444' }],
      [z.instanceof(Customer).transform(({ id }) => ({ id })), customer, { id: ID }],
      [z.object({}).transform(customer).pipe(z.any()), () => ({}), MASKED],
    ])('the schema gets the record only where it asks for that (%#)', async (schema, body, expected) => {
      expect(await sent(host, way, schema, body())).toEqual(expected);
    });
  },
);
