// A random schema in each library, and a value that fits it with a secret planted at every level.

import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';
import { assertProperty } from '../support/property.ts';
import { info } from './documents.ts';
import { kits, MISSING_BUILDERS, mapped } from './kits.ts';

const SECRET = 'sesame';

/** A record as an ORM makes it: the fields are getters, and `toJSON` hides the secret. */
function recordOf(fields) {
  const getters = mapped(fields, (value) => ({ get: () => value }));
  const prototype = Object.defineProperties({ toJSON: () => ({ ...fields }) }, getters);
  return Object.assign(Object.create(prototype), { hash: SECRET, stored: { ...fields, hash: SECRET } });
}

/** Each sample has `build`, which makes its schema with a kit, a `value` for it, and what is to be `sent` of that. */
function samplesFor({ library }) {
  const sample = (build, value, sent = value) => ({ build, value, sent });
  const objectOf = (fields, isRecord, more = {}) => {
    const values = { ...mapped(fields, ({ value }) => value), ...more };
    return {
      fieldsFor: (kit) => mapped(fields, ({ build }) => build(kit)),
      value: isRecord ? recordOf(values) : { hash: SECRET, ...values, deep: { hash: SECRET } },
      sent: { ...mapped(fields, ({ sent }) => sent), ...more },
    };
  };
  const leaves = [
    sample(({ text }) => text, 'a'),
    sample(({ number }) => number, 1),
    sample(({ text }) => text, { hash: SECRET, toJSON: () => 'id' }, 'id'),
    sample(({ instant }) => instant, new Date(0), new Date(0).toJSON()),
    sample(({ any }) => any, recordOf({ a: 1 }), { a: 1 }),
  ];

  return fc.letrec((tie) => {
    const fields = fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('any'), { minKeys: 1, noNullPrototype: true });
    const closed = (make) => fc.tuple(fields, fc.boolean()).map(([own, isRecord]) => make(objectOf(own, isRecord)));
    const around = (make) => tie('any').map(make);
    const builders = {
      object: closed(({ fieldsFor, value, sent }) => sample((kit) => kit.object(fieldsFor(kit)), value, sent)),
      optional: closed(({ fieldsFor, value, sent }) =>
        sample((kit) => kit.object({ ...fieldsFor(kit) }, { d: kit.text }), value, sent),
      ),
      open: fields.map((own) => {
        const { fieldsFor, value, sent } = objectOf(own, true, { more: 1 });
        return sample((kit) => kit.open(fieldsFor(kit)), value, sent);
      }),
      union: closed(({ fieldsFor, value, sent }) =>
        sample(
          (kit) =>
            kit.union(
              kit.object({ hash: kit.text, absent: kit.number }),
              kit.object(fieldsFor(kit), { absent: kit.text }),
            ),
          value,
          sent,
        ),
      ),
      both: fc.tuple(fields, fc.boolean()).map(([own, isRecord]) => {
        const { fieldsFor, value, sent } = objectOf(own, isRecord, { e: 1 });
        return sample((kit) => kit.both(kit.object(fieldsFor(kit)), kit.object({ e: kit.number })), value, sent);
      }),
      transform: closed(({ fieldsFor, value, sent }) =>
        sample((kit) => kit.transform(kit.object(fieldsFor(kit)), (own) => ({ own })), value, { own: sent }),
      ),
      list: around(({ build, value, sent }) => sample((kit) => kit.list(build(kit)), [value], [sent])),
      tuple: around(({ build, value, sent }) =>
        sample(
          (kit) => kit.tuple(kit.object({ hash: kit.text }), build(kit)),
          [{ hash: 'b' }, value],
          [{ hash: 'b' }, sent],
        ),
      ),
      record: around(({ build, value, sent }) => sample((kit) => kit.record(build(kit)), { k: value }, { k: sent })),
      set: around(({ build, value, sent }) => sample((kit) => kit.set(build(kit)), new Set([value]), [sent])),
      map: around(({ build, value, sent }) =>
        sample((kit) => kit.map(build(kit)), new Map([['k', value]]), { k: sent }),
      ),
      nullable: around(({ build, value, sent }) => sample((kit) => kit.nullable(build(kit)), value, sent)),
      lazy: around(({ build, value, sent }) => {
        const lazy = (kit, schema) => kit.lazy(() => schema);
        return sample((kit) => lazy(kit, build(kit)), value, sent);
      }),
    };
    const usable = Object.entries(builders).filter(([name]) => !MISSING_BUILDERS[library]?.includes(name));
    const nested = fc.oneof(...usable.map(([, arbitrary]) => arbitrary));
    return { nested, any: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...leaves), nested, nested) };
  }).nested;
}

test.each(kits)(
  'with $library, reply sends what the schema names, and the document allows it',
  { timeout: 60_000 },
  (kit) =>
    assertProperty(
      60,
      fc.asyncProperty(samplesFor(kit), fc.constantFrom(...hosts), async ({ build, value, sent }, host) => {
        const failures = [];
        const reply = (subject) => (host.express ? subject.res : subject).reply(200, value);
        const router = host.router().get('/', { responses: { 200: kit.finish(build(kit)) } }, reply);
        const { body } = await ask(host.listener([router], failures), 'GET', '/');
        expect(body).not.toContain(SECRET);
        expect(failures[0]?.error ?? JSON.parse(body)).toEqual(sent);

        const { paths, components } = router.openapi({ info });
        const { schema } = paths['/'].get.responses[200].content['application/json'];
        const ajv = addFormats(new Ajv({ strict: false, validateSchema: false, logger: false }));
        expect(ajv.validate({ ...schema, components }, sent) || ajv.errors, JSON.stringify(schema)).toBe(true);
      }),
    ),
);
