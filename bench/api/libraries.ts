// The same schemas in each library. Those for text convert it themselves, so that an app can also call them by hand.

import { type } from 'arktype';
import * as S from 'effect/Schema';
import Joi from 'joi';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';

export type Result = { value?: unknown; issues?: unknown };

export interface Library {
  schemas(): Record<'note' | 'notes' | 'draft' | 'drafts' | 'id' | 'filter' | 'version' | 'theme', object>;
  /** How an app calls a schema by hand. `strips` says to leave unknown keys out, where that has to be asked for. */
  check(schema: never, value: unknown, strips: boolean): Result | Promise<Result>;
}

const standard: Library['check'] = (schema: z.ZodType, value) => schema['~standard'].validate(value);

function zod(own: typeof z): Library {
  const schemas: Library['schemas'] = () => {
    const draft = own.object({ title: own.string().min(1), isDone: own.boolean(), tags: own.array(own.string()) });
    const note = draft.extend({ id: own.number().int(), author: own.object({ name: own.string() }) });
    const id = own.object({ id: own.coerce.number().int() });
    const filter = own.object({ limit: own.coerce.number().max(1000).default(20), tag: own.string().optional() });
    const [version, theme] = [own.object({ 'x-version': own.string() }), own.object({ theme: own.string() })];
    return { note, notes: own.array(note), draft, drafts: own.array(draft), id, filter, version, theme };
  };
  return { schemas, check: standard };
}

export const LIBRARIES = {
  'Zod 4': zod(z),
  'Zod 3': zod(z3 as never),
  Valibot: {
    schemas() {
      const fields = { title: v.pipe(v.string(), v.minLength(1)), isDone: v.boolean(), tags: v.array(v.string()) };
      const draft = v.object(fields);
      const note = v.object({ ...fields, id: v.pipe(v.number(), v.integer()), author: v.object({ name: v.string() }) });
      const number = v.pipe(v.string(), v.toNumber(), v.maxValue(1000));
      const filter = v.object({ limit: v.optional(number, '20'), tag: v.optional(v.string()) });
      const [version, theme] = [v.object({ 'x-version': v.string() }), v.object({ theme: v.string() })];
      return {
        note,
        notes: v.array(note),
        draft,
        drafts: v.array(draft),
        id: v.object({ id: number }),
        filter,
        version,
        theme,
      };
    },
    check: standard,
  },
  Joi: {
    schemas() {
      const [text, number] = [Joi.string().required(), Joi.number().integer()];
      const draft = Joi.object({
        title: text,
        isDone: Joi.boolean().required(),
        tags: Joi.array().items(Joi.string()),
      });
      const note = draft.keys({ id: number.required(), author: Joi.object({ name: text }) });
      const filter = Joi.object({ limit: number.max(1000).default(20), tag: Joi.string() });
      const [notes, drafts] = [Joi.array().items(note), Joi.array().items(draft)];
      const [version, theme] = [Joi.object({ 'x-version': text }), Joi.object({ theme: text })];
      return { note, notes, draft, drafts, id: Joi.object({ id: number }), filter, version, theme };
    },
    check(schema: Joi.Schema, given, stripUnknown) {
      const { value, error } = schema.validate(given, { stripUnknown });
      return { value, issues: error?.details };
    },
  },
  ArkType: {
    schemas() {
      // By hand, this is how ArkType leaves out unknown keys.
      const draft = type({ '+': 'delete', title: 'string > 0', isDone: 'boolean', tags: 'string[]' });
      const note = draft.merge({ '+': 'delete', id: 'number.integer', author: { '+': 'delete', name: 'string' } });
      const filter = type({ '+': 'delete', limit: 'string.integer.parse', 'tag?': 'string' });
      const [version, theme] = [
        type({ '+': 'delete', 'x-version': 'string' }),
        type({ '+': 'delete', theme: 'string' }),
      ];
      return {
        note,
        notes: note.array(),
        draft,
        drafts: draft.array(),
        id: type({ id: 'string.integer.parse' }),
        filter,
        version,
        theme,
      };
    },
    check: standard,
  },
  Yup: {
    schemas() {
      const [text, number] = [yup.string().required(), yup.number().integer()];
      const draft = yup.object({ title: text, isDone: yup.boolean().required(), tags: yup.array(text) });
      const note = draft.shape({ id: number.required(), author: yup.object({ name: text }) });
      const filter = yup.object({ limit: number.max(1000).default(20), tag: yup.string() });
      const [version, theme] = [yup.object({ 'x-version': text }), yup.object({ theme: text })];
      return {
        note,
        notes: yup.array(note),
        draft,
        drafts: yup.array(draft),
        id: yup.object({ id: number }),
        filter,
        version,
        theme,
      };
    },
    check: (schema: yup.Schema, given) =>
      schema.validate(given, { stripUnknown: true, abortEarly: false }).then(
        (value) => ({ value }),
        (error) => ({ issues: error.errors }),
      ),
  },
  Effect: {
    schemas() {
      const fields = { title: S.NonEmptyString, isDone: S.Boolean, tags: S.Array(S.String) };
      const [draft, note] = [
        S.Struct(fields),
        S.Struct({ ...fields, id: S.Int, author: S.Struct({ name: S.String }) }),
      ];
      const [id, filter] = [
        S.Struct({ id: S.FiniteFromString }),
        S.Struct({ limit: S.FiniteFromString, tag: S.optional(S.String) }),
      ];
      const [version, theme] = [S.Struct({ 'x-version': S.String }), S.Struct({ theme: S.String })];
      const all = Object.entries({
        note,
        notes: S.Array(note),
        draft,
        drafts: S.Array(draft),
        id,
        filter,
        version,
        theme,
      });
      return Object.fromEntries(all.map(([name, schema]) => [name, S.toStandardSchemaV1(schema)])) as never;
    },
    check: standard,
  },
} satisfies Record<string, Library>;

export type LibraryName = keyof typeof LIBRARIES;
