import type { RouteOptions } from '../api/options.js';
import type { InputPart, Schema } from '../api/schema.js';
import { propertiesOf, tryJsonSchema } from './json-schema.js';

/** What a route's options say about its requests and its answers. */
export interface Contract {
  readonly schemas: Readonly<Partial<Record<InputPart, Schema>>>;
  readonly responses: RouteOptions['responses'];
  readonly openapi: RouteOptions['openapi'];
}

export function validates(contract: Contract | null): contract is Contract {
  return contract !== null && Object.keys(contract.schemas).length > 0;
}

/** The names that the `params` schema requires and that are not among some captures. */
export function unknownParams(contract: Contract | null, captured: readonly string[]): string[] {
  return paramsOf(contract)?.required.filter((name) => !captured.includes(name)) ?? [];
}

export function paramsOf(contract: Contract | null): ReturnType<typeof propertiesOf> {
  const schema = contract?.schemas.params;
  const root = schema && tryJsonSchema(schema);
  return root && propertiesOf(root, root);
}

/** ArkType's schemas are functions. */
export function isSchema(value: unknown): value is Schema {
  return typeof Object(value)['~standard']?.validate === 'function';
}
