import type { ResponseOptions, RouteOptions } from '../api/options.js';
import type { InputPart, Schema } from '../api/schema.js';
import { memoize } from '../matcher/cache.js';
import { exactJsonSchema } from './convert.js';
import { propertiesOf } from './json-schema.js';

/** The route options that describe its requests and responses, for validation and for the OpenAPI document. */
export interface Contract {
  readonly schemas: Readonly<Partial<Record<InputPart, Schema>>>;
  /** The keys of `schemas`, in the order in which they are validated. */
  readonly parts: readonly InputPart[];
  /** The media types from the `bodyType` option. Empty if the option is not set. */
  readonly bodyTypes: readonly string[];
  readonly responses: Readonly<Record<string, ResponseOptions>>;
  readonly openapi: RouteOptions['openapi'];
}

export function hasInputSchemas(contract: Contract | null): contract is Contract {
  return contract !== null && contract.parts.length > 0;
}

export function hasResponses(contract: Contract | null): boolean {
  return contract !== null && Object.keys(contract.responses).length > 0;
}

/**
 * Returns the names that the route's `params` schema requires but its pattern does not capture, as when the schema
 * requires `userId` and the pattern is `/users/:id`.
 */
export function unknownParams(contract: Contract | null, captured: readonly string[]): string[] {
  return paramsOf(contract)?.required.filter((name) => !captured.includes(name)) ?? [];
}

export function paramsOf(contract: Contract | null): ReturnType<typeof propertiesOf> {
  return contract?.schemas.params && propertiesOfSchema(contract.schemas.params);
}

const propertiesOfSchema = memoize((schema: Schema) => {
  const root = exactJsonSchema(schema);
  return root && propertiesOf(root, root);
});
