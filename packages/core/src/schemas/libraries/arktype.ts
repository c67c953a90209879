import type { SchemaIssue } from '../../api/schema.js';
import type { JsonSchema } from '../json-schema.js';
import { dateSchema, instanceSchema, type Library, NO_VALUE_SCHEMA } from './library.js';

interface ArkIssue extends SchemaIssue {
  /** The value or its kind, as the message has it. */
  readonly actual?: string;
  /** For a union, or for a value that breaks several rules. */
  readonly errors?: readonly ArkIssue[];
}

/** A part that JSON Schema cannot say, and what is left without it. */
interface UnsupportedPart {
  readonly code: string;
  readonly base?: JsonSchema;
  readonly proto?: unknown;
  readonly unit?: unknown;
}

const KIND_OF_VALUE = /^(?:an? \w+|missing|undefined|null|object|boolean)?$/;

export const ARKTYPE: Library = {
  converterAdvice: 'Use ArkType 2.1.28 or later',
  keepsUnknownKeys: true,

  // Version 2 quotes the value, and version 3 does not.
  messageWithoutValue(issue: ArkIssue) {
    const quoted = actualsOf(issue).flatMap((actual) => [` (was ${actual})`, ` (${actual})`]);
    const message = quoted.reduce((text, one) => text.replaceAll(one, ''), issue.message);
    return message.replace(/ \(SyntaxError: .*\)/s, '');
  },

  converterOptions: (side) => ({
    fallback(part: UnsupportedPart): JsonSchema | undefined {
      const { code, base, proto } = part;
      if (code === 'date') return { ...base, ...dateSchema(side === 'input') };
      if (code === 'unit' && part.unit === undefined) return NO_VALUE_SCHEMA;
      return base && { ...base, ...instanceSchema(proto, side) };
    },
  }),
};

function actualsOf({ actual = '', errors = [] }: ArkIssue): string[] {
  return [...(KIND_OF_VALUE.test(actual) ? [] : [actual]), ...Array.from(errors).flatMap(actualsOf)];
}
