// Reads a `Content-Type`, and chooses that of a reply.

import { Blob } from 'node:buffer';
import { MIMEType } from 'node:util';
import type { ResponseOptions } from '../../api/options.js';
import { isBytes } from './bytes.js';

export const MULTIPART_TYPE = 'multipart/form-data';
const CHARSET = /;\s*charset="?([^";\s]*)"?/i;

/** Returns `text/csv` for `Text/CSV; a=b`, and an empty string for what is not a media type. */
export function mediaTypeOf(contentType: string | null | undefined): string {
  // Most requests have one of these two, and parsing would add a percent to their time.
  if (!contentType || contentType === 'application/json') return contentType ?? '';
  try {
    return new MIMEType(contentType).essence;
  } catch {
    return '';
  }
}

export function isFormType(type: string | undefined): boolean {
  const essence = mediaTypeOf(type);
  return essence === 'application/x-www-form-urlencoded' || essence === MULTIPART_TYPE;
}

export function isJson(body: unknown, type: string): boolean {
  return /[/+]json$/.test(mediaTypeOf(type)) && !isBytes(body);
}

/**
 * Returns the content types to offer for a body: the one that the handler has `set` or that the Blob has, if the route
 * allows it, or else every declared type that can hold the body.
 */
export function typesFor(body: unknown, { type }: ResponseOptions, set: unknown): string[] {
  // Koa sets this type for any object in `ctx.body`.
  const isUsual = set === undefined || set === 'application/json; charset=utf-8';
  if ((type === undefined || type === 'application/json') && isUsual && !isBytes(body)) return ['application/json'];
  const own = body instanceof Blob ? body.type : '';
  const listed = [type ?? (isBytes(body) ? own || 'application/octet-stream' : 'application/json')].flat();
  const canCarry = (one: string): boolean => isBytes(body) || typeof body === 'string' || isJson(body, one);
  const given = [String(set ?? ''), own].filter((one) => one && canCarry(one));
  // A type such as `application/vnd.api+json` says more exactly what the JSON is.
  const named =
    given.find((one) => listed.some((range) => matchesMediaRange(one, range))) ??
    given.find((one) => isJson(body, one) && listed.includes('application/json'));
  if (!named) return listed.filter((one) => !one.includes('*') && canCarry(one));
  // A bare `text/csv` from the handler does not take the place of a declared `text/csv; header=present`.
  const declared = named.includes(';')
    ? undefined
    : listed.find((one) => !one.includes('*') && matchesMediaRange(named, one));
  return [declared ?? named];
}

/**
 * Makes a body and its `Content-Type` agree. Text is encoded in the type's charset. If Node cannot do that, and for
 * JSON, the type is changed to say UTF-8.
 */
export function withCharset(body: unknown, type: string): { body: unknown; type: string } {
  const charset = CHARSET.exec(type)?.[1]?.toLowerCase();
  if (charset === undefined || charset === 'utf-8' || isBytes(body)) return { body, type };
  const encoding = typeof body === 'string' && !isJson(body, type) ? encodingFor(body, charset) : undefined;
  return encoding
    ? { body: Buffer.from(String(body), encoding), type }
    : { body, type: type.replace(CHARSET, '; charset=utf-8') };
}

function encodingFor(text: string, charset: string): BufferEncoding | undefined {
  if (charset === 'utf-16le') return 'utf16le';
  if (/^utf-?(?:7|16|32)/.test(charset)) return undefined;
  // The other charsets in use all include ASCII, and these three have the Latin-1 letters too.
  const isLatin1 = ['iso-8859-1', 'latin1', 'windows-1252'].includes(charset);
  return (isLatin1 ? /^[\0-\x7f\xa0-\xff]*$/ : /^[\0-\x7f]*$/).test(text) ? 'latin1' : undefined;
}

function matchesMediaRange(type: string, range: string): boolean {
  const [own, other] = [type, range].map((one) => mediaTypeOf(one).split('/'));
  return Boolean(other?.every((part, at) => part === '*' || part === own?.[at]));
}
