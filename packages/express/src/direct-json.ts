// Writes a JSON reply straight to Node's response, where `res.json()` would send the same headers and bytes. That saves
// parsing `Content-Type` twice, a Buffer and a Hash object.

import { hash } from 'node:crypto';
import { ServerResponse } from 'node:http';
import { type Callable, memoize, once } from '@truecast/core/host';
import type { Response } from 'express';
import { installedExpress } from './installed-express.js';
import type { ExpressRun } from './saved.js';

/** A piece of the source of each method that `res.status().json()` calls, in Express 4 and 5. A wrapper lacks it. */
const SOURCES = {
  status: 'this.statusCode = code',
  get: 'this.getHeader(field)',
  set: 'Content-Type cannot be set to an Array',
  json: 'replacer, spaces, escape)',
  send: "app.get('etag fn')",
};

/** Those of the installed Express's methods that nothing has replaced. It is first called when routes are declared. */
export const originalMethods = once((): Partial<Record<keyof typeof SOURCES, unknown>> => {
  const { response = {} } = installedExpress();
  const isOriginal = ([name, piece]: [string, string]): boolean =>
    typeof response[name] === 'function' && Function.prototype.toString.call(response[name]).includes(piece);
  return Object.fromEntries(
    Object.entries(SOURCES).flatMap((one) => (isOriginal(one) ? [[one[0], response[one[0]]]] : [])),
  );
});

/** Express's functions for weak and strong tags have the same name, so one call tells them apart. */
const isDefaultETag = memoize((make: Callable) => make.name === 'generateETag' && make('0') === weakETag('0', 1));

/** What `res.json` and `res.send` would be without validation. */
type Methods = Record<'json' | 'send', unknown>;

/** Returns false, with nothing written, if the app could tell this from `res.status(status).json(body)`. */
export function sendJsonDirectly(run: ExpressRun, inner: Methods, status: number, body: unknown): boolean {
  const [req, res] = [run.context, run.response as Response];
  if (!hasOriginalMethods(res, inner) || req.method === 'HEAD') return false;
  if (res.hasHeader('etag') || res.hasHeader('transfer-encoding')) return false;
  const { settings } = res.app;
  if (settings['json replacer'] || settings['json spaces'] || settings['json escape']) return false;
  if (typeof settings['etag fn'] !== 'function' || !isDefaultETag(settings['etag fn'])) return false;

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

function hasOriginalMethods(res: Response, inner: Methods): boolean {
  const { json, send, set, get, status } = originalMethods();
  return inner.json === json && inner.send === send && res.set === set && res.get === get && res.status === status;
}

function weakETag(json: string | Buffer, length: number): string {
  return `W/"${length.toString(16)}-${hash('sha1', json, 'base64').slice(0, 27)}"`;
}
