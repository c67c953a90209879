import type { Schema } from '../api/schema.js';
import { toJsonSchema } from '../schemas/convert.js';
import type { JsonSchema, Side } from '../schemas/json-schema.js';
import { NEEDS_DATE } from '../schemas/libraries/library.js';
import type { Components } from './components.js';
import { pascalCase, withDiscriminators } from './discriminator.js';

export type JsonObject = Record<string, unknown>;

export interface Conversion {
  /** The whole schema, with its own references. */
  readonly root: JsonSchema;
  /** Makes some part of it fit for the document. */
  embed(part: JsonSchema): JsonSchema;
}

/** The keywords that say nothing of which values a schema takes. */
const ANNOTATIONS = ['$schema', '$defs', 'id', 'title', 'description', 'default', 'deprecated', 'examples', 'readOnly'];

/** Converts the schemas of one route, and reports what the document cannot say of them. */
export class SchemaConverter {
  constructor(
    readonly components: Components,
    private readonly libraryOptions: JsonObject | undefined,
    private readonly routeName: string,
    readonly report: (message: string) => void,
  ) {}

  /** Undefined if there is no schema, or it does not convert. `what` is its place, such as `body`. */
  convert(schema: Schema | null | undefined, side: Side, label: string): Conversion | undefined {
    if (!schema) return undefined;
    try {
      // Libraries may hand out objects that they keep, or that have a prototype.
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

/** A schema as it stands in the document. One that has not converted takes anything. */
export function toDocumentSchema(converted: Conversion | undefined): JsonSchema {
  return converted?.embed(converted.root) ?? {};
}

/** Converters give `{}` for what they cannot express. */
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
