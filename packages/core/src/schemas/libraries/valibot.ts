import type { Schema, SchemaIssue } from '../../api/schema.js';
import { memoize } from '../../matcher/cache.js';
import type { InputOrOutput, JsonSchema } from '../json-schema.js';
import { markHandled } from '../maybe-promise.js';
import { isObject } from '../plain-object.js';
import { keepValibotResults } from './lazy-results.js';
import {
  dateSchema,
  FILE_SCHEMA,
  instanceSchema,
  type Library,
  MAX_NODES,
  NO_VALUE_SCHEMA,
  UNCONVERTED_SCHEMA,
} from './library.js';
import { changesType, shapeOfValibot, type ValibotNode } from './valibot-shape.js';
import { simpleSchemaOfValibot } from './valibot-simple.js';

interface ValibotIssue extends SchemaIssue {
  readonly received?: string;
  readonly issues?: readonly SchemaIssue[];
}

/** The argument of the converter's override hooks. `errors` is set if the part could not be fully converted. */
interface ConversionContext {
  readonly valibotSchema: ValibotNode;
  readonly valibotAction: ValibotNode;
  readonly jsonSchema: JsonSchema;
  readonly errors?: unknown;
}

const KINDS_OF_VALUE = ['undefined', 'null', 'Object', 'Array'];
const OUTPUT_SCHEMAS: Record<string, JsonSchema> = {
  to_date: dateSchema(false),
  to_number: { type: 'number' },
  to_string: { type: 'string' },
  to_boolean: { type: 'boolean' },
  parse_boolean: { type: 'boolean' },
};

const prepare = memoize((schema: Schema): undefined => {
  const node = nodeOf(schema, 'input');
  for (const lazy of node ? laziesInUnions(node) : []) keepValibotResults(lazy);
});

export const VALIBOT: Library = {
  handlesUnknownKeys: true,
  readsOnlyNamedKeys: true,
  converterAdvice: 'Wrap it in toStandardJsonSchema() of @valibot/to-json-schema',

  shapeOf(schema, side) {
    const node = nodeOf(schema, side);
    return node && shapeOfValibot(node, side);
  },

  validate: prepare,

  simpleSchemaOf(schema) {
    if (isValibot(schema)) return simpleSchemaOfValibot(schema);
    // The input ends at a transformation or a second schema. Without either, it is the whole.
    const parts = partsOf(schema, 'input');
    const node = parts.length === partsOf(schema, 'ignore').length ? unwrap(schema, parts) : undefined;
    return node && simpleSchemaOfValibot(node);
  },

  messageWithoutValue({ message, received = 'undefined' }: ValibotIssue) {
    if (KINDS_OF_VALUE.includes(received) || !message.startsWith('Invalid ')) return message;
    const tail = [` but received ${received}`, `: Received ${received}`].find((text) => message.endsWith(text));
    return tail ? message.slice(0, -tail.length) : message;
  },

  unionIssuesOf: ({ message, issues }: ValibotIssue) =>
    message.startsWith('Invalid type: ') && issues?.some(({ path }) => path) ? issues : undefined,

  // A closed side is a `strictObject`, which does refuse the other sides' keys.
  mergesIntersections: false,

  markUnconverted: () => ({
    overrideSchema: ({ errors }: ConversionContext) => (errors ? UNCONVERTED_SCHEMA : undefined),
    overrideAction: ({ valibotAction }: ConversionContext) =>
      valibotAction.kind === 'transformation' ? UNCONVERTED_SCHEMA : undefined,
  }),

  converterOptions: (side) => ({
    errorMode: 'ignore',
    overrideSchema({ valibotSchema, jsonSchema, errors }: ConversionContext): JsonSchema | undefined {
      return errors ? { ...jsonSchema, ...fallbackSchemaFor(valibotSchema, side) } : undefined;
    },
    overrideAction({ valibotAction, jsonSchema }: ConversionContext): JsonSchema | undefined {
      const { type, requirement } = valibotAction;
      const mimeTypes = type === 'mime_type' && (requirement as string[]).map((one) => ({ contentMediaType: one }));
      if (mimeTypes) return { ...jsonSchema, ...(mimeTypes.length === 1 ? mimeTypes[0] : { anyOf: mimeTypes }) };
      // A transformation may change the value's type, so the JSON Schema built so far is replaced. Those that keep the
      // type, such as `trim`, leave it alone.
      return changesType(valibotAction) ? (OUTPUT_SCHEMAS[type] ?? {}) : undefined;
    },
  }),
};

function isValibot(schema: Schema): schema is Schema & ValibotNode {
  return '~run' in schema;
}

function nodeOf(schema: Schema, side: InputOrOutput): ValibotNode | undefined {
  return isValibot(schema) ? schema : unwrap(schema, partsOf(schema, side));
}

/** `toStandardJsonSchema()` hides its schema, but its converter reports each part of that as it finishes it. */
function partsOf(schema: Schema, typeMode: InputOrOutput | 'ignore'): ValibotNode[] {
  const parts: ValibotNode[] = [];
  const libraryOptions = {
    typeMode,
    errorMode: 'ignore',
    definitions: {},
    overrideSchema: ({ valibotSchema }: ConversionContext): void => void parts.push(valibotSchema),
    overrideAction: ({ valibotAction }: ConversionContext): void => void parts.push(valibotAction),
  };
  try {
    Reflect.get(schema['~standard'] ?? {}, 'jsonSchema').input({ target: 'draft-2020-12', libraryOptions });
    return parts;
  } catch {
    return [];
  }
}

/** The whole schema is the last among its parts, followed by the actions of its pipe. */
function unwrap(schema: Schema, parts: readonly ValibotNode[]): ValibotNode | undefined {
  const pipe = parts.slice(parts.findLastIndex(({ kind }) => kind === 'schema'));
  return pipe[0] && { ...pipe[0], pipe, '~standard': schema['~standard'] as ValibotNode['~standard'] };
}

/** The lazy schemas inside a schema that also has a union. */
function laziesInUnions(root: ValibotNode): ValibotNode[] {
  const nodes = new Set([root]);
  for (const node of nodes) {
    const { pipe, wrapped, entries = {}, item, items, rest, value, options, getter } = node;
    const made = getter?.length === 0 && getter(0);
    for (const part of [pipe, wrapped, Object.values(entries), item, items, rest, value, options, made].flat())
      if (isObject(markHandled(part)) && nodes.size < MAX_NODES) nodes.add(part as ValibotNode);
  }
  return [...nodes].some(({ type }) => type === 'union') ? [...nodes].filter(({ type }) => type === 'lazy') : [];
}

function fallbackSchemaFor(node: ValibotNode, side: InputOrOutput): JsonSchema | undefined {
  if (node.type === 'date') return dateSchema(side === 'input');
  if (node.type === 'file' || node.type === 'blob') return FILE_SCHEMA;
  return node.type === 'undefined' || node.type === 'void' ? NO_VALUE_SCHEMA : instanceSchema(node.class, side);
}
