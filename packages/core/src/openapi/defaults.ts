// A converter calls the function of `default(() => randomUUID())`, and lists what it returned that once. That is not
// the default that a client would get, and it would make the document differ on every run.

import { isDeepStrictEqual } from 'node:util';
import type { JsonSchema } from '../schemas/json-schema.js';
import { allSchemasIn } from './subschemas.js';

/** An ISO date, or seconds or milliseconds since 1970 for the years from 2020 to 2096. */
const TIME = /"\d{4}-\d\d-\d\d|(?<![\d.])(?:1[6-9]|[23]\d)\d{8}(?:\d{3})?(?!\d)/;

/**
 * Removes each default that a second conversion does not give again. Zod does not show whether a default is a function,
 * and two readings of the clock may be equal, so a default that holds a time goes too.
 */
export function removeChangingDefaults(root: JsonSchema, convertAgain: () => JsonSchema): void {
  const first = withDefaults(root);
  const again = first.length > 0 ? withDefaults(convertAgain()) : [];
  for (const [at, part] of first.entries())
    if (!isDeepStrictEqual(part.default, again[at]?.default) || TIME.test(JSON.stringify(part.default)))
      delete part.default;
}

function withDefaults(root: JsonSchema): JsonSchema[] {
  return allSchemasIn(root).filter((part) => 'default' in part);
}
