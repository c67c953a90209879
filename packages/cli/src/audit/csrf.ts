// Tells a CSRF check from auth by what it looks for in the request. Anyone can get a token, or send the right Origin.

import { fieldsOf, isObject } from '@truecast/core/internal';
import type { FunctionCall } from '../host-reader.js';
import type { Answer } from './client.js';

const TOKEN_HEADERS = ['csrf-token', 'xsrf-token', 'x-csrf-token', 'x-xsrf-token', 'x-csrftoken'];
const TOKEN_FIELDS = ['_csrf', 'csrf', 'csrfToken', 'csrf_token'];
const ORIGIN_HEADERS = ['origin', 'referer', 'sec-fetch-site'];

/** Calls `onRead` each time that the app looks for one of those, and the request lacks it. */
export function watchCsrfReads({ request, body }: FunctionCall, onRead: (name: string) => void): void {
  const watch = (object: object, name: string): void => {
    const get = (): undefined => void onRead(name);
    const set = (value: unknown): unknown =>
      Object.defineProperty(object, name, { value, writable: true, enumerable: true });
    if (!(name in object)) Reflect.defineProperty(object, name, { get, set, configurable: true });
  };
  for (const name of [...TOKEN_HEADERS, ...ORIGIN_HEADERS]) watch(request.headers, name);
  if (isObject(body)) for (const name of TOKEN_FIELDS) watch(body, name);
}

/** `lookedFor` holds what the function that stopped the request has read of those. */
export function isCsrfRefusal({ status, body }: Answer, error: unknown, lookedFor: readonly string[]): boolean {
  // Auth also reads Origin, to put CORS headers on its 401, and Referer, to redirect back.
  if (lookedFor.some((name) => status === 403 || !ORIGIN_HEADERS.includes(name))) return true;
  // A whole page is not searched, as it may well have a CSRF token in a form.
  const text = status === 403 && !/<(?:form|meta)\b/.test(body) ? body : '';
  const { code, message } = fieldsOf(error);
  return /[cx]srf|cross-site/i.test([text, code, message].filter((part) => typeof part === 'string').join());
}
