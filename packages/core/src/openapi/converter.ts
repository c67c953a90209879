import type { Schema } from '../api/schema.js';
import { toJsonSchema } from '../schemas/convert.js';
import type { InputOrOutput, JsonSchema } from '../schemas/json-schema.js';
import { libraryOf } from '../schemas/libraries/index.js';
import { isJoi } from '../schemas/libraries/joi.js';
import { messageOf } from '../schemas/plain-object.js';
import { shapeOf } from '../schemas/schema.js';
import type { Components } from './components.js';
import { addNullToEnums, correctInput, correctOutput } from './corrections.js';
import { removeChangingDefaults } from './defaults.js';
import { pascalCase, withDiscriminators } from './discriminator.js';
import { findGaps } from './gaps.js';
import { repair } from './repair.js';
import { MERGES_SIDES } from './subschemas.js';

export type JsonObject = Record<string, unknown>;

export interface Conversion {
  /** The whole JSON Schema, whose `$ref`s still point to its own `$defs`. */
  readonly root: JsonSchema;
  /** Prepares a part of `root` for the document, pointing its `$ref`s at the document's components. */
  embed(part: JsonSchema): JsonSchema;
}

/** Converts one route's schemas to JSON Schema, and reports whatever the document cannot express. */
export class SchemaConverter {
  constructor(
    readonly components: Components,
    private readonly libraryOptions: JsonObject | undefined,
    private readonly routeName: string,
    readonly report: (message: string) => void,
    /** Whether the document is OpenAPI 3.2. */
    readonly isVersion32: boolean,
  ) {}

  /**
   * Converts a schema to JSON Schema. Returns undefined if there is no schema, or if conversion fails, which is
   * reported. `label` is what the report calls the schema, such as `body`. `isFromText` says whether the values
   * arrive as text, of which truecast makes a `Date` or a `bigint` where the schema wants one.
   */
  convert(
    schema: Schema | null | undefined,
    side: InputOrOutput,
    label: string,
    isFromText: (root: JsonSchema) => boolean = () => false,
  ): Conversion | undefined {
    if (!schema) return undefined;
    try {
      const convert = (): JsonSchema => repair(toJsonSchema(schema, side, this.libraryOptions));
      const whole = convert();
      removeChangingDefaults(whole, convert);
      if (isJoi(schema)) addNullToEnums(whole);
      if (side === 'input') correctInput(whole, shapeOf(schema, side));
      else if (libraryOf(schema).misdescribesOutput) correctOutput(whole, shapeOf(schema, side));
      for (const gap of findGaps(whole, schema, side, isFromText(whole)))
        this.report(`The ${label} schema does not convert in full: ${gap}.`);
      const root = withDiscriminators(whole);
      const hint = pascalCase(`${this.routeName} ${label}`);
      const mergesSides = libraryOf(schema).mergesIntersections ?? side === 'output';
      const marks = mergesSides ? { [MERGES_SIDES]: true } : {};
      return { root, embed: this.components.embedderFor(root, side, hint, marks) };
    } catch (error) {
      this.report(`The ${label} schema does not convert. ${messageOf(error).split('\n')[0]}`);
      return undefined;
    }
  }
}

/** Returns a converted schema ready for the document. A failed conversion becomes `{}`, which accepts any value. */
export function toDocumentSchema(converted: Conversion | undefined): JsonSchema {
  return converted?.embed(converted.root) ?? {};
}
