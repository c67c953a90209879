import type { Schema } from '../api/schema.js';
import { toJsonSchema } from '../schemas/convert.js';
import type { InputOrOutput, JsonSchema } from '../schemas/json-schema.js';
import { NEEDS_DATE } from '../schemas/libraries/library.js';
import type { Components } from './components.js';
import { pascalCase, withDiscriminators } from './discriminator.js';

export type JsonObject = Record<string, unknown>;

export interface Conversion {
  /** The whole JSON Schema, whose `$ref`s still point to its own `$defs`. */
  readonly root: JsonSchema;
  /** Prepares a part of `root` for the document, pointing its `$ref`s at the document's components. */
  embed(part: JsonSchema): JsonSchema;
}

/** JSON Schema keywords that do not restrict which values are valid. */
const ANNOTATIONS = ['$schema', '$defs', 'id', 'title', 'description', 'default', 'deprecated', 'examples', 'readOnly'];

/** Converts one route's schemas to JSON Schema, and reports whatever the document cannot express. */
export class SchemaConverter {
  constructor(
    readonly components: Components,
    private readonly libraryOptions: JsonObject | undefined,
    private readonly routeName: string,
    readonly report: (message: string) => void,
  ) {}

  /**
   * Converts a schema to JSON Schema. Returns undefined if there is no schema, or if conversion fails, which is
   * reported. `label` is what the report calls the schema, such as `body`.
   */
  convert(schema: Schema | null | undefined, side: InputOrOutput, label: string): Conversion | undefined {
    if (!schema) return undefined;
    try {
      // Copy through JSON, as a library may return an object that it caches, or a class instance.
      const whole: JsonSchema = JSON.parse(JSON.stringify(toJsonSchema(schema, side, this.libraryOptions)));
      const gaps = new Set(findUnconverted(whole, 'the value'));
      for (const gap of gaps) this.report(`The ${label} schema does not convert in full: it says nothing of ${gap}.`);
      const root = withDiscriminators(whole);
      return { root, embed: this.components.embedderFor(root, side, pascalCase(`${this.routeName} ${label}`)) };
    } catch (error) {
      this.report(`The ${label} schema does not convert. ${String(Object(error).message).split('\n')[0]}`);
      return undefined;
    }
  }
}

/** Returns a converted schema ready for the document. A failed conversion becomes `{}`, which accepts any value. */
export function toDocumentSchema(converted: Conversion | undefined): JsonSchema {
  return converted?.embed(converted.root) ?? {};
}

/** Names the fields that did not convert fully. Libraries output `{}` for a type that JSON Schema cannot express. */
function findUnconverted(schema: unknown, name: string): string[] {
  if (typeof schema !== 'object' || schema === null) return [];
  if (Object.keys(schema).every((keyword) => ANNOTATIONS.includes(keyword))) return [name];
  if (NEEDS_DATE in schema) {
    const fix = 'It is listed as a date-time string, so have the schema make the Date from that';
    return [`${name}, except that it is a Date, which no request holds. ${fix}`];
  }
  const { $defs, properties, items, anyOf, oneOf, allOf }: JsonSchema = { ...schema };
  return [
    ...Object.entries({ ...Object($defs), ...Object(properties) }).flatMap(([key, inner]) =>
      findUnconverted(inner, key),
    ),
    ...[items, anyOf, oneOf, allOf].flat().flatMap((inner) => findUnconverted(inner, name)),
  ];
}
