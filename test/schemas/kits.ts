// The schema libraries behind one face, so that a test of how input is read is written once.

import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';

const split = (text) => text.split(',');

const zodKit = (library, z, more) => ({
  library,
  text: z.string(),
  literal: z.literal,
  list: z.array,
  union: (...options) => z.union(options),
  both: z.intersection,
  record: (value) => z.record(z.string(), value),
  object: (required, optional = {}) => z.object({ ...required, ...mapped(optional, (one) => z.optional(one)) }),
  finish: (schema) => schema,
  ...more,
});

const valibotKit = (library, finish) => ({
  library,
  text: v.string(),
  literal: v.literal,
  list: v.array,
  union: (...options) => v.union(options),
  both: (...sides) => v.intersect(sides),
  record: (value) => v.record(v.string(), value),
  object: (required, optional = {}) => v.object({ ...required, ...mapped(optional, (one) => v.optional(one)) }),
  commaList: v.pipe(v.string(), v.transform(split), v.array(v.string())),
  listOrNone: v.fallback(v.array(v.string()), []),
  date: v.pipe(v.string(), v.trim(), v.toDate()),
  file: (most) => v.pipe(v.file(), v.maxSize(most)),
  finish,
});

export const kits = [
  zodKit('Zod 4', z, {
    commaList: z.preprocess(split, z.array(z.string())),
    listOrNone: z.array(z.string()).catch([]),
    date: z.coerce.date(),
    file: (most) => z.file().max(most),
  }),
  zodKit('Zod Mini', mini, {
    commaList: mini.pipe(mini.transform(split), mini.array(mini.string())),
    listOrNone: mini.catch(mini.array(mini.string()), []),
    date: mini.coerce.date(),
    file: (most) => mini.file().check(mini.maxSize(most)),
  }),
  zodKit('Zod 3', z3, {
    commaList: z3.preprocess(split, z3.array(z3.string())),
    listOrNone: z3.array(z3.string()).catch([]),
    date: z3.coerce.date(),
    file: (most) => z3.instanceof(File).refine(({ size }) => size <= most),
  }),
  valibotKit('Valibot', (schema) => schema),
  valibotKit('Valibot with its converter', toStandardJsonSchema),
  {
    library: 'ArkType',
    text: type('string'),
    literal: (value) => type.unit(value),
    list: (item) => item.array(),
    union: (...options) => type.or(...options),
    both: (...sides) => type.and(...sides.map((side) => side.onUndeclaredKey('ignore'))),
    record: (value) => type({ '[string]': value }),
    object: (required, optional = {}) =>
      type({ ...required, ...mapped(optional, (one) => one.optional()), '+': 'delete' }),
    commaList: type('string').pipe(split),
    listOrNone: type('string[]'),
    date: type('string.date.parse'),
    file: (most) => type('File').narrow(({ size }) => size <= most),
    finish: (schema) => schema,
  },
];

/** Those that convert to JSON Schema. */
export const convertingKits = kits.filter(({ library }) => /Zod 4|converter|ArkType/.test(library));

/** A Standard Schema of no known library. */
export const custom = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

function mapped(fields, change) {
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, change(field)]));
}
