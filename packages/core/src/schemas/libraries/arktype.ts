import type { Schema, SchemaIssue } from '../../api/schema.js';
import type { JsonSchema } from '../json-schema.js';
import { type ArkNode, hasTransform, shapeOfArkType } from './arktype-shape.js';
import { simpleSchemaOfArkType } from './arktype-simple.js';
import { cutOut, dateSchema, instanceSchema, type Library, NO_VALUE_SCHEMA, UNCONVERTED_SCHEMA } from './library.js';

interface ArkIssue extends SchemaIssue {
  /** The rejected value, or its type, as it appears in the message. */
  readonly actual?: string;
  /** The nested issues of a union, or of a value that breaks several rules. */
  readonly errors?: readonly ArkIssue[];
}

/** ArkType's description of a part that JSON Schema cannot express. `base` is the JSON Schema without that part. */
interface UnsupportedPart {
  readonly code: string;
  readonly base?: JsonSchema;
  readonly proto?: unknown;
  readonly unit?: unknown;
}

const KIND_OF_VALUE = /^(?:an? \w+|missing|undefined|null|object|boolean)?$/;

export const ARKTYPE: Library = {
  converterAdvice: 'Use ArkType 2.1.28 or later',
  shapeOf: (schema, side) => (isArkType(schema) ? shapeOfArkType(schema, side) : undefined),
  simpleSchemaOf: (schema) => (isArkType(schema) ? simpleSchemaOfArkType(schema) : undefined),
  transformsUnknownKeys: (schema, value) => isArkType(schema) && hasTransform(schema) && schema.allows(value),

  // Removes the rejected value, which ArkType 2 puts in its messages as `(was "abc")`. ArkType 3 leaves it out itself.
  messageWithoutValue(issue: ArkIssue) {
    const quoted = actualsOf(issue).flatMap((actual) => [` (was ${actual})`, ` (${actual})`]);
    const message = quoted.reduce((text, one) => text.replaceAll(one, ''), issue.message);
    return cutOut(message, ' (SyntaxError: ', message.lastIndexOf(')') + 1);
  },

  markUnconverted: () => ({ fallback: () => UNCONVERTED_SCHEMA }),

  converterOptions: (side) => ({
    fallback(part: UnsupportedPart): JsonSchema | undefined {
      const { code, base, proto } = part;
      if (code === 'date') return { ...base, ...dateSchema(side === 'input') };
      if (code === 'unit' && part.unit === undefined) return NO_VALUE_SCHEMA;
      return base && { ...base, ...instanceSchema(proto, side) };
    },
  }),
};

function isArkType(schema: Schema): schema is Schema & ArkNode {
  return 'inner' in schema;
}

function actualsOf({ actual = '', errors = [] }: ArkIssue): string[] {
  return [...(KIND_OF_VALUE.test(actual) ? [] : [actual]), ...Array.from(errors).flatMap(actualsOf)];
}
