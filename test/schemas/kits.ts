// The schema libraries behind one set of builders, so that each case of input and of replies is written once.

import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type as type3 } from 'arktype';
import { type as type2 } from 'arktype2';
import * as Effect4 from 'effect/Schema';
import * as Getter from 'effect/SchemaGetter';
import * as Effect3 from 'effect3/Schema';
import Joi from 'joi';
import Joi17 from 'joi17';
import Joi180 from 'joi180';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';

const split = (text) => text.split(',');

const zodKit = (library, z, more) => ({
  library,
  text: z.string(),
  number: z.number(),
  boolean: z.boolean(),
  any: z.unknown(),
  instant: z.date(),
  bigint: z.bigint(),
  literal: z.literal,
  list: z.array,
  tuple: (...items) => z.tuple(items),
  set: z.set,
  map: (value) => z.map(z.string(), value),
  union: (...options) => z.union(options),
  both: z.intersection,
  nullable: z.nullable,
  lazy: z.lazy,
  record: (value) => z.record(z.string(), value),
  object: (required, optional = {}) => z.object({ ...required, ...mapped(optional, (one) => z.optional(one)) }),
  open: (fields) => z.looseObject(fields),
  instance: z.instanceof,
  transform: (schema, change) => z.pipe(schema, z.transform(change)),
  check: (schema, test) => schema.check(z.refine(test)),
  date: z.coerce.date(),
  finish: (schema) => schema,
  ...more,
});

const valibotKit = (library, finish) => ({
  library,
  text: v.string(),
  number: v.number(),
  boolean: v.boolean(),
  any: v.unknown(),
  instant: v.date(),
  bigint: v.bigint(),
  literal: v.literal,
  list: v.array,
  tuple: (...items) => v.tuple(items),
  set: v.set,
  map: (value) => v.map(v.string(), value),
  union: (...options) => v.union(options),
  both: (...sides) => v.intersect(sides),
  nullable: v.nullable,
  lazy: v.lazy,
  record: (value) => v.record(v.string(), value),
  object: (required, optional = {}) => v.object({ ...required, ...mapped(optional, (one) => v.optional(one)) }),
  open: v.looseObject,
  instance: v.instance,
  transform: (schema, change) => v.pipe(schema, v.transform(change)),
  check: (schema, test) => v.pipe(schema, v.check(test)),
  commaList: v.pipe(v.string(), v.transform(split), v.array(v.string())),
  listOrNone: v.fallback(v.array(v.string()), []),
  date: v.pipe(v.string(), v.trim(), v.toDate()),
  file: (most) => v.pipe(v.file(), v.maxSize(most)),
  finish,
});

const arkKit = (library, type) => ({
  library,
  type,
  text: type('string'),
  number: type('number'),
  boolean: type('boolean'),
  any: type('unknown'),
  instant: type('Date'),
  bigint: type('bigint'),
  literal: (value) => type.unit(value),
  list: (item) => item.array(),
  tuple: (...items) => type(items),
  union: (...options) => type.or(...options),
  both: (...sides) => type.and(...sides),
  nullable: (schema) => schema.or('null'),
  lazy: (make) => type(make),
  record: (value) => type({ '[string]': value }),
  object: (required, optional = {}) => type({ ...required, ...mapped(optional, (one) => one.optional()) }),
  open: (fields) => type({ ...fields, '[string]': 'unknown' }),
  instance: type.instanceOf,
  transform: (schema, change) => schema.pipe((value) => change(value)),
  check: (schema, test) => schema.narrow((value) => test(value)),
  commaList: type('string').pipe(split),
  listOrNone: type('string[]'),
  date: type('string.date.parse'),
  file: (most) => type('File').narrow(({ size }) => size <= most),
  // ArkType keeps unknown keys in what it returns, which only `reply` removes.
  finish: (schema) => schema,
});

const optionalIn = (schema) => (schema.type === 'object' ? schema.default(undefined) : schema).optional();

const yupKit = {
  library: 'Yup',
  text: yup.string().defined(),
  number: yup.number().defined(),
  boolean: yup.boolean().defined(),
  any: yup.mixed().nullable(),
  instant: yup.date().defined(),
  bigint: yup.mixed((value) => typeof value === 'bigint'),
  literal: (value) => yup.string().oneOf([value]).defined(),
  list: (item) => yup.array(item).defined(),
  tuple: (...items) => yup.tuple(items).defined(),
  // Yup has no unions or records. These are the usual ways to write them.
  union: (...options) => yup.lazy((value) => options.find((one) => one.isValidSync(value)) ?? options.at(-1)),
  record: (item) => yup.lazy((value) => yup.object(mapped(Object(value), () => item))),
  both: (one, other) => one.concat(other),
  nullable: (schema) => yup.lazy((value) => (value === null ? yup.mixed().nullable() : schema)),
  lazy: yup.lazy,
  object: (required, optional = {}) => yup.object({ ...required, ...mapped(optional, optionalIn) }),
  instance: (Class) => yup.mixed((value) => value instanceof Class),
  check: (schema, test) => schema.test((value) => test(value)),
  commaList: yup.array(yup.string()).transform((text) => split(text)),
  listOrNone: yup.array(yup.string()).compact(),
  date: yup.date(),
  file: (most) =>
    yup
      .mixed((value) => value instanceof File)
      .test((file) => !file || file.size <= most)
      .defined(),
  finish: (schema) => schema,
};

const joiKit = (library, Joi) => ({
  library,
  Joi,
  text: Joi.string().allow(''),
  number: Joi.number(),
  boolean: Joi.boolean(),
  any: Joi.any(),
  instant: Joi.date(),
  literal: (value) => Joi.valid(value),
  list: (item) => Joi.array().items(item),
  tuple: (...items) => Joi.array().ordered(...items),
  union: (...options) => Joi.alternatives(...options),
  both: (one, other) => one.concat(other),
  nullable: (schema) => schema.allow(null),
  lazy: (make) => Joi.any().when(Joi.any(), { then: make(), otherwise: make() }),
  record: (value) => Joi.object().pattern(Joi.string(), value),
  object: (required, optional = {}) => Joi.object({ ...mapped(required, (one) => one.required()), ...optional }),
  open: (fields) => Joi.object(mapped(fields, (one) => one.required())).unknown(),
  instance: (Class) => Joi.object().instance(Class),
  transform: (schema, change) => schema.custom((value) => change(value)),
  check: (schema, test) => schema.custom((value, { error }) => (test(value) ? value : error('any.invalid'))),
  commaList: Joi.extend({
    type: 'commaList',
    base: Joi.array(),
    coerce: { from: 'string', method: (text) => ({ value: split(text) }) },
  }).commaList(),
  listOrNone: Joi.array().items(Joi.string()).failover([]),
  date: Joi.date(),
  file: (most) =>
    Joi.object()
      .instance(File)
      .custom((file, { error }) => (file.size <= most ? file : error('any.invalid'))),
  finish: (schema) => schema,
});

function effectKit(library, S, own) {
  const { transform, check } = own;
  return {
    library,
    text: S.String,
    boolean: S.Boolean,
    any: S.Unknown,
    literal: S.Literal,
    list: S.Array,
    nullable: S.NullOr,
    lazy: S.suspend,
    object: (required, optional = {}) => S.Struct({ ...required, ...mapped(optional, S.optional) }),
    both: (one, other) => S.Struct({ ...one.fields, ...other.fields }),
    instance: S.instanceOf,
    commaList: transform(S.String, split),
    listOrNone: S.Array(S.String),
    file: (most) => check(S.instanceOf(File), ({ size }) => size <= most),
    ...own,
  };
}

export const kits = [
  zodKit('Zod 4', z, {
    commaList: z.preprocess(split, z.array(z.string())),
    listOrNone: z.array(z.string()).catch([]),
    file: (most) => z.file().max(most),
  }),
  zodKit('Zod Mini', mini, {
    commaList: mini.pipe(mini.transform(split), mini.array(mini.string())),
    listOrNone: mini.catch(mini.array(mini.string()), []),
    file: (most) => mini.file().check(mini.maxSize(most)),
  }),
  zodKit('Zod 3', z3, {
    open: (fields) => z3.object(fields).passthrough(),
    transform: (schema, change) => schema.transform(change),
    check: (schema, test) => schema.refine(test),
    commaList: z3.preprocess(split, z3.array(z3.string())),
    listOrNone: z3.array(z3.string()).catch([]),
    file: (most) => z3.instanceof(File).refine(({ size }) => size <= most),
  }),
  valibotKit('Valibot', (schema) => schema),
  valibotKit('Valibot with its converter', toStandardJsonSchema),
  arkKit('ArkType 3', type3),
  arkKit('ArkType 2', type2),
  yupKit,
  joiKit('Joi', Joi),
  joiKit('Joi 18.0', Joi180),
  joiKit('Joi 17', Joi17),
  effectKit('Effect 4', Effect4, {
    number: Effect4.Finite,
    instant: Effect4.Date,
    bigint: Effect4.BigInt,
    date: Effect4.DateFromString,
    tuple: (...items) => Effect4.Tuple(items),
    set: Effect4.ReadonlySet,
    map: (value) => Effect4.ReadonlyMap(Effect4.String, value),
    union: (...options) => Effect4.Union(options),
    record: (value) => Effect4.Record(Effect4.String, value),
    open: (fields) => Effect4.StructWithRest(Effect4.Struct(fields), [Effect4.Record(Effect4.String, Effect4.Unknown)]),
    transform: (schema, change) =>
      Effect4.decodeTo(Effect4.Unknown, { decode: Getter.transform(change), encode: Getter.passthrough() })(schema),
    check: (schema, test) => schema.check(Effect4.makeFilter((value) => test(value))),
    finish: (schema) => Effect4.toStandardJSONSchemaV1(Effect4.toStandardSchemaV1(schema)),
  }),
  effectKit('Effect 3', Effect3, {
    number: Effect3.Number,
    instant: Effect3.DateFromSelf,
    bigint: Effect3.BigIntFromSelf,
    date: Effect3.Date,
    tuple: Effect3.Tuple,
    set: Effect3.SetFromSelf,
    map: (value) => Effect3.MapFromSelf({ key: Effect3.String, value }),
    union: Effect3.Union,
    record: (value) => Effect3.Record({ key: Effect3.String, value }),
    open: (fields) => Effect3.Struct(fields, { key: Effect3.String, value: Effect3.Unknown }),
    transform: (schema, change) =>
      Effect3.transform(schema, Effect3.Unknown, { strict: false, decode: (one) => change(one), encode: (one) => one }),
    check: (schema, test) => Effect3.filter((value) => test(value))(schema),
    finish: Effect3.standardSchemaV1,
  }),
];

/** What a library has no way to say, as the builders that its kit lacks. The manual lists the same. */
export const MISSING_BUILDERS = {
  'ArkType 3': ['set', 'map'],
  'ArkType 2': ['set', 'map'],
  Yup: ['set', 'map', 'open', 'transform'],
  Joi: ['bigint', 'set', 'map'],
  'Joi 18.0': ['bigint', 'set', 'map'],
  'Joi 17': ['bigint', 'set', 'map'],
};

/** Builds a case with a kit. Skips the test if the case needs a builder that the library is marked as lacking. */
export function withKit(kit, build, skip) {
  const get = (_, name) =>
    MISSING_BUILDERS[kit.library]?.includes(name) ? skip(`${kit.library} has no ${name}`) : kit[name];
  return build(new Proxy(kit, { get }));
}

/** Those that convert to JSON Schema. */
export const convertingKits = kits.filter(({ library }) => /Zod 4|converter|ArkType 3/.test(library));

/** A Standard Schema of no known library. */
export const custom = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

export function mapped(fields, change) {
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, change(field)]));
}
