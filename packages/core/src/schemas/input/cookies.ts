// Reads a request's cookies for a schema, from the `Cookie` header, so that the app needs no parser.

import { once } from '../../matcher/cache.js';
import { percentDecode } from '../json-schema.js';
import { isObject } from '../plain-object.js';
import { mayAcceptAny, objectsIn, type Shape, shapeAtKey } from '../shape.js';

const cookie = once((): typeof import('cookie') => require('cookie'));

/**
 * Returns the cookies that the schema names or has room for, since a browser also sends those of other code. `signed`
 * is cookie-parser's `req.signedCookies`. Those are left out, as their text here would not be checked.
 */
export function readCookies(header: unknown, signed: unknown, shape: Shape): Record<string, string> {
  const sent = typeof header === 'string' ? cookie().parse(header, { decode }) : {};
  const isPlain = (name: string): boolean => name !== '__proto__' && !(isObject(signed) && Object.hasOwn(signed, name));
  const plain: Record<string, string> = {};
  for (const name in sent) if (isPlain(name)) plain[name] = sent[name] ?? '';
  const accepted = shape(plain);
  if (mayAcceptAny(accepted)) return plain;
  const objects = objectsIn(accepted);
  const wanted: Record<string, string> = {};
  for (const name in plain) if (objects.some((object) => shapeAtKey(object, name))) wanted[name] = plain[name] ?? '';
  return wanted;
}

/** The values that no message may quote: each cookie's, and the strings in one that is JSON. */
export function secretsIn(cookies: Record<string, string>): string[] {
  return Object.values(cookies).flatMap((value) => [
    value,
    ...value.split('"').filter((_, at, all) => at % 2 === 1 && !all[at + 1]?.startsWith(':')),
  ]);
}

/** A value may be in quotes. One with a malformed escape stays as it was sent, as it does in cookie-parser. */
function decode(value: string): string {
  return percentDecode(value.length > 1 && value[0] === '"' && value.endsWith('"') ? value.slice(1, -1) : value);
}
