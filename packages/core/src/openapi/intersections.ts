// Rewrites the `allOf`s that refuse what the server sends. In `A.and(B)`, Zod gives each side
// `additionalProperties: false`, so that each refuses the other's properties, though the server's result has both.

import { isDeepStrictEqual } from 'node:util';
import type { OpenApiDocument } from '../api/inspection.js';
import { type JsonSchema, pointerOf, referenceTo } from '../schemas/json-schema.js';
import { isPlainObject } from '../schemas/plain-object.js';
import { firstFreeName } from './components.js';
import { isBlank } from './keywords.js';
import { addsKeysTo, isClosed, schemasAt, withoutKeyLimits } from './object-keys.js';
import {
  COMBINING_KEYWORDS,
  MERGES_SIDES,
  mapSubschemas,
  mapValues,
  membersOf,
  type Position,
  subschemasOf,
  targetOf,
} from './subschemas.js';

/**
 * Rewrites the schemas in a document that are marked with `MERGES_SIDES`. This has to wait for the finished document:
 * a closed output may turn out to share the component of its open input, and then needs no change.
 */
export function withIntersectionsOpened(document: OpenApiDocument): OpenApiDocument {
  const opener = new IntersectionOpener(document);
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(visit);
    if (!isPlainObject(value)) return value;
    return MERGES_SIDES in value ? opener.open(value, []) : mapValues(value, visit);
  };
  const result = visit(document) as OpenApiDocument;
  Object.assign(result.components?.schemas ?? {}, Object.fromEntries(opener.added));
  return result;
}

/** In each method, `others` are the schemas that describe the same value as `schema`, on the other sides. */
class IntersectionOpener {
  /** The new components. An opened copy is written in place, unless it is recursive and so needs a name. */
  readonly added = new Map<string, JsonSchema>();
  /** The copies that are being written or have a name. The key is the JSON of the `$ref` and its `others`. */
  private readonly names = new Map<string, string | null>();

  constructor(private readonly document: OpenApiDocument) {}

  open({ [MERGES_SIDES]: _, ...schema }: JsonSchema, others: readonly JsonSchema[]): JsonSchema {
    const isInTheWay = this.refusesSome(schema, others);
    const { $ref, ...own } = schema;
    const target = targetOf(schema, this.document);
    if (isInTheWay && target) {
      const [copy, rest] = [this.openComponent(String($ref), target, others), this.open(own, others)];
      return isBlank(rest) ? { ...copy, ...rest } : { allOf: [copy, rest] };
    }

    const opened = mapSubschemas(schema, (inner, at) =>
      this.open(inner, [...this.othersAt(schema, at, others), ...this.siblingsAt(schema, at)]),
    );
    if (isInTheWay) return asOpenChoices(addsKeysTo(schema, others) ? withoutKeyLimits(opened) : opened);
    const hasOpenedSide = subschemasOf(schema).some(([side, at]) =>
      this.refusesSome(side, this.siblingsAt(schema, at)),
    );
    // Unlike `additionalProperties`, this keyword sees the properties of all the sides.
    return hasOpenedSide && membersOf([schema], this.document).every(isClosed)
      ? { ...opened, unevaluatedProperties: false }
      : opened;
  }

  private openComponent(reference: string, target: JsonSchema, others: readonly JsonSchema[]): JsonSchema {
    const key = JSON.stringify([reference, others]);
    if (!this.names.has(key)) {
      this.names.set(key, null);
      const copy = this.open(target, others);
      const name = this.names.get(key);
      if (!name) {
        this.names.delete(key);
        return copy;
      }
      this.added.set(name, copy);
    }
    const name = this.names.get(key) ?? this.addName(`${pointerOf(reference)?.[2]}Open`);
    this.names.set(key, name);
    return { $ref: referenceTo(['components', 'schemas', name]) };
  }

  private addName(baseName: string): string {
    const taken = this.document.components?.schemas ?? {};
    const name = firstFreeName(baseName, (one) => !this.added.has(one) && !Object.hasOwn(taken, one));
    this.added.set(name, {});
    return name;
  }

  /** Whether `schema`, at any depth, refuses a key that one of `others` lets through. */
  private refusesSome(schema: JsonSchema, others: readonly JsonSchema[], seen = new Set<string>()): boolean {
    if (others.length === 0) return false;
    if (addsKeysTo(schema, others)) return true;
    if (subschemasOf(schema).some(([inner, at]) => this.refusesSome(inner, this.othersAt(schema, at, others), seen)))
      return true;
    const target = targetOf(schema, this.document);
    const key = JSON.stringify([schema.$ref, others]);
    return target !== undefined && !seen.has(key) && this.refusesSome(target, others, seen.add(key));
  }

  /** Returns the `others` of a subschema: for the property `owner`, the other sides' schemas of that property. */
  private othersAt(schema: JsonSchema, at: Position, others: readonly JsonSchema[]): readonly JsonSchema[] {
    if (others.length === 0 || COMBINING_KEYWORDS.includes(at.keyword)) return others;
    const own = subschemasOf(schema).find(([, one]) => one.keyword === at.keyword && one.key === at.key)?.[0];
    const different = others.flatMap((other) => schemasAt(other, at)).filter((one) => !isDeepStrictEqual(one, own));
    return membersOf(different, this.document);
  }

  private siblingsAt(schema: JsonSchema, { keyword, key }: Position): JsonSchema[] {
    if (keyword !== 'allOf') return [];
    const sides = subschemasOf(schema).filter(([, at]) => at.keyword === keyword && at.key !== key);
    return membersOf(
      sides.map(([side]) => side),
      this.document,
    );
  }
}

/** Once opened, several members of a union may fit one value, and they are no longer those of its `discriminator`. */
function asOpenChoices({ discriminator: _, ...schema }: JsonSchema): JsonSchema {
  const { oneOf, ...others } = schema;
  return oneOf && !schema.anyOf ? { ...others, anyOf: oneOf } : schema;
}
