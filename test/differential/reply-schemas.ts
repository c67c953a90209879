// Random schemas that leave a choice to their library, and values for them.

import { succeedSome } from 'effect/Effect';
import * as Effect4 from 'effect/Schema';
import * as Effect3 from 'effect3/Schema';
import fc from 'fast-check';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { mapped } from '../schemas/kits.ts';

export const SECRET = 'sesame';
/** Thrown by a sample's `named` where the library has made no one choice. */
export const UNSURE = new Error('Several members accept the value');

class Private {}
const isPrivate = (value) => value?.isPrivate === true;
const isOfClass = (value) => value instanceof Private;

const zodWays = (z, orElse, byDefault, preprocess) => ({
  oneOf: z.enum,
  orElse,
  byDefault,
  when: (test, yes, no) =>
    z.union([
      preprocess((value) => (test(value) ? value : null), yes),
      preprocess((value) => (test(value) ? null : value), no),
    ]),
});

/** What the kits cannot all say: an enum, a `catch`, a default, and a choice that a function makes. */
function waysOf({ library, text, literal, union, Joi, type }) {
  const [name] = library.split(' ');
  const oneOf = (values) => union(...values.map((value) => literal(value)));
  if (library === 'Zod Mini')
    return zodWays(mini, mini.catch, mini._default, (change, to) => mini.pipe(mini.transform(change), to));
  const own = library === 'Zod 3' ? z3 : z;
  if (name === 'Zod')
    return zodWays(
      own,
      (one, to) => one.catch(to),
      (one, to) => one.default(to),
      own.preprocess,
    );
  if (name === 'Valibot') {
    const when = (test, yes, no) => v.lazy((value) => (test(value) ? yes : no));
    return { oneOf: v.picklist, orElse: v.fallback, byDefault: v.optional, when };
  }
  if (name === 'Yup') {
    const when = (test, yes, no) => yup.lazy((value) => (test(value) ? yes : no));
    const hiddenIf = (key) => text.optional().when(key, { is: true, then: (one) => one.strip() });
    return { oneOf: (values) => text.oneOf(values), byDefault: (one, to) => one.default(to), when, hiddenIf };
  }
  if (name === 'Joi') {
    const is = (test) => Joi.any().custom((value, { error }) => (test(value) ? value : error('any.invalid')));
    return {
      oneOf: (values) => Joi.valid(...values),
      orElse: (one, to) => one.failover(to),
      byDefault: (one, to) => one.default(to),
      when: (test, then, otherwise) =>
        test === isPrivate
          ? Joi.alternatives().conditional('.isPrivate', { is: true, then, otherwise })
          : Joi.alternatives().conditional(is(test), { then, otherwise }),
      hiddenIf: (key) => text.when(key, { is: true, then: Joi.strip() }),
      recursive: (make, id) => make(Joi.link(`#${id}`)).id(id),
    };
  }
  if (name === 'ArkType') {
    const only = (one, test) => one.narrow((value) => test(value));
    const when = (test, yes, no) =>
      union(
        only(yes, test),
        only(no, (value) => !test(value)),
      );
    const recursive = (_, __, tags) =>
      type.module({
        ...Object.fromEntries(tags.map((tag) => [tag, { [tag]: 'string', items: 'node[]' }])),
        node: tags.join(' | '),
      }).node;
    return { oneOf, when, recursive };
  }
  const orElse = (one, to) =>
    library === 'Effect 3'
      ? one.annotations({ decodingFallback: () => Effect3.decodeUnknownEither(one)(to) })
      : Effect4.catchDecoding(() => succeedSome(to))(one);
  return { oneOf, orElse };
}

/** A value as the handler gives it, and as `JSON.stringify` sees it. */
const same = (value) => ({ given: value, seen: value });
const NOISE = {
  a: fc.constantFrom('x', 'y', null).map(same),
  b: fc.constantFrom('x', true).map(same),
  email: fc.constant(same('ann@example.com')),
  isPrivate: fc.boolean().map(same),
};

/** Yup may cast a value by one branch of a `lazy`, and validate it by another. */
function namedByLeaf(output) {
  if (output instanceof Object) throw UNSURE;
  return output;
}

function objectValues(fields) {
  const all = fc.record({ ...NOISE, ...fields }, { requiredKeys: Object.keys(fields), noNullPrototype: true });
  return fc.tuple(all, fc.constantFrom('plain', 'instance', 'record')).map(([parts, form]) => {
    const [given, seen] = ['given', 'seen'].map((side) => ({ ...mapped(parts, (part) => part[side]), hash: SECRET }));
    if (form === 'plain') return { given, seen };
    if (form === 'instance') return mapped({ given, seen }, (own) => Object.assign(new Private(), own));
    // Every field of the record itself is masked by its `toJSON`.
    const getters = mapped({ ...NOISE, ...given }, () => ({ get: () => SECRET }));
    return { given: Object.create({ toJSON: () => given }, getters), seen };
  });
}

const listValues = (items) =>
  fc
    .array(items, { maxLength: 2 })
    .map((all) => ({ given: all.map(({ given }) => given), seen: all.map(({ seen }) => seen) }));

/**
 * Each sample has a `schema`, `values` that mostly fit it, and `named(output, input)`, which leaves out of the
 * library's output what the chosen branch does not name. Only Yup and ArkType need that.
 */
export function samplesFor(kit) {
  const ways = waysOf(kit);
  let ids = 0;
  const leaf = (schema, ...values) => ({ schema, values: fc.constantFrom(...values.map(same)), named: namedByLeaf });
  const optional = (sample) => ({ ...sample, isOptional: kit.library !== 'Yup' && !kit.library.startsWith('Zod') });
  const leaves = [
    { ...leaf(kit.text, ''), values: fc.constantFrom(same('x'), { given: { toJSON: () => 'id' }, seen: 'id' }) },
    leaf(kit.literal('x'), 'x'),
    leaf(kit.nullable(kit.literal('y')), 'y', null),
    leaf(kit.nullable(ways.oneOf(['x', 'y'])), 'x', null, null),
    leaf(kit.boolean, true, false),
    ways.orElse && leaf(ways.orElse(kit.literal('y'), 'y'), 'x', 'y', null),
    ways.byDefault && { ...leaf(ways.byDefault(kit.text, 'x'), 'y', undefined), isOptional: Boolean(kit.Joi) },
    ways.hiddenIf && optional(leaf(ways.hiddenIf('isPrivate'), 'x')),
  ].filter(Boolean);

  const object = (fields) => {
    const schemas = (isOptional) =>
      Object.fromEntries(
        Object.entries(fields).flatMap(([key, one]) =>
          Boolean(one.isOptional) === isOptional ? [[key, one.schema]] : [],
        ),
      );
    const named = (output, input) =>
      Object.fromEntries(
        Object.entries(fields).map(([key, one]) => [
          key,
          output[key] instanceof Object ? one.named(output[key], input[key] ?? {}) : output[key],
        ]),
      );
    return {
      schema: kit.object(schemas(false), schemas(true)),
      values: objectValues(mapped(fields, (one) => one.values)),
      named,
    };
  };
  const namedByUnion = (accepting, output, input) => {
    const resultOf = (member) => JSON.stringify(member.named(output, input), sorted);
    if (kit.type && new Set(accepting.map(resultOf)).size > 1) throw UNSURE;
    return accepting[0].named(output, input);
  };
  // ArkType drops a member from a union if another takes all that it does.
  const kept = (members) =>
    members.filter(
      ({ schema }) =>
        !members.some((other) => kit.type && schema.extends(other.schema) && !other.schema.extends(schema)),
    );
  const union = (members) => ({
    schema: kit.union(...members.map(({ schema }) => schema)),
    values: fc.oneof(...members.map(({ values }) => values)),
    named: (output, input) =>
      namedByUnion(
        kept(members).filter(({ schema }) => schema.allows?.(input) ?? schema.isValidSync(input)),
        output,
        input,
      ),
  });
  const recursive = (tags) => {
    const make = (self) => kit.union(...tags.map((tag) => kit.object({ [tag]: kit.text, items: kit.list(self) })));
    const schema = ways.recursive?.(make, `node${ids++}`, tags) ?? make(kit.lazy(() => schema));
    const values = (depth) =>
      fc.oneof(
        ...tags.map((tag) =>
          objectValues({
            [tag]: fc.constant(same('x')),
            items: depth ? listValues(values(depth - 1)) : fc.constant(same([])),
          }),
        ),
      );
    const named = (output, input) => {
      const member = (tag) => ({
        named: () => ({ [tag]: output[tag], items: output.items.map((item, at) => named(item, input.items[at])) }),
      });
      return namedByUnion(tags.filter((tag) => tag in input).map(member), output, input);
    };
    return { schema, values: values(2), named };
  };

  return fc.letrec((tie) => {
    const keys = fc.constantFrom('a', 'b', 'email');
    const objects = fc.dictionary(keys, tie('any'), { minKeys: 1, maxKeys: 2, noNullPrototype: true }).map(object);
    const chosen = fc.tuple(fc.constantFrom(isPrivate, isOfClass), objects, objects).map(([test, yes, no]) => ({
      schema: ways.when(test, yes.schema, no.schema),
      values: fc.oneof(yes.values, no.values),
      named: (output, input) => (test(input) ? yes : no).named(output, input),
    }));
    const nested = fc.oneof(
      objects,
      fc.array(objects, { minLength: 2, maxLength: 3 }).map(union),
      fc.shuffledSubarray(['href', 'title', 'email'], { minLength: 2 }).map(recursive),
      objects.map(({ schema, values, named }) => ({
        schema: kit.list(schema),
        values: listValues(values),
        named: (output, input) => output.map((item, at) => named(item, input[at])),
      })),
      ...(ways.when ? [chosen] : []),
    );
    const leaf = fc.constantFrom(...leaves);
    return { nested, any: fc.oneof({ maxDepth: 2 }, leaf, leaf, nested) };
  }).nested;
}

function sorted(_, value) {
  return value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
}
