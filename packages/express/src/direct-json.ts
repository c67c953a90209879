// Writes a JSON reply straight to Node's response, where `res.json()` would send the same headers and bytes. That saves
// parsing `Content-Type` twice, a Buffer and a Hash object.

import { hash } from 'node:crypto';
import { ServerResponse } from 'node:http';
import type { Response } from 'express';
import type { ExpressRun } from './saved.js';

/** A piece of the source of each method that `res.status().json()` calls, in Express 4 and 5. A wrapper lacks it. */
const SOURCES = {
  status: 'this.statusCode = code',
  get: 'this.getHeader(field)',
  set: 'Content-Type cannot be set to an Array',
  json: 'replacer, spaces, escape)',
  send: "app.get('etag fn')",
};

/** Whether a function is Express's own, for each one that has been looked at. */
const known = new WeakMap<object, boolean>();

/** What `res.json` and `res.send` would be without validation. */
type Methods = Record<'json' | 'send', unknown>;

/** Returns false, with nothing written, if the app could tell this from `res.status(status).json(body)`. */
export function sendJsonDirectly(run: ExpressRun, inner: Methods, status: number, body: unknown): boolean {
  const [req, res] = [run.context, run.response as Response];
  if (!hasOriginalMethods(res, inner) || req.method === 'HEAD') return false;
  if (res.hasHeader('etag') || res.hasHeader('transfer-encoding')) return false;
  const { settings } = res.app;
  if (settings['json replacer'] || settings['json spaces'] || settings['json escape']) return false;
  if (!isDefaultETag(settings['etag fn'])) return false;

  const json = run.replies?.writeJson(body);
  if (json === undefined) return false;

  const length = Buffer.byteLength(json);
  const etag = weakETag(json, length);
  // Node sends a string in one piece with the headers, and in its encoding, which for headers has to be Latin-1.
  // Middleware that wraps `res.end` gets a Buffer, as it does from Express.
  const isOnePiece = length === json.length && res.end === ServerResponse.prototype.end;
  const content = isOnePiece ? json.toString('latin1') : Buffer.from(json);
  res.statusCode = status;
  res.setHeader('Content-Type', 'application/json; charset=utf-8');
  res.setHeader('Content-Length', String(length));
  res.setHeader('ETag', etag);

  if (req.fresh) res.send();
  else if (isOnePiece) res.end(content, 'latin1');
  else res.end(content);
  return true;
}

function hasOriginalMethods(res: Response, { json, send }: Methods): boolean {
  return (
    isOriginal(json, 'json', res) &&
    isOriginal(send, 'send', res) &&
    isOriginal(res.set, 'set', res) &&
    isOriginal(res.get, 'get', res) &&
    isOriginal(res.status, 'status', res)
  );
}

function isOriginal(method: unknown, name: keyof typeof SOURCES, res: Response): boolean {
  if (typeof method !== 'function') return false;
  const result = known.get(method);
  if (result !== undefined) return result;
  // An edited copy of the method would be on `res` or `app.response`, and not beside `sendFile` on `express.response`.
  let owner: object | null = Object.getPrototypeOf(res);
  while (owner && Object.getOwnPropertyDescriptor(owner, name)?.value !== method) owner = Object.getPrototypeOf(owner);
  known.set(method, Object.hasOwn(owner ?? {}, 'sendFile') && sourceOf(method).includes(SOURCES[name]));
  return known.get(method) === true;
}

function isDefaultETag(makeETag: unknown): boolean {
  if (typeof makeETag !== 'function') return false;
  // Express's functions for weak and strong tags have the same source, so one call tells them apart.
  if (!known.has(makeETag))
    known.set(makeETag, sourceOf(makeETag).includes('etag(buf, options)') && makeETag('0') === weakETag('0', 1));
  return known.get(makeETag) === true;
}

function sourceOf(method: object): string {
  return Function.prototype.toString.call(method);
}

function weakETag(json: string | Buffer, length: number): string {
  return `W/"${length.toString(16)}-${hash('sha1', json, 'base64').slice(0, 27)}"`;
}
