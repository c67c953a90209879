// Checks the route options `responses` and `bodyType`.

import type { ResponseOptions } from '../../api/options.js';
import { checkOption } from '../../matcher/argument-error.js';
import { isPlainObject } from '../../schemas/plain-object.js';
import { mediaTypeOf } from '../../schemas/replies/media-type.js';
import { isSchema } from '../../schemas/schema.js';

export const A_SCHEMA = 'a Standard Schema, such as one of Zod, Valibot or ArkType';
const STATUS = /^(?:[1-5](?:\d\d|XX)|default)$/;
const RESPONSE_OPTIONS = ['schema', 'type', 'description', 'headers'];

export function readMediaTypes(option: string, given: unknown): string[] {
  if (given === undefined) return [];
  const types: unknown[] = [given].flat();
  // The text goes into a header as it is, so it must not have a line break.
  const isType = (type: unknown): boolean => typeof type === 'string' && /^[ -~]+$/.test(type) && !!mediaTypeOf(type);
  const expected = "a media type such as 'text/csv', or a list of them";
  checkOption(option, given, types.length > 0 && types.every(isType), expected);
  return types as string[];
}

/** Normalizes the short form `{ 200: Note }` to `{ 200: { schema: Note } }`. */
export function readResponses(given: unknown = {}): Record<string, ResponseOptions> {
  const isByStatus = isPlainObject(given) && Object.keys(given).every((status) => STATUS.test(status));
  checkOption('responses', given, isByStatus, 'schemas by status, as in { 200: Note }');
  const entries = Object.entries(given as object);
  return Object.fromEntries(entries.map(([status, entry]) => [status, readResponse(`responses.${status}`, entry)]));
}

function readResponse(option: string, given: unknown): ResponseOptions {
  if (given === null || isSchema(given)) return { schema: given };
  const names = isPlainObject(given) ? Object.keys(given) : [];
  const isLongForm = names.length > 0 && names.every((name) => RESPONSE_OPTIONS.includes(name));
  checkOption(option, given, isLongForm, `${A_SCHEMA}, null for no body, or { ${RESPONSE_OPTIONS.join(', ')} }`);

  const { schema, type, description = '', headers = {} } = given as Record<string, unknown>;
  // An explicit `schema: undefined` is rejected, as it usually comes from a failed import.
  checkOption(`${option}.schema`, schema, !names.includes('schema') || schema === null || isSchema(schema), A_SCHEMA);
  readMediaTypes(`${option}.type`, type);
  checkOption(`${option}.description`, description, typeof description === 'string', 'a string');
  const isHeader = (header: unknown): boolean => isSchema(header) || isPlainObject(header);
  const areHeaders = isSchema(headers) || (isPlainObject(headers) && Object.values(headers).every(isHeader));
  checkOption(`${option}.headers`, headers, areHeaders, 'schemas by name, as in { Location: z.string() }');
  return given as ResponseOptions;
}
