// What is sent is the JSON of the library's own result, less the fields that the chosen branch does not name.

import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kits } from '../schemas/kits.ts';
import { hosts } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';
import { settings } from '../support/property.ts';
import { SECRET, samplesFor, UNSURE } from './reply-schemas.ts';

async function expectedOf(kit, { schema, named }, seen) {
  const { error, issues, value } = kit.Joi
    ? schema.validate(seen, { stripUnknown: { objects: true } })
    : await kit.finish(schema)['~standard'].validate(seen);
  if (error || issues) return /does not fit its schema/;
  try {
    return JSON.parse(JSON.stringify(/Yup|ArkType/.test(kit.library) ? named(value, seen) : value));
  } catch (thrown) {
    if (thrown === UNSURE) return kit.type ? /fits several members of a union/ : /cannot tell which of its fields/;
    throw thrown;
  }
}

test.each(kits)('$library makes every choice in a response', { timeout: 300_000 }, async (kit) => {
  const counts = { sent: 0, refused: 0 };
  const cases = samplesFor(kit).chain((sample) =>
    fc
      .array(sample.values, { minLength: 4, maxLength: 4 })
      .map((values) => ({ sample, values, [fc.toStringMethod]: () => '' })),
  );
  const property = fc.asyncProperty(cases, fc.nat(3), async ({ sample, values }, at) => {
    const host = hosts[at];
    for (const { given, seen } of values) {
      const failures = [];
      const router = host.router().get('/', { responses: { 200: kit.finish(sample.schema) } }, host.reply(given));
      const { body } = await ask(host.listener([router], failures), 'GET', '/');
      const expected = await expectedOf(kit, sample, seen);
      const isRefused = expected instanceof RegExp;
      counts[isRefused ? 'refused' : 'sent']++;
      expect(body).not.toContain(SECRET);
      expect(failures[0]?.error.message ?? JSON.parse(body), inspect(seen, { depth: null })).toEqual(
        isRefused ? expect.stringMatching(expected) : expected,
      );
    }
  });
  await fc.assert(property, { ...settings(60), endOnFailure: true });
  expect(counts.sent).toBeGreaterThan(counts.refused);
});
