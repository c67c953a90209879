import type { SchemaIssue } from '../../api/schema.js';
import type { InputOrOutput, JsonSchema } from '../json-schema.js';
import {
  type AcceptedType,
  ANY_TYPE,
  allOf,
  arrayOf,
  FILE,
  NOT_A_STRING,
  NOTHING,
  objectOf,
  oneOf,
  type Shape,
  shapeReader,
  VALUE,
} from '../shape.js';
import { dateSchema, FILE_SCHEMA, instanceSchema, isFileClass, type Library, NO_VALUE_SCHEMA } from './library.js';

/**
 * The internal fields of a Valibot schema or action. The result of `v.pipe(first, …)` has the fields of `first`, so
 * reading them tells what input the pipe accepts.
 */
interface Node {
  readonly kind: string;
  readonly type: string;
  readonly wrapped?: Node;
  readonly entries?: Record<string, Node>;
  readonly item?: Node;
  readonly items?: Node[];
  readonly rest?: Node;
  readonly value?: Node;
  readonly options?: unknown[];
  readonly literal?: unknown;
  readonly class?: unknown;
  readonly requirement?: unknown;
  getter?(input: undefined): Node;
}

interface ValibotIssue extends SchemaIssue {
  readonly received?: string;
  readonly issues?: readonly SchemaIssue[];
}

/** The argument of the converter's override hooks. `errors` is set if the part could not be fully converted. */
interface ConversionContext {
  readonly valibotSchema: Node;
  readonly valibotAction: Node;
  readonly jsonSchema: JsonSchema;
  readonly errors?: unknown;
}

const KINDS_OF_VALUE = ['undefined', 'null', 'Object', 'Array'];
const KEEPS_TYPE =
  /^(?:trim|normalize|to_\w+_case|to_m(?:in|ax)_value|(?:filter|sort)_items|brand|flavor|readonly|guard)/;
const OUTPUT_SCHEMAS: Record<string, JsonSchema> = {
  to_date: dateSchema(false),
  to_number: { type: 'number' },
  to_string: { type: 'string' },
  to_boolean: { type: 'boolean' },
  parse_boolean: { type: 'boolean' },
};

export const VALIBOT: Library = {
  converterAdvice: 'Wrap it in toStandardJsonSchema() of @valibot/to-json-schema',
  shapeOf: (schema) => ('~run' in schema ? shapeOf(schema as object as Node) : undefined),

  messageWithoutValue({ message, received = 'undefined' }: ValibotIssue) {
    if (KINDS_OF_VALUE.includes(received) || !message.startsWith('Invalid ')) return message;
    const tail = [` but received ${received}`, `: Received ${received}`].find((text) => message.endsWith(text));
    return tail ? message.slice(0, -tail.length) : message;
  },

  unionIssuesOf: ({ message, issues }: ValibotIssue) =>
    message.startsWith('Invalid type: ') && issues?.some(({ path }) => path) ? issues : undefined,

  converterOptions: (side) => ({
    errorMode: 'ignore',
    overrideSchema({ valibotSchema, jsonSchema, errors }: ConversionContext): JsonSchema | undefined {
      return errors ? { ...jsonSchema, ...fallbackSchemaFor(valibotSchema, side) } : undefined;
    },
    overrideAction({
      valibotAction: { kind, type, requirement },
      jsonSchema,
    }: ConversionContext): JsonSchema | undefined {
      const mimeTypes = type === 'mime_type' && (requirement as string[]).map((one) => ({ contentMediaType: one }));
      if (mimeTypes) return { ...jsonSchema, ...(mimeTypes.length === 1 ? mimeTypes[0] : { anyOf: mimeTypes }) };
      // A transformation may change the value's type, so the JSON Schema built so far is replaced. Those that keep the
      // type, such as `trim`, leave it alone.
      return kind === 'transformation' && !KEEPS_TYPE.test(type) ? (OUTPUT_SCHEMAS[type] ?? {}) : undefined;
    },
  }),
};

const shapeOf = shapeReader((node: Node): readonly AcceptedType[] => {
  const { type, wrapped, entries, item, items, rest, options = [] } = node;
  const shapesOf = (nodes: unknown[]): Shape[] => (nodes as Node[]).map(shapeOf);
  if (wrapped) return shapeOf(wrapped)();
  if (entries || type === 'record') return objectOf(shapeOf, entries ?? {}, rest ?? node.value);
  if (item || items) return arrayOf(...shapesOf([item ?? items, rest ?? []].flat()));
  switch (type) {
    case 'union':
    case 'variant':
      return shapesOf(options).flatMap((shape) => shape());
    case 'intersect':
      return allOf(shapesOf(options));
    case 'lazy':
      return acceptedByLazy(node);
    case 'literal':
      return oneOf([node.literal]);
    case 'picklist':
    case 'enum':
      return oneOf(options);
    case 'null':
      return oneOf([null]);
    case 'number':
    case 'boolean':
      return NOT_A_STRING;
    case 'file':
    case 'blob':
      return FILE;
    case 'undefined':
    case 'void':
    case 'never':
      return NOTHING;
    default:
      return isFileClass(node.class)
        ? FILE
        : ['any', 'unknown', 'custom', 'instance'].includes(type)
          ? ANY_TYPE
          : VALUE;
  }
});

/**
 * Returns the types that `v.lazy()` accepts. A getter that reads the input or is async cannot be called in advance, so
 * it counts as accepting anything.
 */
function acceptedByLazy({ getter, ...node }: Node): readonly AcceptedType[] {
  return getter?.length === 0 && !Reflect.get(node, 'async') ? shapeOf(getter(undefined))() : ANY_TYPE;
}

function fallbackSchemaFor(node: Node, side: InputOrOutput): JsonSchema | undefined {
  if (node.type === 'date') return dateSchema(side === 'input');
  if (node.type === 'file' || node.type === 'blob') return FILE_SCHEMA;
  return node.type === 'undefined' || node.type === 'void' ? NO_VALUE_SCHEMA : instanceSchema(node.class, side);
}
