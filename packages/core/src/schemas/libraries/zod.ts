// Support for Zod 3, Zod 4 and Zod Mini, which all report the vendor `zod`.

import type { SchemaIssue } from '../../api/schema.js';
import { memoize } from '../../matcher/cache.js';
import type { InputOrOutput, JsonSchema } from '../json-schema.js';
import {
  dateSchema,
  instanceSchema,
  type Library,
  NEEDS_TEXT,
  NO_VALUE_SCHEMA,
  UNCONVERTED_SCHEMA,
} from './library.js';
import { mayBeAsync, parse } from './zod-async.js';
import { describeNode, isPreprocess, isZod, type ZodNode } from './zod-nodes.js';
import { shapeOfZod } from './zod-shape.js';
import { simpleSchemaOfZod } from './zod-simple.js';

interface ZodIssue extends SchemaIssue {
  /** The issues of each member of a union. Zod 4 has them in `errors`, and Zod 3 in `unionErrors`. */
  readonly errors?: readonly SchemaIssue[][];
  readonly unionErrors?: readonly { readonly issues: SchemaIssue[] }[];
}

const ENUM_MESSAGE = /^(Invalid enum value\. Expected .*?), received '.*'$/s;
const WRAPPERS = ['optional', 'nullable', 'readonly', 'pipe'];
const OPTIONAL_TYPES = ['optional', 'default', 'prefault', 'catch', 'undefined', 'void'];

export const ZOD: Library = {
  handlesUnknownKeys: true,
  readsOnlyNamedKeys: true,
  converterAdvice: 'Import z from zod 4.2 or later, as Zod 3 and Zod Mini have none',
  shapeOf: (schema, side) => (isZod(schema) ? shapeOfZod(schema, side) : undefined),
  validate: (schema, value) => (isZod(schema) && mayBeAsync(schema) ? parse(schema, value) : undefined),
  simpleSchemaOf: (schema) => (isZod(schema) && !mayBeAsync(schema) ? simpleSchemaOfZod(schema) : undefined),
  isOptional: (schema) => (isZod(schema) && mayBeAsync(schema) ? isOptional(schema) : undefined),
  optionalDefaultsOf: memoize((schema) => (isZod(schema) ? optionalDefaultsOf(schema) : [])),
  messageWithoutValue: ({ message }) => ENUM_MESSAGE.exec(message)?.[1] ?? message,

  unionIssuesOf({ message, path = [], errors, unionErrors }: ZodIssue) {
    if (message !== 'Invalid input') return undefined;
    const relativeToUnion = (issue: SchemaIssue): SchemaIssue => ({ ...issue, path: issue.path?.slice(path.length) });
    return errors?.flat() ?? unionErrors?.flatMap(({ issues }) => issues.map(relativeToUnion));
  },

  mergesIntersections: true,

  markUnconverted: (isBlank) => ({
    override({ zodSchema, jsonSchema }: { zodSchema: ZodNode; jsonSchema: JsonSchema }): void {
      const { type, def } = describeNode(zodSchema);
      const mayBeOpen = def.innerType !== undefined || ['any', 'unknown', 'lazy', 'pipe'].includes(type);
      if (!mayBeOpen && isBlank(jsonSchema)) Object.assign(jsonSchema, UNCONVERTED_SCHEMA);
    },
  }),

  converterOptions: (side) => ({
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }: { zodSchema: ZodNode; jsonSchema: JsonSchema }): void {
      if (jsonSchema.type === undefined) Object.assign(jsonSchema, fallbackSchemaFor(zodSchema, side));
      if (isPreprocess(zodSchema)) delete jsonSchema[NEEDS_TEXT];
      // `readonly()` freezes a value. In OpenAPI, `readOnly` would tell a client not to send it.
      const { type, inner } = describeNode(zodSchema);
      if (type === 'readonly' && !zodSchema.meta?.()?.readOnly && !inner?.meta?.()?.readOnly)
        delete jsonSchema.readOnly;
    },
  }),
};

function isOptional(node: ZodNode): boolean {
  const { type, inner, outputOrRest, members } = describeNode(node);
  if (type === 'union') return members.some(isOptional);
  if (OPTIONAL_TYPES.includes(type)) return true;
  const held = isPreprocess(node) ? (outputOrRest ?? inner) : inner;
  return held !== undefined && type !== 'array' && type !== 'nonoptional' && isOptional(held);
}

function optionalDefaultsOf(object: ZodNode): string[] {
  const hasDefault = (node: ZodNode | undefined): boolean => {
    const { type, inner } = describeNode(node ?? {});
    return type === 'default' || type === 'prefault' || (WRAPPERS.includes(type) && hasDefault(inner));
  };
  const fields = Object.entries(describeNode(object).fields);
  return fields.flatMap(([name, node]) => (describeNode(node).type === 'optional' && hasDefault(node) ? name : []));
}

function fallbackSchemaFor(node: ZodNode, side: InputOrOutput): JsonSchema | undefined {
  const { type, def } = describeNode(node);
  if (type === 'date') return dateSchema(side === 'input' && !def.coerce);
  if (type === 'bigint' && side === 'input' && def.coerce) return { type: 'integer' };
  if (type === 'undefined' || type === 'void') return NO_VALUE_SCHEMA;
  return type === 'custom' ? instanceSchema(node._zod?.bag?.Class, side) : undefined;
}
